import { Declined } from '../../sql';
import type { Collation } from '../types';
import { isUnicode, ordersByCode, padsWithSpaces } from './collations';
import { encode } from './encoding';
import { recordedWeigher, type Weigher, type WeightTableName } from './weights';

export interface TextOrder {
  compare(a: string, b: string): number;
  /** The same for two texts exactly when they compare equal. */
  key(text: string): string;
}

const orders = new Map<Collation, TextOrder>();

export function textOrderOf(collation: Collation): TextOrder {
  let order = orders.get(collation);
  if (!order) orders.set(collation, (order = createOrder(collation)));
  return order;
}

export const compareNatively = <T>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);

function createOrder(collation: Collation): TextOrder {
  const pads = padsWithSpaces(collation);
  if (collation.name === 'binary') return { compare: compareNatively, key: (bytes) => bytes };
  if (ordersByCode(collation)) return weightedOrder(codeWeigher(collation), pads);
  const table = weightTableOf(collation);
  if (!table) return partialOrder(collation);
  const letters = weightedOrder(recordedWeigher(table), pads);
  if (collation.name.endsWith('_as_ci')) return refined(letters, accentKey);
  return collation.name.endsWith('_as_cs') ? refined(refined(letters, accentKey), caseKey) : letters;
}

function weightTableOf({ name, charset }: Collation): WeightTableName | undefined {
  if (name === 'latin1_swedish_ci' || name === 'latin1_general_ci' || name === 'latin1_general_cs')
    return name;
  if (!isUnicode(charset) && charset.name !== 'ascii') return undefined;
  const rules = name.slice(charset.name.length + 1);
  if (rules.startsWith('0900_')) return 'utf8mb4_0900_ai_ci';
  const shared = rules === 'general_ci' || rules === 'unicode_ci' || rules === 'unicode_520_ci';
  return shared ? `utf8mb4_${rules}` : undefined;
}

function codeWeigher({ charset }: Collation): Weigher {
  if (!isUnicode(charset)) return (codePoint) => encode(String.fromCodePoint(codePoint), charset);
  // Two weights from U+D800 up keep the planes in code point order, which UTF-16 does not.
  return (codePoint) =>
    codePoint < 0xd800
      ? String.fromCharCode(codePoint)
      : String.fromCharCode(0xd800 + (codePoint >> 16), codePoint & 0xffff);
}

function weightedOrder(weigh: Weigher, pads: boolean): TextOrder {
  const space = weigh(0x20);
  const ascii = Uint16Array.from({ length: 0x80 }, (_, code) => weigh(code).charCodeAt(0));

  function key(text: string): string {
    let weights = '';
    for (const character of text) weights += weigh(character.codePointAt(0) ?? 0);
    let end = weights.length;
    while (pads && weights[end - 1] === space) end--;
    return weights.slice(0, end);
  }

  function compare(a: string, b: string): number {
    // Most keys differ within ASCII, where a character has one weight: no key need be built.
    let at = 0;
    for (const shorter = Math.min(a.length, b.length); at < shorter; at++) {
      const left = ascii[a.charCodeAt(at)];
      const right = ascii[b.charCodeAt(at)];
      if (!left || !right) break;
      if (left !== right) return left < right ? -1 : 1;
    }
    const [left, right] = [key(a.slice(at)), key(b.slice(at))];
    if (!pads) return compareNatively(left, right);
    return compareNatively(left.padEnd(right.length, space), right.padEnd(left.length, space));
  }

  return { compare, key };
}

/** Breaks the ties of an order by a further level. */
function refined(base: TextOrder, level: (text: string) => string): TextOrder {
  return {
    compare: (a, b) => base.compare(a, b) || compareNatively(level(a), level(b)),
    key: (text) => `${base.key(text)}\0${level(text)}`,
  };
}

/** Acute, grave, breve, circumflex, caron, ring, diaeresis, double acute, tilde, dot, cedilla, ogonek, macron. */
const ACCENT_ORDER = '\u0301\u0300\u0306\u0302\u030c\u030a\u0308\u030b\u0303\u0307\u0327\u0328\u0304';

function accentKey(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, (mark) =>
      ACCENT_ORDER.includes(mark) ? String.fromCharCode(0x2f0 + ACCENT_ORDER.indexOf(mark)) : mark,
    );
}

/** Lower case sorts first. */
function caseKey(text: string): string {
  return text.normalize('NFD').replace(/\p{Lu}/gu, (letter) => `\uffff${letter}`);
}

/** Collations that move letters of the English alphabet, or sort pairs such as `ch` and `aa` apart. */
const TAILORED = new RegExp(
  '_(bs|croatian|cs|czech|da|danish|es_trad|estonian|et|hr|hu|hungarian|la|latvian|lithuanian|lt|lv|nb|nn|' +
    'roman|sk|slovak|spanish2|sr_latn|tr|turkish)_|_(cs|ks)$',
);

/** A collation whose weights we lack still orders plain words, and the strings that `sampleValue` makes up. */
function partialOrder(collation: Collation): TextOrder {
  const plain = TAILORED.test(collation.name) ? /^[0-9m]*$/ : /^[0-9a-z]*$/i;
  function key(text: string): string {
    if (plain.test(text)) return text.toLowerCase();
    throw new Declined(
      `The order of '${text.slice(0, 40)}' under collation ${collation.name} is not modelled`,
    );
  }
  return { compare: (a, b) => (a === b ? 0 : compareNatively(key(a), key(b))), key };
}
