import type { OrderedIndex } from '../storage/ordered-index';
import type { Slot } from '../storage/record';
import type { TableStore } from '../storage/table-store';
import type { Cause, RecordMode, TableMode, Transaction, Wait } from '../types';

export interface TableLock {
  readonly kind: 'table';
  readonly owner: LockOwner;
  readonly store: TableStore;
  readonly mode: TableMode;
  readonly cause: Cause;
  waiting: boolean;
}

export interface RecordLock {
  readonly kind: 'record';
  readonly owner: LockOwner;
  readonly slot: Slot;
  readonly mode: RecordMode;
  readonly cause: Cause;
  readonly group: LockGroup;
  waiting: boolean;
}

export type Lock = TableLock | RecordLock;

/**
 * InnoDB's lock structure: a transaction's locks of one mode on one page. Groups decide the order of a
 * record's queue, and count toward a transaction's weight even after they have been emptied.
 */
export interface LockGroup {
  readonly kind: 'group';
  readonly mode: RecordMode;
  readonly locks: Set<RecordLock>;
  /** When it was made or, if it had to wait, granted. */
  grantedAt: number;
}

export interface PendingWait {
  readonly lock: Lock;
  readonly startedAt: number;
  /** The one lock that InnoDB notes as the reason, however many are in the way. */
  blocker: Lock;
  state: Wait['state'];
}

/** A transaction, as the lock manager knows it. */
export class LockOwner {
  /** Oldest first. */
  readonly structures = new Set<TableLock | LockGroup>();
  /** The granted groups on each index, newest first. */
  readonly groups = new Map<OrderedIndex, LockGroup[]>();
  wait: PendingWait | undefined = undefined;
  /** Whether the current statement has locked records to check a unique or foreign key. */
  checksConstraint = false;

  constructor(
    readonly transaction: Transaction,
    private readonly changedRows: () => number,
  ) {}

  /** What a rollback would cost. */
  get weight(): number {
    return this.changedRows() + this.structures.size;
  }

  locks(): Lock[] {
    return [...this.structures].flatMap<Lock>((each) => (each.kind === 'table' ? [each] : [...each.locks]));
  }
}
