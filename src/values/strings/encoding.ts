import { Declined } from '../../sql';
import type { Charset } from '../types';

/** MySQL's latin1 is Windows-1252, which has these in place of the controls 0x80 to 0x9F. */
const LATIN1_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const BEYOND_ASCII = /[\x80-\u{10ffff}]/gu;
const BEYOND_BASIC_PLANE = /[\u{10000}-\u{10ffff}]/gu;
const UNREPRESENTABLE: Partial<Record<string, RegExp>> = {
  ascii: BEYOND_ASCII,
  latin1: new RegExp(`[^\\0-\\x7f\\xa0-\\xff${LATIN1_FROM_0X80}]`, 'gu'),
  utf8mb3: BEYOND_BASIC_PLANE,
  ucs2: BEYOND_BASIC_PLANE,
};

const isAscii = (text: string): boolean => text.search(BEYOND_ASCII) < 0;
const isUtf8 = (charset: Charset): boolean => charset.name.startsWith('utf8');
const isWide = (charset: Charset): boolean => /^(ucs2|utf16|utf32)/.test(charset.name);
const spellsAsAscii = (text: string, charset: Charset): boolean => isAscii(text) && !isWide(charset);

/** The text with `?` for each character that the character set lacks. */
export function representable(text: string, charset: Charset): string {
  const missing = UNREPRESENTABLE[charset.name];
  return missing ? text.replace(missing, '?') : text;
}

/** The bytes of a text, one to a character. */
export function encode(text: string, charset: Charset): string {
  if (charset.name === 'binary' || spellsAsAscii(text, charset)) return text;
  if (isUtf8(charset)) return byteString(new TextEncoder().encode(text));
  if (charset.name !== 'latin1') throw new Declined(`The bytes of ${charset.name} text are not modelled`);
  return text.replace(/[\u0100-\uffff]/g, (c) => String.fromCharCode(0x80 + LATIN1_FROM_0X80.indexOf(c)));
}

/** Undefined if the bytes are no text in the character set. */
export function decode(bytes: string, charset: Charset): string | undefined {
  if (charset.name === 'binary' || spellsAsAscii(bytes, charset)) return bytes;
  if (charset.name === 'ascii') return undefined;
  if (charset.name === 'latin1')
    return bytes.replace(/[\x80-\x9f]/g, (c) => LATIN1_FROM_0X80.charAt(c.charCodeAt(0) - 0x80));
  if (!isUtf8(charset)) throw new Declined(`The bytes of ${charset.name} text are not modelled`);
  const text = readAsUtf8(bytes);
  return encode(text, charset) === bytes ? text : undefined;
}

/** As a UTF-8 client shows bytes, with U+FFFD for what is malformed. */
export function readAsUtf8(bytes: string): string {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes, (c) => c.charCodeAt(0)));
}

/** Exact for UTF-8 and one-byte character sets. Elsewhere a character beyond ASCII counts as the longest. */
export function byteLength(text: string, charset: Charset): number {
  if (charset.maxBytes === 1 || spellsAsAscii(text, charset)) return text.length;
  if (isUtf8(charset)) return new TextEncoder().encode(text).length;
  if (isWide(charset)) return charset.name === 'utf32' ? characterCount(text) * 4 : text.length * 2;
  return text.replace(BEYOND_ASCII, '?'.repeat(charset.maxBytes)).length;
}

export const characterCount = (text: string): number => text.replace(BEYOND_BASIC_PLANE, '?').length;

export const firstCharacters = (text: string, count: number): string =>
  text.length <= count ? text : [...text].slice(0, count).join('');

export function withoutTrailingSpaces(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  return text.slice(0, end);
}

export const byteString = (bytes: Iterable<number>): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

export const toHex = (bytes: string): string =>
  Array.from(bytes, (c) => c.charCodeAt(0).toString(16).padStart(2, '0'))
    .join('')
    .toUpperCase();

export const fromHex = (digits: string): string =>
  (digits.length % 2 ? `0${digits}` : digits).replace(/../g, (pair) =>
    String.fromCharCode(parseInt(pair, 16)),
  );

/** Big-endian, keeping the low bytes. */
export const integerToBytes = (value: bigint, length: number): string =>
  length === 0 ? '' : fromHex(BigInt.asUintN(length * 8, value).toString(16)).padStart(length, '\0');

export const bytesToInteger = (bytes: string): bigint => BigInt(`0x0${toHex(bytes)}`);
