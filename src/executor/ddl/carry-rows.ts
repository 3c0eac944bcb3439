/** Turns the rows of a table into those of its new definition, and refuses them where the server would. */
import type { Column, Table } from '../../catalog';
import { createEngine, type Row, type Task } from '../../innodb';
import { partitionOf } from '../../resolver';
import { Declined, ServerError, type AlterTable } from '../../sql';
import { equalityKey, store, type Value } from '../../values';
import { readerFor } from '../evaluation';
import { WORK_OF_REBUILT_ROW } from '../limits';
import type { Scope } from '../scope';
import { RowBuilder } from '../write/row-builder';
import { duplicateError } from '../write/table-writer';
import type { AlteredTable } from './storage';

export function rowConverter({ after, sources }: AlteredTable, scope: Scope): (old: Row) => Row {
  let builder: RowBuilder | undefined;
  let serial = after.autoIncrementStart;
  return (old) => {
    const rows = (builder ??= new RowBuilder(after, readerFor(scope), false, scope));
    const row = [...rows.blank()];
    for (const column of after.columns) {
      const source = sources[column.position];
      if (column.generated) continue;
      if (source) row[column.position] = keptValue(old[source.position] ?? null, source, column, rows);
      else if (column.default) row[column.position] = withoutWaiting(rows.valueFor(column, 'default', row));
      const isNewlyCounted = column.autoIncrement && !source?.autoIncrement;
      if (isNewlyCounted && !row[column.position]) row[column.position] = serial++;
    }
    rows.generate(row);
    rows.settleNulls(row, 'insert');
    return row;
  };
}

/** The newest rows under the new definition. Throws if they break one of its keys or constraints. */
export function carriedRows(change: AlteredTable, statement: AlterTable, scope: Scope): Row[] {
  const { before, after } = change;
  const { execution } = scope;
  const old = execution.instance.engine.rows(before);
  execution.effort.countRows(WORK_OF_REBUILT_ROW * old.length);
  const rows = survivors(before, statement, old).map(rowConverter(change, scope));
  if (rows.length === 0) return rows;
  const builder = new RowBuilder(after, readerFor(scope), false, scope);
  const trial = createEngine({ catalog: execution.instance.catalog, partitionOf });
  for (const row of rows) {
    withoutWaiting(builder.check(row, []));
    const duplicate = trial.load(after, row);
    if (duplicate) throw duplicateError(after, duplicate);
  }
  if (execution.connection.variables.flag('foreign_key_checks')) checkNewForeignKeys(change, rows, scope);
  return rows;
}

function keptValue(value: Value, source: Column, column: Column, builder: RowBuilder): Value {
  if (value === null && !column.nullable && !column.autoIncrement && builder.strict)
    throw new ServerError(1138, 'Invalid use of NULL value');
  const { value: stored, problem } = store(value, source.type, column.type, column.name);
  if (!problem || !builder.strict) return stored;
  // Copying a column reports text that is too long as merely truncated.
  throw new ServerError(problem.code === 1406 ? 1265 : problem.code, problem.message);
}

/** Dropping or truncating a partition deletes its rows. */
function survivors(table: Table, { actions }: AlterTable, rows: Row[]): Row[] {
  const [action] = actions;
  if (action?.kind === 'exchange-partition' && rows.length > 0)
    throw new Declined('EXCHANGE PARTITION is not modelled', action.span);
  if (action?.kind !== 'drop-partitions' && action?.kind !== 'truncate-partitions') return rows;
  const emptied = action.names.map((name) => name.toLowerCase());
  const nameOf = (row: Row): string => table.partitioning?.partitions[partitionOf(table, row)]?.name ?? '';
  return emptied.length === 0 ? [] : rows.filter((row) => !emptied.includes(nameOf(row).toLowerCase()));
}

function checkNewForeignKeys(
  { before, after }: AlteredTable,
  rows: readonly Row[],
  { execution }: Scope,
): void {
  const { catalog, engine } = execution.instance;
  for (const foreignKey of after.foreignKeys) {
    const isNew = !before.foreignKeys.some(({ name }) => name === foreignKey.name);
    const reference = isNew ? catalog.parentOf(after, foreignKey) : undefined;
    if (!reference) continue;
    const parentKeys = new Set(
      engine.rows(reference.parent).map((row) => keyOf(row, reference.parentColumns)),
    );
    const isOrphan = (row: Row): boolean =>
      foreignKey.columns.every(({ position }) => row[position] !== null) &&
      !parentKeys.has(keyOf(row, foreignKey.columns));
    if (rows.some(isOrphan))
      throw new ServerError(
        1452,
        `Cannot add or update a child row: a foreign key constraint fails (${foreignKey.name})`,
      );
  }
}

function keyOf(row: Row, columns: readonly Column[]): string {
  return JSON.stringify(columns.map(({ position, type }) => equalityKey(row[position] ?? null, type)));
}

/** A default or a check reads no table, so it never waits. */
function withoutWaiting<T>(task: Task<T>): T {
  const result = task.next();
  if (!result.done) throw new Declined('A default or a check waits for a lock');
  return result.value;
}
