import type { ForeignKey, Index, Table } from '../../catalog';
import type { TableSource } from '../../resolver';

/**
 * A way in which the rows could differ from the ordinary case, where every search finds a row, every parent
 * exists, no key is a duplicate, and child rows exist only where they would not refuse the change.
 */
export type Deviation = Difference & {
  /** Of several rows it meets only some; otherwise all. */
  readonly meets?: 'first' | 'later';
};

type Difference =
  /** `at-bound`: a row has exactly the value at which a range starts. */
  | { readonly kind: 'absent' | 'at-bound'; readonly source: TableSource }
  | { readonly kind: 'duplicate'; readonly table: Table; readonly index: Index }
  | {
      readonly kind: 'no-parent' | 'children' | 'no-children';
      /** The table that the check searches. */
      readonly table: Table;
      readonly foreignKey: ForeignKey;
    };

export function sameDeviation(a: Deviation, b: Deviation): boolean {
  if (a.kind !== b.kind) return false;
  if ('source' in a) return 'source' in b && sameSource(a.source, b.source);
  return 'index' in a
    ? 'index' in b && a.index === b.index
    : 'foreignKey' in b && a.foreignKey === b.foreignKey;
}

/** The statements of a trigger, and the query inside a SET, are resolved afresh in each trial. */
export const sameSource = (a: TableSource, b: TableSource): boolean =>
  a === b ||
  (a.table === b.table && a.alias === b.alias && a.role === b.role && a.span.start === b.span.start);
