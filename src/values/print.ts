import { ordinalOf } from './members';
import { asText, spell } from './readers';
import { decimalBytes, floatBytes, packedDate, temporalBytes } from './record-format';
import { BINARY_COLLATION, DEFAULT_COLLATION } from './strings/collations';
import { byteLength, characterCount, encode, firstCharacters, toHex } from './strings/encoding';
import type { SqlType, StringType, Value } from './types';

const ESCAPES: Partial<Record<string, string>> = {
  "'": "''",
  '\\': '\\\\',
  '\0': '\\0',
  '\n': '\\n',
  '\r': '\\r',
};

const quote = (text: string, special: RegExp): string => `'${text.replace(special, (c) => ESCAPES[c] ?? c)}'`;
const hex = (bytes: string): string => `0x${toHex(bytes)}`;

/** As a cell of a result reaches a UTF-8 client. */
export function printCell(value: Value, type: SqlType): string | null {
  return value === null ? null : asText(value, type, DEFAULT_COLLATION);
}

/** SQL, on one line, that stores this value in a column of the type. */
export function printLiteral(value: Value, type: SqlType): string {
  if (value === null) return 'NULL';
  if (typeof value !== 'string' || type.kind === 'decimal') return String(value);
  const isBinary =
    type.kind === 'geometry' || (type.kind === 'string' && type.collation === BINARY_COLLATION);
  return isBinary && value !== '' ? hex(value) : quote(value, /['\\\0\n\r]/g);
}

/**
 * One field of LOCK_DATA. InnoDB knows few of the server's types: it prints what it stores as an integer
 * in decimal, text in quotes, and all else as its stored bytes.
 */
export function printLockData(value: Value, type: SqlType, prefix?: number): string {
  if (value === null) return 'NULL';
  switch (type.kind) {
    case 'integer':
      return String(value);
    case 'year':
      return String(value === 0n ? 0n : BigInt(value) - 1900n);
    case 'date':
      return String(packedDate(value, type));
    case 'enum':
    case 'set':
      return String(ordinalOf(String(value), type));
    case 'decimal':
      return hex(decimalBytes(value, type));
    case 'float':
      return hex(floatBytes(value, type));
    case 'datetime':
    case 'timestamp':
    case 'time':
      return hex(temporalBytes(value, type));
    case 'string':
      return printStoredString(String(value), type, prefix ?? type.length);
    default:
      return hex(spell(value, type));
  }
}

function printStoredString(
  whole: string,
  { collation, storage, length }: StringType,
  prefix: number,
): string {
  const text = firstCharacters(whole, prefix);
  if (collation === BINARY_COLLATION || storage === 'text') return hex(encode(text, collation.charset));
  const padding = storage === 'char' ? length - byteLength(whole, collation.charset) : 0;
  const padded = text + ' '.repeat(Math.max(0, Math.min(padding, prefix - characterCount(text))));
  // The column is in utf8mb3.
  return quote(padded.replace(/[\u{10000}-\u{10ffff}]/gu, '?'), /['\\\0]/g);
}
