/** Opens InnoDB's cursors for one table access, across its partitions. */
import type { Index, Table } from '../../catalog';
import type { Cursor, Key, KeyBound, KeyRange as SearchRange, Search } from '../../innodb';
import {
  type Direction,
  isPrunedByOutsideValue,
  type KeyRange,
  partitionsForKey,
  type RangeEnd,
  type RangeScan,
  type TableStep,
} from '../../planner';
import { TRIAL_RANGES_AT_EACH_END } from '../limits';
import type { ReadContext } from './context';
import { concatenated, indexOrder, interleaved } from './cursors';

type Manner = Pick<Search, 'locking' | 'covering' | 'pushed' | 'asksForNearest'>;

export class Searcher {
  readonly table: Table;
  /** Whether the statement needs no column that the searched indexes lack. */
  readonly covered: boolean;

  constructor(
    private readonly context: ReadContext,
    private readonly step: TableStep,
    private readonly manner: Manner,
  ) {
    this.table = step.access.source.table;
    this.covered = step.access.covering;
  }

  /** For the scans of an index merge, which want only clustered keys, in order. */
  keysOnly(): Searcher {
    return new Searcher(
      this.context,
      { ...this.step, keepsOrder: true },
      { locking: this.manner.locking, covering: true },
    );
  }

  search(index: Index, range: SearchRange, direction: Direction): Cursor {
    const { access, keepsOrder, partitions: pruned } = this.step;
    const open = (partition: number): Cursor =>
      this.open({ index, range, direction, partition, ...this.manner });
    if (!this.table.partitioning) return open(0);
    // Made-up rows share one partition. A made-up value may belong to none, where the application's will to one.
    if (this.context.world)
      return concatenated(pruned.length > 0 || isPrunedByOutsideValue(access) ? [0] : [], open);
    const columns = index.recordParts.map(({ column }) => column);
    const partitions =
      range.kind === 'equal' ? partitionsForKey(access.source, columns, range.key, pruned) : pruned;
    if (!keepsOrder) return concatenated(partitions, open);
    const order = indexOrder(index);
    return interleaved(partitions.map(open), direction === 'forward' ? order : (a, b) => order(b, a));
  }

  ranges(index: Index, ranges: readonly KeyRange[], direction: Direction): Cursor {
    return concatenated(ranges, (range) => this.search(index, searchRange(range), direction));
  }

  /** Backward, the ranges are taken from the last; but the rows of one key tie, so those are still read forward. */
  rangeScan({ index, ranges: all, direction }: RangeScan): Cursor {
    const ranges = this.context.world ? abridged(all) : all;
    return concatenated(direction === 'forward' ? ranges : ranges.toReversed(), (range) =>
      this.search(index, searchRange(range), range.kind === 'interval' ? direction : 'forward'),
    );
  }

  /** The row with this clustered key. */
  fetch(key: Key, partition: number): Cursor {
    return this.open({
      locking: this.manner.locking,
      index: this.table.clustered,
      range: { kind: 'equal', key },
      partition,
    });
  }

  private open(search: Omit<Search, 'table'>): Cursor {
    return this.context.transaction().search({ table: this.table, tag: this.step.access, ...search });
  }
}

/** Without rows, the ranges of a long list all lock alike, so only the first and last few of each kind are searched. */
function abridged(ranges: readonly KeyRange[]): readonly KeyRange[] {
  if (ranges.length <= 2 * TRIAL_RANGES_AT_EACH_END) return ranges;
  const kept = new Set(
    [...new Set(ranges.map(({ kind }) => kind))].flatMap((kind) => {
      const alike = ranges.filter((range) => range.kind === kind);
      return [...alike.slice(0, TRIAL_RANGES_AT_EACH_END), ...alike.slice(-TRIAL_RANGES_AT_EACH_END)];
    }),
  );
  return ranges.filter((range) => kept.has(range));
}

export function searchRange({ kind, start, end }: KeyRange): SearchRange {
  return kind === 'interval'
    ? { kind: 'between', low: boundAt(start), high: boundAt(end) }
    : { kind: 'equal', key: start.key };
}

export function boundAt(end: RangeEnd): KeyBound | undefined {
  return end.key.length > 0 ? end : undefined;
}

/** Whether a key of an index lies in a range of it. */
export function isWithin(key: Key, { start, end }: KeyRange, compare: (a: Key, b: Key) => number): boolean {
  const isInside = (edge: RangeEnd, sign: number): boolean =>
    edge.key.length === 0 || sign * compare(key, edge.key) >= (edge.inclusive ? 0 : Number.MIN_VALUE);
  return isInside(start, 1) && isInside(end, -1);
}
