/** Queries with their views, CTEs and derived tables merged wherever the server merges them. */
import type { Index, Table } from '../catalog';
import type { Span } from '../sql';
import type { JsonColumn, SqlType, Value } from '../values';
import type { Expression } from './expression';

/** One value for each column of a source, by position. */
export type Row = readonly Value[];

/** Whatever has a current row. Sources compare by identity, and serve any number of runs. */
export type Source = JoinedSource | ComputedSource;

/** One use of a base table. */
export interface TableSource {
  readonly kind: 'table';
  readonly table: Table;
  /** The table's name where the statement gives it no other. */
  readonly alias: string;
  readonly span: Span;
  readonly role: 'target' | 'source' | 'subquery';
  readonly intent: ReadIntent;
  /** On the inner side of an outer join as written, so that any column may be NULL. */
  readonly outerJoined: boolean;
  /** The positions of the columns that the statement reads or sets. */
  readonly usedColumns: ReadonlySet<number>;
  /** USE, FORCE and IGNORE INDEX, and the optimizer hints that mean the same. */
  readonly indexHints: readonly IndexHint[];
  /** The other optimizer hints on this table: NO_ICP, NO_RANGE_OPTIMIZATION, INDEX_MERGE, NO_BNL… */
  readonly hints: readonly TableHint[];
  /** The positions of the partitions that PARTITION (…) names. */
  readonly partitions?: readonly number[];
}

/** Why a table is read, which with the isolation level decides its row locks: see `rowLockOf`. */
export type ReadIntent =
  | { readonly kind: 'plain' }
  | { readonly kind: 'clause'; readonly mode: 'S' | 'X'; readonly wait: LockWait; readonly span: Span }
  | { readonly kind: 'target' }
  /** Read by a statement other than SELECT. Some of those read a snapshot below REPEATABLE READ. */
  | { readonly kind: 'feeds-write'; readonly snapshotWithoutGapLocks: boolean };

export type LockWait = 'wait' | 'nowait' | 'skip-locked';

export interface IndexHint {
  readonly kind: 'use' | 'force' | 'ignore';
  readonly purpose: 'all' | 'join' | 'order' | 'group';
  readonly indexes: readonly Index[];
  readonly span: Span;
}

export interface TableHint {
  /** In capitals. */
  readonly name: string;
  /** Empty if it names none, which means all. */
  readonly indexes: readonly Index[];
  readonly span: Span;
}

/** A derived table, view or CTE that is materialised. The uses of one CTE share their `query`. */
export interface DerivedSource {
  readonly kind: 'derived';
  readonly alias: string;
  readonly span: Span;
  readonly query: Query;
  readonly columns: readonly ResultColumn[];
  readonly outerJoined: boolean;
  /** No other source shares the query and no hint objects, so the outer WHERE may move into it. */
  readonly acceptsConditions: boolean;
}

/** A row that no table holds: a group's aggregates, window values, the row that an INSERT proposes. */
export interface ComputedSource {
  readonly kind: 'computed';
  readonly alias: string;
}

/** A recursive CTE's reference to itself: the rows that the last round added. */
export interface RecursionSource {
  readonly kind: 'recursion';
  readonly alias: string;
  readonly span: Span;
  readonly columns: readonly ResultColumn[];
  readonly outerJoined: boolean;
}

export type JoinedSource = TableSource | DerivedSource | RecursionSource;

export interface ResultColumn {
  readonly name: string;
  readonly type: SqlType;
  readonly nullable: boolean;
}

export type Query = Block | SetOperation;

/** The rows that JSON_TABLE makes of a document. */
export interface Unnesting {
  readonly document: Expression;
  readonly path: string;
  readonly columns: readonly JsonColumn[];
  readonly source: ComputedSource;
}

interface Ordered {
  readonly columns: readonly ResultColumn[];
  readonly orderBy: readonly OrderTerm[];
  readonly limit?: Limit;
  readonly span: Span;
}

