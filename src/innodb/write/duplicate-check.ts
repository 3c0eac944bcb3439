import { mustRetry } from '../locks/locker';
import type { OrderedIndex } from '../storage/ordered-index';
import type { IndexRecord, Slot } from '../storage/record';
import type { Coverage, Key, Strength, Task } from '../types';
import { causeOf, type Change } from './change';

/**
 * Looks for a live record with a unique key. It locks what it reads at every isolation level, so that the
 * answer stays true. Where no record has the key, not even a delete-marked one, it locks nothing.
 */
export function* checkDuplicate(
  change: Change,
  index: OrderedIndex,
  key: Key,
): Task<'free' | 'duplicate' | 'retry'> {
  const strength = change.options.duplicateLock ?? 'S';
  const cause = causeOf(change, 'duplicate-check');
  let slot: Slot | undefined = index.find(key);
  while (slot) {
    const match: IndexRecord | undefined = index.startsWith(slot, key) ? slot : undefined;
    const mode = { strength, coverage: coverageFor(index, match !== undefined, strength) };
    if (mustRetry(yield* change.context.locker.lockForConstraint(slot, mode, cause))) return 'retry';
    if (match && !match.deleteMarked) return 'duplicate';
    slot = index.definition.clustered ? undefined : match?.next;
  }
  return 'free';
}

/**
 * A clustered key has one record at most. In a secondary index a rival could enter the same unique key
 * under another primary key, so the gaps around the equal records are locked as well.
 */
function coverageFor(index: OrderedIndex, isEqual: boolean, strength: Strength): Coverage {
  if (index.definition.clustered) return 'record';
  return isEqual || strength === 'X' ? 'next-key' : 'gap';
}
