// Reads a value back from its bytes in an index record: the inverse of `record-format.ts`.

import { readBinaryJson } from './json/binary';
import { printJson } from './json/document';
import { largestOrdinal, membersAt } from './members';
import { Decimal, spellDecimal } from './numbers';
import { bytesForDigits, fixedLength } from './record-format';
import { byteString, bytesToInteger } from './strings/encoding';
import { readStoredText } from './strings/stored-text';
import { HOUR, MINUTE, SECOND, ZERO_MOMENT } from './temporal/moment';
import { momentAt, resolutionOf, spellDuration, spellMoment } from './temporal/moment';
import type { DecimalType, NonNullValue, SqlType, TemporalType } from './types';

/** `bytes` has one character to a byte. Undefined if no value of the type is stored so. */
export function storedValue(bytes: string, type: SqlType): NonNullValue | undefined {
  if (type.kind === 'string') return readStoredText(bytes, type.collation.charset);
  if (type.kind === 'geometry') return bytes;
  if (type.kind === 'json') {
    const json = readBinaryJson(bytes);
    return json === undefined ? undefined : printJson(json);
  }
  if (bytes.length !== fixedLength(type)) return undefined;
  const unsigned = bytesToInteger(bytes);
  switch (type.kind) {
    case 'integer':
      return type.unsigned ? unsigned : signed(bytes);
    case 'bit':
      return unsigned;
    case 'year':
      return unsigned === 0n ? 0n : unsigned + 1900n;
    case 'enum':
    case 'set':
      return unsigned <= largestOrdinal(type) ? membersAt(unsigned, type) : undefined;
    case 'float':
      return readFloat(bytes);
    case 'decimal':
      return readDecimal(bytes, type);
    case 'date':
      return readDate(Number(signed(bytes)), type);
    case 'datetime':
    case 'timestamp':
    case 'time':
      return readTemporal(type.kind === 'timestamp' ? unsigned : signed(bytes), type);
    case 'null':
      return undefined;
  }
}

/** The sign bit is flipped, so that the bytes sort as the numbers do. */
const signed = (bytes: string): bigint => bytesToInteger(bytes) - (1n << BigInt(8 * bytes.length - 1));

function readFloat(bytes: string): number | undefined {
  const view = new DataView(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)).buffer);
  const value = bytes.length === 4 ? view.getFloat32(0, true) : view.getFloat64(0, true);
  return Number.isFinite(value) ? value : undefined;
}

function readDecimal(bytes: string, { precision, scale }: DecimalType): string | undefined {
  const mask = bytes.charCodeAt(0) & 0x80 ? 0 : 0xff;
  let rest = byteString(Array.from(bytes, (byte, n) => byte.charCodeAt(0) ^ mask ^ (n === 0 ? 0x80 : 0)));
  let digits = '';
  for (const width of [...wordWidths(precision - scale).reverse(), ...wordWidths(scale)]) {
    const length = bytesForDigits(width);
    digits += String(bytesToInteger(rest.slice(0, length))).padStart(width, '0');
    rest = rest.slice(length);
  }
  if (digits.length !== precision) return undefined;
  return spellDecimal(Decimal(`${mask ? '-' : ''}0${digits}e-${scale}`), scale);
}

/** The digits in each word, outward from the point. */
const wordWidths = (digits: number): number[] =>
  Array.from({ length: Math.ceil(digits / 9) }, (_, word) => Math.min(9, digits - 9 * word));

function readDate(packed: number, type: TemporalType): string | undefined {
  const moment = { year: packed >> 9, month: (packed >> 5) & 15, day: packed & 31, time: 0 };
  return packed < 0 || moment.year > 9999 || moment.month > 12 ? undefined : spellMoment(moment, type);
}

function readTemporal(packed: bigint, type: TemporalType): string | undefined {
  const fractionBytes = Math.ceil(type.fraction / 2);
  const magnitude = packed < 0n ? -packed : packed;
  const seconds = Number(magnitude >> BigInt(8 * fractionBytes));
  const micro = Number(BigInt.asUintN(8 * fractionBytes, magnitude)) * resolutionOf(2 * fractionBytes);
  if (micro >= SECOND) return undefined;
  if (type.kind === 'time')
    return spellDuration((packed < 0n ? -1 : 1) * (clockAt(seconds) + micro), type.fraction);
  if (type.kind === 'timestamp') {
    const moment = packed === 0n ? ZERO_MOMENT : momentAt(BigInt(seconds) * BigInt(SECOND) + BigInt(micro));
    return moment && spellMoment(moment, type);
  }
  const [days, time] = [Math.floor(seconds / 2 ** 17), clockAt(seconds % 2 ** 17) + micro];
  const moment = { year: Math.floor((days >> 5) / 13), month: (days >> 5) % 13, day: days & 31, time };
  return packed < 0n || moment.year > 9999 || time >= 24 * HOUR ? undefined : spellMoment(moment, type);
}

const clockAt = (packed: number): number =>
  (packed >> 12) * HOUR + ((packed >> 6) & 63) * MINUTE + (packed & 63) * SECOND;
