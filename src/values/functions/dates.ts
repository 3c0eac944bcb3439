import { Declined } from '../../sql';
import { BIGINT, DATE, decimalType, INT, isTemporal, MAX_FRACTION, TEXT } from '../common-types';
import { convert } from '../convert';
import { Decimal } from '../numbers';
import { asDecimal, readDuration, readMoment } from '../readers';
import { dayOfYear, MONTH_NAMES, WEEKDAY_NAMES, weekdayOf, weekOf } from '../temporal/calendar';
import { formatMoment, respellByPattern } from '../temporal/format';
import { type Unit, unitNamed, unitsBetween } from '../temporal/interval';
import {
  clockOf,
  DAY,
  dayNumber,
  daysInMonth,
  type Duration,
  HOUR,
  instantOf,
  isCalendarDate,
  MINUTE,
  type Moment,
  momentAt,
  SECOND,
  spellDate,
  spellDuration,
  spellMoment,
  ZERO_MOMENT,
} from '../temporal/moment';
import { parseMoment, withCentury, writtenFraction } from '../temporal/parse';
import type { Argument, SqlType, TemporalType, Value } from '../types';
import {
  count,
  define,
  duration,
  type FunctionTable,
  moment,
  type Operand,
  optional,
  parameter,
  resultType,
  type ScalarFunction,
  text,
  typed,
} from './signature';

/** TO_DAYS counts from the year 0. */
const DAYS_BEFORE_1970 = 719528;
const LAST_UNIX_TIME = 32536771199n * BigInt(SECOND);
const EXACT_SECONDS = decimalType(12, MAX_FRACTION);
const EXACT_DATETIME: TemporalType = { kind: 'datetime', fraction: MAX_FRACTION };

const seconds = parameter((value, type) => BigInt(asDecimal(value, type).times(SECOND).toFixed(0)));
const unit = parameter((value) => unitNamed(String(value)));
const ofDate = (read: (moment: Moment) => number): ScalarFunction => define([moment], INT, read);
const ofClock = (field: keyof ReturnType<typeof clockOf>): ScalarFunction =>
  define([duration], INT, (time) => clockOf(time)[field]);

/** The digits after the seconds that the arguments may have. */
function fractionOf(args: readonly Argument[]): number {
  const fractions = args.map(({ type, value }) => {
    if (isTemporal(type)) return type.fraction;
    if (type.kind === 'decimal') return Math.min(type.scale, MAX_FRACTION);
    if (type.kind === 'integer') return 0;
    return typeof value === 'string' ? writtenFraction(value) : MAX_FRACTION;
  });
  return Math.max(0, ...fractions);
}

const timeType = (args: readonly Argument[]): SqlType => ({ kind: 'time', fraction: fractionOf(args) });
const datetimeType = (args: readonly Argument[]): SqlType => ({
  kind: 'datetime',
  fraction: fractionOf(args),
});

const secondsType = (args: readonly Argument[]): SqlType =>
  fractionOf(args) > 0 ? decimalType(12, fractionOf(args)) : BIGINT;

function asTime(length: Duration, type: SqlType): Value {
  return spellDuration(length, isTemporal(type) ? type.fraction : 0);
}

function atInstant(instant: bigint, type: SqlType): Value {
  const found = momentAt(instant);
  return convert((found && spellMoment(found, EXACT_DATETIME)) ?? null, EXACT_DATETIME, type);
}

/** The fields of a compound unit run together as digits: DAY_MINUTE gives DDHHMM. */
function extract({ fields }: Unit, { value, type }: Operand): Value {
  const needsDate =
    !['hour', 'minute', 'second', 'microsecond'].includes(fields[0] ?? '') && type.kind !== 'time';
  const date = needsDate ? readMoment(value, type)?.value : ZERO_MOMENT;
  const time = needsDate ? date?.time : readDuration(value, type)?.value;
  if (!date || time === undefined) return null;
  const { micro, ...clock } = clockOf(time);
  const parts: Partial<Record<string, number>> = {
    ...date,
    ...clock,
    microsecond: micro,
    quarter: Math.ceil(date.month / 3),
    week: weekOf(date, 0).week,
  };
  const digits = fields.map((field) => String(parts[field]).padStart(field === 'microsecond' ? 6 : 2, '0'));
  return BigInt(digits.join('')) * (time < 0 ? -1n : 1n);
}

