import { isNumeric, isTemporal } from './common-types';
import { comparisonOf, requireDate } from './comparison';
import { convert } from './convert';
import { readDuration } from './readers';
import { store } from './store';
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
const UNREPRESENTABLE = 1366;

/** The server makes a search key by storing the constant in the column, and then sees what became of it. */
export function keyBound(constant: Value, from: SqlType, column: SqlType): KeyBound {
  if (constant === null) return { kind: 'key', value: null, side: 0 };
  if (isTemporal(column)) return temporalBound(constant, from, column);
  const { value, problem } = store(constant, from, column, '');
  if (column.kind === 'enum' || column.kind === 'set')
    return problem ? INCOMPARABLE : { kind: 'key', value, side: 0 };
  if (!isNumeric(column) && problem?.code === UNREPRESENTABLE) return INCOMPARABLE;
  const side = sideOf(value, column, constant, from);
  const overflows = isNumeric(column) && problem && (problem.code === OUT_OF_RANGE || column.kind === 'bit');
  return overflows ? { kind: side > 0 ? 'below-all' : 'above-all' } : { kind: 'key', value, side };
}

function temporalBound(constant: NonNullValue, from: SqlType, column: SqlType): KeyBound {
  if (column.kind !== 'time') requireDate(constant, from);
  else if (!readDuration(constant, from)) return INCOMPARABLE;
  const value = convert(constant, from, column);
  return value === null ? INCOMPARABLE : { kind: 'key', value, side: sideOf(value, column, constant, from) };
}

function sideOf(value: Value, column: SqlType, constant: NonNullValue, from: SqlType): -1 | 0 | 1 {
  if (value === constant && column.kind === from.kind) return 0;
  const order = comparisonOf(column, from)(value, constant) ?? 0;
  return order < 0 ? -1 : order > 0 ? 1 : 0;
}
