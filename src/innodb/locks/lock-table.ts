import type { OrderedIndex } from '../storage/ordered-index';
import type { Slot } from '../storage/record';
import type { TableStore } from '../storage/table-store';
import type { Cause, LockEvent, LockOutcome, RecordMode, TableMode, Wait } from '../types';
import { describe, type Describable } from './describe';
import type { Lock, LockGroup, LockOwner, PendingWait, RecordLock, TableLock } from './lock';
import { remainingBlocker } from './queues';
import { countDependents } from './wait-graph';

export interface RecordRequest {
  readonly kind: 'record';
  readonly owner: LockOwner;
  readonly slot: Slot;
  readonly mode: RecordMode;
  readonly cause: Cause;
}

/** The bookkeeping under the lock manager: it puts locks in their queues, takes them out, and wakes waiters. */
export class LockTable {
  readonly waits = new Set<PendingWait>();
  private clock = 0;

  constructor(private readonly observer: ((event: LockEvent) => void) | undefined) {}

  report(lock: Describable, outcome: LockOutcome): void {
    this.observer?.(Object.assign(describe(lock), { outcome }));
  }

  addTableLock(owner: LockOwner, store: TableStore, mode: TableMode, cause: Cause, blocker?: Lock): void {
    const lock: TableLock = { kind: 'table', owner, store, mode, cause, waiting: blocker !== undefined };
    store.locks = [...store.locks, lock];
    owner.structures.add(lock);
    this.admit(lock, blocker);
  }

  /** A granted lock joins a group of its mode if there is one; a waiting lock always starts its own. */
  addRecordLock({ owner, slot, mode, cause }: RecordRequest, blocker?: Lock): void {
    const similar = blocker ? undefined : similarGroup(owner, slot.index, mode);
    if (slot.locks.some((lock) => lock.group === similar)) return;
    const group = similar ?? { kind: 'group', mode, locks: new Set(), grantedAt: 0 };
    const lock: RecordLock = {
      kind: 'record',
      owner,
      slot,
      mode,
      cause,
      group,
      waiting: blocker !== undefined,
    };
    slot.locks = [...slot.locks, lock];
    group.locks.add(lock);
    owner.structures.add(group);
    if (!similar && !blocker) this.openGroup(lock);
    this.admit(lock, blocker);
  }

  /** Takes a lock out of its queue, and lets through those that waited for its owner there. */
  release(lock: Lock): void {
    this.remove(lock);
    if (this.waits.size === 0) return;
    for (const wait of this.nextInLine(lock)) {
      const blocker = remainingBlocker(wait.lock);
      if (blocker) wait.blocker = blocker;
      else this.grant(wait);
    }
  }

  /** Drops the locks of a record that is gone. Its waiters wake with nothing, and search again. */
  clear(slot: Slot): void {
    for (const lock of slot.locks) {
      this.remove(lock);
      if (lock.waiting && lock.owner.wait) this.wake(lock.owner.wait);
    }
  }

  abandon(wait: PendingWait, state: 'cancelled' | 'victim'): void {
    const { lock } = wait;
    this.endWait(wait, state);
    if (lock.kind === 'record') lock.owner.structures.delete(lock.group);
    this.release(lock);
  }

  private admit(lock: Lock, blocker: Lock | undefined): void {
    if (blocker) {
      lock.owner.wait = { lock, blocker, startedAt: ++this.clock, state: 'waiting' };
      this.waits.add(lock.owner.wait);
    }
    this.report(lock, blocker ? 'waiting' : 'granted');
  }

  private remove(lock: Lock): void {
    if (lock.kind === 'table') {
      lock.store.locks = lock.store.locks.filter((other) => other !== lock);
      lock.owner.structures.delete(lock);
    } else {
      lock.slot.locks = lock.slot.locks.filter((other) => other !== lock);
      lock.group.locks.delete(lock);
    }
  }

  /**
   * On a record, the waiter that holds up the most other transactions goes first, then the earliest.
   *
   * Version: since 8.0.20. Earlier servers did so only under heavy contention.
   */
  private nextInLine(released: Lock): PendingWait[] {
    const queue: readonly Lock[] = released.kind === 'table' ? released.store.locks : released.slot.locks;
    const waits = queue.flatMap((lock) => (lock.waiting && lock.owner.wait) || []);
    if (released.kind === 'table') return waits;
    return waits
      .filter((wait) => wait.blocker.owner === released.owner)
      .map((wait) => ({ wait, dependents: countDependents(wait.lock.owner, this.waits) }))
      .sort((a, b) => b.dependents - a.dependents)
      .map(({ wait }) => wait);
  }

  private grant(wait: PendingWait): void {
    this.wake(wait);
    this.report(wait.lock, 'granted');
  }

  private wake(wait: PendingWait): void {
    this.endWait(wait, 'granted');
    wait.lock.waiting = false;
    if (wait.lock.kind === 'record') this.openGroup(wait.lock);
  }

  private endWait(wait: PendingWait, state: Wait['state']): void {
    wait.state = state;
    wait.lock.owner.wait = undefined;
    this.waits.delete(wait);
  }

  /** Puts a group at the front of its page's queue, where further locks of its mode will join it. */
  private openGroup({ owner, slot, group }: RecordLock): void {
    group.grantedAt = ++this.clock;
    owner.groups.set(slot.index, [group, ...(owner.groups.get(slot.index) ?? [])]);
  }
}

function similarGroup(owner: LockOwner, index: OrderedIndex, mode: RecordMode): LockGroup | undefined {
  return owner.groups
    .get(index)
    ?.find((group) => group.mode.strength === mode.strength && group.mode.coverage === mode.coverage);
}
