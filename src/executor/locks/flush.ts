/** FLUSH TABLES in its forms, the global read lock, and the backup lock. */
import type { Task } from '../../innodb';
import { ServerError, type Flush } from '../../sql';
import type { Connection } from '../connection/connection';
import type { Execution } from '../execution';
import { holdTables } from './lock-tables';
import { BACKUP, COMMIT, GLOBAL, objectKey, type MetadataObject } from './metadata-modes';
import { objectNamed, READING, TableFinder, type TableObject } from './table-uses';

export function* flushTables({ tables, lock }: Flush, execution: Execution): Task<void> {
  const { connection, instance } = execution;
  yield* connection.transactions.commitImplicitly(execution);
  const named = tables.map((name) => objectNamed(name, instance.catalog));
  if (!lock) {
    const { lockedTables } = connection;
    const own = named.length > 0 ? named : (lockedTables?.uses.map(({ object }) => object) ?? []);
    for (const object of own) lockedTables?.admitDefinition(object);
    if (!lockedTables) yield* closeTables(named, execution);
    return;
  }
  if (connection.lockedTables)
    throw new ServerError(1192, "Can't execute the given command because you have active locked tables");
  if (named.length === 0) return yield* takeGlobalReadLock(execution);
  const finder = new TableFinder(connection);
  for (const name of tables) finder.add(name, undefined, READING, 'statement');
  yield* holdTables(finder.finish(), 'SHARED_NO_WRITE', execution);
  if (lock === 'read') yield* closeTables(named, execution);
}

/**
 * First new writes are stopped, then running statements are waited for, and last commits are stopped. The
 * server goes on to that last step even if the wait fails, and keeps the lock.
 */
function* takeGlobalReadLock(execution: Execution): Task<void> {
  yield* execution.lock(GLOBAL, 'SHARED', 'explicit');
  execution.connection.globalReadLock = true;
  try {
    yield* closeTables([], execution);
  } finally {
    yield* execution.lock(COMMIT, 'SHARED', 'explicit');
  }
}

export function releaseGlobalReadLock(connection: Connection): void {
  connection.globalReadLock = false;
  connection.instance.metadata.releaseExplicit(
    connection.name,
    ({ object }) => object.type === 'GLOBAL' || object.type === 'COMMIT',
  );
}

/**
 * A flushed table cannot be opened again until all who have it open have closed it: statements that are still
 * running, and sessions under LOCK TABLES. That stays so even if the FLUSH gives up. No names means all tables.
 */
function* closeTables(named: readonly TableObject[], execution: Execution): Task<void> {
  const { metadata, scheduler } = execution.instance;
  const running = [...scheduler.unfinished()].flatMap((other) =>
    other.tables
      .filter(({ via }) => via !== 'foreign-key')
      .map(({ object }) => other.request(object, 'SHARED', 'statement')),
  );
  const locked = metadata
    .list()
    .filter(({ status, duration }) => status === 'GRANTED' && duration === 'explicit');
  const keys = new Set(named.map(objectKey));
  const flushed: TableObject[] = [];
  for (const { object, session, statement, duration } of [...running, ...locked]) {
    if (object.type !== 'TABLE' || session === execution.connection.name) continue;
    if (keys.size > 0 && !keys.has(objectKey(object))) continue;
    metadata.impose({ object: flushOf(object), mode: 'EXCLUSIVE', duration, session, statement });
    flushed.push(object);
  }
  for (const object of flushed) yield* awaitFlush(object, execution);
}

export function* awaitFlush(table: TableObject, execution: Execution): Task<void> {
  const { metadata } = execution.instance;
  const flush = flushOf(table);
  if (metadata.holdersOf(flush).length > 0)
    metadata.release(yield* execution.lock(flush, 'SHARED', 'statement'));
}

function flushOf(table: TableObject): MetadataObject {
  return { ...table, type: 'TABLE FLUSH' };
}

/** The backup lock stops DDL, and lets rows be read and written. */
export function* lockInstance(execution: Execution): Task<void> {
  yield* execution.lock(BACKUP, 'SHARED', 'explicit');
}

export function unlockInstance({ instance, connection }: Execution): void {
  instance.metadata.releaseExplicit(connection.name, ({ object }) => object.type === 'BACKUP LOCK');
}
