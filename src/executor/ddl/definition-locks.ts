/** The metadata locks that all kinds of DDL share. */
import type { ObjectName } from '../../catalog';
import type { Task } from '../../innodb';
import { ServerError } from '../../sql';
import type { Execution } from '../execution';
import { byName } from '../locks/lock-tables';
import { BACKUP, type MetadataMode } from '../locks/metadata-modes';
import { announceWrite, isShared } from '../locks/open-tables';
import { objectNamed, type TableUse } from '../locks/table-uses';

export function* announceDefinition(execution: Execution): Task<void> {
  yield* announceWrite(execution);
  yield* execution.lock(BACKUP, 'INTENTION_EXCLUSIVE', 'statement');
}

export function refuseUnderLockTables({ connection }: Execution): void {
  if (connection.lockedTables)
    throw new ServerError(1192, "Can't execute the given command because you have active locked tables");
}

/** Under LOCK TABLES `names` must be locked for writing already, though `others` need not be. */
export function* lockExclusively(
  names: readonly ObjectName[],
  execution: Execution,
  others: readonly ObjectName[] = [],
): Task<void> {
  for (const { object } of usesOf(names, execution))
    execution.connection.lockedTables?.admitDefinition(object);
  const uses = usesOf([...names, ...others], execution);
  yield* lockInOrder(uses, 'EXCLUSIVE', execution);
  execution.tables.push(...uses);
}

/** A foreign key is part of the definition of both its tables, so changing one means locking the other. */
export function* lockRelatives(
  names: readonly ObjectName[],
  mode: MetadataMode,
  execution: Execution,
): Task<void> {
  const { catalog } = execution.instance;
  const relatives = names
    .flatMap((name) => catalog.table(name) ?? [])
    .flatMap((table) => [
      ...table.foreignKeys.map(({ parent }) => parent),
      ...catalog.referencesTo(table).map(({ child }) => child),
    ]);
  yield* lockNames(relatives, mode, execution);
}

export function lockNames(
  names: readonly ObjectName[],
  mode: MetadataMode,
  execution: Execution,
): Task<void> {
  return lockInOrder(usesOf(names, execution), mode, execution);
}

/** Several names are taken in their order, so that two DDL statements do not deadlock. */
function* lockInOrder(uses: readonly TableUse[], mode: MetadataMode, execution: Execution): Task<void> {
  for (const { object } of uses.toSorted(byName)) yield* execution.lock(object, mode, 'statement');
}

function usesOf(names: readonly ObjectName[], { instance: { catalog } }: Execution): TableUse[] {
  return names
    .map((name): TableUse => {
      const [object, found] = [objectNamed(name, catalog), catalog.find(name)];
      return { object, found, alias: name.name, forWriting: true, effect: 'change', via: 'statement' };
    })
    .filter(isShared);
}
