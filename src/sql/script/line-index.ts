import { endOfLine } from '../lexer/characters';

/** Both count from 0; a column is in UTF-16 units, as in the language server protocol. */
export interface Position {
  line: number;
  column: number;
}

const LINE_BREAK = /\r\n?|\n/g;

/** Converts between offsets and positions, for LF, CRLF and CR alike. */
export class LineIndex {
  private readonly lineStarts = [0];

  constructor(private readonly text: string) {
    for (LINE_BREAK.lastIndex = 0; LINE_BREAK.test(text);) this.lineStarts.push(LINE_BREAK.lastIndex);
  }

  positionAt(offset: number): Position {
    let line = 0;
    for (let last = this.lineStarts.length - 1; line < last;) {
      const middle = (line + last + 1) >> 1;
      if (this.startOf(middle) <= offset) line = middle;
      else last = middle - 1;
    }
    return { line, column: offset - this.startOf(line) };
  }

  /** A position past the end of its line, or of the text, is taken to be at that end. */
  offsetAt({ line, column }: Position): number {
    const start = this.startOf(line);
    return Math.min(start + column, endOfLine(this.text, start));
  }

  private startOf(line: number): number {
    return this.lineStarts[line] ?? this.text.length;
  }
}
