/** Changes the catalog, and keeps the rows, counters and statistics in step with it. */
import type { DdlOptions, Table, TableChange } from '../../catalog';
import type { Row } from '../../innodb';
import type { DdlStatement } from '../../sql';
import type { Execution } from '../execution';
import { objectKey } from '../locks/metadata-modes';
import { tableObject } from '../locks/table-uses';
import type { Scope } from '../scope';

export type AlteredTable = Extract<TableChange, { kind: 'altered' }>;

interface Particulars {
  readonly selected?: DdlOptions['selected'];
  /** Moves the rows of an altered table, if they cannot stay as they are. */
  readonly carry?: (change: AlteredTable) => void;
}

/** What the statement would do, or the error that it would raise. */
export function rehearse(statement: DdlStatement, scope: Scope): TableChange[] {
  return scope.execution.instance.catalog.fork().apply(statement, optionsFor(scope));
}

export function applyDefinition(
  statement: DdlStatement,
  scope: Scope,
  { selected, carry }: Particulars = {},
): TableChange[] {
  const { execution } = scope;
  const { catalog, engine } = execution.instance;
  const changes = catalog.apply(statement, { selected, ...optionsFor(scope) });
  for (const change of changes) {
    if (change.kind === 'altered') (carry ?? (({ before, after }) => engine.redefine(before, after)))(change);
    else if (change.kind === 'dropped') engine.drop(change.table);
    else engine.markBuilt(change.table, change.table.indexes);
  }
  execution.definitions.push(...changes);
  moveTableLocks(changes, execution);
  return changes;
}

/** A table that is built anew has no older row versions, so a snapshot from before cannot read it. */
export function refill(before: Table, after: Table, rows: readonly Row[], { instance }: Execution): void {
  instance.engine.drop(before);
  for (const row of rows) {
    instance.engine.load(after, row);
    instance.autoIncrement.passOver(after, row);
  }
  instance.engine.markBuilt(after, after.indexes);
  instance.rowStatistics.analyze([after]);
}

/** Under LOCK TABLES the lock follows a table that is renamed, and ends with one that is dropped. */
function moveTableLocks(changes: readonly TableChange[], execution: Execution): void {
  const { connection, instance } = execution;
  for (const change of connection.lockedTables ? changes : []) {
    if (change.kind === 'created') continue;
    const [before, after] = change.kind === 'altered' ? [change.before, change.after] : [change.table];
    const [old, object] = [tableObject(before), after && tableObject(after)];
    if (before.temporary || (object && objectKey(object) === objectKey(old))) continue;
    connection.lockedTables?.replace(old, object);
    instance.metadata.releaseExplicit(connection.name, (lock) => objectKey(lock.object) === objectKey(old));
    if (object) instance.metadata.impose(execution.request(object, 'SHARED_NO_READ_WRITE', 'explicit'));
  }
}

function optionsFor({ sql, execution: { command, connection, instance } }: Scope): DdlOptions {
  const foreignKeyChecks = connection.variables.flag('foreign_key_checks');
  return { sql, origin: command.origin, lenient: instance.lenientDdl, foreignKeyChecks };
}
