/** The value of an aggregate over a group's rows. */
import type { Aggregate, Expression, Row } from '../../resolver';
import { Declined } from '../../sql';
import {
  arithmetic,
  BIGINT,
  comparatorFor,
  convert,
  DOUBLE,
  JSON_TYPE,
  printCell,
  scalarFunction,
  type SqlType,
  UNSIGNED_BIGINT,
  type Value,
} from '../../values';
import { identityKey, rowOrder } from './buffers';

/** What is noted of each row: the aggregate's operands, then the terms of its own ORDER BY. */
export function inputsOf({ operands, orderBy }: Aggregate): Expression[] {
  return [...operands, ...orderBy.map(({ expression }) => expression)];
}

export function aggregateOver(call: Aggregate, all: readonly Row[]): Value {
  const { name, operands, type } = call;
  if (name.startsWith('JSON_')) return jsonOf(call, all);
  const known = all.filter((row) => operands.every((_, i) => row[i] !== null));
  const rows = call.distinct
    ? [...new Map(known.toReversed().map((row) => [identityKey(row, operands), row])).values()]
    : known;
  const valuesAs = (wanted: SqlType): Value[] =>
    rows.map(([value = null]) => convert(value, operands[0]?.type ?? wanted, wanted));
  if (name === 'COUNT') return BigInt(rows.length);
  if (name.startsWith('BIT_')) return bitwise(name, valuesAs(UNSIGNED_BIGINT));
  if (rows.length === 0) return null;
  switch (name) {
    case 'MIN':
    case 'MAX': {
      const compare = comparatorFor(type);
      const sign = name === 'MIN' ? 1 : -1;
      return valuesAs(type).reduce((best, value) => (sign * compare(value, best) < 0 ? value : best));
    }
    case 'SUM':
      return sum(valuesAs(type), type);
    case 'AVG': {
      const quotient = arithmetic('/', type, BIGINT);
      return convert(
        quotient.evaluate([sum(valuesAs(type), type), BigInt(rows.length)]),
        quotient.type,
        type,
      );
    }
    case 'GROUP_CONCAT':
      return concatenation(call, rows);
    default:
      return spread(name, valuesAs(DOUBLE).map(Number));
  }
}

function sum(values: readonly Value[], type: SqlType): Value {
  const add = arithmetic('+', type, type);
  return values.reduce((total, value) => convert(add.evaluate([total, value]), add.type, type));
}

function bitwise(name: string, values: readonly Value[]): bigint {
  const bits = values.map((value) => BigInt.asUintN(64, BigInt(value ?? 0)));
  if (name === 'BIT_AND') return bits.reduce((a, b) => a & b, BigInt.asUintN(64, -1n));
  return bits.reduce((a, b) => (name === 'BIT_OR' ? a | b : a ^ b), 0n);
}

/** Variance and standard deviation, of the population unless the name ends in SAMP. */
function spread(name: string, values: readonly number[]): Value {
  const divisor = values.length - Number(name.endsWith('_SAMP'));
  const mean = values.reduce((total, value) => total + value, 0) / values.length;
  const variance = values.reduce((total, value) => total + (value - mean) ** 2, 0) / divisor;
  if (divisor === 0) return null;
  return name.startsWith('STD') ? Math.sqrt(variance) : variance;
}

/** The default of `group_concat_max_len`. */
const LONGEST_CONCATENATION = 1024;

/** DISTINCT keeps its values in a tree, so they come out sorted. Of rows that tie in ORDER BY, the later comes first. */
function concatenation(
  { operands, orderBy, distinct, separator = ',' }: Aggregate,
  rows: readonly Row[],
): Value {
  const byTerms = rowOrder(orderBy);
  const sorted =
    orderBy.length > 0
      ? rows.toReversed().sort((a, b) => byTerms(a.slice(operands.length), b.slice(operands.length)))
      : distinct
        ? rows.toSorted(rowOrder(operands.map((expression) => ({ expression, descending: false }))))
        : rows;
  const texts = sorted.map((row) => operands.map(({ type }, i) => printCell(row[i] ?? null, type)).join(''));
  return texts.join(separator).slice(0, LONGEST_CONCATENATION);
}

function jsonOf({ name, operands, span }: Aggregate, rows: readonly Row[]): Value {
  if (rows.length === 0) return null;
  const maker = scalarFunction(
    name.replace(/AGG$/, ''),
    rows.flatMap(() => operands.map(({ type }) => ({ type }))),
  );
  if (!maker) throw new Declined(`${name} is not modelled`, span);
  return convert(maker.evaluate(rows.flat()), maker.type, JSON_TYPE);
}
