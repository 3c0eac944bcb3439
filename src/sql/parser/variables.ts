import type { SystemScope, Variable } from '../ast';
import { matchAt } from '../lexer/characters';
import type { Cursor, Phrases } from './cursor';
import { wordOrString } from './names';

export const SYSTEM_SCOPES: Phrases<SystemScope> = {
  SESSION: 'session',
  LOCAL: 'session',
  GLOBAL: 'global',
  PERSIST: 'persist',
  PERSIST_ONLY: 'persist_only',
};

/** What follows an `@`: a variable's name or a host, which may hold dots and digits without quotes. */
export function nameAfterAt(cursor: Cursor): string {
  const { start } = cursor;
  const bare = matchAt(/[\p{L}\d_$.]+/uy, cursor.text, start)?.[0];
  if (bare === undefined || bare.endsWith('.')) return dottedName(cursor);
  while (cursor.start < start + bare.length) cursor.next();
  return bare.toLowerCase();
}

export function dottedName(cursor: Cursor): string {
  let name = wordOrString(cursor, 'a variable name');
  while (cursor.accept('.')) name += `.${wordOrString(cursor)}`;
  return name.toLowerCase();
}

export function acceptVariable(cursor: Cursor): Variable | undefined {
  const { start } = cursor;
  if (cursor.accept('@'))
    return { kind: 'variable', scope: 'user', name: nameAfterAt(cursor), span: cursor.spanFrom(start) };
  if (!cursor.accept('@@')) return undefined;
  const scope = cursor.peek(1).keyword === '.' ? SYSTEM_SCOPES[cursor.token.value.toUpperCase()] : undefined;
  if (scope) {
    cursor.next();
    cursor.expect('.');
  }
  return {
    kind: 'variable',
    scope: scope ?? 'system',
    name: dottedName(cursor),
    span: cursor.spanFrom(start),
  };
}
