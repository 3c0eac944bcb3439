import type {
  Query,
  Select,
  SelectItem,
  SetOperation,
  Star,
  TableReference,
  ValuesQuery,
  With,
} from '../ast';
import { words } from '../lexer/keywords';
import { MAX_NESTING } from '../limits';
import type { Span } from '../span';
import { windowSpec } from './calls';
import { into, limit, lockingClauses, orderBy, withClause } from './clauses';
import type { Cursor } from './cursor';
import { expression, expressionAfter, expressionOrDefault } from './expression';
import { optimizerHints } from './hints';
import { isName, name, optionalName, tableName } from './names';
import { tableReferences } from './table-reference';

const QUERY_OPENERS = words('SELECT WITH TABLE');
const AFTER_BRACKETED_QUERY = words(') UNION INTERSECT EXCEPT ORDER LIMIT FOR LOCK');
const SELECT_OPTIONS = words(`
  ALL DISTINCT DISTINCTROW STRAIGHT_JOIN HIGH_PRIORITY SQL_SMALL_RESULT SQL_BIG_RESULT SQL_BUFFER_RESULT
  SQL_NO_CACHE SQL_CALC_FOUND_ROWS
`);

function opensQuery(cursor: Cursor, distance: number): boolean {
  const { keyword } = cursor.peek(distance);
  return QUERY_OPENERS.has(keyword) || (keyword === 'VALUES' && cursor.peek(distance + 1).keyword === 'ROW');
}

export function atQuery(cursor: Cursor): boolean {
  return opensQuery(cursor, 0) || atBracketedQuery(cursor);
}

/**
 * Tells `((SELECT 1) UNION …)` from `((SELECT 1) + 2)` and `((SELECT 1) a JOIN b)`, by what follows each of the
 * inner brackets.
 */
export function atBracketedQuery(cursor: Cursor): boolean {
  let opening = 0;
  while (opening <= MAX_NESTING && cursor.peek(opening).keyword === '(') opening++;
  if (opening === 0 || !opensQuery(cursor, opening)) return false;
  for (let distance = opening, depth = opening; opening > 1; distance++) {
    const { keyword, kind } = cursor.peek(distance);
    if (kind === 'end') break;
    if (keyword === '(') depth++;
    if (keyword !== ')' || --depth >= opening) continue;
    if (!AFTER_BRACKETED_QUERY.has(cursor.peek(distance + 1).keyword)) return false;
    opening = depth;
  }
  return true;
}

export function bracketedQuery(cursor: Cursor): Query {
  return cursor.bracketed(query);
}

export function query(cursor: Cursor): Query {
  return queryAfter(cursor, withClause(cursor));
}

/** A query whose `WITH` clause, if it has one, has been read. */
export function queryAfter(cursor: Cursor, common: With | undefined): Query {
  const start = common?.span.start ?? cursor.start;
  const body = setOperations(cursor, () => setOperations(cursor, queryTerm, 'INTERSECT'), 'UNION', 'EXCEPT');
  const order = orderBy(cursor);
  const rows = limit(cursor);
  // Sorting again overrides an inner ORDER BY, unless a LIMIT has made that order matter.
  const clashes = (common && body.with) ?? (body.limit && (order.length > 0 || rows));
  const node = clashes
    ? selectAll({ kind: 'derived', query: body, alias: '', lateral: false, span: body.span })
    : body;
  if (common) node.with = common;
  if (order.length > 0) node.orderBy = order;
  if (rows) node.limit = rows;
  const last = lastBranch(body);
  const earlyInto = into(cursor);
  const locking = lockingClauses(cursor);
  if (last.kind === 'select') last.locking.push(...locking);
  const target = earlyInto ?? into(cursor) ?? last.into;
  last.into = undefined;
  node.into = target;
  node.span = cursor.spanFrom(start);
  return node;
}

function lastBranch(node: Query): Query {
  return node.kind === 'set-operation' ? lastBranch(node.right) : node;
}

function setOperations(
  cursor: Cursor,
  operand: (cursor: Cursor) => Query,
  ...keywords: Uppercase<SetOperation['operator']>[]
): Query {
  const { start } = cursor;
  let left = operand(cursor);
  for (let length = 1; ; length++) {
    const operator = cursor.acceptAny(...keywords);
    if (!operator) return left;
    cursor.limitChain(length);
    const all = cursor.acceptAny('ALL', 'DISTINCT', 'DISTINCTROW') === 'all';
    const right = operand(cursor);
    left = { kind: 'set-operation', operator, all, left, right, orderBy: [], span: cursor.spanFrom(start) };
  }
}

