import {
  DAY,
  daysInMonth,
  type Duration,
  HOUR,
  instantOf,
  isCalendarDate,
  MINUTE,
  type Moment,
  momentAt,
  SECOND,
} from './moment';

/** What a text said, and whether anything but spaces was left over. */
export interface Reading<T> {
  readonly value: T;
  readonly complete: boolean;
}

const MARK = '[!-/:-@[-`{-~]+';
const DELIMITED = new RegExp(
  `^(\\d{1,4})${MARK}(\\d\\d?)${MARK}(\\d\\d?)(?!\\d)` +
    `(?:(?:T|\\s+|${MARK})(\\d\\d?)(?:${MARK}(\\d\\d?)(?:${MARK}(\\d\\d?)(?:\\.(\\d*))?)?)?)?`,
);
const COMPACT_WITH_CENTURY = /^(\d{4})(\d\d)(\d\d)(?:T?(\d\d)(\d\d)(\d\d)(?:\.(\d*))?)?(?!\d)/;
const COMPACT = /^(\d\d)(\d\d)(\d\d?)(?:T?(\d\d)(\d\d)?(\d\d)?(?:\.(\d*))?)?(?!\d)/;
const UTC_OFFSET = /^([+-])(\d\d):(\d\d)$/;

const microseconds = (fraction = ''): number => Math.round(Number(`0.${fraction}0`) * SECOND);

/** Two-digit years are 1970 to 2069. */
export const withCentury = (year: number): number => year + (year < 70 ? 2000 : 1900);

/** Any punctuation, or none, may part the fields. The month and the day may be zero. */
export function parseMoment(written: string): Reading<Moment> | undefined {
  const text = written.trim();
  const match = DELIMITED.exec(text) ?? COMPACT_WITH_CENTURY.exec(text) ?? COMPACT.exec(text);
  if (!match) return undefined;
  const field = (n: number): number => Number(match[n] ?? 0);
  const [month, day, hour, minute, second] = [field(2), field(3), field(4), field(5), field(6)];
  const year = match[1]?.length === 2 && field(1) + month + day > 0 ? withCentury(field(1)) : field(1);
  if (month > 12 || day > daysInMonth(year, month || 1) || hour > 23 || minute > 59 || second > 59)
    return undefined;

  const time = hour * HOUR + minute * MINUTE + second * SECOND + microseconds(match[7]);
  const moment = { year, month, day, time };
  const rest = text.slice(match[0].length);
  const offset = UTC_OFFSET.exec(rest);
  if (!offset || !isCalendarDate(moment)) return { value: moment, complete: rest === '' };
  const ahead = (Number(offset[2]) * HOUR + Number(offset[3]) * MINUTE) * (offset[1] === '-' ? -1 : 1);
  const value = momentAt(instantOf(moment) - BigInt(ahead));
  return value && { value, complete: true };
}

/** A number has lost its leading zeros: 50101 is 2005-01-01. */
export function momentFromNumber(digits: string): Reading<Moment> | undefined {
  const [whole = '', fraction] = digits.split('.');
  const width = [6, 8, 12, 14].find((candidate) => whole.length <= candidate);
  if (width === undefined || whole.startsWith('-')) return undefined;
  const reading = parseMoment(whole.padStart(width, '0') + (fraction && width > 8 ? `.${fraction}` : ''));
  return reading && (isCalendarDate(reading.value) || whole === '0') ? reading : undefined;
}

const CLOCK = /^(?:(?<days>\d+) +|(?=\d+:\d))(?<hours>\d+)(?::(?<minutes>\d\d?)(?::(?<seconds>\d\d?))?)?/;
const COMPACT_CLOCK = /^(?<hours>\d+)(?<minutes>\d\d)(?<seconds>\d\d)/;

/** `[-][D ]H:M[:S][.f]`, `[[H]M]S[.f]`, or the time of a whole datetime. It may lie outside TIME's range. */
export function parseDuration(written: string): Reading<Duration> | undefined {
  const text = written.trim();
  const datetime = /^(\d{12}|\d+\D\d+\D\d+[ T]\d)/.test(text) ? parseMoment(text) : undefined;
  if (datetime) return { value: datetime.value.time, complete: datetime.complete };

  const unsigned = text.replace(/^-/, '');
  const match =
    CLOCK.exec(unsigned) ?? COMPACT_CLOCK.exec(unsigned.replace(/^\d+/, (digits) => digits.padStart(5, '0')));
  if (!match) return undefined;
  const field = (name: string): number => Number(match.groups?.[name] ?? 0);
  if (field('minutes') > 59 || field('seconds') > 59) return undefined;
  const [, fraction, rest] = /^(?:\.(\d*))?(.*)/s.exec(match.input.slice(match[0].length)) ?? [];
  const length =
    field('days') * DAY +
    field('hours') * HOUR +
    field('minutes') * MINUTE +
    field('seconds') * SECOND +
    microseconds(fraction);
  return { value: text.startsWith('-') ? -length : length, complete: rest === '' };
}

/** How many digits follow the seconds in a date or time as written. */
export const writtenFraction = (text: string): number =>
  Math.min(/[:\d]\d\.(\d+)\s*$/.exec(text)?.[1]?.length ?? 0, 6);
