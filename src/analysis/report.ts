/** What the analysis says of a file: plain data. The command line prints it as JSON, so its fields are a promise. */
import type { Isolation } from './settings';

/** UTF-16 offsets in the file itself, also for SQL inside application code. */
export interface Span {
  start: number;
  end: number;
}

export interface FileReport {
  path: string;
  statements: StatementReport[];
  /** What is wrong with the file as a whole or with its comments, such as another dialect or an unknown rule. */
  notices: Notice[];
}

export interface Notice {
  message: string;
  line: number;
  span: Span;
  /** A `remark` is for a hover or a terminal; only a `warning` deserves a squiggle. */
  kind: 'remark' | 'warning';
}

/** What an answer rests on. */
export type Basis = 'rows-known' | 'schema-only' | 'no-schema';

/** `data` reads or writes rows; `definition` is DDL; `control` is everything that steers a session. */
export type Category = 'data' | 'definition' | 'control';

export type Row = (string | null)[];

export interface StatementReport {
  /** 1-based, of the first keyword. */
  line: number;
  span: Span;
  sql: string;
  category: Category;
  /** Only on the steps of a scenario. */
  session?: string;
  isolation: Isolation;
  basis: Basis;
  outcome: 'ok' | 'waits' | 'deadlock' | 'error' | 'unknown';
  /** MySQL's, with the outcome `error`. */
  errorCode?: number;
  /** Why the outcome is `error` or `unknown`, and where. */
  reason?: string;
  reasonSpan?: Span;
  rows?: Row[];
  /** Waiting statements that ended during this step. */
  resumed?: Resumed[];
  /** With the outcome `waits`: whose locks stand in the way. */
  blockedBy?: Blocker[];
  /** On the statement that a deadlock rolled back, whether at once or while it waited. */
  deadlock?: DeadlockReport;
  anomalies?: Anomaly[];
  /** The lines of declined statements whose unknown locks or writes may make this answer wrong. */
  dependsOn?: number[];
  locks: Lock[];
  /** On request: all of `performance_schema.data_locks` and `data_lock_waits` after this step. */
  dataLocks?: DataLock[];
  dataLockWaits?: DataLockWait[];
  findings: Finding[];
}

export interface Resumed {
  line: number;
  outcome: 'ok' | 'deadlock' | 'timeout' | 'error' | 'unknown';
  errorCode?: number;
  rows?: Row[];
}

/** A statement of the same file. */
export interface Place {
  line: number;
  span: Span;
}

export interface Blocker {
  session: string;
  /** The statement that took, or waits for, the lock in the way. */
  takenAt?: Place;
  message: string;
}

export interface DeadlockReport {
  victim: string;
  /** Each session waits for the next, and the last for the first. */
  cycle: { session: string; waitsAt: Place; blockedBy: Blocker }[];
}

export interface Anomaly {
  kind: 'dirty-read' | 'non-repeatable-read' | 'phantom';
  causedBy: Place;
  /** What was seen, and the level or lock that prevents it. */
  message: string;
}

/** Locks of one mode on one index or table. */
export interface Lock {
  table: string;
  /** Null for a table lock. */
  index: string | null;
  /** As `data_locks` spells it. */
  mode: string;
  /** As `SHOW ENGINE INNODB STATUS` spells it. */
  statusText: string;
  /** `all`: every row of the table stays locked, whatever the values. */
  extent: 'one' | 'range' | 'all';
  /** Without rows: the case in which this lock is taken, unless it always is. */
  when?: string;
  /** Without rows: the gap after the index's last record is locked too, so appends wait. */
  supremum?: true;
  /** Held through the record's transaction id; `data_locks` omits it until someone collides. */
  implicit?: true;
  /** Let go before the statement ends. */
  transient?: true;
}

export interface DataLock {
  session: string;
  table: string;
  index: string | null;
  mode: string;
  status: 'GRANTED' | 'WAITING';
  data: string | null;
}

export interface DataLockWait {
  requesting: DataLock;
  blocking: DataLock;
}

export type Severity = 'error' | 'warning' | 'information';

export interface Finding {
  rule: string;
  severity: Severity;
  /** What happens, and to whom. */
  message: string;
  /** What to do. */
  help: string;
  line: number;
  span: Span;
  related: (Place & { message: string })[];
}
