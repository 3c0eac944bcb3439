import { isTemporal, MAX_FRACTION, TEXT } from '../common-types';
import { asDecimal, asInteger, readDuration, readMoment, spell } from '../readers';
import type { NonNullValue, Operation, SqlType, TemporalType, Value } from '../types';
import {
  addInterval,
  type Interval,
  isWholeDays,
  parseCompoundInterval,
  type Unit,
  unitNamed,
} from './interval';
import { isCalendarDate, MAX_DURATION, SECOND, spellDuration, spellMoment } from './moment';

/** `date + INTERVAL amount unit`; the arguments are the date and the amount. */
export function dateArithmetic(
  operator: '+' | '-',
  date: SqlType,
  amount: SqlType,
  unitName: string,
): Operation {
  const unit = unitNamed(unitName);
  const type = isTemporal(date) ? shiftedType(date, amount, unit) : TEXT;

  function evaluate([start = null, size = null]: readonly Value[]): Value {
    const written = size === null ? undefined : readInterval(size, amount, unit);
    if (start === null || !written) return null;
    const interval = operator === '+' ? written : { ...written, amount: -written.amount };
    if (type.kind === 'time') {
      const sum = (readDuration(start, date)?.value ?? 0) + Number(interval.amount);
      return Math.abs(sum) > MAX_DURATION ? null : spellDuration(sum, type.fraction);
    }
    const moment = readMoment(start, date)?.value;
    const sum = moment && isCalendarDate(moment) ? addInterval(moment, interval) : undefined;
    if (!sum) return null;
    return spellMoment(sum, isTemporal(type) ? type : typeAsWritten(String(start), unit, sum.time)) ?? null;
  }
  return { type, evaluate };
}

function readInterval(value: NonNullValue, type: SqlType, unit: Unit): Interval | undefined {
  const {
    measure,
    sizes: [size = 1, ...smaller],
  } = unit;
  if (smaller.length > 0) return parseCompoundInterval(spell(value, type), unit);
  if (size === SECOND) return { measure, amount: BigInt(asDecimal(value, type).times(SECOND).toFixed(0, 0)) };
  return { measure, amount: asInteger(value, type) * BigInt(size) };
}

function shiftedType(date: TemporalType, amount: SqlType, unit: Unit): TemporalType {
  if (date.kind === 'date' && isWholeDays(unit)) return date;
  const staysTime = date.kind === 'time' && unit.measure === 'microseconds';
  return {
    kind: staysTime ? 'time' : 'datetime',
    fraction: Math.max(date.fraction, fractionOf(amount, unit)),
  };
}

function fractionOf(amount: SqlType, { fields }: Unit): number {
  if (fields.includes('microsecond')) return MAX_FRACTION;
  if (fields.join() !== 'second' || amount.kind === 'integer') return 0;
  return amount.kind === 'decimal' ? Math.min(amount.scale, MAX_FRACTION) : MAX_FRACTION;
}

/** From a string the result is a string, with a time and a fraction only where there is one. */
function typeAsWritten(start: string, unit: Unit, time: number): TemporalType {
  const isDate = isWholeDays(unit) && /^\s*(\d{1,8}|\d+\D+\d+\D+\d+)\s*$/.test(start);
  return { kind: isDate ? 'date' : 'datetime', fraction: time % SECOND === 0 ? 0 : MAX_FRACTION };
}
