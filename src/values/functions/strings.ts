import { BIGINT, INT } from '../common-types';
import { comparisonOf } from '../comparison';
import { buildable } from '../limits';
import { spell } from '../readers';
import { BINARY_COLLATION } from '../strings/collations';
import { characterCount, firstCharacters } from '../strings/encoding';
import { textOrderOf } from '../strings/text-order';
import type { Argument, Collation, SqlType } from '../types';
import {
  bytes,
  count,
  define,
  type FunctionTable,
  many,
  mixedText,
  nullable,
  optional,
  parameter,
  partOfFirst,
  sharedCollation,
  text,
  typed,
} from './signature';

/** Positions count from 1, or if negative from the end. */
function substring(whole: string, position: number, length: number): string {
  const characters = [...whole];
  const start = position < 0 ? characters.length + position : position - 1;
  return start < 0 || length < 1 ? '' : characters.slice(start, start + length).join('');
}

function substringIndex(whole: string, delimiter: string, parts: number): string {
  if (delimiter === '' || parts === 0) return '';
  const all = whole.split(delimiter);
  return (parts > 0 ? all.slice(0, parts) : all.slice(parts)).join(delimiter);
}

function trimStart(whole: string, unwanted: string): string {
  let start = 0;
  while (unwanted !== '' && whole.startsWith(unwanted, start)) start += unwanted.length;
  return whole.slice(start);
}

function trimEnd(whole: string, unwanted: string): string {
  let end = whole.length;
  while (unwanted !== '' && whole.endsWith(unwanted, end)) end -= unwanted.length;
  return whole.slice(0, end);
}

function pad(side: 'start' | 'end', whole: string, length: number, filler: string): string | null {
  if (length < 0) return null;
  const missing = buildable(length) - characterCount(whole);
  if (missing <= 0) return firstCharacters(whole, length);
  if (filler === '') return whole;
  const padding = firstCharacters(filler.repeat(Math.ceil(missing / characterCount(filler))), missing);
  return side === 'start' ? padding + whole : whole + padding;
}

function repeat(piece: string, times: number): string {
  return times > 0 && buildable(piece.length * times) > 0 ? piece.repeat(times) : '';
}

function locate(needle: string, haystack: string, from: number, collation: Collation): number {
  const [characters, width, order] = [[...haystack], characterCount(needle), textOrderOf(collation)];
  for (let start = from - 1; start >= 0 && start + width <= characters.length; start++)
    if (order.compare(characters.slice(start, start + width).join(''), needle) === 0) return start + 1;
  return 0;
}

function findInSet(needle: string, list: string, collation: Collation): number {
  const order = textOrderOf(collation);
  return list === '' ? 0 : list.split(',').findIndex((item) => order.compare(item, needle) === 0) + 1;
}

function splice(whole: string, position: number, length: number, inserted: string): string {
  const characters = [...whole];
  if (position < 1 || position > characters.length) return whole;
  return characters.toSpliced(position - 1, length < 0 ? Infinity : length, inserted).join('');
}

/** The server maps one character to one, so `ß` stays, and bytes have no case. */
function changeCase(whole: string, collation: Collation, change: (text: string) => string): string {
  if (collation === BINARY_COLLATION) return whole;
  return whole.replace(/[\0-\x7f]+|[^]/gu, (part) =>
    change(part).length === part.length ? change(part) : part,
  );
}

const grownFirst = (args: readonly Argument[]): SqlType => mixedText(args.slice(0, 1));
const spaces = optional(text, ' ');

export const STRING_FUNCTIONS: FunctionTable = {
  concat: define([many(text)], mixedText, (pieces) => pieces.join('')),
  concat_ws: define([text, many(nullable(text))], mixedText, (separator, pieces) =>
    pieces.filter((piece) => piece !== null).join(separator),
  ),
  'lower lcase': define([text, sharedCollation], partOfFirst, (whole, collation) =>
    changeCase(whole, collation, (c) => c.toLowerCase()),
  ),
  'upper ucase': define([text, sharedCollation], partOfFirst, (whole, collation) =>
    changeCase(whole, collation, (c) => c.toUpperCase()),
  ),
  'length octet_length': define([bytes], BIGINT, ({ length }) => length),
  bit_length: define([bytes], BIGINT, ({ length }) => length * 8),
  'char_length character_length': define([parameter(spell)], BIGINT, characterCount),
  ascii: define([bytes], INT, (encoded) => encoded.charCodeAt(0) || 0),
  'substring substr mid': define([text, count, optional(count, Infinity)], partOfFirst, substring),
  substring_index: define([text, text, count], partOfFirst, substringIndex),
  left: define([text, count], partOfFirst, (whole, length) => substring(whole, 1, length)),
  right: define([text, count], partOfFirst, (whole, length) =>
    length > 0 ? [...whole].slice(-length).join('') : '',
  ),
  trim: define([text, spaces], partOfFirst, (whole, unwanted) =>
    trimEnd(trimStart(whole, unwanted), unwanted),
  ),
  ltrim: define([text, spaces], partOfFirst, trimStart),
  rtrim: define([text, spaces], partOfFirst, trimEnd),
  reverse: define([text], partOfFirst, (whole) => [...whole].reverse().join('')),
  lpad: define([text, count, text], grownFirst, (...inputs) => pad('start', ...inputs)),
  rpad: define([text, count, text], grownFirst, (...inputs) => pad('end', ...inputs)),
  repeat: define([text, count], mixedText, repeat),
  space: define([count], mixedText, (times) => repeat(' ', times)),
  replace: define([text, text, text], mixedText, (whole, old, replacement) => {
    const pieces = old === '' ? [whole] : whole.split(old);
    buildable((pieces.length - 1) * replacement.length);
    return pieces.join(replacement);
  }),
  insert: define([text, count, count, text], mixedText, splice),
  locate: define([text, text, optional(count, 1), sharedCollation], BIGINT, locate),
  instr: define([text, text, sharedCollation], BIGINT, (haystack, needle, collation) =>
    locate(needle, haystack, 1, collation),
  ),
  strcmp: define([text, text, sharedCollation], INT, (a, b, collation) =>
    textOrderOf(collation).compare(a, b),
  ),
  find_in_set: define([text, text, sharedCollation], INT, findInSet),
  elt: define([count, many(nullable(text))], mixedText, (position, choices) => choices[position - 1]),
  field: define([nullable(typed), many(nullable(typed))], INT, (wanted, choices) => {
    const matches = choices.map(
      (choice) =>
        wanted && choice && comparisonOf(wanted.type, choice.type)(wanted.value, choice.value) === 0,
    );
    return matches.indexOf(true) + 1;
  }),
};
