import type {
  DerivedTable,
  IndexHint,
  Join,
  JsonTable,
  JsonTableColumn,
  NamedTable,
  TableReference,
} from '../ast';
import { ServerError } from '../errors';
import type { Cursor, Phrases } from './cursor';
import { dataType } from './data-type';
import { expression } from './expression';
import { string } from './literals';
import {
  collationName,
  indexName,
  name,
  nameList,
  optionalNameList,
  partitionNames,
  tableAlias,
  tableName,
} from './names';
import { atBracketedQuery, bracketedQuery } from './query';
import { jsonFallback } from './special-functions';

type JoinOperator = Pick<Join, 'type' | 'natural' | 'straight'>;

const JOIN_TYPES: Phrases<Join['type']> = {
  INNER: 'inner',
  CROSS: 'inner',
  'LEFT OUTER': 'left',
  LEFT: 'left',
  'RIGHT OUTER': 'right',
  RIGHT: 'right',
};

const COMMA: JoinOperator = { type: 'inner', natural: false, straight: false };

/** A comma binds more loosely than `JOIN`. */
export function tableReferences(cursor: Cursor): TableReference {
  const { start } = cursor;
  let left = joinedTable(cursor);
  for (let length = 1; cursor.accept(','); length++) {
    cursor.limitChain(length);
    left = { kind: 'join', ...COMMA, left, right: joinedTable(cursor), span: cursor.spanFrom(start) };
  }
  return left;
}

/** In `a JOIN b JOIN c ON x ON y` the right side of the first join is a whole join, so that is how it is read. */
function joinedTable(cursor: Cursor): TableReference {
  const { start } = cursor;
  return joinsAfter(cursor, tableFactor(cursor), start);
}

function joinsAfter(cursor: Cursor, first: TableReference, start: number): TableReference {
  let left = first;
  for (let length = 1; ; length++) {
    const operator = joinOperator(cursor);
    if (!operator) return left;
    cursor.limitChain(length);
    const rightStart = cursor.start;
    const factor = tableFactor(cursor);
    const right = operator.natural ? factor : cursor.nested(() => joinsAfter(cursor, factor, rightStart));
    const condition = operator.natural ? {} : joinCondition(cursor, operator);
    const join: Join = { kind: 'join', ...operator, left, right, ...condition, span: cursor.spanFrom(start) };
    left = condition ? join : leanLeft(join, factor);
  }
}

/**
 * A join that got no condition after all joins only the next table, `factor`: `a JOIN b LEFT JOIN c ON x` is
 * `(a JOIN b) LEFT JOIN c ON x`, so that `x` can name `a`.
 */
function leanLeft(join: Join, factor: TableReference): Join {
  const { right, span } = join;
  if (right === factor || right.kind !== 'join') return join;
  const inner = { ...join, right: right.left, span: { start: span.start, end: right.left.span.end } };
  return { ...right, left: leanLeft(inner, factor), span };
}

function joinOperator(cursor: Cursor): JoinOperator | undefined {
  if (cursor.accept('STRAIGHT_JOIN')) return { type: 'inner', natural: false, straight: true };
  const natural = cursor.accept('NATURAL');
  const type = cursor.acceptPhrase(JOIN_TYPES);
  if (!natural && !type && !cursor.at('JOIN')) return undefined;
  cursor.expect('JOIN');
  return { type: type ?? 'inner', natural, straight: false };
}

function joinCondition(cursor: Cursor, operator: JoinOperator): Pick<Join, 'on' | 'using'> | undefined {
  if (!cursor.at('ON', 'DUPLICATE', 'KEY') && cursor.accept('ON')) return { on: expression(cursor) };
  if (cursor.accept('USING')) return { using: nameList(cursor) };
  return operator.type === 'inner' ? undefined : cursor.fail('ON or USING');
}

function tableFactor(cursor: Cursor): TableReference {
  if (cursor.at('LATERAL') || atBracketedQuery(cursor)) return derivedTable(cursor);
  if (cursor.at('JSON_TABLE')) return jsonTable(cursor);
  return cursor.at('(') ? cursor.bracketed(tableReferences) : namedTable(cursor);
}

function namedTable(cursor: Cursor): NamedTable {
  const { start } = cursor;
  return {
    kind: 'table',
    table: tableName(cursor),
    partitions: partitionNames(cursor),
    alias: tableAlias(cursor),
    indexHints: indexHints(cursor),
    span: cursor.spanFrom(start),
  };
}

const HINT_SCOPES = { 'FOR JOIN': 'join', 'FOR ORDER BY': 'order', 'FOR GROUP BY': 'group' } as const;

function indexHints(cursor: Cursor): IndexHint[] {
  const hints: IndexHint[] = [];
  for (;;) {
    const { start } = cursor;
    const action = cursor.acceptAny('USE', 'FORCE', 'IGNORE');
    if (!action) return hints;
    cursor.expectAny('INDEX', 'KEY');
    const scope = cursor.acceptPhrase(HINT_SCOPES);
    const indexes = action === 'use' ? cursor.bracketedItems(indexName) : cursor.bracketedList(indexName);
    hints.push({ action, scope, indexes, span: cursor.spanFrom(start) });
  }
}

function requiredAlias(cursor: Cursor, start: number): string {
  const alias = tableAlias(cursor);
  if (alias !== undefined) return alias;
  throw new ServerError(1248, 'A derived table needs an alias.', cursor.spanFrom(start));
}

function derivedTable(cursor: Cursor): DerivedTable {
  const { start } = cursor;
  return {
    kind: 'derived',
    lateral: cursor.accept('LATERAL'),
    query: bracketedQuery(cursor),
    alias: requiredAlias(cursor, start),
    columns: optionalNameList(cursor),
    span: cursor.spanFrom(start),
  };
}

function jsonTable(cursor: Cursor): JsonTable {
  const { start } = cursor.next();
  const definition = cursor.bracketed(() => {
    const document = expression(cursor);
    cursor.expect(',');
    return { document, path: string(cursor), columns: jsonColumns(cursor) };
  });
  return {
    kind: 'json-table',
    ...definition,
    alias: requiredAlias(cursor, start),
    span: cursor.spanFrom(start),
  };
}

function jsonColumns(cursor: Cursor): JsonTableColumn[] {
  cursor.expect('COLUMNS');
  return cursor.bracketedList(jsonColumn);
}

function jsonColumn(cursor: Cursor): JsonTableColumn {
  if (cursor.accept('NESTED', 'PATH'))
    return { role: 'nested', path: string(cursor), columns: jsonColumns(cursor) };
  const column = name(cursor, 'a column name');
  if (cursor.accept('FOR', 'ORDINALITY')) return { role: 'ordinality', name: column };
  const type = dataType(cursor);
  if (cursor.accept('COLLATE')) type.collation = collationName(cursor);
  const role = cursor.accept('EXISTS') ? 'exists' : 'value';
  cursor.expect('PATH');
  return { role, name: column, type, path: string(cursor), onEmpty: jsonFallback(cursor) };
}
