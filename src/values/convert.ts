import { printJson } from './json/document';
import { spellDecimal } from './numbers';
import { asDecimal, asDouble, asInteger, asJson, asText, readDuration, readMoment } from './readers';
import { store } from './store';
import { spellDate, spellDuration, spellMoment } from './temporal/moment';
import type { SqlType, Value } from './types';

/** Converts as an expression does: with no regard for length or range, and to NULL for what is no date. */
export function convert(value: Value, from: SqlType, to: SqlType): Value {
  if (value === null || from === to) return value;
  switch (to.kind) {
    case 'integer':
    case 'bit':
    case 'year':
      return asInteger(value, from);
    case 'decimal':
      return spellDecimal(asDecimal(value, from), to.scale);
    case 'float':
      return to.bytes === 4 ? Math.fround(asDouble(value, from)) : asDouble(value, from);
    case 'date':
    case 'datetime':
    case 'timestamp': {
      const moment = readMoment(value, from)?.value;
      if (!moment) return null;
      return to.kind === 'date' ? spellDate(moment) : (spellMoment(moment, to) ?? null);
    }
    case 'time': {
      const duration = readDuration(value, from);
      return duration ? spellDuration(duration.value, to.fraction) : null;
    }
    case 'string':
      return asText(value, from, to.collation);
    case 'enum':
    case 'set':
      return store(value, from, to, '').value;
    case 'json':
      return printJson(asJson(value, from));
    case 'geometry':
    case 'null':
      return value;
  }
}

/** Whether a value holds as a condition; null if it is unknown. */
export function truthOf(value: Value, type: SqlType): boolean | null {
  if (value === null) return null;
  return typeof value === 'bigint' ? value !== 0n : asDouble(value, type) !== 0;
}
