import type {
  Assignment,
  ColumnRef,
  Delete,
  Expression,
  Insert,
  InsertSource,
  TableName,
  Update,
  With,
} from '../ast';
import { ParseError } from '../errors';
import { limit, orderBy } from './clauses';
import type { Cursor } from './cursor';
import { expressionAfter, expressionOrDefault } from './expression';
import { optimizerHints } from './hints';
import { acceptPlaceholder } from './literals';
import { columnRef, name, optionalNameList, partitionNames, tableAlias, tableName } from './names';
import { atQuery, query } from './query';
import { tableReferences } from './table-reference';

type Rows = Pick<Insert, 'columns' | 'source'>;

/** Reads the verb and its modifiers. The priorities matter only to engines that lock whole tables. */
function opening(cursor: Cursor): Pick<Insert, 'hints' | 'ignore'> {
  cursor.next();
  const hints = optimizerHints(cursor);
  let ignore = false;
  for (;;) {
    const modifier = cursor.acceptAny('LOW_PRIORITY', 'HIGH_PRIORITY', 'DELAYED', 'IGNORE');
    if (!modifier) return { hints, ignore };
    ignore ||= modifier === 'ignore';
  }
}

export function insert(cursor: Cursor): Insert {
  const { start, keyword } = cursor.token;
  const replace = keyword === 'REPLACE';
  const modifiers = opening(cursor);
  cursor.accept('INTO');
  return {
    kind: 'insert',
    replace,
    ...modifiers,
    table: tableName(cursor),
    partitions: partitionNames(cursor),
    ...(cursor.accept('SET') ? assignedRow(cursor) : listedRows(cursor)),
    rowAlias: cursor.accept('AS')
      ? { name: name(cursor, 'an alias'), columns: optionalNameList(cursor) }
      : undefined,
    onDuplicate: replace ? [] : onDuplicate(cursor),
    span: cursor.spanFrom(start),
  };
}

function assignedRow(cursor: Cursor): Rows {
  const assignments = cursor.list(assignment);
  return {
    columns: assignments.map(({ column }) => column),
    source: { kind: 'rows', rows: [assignments.map(({ value }) => value)] },
  };
}

function listedRows(cursor: Cursor): Rows {
  const listed = cursor.at('(') && !atQuery(cursor) ? cursor.bracketedItems(columnRef) : [];
  const columns = listed.length > 0 ? listed : undefined;
  return { columns, source: insertSource(cursor, columns) };
}

function insertSource(cursor: Cursor, columns: ColumnRef[] | undefined): InsertSource {
  if (!cursor.acceptAny('VALUES', 'VALUE'))
    return atQuery(cursor) ? { kind: 'query', query: query(cursor) } : cursor.fail('VALUES, SET or SELECT');
  const placeholder = acceptPlaceholder(cursor);
  if (!placeholder) return { kind: 'rows', rows: cursor.list(row) };
  if (!columns) return { kind: 'bulk', placeholder };
  const { kind, text, span } = placeholder;
  return { kind: 'rows', rows: [columns.map((column) => ({ kind, text, name: column.name, span }))] };
}

function row(cursor: Cursor): Expression[] {
  cursor.accept('ROW');
  return cursor.bracketedItems(expressionOrDefault);
}

function onDuplicate(cursor: Cursor): Assignment[] {
  if (!cursor.accept('ON')) return [];
  cursor.expect('DUPLICATE', 'KEY', 'UPDATE');
  return cursor.list(assignment);
}

function assignment(cursor: Cursor): Assignment {
  const { start } = cursor;
  const column = columnRef(cursor);
  if (!cursor.accept(':=')) cursor.expect('=');
  return { column, value: expressionOrDefault(cursor), span: cursor.spanFrom(start) };
}

function search(cursor: Cursor): Pick<Update, 'where' | 'orderBy' | 'limit'> {
  const clauses = { where: expressionAfter(cursor, 'WHERE'), orderBy: orderBy(cursor), limit: limit(cursor) };
  if (clauses.limit?.offset)
    throw new ParseError('The LIMIT of an UPDATE or a DELETE takes no offset.', clauses.limit.span);
  return clauses;
}

export function update(cursor: Cursor, common: With | undefined): Update {
  const start = common?.span.start ?? cursor.start;
  const modifiers = opening(cursor);
  const from = tableReferences(cursor);
  cursor.expect('SET');
  const assignments = cursor.list(assignment);
  return {
    kind: 'update',
    with: common,
    ...modifiers,
    from,
    assignments,
    ...search(cursor),
    span: cursor.spanFrom(start),
  };
}

export function deletion(cursor: Cursor, common: With | undefined): Delete {
  const start = common?.span.start ?? cursor.start;
  const modifiers = opening(cursor);
  if (cursor.accept('QUICK') && cursor.accept('IGNORE')) modifiers.ignore = true;
  const tables = deletedTables(cursor);
  const clauses = tables.targets ? { where: expressionAfter(cursor, 'WHERE'), orderBy: [] } : search(cursor);
  return { kind: 'delete', with: common, ...modifiers, ...tables, ...clauses, span: cursor.spanFrom(start) };
}

/** `FROM t`, `t1, t2 FROM …` or `FROM t1, t2 USING …` */
function deletedTables(cursor: Cursor): Pick<Delete, 'targets' | 'from'> {
  const fromFirst = cursor.accept('FROM');
  const targets = cursor.list(deleteTarget);
  const [table] = targets;
  if (fromFirst && table && targets.length === 1 && !cursor.at('USING')) {
    const rest = { alias: tableAlias(cursor), partitions: partitionNames(cursor) };
    return {
      from: { kind: 'table', table, ...rest, indexHints: [], span: cursor.spanFrom(table.span.start) },
    };
  }
  cursor.expect(fromFirst ? 'USING' : 'FROM');
  return { targets, from: tableReferences(cursor) };
}

function deleteTarget(cursor: Cursor): TableName {
  const table = tableName(cursor);
  cursor.accept('.', '*');
  return table;
}
