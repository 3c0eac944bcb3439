/** What a statement's searches were after, and which of the rows that they locked they had no use for. */
import type { Table } from '../../catalog';
import type { LockEvent, LockRule, RecordLockInfo } from '../../innodb';
import { coversRecord, isKept, kindOf } from '../locks/groups';
import { accessOf, holdingsInSteps } from '../locks/holdings';
import { gather, pass, type Stepwise } from '../steps';
import { keyId, rowId, tableId, type Moment } from './moment';
import { siteId, type Site, type Spot } from './spots';
import type { Tally } from './types';

const INSIDE: readonly LockRule[] = ['scan', 'unique-hit', 'range-start'];
const SEARCHING: readonly LockRule[] = [...INSIDE, 'range-end', 'clustered-behind-secondary'];

const isSearch = (lock: LockEvent | RecordLockInfo): boolean =>
  SEARCHING.includes(lock.rule) && !lock.foreignKey && accessOf(lock.tag) !== undefined;

export type Search = LockEvent & RecordLockInfo;

/** The record locks that the statement's own searches asked for in an index. */
export function searchesIn({ step }: Moment, site: Site): Stepwise<Search[]> {
  const id = siteId(site);
  return gather(
    step.locks,
    (event) =>
      event.kind === 'record' &&
      event.index.name === site.index.name &&
      isSearch(event) &&
      siteId(event) === id &&
      event,
  );
}

function* matchedRows({ step }: Moment, table: Table): Stepwise<Set<string>> {
  const rows = new Set<string>();
  for (const { access, matched } of step.accesses) {
    if (tableId(access.source.table) === tableId(table))
      yield* pass(matched, ({ values }) => rows.add(rowId(table, values)));
  }
  return rows;
}

/** Sets `fate` and `sought`. */
export function* noteSearches(
  spots: readonly Spot[],
  searches: readonly Search[],
  moment: Moment,
  table: Table,
): Stepwise<void> {
  const byKey = new Map<string, Spot>();
  yield* pass(spots, (spot) => byKey.set(keyId(spot.key), spot));
  const matched = yield* matchedRows(moment, table);
  const hasFound = searches.some(({ rule, key }) => INSIDE.includes(rule) && key !== 'supremum');
  yield* pass(searches, (lock) => {
    const spot = byKey.get(keyId(lock.key));
    if (!spot) return;
    if (lock.row && INSIDE.includes(lock.rule)) spot.sought = 'record';
    else if (!hasFound && lock.rule !== 'clustered-behind-secondary') spot.sought ??= 'gap';
    if (!lock.row || !coversRecord(kindOf(lock)) || lock.outcome === 'refused') return;
    if (matched.has(rowId(table, lock.row))) spot.fate = 'matched';
    else if (moment.step.result.outcome === 'ok') spot.fate = 'unmatched';
  });
  yield* pass(spots, (spot) => {
    const isNew = spot.locks.some(({ lock, moment }) => moment === 0 && lock.rule === 'insert');
    if (isNew) spot.fate ??= 'new';
  });
}

export function* tallyOf(moment: Moment, table: Table): Stepwise<Omit<Tally, 'lane'> | undefined> {
  const { locks, session, result, resolved, changes } = moment.step;
  const id = tableId(table);
  const own = yield* gather(locks, (lock) => isSearch(lock) && tableId(lock.table) === id && lock);
  if (result.outcome !== 'ok' || own.length === 0) return undefined;
  const rows = new Set<string>();
  yield* pass(yield* holdingsInSteps(own, session), ({ lock, state }) => {
    if (lock.kind === 'record' && lock.row && isKept({ state }) && coversRecord(kindOf(lock)))
      rows.add(rowId(table, lock.row));
  });
  const changed = [...changes].find(([written]) => tableId(written) === id)?.[1];
  return changed === undefined || resolved?.kind === 'insert'
    ? { locked: rows.size, used: (yield* matchedRows(moment, table)).size, use: 'matched' }
    : { locked: rows.size, used: changed, use: 'changed' };
}