function queryTerm(cursor: Cursor): Query {
  if (cursor.at('(')) return bracketedQuery(cursor);
  if (cursor.at('VALUES')) return valuesQuery(cursor);
  const { start } = cursor;
  if (!cursor.accept('TABLE')) return select(cursor);
  const table = tableName(cursor);
  return selectAll({ kind: 'table', table, indexHints: [], span: table.span }, cursor.spanFrom(start));
}

function selectAll(from: TableReference, span: Span = from.span): Select {
  return {
    kind: 'select',
    hints: [],
    distinct: false,
    straightJoin: false,
    modifiers: [],
    items: [{ kind: 'star', span }],
    from,
    groupBy: [],
    rollup: false,
    windows: [],
    orderBy: [],
    locking: [],
    span,
  };
}

function valuesQuery(cursor: Cursor): ValuesQuery {
  const { start } = cursor.next();
  const rows = cursor.list(() => {
    cursor.expect('ROW');
    return cursor.bracketedItems(expressionOrDefault);
  });
  return { kind: 'values', rows, orderBy: [], span: cursor.spanFrom(start) };
}

function select(cursor: Cursor): Select {
  const { start } = cursor;
  cursor.expect('SELECT');
  const hints = optimizerHints(cursor);
  const options = new Set<string>();
  while (SELECT_OPTIONS.has(cursor.token.keyword)) options.add(cursor.next().value.toLowerCase());
  options.delete('all');
  return {
    kind: 'select',
    hints,
    distinct: options.delete('distinct') || options.delete('distinctrow'),
    straightJoin: options.delete('straight_join'),
    modifiers: [...options],
    items: cursor.list(selectItem),
    into: into(cursor),
    from: cursor.accept('FROM') && !cursor.accept('DUAL') ? tableReferences(cursor) : undefined,
    where: expressionAfter(cursor, 'WHERE'),
    groupBy: groupBy(cursor),
    rollup: cursor.accept('WITH', 'ROLLUP'),
    having: expressionAfter(cursor, 'HAVING'),
    windows: cursor.accept('WINDOW') ? cursor.list(namedWindow) : [],
    orderBy: [],
    locking: lockingBeforeSetOperation(cursor),
    span: cursor.spanFrom(start),
  };
}

/** A locking clause ends a query, so the server wants brackets around a branch that has its own. */
function lockingBeforeSetOperation(cursor: Cursor): Select['locking'] {
  const clauses = lockingClauses(cursor);
  const { keyword } = cursor.token;
  if (clauses.length === 0) return clauses;
  if (keyword === 'ORDER' || keyword === 'LIMIT')
    cursor.reject(`${keyword === 'ORDER' ? 'ORDER BY' : 'LIMIT'} must come before the locking clause.`);
  if (keyword === 'UNION' || keyword === 'EXCEPT' || keyword === 'INTERSECT')
    cursor.reject(`A SELECT with a locking clause needs brackets before ${keyword}.`);
  return clauses;
}

function groupBy(cursor: Cursor): Select['groupBy'] {
  if (!cursor.accept('GROUP')) return [];
  cursor.expect('BY');
  return cursor.list(expression);
}

function namedWindow(cursor: Cursor): Select['windows'][number] {
  const windowName = name(cursor);
  cursor.expect('AS');
  return { name: windowName, spec: windowSpec(cursor) };
}

function selectItem(cursor: Cursor): SelectItem {
  const star = acceptStar(cursor);
  if (star) return star;
  const { start } = cursor;
  const value = expression(cursor);
  const text = cursor.text.slice(start, cursor.spanFrom(start).end);
  return { kind: 'item', expression: value, text, alias: columnAlias(cursor), span: cursor.spanFrom(start) };
}

function columnAlias(cursor: Cursor): string | undefined {
  const required = cursor.accept('AS');
  if (cursor.token.kind === 'string') return cursor.next().value;
  return required ? name(cursor, 'an alias') : optionalName(cursor);
}

function acceptStar(cursor: Cursor): Star | undefined {
  const { start } = cursor;
  const qualifiers: string[] = [];
  let distance = 0;
  for (
    ;
    distance < 4 && isName(cursor.peek(distance)) && cursor.peek(distance + 1).keyword === '.';
    distance += 2
  )
    qualifiers.push(cursor.peek(distance).value);
  if (cursor.peek(distance).keyword !== '*') return undefined;
  for (; distance >= 0; distance--) cursor.next();
  return { kind: 'star', table: qualifiers.pop(), database: qualifiers.pop(), span: cursor.spanFrom(start) };
}
