import type { Task } from '../../innodb';
import { Declined, type Begin, type EndTransaction } from '../../sql';
import type { Execution } from '../execution';
import { releaseLockedTables } from '../locks/lock-tables';

/** BEGIN commits what is open and ends LOCK TABLES, but leaves the global read lock alone. */
export function* begin(
  { readOnly, consistentSnapshot }: Pick<Begin, 'readOnly' | 'consistentSnapshot'>,
  execution: Execution,
): Task<void> {
  const { transactions } = execution.connection;
  releaseLockedTables(execution.connection);
  execution.implicitCommit = transactions.openedBy !== undefined;
  yield* transactions.commit(execution);
  transactions.openedBy = execution.id;
  if (readOnly !== undefined) transactions.characteristics = { ...transactions.characteristics, readOnly };
  if (!consistentSnapshot) return;
  const transaction = transactions.join(execution);
  // No other level keeps a snapshot, so there the clause is ignored.
  if (transaction.isolation === 'REPEATABLE READ') transaction.openReadView();
}

/** A chained transaction inherits the level and the access mode. */
export function* endTransaction(statement: EndTransaction, execution: Execution): Task<void> {
  const { transactions, variables } = execution.connection;
  const completion = variables.text('completion_type');
  if (statement.kind === 'commit') yield* transactions.commit(execution);
  else transactions.end('rollback');
  if (statement.release || completion === 'RELEASE')
    throw new Declined('Closing the connection with RELEASE is not modelled');
  if (statement.chain || completion === 'CHAIN') yield* begin({ consistentSnapshot: false }, execution);
  else transactions.forgetOneShot();
}
