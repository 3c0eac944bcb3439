import type { Table } from '../../catalog';
import type { Task } from '../../innodb';
import { ServerError, type LockTables } from '../../sql';
import type { Connection } from '../connection/connection';
import type { Execution } from '../execution';
import { awaitFlush, releaseGlobalReadLock } from './flush';
import { objectKey, type MetadataMode } from './metadata-modes';
import { announceWrite, isShared, refuseIfReadOnly } from './open-tables';
import { changing, READING, TableFinder, tableObject, type TableObject, type TableUse } from './table-uses';

/** Under LOCK TABLES a session can use only what it locked, under the same aliases. */
export class LockedTables {
  constructor(public uses: readonly TableUse[]) {}

  /** Each locked name serves once in a statement, so a self-join needs a lock for each alias. */
  admit(uses: readonly TableUse[]): void {
    const unused = this.uses.filter(({ via }) => via !== 'foreign-key');
    for (const use of uses.filter(({ via }) => via === 'statement')) {
      const candidates = unused.filter((locked) => isLockedAs(locked, use));
      const locked = candidates.find(({ forWriting }) => forWriting === use.forWriting) ?? candidates[0];
      refuseUnless(locked, use);
      unused.splice(unused.indexOf(locked), 1);
    }
  }

  /** DDL needs a write lock, under whatever alias. */
  admitDefinition(object: TableObject): void {
    const candidates = this.uses.filter((use) => isSame(use.object, object));
    const locked = candidates.find(({ forWriting }) => forWriting) ?? candidates[0];
    refuseUnless(locked, { alias: object.name, forWriting: true });
  }

  isForWriting(table: Table, alias: string): boolean {
    const wanted = { object: tableObject(table), alias };
    return this.uses.some((locked) => locked.forWriting && isLockedAs(locked, wanted));
  }

  replace(old: TableObject, object: TableObject | undefined): void {
    this.uses = this.uses.flatMap((use) => {
      if (!isSame(use.object, old)) return [use];
      return object ? [{ ...use, object, alias: use.alias === old.name ? object.name : use.alias }] : [];
    });
  }
}

export function* lockTables({ tables }: LockTables, execution: Execution): Task<void> {
  const { connection } = execution;
  const aliases = tables.map(({ table, alias }) => alias ?? table.name);
  const repeated = aliases.find((alias, position) => aliases.indexOf(alias) < position);
  if (repeated !== undefined) throw new ServerError(1066, `Not unique table/alias: '${repeated}'`);
  yield* connection.transactions.commitImplicitly(execution);
  releaseLockedTables(connection);
  const finder = new TableFinder(connection, true);
  for (const { table, alias, mode } of tables)
    finder.add(
      table,
      alias,
      mode === 'write' ? changing('insert', 'update', 'delete') : READING,
      'statement',
    );
  yield* holdTables(finder.finish().filter(isShared), 'SHARED_READ_ONLY', execution);
}

/** Enters the mode of LOCK TABLES, or fails and keeps nothing. */
export function* holdTables(
  uses: readonly TableUse[],
  readMode: MetadataMode,
  execution: Execution,
): Task<void> {
  const { connection } = execution;
  try {
    yield* lockNames(uses, readMode, execution);
    if (readMode === 'SHARED_READ_ONLY') yield* lockInsideInnoDb(uses, execution);
    connection.lockedTables = new LockedTables(uses);
  } catch (error) {
    releaseTableLocks(connection);
    throw error;
  }
}

/** It commits only if tables were locked; the global read lock alone does not count. */
export function* unlockTables(execution: Execution): Task<void> {
  const { connection } = execution;
  if (connection.lockedTables) yield* connection.transactions.commitImplicitly(execution);
  releaseLockedTables(connection);
  releaseGlobalReadLock(connection);
}

export function releaseLockedTables(connection: Connection): void {
  if (connection.lockedTables) releaseTableLocks(connection);
}

function releaseTableLocks(connection: Connection): void {
  connection.lockedTables = undefined;
  connection.instance.metadata.releaseExplicit(
    connection.name,
    ({ object, mode }) => object.type.startsWith('TABLE') || mode === 'INTENTION_EXCLUSIVE',
  );
}

/** The named write locks come first, in order of name, so that two such statements cannot deadlock. */
function* lockNames(uses: readonly TableUse[], readMode: MetadataMode, execution: Execution): Task<void> {
  if (uses.some(({ forWriting }) => forWriting)) {
    refuseIfReadOnly(execution);
    yield* announceWrite(execution, 'explicit');
  }
  const first = uses.filter(({ forWriting, via }) => forWriting && via === 'statement').sort(byName);
  for (const use of new Set([...first, ...uses])) {
    yield* execution.lock(use.object, use.forWriting ? 'SHARED_NO_READ_WRITE' : readMode, 'explicit');
    yield* awaitFlush(use.object, execution);
  }
  const { catalog } = execution.instance;
  const missing = uses.find(({ object, via }) => via === 'statement' && !catalog.find(object));
  if (missing && execution.mode !== 'follow')
    throw new ServerError(1146, `Table '${missing.object.name}' doesn't exist`, missing.span);
}

/** InnoDB's own table lock would end with the statement under autocommit, so it takes none there. */
function* lockInsideInnoDb(uses: readonly TableUse[], execution: Execution): Task<void> {
  const { transactions, variables } = execution.connection;
  if (variables.flag('autocommit') || !variables.flag('innodb_table_locks')) return;
  for (const { object, forWriting, via } of uses) {
    const table = execution.instance.catalog.table(object);
    if (table?.engine !== 'InnoDB' || via === 'foreign-key') continue;
    for (const partition of partitionsOf(table))
      yield* transactions.join(execution).lockTable(table, forWriting ? 'X' : 'S', partition);
  }
}

export function partitionsOf({ partitioning }: Table): number[] {
  return partitioning?.partitions.map((_, position) => position) ?? [0];
}

function refuseUnless(
  locked: TableUse | undefined,
  { alias, forWriting, span }: Pick<TableUse, 'alias' | 'forWriting' | 'span'>,
): asserts locked {
  if (!locked) throw new ServerError(1100, `Table '${alias}' was not locked with LOCK TABLES`, span);
  if (forWriting && !locked.forWriting)
    throw new ServerError(1099, `Table '${alias}' was locked with a READ lock and can't be updated`, span);
}

function isLockedAs(locked: TableUse, { object, alias }: Pick<TableUse, 'object' | 'alias'>): boolean {
  return isSame(locked.object, object) && locked.alias.toLowerCase() === alias.toLowerCase();
}

function isSame(a: TableObject, b: TableObject): boolean {
  return a.name === b.name && a.database === b.database;
}

export function byName(a: { readonly object: TableObject }, b: { readonly object: TableObject }): number {
  const [first, second] = [objectKey(a.object), objectKey(b.object)];
  return first < second ? -1 : Number(first > second);
}
