import {
  endOfBlockComment,
  endOfHashPlaceholder,
  endOfLine,
  endOfMatch,
  endOfQuote,
  isLineBreak,
  isSpace,
  matchAt,
  opensDashComment,
  startOfVersionedCode,
  unclosedMessage,
} from '../lexer/characters';
import type { Span } from '../span';
import {
  DELIMITER_COMMAND,
  LIKELY_BORDER,
  LINE_COMMAND,
  sessionNamedAt,
  STATEMENT_OPENING,
  STORED_PROGRAM,
} from './openings';
import { endOfStoredProgram } from './recovery';
import type { Comment, Problem, SessionMarker } from './script';

/** The text up to a terminator: one statement, unless semicolons are missing. */
export interface Stretch extends Span {
  session: string | undefined;
  /** The lines inside that look like the start of another statement. */
  seams: Seam[];
  problem?: Problem;
  /** A `-- session` or `DELIMITER` line came where the terminator should have. */
  interrupted?: boolean;
}

/** The blanks and comments between a token and a line that may start a statement. */
export type Seam = Span;

/** The ASCII characters that end no statement and open no quote or comment. */
const ORDINARY = Uint8Array.from({ length: 0x80 }, (_, code) =>
  Number(code > 0x20 && !`'"\`#-/\\;`.includes(String.fromCharCode(code))),
);

/** What can follow a closing quote. Anything else suggests that it really opens the next string. */
const AFTER_QUOTE = /[\s,.;)\\]|$/y;

/** Finds the ends of statements as the `mysql` client does, without making tokens. */
export class Scanner {
  readonly comments: Comment[] = [];
  readonly sessions: SessionMarker[] = [];
  position = 0;
  /** Once one comment has proved to be unclosed, so is every later one. */
  private commentsCanClose = true;

  constructor(
    private readonly text: string,
    public delimiter = ';',
  ) {}

  next(): Stretch | undefined {
    this.skipToStatement();
    const { text, position: start } = this;
    if (start >= text.length) return undefined;
    const stretch: Stretch = { start, end: start, session: this.sessions.at(-1)?.name, seams: [] };
    const commandEnd = this.delimiter === ';' ? endOfMatch(LINE_COMMAND, text, start) : undefined;
    if (commandEnd === undefined) this.scan(stretch, this.endOfBody());
    else this.position = stretch.end = commandEnd;
    return stretch;
  }

  /** Up to where semicolons belong to the statement here. */
  private endOfBody(): number {
    if (!matchAt(STORED_PROGRAM, this.text, this.position)) return this.position;
    return this.delimiter === ';' ? endOfStoredProgram(this.text, this.position) : this.text.length;
  }

  private skipToStatement(): void {
    const { text } = this;
    while (this.position < text.length) {
      if (isSpace(text.charCodeAt(this.position))) this.position++;
      // Between statements the client takes any `--` for a comment, even without a blank after it.
      else if (text.startsWith('--', this.position)) this.readLineComment('--');
      else if (!this.skipTerminator(0) && !this.skipComment() && !this.readDelimiterCommand()) return;
    }
  }

  private scan(stretch: Stretch, bodyEnd: number): void {
    const { text } = this;
    let atLineStart = false;
    while (this.position < text.length && !stretch.problem) {
      const code = text.charCodeAt(this.position);
      if (isSpace(code)) {
        atLineStart ||= isLineBreak(code);
        this.position++;
      } else if (this.skipTerminator(bodyEnd)) {
        return;
      } else if (atLineStart && this.atScriptCommand()) {
        stretch.interrupted = true;
        return;
      } else if (!this.skipComment()) {
        if (atLineStart && this.position >= bodyEnd && matchAt(STATEMENT_OPENING, text, this.position))
          stretch.seams.push({ start: stretch.end, end: this.position });
        atLineStart = false;
        this.position = stretch.end = this.endOfCode(stretch);
      }
    }
  }

