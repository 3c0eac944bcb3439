/** Scans that jump from one value of an index's leading parts to the next. */
import type { Cursor, Key, Task } from '../../innodb';
import type { KeyRange, LooseScan, RangeEnd, SkipScan } from '../../planner';
import { concatenated, cursorOver, firstOf, type Found, keyIn, keyOrder } from './cursors';
import { boundAt, isWithin, type Searcher, searchRange } from './searcher';

interface Group extends Found {
  readonly key: Key;
}

/** Finds the first record of each group in turn. The search for the next group knows no end, so it locks what it meets. */
function groupsOf(
  searcher: Searcher,
  { index, prefixes, groupParts }: SkipScan | LooseScan,
): () => Task<Group | undefined> {
  const compare = keyOrder(index);
  const remaining = [...prefixes];
  let last: Key | undefined;
  return function* () {
    for (let prefix = remaining[0]; prefix; remaining.shift(), prefix = remaining[0], last = undefined) {
      const range = last
        ? ({ kind: 'between', low: { key: last, inclusive: false } } as const)
        : searchRange(prefix);
      const found = yield* firstOf(searcher.search(index, range, 'forward'));
      const key = found && keyIn(index, found.row);
      if (!key || !isWithin(key, prefix, compare)) continue;
      last = key.slice(0, groupParts);
      return { ...found, key: last };
    }
    return undefined;
  };
}

function under(group: Key, { start, end, kind }: KeyRange): KeyRange {
  const extended = ({ key, inclusive }: RangeEnd): RangeEnd => ({
    key: [...group, ...key],
    inclusive: inclusive || key.length === 0,
  });
  return { kind, start: extended(start), end: extended(end) };
}

export function openSkipScan(searcher: Searcher, scan: SkipScan): Cursor {
  const nextGroup = groupsOf(searcher, scan);
  let cursor: Cursor | undefined;
  return cursorOver(function* () {
    for (;;) {
      const found = cursor && (yield* firstOf(cursor));
      if (found) return found;
      const group = yield* nextGroup();
      if (!group) return undefined;
      cursor = concatenated(scan.ranges, (range) =>
        searcher.search(scan.index, searchRange(under(group.key, range)), 'forward'),
      );
    }
  });
}

/** The server first reads the last record of the index, and later stops at that record's group. */
export function openLooseScan(searcher: Searcher, scan: LooseScan): Cursor {
  const { index } = scan;
  const nextGroup = groupsOf(searcher, scan);
  const compare = keyOrder(index);
  let lastRecord: Found | undefined;
  let isOver = false;
  const ready: Found[] = [];
  return cursorOver(function* () {
    if (!isOver) lastRecord ??= yield* firstOf(searcher.search(index, { kind: 'between' }, 'backward'));
    while (ready.length === 0 && lastRecord && !isOver) {
      const group = yield* nextGroup();
      isOver = !group || compare(keyIn(index, lastRecord.row), group.key) === 0;
      if (group) ready.push(...(yield* extremesOf(searcher, scan, group)));
    }
    return ready.shift();
  });
}

/** The records that hold a group's MIN and MAX, or else its first. */
function* extremesOf(
  searcher: Searcher,
  { index, ranges, min, max, groupParts }: LooseScan,
  group: Group,
): Task<Found[]> {
  const compare = keyOrder(index);
  const within = ranges.map((range) => under(group.key, range));
  function* seek(
    candidates: readonly KeyRange[],
    direction: 'forward' | 'backward',
  ): Task<Found | undefined> {
    for (const range of candidates) {
      const open = direction === 'forward' ? { low: boundAt(range.start) } : { high: boundAt(range.end) };
      const found = yield* firstOf(searcher.search(index, { kind: 'between', ...open }, direction));
      if (found && isWithin(keyIn(index, found.row), range, compare)) return found;
    }
    return undefined;
  }
  const whole = under(group.key, {
    kind: 'interval',
    start: { key: [], inclusive: true },
    end: { key: [], inclusive: true },
  });
  const pastNulls: KeyRange = { ...whole, start: { key: [...group.key, null], inclusive: false } };
  const descending = index.recordParts[groupParts]?.descending === true;
  const [wantsFirst, wantsLast] = descending ? [max, min] : [min, max];
  const isNull = ({ row }: Found): boolean => keyIn(index, row)[groupParts] === null;
  const startsWithNull = min && !descending && isNull(group);
  const first =
    within.length > 0 && (wantsFirst || !wantsLast)
      ? yield* seek(within, 'forward')
      : startsWithNull
        ? ((yield* seek([pastNulls], 'forward')) ?? group)
        : group;
  if (!first || !wantsLast) return first ? [first] : [];
  const end = yield* seek(within.length > 0 ? within.toReversed() : [whole], 'backward');
  const beforeNulls: KeyRange = { ...whole, end: pastNulls.start };
  const last = end && descending && isNull(end) ? ((yield* seek([beforeNulls], 'backward')) ?? end) : end;
  return last ? [...(wantsFirst ? [first] : []), last] : [];
}
