import { isUtf8 } from 'node:buffer';

export interface Decoded {
  text: string;
  /** Set when nothing in the file says how it is encoded, and it is not UTF-8. */
  guess?: { encoding: string; offset: number };
}

const REPLACEMENT = '\uFFFD';
const SNIFFED_BYTES = 4096;

/** Reads a byte-order mark, then UTF-8, then the configured or declared encoding, and only then guesses. */
export async function decode(bytes: Buffer, configured?: string): Promise<Decoded> {
  const wide = wideEncodingOf(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes) };
  if (isUtf8(bytes) || hasUtf8Mark(bytes)) return { text: new TextDecoder().decode(bytes) };

  const { default: iconv } = await import('iconv-lite');
  const named = [configured, declaredEncoding(bytes)].find((name) => name && iconv.encodingExists(name));
  if (named) return { text: iconv.decode(bytes, named) };

  const damaged = bytes.toString('utf8');
  if (isMostlyIntact(damaged)) return guessed(damaged, 'UTF-8', damaged.indexOf(REPLACEMENT));
  const korean = iconv.decode(bytes, 'cp949');
  const offset = bytes.findIndex((byte) => byte > 0x7f);
  if (looksKorean(korean)) return guessed(korean, 'CP949', offset);
  return guessed(iconv.decode(bytes, 'windows-1252'), 'Windows-1252', offset);
}

const guessed = (text: string, encoding: string, offset: number): Decoded => ({
  text,
  guess: { encoding, offset },
});

const hasUtf8Mark = (bytes: Buffer): boolean => bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;

/** UTF-16, by its mark or by the zero byte that it puts beside each ASCII character. */
export function wideEncodingOf(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, SNIFFED_BYTES);
  if (!start.includes(0)) return undefined;
  const zerosAt = (parity: number): number => start.filter((byte, at) => !byte && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(odd - even) < start.length / 4) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** MySQL's names, where they differ from everyone else's. */
const MYSQL_CHARACTER_SETS: Readonly<Record<string, string>> = { latin1: 'cp1252', ujis: 'euc-jp' };

/** `SET NAMES` in a dump, an XML declaration, or a Python or Ruby `coding:` comment. */
function declaredEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, SNIFFED_BYTES);
  const name = /(?:\bSET NAMES\s+|coding\s*[:=]\s*)['"]?([\w-]+)/i.exec(start)?.[1]?.toLowerCase();
  // We know by now that a file which claims to be Unicode is not.
  if (!name || /^(utf|ucs|binary|ascii)/.test(name)) return undefined;
  return MYSQL_CHARACTER_SETS[name] ?? name;
}

const count = (text: string, pattern: RegExp): number => text.length - text.replace(pattern, '').length;

/** UTF-8 with a few stray bytes, as when a dump holds a binary column. */
function isMostlyIntact(text: string): boolean {
  return count(text, /[\u0080-\uFFFC]/g) > 2 * count(text, /\uFFFD/g);
}

/** An accented letter and its neighbour can make one Hangul syllable, but hardly ever two in a row. */
const looksKorean = (text: string): boolean => !text.includes(REPLACEMENT) && /[가-힣]{2}/.test(text);
