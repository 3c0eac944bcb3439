/** A printed lock as `data_locks` would list it, and in words. */
import { recordModeText } from '../../innodb';
import { shortened } from '../wording/lock-names';
import { code, say, type Prose } from '../wording/prose';
import type { DecodedRecord } from './decode';
import { isOnSupremum, type PrintedLock, type PrintedRecordLock } from './printed';
import type { LoggedLock } from './report';

const MAX_VALUE_LENGTH = 48;

const modeText = (lock: PrintedLock): string =>
  lock.kind === 'table' ? lock.mode : recordModeText(lock.mode, isOnSupremum(lock));

export function loggedLock(lock: PrintedLock, record: DecodedRecord | undefined): LoggedLock {
  const { table, database, partition } = lock;
  return {
    table,
    index: lock.kind === 'record' ? lock.index : null,
    mode: modeText(lock),
    data: isOnSupremum(lock)
      ? 'supremum pseudo-record'
      : (record?.key.map(({ data }) => data).join(', ') ?? null),
    database,
    partition,
    fields: [...(record?.key ?? []), ...(record?.rest ?? [])].map(({ column, literal }) => ({
      column,
      value: literal,
    })),
    ...(record && !record.table && { guessed: true }),
    ...(lock.kind === 'record' && lock.record?.deleteMarked && { deleteMarked: true }),
    description: describe(lock, record),
  };
}

function describe(lock: PrintedLock, record: DecodedRecord | undefined): Prose {
  const name = say`an ${code(modeText(lock))} lock`;
  if (lock.kind === 'table') return say`${name} on the table ${tableOf(lock)}`;
  const { coverage } = lock.mode;
  const where = say`in ${code(lock.index)} of ${tableOf(lock)}`;
  // Every page has a supremum, so in a large index this need not be the end.
  if (isOnSupremum(lock)) return say`${name} on the gap after the last record of a page ${where}`;
  const which = recordPhrase(lock, record);
  if (coverage === 'record') return say`${name} on ${which} ${where}`;
  if (coverage === 'next-key') return say`${name} on ${which} and the gap before it ${where}`;
  return say`${name} on the gap before ${which} ${where}`;
}

const tableOf = ({ table, partition }: PrintedLock): Prose =>
  partition === undefined ? [code(table)] : say`${code(table)} (partition ${code(partition)})`;

function recordPhrase({ record: printed }: PrintedRecordLock, record: DecodedRecord | undefined): Prose {
  if (!record) return say`a record`;
  const values = record.key.map(
    ({ column, literal }) => (column ? `${column} = ` : '') + shortened(literal, MAX_VALUE_LENGTH),
  );
  const key = code(record.table || values.length === 1 ? values.join(', ') : `(${values.join(', ')})`);
  return printed?.deleteMarked ? say`the deleted record ${key}` : [key];
}
