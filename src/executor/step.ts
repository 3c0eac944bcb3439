import type { Isolation, LockEvent, LockWait, Row } from '../innodb';
import type { Table, TableChange } from '../catalog';
import type { ResolvedStatement } from '../resolver';
import type { ServerError, Span, Statement } from '../sql';
import type { SqlType, TypedValue } from '../values';
import type { MetadataEvent, MetadataWaitEdge } from './locks/metadata-locks';
import type { AccessReport } from './read';

/** A statement for a session to run. */
export interface Command {
  /** The caller's own number for it. Locks, blockers and anomalies refer back to it. */
  readonly id: number;
  readonly statement: Statement;
  /** The text that the statement's spans refer to. */
  readonly sql: string;
  /** Kept by the catalog with whatever the statement defines. */
  readonly origin?: Table['origin'];
  /** From `Session.prepare` or an earlier step, on the same catalog and state; saves resolving again. */
  readonly resolved?: ResolvedStatement;
  /** Stop ahead of this record-lock request, counted from 1, until `Session.proceed`. */
  readonly pauseBefore?: number;
  /**
   * For a statement out of a routine or trigger: the types of its variables, by name in lower case, with
   * `new.x` and `old.x` for a trigger's rows. A World gives their values.
   */
  readonly locals?: ReadonlyMap<string, SqlType>;
}

/** What a statement has done so far. */
export interface Progress {
  readonly id: number;
  readonly session: string;
  readonly result: Result;
  /** Every InnoDB lock request in order, also of a statement that committed at once. */
  readonly locks: readonly LockEvent[];
  /** Every request above InnoDB in order: metadata locks, LOCK TABLES, the global read lock, named locks. */
  readonly metadataLocks: readonly MetadataEvent[];
  readonly resolved: ResolvedStatement | undefined;
  /** The data statements that it ran from other texts. Their accesses and locks are among its own. */
  readonly inner: readonly InnerStatement[];
  readonly accesses: readonly AccessReport[];
  /** How many rows it inserted, changed or deleted in each table that it wrote, by itself or by triggers. */
  readonly changes: ReadonlyMap<Table, number>;
  /** How many record locks it asked for: the places at which `pauseBefore` can stop it. */
  readonly lockRequests: number;
  readonly anomalies: readonly Anomaly[];
  /** Whether it committed an open transaction without being a COMMIT. */
  readonly implicitCommit: boolean;
  /** What DDL did to the catalog. */
  readonly definitions: readonly TableChange[];
  /** How the server carries out an ALTER TABLE. */
  readonly alteration: Alteration | undefined;
  /** The functions whose values were made up though the rows are known: `NOW`, `RAND`, `UUID`. */
  readonly madeUp: readonly string[];
  /** The declined statements whose unknown locks or writes may make this answer wrong. */
  readonly dependsOn: readonly number[];
}

export interface InnerStatement {
  /** Undefined for a prepared statement. */
  readonly program:
    { readonly kind: 'trigger' | 'procedure' | 'function'; readonly name: string } | undefined;
  /** The text that the spans in `resolved` refer to. */
  readonly sql: string;
  readonly resolved: ResolvedStatement;
  /** That of the catalog in which it was resolved. */
  readonly schemaVersion: object;
}

/** One statement's turn, with everything that it set off. */
export interface Step extends Progress {
  /** The statements that were waiting, and ended during this step; each from its own start. */
  readonly resumed: readonly Progress[];
}

export type Result =
  | { readonly outcome: 'ok'; readonly resultSet?: ResultSet }
  | { readonly outcome: 'waits'; readonly blockers: readonly Blocker[] }
  | { readonly outcome: 'paused' }
  | { readonly outcome: 'deadlock'; readonly deadlock: Deadlock }
  /** Only a statement in `resumed` times out. */
  | { readonly outcome: 'timeout' }
  | { readonly outcome: 'error'; readonly error: ServerError }
  /** `fault` is the exception, if the cause is a defect of ours. */
  | { readonly outcome: 'declined'; readonly reason: string; readonly span?: Span; readonly fault?: unknown };

export interface ResultSet {
  readonly columns: readonly { readonly name: string; readonly type: SqlType }[];
  readonly rows: readonly Row[];
}

/** A request, and a lock of another session that stands in its way. */
export type Blocker =
  ({ readonly kind: 'innodb' } & LockWait) | ({ readonly kind: 'metadata' } & MetadataWaitEdge);

export interface Deadlock {
  readonly victim: string;
  /** Each blocking lock belongs to the session that makes the next request. */
  readonly cycle: readonly Blocker[];
  /** Of each request's session; the lightest is the victim. */
  readonly weights: readonly number[];
}

export interface Anomaly {
  readonly kind: 'dirty-read' | 'non-repeatable-read' | 'phantom';
  readonly table: Table;
  /** The row as it was read before and now; undefined where it was not among the rows. */
  readonly before: Row | undefined;
  readonly now: Row | undefined;
  /** The write that made the difference. */
  readonly causedBy: { readonly session: string; readonly statement: number };
  /** The earlier read of the same transaction; a dirty read needs none. */
  readonly firstRead?: number;
}

export interface Alteration {
  /** `instant` only changes the definition, `inplace` works inside InnoDB, and `copy` fills a new table. */
  readonly algorithm: 'instant' | 'inplace' | 'copy';
  /** What other sessions may do while it works, between its exclusive moments. */
  readonly allows: 'writes' | 'reads' | 'nothing';
}

export type BinlogFormat = 'ROW' | 'MIXED' | 'STATEMENT';

/** What a session's next statement would run under. */
export interface SessionState {
  readonly isolation: Isolation;
  /** The statement that chose the level, and for how long; undefined for the server's default. */
  readonly isolationSetBy:
    { readonly statement: number; readonly scope: 'next' | 'session' | 'global' } | undefined;
  readonly readOnly: boolean;
  readonly autocommit: boolean;
  /** The id of the statement that opened the transaction, while one is open. */
  readonly transaction: number | undefined;
  readonly database: string | undefined;
  readonly foreignKeyChecks: boolean;
  readonly binlogFormat: BinlogFormat;
  /** The system variables that the session has set, and its user variables of known value. */
  readonly systemVariables: ReadonlyMap<string, TypedValue>;
  readonly userVariables: ReadonlyMap<string, TypedValue>;
}
