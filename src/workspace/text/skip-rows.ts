const LOOKAHEAD = 32;
const ROWS = /(?:INSERT|REPLACE)\s/iy;
const DELIMITER = /DELIMITER[ \t]+(\S+)/iy;

/** As much of a list of rows as surely holds no end, comment or open quote. Most of a dump is read by this. */
const PLAIN_ROWS = /(?:[^'"`;#/-]+|'[^'\\]*(?:\\[^][^'\\]*)*'|-(?=[^-]))*/y;
const PLAIN_QUOTED = /[^'"`\\*]*/y;

/** What ends each kind of quoted text or comment. */
type Closer = "'" | '"' | '`' | '*/' | '\n';

/**
 * Takes a dump in chunks, and gives it back without its `INSERT` statements but with all of its line
 * breaks, so that definitions stay on their lines. It holds on to no more than a few characters. An indented
 * `INSERT` stays: no dump writes one, and it may be part of a trigger.
 */
export class RowSkipper {
  private unread = '';
  private closer?: Closer;
  private atLineStart = true;
  private inStatement = false;
  private skipping = false;
  /** Under another delimiter, an `INSERT` is part of a trigger or a routine. */
  private inRoutines = false;

  push(chunk: string): string {
    const text = this.unread + chunk;
    return this.scan(text, text.length - LOOKAHEAD);
  }

  finish(): string {
    return this.scan(this.unread, this.unread.length);
  }

  private scan(text: string, limit: number): string {
    let kept = '';
    let at = 0;
    while (at < limit) {
      const [start, wasSkipping] = [at, this.skipping];
      while (at < limit && this.skipping === wasSkipping) at = this.step(text, at);
      const run = text.slice(start, at);
      kept += wasSkipping ? run.replace(/[^\r\n]+/g, '') : run;
    }
    this.unread = text.slice(at);
    return kept;
  }

  /** Reads a little, and returns where to go on. It stays in place when it starts to skip. */
  private step(text: string, at: number): number {
    const character = text.charAt(at);
    if (this.closer) return this.stepInside(this.closer, text, at);
    const endOfRows = this.skipping ? endOf(PLAIN_ROWS, text, at) : at;
    if (endOfRows > at) return endOfRows;
    if (this.atLineStart) {
      this.atLineStart = false;
      if (this.startsRows(text, at)) return at;
    }
    switch (character) {
      case '\n':
      case '\r':
        this.atLineStart = true;
        return at + 1;
      case ';':
        this.skipping = this.inStatement = false;
        return at + 1;
      case "'":
      case '"':
      case '`':
        this.closer = character;
        return at + 1;
      case '#':
      case '-':
      case '/':
        this.closer = commentCloser(text, at);
        return at + (this.closer === '*/' ? 2 : 1);
      default:
        this.inStatement ||= character > ' ' && character <= '~';
        return at + 1;
    }
  }

  private stepInside(closer: Closer, text: string, at: number): number {
    const character = text.charAt(at);
    if (closer === '\n') {
      if (character !== '\n' && character !== '\r') return at + 1;
      this.closer = undefined;
      return at;
    }
    if (character === '\\' && (closer === "'" || closer === '"')) return at + 2;
    if (closer === '*/' ? !text.startsWith(closer, at) : character !== closer)
      return endOf(PLAIN_QUOTED, text, at + 1);
    this.closer = undefined;
    return at + closer.length;
  }

  private startsRows(text: string, at: number): boolean {
    DELIMITER.lastIndex = ROWS.lastIndex = at;
    const delimiter = DELIMITER.exec(text)?.[1];
    if (delimiter) this.inRoutines = delimiter !== ';';
    if (this.inStatement || this.inRoutines || !ROWS.test(text)) return false;
    return (this.skipping = this.inStatement = true);
  }
}

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function commentCloser(text: string, at: number): Closer | undefined {
  if (text.startsWith('/*', at)) return '*/';
  return text[at] === '#' || (text.startsWith('--', at) && text.charAt(at + 2) <= ' ') ? '\n' : undefined;
}
