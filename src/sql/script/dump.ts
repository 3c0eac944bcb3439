import { MAX_STATEMENT_LENGTH } from '../limits';
import { shiftSpan } from '../span';
import { countLineBreaks } from './line-index';
import { statementsIn, verbAt } from './recovery';
import { Scanner, type Stretch } from './scanner';
import type { ScriptStatement } from './script';
import { blankTranscript } from './transcript';

export interface DumpStatement extends Omit<ScriptStatement, 'session'> {
  /** Of its first keyword, from 0 as in `LineIndex`. */
  line: number;
}

/** How much text must follow a statement before we trust that more of it would not move the statement's end. */
const LOOK_AHEAD = 512 * 1024;
const BATCH = 8 * LOOK_AHEAD;

/** Stands in for the part of a long `INSERT` that has been let go. */
const INSERT_STUB = 'INSERT ';

function holdsRows(verb: string): boolean {
  return verb === 'INSERT' || verb === 'REPLACE';
}

/** Splits a script of any size, fed in chunks, and gives all but its `INSERT`s and `REPLACE`s in little memory. */
export class DumpSplitter {
  private pending = '';
  private wanted = BATCH;
  private delimiter = ';';
  /** The offset of `pending` in the whole script. */
  private offset = 0;
  private line = 0;
  /** How far into `pending` the lines have been counted. */
  private counted = 0;

  /** Statements come in order, but in batches: some only with a later chunk, or from `end`. */
  push(chunk: string): DumpStatement[] {
    this.pending += chunk;
    return this.pending.length < this.wanted ? [] : this.drain(false);
  }

  end(): DumpStatement[] {
    if (this.offset === 0) this.pending = blankTranscript(this.pending);
    return this.drain(true);
  }

  private drain(final: boolean): DumpStatement[] {
    const text = this.pending;
    const scanner = new Scanner(text, this.delimiter);
    const statements: DumpStatement[] = [];
    let done = 0;
    let stretch = scanner.next();
    for (; stretch && (final || isSettled(text, stretch)); stretch = scanner.next()) {
      for (const statement of statementsIn(text, stretch))
        if (!holdsRows(statement.verb)) statements.push(this.detach(statement));
      done = scanner.position;
      this.delimiter = scanner.delimiter;
    }
    if (
      stretch?.lastBracket !== undefined &&
      stretch.seams.length === 0 &&
      holdsRows(verbAt(text, stretch.start))
    ) {
      this.delimiter = scanner.delimiter;
      this.discard(stretch.lastBracket, INSERT_STUB);
    } else {
      this.discard(done, '');
    }
    return statements;
  }

  /** A slice keeps its whole source alive, so the text is copied. */
  private detach({ text, span, verb, problem }: ScriptStatement): DumpStatement {
    this.countLinesTo(span.start);
    return {
      text: structuredClone(text),
      span: shiftSpan(span, this.offset),
      verb,
      problem: problem && { message: problem.message, span: shiftSpan(problem.span, this.offset) },
      line: this.line,
    };
  }

  private countLinesTo(end: number): void {
    this.line += countLineBreaks(this.pending.slice(this.counted, end));
    this.counted = end;
  }

  private discard(length: number, stub: string): void {
    this.countLinesTo(length);
    this.pending = stub + this.pending.slice(length);
    this.offset += length - stub.length;
    this.counted = 0;
    // Waiting for twice as much keeps the rescanning of a very long statement linear.
    this.wanted = Math.max(BATCH, 2 * this.pending.length);
  }
}

function isSettled(text: string, stretch: Stretch): boolean {
  if (text.length - stretch.start > MAX_STATEMENT_LENGTH && !holdsRows(verbAt(text, stretch.start)))
    return true;
  return !stretch.open && stretch.end <= text.length - LOOK_AHEAD;
}
