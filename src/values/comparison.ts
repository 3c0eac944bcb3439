// The server's rules for operands of different types.

import { ServerError } from '../sql';
import {
  BIGINT,
  decimalType,
  digitsOf,
  DOUBLE,
  isNumeric,
  isTemporal,
  isTextual,
  JSON_TYPE,
  MAX_DECIMAL_PRECISION,
  MAX_DECIMAL_SCALE,
  MAX_FRACTION,
  NULL_TYPE,
  numericType,
  textType,
} from './common-types';
import { convert } from './convert';
import { comparatorFor } from './order';
import { asText, readMoment } from './readers';
import { store } from './store';

import { representable } from './strings/encoding';
import { claimOf, comparisonCollation, mixCollations } from './strings/mixing';
import { isCalendarDate } from './temporal/moment';
import type {
  DecimalType,
  FloatType,
  IntegerType,
  NonNullValue,
  SqlType,
  TemporalType,
  Value,
} from './types';

const ANY_DECIMAL = decimalType(MAX_DECIMAL_PRECISION, MAX_DECIMAL_SCALE);
const ANY_DATETIME: TemporalType = { kind: 'datetime', fraction: MAX_FRACTION };
const ANY_TIME: TemporalType = { kind: 'time', fraction: MAX_FRACTION };

const isStringConstant = (type: SqlType): boolean => type.kind === 'string' && type.derivation === 'literal';

/** The type in which `left = right` compares. Throws 1267 on a mix of collations. */
export function comparisonType(left: SqlType, right: SqlType): SqlType {
  if (left.kind === 'null' || right.kind === 'null') return left.kind === 'null' ? right : left;
  const types = [left, right];
  if (types.some(({ kind }) => kind === 'json')) return JSON_TYPE;
  const temporal = types.filter(isTemporal);
  if (temporal.length > 0) return temporal.every(({ kind }) => kind === 'time') ? ANY_TIME : ANY_DATETIME;
  if (!types.some(isNumeric))
    return textType({ collation: comparisonCollation(types), derivation: 'column' });
  if (types.every((type) => numericType(type).kind === 'integer')) return BIGINT;
  // A string constant is converted to the exact number beside it, so that no digit of a BIGINT is lost.
  return types.every((type) => numericType(type).kind !== 'float' || isStringConstant(type))
    ? ANY_DECIMAL
    : DOUBLE;
}

/** Compares as `=` and `<` do; null if either side is NULL. Make it once, call it for each row. */
export function comparisonOf(left: SqlType, right: SqlType): (a: Value, b: Value) => number | null {
  const type = comparisonType(left, right);
  const compare = comparatorFor(type);
  const [readLeft, readRight] = [operandReader(left, right, type), operandReader(right, left, type)];
  const asNumbers = isTemporal(type) && (isNumeric(left) || isNumeric(right));
  return (a, b) => {
    if (a === null || b === null) return null;
    const [x, y] = [readLeft(a), readRight(b)];
    if (asNumbers && (x === null || y === null))
      return comparatorFor(DOUBLE)(convert(a, left, DOUBLE), convert(b, right, DOUBLE));
    return compare(x, y);
  };
}

/** Converts one side of a comparison. It remembers its last answer, since one side is mostly a constant. */
function operandReader(own: SqlType, other: SqlType, type: SqlType): (value: NonNullValue) => Value {
  let last: { from: NonNullValue; to: Value } | undefined;
  return (value) => {
    if (last?.from !== value) last = { from: value, to: readOperand(value, own, other, type) };
    return last.to;
  };
}

function readOperand(value: NonNullValue, own: SqlType, other: SqlType, type: SqlType): Value {
  requireComparable(value, own, type);
  const year = other.kind === 'year' ? store(value, own, other, '') : undefined;
  return year && !year.problem && !isTemporal(own)
    ? convert(year.value, other, type)
    : convert(value, own, type);
}

/** A string constant is converted before any row is read, and refused if that would lose its meaning. */
export function requireComparable(value: NonNullValue, from: SqlType, to: SqlType): void {
  if (!isStringConstant(from)) return;
  if (isTemporal(to) && to.kind !== 'time') {
    const moment = readMoment(value, from)?.value;
    if (!moment || !isCalendarDate(moment)) throw new ServerError(1525, `Incorrect date value: '${value}'`);
  } else if (to.kind === 'string') {
    const { charset } = to.collation;
    const text = asText(value, from, to.collation);
    if (representable(text, charset) !== text)
      throw new ServerError(3854, `Cannot convert string '${text}' to ${charset.name}`);
  }
}

/**
 * Why an index on a column cannot serve a comparison with such an operand, if it cannot: the index is in the
 * column's order, and the comparison is in another.
 */
export function indexObstacle(
  column: SqlType,
  operand: SqlType,
): 'string-as-number' | 'collation' | 'type' | undefined {
  if (operand.kind === 'null') return undefined;
  if (operand.kind === 'json') return 'type';
  if (column.kind === 'time') return isTemporal(operand) && operand.kind !== 'time' ? 'type' : undefined;
  if (!isTextual(column)) return undefined;
  if (isNumeric(operand)) return column.kind === 'string' ? 'string-as-number' : undefined;
  if (isTemporal(operand)) return 'type';
  return comparisonCollation([column, operand]) === claimOf(column).collation ? undefined : 'collation';
}

/** The result type of UNION, CASE, IF and COALESCE. */
export function commonType(branches: readonly SqlType[]): SqlType {
  const types = branches.filter(({ kind }) => kind !== 'null');
  const [first] = types;
  if (!first) return NULL_TYPE;
  if (types.every((type) => type === first) && first.kind !== 'enum' && first.kind !== 'set') return first;
  if (types.every(isNumeric)) return commonNumber(types.map(numericType));
  if (types.every(isTemporal)) {
    const kind =
      types.every((type) => type.kind === first.kind) && isTemporal(first) ? first.kind : 'datetime';
    return { kind, fraction: Math.max(...types.map((type) => type.fraction)) };
  }
  if (types.every(({ kind }) => kind === 'json')) return JSON_TYPE;
  const lengths = types.flatMap((type) => (type.kind === 'string' ? type.length : []));
  return textType(mixCollations(types), lengths.length === types.length ? Math.max(...lengths) : undefined);
}

function commonNumber(types: readonly (IntegerType | DecimalType | FloatType)[]): SqlType {
  const exact = types.filter((type) => type.kind !== 'float');
  if (exact.length < types.length) return DOUBLE;
  const integers = exact.filter((type) => type.kind === 'integer');
  if (integers.length === types.length) {
    if (integers.every(({ unsigned }) => unsigned)) return { ...BIGINT, unsigned: true };
    if (!integers.some(({ unsigned, bytes }) => unsigned && bytes === 8)) return BIGINT;
  }
  const digits = exact.map(digitsOf);
  return decimalType(
    Math.max(...digits.map(({ whole }) => whole)),
    Math.max(...digits.map(({ scale }) => scale)),
  );
}
