import { findColumn, type Table } from '../../catalog';
import type { Task } from '../../innodb';
import { bindTable, resolveCopiedQuery, type Query, type ResolvedSelect } from '../../resolver';
import type { CreateTable, Query as QuerySyntax } from '../../sql';
import { refuseStatementLogging } from '../connection/binary-log';
import { openTables } from '../locks/open-tables';
import { objectNamed, tablesUsedBy } from '../locks/table-uses';
import { namesFor, type Scope } from '../scope';
import { insertRows } from '../write/insert';
import { lockExclusively, lockNames } from './definition-locks';
import { applyDefinition } from './storage';

export function* createTable(statement: CreateTable, scope: Scope): Task<void> {
  const { execution } = scope;
  if (!statement.temporary && !(yield* claimName(statement, scope)))
    return void applyDefinition(statement, scope);
  if (statement.like) yield* lockNames([statement.like], 'SHARED_READ', execution);
  const source = statement.query && (yield* openSource(statement.query, scope));
  const [created] = applyDefinition(statement, scope, { selected: source?.query.columns });
  if (!source || created?.kind !== 'created' || execution.mode === 'follow') return;
  try {
    refuseStatementLogging(created.table, execution.connection);
    yield* fill(created.table, source.query, statement, scope);
  } catch (error) {
    const { table, temporary, span } = statement;
    execution.connection.transactions.endStatement(execution, false);
    applyDefinition({ kind: 'drop-table', tables: [table], temporary, ifExists: true, span }, scope);
    throw error;
  }
}

/** False if the name is taken, which the server finds out without waiting for the table's users. */
function* claimName({ table, elements }: CreateTable, { execution }: Scope): Task<boolean> {
  const { catalog, lenientDdl } = execution.instance;
  const object = objectNamed(table, catalog);
  execution.connection.lockedTables?.admitDefinition(object);
  yield* execution.lock(object, 'SHARED', 'statement');
  const existing = catalog.find(table);
  if (existing && !(existing.kind === 'table' && existing.temporary) && !lenientDdl) return false;
  yield* lockExclusively([table], execution);
  const parents = elements.flatMap((element) =>
    element.kind === 'foreign-key-definition' ? element.parent : [],
  );
  yield* lockNames(parents, 'EXCLUSIVE', execution);
  return true;
}

function* openSource(query: QuerySyntax, scope: Scope): Task<ResolvedSelect> {
  const { execution } = scope;
  yield* openTables(() => tablesUsedBy(query, execution.connection), execution);
  const resolved = resolveCopiedQuery(query, namesFor(execution.connection, scope));
  if (!scope.program && !scope.placeholders) execution.resolved = resolved;
  return resolved;
}

function fill(table: Table, query: Query, { onDuplicate }: CreateTable, scope: Scope): Task<number> {
  return insertRows(
    {
      kind: 'insert',
      target: bindTable(table).source,
      columns: query.columns.flatMap(({ name }) => findColumn(table, name) ?? []),
      rows: { kind: 'query', query, buffered: false },
      proposed: { kind: 'computed', alias: table.name },
      viewChecks: [],
      sources: [],
      views: [],
    },
    { ignore: onDuplicate === 'ignore', replace: onDuplicate === 'replace' },
    scope,
  );
}
