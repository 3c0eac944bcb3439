import { gapThenInsert } from './gap-then-insert';
import { hiddenSharedLock } from './hidden-shared-lock';
import { implicitCommit } from './implicit-commit';
import { lockOrder } from './lock-order';
import { lockWithoutTransaction } from './lock-without-transaction';
import { longTransaction } from './long-transaction';
import { namedLockNotReleased } from './named-lock-not-released';
import { openRangeLock } from './open-range-lock';
import type { Rule } from './rule';
import { sharedThenExclusive } from './shared-then-exclusive';
import { wholeTableLock } from './whole-table-lock';
import { wideLock } from './wide-lock';

export const RULES: readonly Rule[] = [
  wholeTableLock,
  wideLock,
  openRangeLock,
  hiddenSharedLock,
  gapThenInsert,
  sharedThenExclusive,
  lockOrder,
  lockWithoutTransaction,
  implicitCommit,
  longTransaction,
  namedLockNotReleased,
];

/** Severities for a caller that has no use for findings. The deadlock rules take most of an analysis's time. */
export const RULES_OFF = Object.fromEntries(RULES.map(({ name }) => [name, 'off' as const]));
