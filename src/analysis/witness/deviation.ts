import type { ForeignKey, Index, Table } from '../../catalog';
import type { TableSource } from '../../resolver';

/**
 * A way in which the rows could differ from the ordinary case, where every search finds a row, every parent
 * exists, no key is a duplicate, and child rows exist only where they would not refuse the change.
 */
export type Deviation =
  /** `at-bound`: a row has exactly the value at which a range starts. */
  | { readonly kind: 'absent' | 'at-bound'; readonly source: TableSource }
  | { readonly kind: 'duplicate'; readonly table: Table; readonly index: Index }
  | {
      readonly kind: 'no-parent' | 'children' | 'no-children';
      /** The table that the check searches. */
      readonly table: Table;
      readonly foreignKey: ForeignKey;
    };

export const sameDeviation = (a: Deviation, b: Deviation): boolean =>
  a.kind === b.kind && subjectOf(a) === subjectOf(b);

const subjectOf = (deviation: Deviation): object =>
  'source' in deviation ? deviation.source : 'index' in deviation ? deviation.index : deviation.foreignKey;
