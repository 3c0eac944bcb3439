import { ServerError } from '../sql';
import { integerRange, isNumeric, isTemporal, isTextual, TEXT } from './common-types';
import { parseJson, printJson } from './json/document';
import { findMember, largestOrdinal, membersAt, ordinalOf } from './members';
import { clampDouble, Decimal, largestDecimal, readNumber, spellDecimal, wholeDigitsOf } from './numbers';
import { asDecimal, asDouble, asInteger, asText, readDuration, readMoment, spell } from './readers';
import { BINARY_COLLATION, DEFAULT_COLLATION } from './strings/collations';
import {
  byteLength,
  bytesToInteger,
  decode,
  firstCharacters,
  representable,
  withoutTrailingSpaces,
} from './strings/encoding';
import { claimOf } from './strings/mixing';
import { isCalendarDate, MAX_DURATION, spellDuration, spellMoment, ZERO_MOMENT } from './temporal/moment';
import { withCentury } from './temporal/parse';
import type {
  DecimalType,
  FloatType,
  MembersType,
  NonNullValue,
  SqlType,
  StringType,
  TemporalType,
  Value,
} from './types';

export interface Stored {
  /** What the column holds afterwards, under IGNORE if there is a `problem`. */
  readonly value: Value;
  /** What strict mode refuses the value with. */
  readonly problem?: { readonly code: number; readonly message: string };
}

const FAULTS = {
  'out-of-range': { code: 1264, text: 'Out of range value' },
  truncated: { code: 1265, text: 'Data truncated' },
  'incorrect-time': { code: 1292, text: 'Incorrect date or time value' },
  incorrect: { code: 1366, text: 'Incorrect value' },
  'too-long': { code: 1406, text: 'Data too long' },
};

interface Fitted {
  readonly value: Value;
  readonly fault?: keyof typeof FAULTS;
}

export const TIMESTAMP_RANGE = { first: '1970-01-01 00:00:01', last: '2038-01-19 03:14:07' };
export const [FIRST_YEAR, LAST_YEAR] = [1901, 2155];
const MAX_FLOAT = 3.4028234663852886e38;

/**
 * Assigns a value to a column. NULL passes through: NOT NULL is the caller's to check. Throws only for
 * what even IGNORE refuses.
 */
export function store(value: Value, from: SqlType, to: SqlType, column: string): Stored {
  if (value === null) return { value };
  const fitted = fit(value, from, to);
  if (!fitted.fault) return fitted;
  const { code, text } = FAULTS[fitted.fault];
  const shown = firstCharacters(asText(value, from, DEFAULT_COLLATION), 40);
  return { value: fitted.value, problem: { code, message: `${text} for column '${column}': '${shown}'` } };
}

/** What a NOT NULL column takes under IGNORE, or when it is added to rows: 0, '', the first member. */
export function zeroValue(type: SqlType): Value {
  if (type.kind === 'enum') return membersAt(1n, type);
  if (type.kind === 'json') return 'null';
  return fit('', TEXT, type).value;
}

function fit(value: NonNullValue, from: SqlType, to: SqlType): Fitted {
  switch (to.kind) {
    case 'integer':
      return withReadingFault(clampInteger(nearestInteger(value, from), integerRange(to)), value, from);
    case 'decimal':
      return fitDecimal(value, from, to);
    case 'float':
      return fitFloat(value, from, to);
    case 'bit':
      return fitBits(value, from, to.bits);
    case 'year':
      return fitYear(value, from);
    case 'date':
    case 'datetime':
    case 'timestamp':
      return fitMoment(value, from, to);
    case 'time':
      return fitDuration(value, from, to);
    case 'string':
      return fitString(value, from, to);
    case 'enum':
    case 'set':
      return fitMembers(value, from, to);
    case 'json':
      return fitJson(value, from);
    case 'geometry':
    case 'null':
      return { value };
  }
}

function nearestInteger(value: NonNullValue, from: SqlType): bigint {
  return typeof value === 'string' ? BigInt(asDecimal(value, from).toFixed(0)) : asInteger(value, from);
}

function clampInteger(value: bigint, { min, max }: { min: bigint; max: bigint }): Fitted {
  return value >= min && value <= max ? { value } : { value: value < min ? min : max, fault: 'out-of-range' };
}

/** How much of a string is a number. Any other value is one as a whole. */
function numberRead(value: NonNullValue, from: SqlType): 'all' | 'part' | 'nothing' {
  return from.kind === 'string' && !from.hexLiteral ? readNumber(String(value)).read : 'all';
}

function withReadingFault(fitted: Fitted, value: NonNullValue, from: SqlType): Fitted {
  const read = numberRead(value, from);
  if (fitted.fault || read === 'all') return fitted;
  return { value: fitted.value, fault: read === 'part' ? 'truncated' : 'incorrect' };
}

function fitDecimal(value: NonNullValue, from: SqlType, to: DecimalType): Fitted {
  const exact = asDecimal(value, from);
  const number = exact.round(to.scale);
  if (to.unsigned && exact.lt(0)) return { value: spellDecimal(Decimal(0), to.scale), fault: 'out-of-range' };
  if (wholeDigitsOf(number) > to.precision - to.scale)
    return { value: spellDecimal(largestDecimal(to).times(number.s), to.scale), fault: 'out-of-range' };
  return {
    value: number.toFixed(to.scale),
    fault: numberRead(value, from) === 'all' ? undefined : 'incorrect',
  };
}

