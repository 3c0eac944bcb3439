// The patterns of DATE_FORMAT and STR_TO_DATE.

import { Declined } from '../../sql';
import { dayOfYear, MONTH_NAMES, WEEKDAY_NAMES, weekdayOf, weekOf } from './calendar';
import { clockOf, type Moment, zeroPad } from './moment';

const expandShorthands = (pattern: string): string =>
  pattern.replace(/%./gs, (field) => (field === '%T' ? '%H:%i:%s' : field === '%r' ? '%h:%i:%s %p' : field));

export function formatMoment(moment: Moment, pattern: string): string {
  const { year, month, day } = moment;
  const { hour, minute, second, micro } = clockOf(moment.time);
  const [monthName, weekday] = [MONTH_NAMES[month - 1], WEEKDAY_NAMES[weekdayOf(moment)]];
  const week = (mode: number): string => zeroPad(weekOf(moment, mode).week);
  const fields: Partial<Record<string, string | number>> = {
    ...{ Y: zeroPad(year, 4), y: zeroPad(year % 100), j: zeroPad(dayOfYear(moment), 3) },
    ...{ m: zeroPad(month), c: month, M: monthName, b: monthName?.slice(0, 3) },
    ...{ d: zeroPad(day), e: day, D: `${day}${ordinalSuffix(day)}` },
    ...{ W: weekday, a: weekday?.slice(0, 3), w: (weekdayOf(moment) + 1) % 7 },
    ...{
      U: week(0),
      u: week(1),
      V: week(2),
      v: week(3),
      X: weekOf(moment, 2).year,
      x: weekOf(moment, 3).year,
    },
    ...{
      H: zeroPad(hour),
      k: hour,
      h: zeroPad(hour % 12 || 12),
      I: zeroPad(hour % 12 || 12),
      l: hour % 12 || 12,
    },
    ...{
      p: hour < 12 ? 'AM' : 'PM',
      i: zeroPad(minute),
      s: zeroPad(second),
      S: zeroPad(second),
      f: zeroPad(micro, 6),
    },
  };
  return expandShorthands(pattern).replace(/%(.)/gs, (_, letter: string) => String(fields[letter] ?? letter));
}

function ordinalSuffix(day: number): string {
  return (day >= 10 && day <= 19 ? undefined : ['th', 'st', 'nd', 'rd'][day % 10]) ?? 'th';
}

/** For each letter that can be read: the field that it gives, and its spelling. */
const READABLE: Partial<Record<string, readonly [field: string, spelling: RegExp]>> = {
  ...{ Y: ['year', /^\d{1,4}/], y: ['year', /^\d\d?/], m: ['month', /^\d\d?/], c: ['month', /^\d\d?/] },
  ...{
    M: ['monthName', /^[a-z]+/i],
    b: ['monthName', /^[a-z]{3}/i],
    d: ['day', /^\d\d?/],
    e: ['day', /^\d\d?/],
  },
  ...{ H: ['hour', /^\d\d?/], k: ['hour', /^\d\d?/], h: ['hour', /^\d\d?/], l: ['hour', /^\d\d?/] },
  ...{ p: ['half', /^[ap]m/i], i: ['minute', /^\d\d?/], s: ['second', /^\d\d?/], S: ['second', /^\d\d?/] },
  f: ['fraction', /^\d{1,6}/],
};

/** Respells a text that follows the pattern as the server writes a datetime. Fields left out are zero. */
export function respellByPattern(text: string, pattern: string): { date: string; time: string } | undefined {
  const read: Partial<Record<string, string>> = {};
  let rest = text.trimStart();
  for (const [element, letter] of expandShorthands(pattern).matchAll(/%(.)|\S/gs)) {
    if (rest === '') break;
    const [field, spelling] = (letter && READABLE[letter]) || [];
    if (letter && !field) throw new Declined(`Reading a date by ${element} is not modelled`);
    const taken = spelling ? spelling.exec(rest)?.[0] : element;
    if (taken === undefined || !rest.startsWith(taken)) return undefined;
    if (field) read[field] = taken;
    rest = rest.slice(taken.length).trimStart();
  }
  const { year = '0000', day = 0, minute = 0, second = 0, fraction = 0, monthName, half } = read;
  const month = monthName
    ? MONTH_NAMES.findIndex((name) => name.toLowerCase().startsWith(monthName.toLowerCase())) + 1
    : (read.month ?? 0);
  const hour = half ? (Number(read.hour ?? 0) % 12) + (/p/i.test(half) ? 12 : 0) : (read.hour ?? 0);
  return { date: `${year}-${month}-${day}`, time: `${hour}:${minute}:${second}.${fraction}` };
}
