/** The values of a column that the server searches for when the column is compared with a constant. */
import type { Column } from '../../../catalog';
import { contains, type ComparisonOperator, type Constant } from '../../../resolver';
import {
  comparatorFor,
  convert,
  isNumeric,
  keyBound,
  store,
  type DecimalType,
  type IntegerType,
  type SqlType,
  type Value,
} from '../../../values';
import { after, before, compareCuts, point, type Cut, type Interval } from './intervals';

const WIDEST_DECIMAL: DecimalType = { kind: 'decimal', precision: 65, scale: 30 };

export type Inequality = '<' | '<=' | '>' | '>=';

/** Undefined where the server builds no range. */
export type Intervals = readonly Interval[] | undefined;

/** No comparison is true of NULL, so a range that is open below starts after the NULLs. */
export function lowestCut(column: Column): Cut {
  return column.nullable ? after(null) : 'bottom';
}

/** Whether an interval that starts here is open below. */
export const isAtBottom = (cut: Cut, column: Column): boolean =>
  compareCuts(cut, lowestCut(column), comparatorFor(column.type)) <= 0;

/** The key that stands for a value in a search for equality: what the column would store. It may be inexact. */
export function searchKey(value: Value, from: SqlType, column: Column): Value | undefined {
  if (value === null) return column.nullable ? null : undefined;
  const bound = keyBound(value, from, column.type);
  if (bound.kind === 'key') return bound.value;
  return hasMembers(column.type) ? store(value, from, column.type, column.name).value : undefined;
}

export function equalTo(column: Column, constant: Constant): readonly Interval[] {
  const { value, type } = constant;
  if (column.type.kind === 'date' && !isExact(column, constant)) return [];
  const key = value === null ? undefined : searchKey(value, type, column);
  return key === undefined ? [] : [point(key)];
}

export function beyond(column: Column, operator: Inequality, { value, type }: Constant): Intervals {
  if (hasMembers(column.type)) return undefined;
  if (value === null) return [];
  const bound = keyBound(value, type, column.type);
  const upward = operator === '>' || operator === '>=';
  if (bound.kind !== 'key') {
    const excludesAll = bound.kind === (upward ? 'above-all' : 'below-all');
    return excludesAll && isNumeric(column.type) ? [] : undefined;
  }
  const keyIsLeftOfCut = bound.side === 0 ? operator === '>' || operator === '<=' : bound.side < 0;
  const cut = keyIsLeftOfCut ? after(bound.value) : before(bound.value);
  return [upward ? { from: cut, to: 'top' } : { from: lowestCut(column), to: cut }];
}

/** An index orders ENUM and SET by their numbers, but `<` compares their text: only equality can use it. */
function hasMembers(type: SqlType): boolean {
  return type.kind === 'enum' || type.kind === 'set';
}

export type Folded =
  'never' | 'not-null' | { readonly operator: ComparisonOperator; readonly constant: Constant };

/**
 * Before it looks at any index, the server settles comparisons with a number or a date that the column
 * cannot hold: `int_column = 2.5` is false, `int_column >= 2.5` is `> 2`, and `unsigned_column >= 0` is true.
 */
export function fold(column: Column, operator: ComparisonOperator, constant: Constant): Folded {
  const { type } = column;
  const unchanged = { operator, constant };
  if (constant.value === null || !(isNumeric(type) || type.kind === 'date')) return unchanged;
  const bound = keyBound(constant.value, constant.type, type);
  const isEquality = operator === '=' || operator === '<=>';
  switch (bound.kind) {
    case 'incomparable':
      return unchanged;
    case 'above-all':
      return isEquality || operator === '>' || operator === '>=' ? 'never' : 'not-null';
    case 'below-all':
      return isEquality || operator === '<' || operator === '<=' ? 'never' : 'not-null';
    case 'key':
      if (type.kind === 'float') return unchanged;
      if (bound.side !== 0 && isEquality) return 'never';
      if (bound.side !== 0 && operator === '<>') return 'not-null';
      if (type.kind === 'decimal' && bound.side !== 0) return foldDigits(type, operator, constant);
      if (type.kind !== 'integer' || typeof bound.value !== 'bigint' || isInput(constant)) return unchanged;
      return bound.side === 0
        ? foldAtLimit(type, bound.value, unchanged)
        : foldFraction(operator, bound.value - (bound.side > 0 ? 1n : 0n), { ...constant, type });
  }
}

/** A value that was made up for a placeholder says nothing about the limits of a type. */
function isInput({ origin }: Constant): boolean {
  return origin !== undefined && contains(origin, (node) => node.kind === 'input');
}

function foldFraction(operator: ComparisonOperator, floor: bigint, constant: Constant): Folded {
  return operator === '>' || operator === '>='
    ? { operator: '>', constant: { ...constant, value: floor } }
    : { operator: '<', constant: { ...constant, value: floor + 1n } };
}

/** Surplus digits are cut off, not rounded. */
function foldDigits({ scale }: DecimalType, operator: ComparisonOperator, constant: Constant): Folded {
  const digits = String(convert(constant.value, constant.type, WIDEST_DECIMAL));
  const value = digits.slice(0, digits.indexOf('.') + 1 + scale).padEnd(digits.length, '0');
  const [above, below] = digits.startsWith('-') ? (['>=', '<'] as const) : (['>', '<='] as const);
  return {
    operator: operator === '>' || operator === '>=' ? above : below,
    constant: { ...constant, value, type: WIDEST_DECIMAL },
  };
}

function foldAtLimit(type: IntegerType, value: bigint, comparison: Exclude<Folded, string>): Folded {
  const count = 1n << BigInt(8 * type.bytes);
  const least = type.unsigned ? 0n : -count / 2n;
  if (value !== least && value !== least + count - 1n) return comparison;
  const [outside, onlyLimit, everything] = value === least ? ['<', '<=', '>='] : ['>', '>=', '<='];
  if (comparison.operator === outside) return 'never';
  if (comparison.operator === everything) return 'not-null';
  return comparison.operator === onlyLimit ? { ...comparison, operator: '=' } : comparison;
}

/** The constant in the column's own type, if that loses nothing: `1.0` and `'1'` are then the same key. */
export function asStored(column: Column, constant: Constant): Constant {
  const bound = constant.value === null ? undefined : keyBound(constant.value, constant.type, column.type);
  return bound?.kind === 'key' && bound.side === 0
    ? { ...constant, value: bound.value, type: column.type }
    : constant;
}

/** Whether the column can hold the very constant. */
export function isExact(column: Column, { value, type }: Constant): boolean {
  if (value === null) return true;
  const bound = keyBound(value, type, column.type);
  return bound.kind === 'key' && bound.side === 0;
}
