import type { DdlStatement } from './ddl';
import type { ColumnRef, Expression, Variable } from './expression';
import type { SyntaxNode, TableName } from './node';
import type { Query } from './query';
import type { Delete, Insert, Update } from './write';

export type Statement =
  | Query
  | Insert
  | Update
  | Delete
  | Do
  | DdlStatement
  | Use
  | SetVariables
  | SetTransaction
  | SetNames
  | Begin
  | EndTransaction
  | Savepoint
  | LockTables
  | UnlockTables
  | Flush
  | Prepare
  | Execute
  | Deallocate
  | CallProcedure
  | Explain
  | TableMaintenance
  | OtherStatement;

export interface Do extends SyntaxNode {
  kind: 'do';
  expressions: Expression[];
}

export interface Use extends SyntaxNode {
  kind: 'use';
  database: string;
}

export interface SetVariables extends SyntaxNode {
  kind: 'set';
  assignments: VariableAssignment[];
}

export interface VariableAssignment extends SyntaxNode {
  /**
   * `SET x` and `SET SESSION x` have the scope `session`; `SET @@x` has `system`. Inside a trigger or routine,
   * `NEW.x` and a declared variable are a `ColumnRef`.
   */
  target: Variable | ColumnRef;
  /** A bare word given to a system variable (`ON`, `ROW`) is a string literal. */
  value: Expression;
}

export type IsolationLevel = 'READ UNCOMMITTED' | 'READ COMMITTED' | 'REPEATABLE READ' | 'SERIALIZABLE';

export interface SetTransaction extends SyntaxNode {
  kind: 'set-transaction';
  /** `next`: no scope was written, so it holds for the next transaction only. */
  scope: 'next' | 'session' | 'global';
  isolation?: IsolationLevel;
  readOnly?: boolean;
}

/** `SET NAMES` and `SET CHARACTER SET`; `charset` is absent for `DEFAULT`. */
export interface SetNames extends SyntaxNode {
  kind: 'set-names';
  charset?: string;
  collation?: string;
}

/** `BEGIN` and `START TRANSACTION` */
export interface Begin extends SyntaxNode {
  kind: 'begin';
  consistentSnapshot: boolean;
  readOnly?: boolean;
}

export interface EndTransaction extends SyntaxNode {
  kind: 'commit' | 'rollback';
  chain: boolean;
  release: boolean;
}

export interface Savepoint extends SyntaxNode {
  kind: 'savepoint' | 'rollback-to-savepoint' | 'release-savepoint';
  name: string;
}

export interface LockTables extends SyntaxNode {
  kind: 'lock-tables';
  tables: TableLockRequest[];
}

export interface TableLockRequest extends SyntaxNode {
  table: TableName;
  alias?: string;
  mode: 'read' | 'read-local' | 'write';
}

export interface UnlockTables extends SyntaxNode {
  kind: 'unlock-tables';
}

/** `FLUSH TABLES`; any other `FLUSH` is an `OtherStatement`. */
export interface Flush extends SyntaxNode {
  kind: 'flush-tables';
  tables: TableName[];
  lock?: 'read' | 'export';
}

export interface Prepare extends SyntaxNode {
  kind: 'prepare';
  name: string;
  /** A string literal or a user variable. */
  source: Expression;
}

export interface Execute extends SyntaxNode {
  kind: 'execute';
  name: string;
  using: Expression[];
}

export interface Deallocate extends SyntaxNode {
  kind: 'deallocate';
  name: string;
}

export interface CallProcedure extends SyntaxNode {
  kind: 'call-procedure';
  procedure: TableName;
  args: Expression[];
}

/** `EXPLAIN ANALYZE` runs its statement. `DESCRIBE t` is an `OtherStatement`. */
export interface Explain extends SyntaxNode {
  kind: 'explain';
  analyze: boolean;
  statement: Query | Insert | Update | Delete;
}

export interface TableMaintenance extends SyntaxNode {
  kind: 'table-maintenance';
  operation: 'analyze' | 'optimize' | 'check' | 'repair' | 'checksum';
  tables: TableName[];
}

/** A statement that we know by its first words and read no further. */
export interface OtherStatement extends SyntaxNode {
  kind: 'other';
  /** In upper case: `SHOW`, `GRANT`, `LOAD DATA`, `XA`, `CREATE USER`, `LOCK INSTANCE`, … */
  verb: string;
}
