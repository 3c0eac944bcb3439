import type { Table } from '../../catalog';
import type { Task } from '../../innodb';
import type { ResolvedSelect, ResolvedStatement } from '../../resolver';
import { ServerError, type Statement } from '../../sql';
import type { Connection } from '../connection/connection';
import type { Scope } from '../scope';
import { deleteRows, updateRows } from './change';
import { insertRows } from './insert';

/** Returns the number of affected rows. */
export function* runWrite(
  resolved: Exclude<ResolvedStatement, ResolvedSelect>,
  statement: Statement,
  scope: Scope,
): Task<number> {
  const ignore = 'ignore' in statement && statement.ignore;
  const targets = resolved.kind === 'insert' ? [resolved.target] : resolved.targets;
  for (const { table } of targets) {
    refuseStatementLogging(table, scope.execution.connection);
    refuseTableInUse(table, scope);
  }
  switch (resolved.kind) {
    case 'insert':
      return yield* insertRows(
        resolved,
        { ignore, replace: statement.kind === 'insert' && statement.replace },
        scope,
      );
    case 'update':
      return yield* updateRows(resolved, ignore, scope);
    case 'delete':
      return yield* deleteRows(resolved, ignore, scope);
  }
}

/** Without gap locks a replica that replays the statement could reach other rows. */
function refuseStatementLogging(table: Table, { variables, transactions }: Connection): void {
  if (variables.binlogFormat !== 'STATEMENT' || !variables.flag('sql_log_bin') || table.engine !== 'InnoDB')
    return;
  const { isolation } = transactions.characteristics;
  if (isolation === 'REPEATABLE READ' || isolation === 'SERIALIZABLE') return;
  throw new ServerError(
    1665,
    `Cannot write to the binary log: binlog_format is STATEMENT, and the level is ${isolation}`,
  );
}

/** A trigger or function may not change a table under the statement that set it off. */
function refuseTableInUse(table: Table, { program, execution }: Scope): void {
  if (!program?.insideStatement) return;
  let inUse = execution.resolved?.sources.some((source) => source.table === table) ?? false;
  for (let outer: Scope['program'] = program; outer; outer = outer.caller)
    inUse ||= outer.trigger?.table === table;
  if (inUse)
    throw new ServerError(
      1442,
      `Can't update table '${table.name}' in stored function/trigger because it is already used by the statement which invoked it`,
    );
}
