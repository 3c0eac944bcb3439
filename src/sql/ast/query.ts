import type { Span } from '../span';
import type { ColumnRef, Expression, Variable, WindowSpec } from './expression';
import type { SyntaxNode, TableName } from './node';
import type { DataType } from './table-definition';

/**
 * `TABLE t` is a `Select`. Brackets leave no node, unless both the inside and the outside sort or limit:
 * then the outside is a `SELECT *` from the inside as a derived table with an empty alias.
 */
export type Query = Select | SetOperation | ValuesQuery;

interface QueryClauses extends SyntaxNode {
  with?: With;
  orderBy: OrderItem[];
  limit?: Limit;
  /** Only on the outermost query, wherever it was written. */
  into?: Into;
}

export interface Select extends QueryClauses {
  kind: 'select';
  hints: OptimizerHint[];
  distinct: boolean;
  straightJoin: boolean;
  /** `sql_calc_found_rows`, `sql_buffer_result`, `high_priority`, … */
  modifiers: string[];
  items: SelectItem[];
  /** Absent for `FROM DUAL` too. */
  from?: TableReference;
  where?: Expression;
  groupBy: Expression[];
  rollup: boolean;
  having?: Expression;
  windows: { name: string; spec: WindowSpec }[];
  /** A locking clause after a set operation belongs to its last branch, as on the server. */
  locking: LockingClause[];
}

/** Chains lean left; `INTERSECT` binds tighter than the others. */
export interface SetOperation extends QueryClauses {
  kind: 'set-operation';
  operator: 'union' | 'intersect' | 'except';
  all: boolean;
  left: Query;
  right: Query;
}

/** `VALUES ROW(…), ROW(…)` */
export interface ValuesQuery extends QueryClauses {
  kind: 'values';
  rows: Expression[][];
}

export type SelectItem = Star | SelectExpression;

export interface Star extends SyntaxNode {
  kind: 'star';
  database?: string;
  table?: string;
}

export interface SelectExpression extends SyntaxNode {
  kind: 'item';
  expression: Expression;
  alias?: string;
  /** The expression as written, which names the column when nothing else does. */
  text: string;
}

export interface With extends SyntaxNode {
  recursive: boolean;
  tables: CommonTable[];
}

export interface CommonTable extends SyntaxNode {
  name: string;
  columns?: string[];
  query: Query;
}

export interface OrderItem extends SyntaxNode {
  expression: Expression;
  descending: boolean;
}

/** Each is an integer literal, a placeholder, or a routine's variable (a `ColumnRef`). */
export interface Limit extends SyntaxNode {
  count: Expression;
  offset?: Expression;
}

export interface Into extends SyntaxNode {
  /** User variables and a routine's variables; none for `OUTFILE` and `DUMPFILE`. */
  targets: (Variable | ColumnRef)[];
}

/** `LOCK IN SHARE MODE` is `FOR SHARE`. */
export interface LockingClause extends SyntaxNode {
  strength: 'update' | 'share';
  /** Empty when the clause covers every table. */
  of: TableName[];
  wait: 'wait' | 'nowait' | 'skip-locked';
}

export type TableReference = NamedTable | DerivedTable | JsonTable | Join;

export interface NamedTable extends SyntaxNode {
  kind: 'table';
  table: TableName;
  alias?: string;
  partitions?: string[];
  indexHints: IndexHint[];
}

export interface DerivedTable extends SyntaxNode {
  kind: 'derived';
  query: Query;
  alias: string;
  columns?: string[];
  lateral: boolean;
}

export interface JsonTable extends SyntaxNode {
  kind: 'json-table';
  document: Expression;
  path: string;
  columns: JsonTableColumn[];
  alias: string;
}

export type JsonTableColumn =
  | { role: 'ordinality'; name: string }
  | { role: 'value' | 'exists'; name: string; type: DataType; path: string; onEmpty?: Expression }
  | { role: 'nested'; path: string; columns: JsonTableColumn[] };

/** A comma and `CROSS JOIN` are inner joins. */
export interface Join extends SyntaxNode {
  kind: 'join';
  type: 'inner' | 'left' | 'right';
  left: TableReference;
  right: TableReference;
  natural: boolean;
  straight: boolean;
  on?: Expression;
  using?: string[];
}

export interface IndexHint extends SyntaxNode {
  action: 'use' | 'force' | 'ignore';
  scope?: 'join' | 'order' | 'group';
  indexes: string[];
}

/** One hint of a `/*+ … *\/` comment. As on the server, a malformed hint is dropped with those after it. */
export interface OptimizerHint {
  span: Span;
  /** In upper case: `INDEX`, `NO_ICP`, `JOIN_ORDER`, … */
  name: string;
  /** The `@name` of the query block that it is aimed at. */
  queryBlock?: string;
  tables: string[];
  /** For index-level hints; empty means all of the table's. */
  indexes: string[];
  /** For other hints: `SEMIJOIN`'s strategies, `QB_NAME`'s name, `SET_VAR`'s variable and value. */
  args: string[];
}
