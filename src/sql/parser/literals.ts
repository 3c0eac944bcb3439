import type { Literal, LiteralType, Placeholder } from '../ast';
import { matchAt } from '../lexer/characters';
import { words } from '../lexer/keywords';
import type { Token } from '../lexer/lexer';
import type { Span } from '../span';
import type { Cursor } from './cursor';

const CHARSETS = words(`
  armscii8 ascii big5 binary cp1250 cp1251 cp1256 cp1257 cp850 cp852 cp866 cp932 dec8 eucjpms euckr gb18030
  gb2312 gbk geostd8 greek hebrew hp8 keybcs2 koi8r koi8u latin1 latin2 latin5 latin7 macce macroman sjis
  swe7 tis620 ucs2 ujis utf16 utf16le utf32 utf8 utf8mb3 utf8mb4
`);

const WORD_LITERALS: Record<string, { type: LiteralType; value: string }> = {
  NULL: { type: 'null', value: '' },
  TRUE: { type: 'boolean', value: '1' },
  FALSE: { type: 'boolean', value: '0' },
};

const TEMPORAL_TYPES: Record<string, LiteralType> = { DATE: 'date', TIME: 'time', TIMESTAMP: 'timestamp' };

export function stringLiteral(value: string, span: Span): Literal {
  return { kind: 'literal', type: 'string', value, span };
}

export function acceptLiteral(cursor: Cursor): Literal | undefined {
  const { kind, start } = cursor.token;
  switch (kind) {
    case 'integer':
    case 'decimal':
    case 'float':
    case 'hex':
    case 'bit':
      return { kind: 'literal', type: kind, value: cursor.next().value, span: cursor.spanFrom(start) };
    case 'string':
      return stringLiteral(string(cursor), cursor.spanFrom(start));
    case 'word':
      return acceptWordLiteral(cursor);
    default:
      return undefined;
  }
}

function acceptWordLiteral(cursor: Cursor): Literal | undefined {
  const { keyword, start } = cursor.token;
  const constant = WORD_LITERALS[keyword];
  if (constant) {
    cursor.next();
    return { kind: 'literal', ...constant, span: cursor.spanFrom(start) };
  }
  const type = TEMPORAL_TYPES[keyword];
  if (type && cursor.peek(1).kind === 'string') {
    cursor.next();
    return { kind: 'literal', type, value: string(cursor), span: cursor.spanFrom(start) };
  }
  const charset = introducedCharset(cursor);
  if (charset === undefined) return undefined;
  cursor.next();
  const literal = acceptLiteral(cursor) ?? cursor.fail('a string');
  return { ...literal, charset, span: cursor.spanFrom(start) };
}

function introducedCharset(cursor: Cursor): string | undefined {
  const { keyword, end } = cursor.token;
  if (keyword === 'N') return cursor.text[end] === "'" ? 'utf8mb3' : undefined;
  if (!keyword.startsWith('_')) return undefined;
  const charset = keyword.slice(1).toLowerCase();
  return CHARSETS.has(charset) && ['string', 'hex', 'bit'].includes(cursor.peek(1).kind)
    ? charset
    : undefined;
}

/** Strings that follow one another are one string. */
export function string(cursor: Cursor): string {
  if (cursor.token.kind !== 'string') cursor.fail('a string');
  let value = '';
  while (cursor.token.kind === 'string') value += cursor.next().value;
  return value;
}

export function digits(cursor: Cursor): string {
  return cursor.token.kind === 'integer' ? cursor.next().value : cursor.fail('a whole number');
}

export function wholeNumber(cursor: Cursor): number {
  return Number(digits(cursor));
}

function placeholderText(text: string, token: Token): string | undefined {
  if (token.kind === 'placeholder') return token.value;
  if (token.keyword !== '%' && token.keyword !== ':') return undefined;
  const inDriverStyle = /%(?:\([^()\s]+\))?[sd](?![\w$])|:[\p{L}\d_]+(?:\.[\p{L}\d_]+)*/uy;
  return matchAt(inDriverStyle, text, token.start)?.[0];
}

/** Asked only where a value is due, which is what keeps `a %s` a remainder and `label:BEGIN` a label. */
export function acceptPlaceholder(cursor: Cursor): Placeholder | undefined {
  const text = placeholderText(cursor.text, cursor.token);
  if (text === undefined) return undefined;
  const span = { start: cursor.start, end: cursor.start + text.length };
  while (cursor.start < span.end) cursor.next();
  const label = placeholderLabel(text);
  if (label === '') return { kind: 'placeholder', text, number: ++cursor.positionalPlaceholders, span };
  if (/^\d+$/.test(label)) return { kind: 'placeholder', text, number: Number(label), span };
  return { kind: 'placeholder', text, name: label, span };
}

/** MyBatis puts options after the name: `#{id,jdbcType=INTEGER}`. */
function placeholderLabel(text: string): string {
  if (text.startsWith('#')) return text.slice(2, -1).replace(/,.*/, '').trim();
  return text.startsWith('%') ? text.slice(2, -2) : text.slice(1);
}