/** A constant pattern tells whether a date, a time or both are read. */
function patternType([, pattern]: readonly Argument[]): SqlType {
  if (typeof pattern?.value !== 'string') return EXACT_DATETIME;
  const fraction = pattern.value.includes('%f') ? MAX_FRACTION : 0;
  if (!/%[HkhIlisSfTr]/.test(pattern.value)) return DATE;
  return { kind: /%[YymcMbde]/.test(pattern.value) ? 'datetime' : 'time', fraction };
}

function readByPattern(written: string, pattern: string, type: SqlType): Value {
  const read = respellByPattern(written, pattern);
  if (!read || type.kind === 'time') return convert(read?.time ?? null, TEXT, type);
  const found = parseMoment(`${read.date} ${read.time}`)?.value;
  return found && isCalendarDate(found) ? atInstant(instantOf(found), type) : null;
}

function makeDate(year: number, day: number): Value {
  if (day < 1 || year < 0 || year > 9999) return null;
  const newYear = instantOf({ year: year < 100 ? withCentury(year) : year, month: 1, day: 1, time: 0 });
  return atInstant(newYear + BigInt(day - 1) * BigInt(DAY), DATE);
}

function makeTime(hour: number, minute: number, micros: bigint, type: SqlType): Value {
  if (minute < 0 || minute > 59 || micros < 0 || micros >= MINUTE) return null;
  return asTime((Math.abs(hour) * HOUR + minute * MINUTE + Number(micros)) * (hour < 0 ? -1 : 1), type);
}

/** A string that may be either is a datetime if it starts with a whole date. */
function datedMoment({ value, type }: Operand): Moment | undefined {
  const hasDate = isTemporal(type) ? type.kind !== 'time' : /^\s*\d+-\d+-\d/.test(String(value));
  return hasDate ? readMoment(value, type)?.value : undefined;
}

function timeAdder(sign: 1 | -1): ScalarFunction {
  function sumType(args: readonly Argument[]): SqlType {
    const start = args[0]?.type ?? TEXT;
    return !isTemporal(start) ? TEXT : start.kind === 'time' ? timeType(args) : datetimeType(args);
  }
  return define([typed, duration, resultType], sumType, (start, added, type) => {
    const date = datedMoment(start);
    const time = date?.time ?? readDuration(start.value, start.type)?.value;
    if (time === undefined) return null;
    const sum = time + sign * added;
    const fraction = isTemporal(type) ? type.fraction : sum % SECOND === 0 ? 0 : MAX_FRACTION;
    if (!date) return spellDuration(sum, fraction);
    return atInstant(instantOf({ ...date, time: sum }), { kind: 'datetime', fraction });
  });
}

/** Between two datetimes or two times; one of each gives NULL. */
function timeDifference(a: Operand, b: Operand, type: SqlType): Value {
  const [to, from] = [a, b].map(datedMoment);
  if (to && from) return asTime(Number(instantOf(to) - instantOf(from)), type);
  const [end, start] = [a, b].map((each) => readDuration(each.value, each.type));
  return end && start && !to && !from ? asTime(end.value - start.value, type) : null;
}

function unixTimestamp(date: Moment, type: SqlType): Value {
  const instant = instantOf(date);
  const kept = instant < 0n || instant > LAST_UNIX_TIME ? 0n : instant;
  return convert(Decimal(`${kept}e-6`).toFixed(MAX_FRACTION), EXACT_SECONDS, type);
}

function fromUnixTime(instant: bigint, pattern: string | null, type: SqlType): Value {
  const found = instant >= 0n && instant <= LAST_UNIX_TIME ? momentAt(instant) : undefined;
  if (!found) return null;
  return pattern === null ? atInstant(instant, type) : formatMoment(found, pattern);
}

