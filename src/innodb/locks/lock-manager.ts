/**
 * The lock manager.
 *
 * Guarantees
 *
 * - Two transactions never hold conflicting locks on a table or a record. A record's active writer counts
 *   as holding X on it, and that lock is listed as soon as anyone asks for a lock on the record.
 * - A request waits for conflicting locks whether they are granted or waiting, so readers do not starve a
 *   writer. A transaction waits for one lock at most.
 * - A locked gap stays locked when a new record splits it, or when the record at its end is removed.
 * - Locks last until their transaction ends. The exceptions are AUTO_INC, and rows that a search below
 *   REPEATABLE READ has rejected.
 * - Nothing here blocks. A request that must wait is queued, and its caller yields until the wait is over.
 *
 * Example, on an index with the records 10 and 20
 *
 *     A: SELECT … WHERE id = 15 FOR UPDATE    20: A X,GAP
 *     B: SELECT … WHERE id = 16 FOR UPDATE    20: A X,GAP · B X,GAP             gap locks coexist
 *     A: INSERT 15                            20: … · A insert intention, waiting for B
 *     B: INSERT 16                            20: … · B insert intention, waiting for A
 *
 * That is a cycle. The two weigh the same, so B, which closed it, is the victim. Once B has rolled back,
 * A's insert intention is granted, and 15 goes in. It splits A's gap, so it inherits A's gap lock:
 *
 *                                             15: A X,GAP, and X implicitly
 *                                             20: A X,GAP · A insert intention
 */
import type { IndexRecord, Slot } from '../storage/record';
import type { TableStore } from '../storage/table-store';
import type { Cause, DataLock, Deadlock, Host, LockWait, RecordMode, TableMode, Transaction } from '../types';
import { dataLock, lockWait } from './describe';
import { LockOwner, type PendingWait, type RecordLock } from './lock';
import { LockTable, type RecordRequest } from './lock-table';
import { WRITE_LOCK, coversGap, locksGaps, tableModeImplies } from './modes';
import { blockersOf, holds, mayOvertake, recordConflicts, tableConflicts } from './queues';
import { chooseVictim, findCycle } from './wait-graph';

/**
 * - `wait`: take the lock, queueing if need be.
 * - `try`: take it only if it is free.
 * - `check`: queue if need be, but list nothing if it is free. The write that follows protects itself.
 */
export type Manner = 'wait' | 'try' | 'check';

/** `acquired` is a lock that the transaction did not have in any form. */
export type Reply = 'acquired' | 'satisfied' | 'refused' | 'queued';

export class LockManager {
  private readonly owners = new Map<Transaction, LockOwner>();
  private readonly table: LockTable;

  constructor(observer: Host['onLock']) {
    this.table = new LockTable(observer);
  }

  register(transaction: Transaction, changedRows: () => number): LockOwner {
    const owner = new LockOwner(transaction, changedRows);
    this.owners.set(transaction, owner);
    return owner;
  }

  requestTable(owner: LockOwner, store: TableStore, mode: TableMode, cause: Cause): void {
    const request = { kind: 'table', owner, store, mode, cause } as const;
    const isHeld = store.locks.some((lock) => lock.owner === owner && tableModeImplies(lock.mode, mode));
    if (isHeld) this.table.report(request, 'held');
    else this.table.addTableLock(owner, store, mode, cause, tableConflicts(request).at(-1));
  }

  requestRecord(owner: LockOwner, slot: Slot, mode: RecordMode, cause: Cause, manner: Manner): Reply {
    if (manner !== 'check' && slot.kind === 'record') this.makeExplicit(slot);
    const request: RecordRequest = { kind: 'record', owner, slot, mode: modeOn(slot, mode), cause };
    if (this.extendHeld(request, manner)) return 'satisfied';

    const conflicts = recordConflicts(request);
    const blocker = conflicts.find((other) => !mayOvertake(request, other));
    if (blocker && manner === 'try') {
      this.table.report(request, 'refused');
      return 'refused';
    }
    if (manner === 'check' && conflicts.length === 0) {
      if (mode.coverage === 'insert-intention') this.table.report(request, 'passed');
      return 'satisfied';
    }
    this.table.addRecordLock(request, blocker);
    return blocker ? 'queued' : 'acquired';
  }

  /** Lists the implicit lock of a record's writer, so that others can queue behind it. */
  makeExplicit(record: IndexRecord): void {
    const writer = record.activeWriter;
    const owner = writer && this.owners.get(writer.transaction);
    if (!owner || !record.index.store.lockable || holds(owner, record, WRITE_LOCK)) return;
    const cause: Cause = { rule: record.version.older ? 'modify' : 'insert', statement: writer.statement };
    this.table.addRecordLock({ kind: 'record', owner, slot: record, mode: WRITE_LOCK, cause });
  }

