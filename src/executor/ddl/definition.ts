/** DDL: commits, takes its metadata locks, changes the catalog, and carries the rows along. */
import type { Task } from '../../innodb';
import {
  ServerError,
  type DdlStatement,
  type DropObject,
  type DropTable,
  type RenameTable,
  type TruncateTable,
} from '../../sql';
import type { Execution } from '../execution';
import { refuseIfReadOnly } from '../locks/open-tables';
import { objectNamed, tableObject } from '../locks/table-uses';
import type { Scope } from '../scope';
import { alterTable } from './alter-table';
import { createTable } from './create-table';
import {
  announceDefinition,
  lockExclusively,
  lockRelatives,
  refuseUnderLockTables,
} from './definition-locks';
import { applyDefinition, refill, rehearse } from './storage';

export function* runDefinition(statement: DdlStatement, scope: Scope): Task<void> {
  const { execution } = scope;
  const { transactions } = execution.connection;
  // Creating and dropping a temporary table are the only DDL that leaves the transaction open.
  const isTemporary = 'temporary' in statement && statement.temporary;
  if (!isTemporary) yield* transactions.commitImplicitly(execution);
  refuseIfReadOnly(execution);
  if (isTemporary) return yield* define(statement, scope);
  yield* announceDefinition(execution);
  try {
    yield* define(statement, scope);
    transactions.end('commit');
  } catch (error) {
    transactions.end('rollback');
    throw error;
  }
}

function* define(statement: DdlStatement, scope: Scope): Task<void> {
  switch (statement.kind) {
    case 'create-table':
      return yield* createTable(statement, scope);
    case 'alter-table':
      return yield* alterTable(statement, scope);
    case 'truncate-table':
      return yield* truncateTable(statement, scope.execution);
    default:
      yield* lockFor(statement, scope);
      applyDefinition(statement, scope);
  }
}

function* lockFor(statement: DdlStatement, scope: Scope): Task<void> {
  const { execution } = scope;
  const { catalog } = execution.instance;
  switch (statement.kind) {
    case 'drop-table':
      return yield* lockForDrop(statement, execution);
    case 'rename-table':
      return yield* lockForRename(statement, execution);
    case 'create-trigger':
      return yield* lockForTrigger(objectNamed(statement.table, catalog), execution);
    case 'create-view':
      refuseUnderLockTables(execution);
      return yield* lockExclusively([statement.view], execution);
    case 'drop-object':
      return yield* lockForDropObject(statement, scope);
    case 'drop-database':
      refuseUnderLockTables(execution);
      return yield* lockExclusively(
        catalog.tables().filter(({ database }) => database === statement.name),
        execution,
      );
    default:
      return refuseUnderLockTables(execution);
  }
}

function* lockForDrop({ tables, temporary }: DropTable, execution: Execution): Task<void> {
  if (temporary) return;
  yield* lockExclusively(tables, execution);
  yield* lockRelatives(tables, 'EXCLUSIVE', execution);
}

/** All the names are locked together, old and new, which is what makes a swap atomic. */
function* lockForRename({ renames }: RenameTable, execution: Execution): Task<void> {
  const { catalog } = execution.instance;
  const targets = renames.map(({ to }) => to);
  const sources = renames.map(({ from }) => from);
  const existing = sources.filter((name) => catalog.find(name));
  yield* lockExclusively(existing, execution, [...sources, ...targets]);
  yield* lockRelatives(existing, 'EXCLUSIVE', execution);
}

function* lockForDropObject(statement: DropObject, scope: Scope): Task<void> {
  if (statement.object === 'view') return yield* lockExclusively(statement.names, scope.execution);
  if (statement.object !== 'trigger') return refuseUnderLockTables(scope.execution);
  for (const change of rehearse(statement, scope))
    if (change.kind === 'altered') yield* lockForTrigger(tableObject(change.before), scope.execution);
}

function* lockForTrigger(table: ReturnType<typeof tableObject>, execution: Execution): Task<void> {
  execution.connection.lockedTables?.admitDefinition(table);
  yield* execution.lock(table, 'SHARED_NO_WRITE', 'statement');
  yield* lockExclusively([table], execution);
}

/** TRUNCATE makes the table anew, so it neither cascades nor fires triggers. */
function* truncateTable({ table: name }: TruncateTable, execution: Execution): Task<void> {
  const { catalog, autoIncrement } = execution.instance;
  yield* lockExclusively([name], execution);
  const table = catalog.table(name);
  if (!table) throw new ServerError(1146, `Table '${name.name}' doesn't exist`, name.span);
  const reference = catalog.referencesTo(table).find(({ child }) => child !== table);
  if (reference && execution.connection.variables.flag('foreign_key_checks'))
    throw new ServerError(
      1701,
      `Cannot truncate a table referenced in a foreign key constraint (${reference.foreignKey.name})`,
    );
  refill(table, table, [], execution);
  autoIncrement.reset(table, 1n);
}
