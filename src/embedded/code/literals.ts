import { MappedText } from '../mapped-text';
import { spanOf, type Interpolation, type Node, type Shape } from './shape';

export type Unescape = (text: MappedText) => MappedText;

const CONTROLS: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  s: ' ',
  b: '\b',
  f: '\f',
  0: '\0',
};

function decodeEscape([whole, hex, character = '']: RegExpExecArray): string {
  if (hex) {
    const point = parseInt(hex.replace(/^\w\{?/, ''), 16);
    return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
  }
  if (character.endsWith('\n')) return '';
  // Where an unknown escape such as `\%` is allowed at all, it mostly keeps its backslash.
  return CONTROLS[character] ?? (/[\\'"`$#{}]/.test(character) ? character : whole);
}

export const raw: Unescape = (text) => text;

/** The backslash escapes that the languages have in common. */
export const backslashes: Unescape = (text) =>
  text.replace(
    /\\(?:(x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|U[\da-fA-F]{8})|(\r\n|[^]))/g,
    decodeEscape,
  );

/** PHP's and Ruby's single quotes. */
export const quotesOnly: Unescape = (text) => text.replace(/\\(['\\])/g, ([, character = '']) => character);

/** Where doubling a character escapes it. */
export const doubled =
  (characters: string, then: Unescape = raw): Unescape =>
  (text) =>
    then(text.replace(new RegExp(`([${characters}])\\1`, 'g'), ([, character = '']) => character));

export interface Delimiters {
  /** How many characters open and close the literal. */
  open: number;
  close: number;
  unescape: Unescape;
  interpolations?: Interpolation[];
}

export function readLiteral(node: Node, { open, close, unescape, interpolations = [] }: Delimiters): Shape {
  const { text, startIndex } = node;
  const between = (start: number, end: number): MappedText =>
    unescape(MappedText.verbatim(text.slice(start - startIndex, Math.max(start, end) - startIndex), start));
  const parts: (MappedText | Interpolation)[] = [];
  let done = startIndex + open;
  for (const interpolation of interpolations) {
    parts.push(between(done, interpolation.span.start), interpolation);
    done = interpolation.span.end;
  }
  return { kind: 'string', parts: [...parts, between(done, node.endIndex - close)] };
}

/** For nodes such as `${…}`, which hold their expression as the first named child that is not a brace. */
export function interpolationsIn(node: Node, type: string): Interpolation[] {
  return node.namedChildren.flatMap((child) => {
    if (child?.type !== type) return [];
    const expression = child.namedChildren.find((inner) => inner && inner.type !== 'interpolation_brace');
    return [{ span: spanOf(child), expression: expression ?? '' }];
  });
}
