/** What a statement's searches were after, and which of the rows that they locked they had no use for. */
import type { Table } from '../../catalog';
import type { LockEvent, LockRule, RecordLockInfo } from '../../innodb';
import { coversRecord, isKept, kindOf } from '../locks/groups';
import { accessOf, holdingsOf } from '../locks/holdings';
import { keyId, rowId, tableId, type Moment } from './moment';
import { siteId, type Site, type Spot } from './spots';
import type { Tally } from './types';

const INSIDE: readonly LockRule[] = ['scan', 'unique-hit', 'range-start'];
const SEARCHING: readonly LockRule[] = [...INSIDE, 'range-end', 'clustered-behind-secondary'];

const isSearch = (lock: LockEvent | RecordLockInfo): boolean =>
  SEARCHING.includes(lock.rule) && !lock.foreignKey && accessOf(lock.tag) !== undefined;

/** The record locks that the statement's own searches asked for in an index. */
export function searchesIn({ step }: Moment, site: Site): (LockEvent & RecordLockInfo)[] {
  const id = siteId(site);
  return step.locks.filter(
    (event): event is LockEvent & RecordLockInfo =>
      event.kind === 'record' &&
      event.index.name === site.index.name &&
      isSearch(event) &&
      siteId(event) === id,
  );
}

function matchedRows({ step }: Moment, table: Table): Set<string> {
  const reports = step.accesses.filter(({ access }) => tableId(access.source.table) === tableId(table));
  return new Set(reports.flatMap(({ matched }) => matched.map(({ values }) => rowId(table, values))));
}

/** Sets `fate` and `sought`. */
export function noteSearches(spots: readonly Spot[], moment: Moment, site: Site): void {
  const byKey = new Map(spots.map((spot) => [keyId(spot.key), spot]));
  const matched = matchedRows(moment, site.table);
  const searches = searchesIn(moment, site);
  const hasFound = searches.some(({ rule, key }) => INSIDE.includes(rule) && key !== 'supremum');
  for (const lock of searches) {
    const spot = byKey.get(keyId(lock.key));
    if (!spot) continue;
    if (lock.row && INSIDE.includes(lock.rule)) spot.sought = 'record';
    else if (!hasFound && lock.rule !== 'clustered-behind-secondary') spot.sought ??= 'gap';
    if (!lock.row || !coversRecord(kindOf(lock)) || lock.outcome === 'refused') continue;
    if (matched.has(rowId(site.table, lock.row))) spot.fate = 'matched';
    else if (moment.step.result.outcome === 'ok') spot.fate = 'unmatched';
  }
  for (const spot of spots) {
    const isNew = spot.locks.some(({ lock, moment }) => moment === 0 && lock.rule === 'insert');
    if (isNew) spot.fate ??= 'new';
  }
}

export function tallyOf(moment: Moment, table: Table): Omit<Tally, 'lane'> | undefined {
  const { locks, session, result, resolved, changes } = moment.step;
  const id = tableId(table);
  const own = locks.filter((lock) => isSearch(lock) && tableId(lock.table) === id);
  if (result.outcome !== 'ok' || own.length === 0) return undefined;
  const rows = holdingsOf(own, session).flatMap(({ lock, state }) =>
    lock.kind === 'record' && lock.row && isKept({ state }) && coversRecord(kindOf(lock))
      ? rowId(table, lock.row)
      : [],
  );
  const changed = [...changes].find(([written]) => tableId(written) === id)?.[1];
  const locked = new Set(rows).size;
  return changed === undefined || resolved?.kind === 'insert'
    ? { locked, used: matchedRows(moment, table).size, use: 'matched' }
    : { locked, used: changed, use: 'changed' };
}
