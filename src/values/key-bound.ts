import { isNumeric, isTemporal } from './common-types';
import { comparisonOf, requireComparable } from './comparison';
import { convert } from './convert';
import { asDouble } from './readers';
import { isTimestamp, LAST_YEAR, store, TIMESTAMP_RANGE } from './store';
import type { NonNullValue, SqlType, Value } from './types';

/** Where a constant falls among the values that a column can hold. */
export type KeyBound =
  /** `value` is the nearest one; `side` is -1 if it is below the constant, 1 if above, 0 if equal. */
  | { readonly kind: 'key'; readonly value: Value; readonly side: -1 | 0 | 1 }
  | { readonly kind: 'below-all' | 'above-all' }
  /** No value is equal to it, and it bounds no range: an enum's non-member, a number that is no date. */
  | { readonly kind: 'incomparable' };

const INCOMPARABLE: KeyBound = { kind: 'incomparable' };
const OUT_OF_RANGE = 1264;
const TOO_LONG = 1406;

/** The server makes a search key by storing the constant in the column, and then sees what became of it. */
export function keyBound(constant: Value, from: SqlType, column: SqlType): KeyBound {
  if (constant === null) return { kind: 'key', value: null, side: 0 };
  requireComparable(constant, from, column);
  if (isTemporal(column) && column.kind !== 'time') return dateBound(constant, from, column);
  const { value, problem } = store(constant, from, column, '');
  if (problem && !isNumeric(column) && problem.code !== TOO_LONG) return INCOMPARABLE;
  if (column.kind === 'enum' || column.kind === 'set') return { kind: 'key', value, side: 0 };
  const side = sideOf(value, column, constant, from);
  const overflows = isNumeric(column) && (problem?.code === OUT_OF_RANGE || problem?.code === TOO_LONG);
  if (!overflows) return { kind: 'key', value, side };
  // A YEAR that is out of range becomes 0000, and not the nearest end.
  if (column.kind === 'year' && asDouble(constant, from) < LAST_YEAR) return INCOMPARABLE;
  return { kind: side > 0 ? 'below-all' : 'above-all' };
}

function dateBound(constant: NonNullValue, from: SqlType, column: SqlType): KeyBound {
  const value = convert(constant, from, column);
  if (typeof value !== 'string') return INCOMPARABLE;
  if (column.kind === 'timestamp' && !isTimestamp(value))
    return { kind: value < TIMESTAMP_RANGE.first ? 'below-all' : 'above-all' };
  return { kind: 'key', value, side: sideOf(value, column, constant, from) };
}

function sideOf(value: Value, column: SqlType, constant: NonNullValue, from: SqlType): -1 | 0 | 1 {
  if (value === constant && column.kind === from.kind) return 0;
  const order = comparisonOf(column, from)(value, constant) ?? 0;
  return order < 0 ? -1 : order > 0 ? 1 : 0;
}
