import type { Collation, StringType } from '../types';
import { ordersByCode, padsWithSpaces } from './collations';
import { characterCount, firstCharacters } from './encoding';
import { textOrderOf } from './text-order';

const ANY_TEXT = Symbol('%');
const ANY_CHARACTER = Symbol('_');
type Element = string | typeof ANY_TEXT | typeof ANY_CHARACTER;

function parsePattern(pattern: string, escape: string): Element[] {
  const characters = [...pattern].reverse();
  const elements: Element[] = [];
  for (let character; (character = characters.pop()) !== undefined;) {
    if (character === escape) elements.push(characters.pop() ?? character);
    else elements.push(character === '%' ? ANY_TEXT : character === '_' ? ANY_CHARACTER : character);
  }
  return elements;
}

/** LIKE compares character by character, so trailing spaces count and `ß` is not `ss`. */
export function likeMatcher(pattern: string, collation: Collation, escape = '\\'): (text: string) => boolean {
  const elements = parsePattern(pattern, escape);
  const order = textOrderOf(collation);
  const accepts = (element: Element | undefined, character: string): boolean =>
    typeof element === 'string' ? order.compare(element, character) === 0 : element === ANY_CHARACTER;

  return (text) => {
    const characters = [...text];
    // On a mismatch only the latest % need take one more character.
    let retry: { next: number; at: number } | undefined;
    let next = 0;
    for (let at = 0, character; (character = characters[at]) !== undefined;) {
      if (elements[next] === ANY_TEXT) retry = { next: ++next, at };
      else if (accepts(elements[next], character)) [next, at] = [next + 1, at + 1];
      else if (retry) [next, at] = [retry.next, ++retry.at];
      else return false;
    }
    return elements.slice(next).every((element) => element === ANY_TEXT);
  };
}

/** The text before the first wildcard; `exact` if there is none. */
export function likePrefix(pattern: string, escape = '\\'): { prefix: string; exact: boolean } {
  let prefix = '';
  for (const element of parsePattern(pattern, escape)) {
    if (typeof element !== 'string') return { prefix, exact: false };
    prefix += element;
  }
  return { prefix, exact: true };
}

/** The closed range of keys that the server scans for a pattern; undefined after a leading wildcard. */
export function likeRange(
  pattern: string,
  { collation, length }: StringType,
  escape = '\\',
): { low: string; high: string } | undefined {
  const { prefix, exact } = likePrefix(pattern, escape);
  if (!exact && prefix === '') return undefined;
  const start = firstCharacters(prefix, length);
  const room = exact ? 0 : Math.min(length - characterCount(start), 2);
  // Under PAD SPACE 'ab\t' sorts before 'ab', so the range starts below the prefix itself.
  const lowest = padsWithSpaces(collation) && !ordersByCode(collation) ? '\0' : '';
  return { low: start + lowest.repeat(room), high: start + highestCharacter(collation).repeat(room) };
}

function highestCharacter(collation: Collation): string {
  if (collation.charset.maxBytes === 1) return '\xff';
  return padsWithSpaces(collation) ? '\uffff' : '\u{10ffff}';
}
