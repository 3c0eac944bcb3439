/** Index merge: several index scans yield clustered keys, and the rows are then fetched by those. */
import type { Cursor, StoredRow, Task } from '../../innodb';
import type { IndexMerge, Intersection, RangeScan, SortUnion, Union } from '../../planner';
import {
  concatenated,
  cursorOver,
  firstOf,
  type Found,
  indexOrder,
  keyOrder,
  type RowOrder,
} from './cursors';
import { rowId } from './rows';
import { isWithin, type Searcher } from './searcher';

export function openMerge(searcher: Searcher, merge: IndexMerge): Cursor {
  switch (merge.kind) {
    case 'intersection': {
      const keys = intersect(searcher.keysOnly(), merge);
      return searcher.covered ? keys : fetching(searcher, () => keys.next());
    }
    case 'union':
      return fetching(searcher, unite(searcher.keysOnly(), merge));
    case 'sort-union':
      return sortUnion(searcher, merge);
  }
}

function fetching(searcher: Searcher, nextKey: () => Task<StoredRow | undefined>): Cursor {
  return cursorOver(function* () {
    for (let found = yield* nextKey(); found; found = yield* nextKey()) {
      const fetched = yield* firstOf(searcher.fetch(found.key, found.partition));
      if (fetched) return fetched;
    }
    return undefined;
  });
}

function clusteredOrder({ table }: Searcher): RowOrder {
  const order = indexOrder(table.clustered);
  return (a, b) => order(a, b) || a.partition - b.partition;
}

function isInScan({ index, ranges }: RangeScan, { key }: StoredRow): boolean {
  const compare = keyOrder(index);
  return ranges.some((range) => isWithin(key, range, compare));
}

/** Each scan in turn catches up with the candidate key, and one that overshoots makes its own key the candidate. */
function intersect(searcher: Searcher, { scans, clusteredFilter }: Intersection): Cursor {
  const cursors = scans.map((scan) => searcher.rangeScan(scan));
  const order = clusteredOrder(searcher);
  function* advance(cursor: Cursor, candidate?: Found): Task<Found | undefined> {
    for (let row = yield* cursor.next(); row; row = yield* cursor.next()) {
      const lags = candidate !== undefined && order(row, candidate.row) < 0;
      if (!lags && (!clusteredFilter || isInScan(clusteredFilter, row))) return { row, cursor };
      cursor.reject();
    }
    return undefined;
  }
  return cursorOver(function* () {
    let candidate: Found | undefined;
    let agreeing = 0;
    for (;;)
      for (const cursor of cursors) {
        const found = yield* advance(cursor, candidate);
        if (!found) return undefined;
        if (candidate && order(found.row, candidate.row) === 0) agreeing++;
        else {
          candidate?.cursor.reject();
          [candidate, agreeing] = [found, 1];
        }
        if (agreeing === cursors.length) return found;
      }
  });
}

/** A scan moves on as soon as its key is taken, so each is always one record ahead of the rows that were fetched. */
function unite(searcher: Searcher, { scans }: Union): () => Task<StoredRow | undefined> {
  const cursors = scans.map((scan) =>
    scan.kind === 'range' ? searcher.rangeScan(scan) : intersect(searcher, scan),
  );
  const order = clusteredOrder(searcher);
  let heads: Found[] | undefined;
  let previous: StoredRow | undefined;
  function* advanced(due: readonly Cursor[]): Task<Found[]> {
    const found: Found[] = [];
    for (const cursor of due) found.push(...[yield* firstOf(cursor)].filter((head) => head !== undefined));
    return found;
  }
  return function* () {
    heads ??= yield* advanced(cursors);
    for (;;) {
      const least = heads.sort((a, b) => order(a.row, b.row)).shift();
      if (!least) return undefined;
      heads.push(...(yield* advanced([least.cursor])));
      if (!previous || order(previous, least.row) !== 0) return (previous = least.row);
    }
  };
}

function sortUnion(searcher: Searcher, { scans }: SortUnion): Cursor {
  const clustered = scans.find(({ index }) => index.clustered);
  const secondary = concatenated(
    scans.filter((scan) => scan !== clustered),
    (scan) => searcher.keysOnly().rangeScan(scan),
  );
  let sorted: StoredRow[] | undefined;
  function* collect(): Task<StoredRow[]> {
    const rows = new Map<string, StoredRow>();
    for (let row = yield* secondary.next(); row; row = yield* secondary.next())
      if (!clustered || !isInScan(clustered, row)) rows.set(rowId(row), row);
    return [...rows.values()].sort(clusteredOrder(searcher)).reverse();
  }
  const fetched = fetching(searcher, function* () {
    sorted ??= yield* collect();
    return sorted.pop();
  });
  return concatenated(clustered ? [fetched, searcher.rangeScan(clustered)] : [fetched], (cursor) => cursor);
}