function fitFloat(value: NonNullValue, from: SqlType, { bytes, digits, unsigned }: FloatType): Fitted {
  const exact = asDouble(value, from);
  const number = digits ? Number(exact.toFixed(digits.scale)) : exact;
  const max = digits ? largestDecimal(digits).toNumber() : bytes === 4 ? MAX_FLOAT : undefined;
  const kept = unsigned && number < 0 ? 0 : clampDouble(number, max);
  const fault =
    kept !== number ? 'out-of-range' : numberRead(value, from) === 'all' ? undefined : 'incorrect';
  return { value: bytes === 4 ? Math.fround(kept) : kept, fault };
}

function fitBits(value: NonNullValue, from: SqlType, bits: number): Fitted {
  const max = (1n << BigInt(bits)) - 1n;
  const number = isTextual(from)
    ? bytesToInteger(asText(value, from, BINARY_COLLATION))
    : BigInt.asUintN(64, asInteger(value, from));
  return number > max ? { value: max, fault: 'too-long' } : { value: number };
}

/** The number 0 is the year 0000, but the strings '0' and '00' are 2000. */
function fitYear(value: NonNullValue, from: SqlType): Fitted {
  const year = Number(isTemporal(from) ? String(value).slice(0, 4) : nearestInteger(value, from));
  const isShort = year === 0 ? isTextual(from) && /^00?$/.test(String(value)) : year > 0 && year < 100;
  const full = isShort ? withCentury(year) : year;
  if (full !== 0 && (full < FIRST_YEAR || full > LAST_YEAR)) return { value: 0n, fault: 'out-of-range' };
  return withReadingFault({ value: BigInt(full) }, value, from);
}

function fitMoment(value: NonNullValue, from: SqlType, to: TemporalType): Fitted {
  const reading = readMoment(value, from);
  const spelled = reading && isCalendarDate(reading.value) ? spellMoment(reading.value, to) : undefined;
  if (spelled === undefined || (to.kind === 'timestamp' && !isTimestamp(spelled)))
    return { value: spellMoment(ZERO_MOMENT, to) ?? null, fault: 'incorrect-time' };
  return { value: spelled, fault: reading?.complete ? undefined : 'incorrect-time' };
}

export function isTimestamp(spelled: string): boolean {
  const { first, last } = TIMESTAMP_RANGE;
  return spelled >= first && spelled.slice(0, last.length) <= last;
}

function fitDuration(value: NonNullValue, from: SqlType, to: TemporalType): Fitted {
  const { value: duration, complete } = readDuration(value, from) ?? { value: 0, complete: value === '' };
  const sound = complete && Math.abs(duration) <= MAX_DURATION;
  return { value: spellDuration(duration, to.fraction), fault: sound ? undefined : 'incorrect-time' };
}

function fitString(value: NonNullValue, from: SqlType, to: StringType): Fitted {
  const { collation, storage, length } = to;
  const whole = asText(value, from, collation);
  const text = representable(whole, collation.charset);
  const kept = storage === 'text' ? firstBytes(text, to) : firstCharacters(text, length);
  if (collation === BINARY_COLLATION) {
    const padded = storage === 'char' ? kept.padEnd(length, '\0') : kept;
    return { value: padded, fault: kept === text ? undefined : 'too-long' };
  }
  const stored = storage === 'char' ? withoutTrailingSpaces(kept) : kept;
  const isBinary = claimOf(from).collation === BINARY_COLLATION;
  if (text !== whole || (isBinary && decode(spell(value, from), collation.charset) === undefined))
    return { value: stored, fault: 'incorrect' };
  // Spaces beyond the column's length are dropped without complaint.
  return withoutTrailingSpaces(text).length > kept.length
    ? { value: stored, fault: 'too-long' }
    : { value: stored };
}

function firstBytes(text: string, { length, collation: { charset } }: StringType): string {
  if (byteLength(text, charset) <= length) return text;
  let room = length;
  return [...text].filter((character) => (room -= byteLength(character, charset)) >= 0).join('');
}

/** A number, or digits that name no member, give the members by position. */
function fitMembers(value: NonNullValue, from: SqlType, to: MembersType): Fitted {
  if (isNumeric(from)) return fitOrdinal(BigInt(Math.trunc(asDouble(value, from))), to);
  const text = asText(value, from, to.collation);
  if (to.members.includes(text)) return { value: text };
  const names = to.kind === 'enum' ? [text] : text === '' ? [] : text.split(',');
  const found = names.flatMap((name) => findMember(name, to) ?? []);
  if (found.length === 0 && /^\d+$/.test(text)) return fitOrdinal(BigInt(text), to);
  const members = membersAt(ordinalOf(found.join(','), to), to);
  return found.length < names.length ? { value: members, fault: 'truncated' } : { value: members };
}

function fitOrdinal(ordinal: bigint, to: MembersType): Fitted {
  const sound = ordinal >= (to.kind === 'enum' ? 1n : 0n) && ordinal <= largestOrdinal(to);
  return { value: membersAt(ordinal, to), fault: sound ? undefined : 'truncated' };
}

function fitJson(value: NonNullValue, from: SqlType): Fitted {
  if (from.kind === 'json') return { value };
  if (isTextual(from) && claimOf(from).collation === BINARY_COLLATION)
    throw new ServerError(3144, 'Cannot create a JSON value from a binary string');
  const json = isTextual(from) ? parseJson(String(value)) : undefined;
  if (json === undefined)
    throw new ServerError(3140, `Invalid JSON text: '${firstCharacters(spell(value, from), 40)}'`);
  return { value: printJson(json) };
}
