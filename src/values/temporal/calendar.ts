import { dayNumber, type Moment } from './moment';

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(' ');
export const WEEKDAY_NAMES = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

/** 0 for a Monday. Day 0 was a Thursday. */
const weekdayOfDay = (day: number): number => (((day + 3) % 7) + 7) % 7;
const newYear = (year: number): number => dayNumber({ year, month: 1, day: 1 });

export const weekdayOf = (moment: Moment): number => weekdayOfDay(dayNumber(moment));
export const dayOfYear = (moment: Moment): number => dayNumber(moment) - newYear(moment.year) + 1;

/**
 * WEEK's modes: odd ones start on Monday; 2, 3, 6 and 7 have no week 0, and count those days to the year
 * before; in 1, 3, 4 and 6 the first week is the first with four days, and in the others the first whole one.
 */
export function weekOf(moment: Moment, mode: number): { year: number; week: number } {
  const startsOn = mode & 1 ? 0 : 6;
  const mayStartEarly = Boolean(mode & 1) !== Boolean(mode & 4);
  function firstWeek(year: number): number {
    const latestStart = newYear(year) + (mayStartEarly ? 3 : 6);
    return latestStart - ((weekdayOfDay(latestStart) - startsOn + 7) % 7);
  }
  const day = dayNumber(moment);
  const ownYear = [moment.year + 1, moment.year].find((year) => firstWeek(year) <= day) ?? moment.year - 1;
  const year = mode & 2 ? ownYear : moment.year;
  return { year, week: Math.floor((day - firstWeek(year)) / 7) + 1 };
}
