import type { ColumnRef, TableName } from '../ast';
import { RESERVED } from '../lexer/keywords';
import type { Token } from '../lexer/lexer';
import type { Cursor } from './cursor';

export function isName(token: Token): boolean {
  return token.kind === 'quoted-name' || (token.kind === 'word' && !RESERVED.has(token.keyword));
}

export function name(cursor: Cursor, expected = 'a name'): string {
  const { token } = cursor;
  if (isName(token)) return cursor.next().value;
  if (token.kind === 'placeholder') cursor.decline(`A placeholder stands where ${expected} should be.`);
  if (token.kind !== 'word') cursor.fail(expected);
  cursor.reject(
    `Expected ${expected}, but found ${token.keyword}, a reserved word. As a name it needs backticks.`,
  );
}

export function optionalName(cursor: Cursor): string | undefined {
  return isName(cursor.token) ? cursor.next().value : undefined;
}

export function nameList(cursor: Cursor): string[] {
  return cursor.bracketedList(name);
}

export function optionalNameList(cursor: Cursor): string[] | undefined {
  return cursor.at('(') ? nameList(cursor) : undefined;
}

/** Any word, even a reserved one, or a string: an engine, a character set, a user. */
export function wordOrString(cursor: Cursor, expected = 'a name'): string {
  const { kind } = cursor.token;
  if (kind !== 'word' && kind !== 'quoted-name' && kind !== 'string') cursor.fail(expected);
  return cursor.next().value;
}

export function charsetName(cursor: Cursor): string {
  return wordOrString(cursor, 'a character set').toLowerCase();
}

export function collationName(cursor: Cursor): string {
  return wordOrString(cursor, 'a collation').toLowerCase();
}

export function acceptCharsetKeyword(cursor: Cursor): boolean {
  return cursor.accept('CHARACTER', 'SET') || cursor.accept('CHARSET') || cursor.accept('CHAR', 'SET');
}

/** Reads `.name`, but leaves `.*`. */
function acceptQualified(cursor: Cursor): string | undefined {
  if (!cursor.at('.') || cursor.peek(1).keyword === '*') return undefined;
  cursor.next();
  return cursor.token.kind === 'word' ? cursor.next().value : name(cursor);
}

export function tableName(cursor: Cursor): TableName {
  const { start } = cursor;
  const first = name(cursor, 'a table name');
  const second = acceptQualified(cursor);
  const span = cursor.spanFrom(start);
  return second === undefined ? { name: first, span } : { database: first, name: second, span };
}

export function columnRef(cursor: Cursor): ColumnRef {
  const { start } = cursor;
  const first = name(cursor, 'a column name');
  const second = acceptQualified(cursor);
  if (second === undefined) return { kind: 'column', name: first, span: cursor.spanFrom(start) };
  const third = acceptQualified(cursor);
  const span = cursor.spanFrom(start);
  if (third === undefined) return { kind: 'column', table: first, name: second, span };
  return { kind: 'column', database: first, table: second, name: third, span };
}

export function indexName(cursor: Cursor): string {
  return cursor.accept('PRIMARY') ? 'PRIMARY' : name(cursor, 'an index name');
}

export function tableAlias(cursor: Cursor): string | undefined {
  return cursor.accept('AS') ? name(cursor, 'an alias') : optionalName(cursor);
}

export function partitionNames(cursor: Cursor): string[] | undefined {
  return cursor.accept('PARTITION') ? nameList(cursor) : undefined;
}
