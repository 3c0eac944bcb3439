/** The server's two lock tables in `performance_schema`, as text. */
import type { Server } from '../../executor';
import { lockDataText, lockModeText, type DataLock as EngineLock } from '../../innodb';
import type { DataLock, DataLockWait } from '../report';
import { indexOf } from './holdings';

export interface LockTables {
  readonly dataLocks: DataLock[];
  readonly dataLockWaits: DataLockWait[];
}

export function listLocks(server: Server): LockTables {
  return {
    dataLocks: server.dataLocks().map(dataLockOf),
    dataLockWaits: server.lockWaits().map(({ requested, blocking }) => ({
      requesting: dataLockOf(requested),
      blocking: dataLockOf(blocking),
    })),
  };
}

export function dataLockOf(lock: EngineLock): DataLock {
  return {
    session: lock.transaction.owner,
    table: lock.table.name,
    index: indexOf(lock)?.name ?? null,
    mode: lockModeText(lock),
    status: lock.status,
    data: lock.kind === 'record' ? lockDataText(lock) : null,
  };
}
