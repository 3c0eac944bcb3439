/** SELECT, INSERT, UPDATE and DELETE: opens their tables, resolves them, and runs them. */
import type { Row, Task } from '../innodb';
import { resolveStatement, type ResolvedSelect, type ResolvedStatement } from '../resolver';
import {
  ServerError,
  type Delete,
  type Explain,
  type Insert,
  type Into,
  type Query,
  type Statement,
  type Update,
} from '../sql';
import { findAnomalies } from './anomalies';
import type { Connection } from './connection/connection';
import { refuseStatementLogging } from './connection/binary-log';
import { readerFor } from './evaluation';
import { openTables } from './locks/open-tables';
import { tablesUsedBy } from './locks/table-uses';
import { assignVariable, namesFor, type Scope, type Surroundings } from './scope';
import type { ResultSet } from './step';
import { runWrite } from './write';

export type DataStatement = Query | Insert | Update | Delete;

const DATA_KINDS = new Set<Statement['kind']>([
  'select',
  'set-operation',
  'values',
  'insert',
  'update',
  'delete',
]);

export function isDataStatement(statement: Statement): statement is DataStatement {
  return DATA_KINDS.has(statement.kind);
}

export function resolveData(
  statement: DataStatement,
  connection: Connection,
  surroundings: Surroundings,
): ResolvedStatement {
  return resolveStatement(statement, namesFor(connection, surroundings));
}

export function* runData(statement: DataStatement, scope: Scope): Task<ResultSet | undefined> {
  const { execution } = scope;
  const { connection } = execution;
  const resolved = yield* open(statement, scope);
  if (!resolved) return undefined;
  if (resolved.kind !== 'select') {
    connection.rowCount = yield* runWrite(resolved, statement, scope);
    return undefined;
  }
  const into = 'into' in statement ? statement.into : undefined;
  const resultSet = yield* select(resolved, into, scope);
  if (!scope.program) execution.anomalies = findAnomalies(resolved, statement, scope);
  connection.rowCount = into ? resultSet.rows.length : -1;
  return into ? undefined : resultSet;
}

/** EXPLAIN takes the metadata locks of its statement. With ANALYZE it runs a query as well. */
export function* runExplain({ analyze, statement }: Explain, scope: Scope): Task<void> {
  const resolved = yield* open(statement, scope);
  if (analyze && resolved?.kind === 'select') yield* select(resolved, undefined, scope);
}

/** Names are looked up only once the metadata locks are held, as DDL may run during the wait. */
function* open(statement: DataStatement, scope: Scope): Task<ResolvedStatement | undefined> {
  const { execution, program, sql } = scope;
  const { connection, command } = execution;
  const isOwnText = !program && !scope.placeholders;
  if (!program?.insideStatement) {
    const uses = yield* openTables(() => tablesUsedBy(statement, connection), execution);
    for (const { found, forWriting } of uses)
      if (forWriting && found?.kind === 'table') refuseStatementLogging(found, connection);
    if (execution.mode === 'follow' && uses.length > 0) connection.transactions.join(execution);
  }
  if (execution.mode === 'follow') return undefined;
  const known = isOwnText ? command.resolved : resolvedEarlier(statement, scope);
  const resolved = known ?? resolveData(statement, connection, scope);
  if (!program?.insideStatement) execution.outermost = resolved;
  if (isOwnText) execution.resolved = resolved;
  else
    execution.inner.set(statement, {
      program: program && { kind: program.kind, name: program.name },
      sql,
      resolved,
      schemaVersion: execution.instance.catalog.version,
    });
  for (const { table } of resolved.sources)
    execution.instance.rowStatistics.noteOpened(table, connection.name);
  if (resolved.sources.some(({ table }) => table.engine === 'InnoDB'))
    connection.transactions.join(execution);
  return resolved;
}

/** Between two rounds of a procedure's loop, DDL may run and a user variable may change its type. */
function resolvedEarlier(
  statement: DataStatement,
  { execution, program, sql, placeholders }: Scope,
): ResolvedStatement | undefined {
  const earlier = execution.inner.get(statement);
  const holds =
    program?.insideStatement ||
    (!placeholders && !sql.includes('@') && earlier?.schemaVersion === execution.instance.catalog.version);
  return holds ? earlier?.resolved : undefined;
}

function* select({ query }: ResolvedSelect, into: Into | undefined, scope: Scope): Task<ResultSet> {
  const { columns } = query;
  const targets = into?.targets ?? [];
  if (targets.length > 0 && targets.length !== columns.length)
    throw new ServerError(1222, 'The used SELECT statements have a different number of columns', into?.span);
  const { connection, instance } = scope.execution;
  const rows: Row[] = [];
  connection.foundRows = yield* readerFor(scope).stream(query, (row): undefined => {
    if (targets.length > 0 && rows.length > 0 && !instance.world)
      throw new ServerError(1172, 'Result consisted of more than one row');
    rows.push(row);
    for (const [position, { type }] of columns.entries()) {
      const target = targets[position];
      if (target) assignVariable(target, { value: row[position] ?? null, type }, scope);
    }
  });
  return { columns, rows };
}
