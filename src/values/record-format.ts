// How InnoDB lays out a value in an index record.

import { Decimal } from './numbers';
import { readDuration, readMoment } from './readers';
import { BINARY_COLLATION } from './strings/collations';
import { byteLength, byteString, firstCharacters, integerToBytes } from './strings/encoding';
import { clockOf, instantOf, resolutionOf, SECOND, ZERO_MOMENT } from './temporal/moment';
import type { DecimalType, FloatType, NonNullValue, SqlType, TemporalType, Value } from './types';

const DIGITS_IN_WORD = 9;
const WHOLE_SECOND_BYTES = { date: 3, time: 3, timestamp: 4, datetime: 5 };
const LENGTH_BYTES = 2;

/** The first characters, as a prefix index keeps them. */
export function prefixOf(value: Value, length: number): Value {
  return typeof value === 'string' ? firstCharacters(value, length) : value;
}

/** The bytes of a key part as in EXPLAIN's key_len, without the byte for NULL. */
export function keyLength(type: SqlType, prefix?: number): number {
  if (type.kind !== 'string') return fixedLength(type);
  const bytes = (prefix ?? type.length) * type.collation.charset.maxBytes;
  return type.storage === 'char' ? bytes : bytes + LENGTH_BYTES;
}

/** The bytes that the value takes in a record. A CHAR(n) is filled with spaces to at least n bytes. */
export function storedLength(value: Value, type: SqlType): number {
  if (value === null) return 0;
  if (type.kind === 'json' || type.kind === 'geometry')
    return byteLength(String(value), BINARY_COLLATION.charset);
  if (type.kind !== 'string') return fixedLength(type);
  return Math.max(
    byteLength(String(value), type.collation.charset),
    type.storage === 'char' ? type.length : 0,
  );
}

export function fixedLength(type: Exclude<SqlType, { kind: 'string' }>): number {
  switch (type.kind) {
    case 'integer':
    case 'float':
      return type.bytes;
    case 'decimal':
      return bytesForDigits(type.precision - type.scale) + bytesForDigits(type.scale);
    case 'bit':
      return Math.ceil(type.bits / 8);
    case 'year':
      return 1;
    case 'date':
    case 'datetime':
    case 'timestamp':
    case 'time':
      return WHOLE_SECOND_BYTES[type.kind] + Math.ceil(type.fraction / 2);
    case 'enum':
      return type.members.length < 256 ? 1 : 2;
    case 'set':
      return type.members.length > 32 ? 8 : Math.ceil(type.members.length / 8);
    case 'json':
    case 'geometry':
    case 'null':
      return 0;
  }
}

/** Nine digits take four bytes, and the rest one byte for every two. */
export function bytesForDigits(digits: number): number {
  return Math.floor(digits / DIGITS_IN_WORD) * 4 + Math.ceil((digits % DIGITS_IN_WORD) / 2);
}

/** Words of nine digits outward from the point. The top bit is set, and a negative number is inverted. */
export function decimalBytes(value: NonNullValue, type: DecimalType): string {
  const [whole = '', fraction = ''] = Decimal(String(value)).abs().toFixed(type.scale).split('.');
  const wholeDigits = type.precision - type.scale;
  const padded = wholeDigits > 0 ? whole.padStart(wholeDigits, '0') : '';
  const words = [...(padded.match(/\d{1,9}(?=(\d{9})*$)/g) ?? []), ...(fraction.match(/\d{1,9}/g) ?? [])];
  const bytes = words.map((word) => integerToBytes(BigInt(word), bytesForDigits(word.length))).join('');
  const mask = String(value).startsWith('-') ? 0xff : 0;
  return byteString(Array.from(bytes, (byte, n) => byte.charCodeAt(0) ^ mask ^ (n === 0 ? 0x80 : 0)));
}

/** IEEE 754, little-endian. */
export function floatBytes(value: NonNullValue, { bytes }: FloatType): string {
  const view = new DataView(new ArrayBuffer(bytes));
  if (bytes === 4) view.setFloat32(0, Number(value), true);
  else view.setFloat64(0, Number(value), true);
  return byteString(new Uint8Array(view.buffer));
}

/** A DATE is an integer whose bits are the year, the month and the day. */
export function packedDate(value: NonNullValue, type: TemporalType): number {
  const { year, month, day } = readMoment(value, type)?.value ?? ZERO_MOMENT;
  return (year << 9) | (month << 5) | day;
}

/** The whole seconds, then two digits of the fraction to a byte. Only a TIMESTAMP has no sign bit. */
export function temporalBytes(value: NonNullValue, type: TemporalType): string {
  const duration = readDuration(value, type)?.value ?? 0;
  const fractionBytes = Math.ceil(type.fraction / 2);
  const fraction = BigInt(clockOf(duration).micro / resolutionOf(fractionBytes * 2));
  const magnitude = (packedSeconds(value, type, duration) << BigInt(8 * fractionBytes)) + fraction;
  const length = fixedLength(type);
  const zero = type.kind === 'timestamp' ? 0n : 1n << BigInt(8 * length - 1);
  return integerToBytes(duration < 0 ? zero - magnitude : zero + magnitude, length);
}

function packedSeconds(value: NonNullValue, type: TemporalType, duration: number): bigint {
  const { hour, minute, second } = clockOf(duration);
  const clock = BigInt((hour << 12) | (minute << 6) | second);
  if (type.kind === 'time') return clock;
  const moment = readMoment(value, type)?.value ?? ZERO_MOMENT;
  if (type.kind === 'timestamp') return moment.year === 0 ? 0n : instantOf(moment) / BigInt(SECOND);
  return (BigInt(((moment.year * 13 + moment.month) << 5) | moment.day) << 17n) | clock;
}
