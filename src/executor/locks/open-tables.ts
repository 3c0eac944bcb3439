/** What every statement goes through before it touches a row. */
import type { Task } from '../../innodb';
import { ServerError } from '../../sql';
import type { Execution } from '../execution';
import { awaitFlush } from './flush';
import { GLOBAL, type MetadataDuration } from './metadata-modes';
import type { TableUse } from './table-uses';

/** A temporary table is the session's own, so it needs no lock. */
export function isShared({ found }: Pick<TableUse, 'found'>): boolean {
  return found?.kind !== 'table' || !found.temporary;
}

/**
 * Takes the statement's metadata locks. `find` is asked again after DDL has run during a wait, as the names
 * may now lead to other tables.
 */
export function* openTables(
  find: () => readonly TableUse[],
  execution: Execution,
): Task<readonly TableUse[]> {
  const { connection, instance } = execution;
  const { metadata, catalog } = instance;
  const heldBefore = metadata.heldBy(connection.name, 'transaction').size;
  const openBefore = execution.tables.length;
  for (;;) {
    const { version } = catalog;
    const uses = find();
    try {
      yield* openEach(uses, execution);
      if (catalog.version !== version) continue;
      if (uses.some(isMissing)) metadata.releaseAll(connection.name, 'transaction', heldBefore);
      return uses;
    } catch (error) {
      metadata.releaseAll(connection.name, 'transaction', heldBefore);
      execution.tables.length = openBefore;
      // A victim that had no locks before this statement has nothing to lose, so it just tries again.
      const mayRetry = heldBefore === 0 && metadata.heldBy(connection.name, 'explicit').size === 0;
      if (!(mayRetry && error instanceof ServerError && error.code === 1213)) throw error;
    }
  }
}

/** For a statement that only reads definitions, and so waits for nothing but DDL. */
export function* inspectTables(uses: readonly TableUse[], execution: Execution): Task<void> {
  for (const { object } of uses.filter(isShared)) yield* execution.lock(object, 'SHARED', 'statement');
}

/** Every write announces itself on the whole server; that is how the global read lock stops it. */
export function* announceWrite(execution: Execution, duration: MetadataDuration = 'statement'): Task<void> {
  if (execution.connection.globalReadLock)
    throw new ServerError(1223, "Can't execute the query because you have a conflicting read lock");
  yield* execution.lock(GLOBAL, 'INTENTION_EXCLUSIVE', duration);
}

export function refuseIfReadOnly({ connection }: Execution): void {
  if (connection.transactions.characteristics.readOnly)
    throw new ServerError(1792, 'Cannot execute statement in a READ ONLY transaction.');
}

function* openEach(uses: readonly TableUse[], execution: Execution): Task<void> {
  const { lockedTables } = execution.connection;
  lockedTables?.admit(uses.filter(isShared));
  let announced = false;
  for (const use of uses) {
    if (isShared(use) && use.forWriting) refuseIfReadOnly(execution);
    if (isShared(use) && !lockedTables) {
      if (use.forWriting && !announced) yield* announceWrite(execution);
      announced ||= use.forWriting;
      yield* execution.lock(use.object, use.forWriting ? 'SHARED_WRITE' : 'SHARED_READ', 'transaction');
      yield* awaitFlush(use.object, execution);
    }
    execution.tables.push(use);
    if (isMissing(use)) return;
  }
}

function isMissing({ found, via }: TableUse): boolean {
  return !found && via === 'statement';
}
