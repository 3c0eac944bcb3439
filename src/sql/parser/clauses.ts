/** The clauses that queries and writes share. */
import type { CommonTable, Expression, Into, Limit, LockingClause, OrderItem, With } from '../ast';
import { words } from '../lexer/keywords';
import type { Cursor } from './cursor';
import { expression } from './expression';
import { acceptPlaceholder, digits } from './literals';
import { columnRef, isName, name, optionalNameList, tableName } from './names';
import { bracketedQuery } from './query';
import { acceptVariable } from './variables';

export function withClause(cursor: Cursor): With | undefined {
  const { start } = cursor;
  if (!cursor.accept('WITH')) return undefined;
  return {
    recursive: cursor.accept('RECURSIVE'),
    tables: cursor.list(commonTable),
    span: cursor.spanFrom(start),
  };
}

function commonTable(cursor: Cursor): CommonTable {
  const { start } = cursor;
  const heading = { name: name(cursor), columns: optionalNameList(cursor) };
  cursor.expect('AS');
  return { ...heading, query: bracketedQuery(cursor), span: cursor.spanFrom(start) };
}

export function orderBy(cursor: Cursor): OrderItem[] {
  if (!cursor.accept('ORDER')) return [];
  cursor.expect('BY');
  return cursor.list(orderItem);
}

function orderItem(cursor: Cursor): OrderItem {
  const { start } = cursor;
  return { expression: expression(cursor), descending: descending(cursor), span: cursor.spanFrom(start) };
}

export function descending(cursor: Cursor): boolean {
  return cursor.acceptAny('ASC', 'DESC') === 'desc';
}

export function limit(cursor: Cursor): Limit | undefined {
  const { start } = cursor;
  if (!cursor.accept('LIMIT')) return undefined;
  const first = rowCount(cursor);
  if (cursor.accept(',')) return { offset: first, count: rowCount(cursor), span: cursor.spanFrom(start) };
  const offset = cursor.accept('OFFSET') ? rowCount(cursor) : undefined;
  return { count: first, offset, span: cursor.spanFrom(start) };
}

function rowCount(cursor: Cursor): Expression {
  const { start } = cursor;
  if (isName(cursor.token)) return columnRef(cursor);
  return (
    acceptPlaceholder(cursor) ?? {
      kind: 'literal',
      type: 'integer',
      value: digits(cursor),
      span: cursor.spanFrom(start),
    }
  );
}

const EXPORT_OPTIONS = words(
  'CHARACTER SET CHARSET FIELDS COLUMNS LINES TERMINATED OPTIONALLY ENCLOSED ESCAPED STARTING BY',
);

export function into(cursor: Cursor): Into | undefined {
  const { start } = cursor;
  if (!cursor.accept('INTO')) return undefined;
  if (!cursor.acceptAny('OUTFILE', 'DUMPFILE')) {
    const targets = cursor.list(() => acceptVariable(cursor) ?? columnRef(cursor));
    return { targets, span: cursor.spanFrom(start) };
  }
  while (EXPORT_OPTIONS.has(cursor.token.keyword) || cursor.token.kind === 'string' || isName(cursor.token))
    cursor.next();
  return { targets: [], span: cursor.spanFrom(start) };
}

export function lockingClauses(cursor: Cursor): LockingClause[] {
  const clauses: LockingClause[] = [];
  while (cursor.at('FOR') || cursor.at('LOCK', 'IN')) clauses.push(lockingClause(cursor));
  return clauses;
}

function lockingClause(cursor: Cursor): LockingClause {
  const { start, keyword } = cursor.next();
  if (keyword === 'LOCK') {
    cursor.expect('IN', 'SHARE', 'MODE');
    return { strength: 'share', of: [], wait: 'wait', span: cursor.spanFrom(start) };
  }
  return {
    strength: cursor.expectAny('UPDATE', 'SHARE'),
    of: cursor.accept('OF') ? cursor.list(tableName) : [],
    wait: cursor.acceptPhrase({ NOWAIT: 'nowait', 'SKIP LOCKED': 'skip-locked' }) ?? 'wait',
    span: cursor.spanFrom(start),
  };
}
