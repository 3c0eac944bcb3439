import type { Table } from '../../catalog';
import { ServerError } from '../../sql';
import type { Connection } from './connection';

/**
 * Without gap locks, a replica that replays a statement could reach other rows. So the server refuses to open
 * an InnoDB table for writing, which FOR UPDATE does too.
 */
export function refuseStatementLogging(table: Table, { variables, transactions }: Connection): void {
  if (variables.binlogFormat !== 'STATEMENT' || !variables.flag('sql_log_bin') || table.engine !== 'InnoDB')
    return;
  const { isolation } = transactions.characteristics;
  if (isolation === 'REPEATABLE READ' || isolation === 'SERIALIZABLE') return;
  throw new ServerError(
    1665,
    `Cannot write to the binary log: binlog_format is STATEMENT, and the level is ${isolation}`,
  );
}
