import { plain } from '../wording/prose';
import type { DeadlockLog, LoggedLock } from './report';

/** The same, with every sentence as a string that has code in backticks. */
export function deadlockLogAsJson({ deadlocks, problem }: DeadlockLog): object {
  const lockAsJson = (lock: LoggedLock): object => ({ ...lock, description: plain(lock.description) });
  return {
    deadlocks: deadlocks.map(({ pattern, transactions, notes, ...deadlock }) => ({
      ...deadlock,
      pattern: { ...pattern, cause: plain(pattern.cause), remedies: pattern.remedies.map(plain) },
      transactions: transactions.map((transaction) => ({
        ...transaction,
        holds: transaction.holds.map(lockAsJson),
        waitsFor: transaction.waitsFor && lockAsJson(transaction.waitsFor),
        story: transaction.story.map(plain),
      })),
      notes: notes.map(plain),
    })),
    problem,
  };
}