  /** Tells the observer of the lock that a write has left on its record. */
  noteWrite(owner: LockOwner, slot: IndexRecord, cause: Cause): void {
    const outcome = holds(owner, slot, WRITE_LOCK) ? 'held' : 'implicit';
    this.table.report({ kind: 'record', owner, slot, mode: WRITE_LOCK, cause }, outcome);
  }

  /** A new record splits a gap, and whoever had locked the gap keeps both halves. */
  recordAdded(record: IndexRecord): void {
    for (const lock of record.next.locks) {
      if (coversGap(lock.mode.coverage)) this.inherit(lock, record);
    }
  }

  /** The place of a removed record becomes part of the next gap, and its locks become locks on that gap. */
  recordRemoved(record: IndexRecord): void {
    for (const lock of record.locks) {
      if (outlivesRecord(lock)) this.inherit(lock, record.next);
      if (!lock.waiting) this.table.report(lock, 'released');
    }
    this.table.clear(record);
  }

  releaseRecord(owner: LockOwner, record: IndexRecord, mode: RecordMode): void {
    const lock = record.locks.find(
      (each) =>
        each.owner === owner && each.mode.strength === mode.strength && each.mode.coverage === mode.coverage,
    );
    if (!lock) return;
    this.table.report(lock, 'released');
    this.table.release(lock);
  }

  releaseAutoIncrement(owner: LockOwner, store: TableStore): void {
    for (const lock of store.locks) {
      if (lock.owner !== owner || lock.mode !== 'AUTO_INC') continue;
      this.table.report(lock, 'released');
      this.table.release(lock);
    }
  }

  releaseAll(owner: LockOwner): void {
    for (const lock of owner.locks().reverse()) this.table.release(lock);
    this.owners.delete(owner.transaction);
  }

  cancel(wait: PendingWait): void {
    if (wait.state === 'waiting') this.table.abandon(wait, 'cancelled');
  }

  detectDeadlock(): Deadlock | undefined {
    const waits = findCycle(this.table.waits);
    if (!waits) return undefined;
    const victim = chooseVictim(waits);
    const cycle = waits.map((wait) => lockWait(wait.lock, wait.blocker));
    const weights = waits.map((wait) => wait.lock.owner.weight);
    this.table.abandon(victim, 'victim');
    return { cycle, weights, victim: victim.lock.owner.transaction };
  }

  dataLocks(): DataLock[] {
    return [...this.owners.values()].flatMap((owner) => owner.locks().map(dataLock));
  }

  lockWaits(): LockWait[] {
    return [...this.table.waits].flatMap(waitsOf);
  }

  /**
   * Serves a request from what its owner has. One that holds the record and asks for a next-key lock is
   * given just the gap, which never waits, and so does not queue behind its own waiters.
   *
   * Version: since 8.0.18. Earlier servers ask for the whole next-key lock.
   */
  private extendHeld(request: RecordRequest, manner: Manner): boolean {
    const { owner, slot, mode } = request;
    if (slot.locks.length === 0) return false;
    if (holds(owner, slot, mode)) {
      if (manner !== 'check' && !isRepeat(request)) this.table.report(request, 'held');
      return true;
    }
    const onRecord: RecordMode = { ...mode, coverage: 'record' };
    if (mode.coverage !== 'next-key' || !holds(owner, slot, onRecord)) return false;
    this.table.report({ ...request, mode: onRecord }, 'held');
    const onGap: RecordRequest = { ...request, mode: { ...mode, coverage: 'gap' } };
    if (holds(owner, slot, onGap.mode)) this.table.report(onGap, 'held');
    else this.table.addRecordLock(onGap);
    return true;
  }

  private inherit({ owner, mode, cause }: RecordLock, heir: Slot): void {
    this.table.addRecordLock({
      kind: 'record',
      owner,
      slot: heir,
      mode: modeOn(heir, { strength: mode.strength, coverage: 'gap' }),
      cause: { ...cause, rule: 'inherited' },
    });
  }
}

export function waitsOf({ lock, state }: PendingWait): LockWait[] {
  return state === 'waiting' ? blockersOf(lock).map((blocker) => lockWait(lock, blocker)) : [];
}

/** The supremum has no record to leave out, so InnoDB keeps a gap lock on it as a next-key lock. */
function modeOn(slot: Slot, mode: RecordMode): RecordMode {
  return slot.kind === 'supremum' && mode.coverage === 'gap' ? { ...mode, coverage: 'next-key' } : mode;
}

/** Below REPEATABLE READ a gap is locked only to keep a constraint's check true until its statement ends. */
function outlivesRecord({ owner, mode }: RecordLock): boolean {
  if (mode.coverage === 'insert-intention') return false;
  return locksGaps(owner.transaction.isolation) || owner.checksConstraint;
}

/** A join asks for the same lock once for each outer row, which is no news to the observer. */
function isRepeat({ owner, slot, mode, cause }: RecordRequest): boolean {
  return slot.locks.some(
    (lock) =>
      lock.owner === owner &&
      lock.cause.statement === cause.statement &&
      lock.mode.strength === mode.strength &&
      lock.mode.coverage === mode.coverage,
  );
}
