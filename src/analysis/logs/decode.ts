/** From the fields of a printed record to the columns of its table. */
import type { Column, Index, Table } from '../../catalog';
import { asBytes, fieldText, guessedText, isCutShort, type FieldText } from './fields';
import type { Field, PrintedRecord, PrintedRecordLock } from './printed';
import { bytesToInteger } from '../../values';

export interface DecodedField extends FieldText {
  readonly column: string | null;
}

export interface DecodedRecord {
  /** The fields that order the index, which are those of `LOCK_DATA`. */
  readonly key: DecodedField[];
  /** The rest of the row, in the clustered index. */
  readonly rest: DecodedField[];
  /** The table whose definition fits the record. Without one the values are guesses. */
  readonly table?: Table;
  /** Whether the log shows every byte of the key. */
  readonly isWhole: boolean;
}

/** DB_TRX_ID and DB_ROLL_PTR, which follow the key of a clustered record. */
const SYSTEM_FIELD_LENGTHS = [6, 7];
const OFF_PAGE_POINTER_LENGTH = 20;

/** `tables` are the known tables of the lock's name; the first that fits is taken. */
export function decodeRecord(
  lock: PrintedRecordLock,
  record: PrintedRecord,
  tables: readonly Table[],
): DecodedRecord {
  for (const table of tables) {
    const decoded = decodeAs(table, lock, record);
    if (decoded) return decoded;
  }
  const { fields, fieldCount } = record;
  const system = fields.findIndex((_, position) => position > 0 && hasSystemFieldsAt(fields, position));
  const key = system < 0 ? fields : fields.slice(0, system);
  const guess = (field: Field): DecodedField => ({ column: null, ...guessedText(field) });
  return {
    key: key.map(guess),
    rest: system < 0 ? [] : fields.slice(system + SYSTEM_FIELD_LENGTHS.length).map(guess),
    isWhole: (system >= 0 || fields.length >= fieldCount) && !key.some(isCutShort),
  };
}

export const indexNamed = (table: Table, name: string): Index | undefined =>
  table.indexes.find((index) => index.name.toLowerCase() === name.toLowerCase());

/** A transaction id is far below 2^40, and so starts with a zero byte, as no text does. */
function hasSystemFieldsAt(fields: readonly Field[], position: number): boolean {
  const [id, pointer] = fields.slice(position);
  if (typeof id !== 'object' || !id.bytes.startsWith('\0')) return false;
  return (
    id.length === SYSTEM_FIELD_LENGTHS[0] &&
    typeof pointer === 'object' &&
    pointer.length === SYSTEM_FIELD_LENGTHS[1]
  );
}

function decodeAs(
  table: Table,
  lock: PrintedRecordLock,
  { fields, fieldCount }: PrintedRecord,
): DecodedRecord | undefined {
  const index = indexNamed(table, lock.index);
  if (!index) return undefined;
  const columns = index.recordParts.map(({ column }) => column);
  const rowStart = columns.length + SYSTEM_FIELD_LENGTHS.length;
  const hasShape = index.clustered
    ? fieldCount >= rowStart && (fields.length < rowStart || hasSystemFieldsAt(fields, columns.length))
    : fieldCount === columns.length;
  const keyFields = fields.slice(0, columns.length);
  const key = hasShape && decodeFields(keyFields, columns, lock);
  if (!key) return undefined;
  // Only the key has to fit: the table's other columns may have changed since the log was written.
  const others = index.clustered ? storedBesideKey(table) : [];
  const rest = rowStart + others.length === fieldCount && decodeFields(fields.slice(rowStart), others, lock);
  return {
    table,
    key,
    rest: rest || [],
    isWhole: key.length === columns.length && !keyFields.some(isCutShort),
  };
}

/** A column of which the key has only a prefix is stored again, whole. */
const storedBesideKey = ({ columns, clustered }: Table): Column[] =>
  columns.filter(
    (column) =>
      column.generated?.stored !== false &&
      !clustered.parts.some((part) => part.column === column && !part.prefix),
  );

function decodeFields(
  fields: readonly Field[],
  columns: readonly Column[],
  lock: PrintedRecordLock,
): DecodedField[] | undefined {
  const decoded = columns.slice(0, fields.length).map((column, position) => {
    const text = columnText(fields[position] ?? 'null', column, lock);
    return (
      text && {
        ...text,
        column: column.hidden === 'functional' ? (column.generated?.sql ?? null) : column.name,
      }
    );
  });
  return decoded.every((field) => field !== undefined) ? decoded : undefined;
}

function columnText(
  field: Field,
  { type, hidden }: Column,
  { space }: PrintedRecordLock,
): FieldText | undefined {
  if (typeof field === 'string') return guessedText(field);
  // A long value leaves only a pointer in the record, which starts with the number of its tablespace.
  const isOffPage =
    field.length === OFF_PAGE_POINTER_LENGTH && Number(bytesToInteger(field.bytes.slice(0, 4))) === space;
  if (isOffPage && space !== 0 && (type.kind === 'json' || type.kind === 'string'))
    return { ...asBytes(field), literal: '…' };
  // The catalog knows the type of an expression only roughly.
  return fieldText(field, type) ?? (hidden === 'functional' ? guessedText(field) : undefined);
}
