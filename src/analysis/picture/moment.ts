/** Every lock that exists, or has just gone, at one statement: what a figure is drawn from. */
import type { Index, Table } from '../../catalog';
import type { Deadlock, Server, Step } from '../../executor';
import { lockModeText, type DataLock, type Key, type LockEvent, type LockInfo, type Row } from '../../innodb';
import { coversRecord, kindOf } from '../locks/groups';
import { holdingsInSteps } from '../locks/holdings';
import type { Isolation } from '../settings';
import { gather, pass, type Stepwise } from '../steps';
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

/** What `data_locks` lists, and the implicit locks that it leaves out. */
export function* locksIn(server: Server): Stepwise<Seen[]> {
  const listed = server.dataLocks();
  const layers = [yield* gather(listed, (lock) => seenAsListed(lock, true))];
  for (const lock of listed.filter(({ kind, mode }) => kind === 'table' && mode === 'IX'))
    for (const index of lock.table.writeOrder) layers.push(yield* implicitLocks(server, lock, index));
  return yield* withoutCovered(layers.flat());
}

function seenAsListed(lock: DataLock, isEarlier: boolean): Seen {
  return { lock, state: lock.status === 'WAITING' ? 'waiting' : 'held', isEarlier };
}

function implicitLocks(
  server: Server,
  { table, partition, transaction }: LockInfo,
  index: Index,
): Stepwise<Seen[]> {
  return gather(server.entries(table, index, partition), ({ key, row, deleteMarked, writer }) => {
    if (writer?.transaction !== transaction) return undefined;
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
    return { lock, state: 'implicit', isEarlier: true };
  });
}

/** An implicit lock adds nothing to an explicit one on the same record. */
function* withoutCovered(locks: Seen[]): Stepwise<Seen[]> {
  if (!locks.some(({ state }) => state === 'implicit')) return locks;
  const explicit = new Set<string>();
  yield* pass(locks, ({ lock, state }) => {
    const kind = kindOf(lock);
    if (state === 'held' && coversRecord(kind) && kind.strength === 'X') explicit.add(placeId(lock));
  });
  return yield* gather(
    locks,
    (seen) => (seen.state !== 'implicit' || !explicit.has(placeId(seen.lock))) && seen,
  );
}

/** Each lock once, as the last layer that has it sees it. */
function* overlaid(...layers: (readonly Seen[])[]): Stepwise<Seen[]> {
  const locks = new Map<string, Seen>();
  for (const layer of layers) yield* pass(layer, (seen) => locks.set(lockId(seen), seen));
  return yield* withoutCovered([...locks.values()]);
}

/** The locks that a statement adds to those of its transaction. */
export function* locksTaken(events: readonly LockEvent[], session: string): Stepwise<Seen[]> {
  const additions = events.filter(({ outcome }) => outcome !== 'held');
  const taken = yield* gather(yield* holdingsInSteps(additions, session), ({ lock, state }): Seen => ({
    lock,
    state: state === 'transient' ? 'released' : state,
    isEarlier: false,
  }));
  return yield* withoutCovered(taken);
}

/** A statement under autocommit is shown with the locks that it holds while it runs. */
export function* locksAcross(step: Step, before: readonly Seen[], after: readonly Seen[]): Stepwise<Seen[]> {
  const earlier = new Map<string, Seen['state']>();
  yield* pass(before, (seen) => earlier.set(lockId(seen), seen.state));
  const gone = [before];
  for (const { locks, session } of step.resumed) gone.push(yield* locksTaken(locks, session));
  return yield* overlaid(
    yield* gather(gone.flat(), ({ lock }): Seen => ({ lock, state: 'released', isEarlier: false })),
    yield* locksTaken(step.locks, step.session),
    yield* gather(after, (seen) => ({ ...seen, isEarlier: earlier.get(lockId(seen)) === seen.state })),
  );
}

/** The instant at which the cycle closes, before the victim is rolled back. */
export function* locksAtDeadlock(step: Step, { cycle }: Deadlock, before: readonly Seen[]): Stepwise<Seen[]> {
  const edges = cycle.filter((edge) => edge.kind === 'innodb');
  const lastWait = step.locks.findLastIndex(({ outcome }) => outcome === 'waiting');
  const closing = edges.flatMap(({ requested, blocking }) =>
    [blocking, requested].map((lock) => seenAsListed(lock, lock.statement !== step.id)),
  );
  const hasEnded = lastWait < 0 && step.result.outcome === 'ok';
  const standing = before.filter((seen) => !hasEnded || ownerOf(seen) !== step.session);
  return yield* overlaid(
    standing,
    yield* locksTaken(step.locks.slice(0, lastWait + 1), step.session),
    closing,
  );
}

/** The deadlock that a step runs into or sets off. */
export function deadlockOf(step: Step): Deadlock | undefined {
  return [step, ...step.resumed].flatMap(({ result }) =>
    result.outcome === 'deadlock' ? result.deadlock : [],
  )[0];
}