  /** A column may be called `delimiter`, so here the command must name punctuation. */
  private atScriptCommand(): boolean {
    const { text, position } = this;
    const delimiter = matchAt(DELIMITER_COMMAND, text, position);
    if (delimiter) return /^[^\w=,(]+$/.test(delimiter[0].slice('DELIMITER'.length));
    return sessionNamedAt(text, position) !== undefined;
  }

  /** The end of a quoted text, or of a run of characters that need no attention. */
  private endOfCode(stretch: Stretch): number {
    const { text, position } = this;
    const character = text.charAt(position);
    switch (character) {
      case "'":
      case '"':
      case '`':
        return this.endOfQuoted(stretch, character);
      case '#':
        return endOfHashPlaceholder(text, position) ?? position + 1;
      case '/':
        if (text[position + 1] !== '*') break;
        return startOfVersionedCode(text, position) ?? this.abandon(stretch, '/*', undefined);
    }
    const delimiter = this.delimiter.charCodeAt(0);
    let end = position + 1;
    for (let code = text.charCodeAt(end); code < 0x80 && ORDINARY[code] && code !== delimiter;)
      code = text.charCodeAt(++end);
    return end;
  }

  /** One missing quote would turn the rest of the script inside out, so a doubtful one is not trusted far. */
  private endOfQuoted(stretch: Stretch, quote: string): number {
    const { text, position } = this;
    const end = endOfQuote(text, position);
    if (end === undefined) return this.abandon(stretch, quote, undefined);
    const trusted = endOfMatch(AFTER_QUOTE, text, end) !== undefined || text.startsWith(this.delimiter, end);
    return trusted || !LIKELY_BORDER.test(text.slice(position, end))
      ? end
      : this.abandon(stretch, quote, end);
  }

  /** Ends the statement of an unclosed quote or comment where the next one seems to begin. */
  private abandon(stretch: Stretch, opener: string, limit: number | undefined): number {
    const start = this.position;
    const rest = this.text.slice(start, limit);
    const end = start + rest.slice(0, LIKELY_BORDER.exec(rest)?.index).trimEnd().length;
    stretch.problem = { message: unclosedMessage(opener), span: { start, end } };
    return end;
  }

  /** Under another delimiter a semicolon still ends a statement: the server splits what the client sends. */
  private skipTerminator(bodyEnd: number): boolean {
    const length = this.terminatorLength(bodyEnd);
    this.position += length;
    return length > 0;
  }

  private terminatorLength(bodyEnd: number): number {
    const { text, position, delimiter } = this;
    if (delimiter !== ';' && text.startsWith(delimiter, position)) return delimiter.length;
    if (text[position] === ';') return position >= bodyEnd ? 1 : 0;
    return text[position] === '\\' && /[gG]/.test(text.charAt(position + 1)) ? 2 : 0;
  }

  private skipComment(): boolean {
    const { text, position: start } = this;
    if (text[start] === '-' && opensDashComment(text, start)) this.readLineComment('--');
    else if (text[start] === '#' && !endOfHashPlaceholder(text, start)) this.readLineComment('#');
    else if (text[start] === '/' && text[start + 1] === '*') this.readBlockComment();
    return this.position > start;
  }

  private readLineComment(mark: string): void {
    const { text, position: start } = this;
    const span = { start, end: endOfLine(text, start) };
    this.comments.push({ span, text: text.slice(start + mark.length, span.end).trim() });
    const name = sessionNamedAt(text, start);
    if (name !== undefined && startsLine(text, start)) this.sessions.push({ name, span });
    this.position = span.end;
  }

  private readBlockComment(): void {
    const { text, position: start } = this;
    if (!this.commentsCanClose || startOfVersionedCode(text, start) !== undefined) return;
    const end = endOfBlockComment(text, start);
    this.commentsCanClose = end !== undefined;
    if (end === undefined) return;
    this.comments.push({ span: { start, end }, text: text.slice(start + 2, end - 2).trim() });
    this.position = end;
  }

  private readDelimiterCommand(): boolean {
    const [command, delimiter] = matchAt(DELIMITER_COMMAND, this.text, this.position) ?? [];
    if (command === undefined || delimiter === undefined) return false;
    this.delimiter = delimiter.replace(/^(['"`])(.+)\1$/, '$2');
    this.position += command.length;
    return true;
  }
}

function startsLine(text: string, offset: number): boolean {
  let before = offset - 1;
  while (isSpace(text.charCodeAt(before)) && !isLineBreak(text.charCodeAt(before))) before--;
  return before < 0 || isLineBreak(text.charCodeAt(before));
}
