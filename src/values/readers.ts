// Reads a value of any type as the number, text, date or document that an operation wants.

import { Declined } from '../sql';
import { isTemporal, isTextual } from './common-types';
import { type Json, parseJson } from './json/document';
import { ordinalOf } from './members';
import { Decimal, printFloat, readNumber, roundHalfEven } from './numbers';
import { BINARY_COLLATION } from './strings/collations';
import { bytesToInteger, decode, encode, integerToBytes, readAsUtf8 } from './strings/encoding';
import { claimOf } from './strings/mixing';
import { type Duration, type Moment, zeroPad } from './temporal/moment';
import { momentFromNumber, parseDuration, parseMoment, type Reading } from './temporal/parse';
import type { Collation, NonNullValue, SqlType } from './types';

/** The value in its own character set, which for a bit field or a binary string means its bytes. */
export function spell(value: NonNullValue, type: SqlType): string {
  switch (type.kind) {
    case 'integer':
      return String(value).padStart(type.zerofill ?? 0, '0');
    case 'float':
      return printFloat(Number(value), type);
    case 'bit':
      return integerToBytes(BigInt(value), Math.ceil(type.bits / 8));
    case 'year':
      return zeroPad(Number(value), 4);
    default:
      return String(value);
  }
}

export function asBytes(value: NonNullValue, type: SqlType): string {
  return encode(spell(value, type), claimOf(type).collation.charset);
}

export function asText(value: NonNullValue, type: SqlType, wanted: Collation): string {
  if (wanted === BINARY_COLLATION) return asBytes(value, type);
  const text = spell(value, type);
  if (claimOf(type).collation !== BINARY_COLLATION) return text;
  return decode(text, wanted.charset) ?? readAsUtf8(text);
}

export function asDecimal(value: NonNullValue, type: SqlType): Decimal {
  if (typeof value !== 'string' || type.kind === 'decimal') return Decimal(String(value));
  if (type.kind === 'enum' || type.kind === 'set') return Decimal(String(ordinalOf(value, type)));
  if (type.kind === 'string' && type.hexLiteral) return Decimal(String(bytesToInteger(value.slice(-8))));
  if (isTemporal(type)) return Decimal(value.replace(/(?!^)[-: ]/g, ''));
  return readNumber(type.kind === 'json' ? jsonScalarText(value) : value).number;
}

export function asDouble(value: NonNullValue, type: SqlType): number {
  return typeof value === 'string' ? asDecimal(value, type).toNumber() : Number(value);
}

/** Decimals round halves away from zero and doubles to even. A string is read only up to its point. */
export function asInteger(value: NonNullValue, type: SqlType): bigint {
  if (typeof value === 'bigint') return value;
  if (typeof value === 'number') return BigInt(roundHalfEven(value));
  if (type.kind === 'string' && !type.hexLiteral) return BigInt(/^\s*[+-]?\d+/.exec(value)?.[0] ?? 0);
  return BigInt(asDecimal(value, type).toFixed(0));
}

export function readMoment(value: NonNullValue, type: SqlType): Reading<Moment> | undefined {
  if (type.kind === 'time') throw new Declined("A TIME that is used as a date depends on today's date");
  if (type.kind === 'json') return parseMoment(jsonScalarText(String(value)));
  if (isTextual(type) || isTemporal(type)) return parseMoment(String(value));
  return momentFromNumber(asDecimal(value, type).toFixed());
}

export function readDuration(value: NonNullValue, type: SqlType): Reading<Duration> | undefined {
  if (type.kind === 'date') return { value: 0, complete: true };
  return parseDuration(type.kind === 'json' ? jsonScalarText(String(value)) : String(value));
}

/** An SQL string becomes a JSON string: it is not parsed. */
export function asJson(value: NonNullValue, type: SqlType): Json {
  if (type.kind === 'json' || type.kind === 'decimal') return parseJson(String(value)) ?? null;
  if (claimOf(type).collation === BINARY_COLLATION) throw new Declined('Bytes inside JSON are not modelled');
  if (type.kind === 'integer' && type.truthValue) return value !== 0n;
  if (isTemporal(type) && type.kind !== 'date') {
    const [seconds, fraction = ''] = String(value).split('.');
    return `${seconds}.${fraction.padEnd(6, '0')}`;
  }
  return value;
}

/** A JSON string without its quotes, and a boolean as a number. */
function jsonScalarText(document: string): string {
  const json = parseJson(document);
  if (typeof json === 'boolean') return json ? '1' : '0';
  return typeof json === 'string' ? json : document;
}