/** Whether a server knows the named zones depends on its set-up. */
const zoneOffset = parameter((zone) => {
  const [, sign, hours, minutes] = /^([+-])(\d\d?):(\d\d)$/.exec(String(zone)) ?? [];
  if (!sign) throw new Declined(`The time zone ${zone} is not modelled`);
  return (sign === '-' ? -60 : 60) * (Number(hours) * 60 + Number(minutes)) * SECOND;
});

export const DATE_FUNCTIONS: FunctionTable = {
  date: define([moment], DATE, spellDate),
  time: define([duration, resultType], timeType, asTime),
  timestamp: define([moment, optional(duration, 0), resultType], datetimeType, (date, time, type) =>
    atInstant(instantOf(date) + BigInt(time), type),
  ),
  year: ofDate(({ year }) => year),
  quarter: ofDate(({ month }) => Math.ceil(month / 3)),
  month: ofDate(({ month }) => month),
  'day dayofmonth': ofDate(({ day }) => day),
  dayofyear: ofDate(dayOfYear),
  weekday: ofDate(weekdayOf),
  dayofweek: ofDate((date) => ((weekdayOf(date) + 1) % 7) + 1),
  weekofyear: ofDate((date) => weekOf(date, 3).week),
  week: define([moment, optional(count, 0)], INT, (date, mode) => weekOf(date, mode).week),
  yearweek: define([moment, optional(count, 0)], INT, (date, mode) => {
    const { year, week } = weekOf(date, mode | 2);
    return year * 100 + week;
  }),
  monthname: define([moment], TEXT, ({ month }) => MONTH_NAMES[month - 1]),
  dayname: define([moment], TEXT, (date) => WEEKDAY_NAMES[weekdayOf(date)]),
  hour: ofClock('hour'),
  minute: ofClock('minute'),
  second: ofClock('second'),
  microsecond: ofClock('micro'),
  extract: define([unit, typed], BIGINT, extract),
  last_day: define([moment], DATE, (date) => spellDate({ ...date, day: daysInMonth(date.year, date.month) })),
  to_days: ofDate((date) => dayNumber(date) + DAYS_BEFORE_1970),
  to_seconds: define(
    [moment],
    BIGINT,
    (date) => (instantOf(date) + BigInt(DAYS_BEFORE_1970) * BigInt(DAY)) / BigInt(SECOND),
  ),
  from_days: define([count], DATE, (days) => atInstant(BigInt(days - DAYS_BEFORE_1970) * BigInt(DAY), DATE)),
  makedate: define([count, count], DATE, makeDate),
  maketime: define([count, count, seconds, resultType], timeType, makeTime),
  addtime: timeAdder(1),
  subtime: timeAdder(-1),
  timediff: define([typed, typed, resultType], timeType, timeDifference),
  datediff: define([moment, moment], INT, (a, b) => dayNumber(a) - dayNumber(b)),
  timestampdiff: define([unit, moment, moment], BIGINT, (measure, from, to) =>
    unitsBetween(from, to, measure),
  ),
  time_to_sec: define([duration], BIGINT, (time) => Math.trunc(time / SECOND)),
  sec_to_time: define([seconds, resultType], timeType, (micros, type) => asTime(Number(micros), type)),
  unix_timestamp: define([moment, resultType], secondsType, unixTimestamp),
  from_unixtime: define(
    [seconds, optional(text, null), resultType],
    (args) => (args.length > 1 ? TEXT : datetimeType(args)),
    fromUnixTime,
  ),
  convert_tz: define(
    [moment, zoneOffset, zoneOffset, resultType],
    (args) => datetimeType(args.slice(0, 1)),
    (date, from, to, type) => atInstant(instantOf(date) + BigInt(to - from), type),
  ),
  date_format: define([moment, text], TEXT, (date, pattern) =>
    pattern === '' ? null : formatMoment(date, pattern),
  ),
  str_to_date: define([text, text, resultType], patternType, readByPattern),
};
