import Big from 'big.js';
import { checkedDouble, checkedInteger } from '../arithmetic';
import {
  BIGINT,
  decimalType,
  digitsOf,
  DOUBLE,
  INT,
  isTemporal,
  isTextual,
  MAX_DECIMAL_PRECISION,
  MAX_DECIMAL_SCALE,
  numericType,
  TEXT,
} from '../common-types';
import { commonType, comparisonOf } from '../comparison';
import { convert } from '../convert';
import { type Decimal, roundHalfEven, spellDecimal } from '../numbers';
import { asDecimal, asDouble } from '../readers';
import type { Argument, SqlType, Value } from '../types';
import {
  count,
  define,
  double,
  type FunctionTable,
  many,
  optional,
  parameter,
  resultType,
  type ScalarFunction,
  typed,
  typesOf,
} from './signature';

const decimal = parameter(asDecimal);
const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

/** The operand's kind of number, with at most so many digits after the point. */
function roundedType(operand: Argument | undefined, scale: number): SqlType {
  const type = numericType(operand?.type ?? DOUBLE);
  if (type.kind === 'float') return DOUBLE;
  if (type.kind === 'integer') return { ...BIGINT, unsigned: type.unsigned };
  return decimalType(digitsOf(type).whole + 1, clamp(scale, 0, type.scale));
}

function typeToPlaces([operand, places]: readonly Argument[]): SqlType {
  if (!places) return roundedType(operand, 0);
  return roundedType(operand, places.value == null ? Infinity : asDouble(places.value, places.type));
}

function asResult(number: Decimal, type: SqlType): Value {
  if (type.kind === 'integer') return checkedInteger(BigInt(number.toFixed(0)), type);
  return type.kind === 'decimal' ? spellDecimal(number, type.scale) : number.toNumber() + 0;
}

function round(number: Decimal, places: number, type: SqlType): Value {
  if (type.kind !== 'float')
    return asResult(number.round(clamp(places, -MAX_DECIMAL_PRECISION, MAX_DECIMAL_SCALE)), type);
  const [value, factor] = [number.toNumber(), 10 ** Math.abs(places)];
  const rounded =
    places < 0 ? roundHalfEven(value / factor) * factor : roundHalfEven(value * factor) / factor;
  return Number.isFinite(rounded) ? rounded : places < 0 ? 0 : value;
}

function toWhole(direction: 1 | -1): ScalarFunction {
  return define([decimal, resultType], typeToPlaces, (number, type) =>
    asResult(number.round(0, number.s === direction ? Big.roundUp : Big.roundDown), type),
  );
}

/** What is outside the function's domain gives NULL. */
function real(apply: (x: number) => number): ScalarFunction {
  return define([double], DOUBLE, (x) => (Number.isNaN(apply(x)) ? null : checkedDouble(apply(x))));
}

const ofPositive = (apply: (x: number) => number): ScalarFunction => real((x) => (x > 0 ? apply(x) : NaN));

/** GREATEST and LEAST compare as dates if any argument is one, and otherwise in the type of the result. */
function extreme(direction: 1 | -1): ScalarFunction {
  const result = (args: readonly Argument[]): SqlType => commonType(typesOf(args));
  return define([many(typed, 2), resultType], result, (candidates, type) => {
    const temporal = candidates.find((candidate) => isTemporal(candidate.type));
    const shared = temporal && isTextual(type) ? temporal.type : type;
    const compare = comparisonOf(shared, shared);
    const values = candidates.map((candidate) => convert(candidate.value, candidate.type, shared));
    return convert(
      values.reduce((best, value) => (compare(value, best) === direction ? value : best)),
      shared,
      type,
    );
  });
}

export const NUMBER_FUNCTIONS: FunctionTable = {
  abs: define(
    [decimal, resultType],
    ([operand]) => roundedType(operand, Infinity),
    (number, type) => asResult(number.abs(), type),
  ),
  sign: define([double], INT, Math.sign),
  'ceil ceiling': toWhole(1),
  floor: toWhole(-1),
  round: define([decimal, optional(count, 0), resultType], typeToPlaces, round),
  truncate: define([decimal, count, resultType], typeToPlaces, (number, places, type) =>
    asResult(number.round(clamp(places, -MAX_DECIMAL_PRECISION, MAX_DECIMAL_SCALE), Big.roundDown), type),
  ),
  format: define([decimal, count], TEXT, (number, places) =>
    spellDecimal(number, clamp(places, 0, MAX_DECIMAL_SCALE)).replace(/\d+/, (whole) =>
      whole.replace(/\B(?=(\d{3})+$)/g, ','),
    ),
  ),
  greatest: extreme(1),
  least: extreme(-1),
  'pow power': define([double, double], DOUBLE, (base, exponent) => checkedDouble(base ** exponent)),
  log: define([double, optional(double, null)], DOUBLE, (first, second) => {
    if (first <= 0) return null;
    if (second === null) return Math.log(first);
    return first === 1 || second <= 0 ? null : Math.log(second) / Math.log(first);
  }),
  ln: ofPositive(Math.log),
  log2: ofPositive(Math.log2),
  log10: ofPositive(Math.log10),
  sqrt: real(Math.sqrt),
  exp: real(Math.exp),
  sin: real(Math.sin),
  cos: real(Math.cos),
  tan: real(Math.tan),
  asin: real(Math.asin),
  acos: real(Math.acos),
  'atan atan2': define([double, optional(double, 1)], DOUBLE, Math.atan2),
  radians: real((degrees) => degrees * (Math.PI / 180)),
  degrees: real((radians) => radians * (180 / Math.PI)),
  pi: define([], DOUBLE, () => Math.PI),
};
