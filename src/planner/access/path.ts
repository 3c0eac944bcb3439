/** The ways to reach the rows of one table. Plain data: a plan can be run many times. */
import type { Index } from '../../catalog';
import type { Expression, TableSource } from '../../resolver';
import type { Value } from '../../values';
import type { Reasons } from './reasons';

export type Direction = 'forward' | 'backward';

/** Values of an index's leading record parts, as the index stores them. The empty key is the index's edge. */
export interface RangeEnd {
  readonly key: readonly Value[];
  readonly inclusive: boolean;
}

/** A stretch of an index. `start` comes first in the index's own order, also where a part is descending. */
export interface KeyRange {
  readonly start: RangeEnd;
  readonly end: RangeEnd;
  /**
   * `equality`: both bounds are one key, and InnoDB is asked for exactly that key.
   * `unique`: the same, and the key is a whole unique key without NULL, so at most one row is read.
   */
  readonly kind: 'interval' | 'equality' | 'unique';
}

/** The conditions cannot hold, so InnoDB is never asked and not even the table is locked. */
export interface NoRead {
  readonly kind: 'none';
}

export interface LookupPart {
  readonly value: Expression;
  /** False for `=`: a NULL value matches nothing and the index is not searched. True for `<=>` and `IS NULL`. */
  readonly matchesNull: boolean;
  /** `column = value OR column IS NULL`: a second search, with NULL in this part, follows the first. */
  readonly orNull: boolean;
}

/** Equalities on an index's leading parts; `lookupRanges` turns their values into what to search for. */
export interface Lookup {
  readonly kind: 'lookup';
  /** As EXPLAIN spells it. */
  readonly type: 'const' | 'eq_ref' | 'ref' | 'ref_or_null';
  readonly index: Index;
  readonly parts: readonly LookupPart[];
  readonly direction: Direction;
}

export interface RangeScan {
  readonly kind: 'range';
  readonly index: Index;
  /** Disjoint and in index order; a backward scan takes them from the last. */
  readonly ranges: readonly KeyRange[];
  /** Even a backward scan reads each `equality` and `unique` range forward. */
  readonly direction: Direction;
}

/** A whole index. On the clustered index this is the table scan. */
export interface FullScan {
  readonly kind: 'scan';
  readonly index: Index;
  readonly direction: Direction;
}

/** Steps through the distinct values of the leading parts, and reads `ranges` of the next part under each. */
export interface SkipScan {
  readonly kind: 'skip-scan';
  readonly index: Index;
  /** Equality ranges on the first parts, or the one range that is the whole index. */
  readonly prefixes: readonly KeyRange[];
  /** How many leading parts make a group; the prefixes' parts count. */
  readonly groupParts: number;
  /** Their keys hold only the part that follows the group's. */
  readonly ranges: readonly KeyRange[];
}

/** Reads only the first record of each group, or the last too: "Using index for group-by". */
export interface LooseScan extends Omit<SkipScan, 'kind'> {
  readonly kind: 'loose-scan';
  readonly min: boolean;
  readonly max: boolean;
}

/** Scans that each yield clustered keys in order, advanced in step. A row is fetched once all agree on it. */
export interface Intersection {
  readonly kind: 'intersection';
  readonly scans: readonly RangeScan[];
  /** Ranges of the clustered index: not read, only used to drop keys outside them. */
  readonly clusteredFilter?: RangeScan;
}

/** Scans that each yield clustered keys in order, merged as they go. */
export interface Union {
  readonly kind: 'union';
  readonly scans: readonly (RangeScan | Intersection)[];
}

/** Reads the secondary scans to their end, fetches the rows in clustered order, then runs the clustered scan. */
export interface SortUnion {
  readonly kind: 'sort-union';
  readonly scans: readonly RangeScan[];
}

export type IndexMerge = Intersection | Union | SortUnion;

export type AccessPath = NoRead | Lookup | RangeScan | FullScan | SkipScan | LooseScan | IndexMerge;

/** The planner's last word on one table. */
export interface TableAccess {
  readonly source: TableSource;
  readonly path: AccessPath;
  /** The secondary index, or the merged ones together, hold every column that the statement reads. */
  readonly covering: boolean;
  /** Checked inside InnoDB on the secondary record, before the row is fetched. */
  readonly pushed: readonly Expression[];
  /** Checked by the server on the row. What a lookup's key already guarantees is in neither list. */
  readonly residual: readonly Expression[];
  /** Whether the rows come in the order that was asked for; true if none was. */
  readonly ordered: boolean;
  /** The path is only a fallback: `recheckedPath` chooses again for each row of the earlier tables. */
  readonly rechecked?: boolean;
  /** How many rows the server expects the path to read. */
  readonly rows: number;
  readonly reasons: Reasons;
}

export interface TargetAccess extends TableAccess {
  /** All rows are found, and locked, before the first is changed: they are sorted, or the change moves them. */
  readonly buffered: boolean;
}
