/** What the planner may ask about a table's rows. */
import type { Index, Table } from '../../catalog';
import type { KeyRange } from './path';

export interface Statistics {
  of(table: Table): TableStatistics;
}

export interface TableStatistics {
  /** At least 1: InnoDB never tells the optimizer that a table is empty. */
  readonly rows: number;
  /** The size of the clustered index. */
  readonly pages: number;
  /** The figures rank the indexes, but were not counted, and say nothing of how two indexes overlap. */
  readonly assumed: boolean;
  /** At least 1 for each range, for the same reason. */
  rowsInRanges(index: Index, ranges: readonly KeyRange[]): number;
  /** How many rows share one value of the index's first `parts` record parts, on average. */
  rowsPerKey(index: Index, parts: number): number;
}

/** What a live server's EXPLAIN said of a table; the planner follows it instead of its own costs. */
export interface DictatedAccess {
  /** EXPLAIN's `key`: none for a table scan, several for an index merge. */
  readonly indexes: readonly string[];
  /** EXPLAIN's `type`. */
  readonly type?: string;
  readonly rows?: number;
  /** Its place in the server's join order. */
  readonly position?: number;
}
