/** ANALYZE, CHECK, CHECKSUM, OPTIMIZE and REPAIR TABLE. A missing table is only a line in their report. */
import type { Table } from '../../catalog';
import type { Task } from '../../innodb';
import type { TableMaintenance } from '../../sql';
import type { Execution } from '../execution';
import { announceDefinition, lockExclusively, lockNames } from './definition-locks';
import { refill } from './storage';

export function* maintainTables({ operation, tables }: TableMaintenance, execution: Execution): Task<void> {
  const { connection, instance } = execution;
  if (operation !== 'checksum') yield* connection.transactions.commitImplicitly(execution);
  const rewrites = operation === 'optimize' || operation === 'repair';
  if (rewrites) yield* announceDefinition(execution);
  for (const name of tables) {
    yield* lockNames([name], rewrites ? 'SHARED_NO_READ_WRITE' : 'SHARED_READ', execution);
    const table = instance.catalog.table(name);
    if (table && operation === 'analyze') instance.rowStatistics.analyze([table]);
    if (table && operation === 'optimize') yield* rebuild(table, execution);
  }
}

/** InnoDB optimises a table by rebuilding it, as ALTER TABLE … FORCE does. */
function* rebuild(table: Table, execution: Execution): Task<void> {
  execution.alteration = { algorithm: 'inplace', allows: 'writes' };
  yield* lockExclusively([table], execution);
  refill(table, table, execution.instance.engine.rows(table), execution);
}
