import type { LockWait, ReadIntent } from './query';

export interface RowLock {
  readonly mode: 'S' | 'X';
  readonly wait: LockWait;
}

export interface Reading {
  /** REPEATABLE READ and SERIALIZABLE. */
  readonly gapLocks: boolean;
  /** SERIALIZABLE outside autocommit. */
  readonly plainReadsLock: boolean;
}

/**
 * How a table's rows are locked as they are read; undefined for a consistent read. Whatever feeds a write
 * is share-locked so that replaying the statement from the binary log would see the same rows.
 */
export function rowLockOf(intent: ReadIntent, { gapLocks, plainReadsLock }: Reading): RowLock | undefined {
  const shared: RowLock = { mode: 'S', wait: 'wait' };
  switch (intent.kind) {
    case 'plain':
      return plainReadsLock ? shared : undefined;
    case 'clause':
      return intent;
    case 'target':
      return { mode: 'X', wait: 'wait' };
    case 'feeds-write':
      return intent.snapshotWithoutGapLocks && !gapLocks ? undefined : shared;
  }
}
