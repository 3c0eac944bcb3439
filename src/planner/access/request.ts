/** What the planner is told about one table, and what it answers while a join order is sought. */
import type { Column } from '../../catalog';
import type {
  Aggregate,
  Expression,
  OrderTerm,
  ResolvedDelete,
  ResolvedUpdate,
  Source,
  TableSource,
} from '../../resolver';
import type { DictatedAccess, Statistics } from './statistics';

export interface TableRequest {
  readonly source: TableSource;
  /**
   * Conjuncts, with constants folded, NOT pushed inward and equalities propagated. For the inner table
   * of an outer join, only those of its ON clause.
   */
  readonly conditions: readonly Expression[];
  /** By an outer join that the conditions have not made an inner one. */
  readonly isOuterJoined?: boolean;
  /** What the server guesses the share of passing rows from, if not from `conditions`: it looks only at WHERE. */
  readonly filters?: readonly Expression[];
  readonly statistics: Statistics;
  readonly dictated?: DictatedAccess;
}

export interface ReadRequest extends TableRequest {
  /** Whether the query block has no other table. */
  readonly singleTable: boolean;

  /** The statement, if this is one of the tables that an UPDATE or DELETE joins. */
  readonly joinedBy?: Pick<ResolvedUpdate, 'kind'> | Pick<ResolvedDelete, 'kind' | 'multiTable'>;
  /** As written, with any constant terms. */
  readonly order?: readonly OrderTerm[];
  /** With the offset added. Absent where grouping, DISTINCT or HAVING stands between the rows and the limit. */
  readonly limit?: number;
  readonly grouping?: Grouping;
}

/** GROUP BY, DISTINCT, or aggregates alone. */
export interface Grouping {
  readonly by: readonly Expression[];
  /** `by` is the select list of a DISTINCT. */
  readonly distinct?: boolean;
  readonly aggregates: readonly Aggregate[];
}

export interface TargetRequest extends TableRequest {
  readonly statement: 'update' | 'delete';
  readonly order?: readonly OrderTerm[];
  readonly limit?: number;
  /** Including generated and ON UPDATE columns. */
  readonly changedColumns: readonly Column[];
}

/** The tables that come before this one in a join order. */
export interface JoinPrefix {
  /** Earlier tables and those of outer blocks. */
  readonly available: (source: Source) => boolean;
  readonly rows: number;
  /** How many of those rows differ in these tables; all of them by default. */
  readonly distinctRows?: (sources: ReadonlySet<Source>) => number;
  /** Whether only const tables come before. */
  readonly first: boolean;
  readonly joinBuffer: boolean;
  /** What one of the rows takes in the join buffer. */
  readonly rowBytes?: number;
}

/** What becomes of the rows once the join order is settled. */
export interface Placement {
  /** The conjuncts that are checked at this table. */
  readonly conditions: readonly Expression[];
  /** Only for the first table; without constant terms. The GROUP BY columns if `grouping`. */
  readonly order?: readonly OrderTerm[];
  readonly grouping?: boolean;
  readonly limit?: number;
  /** The LIMIT with its offset, also where DISTINCT or HAVING stands between it and these rows. */
  readonly writtenLimit?: number;
  /** How many rows the later tables yield for each row of this one. */
  readonly laterFanout?: number;
}
