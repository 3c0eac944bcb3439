import { mustRetry } from '../locks/locker';
import { INSERT_INTENTION, WRITE_LOCK } from '../locks/modes';
import { uniqueKeyOf } from '../storage/keys';
import type { OrderedIndex } from '../storage/ordered-index';
import type { IndexRecord, Version } from '../storage/record';
import type { Cause, Duplicate, Row, Task, Writer } from '../types';
import { causeOf, type Change } from './change';
import { checkDuplicate } from './duplicate-check';

/** Puts a row into one index. After a wait it starts over, as the key may have been taken meanwhile. */
export function* insertRecord(
  change: Change,
  index: OrderedIndex,
  row: Row,
  clustered: IndexRecord | undefined,
): Task<IndexRecord | Duplicate> {
  const { definition, store } = index;
  const key = uniqueKeyOf(definition, row);
  if (key) {
    change.context.announce({
      purpose: 'duplicate-check',
      table: store.table,
      index: definition,
      range: { kind: 'equal', key },
      direction: 'forward',
      tag: change.options.tag,
      foreignKey: change.cascade?.foreignKey,
    });
  }
  for (;;) {
    const verdict = key ? yield* checkDuplicate(change, index, key) : 'free';
    if (key && verdict === 'duplicate')
      return { kind: 'duplicate', index: definition, key, partition: store.partition };
    const record = verdict === 'free' ? yield* tryInsert(change, index, row, clustered) : undefined;
    if (record) return record;
  }
}

/** Gives a record a new version, once no other transaction has a lock on it. */
export function* modifyRecord(
  change: Change,
  record: IndexRecord,
  content: Partial<Pick<Version, 'row' | 'deleteMarked'>>,
): Task<void> {
  const cause = causeOf(change, 'modify');
  while (mustRetry(yield* change.context.locker.lockRecord(record, WRITE_LOCK, cause, 'check')));
  const older = record.version;
  record.index.revise(record, { ...older, ...content, writer: writerOf(change, record.index, cause), older });
  log(change, record, cause);
}

/** A delete-marked record with the same key is brought back to life; that needs no room in a gap. */
function* tryInsert(
  change: Change,
  index: OrderedIndex,
  row: Row,
  clustered: IndexRecord | undefined,
): Task<IndexRecord | undefined> {
  const { locker } = change.context;
  const key = index.keyOf(row);
  const slot = index.seek(key);
  const marked = index.startsWith(slot, key) ? slot : undefined;
  const cause = causeOf(change, 'insert');
  const acquisition = marked
    ? yield* locker.lockRecord(marked, WRITE_LOCK, cause, 'check')
    : yield* locker.lockRecord(slot, INSERT_INTENTION, causeOf(change, 'insert-intention'), 'check');
  if (mustRetry(acquisition)) return undefined;

  const version = {
    key,
    row,
    deleteMarked: false,
    writer: writerOf(change, index, cause),
    older: marked?.version,
  };
  if (marked) index.revise(marked, version);
  const record = marked ?? index.add(version, clustered);
  log(change, record, cause);
  return record;
}

function writerOf({ context }: Change, index: OrderedIndex, { statement }: Cause): Writer | undefined {
  return index.store.transactional ? { transaction: context.transaction, statement } : undefined;
}

function log({ context }: Change, record: IndexRecord, cause: Cause): void {
  context.undo.add(record);
  context.locker.noteWrite(record, cause);
}
