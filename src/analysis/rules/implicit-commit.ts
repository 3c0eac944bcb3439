import type { Answer } from '../answer';
import { insertsValues } from '../script/queries';
import { takesRowLocks, transactionsOf } from '../transactions';
import { code, say } from '../wording/prose';
import type { Rule } from './rule';

export const implicitCommit: Rule = {
  name: 'implicit-commit',
  severity: 'warning',
  summary: 'DDL or LOCK TABLES silently ends a transaction that holds locks.',
  description: `The server commits before almost all DDL and before \`LOCK TABLES\`. The locks are released, the changes can no
longer be rolled back, and what follows runs outside that transaction.`,
  example: `CREATE TABLE wallet (id INT PRIMARY KEY, balance INT);
CREATE TABLE scratch (id INT PRIMARY KEY);
BEGIN;
UPDATE wallet SET balance = 0 WHERE id = ?;
TRUNCATE TABLE scratch;
ROLLBACK;`,

  *check({ performances }) {
    for (const performance of performances) {
      const committing = performance.answers.filter(commitsSilently);
      const transactions = committing.length > 0 ? transactionsOf(performance) : [];
      const byOpener = new Map(
        transactions.map((statements) => [statements[0]?.turn.transaction, statements]),
      );
      for (const answer of committing) {
        const statements = byOpener.get(answer.turn.state.transaction) ?? [];
        const locker = isBulkLoad(statements) ? undefined : statements.find(takesRowLocks);
        if (!locker) continue;
        yield {
          answer,
          message: say`Commits the open transaction: the locks taken on line ${String(locker.unit.line)} are released, and a ${code('ROLLBACK')} no longer undoes its changes.`,
          help: say`Move this statement out of the transaction.`,
          related: [{ ...locker.place, message: say`The transaction takes locks here.` }],
        };
      }
    }
  },
};

const commitsSilently = ({ turn, category, statement }: Answer): boolean =>
  turn.step.implicitCommit && (category === 'definition' || statement?.kind === 'lock-tables');

/** A dump turns autocommit off only to load faster, and means no transaction by it. */
const isBulkLoad = (statements: readonly Answer[]): boolean =>
  statements.every(({ statement, unit }) => insertsValues(statement) && !unit.host);
