/** What a query only warns of, and a write in strict mode fails on. */
import { ServerError } from '../sql';
import { isNumeric, isTemporal } from './common-types';
import { readNumber } from './numbers';
import { readMoment } from './readers';
import { isCalendarDate } from './temporal/moment';
import type { SqlType, TypedValue } from './types';

const DIVISIONS = new Set(['/', '%', 'DIV', 'MOD']);
const READS_NUMBERS = new Set([
  ...DIVISIONS,
  '+',
  '-',
  '*',
  'ABS',
  'ROUND',
  'FLOOR',
  'CEIL',
  'CEILING',
  'CAST',
]);

/** Throws if a string is used as a number or a date, and is not wholly one. */
export function refuseLossyReading({ value, type }: TypedValue, usedAs: SqlType): void {
  if (typeof value !== 'string' || type.kind !== 'string' || type.hexLiteral) return;
  if (isNumeric(usedAs) && value.trim() !== '' && readNumber(value).read !== 'all')
    throw new ServerError(1292, `Truncated incorrect DOUBLE value: '${value}'`);
  if (!isTemporal(usedAs) || usedAs.kind === 'time') return;
  const moment = readMoment(value, type);
  if (!moment?.complete || !isCalendarDate(moment.value))
    throw new ServerError(1292, `Incorrect ${usedAs.kind} value: '${value}'`);
}

/** Throws if the function or operator, whose name is in capitals, came to its result with a warning. */
export function refuseDoubtfulResult(name: string, args: readonly TypedValue[], result: TypedValue): void {
  if (args.some(({ value }) => value === null)) return;
  if (READS_NUMBERS.has(name)) for (const argument of args) refuseLossyReading(argument, result.type);
  if (result.value !== null) return;
  if (DIVISIONS.has(name)) throw new ServerError(1365, 'Division by 0');
  if (name === 'STR_TO_DATE')
    throw new ServerError(1411, 'Incorrect datetime value for function str_to_date');
}
