/** Comparison in SQL's three-valued logic, of scalars and of rows. */
import { comparisonOf, comparisonType, convert, equalityKey, type SqlType, type Value } from '../../values';
import type { ComparisonOperator } from '../expression';

export type Truth = boolean | null;

const OUTCOMES: Record<ComparisonOperator, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '<=>': (order) => order === 0,
  '<>': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

export function scalarTest(
  operator: ComparisonOperator,
  left: SqlType,
  right: SqlType,
): (a: Value, b: Value) => Truth {
  const compare = comparisonOf(left, right);
  const outcome = OUTCOMES[operator];
  return (a, b) => {
    const order = compare(a, b);
    if (order !== null) return outcome(order);
    return operator === '<=>' ? a === null && b === null : null;
  };
}

/** The first pair that differs decides. A NULL before it leaves an order unknown, but not an inequality. */
export function rowTest(
  operator: ComparisonOperator,
  left: readonly SqlType[],
  right: readonly SqlType[],
): (a: readonly Value[], b: readonly Value[]) => Truth {
  const comparisons = left.map((type, i) => comparisonOf(type, right[i] ?? type));
  const outcome = OUTCOMES[operator];
  const orders = operator !== '=' && operator !== '<>';
  return (a, b) => {
    let unknown = false;
    for (const [i, compare] of comparisons.entries()) {
      const order = compare(a[i] ?? null, b[i] ?? null);
      if (order === null && orders) return null;
      if (order === null) unknown = true;
      else if (order !== 0) return outcome(order);
    }
    return unknown ? null : outcome(0);
  };
}

/** A key for a `Map` on which two rows of these types agree when `=` holds between them. */
export function hashKey(
  own: readonly SqlType[],
  other: readonly SqlType[],
): (row: readonly Value[]) => string {
  const parts = own.map((type, i) => {
    const common = comparisonType(type, other[i] ?? type);
    return (row: readonly Value[]) => equalityKey(convert(row[i] ?? null, type, common), common);
  });
  return (row) => parts.map((part) => part(row)).join('\0');
}
