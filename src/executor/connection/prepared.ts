import type { Task } from '../../innodb';
import { parseStatement, ServerError, walk, type Execute, type Prepare, type Statement } from '../../sql';
import { printCell } from '../../values';
import { isDataStatement, resolveData } from '../data-statement';
import { evaluate } from '../evaluation';
import { inspectTables } from '../locks/open-tables';
import { tablesUsedBy } from '../locks/table-uses';
import { unplaced, type Scope } from '../scope';
import type { Connection, PreparedStatement } from './connection';

const UNPREPARABLE = new Set<Statement['kind']>([
  'prepare',
  'execute',
  'deallocate',
  'begin',
  'use',
  'lock-tables',
  'unlock-tables',
  'create-trigger',
  'create-routine',
]);

/** Preparing only looks at the tables' definitions, so it keeps no lock. */
export function* prepare({ name, source }: Prepare, scope: Scope): Task<void> {
  const { execution } = scope;
  const { connection } = execution;
  connection.prepared.delete(name.toLowerCase());
  const { value, type } = yield* evaluate(source, scope);
  const sql = printCell(value, type) ?? 'NULL';
  const statement = withoutSpan(() => parseStatement(sql));
  if (UNPREPARABLE.has(statement.kind))
    throw new ServerError(1295, 'This command is not supported in the prepared statement protocol yet');
  if (isDataStatement(statement) && execution.mode !== 'follow') {
    yield* inspectTables(tablesUsedBy(statement, connection), execution);
    withoutSpan(() => resolveData(statement, connection, { sql }));
  }
  connection.prepared.set(name.toLowerCase(), { statement, sql, placeholders: countPlaceholders(statement) });
}

/** The prepared statement, and the scope in which its placeholders have their values. */
export function* bindPrepared({ name, using }: Execute, scope: Scope): Task<[Statement, Scope]> {
  const { execution } = scope;
  const { statement, sql, placeholders } = preparedNamed(name, execution.connection);
  if (using.length !== placeholders) throw new ServerError(1210, 'Incorrect arguments to EXECUTE');
  const values = [];
  if (execution.mode !== 'follow')
    for (const variable of using) values.push(yield* evaluate(variable, scope));
  return [statement, { execution, sql, placeholders: values }];
}

export function deallocate(name: string, connection: Connection): void {
  preparedNamed(name, connection);
  connection.prepared.delete(name.toLowerCase());
}

function preparedNamed(name: string, connection: Connection): PreparedStatement {
  const prepared = connection.prepared.get(name.toLowerCase());
  if (!prepared) throw new ServerError(1243, `Unknown prepared statement handler (${name})`);
  return prepared;
}

function countPlaceholders(statement: Statement): number {
  let count = 0;
  walk(statement, (node) => {
    if (node.kind === 'placeholder') count++;
  });
  return count;
}

function withoutSpan<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw unplaced(error);
  }
}
