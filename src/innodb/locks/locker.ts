import { ServerError } from '../../values';
import type { IndexRecord, Slot } from '../storage/record';
import type { TableStore } from '../storage/table-store';
import type { Cause, RecordMode, TableMode, Task, Wait } from '../types';
import type { LockOwner } from './lock';
import { waitsOf, type LockManager, type Manner, type Reply } from './lock-manager';

/** After `waited` or `paused` other transactions have run, so the caller must look at the index again. */
export type Acquisition = Exclude<Reply, 'queued'> | 'waited' | 'paused';

export function mustRetry(acquisition: Acquisition): boolean {
  return acquisition === 'waited' || acquisition === 'paused';
}

const PAUSE: Wait = { kind: 'pause', state: 'granted', blockers: () => [], cancel: () => undefined };

/** One transaction's way to the lock manager. It turns a queued request into a task that yields. */
export class Locker {
  requestCount = 0;
  pauseBefore: number | undefined = undefined;
  private readonly autoIncrementStores = new Set<TableStore>();

  constructor(
    private readonly manager: LockManager,
    private readonly owner: LockOwner,
  ) {}

  get holdsLocks(): boolean {
    return this.owner.structures.size > 0;
  }

  *lockTable(store: TableStore, mode: TableMode, cause: Cause): Task<void> {
    if (!store.lockable) return;
    if (mode === 'AUTO_INC') this.autoIncrementStores.add(store);
    this.manager.requestTable(this.owner, store, mode, cause);
    if (this.owner.wait) yield* this.wait();
  }

  *lockRecord(slot: Slot, mode: RecordMode, cause: Cause, manner: Manner = 'wait'): Task<Acquisition> {
    if (!slot.index.store.lockable) return 'satisfied';
    if (this.requestCount + 1 === this.pauseBefore) {
      this.pauseBefore = undefined;
      yield PAUSE;
      return 'paused';
    }
    this.requestCount++;
    const reply = this.manager.requestRecord(this.owner, slot, mode, cause, manner);
    if (reply !== 'queued') return reply;
    yield* this.wait();
    return 'waited';
  }

  /** Locks a record on which a unique or foreign key's check depends. */
  lockForConstraint(slot: Slot, mode: RecordMode, cause: Cause): Task<Acquisition> {
    this.owner.checksConstraint = true;
    return this.lockRecord(slot, mode, cause);
  }

  unlockRecord(record: IndexRecord, mode: RecordMode): void {
    this.manager.releaseRecord(this.owner, record, mode);
  }

  noteWrite(record: IndexRecord, cause: Cause): void {
    if (!record.index.store.lockable) return;
    this.manager.noteWrite(this.owner, record, cause);
    if (!record.version.older) this.manager.recordAdded(record);
  }

  endStatement(): void {
    for (const store of this.autoIncrementStores) this.manager.releaseAutoIncrement(this.owner, store);
    this.autoIncrementStores.clear();
    this.owner.checksConstraint = false;
    this.pauseBefore = undefined;
  }

  cancelWait(): void {
    if (this.owner.wait) this.manager.cancel(this.owner.wait);
  }

  releaseAll(): void {
    this.manager.releaseAll(this.owner);
  }

  private *wait(): Task<void> {
    const pending = this.owner.wait;
    if (!pending) return;
    const wait: Wait = {
      kind: 'lock',
      get state() {
        return pending.state;
      },
      blockers: () => waitsOf(pending),
      cancel: () => this.manager.cancel(pending),
    };
    try {
      while (pending.state === 'waiting') yield wait;
    } finally {
      wait.cancel();
    }
    if (pending.state === 'cancelled')
      throw new ServerError(1205, 'Lock wait timeout exceeded; try restarting transaction');
    if (pending.state === 'victim')
      throw new ServerError(1213, 'Deadlock found when trying to get lock; try restarting transaction');
  }
}
