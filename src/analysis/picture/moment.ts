/** Every lock that exists, or has just gone, at one statement: what a figure is drawn from. */
import type { Table } from '../../catalog';
import type { Deadlock, Server, Step } from '../../executor';
import { lockModeText, type Key, type LockEvent, type LockInfo, type Row } from '../../innodb';
import { coversRecord, kindOf } from '../locks/groups';
import { holdingsOf } from '../locks/holdings';
import type { Isolation } from '../settings';
import type { Mark } from './types';

export interface Seen extends Pick<Mark, 'state' | 'isEarlier'> {
  readonly lock: LockInfo;
}

export interface Moment {
  readonly isolation: Isolation;
  /** Holds the indexes as they are at this moment. */
  readonly server: Server;
  readonly step: Step;
  readonly locks: readonly Seen[];
}

/** Tables go by name, because each run of a script makes its own. */
export const tableId = ({ database, name }: Table): string => `${database}\0${name}`;
export const keyId = (key: Key | 'supremum'): string => (key === 'supremum' ? '' : `:${key.join('\0')}`);
export const rowId = (table: Table, row: Row): string =>
  keyId(table.clustered.parts.map(({ column }) => row[column.position] ?? null));
export const ownerOf = ({ lock }: Seen): string => lock.transaction.owner;

function placeId(lock: LockInfo): string {
  const place = lock.kind === 'record' ? `${lock.index.name}\0${keyId(lock.key)}` : '';
  return `${lock.transaction.owner}\0${tableId(lock.table)}\0${lock.partition}\0${place}`;
}

const lockId = ({ lock }: Seen): string => `${lockModeText(lock)}\0${placeId(lock)}`;
const byId = (locks: readonly Seen[]): Map<string, Seen> =>
  new Map(locks.map((seen) => [lockId(seen), seen]));

/** What `data_locks` lists, and the implicit locks that it leaves out. */
export function locksIn(server: Server): Seen[] {
  const listed = server.dataLocks();
  const written = listed.filter((lock) => lock.kind === 'table' && lock.mode === 'IX');
  return withoutCovered([
    ...listed.map((lock): Seen => ({
      lock,
      state: lock.status === 'WAITING' ? 'waiting' : 'held',
      isEarlier: true,
    })),
    ...written.flatMap((intention) => implicitLocks(server, intention)),
  ]);
}

function implicitLocks(server: Server, { table, partition, transaction }: LockInfo): Seen[] {
  return table.writeOrder.flatMap((index) =>
    server.entries(table, index, partition).flatMap(({ key, row, deleteMarked, writer }): Seen[] => {
      if (writer?.transaction !== transaction) return [];
      const lock: LockInfo = {
        kind: 'record',
        transaction,
        statement: writer.statement,
        key,
        row,
        deleteMarked,
        table,
        partition,
        index,
        previous: undefined,
        mode: { strength: 'X', coverage: 'record' },
        rule: deleteMarked ? 'modify' : 'insert',
      };
      return [{ lock, state: 'implicit', isEarlier: true }];
    }),
  );
}

/** An implicit lock adds nothing to an explicit one on the same record. */
function withoutCovered(locks: readonly Seen[]): Seen[] {
  if (!locks.some(({ state }) => state === 'implicit')) return [...locks];
  const isExclusive = ({ lock, state }: Seen): boolean =>
    state === 'held' && coversRecord(kindOf(lock)) && kindOf(lock).strength === 'X';
  const explicit = new Set(locks.filter(isExclusive).map(({ lock }) => placeId(lock)));
  return locks.filter(({ lock, state }) => state !== 'implicit' || !explicit.has(placeId(lock)));
}

/** The locks that a statement adds to those of its transaction. */
export function locksTaken(events: readonly LockEvent[], session: string): Seen[] {
  const additions = events.filter(({ outcome }) => outcome !== 'held');
  return withoutCovered(
    holdingsOf(additions, session).map(({ lock, state }) => ({
      lock,
      state: state === 'transient' ? 'released' : state,
      isEarlier: false,
    })),
  );
}

/** A statement under autocommit is shown with the locks that it holds while it runs. */
export function locksAcross(step: Step, before: readonly Seen[], after: readonly Seen[]): Seen[] {
  const earlier = byId(before);
  const isUnchanged = (seen: Seen): boolean => earlier.get(lockId(seen))?.state === seen.state;
  const gone = [...before, ...step.resumed.flatMap(({ locks, session }) => locksTaken(locks, session))];
  const layers = [
    ...gone.map((seen): Seen => ({ ...seen, state: 'released', isEarlier: false })),
    ...locksTaken(step.locks, step.session),
    ...after.map((seen) => ({ ...seen, isEarlier: isUnchanged(seen) })),
  ];
  return withoutCovered([...byId(layers).values()]);
}

/** The instant at which the cycle closes, before the victim is rolled back. */
export function locksAtDeadlock(step: Step, { cycle }: Deadlock, before: readonly Seen[]): Seen[] {
  const edges = cycle.filter((edge) => edge.kind === 'innodb');
  const lastWait = step.locks.findLastIndex(({ outcome }) => outcome === 'waiting');
  const closing = edges.flatMap(({ requested, blocking }) =>
    [blocking, requested].map((lock): Seen => ({
      lock,
      state: lock.status === 'WAITING' ? 'waiting' : 'held',
      isEarlier: lock.statement !== step.id,
    })),
  );
  const hasEnded = lastWait < 0 && step.result.outcome === 'ok';
  const standing = before.filter((seen) => !hasEnded || ownerOf(seen) !== step.session);
  const layers = [...standing, ...locksTaken(step.locks.slice(0, lastWait + 1), step.session), ...closing];
  return withoutCovered([...byId(layers).values()]);
}

/** The deadlock that a step runs into or sets off. */
export function deadlockOf(step: Step): Deadlock | undefined {
  return [step, ...step.resumed].flatMap(({ result }) =>
    result.outcome === 'deadlock' ? result.deadlock : [],
  )[0];
}
