import { ServerError } from '../../sql';
import { DAY, daysInMonth, HOUR, instantOf, MINUTE, type Moment, momentAt, SECOND } from './moment';

/** Months have no fixed length, so an interval is in either months or microseconds. */
export interface Interval {
  readonly measure: 'months' | 'microseconds';
  readonly amount: bigint;
}

/** The fields of a unit such as `day_minute`: day, hour and minute. */
export interface Unit {
  readonly measure: Interval['measure'];
  readonly fields: readonly string[];
  readonly sizes: readonly number[];
}

const FIELDS = ['year', 'month', 'day', 'hour', 'minute', 'second', 'microsecond'];
const MONTHS_IN: Partial<Record<string, number>> = { year: 12, quarter: 3, month: 1 };
const MICROSECONDS_IN: Partial<Record<string, number>> = {
  week: 7 * DAY,
  day: DAY,
  hour: HOUR,
  minute: MINUTE,
  second: SECOND,
  microsecond: 1,
};

export function unitNamed(name: string): Unit {
  const [first = '', last] = name.toLowerCase().split('_');
  const fields = last ? FIELDS.slice(FIELDS.indexOf(first), FIELDS.indexOf(last) + 1) : [first];
  const sizes = fields.flatMap((field) => MONTHS_IN[field] ?? MICROSECONDS_IN[field] ?? []);
  if (sizes.length === 0) throw new ServerError(1064, `Unknown unit of time '${name}'`);
  return { measure: first in MONTHS_IN ? 'months' : 'microseconds', fields, sizes };
}

export const isWholeDays = ({ measure, sizes }: Unit): boolean =>
  measure === 'months' || sizes.every((size) => size % DAY === 0);

/** Reads `'1 2:30'` as DAY_MINUTE. With too few numbers, the larger fields are the ones left out. */
export function parseCompoundInterval(text: string, unit: Unit): Interval | undefined {
  const numbers = (text.match(/\d+/g) ?? []).reverse();
  if (numbers.length > unit.sizes.length) return undefined;
  const amount = unit.sizes.toReversed().reduce((sum, size, n) => {
    const digits = numbers[n] ?? '0';
    const isFraction = size === 1 && unit.measure === 'microseconds';
    return sum + BigInt(isFraction ? digits.padEnd(6, '0') : digits) * BigInt(size);
  }, 0n);
  return { measure: unit.measure, amount: text.trimStart().startsWith('-') ? -amount : amount };
}

/** A day that the new month lacks becomes its last. */
export function addInterval(moment: Moment, { measure, amount }: Interval): Moment | undefined {
  if (measure === 'microseconds') return momentAt(instantOf(moment) + amount);
  const months = moment.year * 12 + moment.month - 1 + Number(amount);
  const [year, month] = [Math.floor(months / 12), (months % 12) + 1];
  if (year < 0 || year > 9999) return undefined;
  return { year, month, day: Math.min(moment.day, daysInMonth(year, month)), time: moment.time };
}

/** The whole units from one moment to another. */
export function unitsBetween(from: Moment, to: Moment, { measure, sizes: [size = 1] }: Unit): bigint {
  const elapsed = instantOf(to) - instantOf(from);
  if (measure === 'microseconds') return elapsed / BigInt(size);
  const [early, late] = elapsed < 0 ? [to, from] : [from, to];
  const unfinished = late.day * DAY + late.time < early.day * DAY + early.time ? 1 : 0;
  const months = (late.year - early.year) * 12 + late.month - early.month - unfinished;
  return BigInt(elapsed < 0 ? -months : months) / BigInt(size);
}
