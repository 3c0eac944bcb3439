import { RESERVED } from './keywords';

/** `\%` and `\_` keep their backslash, so that it still escapes them in a `LIKE` pattern. */
const UNESCAPED: Record<string, string> = {
  '0': '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
};

const ESCAPED: Record<string, string> = {
  "'": "''",
  '\\': '\\\\',
  '\0': '\\0',
  '\n': '\\n',
  '\r': '\\r',
  '\x1a': '\\Z',
};

/** The value of a string or a quoted name, given with its quotes. */
export function unquote(quoted: string): string {
  const quote = quoted.charAt(0);
  const inside = quoted.slice(1, -1);
  if (quote === '`') return inside.replaceAll('``', '`');
  if (!inside.includes('\\') && !inside.includes(quote)) return inside;
  const escapes = quote === "'" ? /\\(.)|''/gs : /\\(.)|""/gs;
  return inside.replace(escapes, (_, escaped?: string) =>
    escaped ? (UNESCAPED[escaped] ?? escaped) : quote,
  );
}

export function quoteString(value: string): string {
  return `'${value.replace(/['\\\p{Cc}]/gu, (character) => ESCAPED[character] ?? character)}'`;
}

export function quoteIdentifier(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}

/** A name as one would type it: in backticks only if it needs them. */
export function printIdentifier(name: string): string {
  const isWord = /^[a-z][\w$]*$/i.test(name) || /^\p{L}[\p{L}\d_$]*$/u.test(name);
  return isWord && !RESERVED.has(name.toUpperCase()) ? name : quoteIdentifier(name);
}
