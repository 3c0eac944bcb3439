/** The `locks` of a statement's report. */
import type { Lock } from '../report';
import { conditionOf } from '../wording/cases';
import { statusText } from '../wording/lock-names';
import { plain } from '../wording/prose';
import type { CaseForecast, ForecastLock } from '../witness/forecast';
import type { TableUse } from '../witness/unknown-tables';
import { coversGap, coversRecord, groupsOf, isKept, type LockGroup } from './groups';
import type { Holding } from './holdings';

/** `scansWhole` tells whether a group comes from a scan that keeps every row locked. */
export function listHoldings(
  holdings: readonly Holding[],
  scansWhole: (group: LockGroup) => boolean,
): Lock[] {
  return merged(groupsOf(holdings).map((group) => lockOf(group, scansWhole(group), group.count > 1)));
}

export function listForecast(forecast: CaseForecast): Lock[] {
  const { locks, reads } = forecast;
  const listed = locks.flatMap((lock) => {
    const read = reads.find(({ access }) => access.source === lock.source);
    const isFromScan = lock.rule === 'scan' && !lock.foreignKey;
    const when = conditionOf(lock, forecast);
    const entry = lockOf(asGapLock(lock), isFromScan && read?.whole === true, lock.most > 1);
    if (lock.onSupremum && locks.some((other) => reachesSupremum(other, lock))) return [];
    const supremum = lock.onSupremum || locks.some((other) => reachesSupremum(lock, other));
    return [{ ...entry, ...(supremum && { supremum }), ...(when && { when: plain(when) }) }];
  });
  return merged(listed);
}

/**
 * Without rows, the gap after the last record is not listed as a next-key lock, though the server spells it so.
 * It is marked on the locks that come with it, and where none does it is listed as the gap lock that it is.
 */
const reachesSupremum = (lock: ForecastLock, supremum: ForecastLock): boolean =>
  supremum.onSupremum &&
  !lock.onSupremum &&
  coversGap(supremum) &&
  lock.index === supremum.index &&
  lock.strength === supremum.strength &&
  lock.state === supremum.state &&
  supremum.cases.every((where) => lock.cases.includes(where));

function asGapLock(lock: LockGroup): LockGroup {
  if (!lock.onSupremum || !coversGap(lock)) return lock;
  return { ...lock, mode: `${lock.strength},GAP`, onSupremum: false };
}

export function listUses(uses: readonly TableUse[]): Lock[] {
  return merged(
    uses.flatMap(({ table, strength }): Lock[] => {
      const mode = `I${strength}`;
      return strength ? [{ table, index: null, mode, statusText: `lock mode ${mode}`, extent: 'one' }] : [];
    }),
  );
}

function lockOf(group: LockGroup, isWhole: boolean, isMany: boolean): Lock {
  const isAll = isWhole && coversRecord(group) && isKept(group);
  return {
    table: group.table.name,
    index: group.index?.name ?? null,
    mode: group.mode,
    statusText: statusText(group, group.state === 'waiting'),
    extent: isAll ? 'all' : isMany && group.index ? 'range' : 'one',
    ...(group.state === 'implicit' && { implicit: true }),
    ...(group.state === 'transient' && { transient: true }),
  };
}

const EXTENTS: readonly Lock['extent'][] = ['one', 'range', 'all'];

/** Groups that differ only in the rule that asked for them are one entry. */
export function merged(locks: readonly Lock[]): Lock[] {
  const entries = new Map<string, Lock>();
  for (const lock of locks) {
    const key = [lock.table, lock.index, lock.statusText, lock.when, lock.implicit, lock.transient].join(
      '\0',
    );
    const earlier = entries.get(key);
    const isWider = !earlier || EXTENTS.indexOf(lock.extent) > EXTENTS.indexOf(earlier.extent);
    entries.set(key, isWider ? { ...earlier, ...lock } : { ...lock, ...earlier });
  }
  return [...entries.values()];
}
