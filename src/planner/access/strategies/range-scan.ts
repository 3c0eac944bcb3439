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

/** One estimate for each index whose first part is restricted, in the table's order. */
export function estimateRanges(
  subject: Subject,
  trees: ReadonlyMap<Index, KeyTree>,
  indexOnly: (index: Index) => boolean,
): RangeEstimate[] {
  return subject.table.indexes.flatMap((index) => {
    const tree = trees.get(index);
    return tree?.part === 0 ? [estimateRange(subject, index, keyRanges(index, tree), indexOnly(index))] : [];
  });
}

function estimateRange(subject: Subject, index: Index, { ranges, parts }: KeyRanges, indexOnly: boolean): RangeEstimate {
  const { costs } = subject;
  const rows = countRows(subject, index, ranges);
  const read = indexOnly && !index.clustered ? costs.indexOnlyRead(index, rows) : costs.rowRead(index, ranges.length, rows);
  const path = { kind: 'range', index, ranges, direction: 'forward' } as const;
  return { path, rows, parts, cost: read + rows * ROW_EVALUATION + RANGE_SETUP };
}

function countRows({ statistics }: Subject, index: Index, ranges: readonly KeyRange[]): number {
  const isPlainEquality = (range: KeyRange): boolean => range.kind !== 'interval' && !range.start.key.includes(null);
  const byAverages = ranges.length >= EQUALITY_DIVE_LIMIT && ranges.filter(isPlainEquality).length >= EQUALITY_DIVE_LIMIT;
  const counted: KeyRange[] = [];
  let rows = 0;
  for (const range of ranges) {
    if (range.kind === 'unique') rows += 1;
    else if (byAverages && isPlainEquality(range)) rows += Math.floor(statistics.rowsPerKey(index, fixedParts(range)));
    else counted.push(range);
  }
  return rows + statistics.rowsInRanges(index, counted);
}
