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
import type { Argument, NonNullValue, SqlType, TemporalType, Value } from '../types';
import {
  count,
  define,
  duration,
  type FunctionTable,
  moment,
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

function asTime(length: Duration, type: SqlType): Value {
  return spellDuration(length, isTemporal(type) ? type.fraction : 0);
}

function atInstant(instant: bigint, type: SqlType): Value {
  const found = momentAt(instant);
  return convert((found && spellMoment(found, EXACT_DATETIME)) ?? null, EXACT_DATETIME, type);
}

/** The fields of a compound unit run together as digits: DAY_MINUTE gives DDHHMM. */
function extract({ fields }: Unit, { value, type }: { value: NonNullValue; type: SqlType }): Value {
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

function fromUnixTime(instant: bigint, pattern: string | null, type: SqlType): Value {
  const found = instant >= 0n && instant <= LAST_UNIX_TIME ? momentAt(instant) : undefined;
  if (!found) return null;
  return pattern === null ? atInstant(instant, type) : formatMoment(found, pattern);
}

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
  makedate: define([count, count], DATE, (year, day) =>
    day < 1 || year < 0 || year > 9999
      ? null
      : atInstant(
          instantOf({ year: year < 100 ? withCentury(year) : year, month: 1, day: 1, time: 0 }) +
            BigInt(day - 1) * BigInt(DAY),
          DATE,
        ),
  ),
  maketime: define([count, count, seconds, resultType], timeType, (hour, minute, micros, type) => {
    if (minute < 0 || minute > 59 || micros < 0 || micros >= MINUTE) return null;
    return asTime((Math.abs(hour) * HOUR + minute * MINUTE + Number(micros)) * (hour < 0 ? -1 : 1), type);
  }),
  datediff: define([moment, moment], INT, (a, b) => dayNumber(a) - dayNumber(b)),
  timestampdiff: define([unit, moment, moment], BIGINT, (measure, from, to) =>
    unitsBetween(from, to, measure),
  ),
  time_to_sec: define([duration], BIGINT, (time) => Math.trunc(time / SECOND)),
  sec_to_time: define([seconds, resultType], timeType, (micros, type) => asTime(Number(micros), type)),
  unix_timestamp: define(
    [moment, resultType],
    (args) => (fractionOf(args) > 0 ? decimalType(12, fractionOf(args)) : BIGINT),
    (date, type) => {
      const instant = instantOf(date) < 0n || instantOf(date) > LAST_UNIX_TIME ? 0n : instantOf(date);
      return convert(Decimal(`${instant}e-6`).toFixed(MAX_FRACTION), EXACT_SECONDS, type);
    },
  ),
  from_unixtime: define(
    [seconds, optional(text, null), resultType],
    (args) => (args.length > 1 ? TEXT : datetimeType(args)),
    fromUnixTime,
  ),
  date_format: define([moment, text], TEXT, (date, pattern) =>
    pattern === '' ? null : formatMoment(date, pattern),
  ),
  str_to_date: define([text, text, resultType], patternType, readByPattern),
};
