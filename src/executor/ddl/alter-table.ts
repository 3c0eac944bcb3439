import type { ObjectName } from '../../catalog';
import type { Task } from '../../innodb';
import type { AlterTable } from '../../sql';
import type { Execution } from '../execution';
import { partitionsOf } from '../locks/lock-tables';
import { objectNamed, type TableObject } from '../locks/table-uses';
import type { Scope } from '../scope';
import { chooseMethod, type Method } from './algorithm';
import { carriedRows, rowConverter } from './carry-rows';
import { lockExclusively, lockNames, lockRelatives } from './definition-locks';
import { applyDefinition, refill, rehearse, type AlteredTable } from './storage';

/**
 * Every ALTER ends with an exclusive lock, to swap the definition, and so waits for each open transaction that
 * has used the table. What it holds while it works depends on its algorithm.
 */
export function* alterTable(statement: AlterTable, scope: Scope): Task<void> {
  const { execution } = scope;
  const { connection, instance } = execution;
  const object = objectNamed(statement.table, instance.catalog);
  const isTemporary = instance.catalog.table(statement.table)?.temporary ?? false;
  if (!isTemporary) {
    connection.lockedTables?.admitDefinition(object);
    yield* execution.lock(object, 'SHARED_UPGRADABLE', 'statement');
  }
  const table = instance.catalog.table(statement.table);
  // The table may well exist where the script will run, and then this is what the statement waits for.
  if (!table && execution.mode === 'follow') yield* lockExclusively([object], execution);
  const planned = rehearse(statement, scope).find(
    (change): change is AlteredTable => change.kind === 'altered' && change.before === table,
  );
  const change =
    planned ?? (table && { kind: 'altered', before: table, after: table, sources: table.columns });
  if (!change) return;
  const method = chooseMethod(statement, change, {
    foreignKeyChecks: connection.variables.flag('foreign_key_checks'),
    isEmpty: execution.mode !== 'follow' && instance.engine.rows(change.before).length === 0,
  });
  execution.alteration = { algorithm: method.algorithm, allows: method.allows };
  if (!isTemporary) yield* lockPhases(object, method, change, statement, scope);
  const reloads = method.rebuilds || statement.actions.some(({ kind }) => kind.includes('partition'));
  const rows = reloads || method.algorithm === 'inplace' ? carriedRows(change, statement, scope) : [];
  const carry = (made: AlteredTable): void => {
    if (made.before !== table) instance.engine.redefine(made.before, made.after);
    else if (reloads) refill(made.before, made.after, rows, execution);
    else redefine(made, scope);
  };
  if (planned) applyDefinition(statement, scope, { carry });
  else carry(change);
  restartCounter(statement, change, execution);
}

function* lockPhases(
  object: TableObject,
  { algorithm, allows }: Method,
  change: AlteredTable,
  statement: AlterTable,
  scope: Scope,
): Task<void> {
  const { execution } = scope;
  const { before, after } = change;
  const isRenamed = before.name !== after.name || before.database !== after.database;
  if (isRenamed) yield* lockNames([after], 'EXCLUSIVE', execution);
  if (algorithm === 'copy')
    yield* execution.lock(object, allows === 'nothing' ? 'EXCLUSIVE' : 'SHARED_NO_WRITE', 'statement');
  yield* lockRelatives([before], 'SHARED_UPGRADABLE', execution);
  yield* lockNames(newParents(change), 'SHARED_UPGRADABLE', execution);
  if (algorithm === 'copy' && execution.connection.variables.flag('foreign_key_checks'))
    yield* lockNames(newParents(change), 'SHARED_READ_ONLY', execution);
  if (algorithm === 'inplace') yield* prepareInPlace(object, allows, execution);
  if (algorithm === 'copy') yield* copy(change, statement, scope);
  yield* lockExclusively([object], execution);
  const children = execution.instance.catalog.referencesTo(before).map(({ child }) => child);
  const dropsParents =
    isRenamed || before.foreignKeys.some(({ name }) => !after.foreignKeys.some((key) => key.name === name));
  const oldParents = dropsParents ? before.foreignKeys.map(({ parent }) => parent) : [];
  yield* lockNames([...children, ...oldParents, ...newParents(change)], 'EXCLUSIVE', execution);
}

/** InnoDB needs the table to itself for a moment at the start as well. Those who queued meanwhile then run. */
function* prepareInPlace(object: TableObject, allows: Method['allows'], execution: Execution): Task<void> {
  const exclusive = yield* execution.lock(object, 'EXCLUSIVE', 'statement');
  if (allows === 'nothing') return;
  if (allows === 'reads') yield* execution.lock(object, 'SHARED_NO_WRITE', 'statement');
  execution.instance.metadata.release(exclusive);
}

/** The rows are read with shared locks. One that does not fit fails the statement before its last wait. */
function* copy(change: AlteredTable, statement: AlterTable, scope: Scope): Task<void> {
  const { execution } = scope;
  const { before: table } = change;
  const search = {
    table,
    index: table.clustered,
    range: { kind: 'between' },
    locking: { strength: 'S', onConflict: 'wait' },
  } as const;
  for (const partition of execution.mode === 'execute' ? partitionsOf(table) : []) {
    const cursor = execution.connection.transactions.join(execution).search({ ...search, partition });
    while (yield* cursor.next()) yield* execution.effort.countRows();
  }
  carriedRows(change, statement, scope);
}

function newParents({ before, after }: AlteredTable): ObjectName[] {
  return after.foreignKeys
    .filter(({ name }) => !before.foreignKeys.some((key) => key.name === name))
    .map(({ parent }) => parent);
}

/** The rows keep their versions, but a new index is of no use to a snapshot from before. */
function redefine(change: AlteredTable, scope: Scope): void {
  const { before, after } = change;
  const { engine, rowStatistics } = scope.execution.instance;
  engine.redefine(before, after, rowConverter(change, scope));
  const isRenaming = before.indexes.length === after.indexes.length;
  const built = isRenaming
    ? []
    : after.indexes.filter(({ name }) => !before.indexes.some((index) => index.name === name));
  engine.markBuilt(after, built);
  if (built.length > 0) rowStatistics.analyze([after]);
}

/** `AUTO_INCREMENT = n` can lower the counter, but not below the rows that there are. */
function restartCounter({ actions }: AlterTable, { after }: AlteredTable, { instance }: Execution): void {
  if (!actions.some((action) => action.kind === 'set-options' && action.options.autoIncrement !== undefined))
    return;
  const table = instance.catalog.table(after) ?? after;
  instance.autoIncrement.reset(table, table.autoIncrementStart);
  for (const row of instance.engine.rows(table)) instance.autoIncrement.passOver(table, row);
}
