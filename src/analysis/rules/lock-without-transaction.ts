import { code, say } from '../wording/prose';
import type { Rule } from './rule';

export const lockWithoutTransaction: Rule = {
  name: 'lock-without-transaction',
  severity: 'information',
  summary: 'A locking read under autocommit protects nothing.',
  description: `Locks end with their transaction, and under autocommit that is the statement itself. The rule fires only where
the text shows that no transaction is open: in a scenario, in a script that opens transactions elsewhere, and in
code that runs the statement on a connection pool.`,
  example: `CREATE TABLE wallet (id INT PRIMARY KEY, balance INT);
SELECT balance FROM wallet WHERE id = 1 FOR UPDATE;
BEGIN;
UPDATE wallet SET balance = 90 WHERE id = 1;
COMMIT;`,

  *check({ answers }) {
    for (const answer of answers) {
      const { statement } = answer;
      const [clause] = statement?.kind === 'select' ? statement.locking : [];
      if (!clause || answer.enclosure !== 'autocommit') continue;
      yield {
        answer,
        span: answer.unit.locate(clause.span),
        message: say`No transaction is open, so the locks are gone before the result arrives, and others can change the rows at once.`,
        help: say`Run it after ${code('BEGIN')}, on the connection that makes the change.`,
      };
    }
  },
};
