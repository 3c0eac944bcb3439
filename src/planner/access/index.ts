import type { Column, Index } from '../../catalog';
import type { Expression, TableSource } from '../../resolver';
import type { Value } from '../../values';
import type { KeyRange, Lookup, TableAccess, TargetAccess } from './path';
import type { JoinPrefix, Placement, ReadRequest, TableRequest, TargetRequest } from './request';
import type { Statistics } from './statistics';

export type * from './path';
export type * from './reasons';
export type * from './request';
export type * from './statistics';

export interface Candidate {
  readonly type: 'eq_ref' | 'ref' | 'ref_or_null' | 'range' | 'scan';
  readonly index?: Index;
  readonly readCost: number;
  readonly rowsFetched: number;
  readonly filter: number;
  readonly usesJoinBuffer: boolean;
}
export interface TableAnalysis {
  readonly impossible: boolean;
  readonly rows: number;
  /** The other tables whose columns could be looked up in an index of this one. */
  readonly keyDependencies: ReadonlySet<unknown>;
  bestAccess(prefix: JoinPrefix): Candidate;
  finish(candidate: Candidate, placement: Placement): TableAccess;
}
export declare function constLookup(request: TableRequest): TableAccess | undefined;
export declare function analyzeTable(request: ReadRequest): TableAnalysis;
export declare function planTargetAccess(request: TargetRequest): TargetAccess;
export declare function minMaxAccess(
  request: TableRequest,
  column: Column,
  end: 'min' | 'max',
): TableAccess | undefined;
export declare function lookupRanges(lookup: Lookup, values: readonly Value[]): KeyRange[];
export declare function rangesOn(
  source: TableSource,
  conditions: readonly Expression[],
  columns: readonly Column[],
): KeyRange[] | undefined;
export declare const LARGE_TABLES: Statistics;
