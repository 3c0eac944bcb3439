/**
 * Writes of whole rows. InnoDB goes through the indexes one at a time, the clustered one first, so a write
 * that waits or fails at a later index has already changed and locked the earlier ones.
 */
import { ServerError } from '../../values';
import { isIdentical } from '../storage/keys';
import type { OrderedIndex } from '../storage/ordered-index';
import type { IndexRecord } from '../storage/record';
import type { TableStore } from '../storage/table-store';
import type { Duplicate, Row, Task } from '../types';
import { causeOf, type Change } from './change';
import { checkChildren, checkParents, type Cascade } from './foreign-keys';
import { insertRecord, modifyRecord } from './index-writes';

/** The row's clustered record, or what stood in its way. */
export type Written = IndexRecord | Duplicate;

export function* insertRow(change: Change, store: TableStore, row: Row): Task<Written> {
  yield* change.context.locker.lockTable(store, 'IX', causeOf(change, 'intention'));
  const clustered = yield* enter(change, store.clustered, row, undefined);
  if (clustered.kind === 'duplicate') return clustered;
  for (const index of store.secondaries) {
    const entered = yield* enter(change, index, row, clustered);
    if (entered.kind === 'duplicate') return entered;
  }
  store.netInserts++;
  return clustered;
}

/** A record never moves: where its key changes, it is delete-marked and a new one is inserted. */
export function* updateRow(change: Change, record: IndexRecord, after: Row): Task<Written> {
  const { store } = record.index;
  const before = record.version.row;
  const moves = (index: OrderedIndex): boolean => !isIdentical(index.keyOf(before), index.keyOf(after));

  let clustered: Written = record;
  if (moves(store.clustered)) {
    yield* retire(change, record, before, after);
    clustered = yield* enter(change, store.clustered, after, undefined);
    if (clustered.kind === 'duplicate') return clustered;
  } else {
    yield* modifyRecord(change, record, { row: after });
  }
  for (const index of store.secondaries.filter(moves)) {
    yield* retire(change, recordOf(index, before), before, after);
    const entered = yield* enter(change, index, after, clustered);
    if (entered.kind === 'duplicate') return entered;
  }
  return clustered;
}

export function* deleteRow(change: Change, record: IndexRecord): Task<void> {
  const { row } = record.version;
  yield* retire(change, record, row, undefined);
  for (const index of record.index.store.secondaries)
    yield* retire(change, recordOf(index, row), row, undefined);
  record.index.store.netInserts--;
}

export function recordOf(index: OrderedIndex, row: Row): IndexRecord {
  const record = index.find(index.keyOf(row));
  if (!record) throw new Error(`The index ${index.definition.name} has no record for a row of its table.`);
  return record;
}

function* enter(
  change: Change,
  index: OrderedIndex,
  row: Row,
  clustered: IndexRecord | undefined,
): Task<Written> {
  if (change.table.foreignKeys.length > 0) yield* checkParents(change, index, row);
  return yield* insertRecord(change, index, row, clustered);
}

function* retire(change: Change, record: IndexRecord, before: Row, after: Row | undefined): Task<void> {
  yield* modifyRecord(change, record, { deleteMarked: true });
  yield* checkChildren(change, record.index, { before, after }, applyCascade);
}

function* applyCascade({ change, record, row }: Cascade): Task<void> {
  if (!row) return yield* deleteRow(change, record);
  const written = yield* updateRow(change, record, row);
  if (written.kind !== 'duplicate') return;
  const place = `table '${change.table.name}', key '${written.index.name}'`;
  throw new ServerError(1761, `Foreign key constraint would lead to a duplicate entry in ${place}`);
}
