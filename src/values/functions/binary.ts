import { ServerError } from '../../sql';
import { BIGINT, BOOLEAN, BYTES, isNumeric, TEXT, UNSIGNED_BIGINT } from '../common-types';
import { asBytes, asInteger } from '../readers';
import { bytesToInteger, byteString, fromHex, integerToBytes, toHex } from '../strings/encoding';
import {
  bytes,
  count,
  define,
  type FunctionTable,
  integer,
  many,
  nullable,
  optional,
  typed,
} from './signature';

const UUID = /^(?:[\da-f]{32}|\{?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\}?)$/i;
const UUID_BYTES = 16;

const inBase = (value: bigint, base: number): string =>
  BigInt.asUintN(64, value).toString(base).toUpperCase();
const incorrect = (name: string): ServerError =>
  new ServerError(1411, `Incorrect string value for function ${name}`);

/** With `swap` the fast-changing low part of the time goes after the high parts, so that keys rise. */
function uuidToBinary(uuid: string, swap: number | null): string {
  if (!UUID.test(uuid)) throw incorrect('uuid_to_bin');
  const digits = uuid.replace(/[-{}]/g, '');
  return fromHex(swap ? digits.replace(/^(.{8})(.{4})(.{4})/, '$3$2$1') : digits);
}

function binaryToUuid(binary: string, swap: number | null): string {
  if (binary.length !== UUID_BYTES) throw incorrect('bin_to_uuid');
  const stored = toHex(binary).toLowerCase();
  const digits = swap ? stored.replace(/^(.{4})(.{4})(.{8})/, '$3$2$1') : stored;
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function crc32(data: string): number {
  let crc = ~0;
  for (const byte of data) {
    crc ^= byte.charCodeAt(0);
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function convertBase(digits: string, from: number, to: number): string | null {
  if ([from, to].some((base) => Math.abs(base) < 2 || Math.abs(base) > 36)) return null;
  let value = 0n;
  for (const character of digits.replace(/^-/, '')) {
    const digit = parseInt(character, Math.abs(from));
    if (Number.isNaN(digit)) break;
    value = value * BigInt(Math.abs(from)) + BigInt(digit);
  }
  if (digits.startsWith('-')) value = -value;
  return to < 0 ? BigInt.asIntN(64, value).toString(-to).toUpperCase() : inBase(value, to);
}

function parseAddress(address: string): bigint | null {
  const parts = /^\d{1,3}(\.\d{1,3}){0,3}$/.test(address) ? address.split('.').map(Number) : [];
  if (parts.length === 0 || parts.some((part) => part > 255)) return null;
  return bytesToInteger(byteString(parts.toSpliced(-1, 0, ...Array<number>(4 - parts.length).fill(0))));
}

const swapFlag = optional(nullable(count), 0);

export const BINARY_FUNCTIONS: FunctionTable = {
  hex: define([typed], TEXT, ({ value, type }) =>
    isNumeric(type) ? inBase(asInteger(value, type), 16) : toHex(asBytes(value, type)),
  ),
  unhex: define([bytes], BYTES, (digits) => (/^[\da-f]*$/i.test(digits) ? fromHex(digits) : null)),
  bin: define([integer], TEXT, (value) => inBase(value, 2)),
  oct: define([integer], TEXT, (value) => inBase(value, 8)),
  conv: define([bytes, count, count], TEXT, convertBase),
  bit_count: define([integer], BIGINT, (value) => inBase(value, 2).replaceAll('0', '').length),
  char: define([many(nullable(integer))], BYTES, (codes) =>
    codes.map((code) => (code === null ? '' : fromHex(BigInt.asUintN(32, code).toString(16)))).join(''),
  ),

  crc32: define([bytes], UNSIGNED_BIGINT, crc32),
  to_base64: define([bytes], TEXT, (data) => btoa(data).replace(/.{76}(?=.)/g, '$&\n')),
  from_base64: define([bytes], BYTES, (encoded) => {
    const compact = encoded.replace(/\s/g, '');
    return compact.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(compact) ? atob(compact) : null;
  }),
  uuid_to_bin: define([bytes, swapFlag], { ...BYTES, length: UUID_BYTES }, uuidToBinary),
  bin_to_uuid: define([bytes, swapFlag], { ...TEXT, length: 36 }, binaryToUuid),
  is_uuid: define([bytes], BOOLEAN, (uuid) => UUID.test(uuid)),
  inet_aton: define([bytes], UNSIGNED_BIGINT, parseAddress),
  inet_ntoa: define([integer], TEXT, (address) =>
    address === BigInt.asUintN(32, address)
      ? Array.from(integerToBytes(address, 4), (byte) => byte.charCodeAt(0)).join('.')
      : null,
  ),
};
