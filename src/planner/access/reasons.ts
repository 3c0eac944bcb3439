/** Why a table is reached as it is. Facts only: the analysis puts them into words. */
import type { Column, Index } from '../../catalog';
import type { Expression } from '../../resolver';
import type { Span } from '../../sql';

export interface Reasons {
  readonly chosen: ChoiceReason;
  /** Every other index of the table. */
  readonly lost: readonly LostIndex[];
  /** An index that other data could well make the server prefer. */
  readonly runnerUp?: Index;
  /** The conditions that narrow the search. */
  readonly served: readonly Expression[];
  /** The conditions that only filter what was already read, and locked. */
  readonly unserved: readonly Expression[];
  /** The index that would serve the statement, whether or not it exists. */
  readonly wanted: WantedIndex;
}

export type ChoiceReason =
  | { readonly kind: 'impossible' }
  /** Every part of a unique key is fixed. */
  | { readonly kind: 'unique-key'; readonly columns: readonly Column[] }
  | { readonly kind: 'equality'; readonly columns: readonly Column[] }
  /** The last column has the range; those before it are fixed. */
  | { readonly kind: 'range'; readonly columns: readonly Column[] }
  | { readonly kind: 'merge' | 'skip-scan' | 'loose-scan' }
  /** Nothing narrows the search. `order`: the index spares a sort. `covering`: it is smaller than the table. */
  | { readonly kind: 'scan'; readonly cause: ScanCause; readonly purpose: 'rows' | 'order' | 'covering' };

/** What keeps a condition on a column from narrowing a search. The span is the condition's. */
export interface Obstacle {
  readonly kind:
    | 'no-index'
    | 'function-on-column'
    | 'string-compared-with-number'
    | 'incomparable-types'
    | 'collation-mismatch'
    | 'leading-wildcard'
    | 'negation'
    | 'row-comparison'
    | 'not-constant';
  readonly span: Span;
  readonly column: Column;
}

export type ScanCause =
  | { readonly kind: 'no-where' }
  /** The conditions name no column of the table in a way that any index could serve. */
  | { readonly kind: 'no-usable-condition'; readonly span: Span }
  | Obstacle
  /** `column` is in `index`, but behind `missing`, which the conditions leave open. */
  | {
      readonly kind: 'skipped-leftmost-column';
      readonly span: Span;
      readonly column: Column;
      readonly index: Index;
      readonly missing: Column;
    }
  /** One branch of the OR at `span` needs a scan, for the reason in `branch`. */
  | { readonly kind: 'or'; readonly span: Span; readonly branch: ScanCause }
  /** `index` would serve the condition, but is ruled out, or is thought dearer than the scan. */
  | {
      readonly kind: 'hint' | 'invisible-index' | 'cost' | 'dictated';
      readonly span: Span;
      readonly column: Column;
      readonly index: Index;
    };

export interface LostIndex {
  readonly index: Index;
  readonly why:
    | { readonly kind: 'hint' | 'invisible-index' | 'dictated' }
    /** No usable condition names the index's first column. */
    | { readonly kind: 'no-condition'; readonly column: Column }
    | { readonly kind: 'obstacle'; readonly obstacle: Obstacle }
    /** The winner finds at most one row, or gives the order that was asked for. */
    | { readonly kind: 'unique-key-wins' | 'order-wins' }
    /** `isAssumed`: the rows are unknown, so their number only ranks the indexes. */
    | { readonly kind: 'cost'; readonly rows: number; readonly isAssumed: boolean };
}

/** In key order: equalities first, then the range or else the order. All empty if no index could help. */
export interface WantedIndex {
  readonly equality: readonly Column[];
  readonly range?: Column;
  readonly order: readonly Column[];
}
