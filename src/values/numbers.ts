import Big from 'big.js';
import type { DecimalType, FloatType } from './types';

/** Exact arithmetic, rounding halves away from zero as the server does. */
export const Decimal = Big();
Decimal.DP = 40;
export type Decimal = Big;

const LEADING_NUMBER = /^\s*\+?(-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/i;

/** The server reads as much of a string as is a number, and 0 if none is. */
export function readNumber(text: string): { number: Decimal; read: 'all' | 'part' | 'nothing' } {
  const [matched, digits] = LEADING_NUMBER.exec(text) ?? [];
  if (matched === undefined || digits === undefined) return { number: Decimal(0), read: 'nothing' };
  const rough = Number(digits);
  const number = Decimal(rough === 0 || !Number.isFinite(rough) ? clampDouble(rough) : digits);
  return { number, read: text.slice(matched.length).trim() === '' ? 'all' : 'part' };
}

export const clampDouble = (value: number, max = Number.MAX_VALUE): number =>
  Math.max(-max, Math.min(max, value));

/** Rounds first, so that no negative zero is spelled. */
export const spellDecimal = (number: Decimal, scale: number): string => number.round(scale).toFixed(scale);

export function largestDecimal({ precision, scale }: Pick<DecimalType, 'precision' | 'scale'>): Decimal {
  return Decimal(`${'9'.repeat(precision)}e-${scale}`);
}

/** The digits before the point, of which a number below one has none. */
export const wholeDigitsOf = ({ c: digits, e: exponent }: Decimal): number =>
  digits[0] === 0 ? 0 : Math.max(0, exponent + 1);

/** Orders two decimals that are spelled to the same scale. */
export function compareDecimals(a: string, b: string): number {
  const negative = a.startsWith('-');
  if (negative !== b.startsWith('-')) return negative ? -1 : 1;
  const magnitude = Math.sign(a.length - b.length) || (a < b ? -1 : a > b ? 1 : 0);
  return negative ? 0 - magnitude : magnitude;
}

/** Doubles round as the C library does, halves to the even neighbour. */
export function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

export function printFloat(value: number, type: FloatType): string {
  if (type.digits) return value.toFixed(type.digits.scale);
  const shown = type.bytes === 4 ? Number(value.toPrecision(6)) : value;
  const exact = Decimal(shown);
  const hasFraction = exact.c.length > exact.e + 1;
  const plain = exact.e >= -15 && (exact.e < 15 || hasFraction);
  return plain ? exact.toFixed() : shown.toExponential().replace('e+', 'e');
}
