import { say } from '../wording/prose';
import { deadlocksBy, lineOf, searchOf } from './deadlocking';
import type { Rule } from './rule';

export const lockOrder: Rule = {
  name: 'lock-order',
  severity: 'warning',
  summary: 'Transactions take the same rows or tables in opposite orders.',
  description: `Each holds what the other needs next. One transaction is enough when two calls can name the same two rows the
other way round, as in a transfer. The rule compares the transactions of one file; \`locklens deadlocks\` compares
those of a whole project. A function that sorts something is taken to sort its keys. Where the order is kept in
another way, silence the rule.`,
  example: `CREATE TABLE wallet (id INT PRIMARY KEY, balance INT NOT NULL);
BEGIN;
UPDATE wallet SET balance = balance - 1 WHERE id = :payer;
UPDATE wallet SET balance = balance + 1 WHERE id = :payee;
COMMIT;`,

  prepare: searchOf,
  *check(document) {
    for (const { own, other, isCopy, subject, observation } of deadlocksBy('lock-order', document)) {
      yield {
        ...observation,
        message: isCopy
          ? say`Two copies of this transaction can deadlock: each can hold, from line ${lineOf(own.holds)}, the row of ${subject} that the other needs here.`
          : say`Can deadlock with line ${lineOf(other.waits)}, which needs what line ${lineOf(own.holds)} has locked, while this waits for its lock on ${subject}.`,
        help: isCopy
          ? say`Sort the keys first, or lock both rows in one statement.`
          : say`Take the locks in the same order in both transactions.`,
      };
    }
  },
};
