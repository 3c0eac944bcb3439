/** One index as a single row of records, with the locks of every moment that is compared. */
import { partitionCount, type Index, type Table } from '../../catalog';
import type { IndexEntry, Key, RecordLockInfo, Row } from '../../innodb';
import { comparatorFor } from '../../values';
import { coversGap, kindOf } from '../locks/groups';
import { pass, type Stepwise } from '../steps';
import { keyId, ownerOf, tableId, type Moment, type Seen } from './moment';
import type { Slot } from './types';

export interface Site {
  readonly table: Table;
  readonly partition: number;
  readonly index: Index;
}

export interface PlacedLock extends Seen {
  readonly lock: RecordLockInfo;
  /** Its position among the moments; 0 is the statement's own level. */
  readonly moment: number;
  readonly isCarried?: true;
}

/** A record and the gap before it. */
export interface Spot extends Pick<Slot, 'presence' | 'fate' | 'sought'> {
  readonly key: Key | 'supremum';
  readonly row: Row | undefined;
  readonly locks: PlacedLock[];
}

export const siteId = ({ table, partition, index }: Site): string =>
  `${tableId(table)}\0${partition}\0${index.name}`;

export function entriesAt({ server }: Moment, site: Site): IndexEntry[] {
  const table = server.catalog.table(site.table);
  const index = table?.indexes.find(({ name }) => name === site.index.name);
  const exists = table && site.partition < partitionCount(table);
  return exists && index ? server.entries(table, index, site.partition) : [];
}

export function keyOrder({ recordParts }: Index): (a: Key, b: Key) => number {
  const parts = recordParts.map(({ column, descending }) => ({
    compare: comparatorFor(column.type),
    descending,
  }));
  return (a, b) => {
    for (const [position, { compare, descending }] of parts.entries()) {
      const order = compare(a[position] ?? null, b[position] ?? null);
      if (order !== 0) return descending ? -order : order;
    }
    return 0;
  };
}

/** In key order, with the supremum last. */
export function* spotsOf(
  site: Site,
  moments: readonly Moment[],
  locks: readonly PlacedLock[],
): Stepwise<Spot[]> {
  const [own = [], ...others] = moments.map((moment) => entriesAt(moment, site));
  const spots = new Map<string, Spot>();
  yield* pass(own, ({ key, row, deleteMarked }) => {
    spots.set(keyId(key), { key, row, locks: [], presence: deleteMarked ? 'delete-marked' : undefined });
  });
  const supremum: Spot = { key: 'supremum', row: undefined, locks: [] };
  spots.set(keyId('supremum'), supremum);
  const spotAt = ({ key, row }: Pick<Spot, 'key' | 'row'>): Spot => {
    const id = keyId(key);
    const spot = spots.get(id) ?? { key, row, locks: [], presence: 'absent' };
    spots.set(id, spot);
    return spot;
  };
  for (const entries of others) yield* pass(entries, spotAt);
  yield* pass(locks, (placed) => spotAt(placed.lock).locks.push(placed));

  const records = [...spots.values()].filter((spot): spot is Spot & { key: Key } => spot !== supremum);
  const compare = keyOrder(site.index);
  if (records.length > own.length) records.sort((a, b) => compare(a.key, b.key));
  const ordered: Spot[] = [...records, supremum];
  let next: Spot | undefined;
  yield* pass(ordered.toReversed(), (spot) => {
    if (next) carryGaps(next, spot);
    next = spot;
  });
  return ordered;
}

/** A gap reaches back to the record that came before it then, over any that is drawn between the two. */
function carryGaps(spot: Spot, before: Spot): void {
  const isGap = ({ lock }: PlacedLock): boolean => coversGap(kindOf(lock));
  for (const placed of spot.locks.filter(isGap)) {
    const { previous } = placed.lock;
    if (previous && keyId(previous) === keyId(before.key)) continue;
    const isTwin = (other: PlacedLock): boolean =>
      isGap(other) && other.moment === placed.moment && ownerOf(other) === ownerOf(placed);
    const isNewer = before.presence === 'absent' || placed.moment > 0 || placed.state === 'released';
    if (isNewer && !before.locks.some(isTwin)) before.locks.push({ ...placed, isCarried: true });
  }
}
