/** What is read from the server's deadlock reports: plain data. */
import type { Place } from '../report';
import type { Prose } from '../wording/prose';

export interface DeadlockLog {
  /** In the order of the text. */
  deadlocks: LoggedDeadlock[];
  /** Only where there is no deadlock: why not, and how to get a report. */
  problem?: string;
}

export interface LoggedDeadlock {
  /** The line of the text on which it starts. */
  line: number;
  /** As the server printed it. */
  time?: string;
  /** The number of the transaction that was rolled back; null if the log does not say. */
  victim: number | null;
  /** The position in `deadlocks` of the first one with the same statements and kinds of lock, if this is not it. */
  repeats?: number;
  pattern: LogPattern;
  transactions: LoggedTransaction[];
  /** What the log lacks, and what could not be decoded. */
  notes: Prose[];
}

export interface LogPattern {
  name: PatternName;
  headline: string;
  /** How it comes about. */
  cause: Prose;
  remedies: Prose[];
}

export type PatternName =
  | 'lock-order'
  | 'gap-then-insert'
  | 'shared-then-exclusive'
  | 'duplicate-key'
  | 'two-indexes'
  | 'insert-behind-waiter'
  | 'lock-behind-waiter'
  | 'table-lock'
  | 'search-too-deep'
  | 'unknown';

export interface LoggedTransaction {
  /** As in `*** (1) TRANSACTION`. */
  number: number;
  line: number;
  /** InnoDB's transaction id. */
  id?: string;
  /** The connection's id, as in `SHOW PROCESSLIST`. */
  thread?: number;
  activeSeconds?: number;
  /** The statement that waited; empty if the log does not show it. */
  sql: string;
  /** Only those of its locks that the log shows: the ones in another's way. */
  holds: LoggedLock[];
  /** Null if the log is cut off before it. */
  waitsFor: LoggedLock | null;
  /** The number of the transaction in its way: an edge of the wait-for cycle. */
  blockedBy: number | null;
  /** What it holds, then what it waits for, as sentences. */
  story: Prose[];
  /** The statements of the workspace that `sql` may have come from, the likeliest first. */
  sources: LogSource[];
}

/** `table`, `index`, `mode` and `data` are as `data_locks` would show them. */
export interface LoggedLock {
  table: string;
  /** Null for a table lock. */
  index: string | null;
  mode: string;
  /** Null for a table lock, and where the log shows no record. */
  data: string | null;
  database?: string;
  partition?: string;
  /** The record's fields as SQL literals. One that the log cut short ends in `…`. */
  fields: { column: string | null; value: string }[];
  /** The values were guessed from their bytes, for want of a definition that fits. */
  guessed?: true;
  deleteMarked?: true;
  /** Among `holds`: only asked for, but ahead in the queue, so that others wait behind it. */
  queued?: true;
  /** In words: "an `X` lock on `id = 5` and the gap before it in `PRIMARY` of `users`". */
  description: Prose;
}

export interface SourceStatement extends Place {
  path: string;
  sql: string;
}

export interface LogSource extends SourceStatement {
  /** The statement of the same transaction that probably took the held lock. It may be this one. */
  heldSince?: SourceStatement;
}
