import type { Answer } from './answer';
import type { Performance } from './performance';

/** The statements of one transaction, from the one that opened it up to, but without, the one that ended it. */
export function transactionsOf({ answers }: Performance): Answer[][] {
  const transactions = new Map<number, Answer[]>();
  for (const answer of answers) {
    const { transaction } = answer.turn;
    if (transaction === undefined) continue;
    const statements = transactions.get(transaction);
    if (statements) statements.push(answer);
    else transactions.set(transaction, [answer]);
  }
  return [...transactions.values()];
}

export function takesRowLocks(answer: Answer): boolean {
  const outlook = answer.outlook();
  if (outlook?.kind === 'no-schema') return outlook.uses.some(({ strength }) => strength);
  return outlook?.kind === 'cases' && outlook.ordinaryLocks.some(({ index }) => index);
}
