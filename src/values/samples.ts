// Makes up values, for answers about tables whose rows are not known.

import { integerRange, TEXT } from './common-types';
import { largestOrdinal, membersAt, ordinalOf } from './members';
import { Decimal, spellDecimal } from './numbers';
import { comparatorFor } from './order';
import { asDecimal, readDuration, readMoment } from './readers';
import { FIRST_YEAR, LAST_YEAR, store, TIMESTAMP_RANGE } from './store';
import { fromHex } from './strings/encoding';
import { sampleString, stringsAbove, stringsBelow } from './strings/samples';
import {
  DAY,
  HOUR,
  instantOf,
  MAX_DURATION,
  MINUTE,
  momentAt,
  resolutionOf,
  SECOND,
  spellDuration,
  spellMoment,
  ZERO_MOMENT,
} from './temporal/moment';
import type { DecimalType, NonNullValue, SqlType, StringType, TemporalType, Value } from './types';

/** The values of a type, numbered in order from `min` to `max`. */
interface Scale {
  readonly min: bigint;
  readonly max: bigint;
  /** The step that reads as "the next one": 1.00 rather than 0.01. */
  readonly unit: bigint;
  readonly firstSample: bigint;
  readonly sampleStep: bigint;
  numberOf(value: NonNullValue): bigint;
  valueAt(number: bigint): Value;
}

/** Samples are spaced out in types that have room for this many. */
const AMPLE_SAMPLES = 3000n;
const FLOAT_SAMPLES: DecimalType = { kind: 'decimal', precision: 20, scale: 4 };

/** Rises strictly with n = 0, 1, 2…; undefined once the type has no more values. */
export function sampleValue(type: SqlType, n: number): Value | undefined {
  if (type.kind === 'string') return fitting(sampleString(n, type.length), type);
  if (type.kind === 'geometry') return samplePoint(n);
  const scale = scaleOf(type);
  return scale && onScale(scale, scale.firstSample + BigInt(n) * scale.sampleStep);
}

export const valueAbove = (value: Value, type: SqlType): Value | undefined => valueBetween(value, null, type);

export const valueBelow = (value: Value, type: SqlType): Value | undefined =>
  value === null ? undefined : valueBetween(null, value, type);

/** A value that is neither end, and close to one of them. NULL stands for an open end. */
export function valueBetween(low: Value, high: Value, type: SqlType): Value | undefined {
  if (low === null && high === null) return sampleValue(type, 0);
  const compare = comparatorFor(type);
  for (const value of type.kind === 'string' ? stringsNear(low, high, type) : numberedNear(low, high, type))
    if (value !== undefined && compare(low, value) < 0 && (high === null || compare(value, high) < 0))
      return value;
  return undefined;
}

function* stringsNear(low: Value, high: Value, type: StringType): Generator<Value | undefined> {
  if (low !== null) for (const text of stringsAbove(String(low))) yield fitting(text, type);
  if (high !== null) for (const text of stringsBelow(String(high))) yield fitting(text, type);
}

function fitting(text: string | undefined, type: StringType): Value | undefined {
  const stored = text === undefined ? undefined : store(text, type, type, '');
  return stored?.problem ? undefined : stored?.value;
}

function numberedNear(low: Value, high: Value, type: SqlType): (Value | undefined)[] {
  const scale = scaleOf(type);
  if (!scale) return [];
  const [from, to] = [low, high].map((end) => (end === null ? undefined : scale.numberOf(end)));
  const candidates = [
    ...(from !== undefined && to !== undefined
      ? [((from + to) / (2n * scale.unit)) * scale.unit, (from + to) / 2n]
      : []),
    ...(from === undefined ? [] : [from + scale.unit, from + 1n, scale.min]),
    ...(to === undefined ? [] : [to - scale.unit, to - 1n, scale.max]),
  ];
  return candidates.map((number) => onScale(scale, number));
}

function onScale(scale: Scale, number: bigint): Value | undefined {
  return number >= scale.min && number <= scale.max ? scale.valueAt(number) : undefined;
}

const SCALES = new WeakMap<SqlType, Scale | undefined>();