export interface OrderTerm {
  readonly expression: Expression;
  readonly descending: boolean;
  /** A key of GROUP BY that no ORDER BY gives a direction. */
  readonly eitherWay?: boolean;
}

export interface Limit {
  readonly count: Expression;
  readonly offset?: Expression;
}

/** One SELECT, or the reading half of an UPDATE or DELETE. */
export interface Block extends Ordered {
  readonly kind: 'block';
  /** Its conditions are the WHERE clause and the ON clauses of inner joins. */
  readonly from: Nest;
  /** One for each of `columns`. */
  readonly outputs: readonly Expression[];
  readonly distinct: boolean;
  /** Present with GROUP BY or any aggregate. */
  readonly grouping?: Grouping;
  readonly having?: Expression;
  readonly windowing?: Windowing;
  /** Stands in for a FROM clause. */
  readonly unnesting?: Unnesting;
  readonly hints: BlockHints;
}

/** Inner-joined members, and the conjuncts that their rows must meet. */
export interface Nest {
  readonly members: readonly (JoinedSource | InnerNest)[];
  readonly conditions: readonly Expression[];
}

/** The inner side of a LEFT JOIN, or a subquery that the planner turned into a semijoin or antijoin. */
export interface InnerNest extends Nest {
  readonly kind: 'left' | 'semi' | 'anti';
}

export interface BlockHints {
  /** SELECT STRAIGHT_JOIN or JOIN_FIXED_ORDER: the tables are joined as written. */
  readonly straightJoin: boolean;
  /** What the STRAIGHT_JOIN operator and the JOIN_ORDER, JOIN_PREFIX and JOIN_SUFFIX hints demand. */
  readonly precedence: readonly { readonly first: JoinedSource; readonly then: JoinedSource }[];
  /** The semijoin strategies that hints leave to a subquery; none forbids the semijoin. */
  readonly semijoin?: readonly SemijoinStrategy[];
  readonly subquery?: 'materialization' | 'exists';
  /** SQL_CALC_FOUND_ROWS: a LIMIT does not stop the reading. */
  readonly countsAllRows: boolean;
}

export type SemijoinStrategy = 'first-match' | 'loose-scan' | 'materialization' | 'weedout';

export interface Grouping {
  readonly keys: readonly Expression[];
  readonly rollup: boolean;
  readonly aggregates: readonly Aggregate[];
  /** Has a column for each of `aggregates`, and then one for each of `keys`, which ROLLUP makes NULL. */
  readonly source: ComputedSource;
}

export interface Aggregate {
  /** In capitals. COUNT(*) has no operands. */
  readonly name: string;
  readonly operands: readonly Expression[];
  readonly distinct: boolean;
  readonly orderBy: readonly OrderTerm[];
  readonly separator?: string;
  readonly type: SqlType;
  readonly span: Span;
}

export interface Windowing {
  readonly calls: readonly WindowCall[];
  /** Has a column for each of `calls`. */
  readonly source: ComputedSource;
}

export interface WindowCall {
  /** An aggregate, or a ranking or navigating function. */
  readonly call: Aggregate;
  readonly partitionBy: readonly Expression[];
  readonly orderBy: readonly OrderTerm[];
  readonly frame: Frame;
}

/** The bounds count rows or peer groups from the current one, and may be infinite. */
export interface Frame {
  readonly unit: 'rows' | 'peers';
  readonly start: number;
  readonly end: number;
}

export interface SetOperation extends Ordered {
  readonly kind: 'set-operation';
  /** `VALUES ROW(…), ROW(…)` is a UNION ALL. */
  readonly operator: 'union' | 'intersect' | 'except';
  readonly distinct: boolean;
  readonly operands: readonly Query[];
  /** The result's row, which ORDER BY refers to. */
  readonly source: ComputedSource;
  /** In a recursive CTE: the operands that are run again and again, and their references to the CTE. */
  readonly recursion?: { readonly operands: readonly Query[]; readonly sources: readonly RecursionSource[] };
}
