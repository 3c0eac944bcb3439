import { compareJson, parseJson } from './json/document';
import { ordinalOf } from './members';
import { compareDecimals } from './numbers';
import { compareNatively, textOrderOf } from './strings/text-order';
import type { Comparator, NonNullValue, SqlType, Value } from './types';

/** Index and ORDER BY order of two values of one type: -1, 0 or 1. NULL sorts first and equals NULL. */
export function comparatorFor(type: SqlType): Comparator {
  const compare = orderOf(type);
  return (a, b) => (a === b ? 0 : a === null ? -1 : b === null ? 1 : compare(a, b));
}

function orderOf(type: SqlType): (a: NonNullValue, b: NonNullValue) => number {
  switch (type.kind) {
    case 'string': {
      const order = textOrderOf(type.collation);
      return (a, b) => order.compare(String(a), String(b));
    }
    // Times of one type differ only in their sign, their number of hour digits and their digits: as decimals do.
    case 'decimal':
    case 'time':
      return (a, b) => compareDecimals(String(a), String(b));
    case 'enum':
    case 'set':
      return (a, b) => compareNatively(ordinalOf(String(a), type), ordinalOf(String(b), type));
    case 'json':
      return (a, b) => compareJson(parseJson(String(a)) ?? null, parseJson(String(b)) ?? null);
    default:
      return compareNatively;
  }
}

/** Equal for two values exactly when the comparator calls them equal: for GROUP BY and DISTINCT. */
export function equalityKey(value: Value, type: SqlType): string {
  if (value === null) return '';
  return `=${type.kind === 'string' ? textOrderOf(type.collation).key(String(value)) : value}`;
}
