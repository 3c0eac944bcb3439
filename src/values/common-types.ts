import { BINARY_COLLATION, DEFAULT_COLLATION } from './strings/collations';
import type { DecimalType, FloatType, IntegerType, SqlType, StringType, TemporalType } from './types';

export const MAX_DECIMAL_PRECISION = 65;
export const MAX_DECIMAL_SCALE = 30;
export const MAX_FRACTION = 6;
/** The longest VARCHAR in utf8mb4, which stands for a length that is not known. */
const ANY_LENGTH = 16383;

export const BIGINT: IntegerType = { kind: 'integer', bytes: 8, unsigned: false };
export const UNSIGNED_BIGINT: IntegerType = { kind: 'integer', bytes: 8, unsigned: true };
export const INT: IntegerType = { kind: 'integer', bytes: 4, unsigned: false };
/** What a condition yields: 1, 0 or NULL. */
export const BOOLEAN: IntegerType = { ...INT, truthValue: true };
export const DOUBLE: FloatType = { kind: 'float', bytes: 8 };
export const DATE: TemporalType = { kind: 'date', fraction: 0 };
export const DATETIME: TemporalType = { kind: 'datetime', fraction: 0 };
export const JSON_TYPE: SqlType = { kind: 'json' };
export const NULL_TYPE: SqlType = { kind: 'null' };
/** A string literal's type: the connection's collation, yielding to any column's. */
export const TEXT = textType({ collation: DEFAULT_COLLATION, derivation: 'literal' });
export const BYTES = textType({ collation: BINARY_COLLATION, derivation: 'literal' });

export function textType(
  { collation, derivation }: Pick<StringType, 'collation' | 'derivation'>,
  length = ANY_LENGTH,
): StringType {
  return { kind: 'string', storage: 'varchar', length, collation, derivation };
}

export function decimalType(integerDigits: number, fractionDigits: number): DecimalType {
  const scale = Math.min(fractionDigits, MAX_DECIMAL_SCALE);
  return { kind: 'decimal', precision: Math.min(integerDigits + scale, MAX_DECIMAL_PRECISION), scale };
}

export function isNumeric({ kind }: SqlType): boolean {
  return kind === 'integer' || kind === 'decimal' || kind === 'float' || kind === 'bit' || kind === 'year';
}

export function isTemporal(type: SqlType): type is TemporalType {
  return (
    type.kind === 'date' || type.kind === 'datetime' || type.kind === 'timestamp' || type.kind === 'time'
  );
}

export function isTextual({ kind }: SqlType): boolean {
  return kind === 'string' || kind === 'enum' || kind === 'set';
}

export function isUnsigned(type: SqlType): boolean {
  if (type.kind === 'integer') return type.unsigned;
  return type.kind === 'bit' || type.kind === 'year' || (type.kind === 'string' && type.hexLiteral === true);
}

const INTEGER_RANGES = Array.from({ length: 9 }, (_, bytes) => {
  const count = 1n << BigInt(bytes * 8);
  return [
    { min: -count / 2n, max: count / 2n - 1n },
    { min: 0n, max: count - 1n },
  ];
});

export function integerRange({ bytes, unsigned }: IntegerType): Readonly<{ min: bigint; max: bigint }> {
  return INTEGER_RANGES[bytes]?.[Number(unsigned)] ?? { min: 0n, max: 0n };
}

/** What an operand becomes where a number is wanted. A date reads as its digits, and a string as a double. */
export function numericType(type: SqlType): IntegerType | DecimalType | FloatType {
  if (type.kind === 'integer' || type.kind === 'decimal') return type;
  if (isTemporal(type)) return type.fraction > 0 ? decimalType(14, type.fraction) : BIGINT;
  return isUnsigned(type) ? UNSIGNED_BIGINT : DOUBLE;
}

/** The digits before and after the point of an exact number. */
export function digitsOf(type: IntegerType | DecimalType): { whole: number; scale: number } {
  return type.kind === 'decimal'
    ? { whole: type.precision - type.scale, scale: type.scale }
    : { whole: String(integerRange(type).max).length, scale: 0 };
}
