import { type DataType } from '../sql';
import { integerRange, isTemporal, isTextual, textType, UNSIGNED_BIGINT, BIGINT } from './common-types';
import { convert } from './convert';
import { declaredType } from './declared-type';
import { printJson, requireJson } from './json/document';
import { buildable } from './limits';
import { asInteger, asText, readMoment } from './readers';
import { store } from './store';
import { BINARY_COLLATION } from './strings/collations';
import { firstCharacters, representable } from './strings/encoding';
import { isCalendarDate } from './temporal/moment';
import type { IntegerType, NonNullValue, Operation, SqlType, StringType, Value } from './types';

/** CAST, CONVERT and BINARY. */
export function cast(from: SqlType, to: DataType): Operation {
  const declared = declaredType(to);
  const length = to.length ?? (from.kind === 'string' ? maxLength(from, declared) : undefined);
  const type = declared.kind === 'string' ? textType(declared, length) : declared;
  const apply = (value: NonNullValue): Value =>
    type.kind === 'string' ? castToString(value, from, type, to.length) : castValue(value, from, type);
  return { type, evaluate: ([value = null]) => (value === null ? null : apply(value)) };
}

function maxLength({ length, collation }: StringType, to: SqlType): number {
  return to.kind === 'string' && to.collation === BINARY_COLLATION
    ? length * collation.charset.maxBytes
    : length;
}

function castToString(
  value: NonNullValue,
  from: SqlType,
  { collation }: StringType,
  length?: number,
): string {
  const text = representable(asText(value, from, collation), collation.charset);
  if (length === undefined) return text;
  const kept = firstCharacters(text, length);
  return collation === BINARY_COLLATION ? kept.padEnd(buildable(length), '\0') : kept;
}

function castValue(value: NonNullValue, from: SqlType, to: SqlType): Value {
  if (to.kind === 'integer') return castToInteger(value, from, to);
  if (to.kind === 'decimal') return store(value, from, to, '').value;
  if (to.kind === 'year') {
    const year = store(value, from, to, '');
    return year.problem && year.value === 0n ? null : year.value;
  }
  if (to.kind === 'json' && isTextual(from)) return printJson(requireJson(String(value)));
  if (isTemporal(to) && to.kind !== 'time') {
    const moment = readMoment(value, from)?.value;
    if (!moment || !isCalendarDate(moment)) return null;
  }
  return convert(value, from, to);
}

/** Integers and strings wrap around between signed and unsigned. Other numbers stop at the ends. */
function castToInteger(value: NonNullValue, from: SqlType, to: IntegerType): bigint {
  const wraps = to.unsigned || (from.kind !== 'decimal' && from.kind !== 'float');
  const { min } = integerRange(BIGINT);
  const { max } = integerRange(wraps ? UNSIGNED_BIGINT : BIGINT);
  const exact = asInteger(value, from);
  const clamped = exact < min ? min : exact > max ? max : exact;
  return to.unsigned ? BigInt.asUintN(64, clamped) : BigInt.asIntN(64, clamped);
}
