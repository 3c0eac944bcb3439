import { ServerError } from '../../sql';
import type { Charset, Collation } from '../types';

/** The default collation of each character set, by the bytes of its longest character. */
const DEFAULTS_BY_WIDTH = [
  `binary latin1_swedish_ci ascii_general_ci armscii8_general_ci cp1250_general_ci cp1251_general_ci
   cp1256_general_ci cp1257_general_ci cp850_general_ci cp852_general_ci cp866_general_ci dec8_swedish_ci
   geostd8_general_ci greek_general_ci hebrew_general_ci hp8_english_ci keybcs2_general_ci koi8r_general_ci
   koi8u_general_ci latin2_general_ci latin5_turkish_ci latin7_general_ci macce_general_ci
   macroman_general_ci swe7_swedish_ci tis620_thai_ci`,
  `big5_chinese_ci cp932_japanese_ci euckr_korean_ci gb2312_chinese_ci gbk_chinese_ci sjis_japanese_ci
   ucs2_general_ci`,
  'utf8mb3_general_ci eucjpms_japanese_ci ujis_japanese_ci',
  'utf8mb4_0900_ai_ci gb18030_chinese_ci utf16_general_ci utf16le_general_ci utf32_general_ci',
];

const charsetOf = (collationName: string): string => collationName.replace(/_.*/, '');
const canonical = (name: string): string => name.toLowerCase().replace(/^utf8(?=_|$)/, 'utf8mb3');

const defaults = new Map<string, Collation>(
  DEFAULTS_BY_WIDTH.flatMap((names, position) =>
    names
      .split(/\s+/)
      .map((name) => [charsetOf(name), { name, charset: { name: charsetOf(name), maxBytes: position + 1 } }]),
  ),
);
const collations = new Map([...defaults.values()].map((collation) => [collation.name, collation]));

export function defaultCollationOf(charsetName: string): Collation {
  const collation = defaults.get(canonical(charsetName));
  if (!collation) throw new ServerError(1115, `Unknown character set: '${charsetName}'`);
  return collation;
}

/** Any well-formed name is taken, so that a schema loads even where we cannot order its strings. */
export function collationNamed(written: string): Collation {
  const name = canonical(written);
  const known = collations.get(name);
  if (known) return known;
  const charset = defaults.get(charsetOf(name))?.charset;
  if (!charset || !/_(ci|cs|ks|bin)$/.test(name))
    throw new ServerError(1273, `Unknown collation: '${written}'`);
  const collation = { name, charset };
  collations.set(name, collation);
  return collation;
}

export const DEFAULT_COLLATION = defaultCollationOf('utf8mb4');
export const BINARY_COLLATION = defaultCollationOf('binary');

/** What `CHARACTER SET` and `COLLATE` clauses choose; undefined if neither is written. */
export function writtenCollation(clauses: { charset?: string; collation?: string }): Collation | undefined {
  const ofCharset = clauses.charset === undefined ? undefined : defaultCollationOf(clauses.charset);
  if (clauses.collation === undefined) return ofCharset;
  return ofCharset ? collationFor(ofCharset.charset, clauses.collation) : collationNamed(clauses.collation);
}

export function collationFor(charset: Charset, name: string): Collation {
  const collation = collationNamed(name);
  if (collation.charset === charset) return collation;
  throw new ServerError(
    1253,
    `COLLATION '${collation.name}' is not valid for CHARACTER SET '${charset.name}'`,
  );
}

export function binaryCollationOf(charset: Charset): Collation {
  return charset === BINARY_COLLATION.charset ? BINARY_COLLATION : collationNamed(`${charset.name}_bin`);
}

export const ordersByCode = (collation: Collation): boolean =>
  collation === BINARY_COLLATION || collation.name.endsWith('_bin');

/** PAD SPACE: strings compare as if the shorter were filled with spaces. Only the 0900 family does not. */
export const padsWithSpaces = (collation: Collation): boolean =>
  collation !== BINARY_COLLATION && !collation.name.includes('_0900_');

export const isUnicode = (charset: Charset): boolean => /^(utf|ucs)/.test(charset.name);
