/** One field of a record, from its bytes to text. */
import { BINARY_COLLATION, DATE, DATETIME, TEXT } from '../../values';
import { printLiteral, printLockData, storedValue, toHex, type SqlType } from '../../values';
import type { Field, StoredField } from './printed';

export interface FieldText {
  /** As in SQL. */
  readonly literal: string;
  /** As in `LOCK_DATA`. */
  readonly data: string;
}

const LONGEST_CHARACTER = 4;

export const isCutShort = (field: Field): boolean =>
  typeof field === 'object' && field.bytes.length < field.length;

/** Undefined if a column of the type cannot hold these bytes. */
export function fieldText(field: Field, type: SqlType): FieldText | undefined {
  if (typeof field === 'string') return both(field.toUpperCase());
  if (isCutShort(field)) return startOf(field, type);
  const value = storedValue(field.bytes, type);
  if (value === undefined) return type.kind === 'json' ? asBytes(field) : undefined;
  if (type.kind !== 'string') {
    const shown = type.kind === 'float' && type.bytes === 4 ? Number(Number(value).toPrecision(7)) : value;
    return { literal: printLiteral(shown, type), data: printLockData(value, type) };
  }
  const text = String(value);
  const isPadded = type.storage === 'char' && type.collation !== BINARY_COLLATION;
  return {
    literal: printLiteral(isPadded ? text.trimEnd() : text, type),
    data: type.storage === 'text' ? asBytes(field).data : printLockData(text, type, [...text].length),
  };
}

const both = (text: string): FieldText => ({ literal: text, data: text });

export const asBytes = (field: StoredField): FieldText =>
  both(`0x${toHex(field.bytes)}${isCutShort(field) ? '…' : ''}`);

/** The cut may fall inside a character. */
function startOf(field: StoredField, type: SqlType): FieldText | undefined {
  if (type.kind !== 'string' || type.collation === BINARY_COLLATION) return asBytes(field);
  for (let dropped = 0; dropped < LONGEST_CHARACTER; dropped++) {
    const bytes = field.bytes.slice(0, field.bytes.length - dropped);
    const text = fieldText({ bytes, length: bytes.length }, type);
    if (text) return { literal: `${text.literal}…`, data: `${text.data}…` };
  }
  return undefined;
}

/** What the bytes most likely are, where no definition says. */
export function guessedText(field: Field): FieldText {
  if (typeof field === 'string') return both(field.toUpperCase());
  // eslint-disable-next-line no-control-regex
  const asText = /[\0-\x08\x0e-\x1f\x7f]/.test(field.bytes) ? undefined : fieldText(field, TEXT);
  const type = likelyType(field);
  return asText ?? (type && fieldText(field, type)) ?? asBytes(field);
}

/** Everyday values are close to zero and to the present, which shows in their first byte. */
function likelyType({ bytes, length }: StoredField): SqlType | undefined {
  const first = bytes.charCodeAt(0);
  if (length === 3 && (first === 0x8f || first === 0x90)) return DATE;
  if (length >= 5 && length <= 8 && (first === 0x99 || first === 0x9a))
    return { ...DATETIME, fraction: 2 * (length - 5) };
  const size = ([1, 2, 3, 4, 8] as const).find((each) => each === length);
  return size && { kind: 'integer', bytes: size, unsigned: first < 0x7f };
}
