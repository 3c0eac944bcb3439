import type { LockWait } from './locks';
import type { Transaction } from './transaction';

/**
 * What a task yields. Resume it with `next()` once the state is no longer `waiting`: it goes on if the
 * lock was granted, and throws 1205 after `cancel()` or 1213 as a deadlock's victim.
 */
export interface Wait {
  /** A `pause` comes from `pauseBefore`, and is `granted` from the start. */
  readonly kind: 'lock' | 'pause';
  readonly state: 'waiting' | 'granted' | 'cancelled' | 'victim';
  /** The locks in the way just now. */
  blockers(): LockWait[];
  /** Gives up, as the lock wait timeout does. */
  cancel(): void;
}
export type Task<T> = Generator<Wait, T, void>;

export interface Deadlock {
  /** Each wait's blocker belongs to the transaction of the next wait. */
  readonly cycle: readonly LockWait[];
  readonly victim: Transaction;
  /** For each wait of the cycle, its transaction's changed rows plus lock structures; the lightest loses. */
  readonly weights: readonly number[];
}
