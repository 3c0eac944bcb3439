import type { TemporalType } from '../types';

/** A date and time of day. Timestamps are taken to be in UTC. */
export interface Moment {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  /** Microseconds since midnight. */
  readonly time: number;
}

/** A signed number of microseconds: the value of a TIME. */
export type Duration = number;

export const SECOND = 1_000_000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const MAX_DURATION = 839 * HOUR - SECOND;
export const ZERO_MOMENT: Moment = { year: 0, month: 0, day: 0, time: 0 };
const MILLISECONDS_IN_DAY = DAY / 1000;

/** Days since 1970-01-01. */
export function dayNumber({ year, month, day }: Omit<Moment, 'time'>): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / MILLISECONDS_IN_DAY;
}

export function daysInMonth(year: number, month: number): number {
  return dayNumber({ year, month: month + 1, day: 1 }) - dayNumber({ year, month, day: 1 });
}

/** Microseconds since 1970-01-01. */
export const instantOf = (moment: Moment): bigint =>
  BigInt(dayNumber(moment)) * BigInt(DAY) + BigInt(moment.time);

/** Undefined outside the years 0 to 9999. */
export function momentAt(instant: bigint): Moment | undefined {
  const time = (Number(instant % BigInt(DAY)) + DAY) % DAY;
  const date = new Date(Number((instant - BigInt(time)) / 1000n));
  const year = date.getUTCFullYear();
  if (!(year >= 0 && year <= 9999)) return undefined;
  return { year, month: date.getUTCMonth() + 1, day: date.getUTCDate(), time };
}

/** Under NO_ZERO_DATE and NO_ZERO_IN_DATE, which are on by default, only such a date may be stored. */
export const isCalendarDate = ({ month, day }: Moment): boolean => month > 0 && day > 0;

export function clockOf(duration: Duration): { hour: number; minute: number; second: number; micro: number } {
  const length = Math.abs(duration);
  return {
    hour: Math.floor(length / HOUR),
    minute: Math.floor(length / MINUTE) % 60,
    second: Math.floor(length / SECOND) % 60,
    micro: length % SECOND,
  };
}

export const zeroPad = (number: number, width = 2): string => String(number).padStart(width, '0');

/** The microseconds in the last digit that a type keeps. */
export const resolutionOf = (fraction: number): number => 10 ** (6 - fraction);

/** Rounds to the type's fraction. Undefined if that carries past the year 9999. */
export function spellMoment(moment: Moment, type: TemporalType): string | undefined {
  const time = roundDuration(moment.time, type.fraction);
  const rounded = time === DAY ? momentAt(instantOf({ ...moment, time })) : { ...moment, time };
  if (!rounded) return undefined;
  if (type.kind === 'date') return spellDate(rounded);
  return `${spellDate(rounded)} ${spellDuration(rounded.time, type.fraction)}`;
}

export const spellDate = ({ year, month, day }: Moment): string =>
  `${zeroPad(year, 4)}-${zeroPad(month)}-${zeroPad(day)}`;

/** Rounds to `fraction` digits, and stops at the ends of TIME's range. */
export function spellDuration(duration: Duration, fraction: number): string {
  const length = Math.min(roundDuration(Math.abs(duration), fraction), MAX_DURATION);
  const { hour, minute, second, micro } = clockOf(length);
  const sign = duration < 0 && length > 0 ? '-' : '';
  const digits = fraction > 0 ? `.${zeroPad(micro, 6).slice(0, fraction)}` : '';
  return `${sign}${zeroPad(hour)}:${zeroPad(minute)}:${zeroPad(second)}${digits}`;
}

function roundDuration(duration: Duration, fraction: number): Duration {
  return Math.round(duration / resolutionOf(fraction)) * resolutionOf(fraction);
}