function scaleOf(type: SqlType): Scale | undefined {
  if (!SCALES.has(type)) SCALES.set(type, newScale(type));
  return SCALES.get(type);
}

function newScale(type: SqlType): Scale | undefined {
  switch (type.kind) {
    case 'integer':
      return integerScale(integerRange(type));
    case 'bit':
      return integerScale({ min: 0n, max: (1n << BigInt(type.bits)) - 1n });
    case 'year':
      return { ...integerScale({ min: BigInt(FIRST_YEAR), max: BigInt(LAST_YEAR) }), firstSample: 2000n };
    case 'decimal':
      return decimalScale(type, type);
    case 'float':
      return decimalScale({ ...FLOAT_SAMPLES, ...type.digits, unsigned: type.unsigned }, type);
    case 'date':
    case 'datetime':
    case 'timestamp':
      return momentScale(type);
    case 'time':
      return durationScale(type);
    case 'enum':
    case 'set':
      return {
        ...integerScale({ min: type.kind === 'enum' ? 1n : 0n, max: largestOrdinal(type) }),
        firstSample: 1n,
        sampleStep: 1n,
        numberOf: (value) => ordinalOf(String(value), type),
        valueAt: (number) => membersAt(number, type),
      };
    case 'json':
      return { ...integerScale({ min: 0n, max: 2n ** 31n }), numberOf: () => 0n, valueAt: String };
    default:
      return undefined;
  }
}

function integerScale({ min, max }: { min: bigint; max: bigint }, unit = 1n): Scale {
  const step = [10n * unit, unit].find((candidate) => candidate * AMPLE_SAMPLES <= max);
  const samples = { firstSample: step ?? 0n, sampleStep: step ?? 1n };
  return { min, max, unit, ...samples, numberOf: BigInt, valueAt: (number) => number };
}

function decimalScale({ precision, scale, unsigned }: DecimalType, type: SqlType): Scale {
  const max = 10n ** BigInt(precision) - 1n;
  const exact: DecimalType = { kind: 'decimal', precision, scale };
  return {
    ...integerScale({ min: unsigned ? 0n : -max, max }, 10n ** BigInt(scale)),
    numberOf: (value) => BigInt(asDecimal(value, type).times(`1e${scale}`).toFixed(0)),
    valueAt: (number) => store(spellDecimal(Decimal(`${number}e-${scale}`), scale), exact, type, '').value,
  };
}

function momentScale(type: TemporalType): Scale {
  const isDate = type.kind === 'date';
  const tick = BigInt(isDate ? DAY : resolutionOf(type.fraction));
  const numberOf = (value: NonNullValue): bigint =>
    instantOf(readMoment(value, TEXT)?.value ?? ZERO_MOMENT) / tick;
  const { first, last } =
    type.kind === 'timestamp' ? TIMESTAMP_RANGE : { first: '1000-01-01', last: '9999-12-31 23:59:59' };
  return {
    min: numberOf(first),
    max: numberOf(last),
    unit: isDate ? 1n : BigInt(SECOND) / tick,
    firstSample: numberOf('2024-01-01'),
    sampleStep: isDate ? 2n : BigInt(HOUR) / tick,
    numberOf,
    valueAt: (number) => spellMoment(momentAt(number * tick) ?? ZERO_MOMENT, type) ?? null,
  };
}

function durationScale(type: TemporalType): Scale {
  const tick = resolutionOf(type.fraction);
  const ticks = (duration: number): bigint => BigInt(Math.floor(duration / tick));
  return {
    min: ticks(-MAX_DURATION),
    max: ticks(MAX_DURATION),
    unit: ticks(SECOND),
    firstSample: ticks(HOUR),
    sampleStep: ticks(MINUTE),
    numberOf: (value) => ticks(readDuration(value, type)?.value ?? 0),
    valueAt: (number) => spellDuration(Number(number) * tick, type.fraction),
  };
}

/** A point as the server stores it. Its x is little-endian, and chosen so that the bytes rise with n. */
function samplePoint(n: number): string {
  const [header, x, y] = ['000000000101000000', `${n.toString(16).padStart(12, '0')}F03F`, '0'.repeat(16)];
  return fromHex(header + x + y);
}
