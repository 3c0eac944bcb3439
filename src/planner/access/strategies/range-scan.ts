/** What it costs to read one index's ranges. */
import type { Index } from '../../../catalog';
import { ROW_EVALUATION } from '../cost';
import type { AccessPath, KeyRange, RangeScan } from '../path';
import { fixedParts, keyRanges, type KeyRanges } from '../ranges/key-ranges';
import type { KeyTree } from '../ranges/key-tree';
import type { Subject } from '../subject';

/** From this many equalities on, the server trusts its averages and no longer counts each in the index. */
const EQUALITY_DIVE_LIMIT = 200;
const RANGE_SETUP = 0.01;

export interface Costed<Path extends AccessPath> {
  readonly path: Path;
  readonly rows: number;
  readonly cost: number;
}

export interface RangeEstimate extends Costed<RangeScan> {
  readonly parts: number;
}

interface Manner {
  /** The rows are fetched later, by an index merge. */
  readonly keysOnly?: boolean;
  /** No records are counted. */
  readonly guessed?: boolean;
}

/** One estimate for each index whose first part is restricted, in the table's order. */
export function estimateRanges(
  subject: Subject,
  trees: ReadonlyMap<Index, KeyTree>,
  manner: Manner,
): RangeEstimate[] {
  return subject.table.indexes.flatMap((index) => {
    const tree = trees.get(index);
    return tree?.part === 0 ? [estimateRange(subject, index, keyRanges(index, tree), manner)] : [];
  });
}

function estimateRange(
  subject: Subject,
  index: Index,
  { ranges, parts }: KeyRanges,
  manner: Manner,
): RangeEstimate {
  const { costs } = subject;
  const indexOnly = manner.keysOnly === true || subject.isCoveredBy(index);
  const rows = countRows(subject, index, ranges, manner);
  const read =
    indexOnly && !index.clustered
      ? costs.indexOnlyRead(index, rows)
      : costs.rowRead(index, ranges.length, rows);
  const path = { kind: 'range', index, ranges, direction: 'forward' } as const;
  return { path, rows, parts, cost: read + rows * ROW_EVALUATION + RANGE_SETUP };
}

function countRows(
  { statistics }: Subject,
  index: Index,
  ranges: readonly KeyRange[],
  { guessed }: Manner,
): number {
  const isPlainEquality = (range: KeyRange): boolean =>
    range.kind !== 'interval' && !range.start.key.includes(null);
  const byAverages = guessed || ranges.filter(isPlainEquality).length >= EQUALITY_DIVE_LIMIT;
  const counted: KeyRange[] = [];
  let rows = 0;
  for (const range of ranges) {
    if (range.kind === 'unique') rows += 1;
    else if (byAverages && isPlainEquality(range))
      rows += Math.floor(statistics.rowsPerKey(index, fixedParts(range)));
    else if (guessed) rows += 1;
    else counted.push(range);
  }
  return rows + statistics.rowsInRanges(index, counted);
}
