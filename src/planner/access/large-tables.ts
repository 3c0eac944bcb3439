/**
 * Statistics for tables whose rows are unknown: very large, with selective keys. They look only at the
 * shape of a range, never at its values. The figures are spaced so that the server's own arithmetic
 * ranks a unique key first, then more fixed parts before fewer, an equality before a range, and any of
 * these before a scan, even where the loser is the clustered index and so cheaper for each row.
 */
import type { Index } from '../../catalog';
import type { KeyRange } from './path';
import { fixedParts, isOpenAt, reachBothEdges } from './ranges/key-ranges';
import type { Statistics, TableStatistics } from './statistics';

const ROWS = 100_000_000;
const ROWS_PER_PAGE = 100;
const ROWS_PER_FIRST_PART = 100;
const ROWS_IN_BOUNDED_RANGE = 1000;
const ROWS_IN_OPEN_RANGE = 4000;
/** Each further fixed part leaves this share of the rows. */
const FIXED_PART_SHARE = 1 / 5;
/** A range behind fixed parts leaves this share. */
const RANGE_PART_SHARE = 1 / 4;

function rowsPerKey(index: Index, parts: number): number {
  if (parts === 0) return ROWS;
  if (parts >= (index.unique ? index.parts : index.recordParts).length) return 1;
  return 2 + ROWS_PER_FIRST_PART * FIXED_PART_SHARE ** (parts - 1);
}

function rowsInRange(index: Index, range: KeyRange): number {
  const fixed = fixedParts(range);
  if (range.kind !== 'interval') return Math.max(2, rowsPerKey(index, fixed));
  if (fixed > 0) return 2 + (rowsPerKey(index, fixed) - 2) * RANGE_PART_SHARE;
  return isOpenAt('start', range) || isOpenAt('end', range) ? ROWS_IN_OPEN_RANGE : ROWS_IN_BOUNDED_RANGE;
}

function rowsInRanges(index: Index, ranges: readonly KeyRange[]): number {
  const negated = reachBothEdges(ranges);
  const rowsOf = (range: KeyRange): number =>
    negated && isOpenAt('start', range) ? rowsPerKey(index, fixedParts(range)) : rowsInRange(index, range);
  return Math.min(
    ROWS,
    ranges.reduce((sum, range) => sum + rowsOf(range), 0),
  );
}

const LARGE_TABLE: TableStatistics = {
  rows: ROWS,
  pages: ROWS / ROWS_PER_PAGE,
  assumed: true,
  rowsInRanges,
  rowsPerKey,
};

export const LARGE_TABLES: Statistics = { of: () => LARGE_TABLE };
