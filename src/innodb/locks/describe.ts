import { printLockData } from '../../values';
import type { Slot } from '../storage/record';
import type { TableStore } from '../storage/table-store';
import type {
  Cause,
  Coverage,
  DataLock,
  LockInfo,
  LockWait,
  RecordMode,
  RecordPlace,
  TableMode,
} from '../types';
import type { Lock, LockOwner } from './lock';

/** A lock, or a request that never became one. */
export type Describable = { readonly owner: LockOwner; readonly cause: Cause } & (
  | { readonly kind: 'table'; readonly store: TableStore; readonly mode: TableMode }
  | { readonly kind: 'record'; readonly slot: Slot; readonly mode: RecordMode }
);

const COVERAGE_FLAGS: Record<Coverage, string> = {
  'next-key': '',
  record: ',REC_NOT_GAP',
  gap: ',GAP',
  'insert-intention': ',GAP,INSERT_INTENTION',
};

/** The lock as plain data that later changes to its record leave alone. */
export function describe(lock: Describable): LockInfo {
  const { rule, statement, tag, foreignKey } = lock.cause;
  const { transaction } = lock.owner;
  if (lock.kind === 'table') {
    const { table, partition } = lock.store;
    return {
      kind: 'table',
      transaction,
      table,
      partition,
      mode: lock.mode,
      rule,
      statement,
      tag,
      foreignKey,
    };
  }
  const { index, previous } = lock.slot;
  const record = lock.slot.kind === 'record' ? lock.slot : undefined;
  return {
    kind: 'record',
    transaction,
    table: index.store.table,
    partition: index.store.partition,
    index: index.definition,
    key: record?.key ?? 'supremum',
    previous: previous?.key,
    row: record?.clustered.version.row,
    deleteMarked: record?.deleteMarked ?? false,
    mode: lock.mode,
    rule,
    statement,
    tag,
    foreignKey,
  };
}

export function dataLock(lock: Lock): DataLock {
  return Object.assign(describe(lock), { status: lock.waiting ? 'WAITING' : 'GRANTED' } as const);
}

export function lockWait(requested: Lock, blocking: Lock): LockWait {
  return { requested: dataLock(requested), blocking: dataLock(blocking) };
}

/** LOCK_MODE as data_locks spells it. */
export function lockModeText(lock: LockInfo): string {
  return lock.kind === 'table' ? lock.mode : recordModeText(lock.mode, lock.key === 'supremum');
}

/** The supremum is only a gap, so there the server drops the word. */
export function recordModeText({ strength, coverage }: RecordMode, onSupremum: boolean): string {
  const flags = COVERAGE_FLAGS[coverage];
  return strength + (onSupremum ? flags.replace(',GAP', '') : flags);
}

/** LOCK_DATA as data_locks spells it. */
export function lockDataText({ index, key }: RecordPlace): string {
  if (key === 'supremum') return 'supremum pseudo-record';
  return index.recordParts
    .map(({ column, prefix }, position) => printLockData(key[position] ?? null, column.type, prefix))
    .join(', ');
}
