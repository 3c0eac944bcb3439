import type { ColumnRef, Expression, Placeholder } from './expression';
import type { SyntaxNode, TableName } from './node';
import type { Limit, OptimizerHint, OrderItem, Query, TableReference, With } from './query';

interface WriteClauses extends SyntaxNode {
  hints: OptimizerHint[];
  ignore: boolean;
}

/** `INSERT` and `REPLACE`. The `SET` form becomes columns and one row. */
export interface Insert extends WriteClauses {
  kind: 'insert';
  replace: boolean;
  table: TableName;
  partitions?: string[];
  /** Absent, also for `()`, when every column is meant. */
  columns?: ColumnRef[];
  source: InsertSource;
  rowAlias?: { name: string; columns?: string[] };
  /** Empty without `ON DUPLICATE KEY UPDATE`. */
  onDuplicate: Assignment[];
}

export type InsertSource =
  | { kind: 'rows'; rows: Expression[][] }
  | { kind: 'query'; query: Query }
  /** `VALUES ?`: a driver fills in whole rows. With a column list it becomes one row of placeholders instead. */
  | { kind: 'bulk'; placeholder: Placeholder };

export interface Assignment extends SyntaxNode {
  column: ColumnRef;
  value: Expression;
}

interface SearchClauses extends WriteClauses {
  with?: With;
  from: TableReference;
  where?: Expression;
  orderBy: OrderItem[];
  limit?: Limit;
}

export interface Update extends SearchClauses {
  kind: 'update';
  assignments: Assignment[];
}

export interface Delete extends SearchClauses {
  kind: 'delete';
  /** The names or aliases to delete from, in the multi-table forms only. */
  targets?: TableName[];
}
