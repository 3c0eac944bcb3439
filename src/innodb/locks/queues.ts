import type { Slot } from '../storage/record';
import type { RecordMode } from '../types';
import type { Lock, LockOwner, RecordLock, TableLock } from './lock';
import { recordModeImplies, recordModesConflict, tableModesConflict } from './modes';

type RecordRequest = Pick<RecordLock, 'owner' | 'slot' | 'mode'>;
type TableRequest = Pick<TableLock, 'owner' | 'store' | 'mode'>;

export function holds(owner: LockOwner, slot: Slot, mode: RecordMode): boolean {
  return slot.locks.some(
    (lock) => lock.owner === owner && !lock.waiting && recordModeImplies(lock.mode, mode),
  );
}

/** Other transactions' locks that conflict, in queue order: the granted, newest first, then the waiting. */
export function recordConflicts({ owner, slot, mode }: RecordRequest): RecordLock[] {
  const conflicts = slot.locks.filter(
    (lock) => lock.owner !== owner && recordModesConflict(mode, lock.mode, slot.kind === 'supremum'),
  );
  if (conflicts.length < 2) return conflicts;
  const granted = conflicts.filter((lock) => !lock.waiting);
  granted.sort((a, b) => b.group.grantedAt - a.group.grantedAt);
  return [...granted, ...conflicts.filter((lock) => lock.waiting)];
}

/**
 * A transaction that upgrades its lock on a record to X goes ahead of X requests that wait for that very
 * lock, as queueing behind them could only deadlock.
 *
 * Version: since 8.0.29. Earlier servers report the deadlock.
 */
export function mayOvertake({ owner, slot, mode }: RecordRequest, other: RecordLock): boolean {
  return (
    other.waiting &&
    other.mode.strength === 'X' &&
    mode.strength === 'X' &&
    mode.coverage !== 'insert-intention' &&
    holds(owner, slot, { strength: 'S', coverage: 'record' })
  );
}

/** Other transactions' locks that conflict and were asked for earlier, oldest first. */
export function tableConflicts(request: TableRequest): TableLock[] {
  return ahead(request.store.locks, request).filter(
    (lock) => lock.owner !== request.owner && tableModesConflict(request.mode, lock.mode),
  );
}

/** Everything that a waiting lock is behind, as data_lock_waits lists it. */
export function blockersOf(lock: Lock): Lock[] {
  if (lock.kind === 'table') return tableConflicts(lock);
  const earlier = ahead(lock.slot.locks, lock);
  return recordConflicts(lock).filter(
    (other) => !other.waiting || (earlier.includes(other) && !mayOvertake(lock, other)),
  );
}

/**
 * What still stops a waiter after its blocker has let go. Table locks are granted in order of arrival. A
 * record's waiter is held against granted locks alone, and names the oldest of them.
 *
 * Version: since 8.0.20. Earlier servers also kept a record's waiters in order of arrival.
 */
export function remainingBlocker(lock: Lock): Lock | undefined {
  if (lock.kind === 'table') return tableConflicts(lock)[0];
  return recordConflicts(lock).findLast((other) => !other.waiting);
}

function ahead<T extends object>(queue: readonly T[], request: object): readonly T[] {
  const position = queue.findIndex((lock) => lock === request);
  return position < 0 ? queue : queue.slice(0, position);
}
