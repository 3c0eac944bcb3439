/** From the requests that a statement made to the locks that it ends up with. */
import type { Index } from '../../catalog';
import type { Progress } from '../../executor';
import { lockModeText, type LockEvent, type LockInfo } from '../../innodb';
import type { TableAccess } from '../../planner';
import { pass, type Stepwise } from '../steps';

/** `transient` locks are gone by the statement's end; `waiting` ones were never granted. */
export type HoldingState = 'held' | 'implicit' | 'transient' | 'waiting';

export interface Holding {
  readonly lock: LockInfo;
  readonly state: HoldingState;
}

/** In the order of their first request. Only those of `owner`: a statement can also move other sessions' locks. */
export function* holdingsInSteps(events: readonly LockEvent[], owner: string): Stepwise<Holding[]> {
  const holdings = new Map<string, Holding>();
  yield* pass(events, (event) => {
    if (event.transaction.owner !== owner) return;
    const key = identify(event);
    const earlier = holdings.get(key);
    const state = stateAfter(event, earlier?.state);
    if (state === undefined) holdings.delete(key);
    else holdings.set(key, { lock: earlier?.lock ?? event, state });
  });
  return [...holdings.values()];
}

function stateAfter(event: LockEvent, before: HoldingState | undefined): HoldingState | undefined {
  switch (event.outcome) {
    case 'granted':
      return 'held';
    case 'held':
      // A change needs no lock of its own on a record that the search has locked.
      return before === 'implicit' || event.rule === 'modify' ? before : 'held';
    case 'implicit':
      return before === 'held' ? before : 'implicit';
    case 'waiting':
      return 'waiting';
    case 'passed':
      return 'transient';
    case 'refused':
      return before;
    case 'released':
      // The lock on a record that was written and then undone went with the record.
      return before === 'implicit' || event.rule === 'insert' ? undefined : 'transient';
  }
}

function identify(lock: LockInfo): string {
  const place = lock.kind === 'record' ? `${lock.index.name}\0${String(lock.key)}` : '';
  return `${lock.table.id}\0${lock.partition}\0${lockModeText(lock)}\0${place}`;
}

export const indexOf = (lock: LockInfo): Index | undefined =>
  lock.kind === 'record' ? lock.index : undefined;

export const isOnSupremum = (lock: LockInfo): boolean => lock.kind === 'record' && lock.key === 'supremum';

/** The table access whose search or write asked for a lock. */
export function accessOf(tag: unknown): TableAccess | undefined {
  return typeof tag === 'object' && tag !== null && 'path' in tag ? (tag as TableAccess) : undefined;
}

/** The text of the trigger, routine or prepared statement that an access belongs to, if it does. */
export const innerTextOf = ({ inner }: Progress, { source }: TableAccess): string | undefined =>
  inner.find(({ resolved }) => resolved.sources.includes(source))?.sql;
