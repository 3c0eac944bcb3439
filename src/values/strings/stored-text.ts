import type { Charset } from '../types';
import { bytesToInteger, decode } from './encoding';

/** The Encoding Standard's names, where it does not know the server's. */
const LABELS: Partial<Record<string, string>> = {
  utf8mb3: 'utf-8',
  utf8mb4: 'utf-8',
  ucs2: 'utf-16be',
  utf16: 'utf-16be',
  utf16le: 'utf-16le',
  euckr: 'euc-kr',
  ujis: 'euc-jp',
  eucjpms: 'euc-jp',
  cp932: 'shift_jis',
  koi8r: 'koi8-r',
  koi8u: 'koi8-u',
  latin7: 'iso-8859-13',
  macroman: 'macintosh',
  tis620: 'tis-620',
};

/** Text as a table stores it. Undefined if the bytes are no text in the character set, or the set is too rare. */
export function readStoredText(bytes: string, charset: Charset): string | undefined {
  if (['binary', 'ascii', 'latin1'].includes(charset.name)) return decode(bytes, charset);
  try {
    if (charset.name === 'utf32')
      return bytes.length % 4
        ? undefined
        : bytes.replace(/.{4}/gs, (unit) => String.fromCodePoint(Number(bytesToInteger(unit))));
    const decoder = new TextDecoder(LABELS[charset.name] ?? charset.name, { fatal: true, ignoreBOM: true });
    return decoder.decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  } catch {
    return charset.maxBytes === 1 && /^[ -~]*$/.test(bytes) ? bytes : undefined;
  }
}
