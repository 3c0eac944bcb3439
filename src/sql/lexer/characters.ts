/** The character-level rules that the lexer and the script splitter share. */

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const BACKSLASH = 0x5c;
const BACKTICK = 0x60;

/** Versioned comments for a later server than this (and MariaDB's, which have six digits) stay comments. */
const NEWEST_VERSION = 99999;

/** Also the blanks that come along from web pages and editors: no-break, zero-width, the byte-order mark. */
export function isSpace(code: number): boolean {
  if (code < 0x80) return code === 0x20 || (code >= 0x09 && code <= 0x0d);
  if (code >= 0x2000 && code <= 0x200b) return true;
  return code === 0xa0 || code === 0x202f || code === 0x3000 || code === 0xfeff;
}

export function isLineBreak(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN;
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

export function isTypographicQuote(code: number): boolean {
  return code >= 0x2018 && code <= 0x201f;
}

export function isNameCharacter(code: number): boolean {
  if (code >= 0x80) return !isSpace(code) && !isTypographicQuote(code);
  const lower = code | 0x20;
  return (lower >= 0x61 && lower <= 0x7a) || isDigit(code) || code === 0x5f || code === 0x24;
}

export function endOfName(text: string, start: number): number {
  let end = start;
  while (end < text.length && isNameCharacter(text.charCodeAt(end))) end++;
  return end;
}

export function endOfLine(text: string, start: number): number {
  let end = start;
  while (end < text.length && !isLineBreak(text.charCodeAt(end))) end++;
  return end;
}

/** The offset after the quote that closes the one at `start`. A backslash escapes in strings, not in names. */
export function endOfQuote(text: string, start: number): number | undefined {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH && quote !== BACKTICK) at++;
    else if (code === quote && text.charCodeAt(++at) !== quote) return at;
  }
  return undefined;
}

export function endOfBlockComment(text: string, start: number): number | undefined {
  const close = text.indexOf('*/', start + 2);
  return close < 0 ? undefined : close + 2;
}

/** `--` opens a comment only before a blank, so that `1--1` stays arithmetic. */
export function opensDashComment(text: string, start: number): boolean {
  return text[start + 1] === '-' && (start + 2 >= text.length || isSpace(text.charCodeAt(start + 2)));
}

const HASH_PLACEHOLDER = /#\{[^{}\r\n]{1,500}\}/y;

/** `#{name}` is a placeholder; any other `#` opens a comment. */
export function endOfHashPlaceholder(text: string, start: number): number | undefined {
  return endOfMatch(HASH_PLACEHOLDER, text, start);
}

const VERSION_MARK = /\/\*!(\d{5,6})?/y;

/** Where the SQL starts inside a comment such as `/*!50003 …`, if the server would run it. */
export function startOfVersionedCode(text: string, start: number): number | undefined {
  const mark = matchAt(VERSION_MARK, text, start);
  return mark && Number(mark[1] ?? 0) <= NEWEST_VERSION ? start + mark[0].length : undefined;
}

/** Runs a sticky or global pattern from `start`. */
export function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

export function endOfMatch(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

export function unclosedMessage(opener: string): string {
  return opener === '/*' ? 'This comment is never closed.' : `This quote (${opener}) is never closed.`;
}
