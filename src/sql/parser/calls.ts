/** Calls of ordinary, aggregate and window functions. */
import type { Call, Expression, FrameBound, WindowSpec } from '../ast';
import { words } from '../lexer/keywords';
import { orderBy } from './clauses';
import type { Cursor } from './cursor';
import { expression } from './expression';
import { string } from './literals';
import { isName, name, optionalName } from './names';
import { call, interval, SPECIAL_FUNCTIONS } from './special-functions';

/** Functions that need no brackets. */
const NILADIC = words(`
  CURRENT_DATE CURRENT_TIME CURRENT_TIMESTAMP CURRENT_USER LOCALTIME LOCALTIMESTAMP UTC_DATE UTC_TIME
  UTC_TIMESTAMP
`);

const RESERVED_FUNCTIONS = words(`
  CUME_DIST DATABASE DEFAULT DENSE_RANK FIRST_VALUE GROUPING IF INSERT INTERVAL LAG LAST_VALUE LEAD LEFT
  NTH_VALUE NTILE PERCENT_RANK RANK REPEAT REPLACE RIGHT ROW_NUMBER SCHEMA VALUES
`);

export function acceptCall(cursor: Cursor): Expression | undefined {
  const { token, start } = cursor;
  if (token.kind !== 'word' && token.kind !== 'quoted-name') return undefined;
  const following = cursor.peek(1).keyword;
  if (following === '.' && cursor.peek(3).keyword === '(') {
    const database = name(cursor);
    cursor.expect('.');
    return { ...plainCall(cursor), database, span: cursor.spanFrom(start) };
  }
  if (following !== '(') {
    if (!NILADIC.has(token.keyword)) return undefined;
    return call(cursor.next().value.toLowerCase(), [], cursor.spanFrom(start));
  }
  const special = SPECIAL_FUNCTIONS[token.keyword];
  if (special) {
    cursor.next();
    return { ...cursor.bracketed(special), span: cursor.spanFrom(start) };
  }
  const callable = isName(token) || RESERVED_FUNCTIONS.has(token.keyword) || NILADIC.has(token.keyword);
  return callable ? plainCall(cursor) : undefined;
}

function plainCall(cursor: Cursor): Call {
  const { start, value } = cursor.next();
  const node = call(value.toLowerCase(), [], cursor.spanFrom(start));
  cursor.bracketed(() => readArguments(cursor, node));
  if (cursor.at('FROM', 'FIRST', 'OVER')) cursor.expect('FROM', 'FIRST');
  cursor.accept('RESPECT', 'NULLS');
  if (cursor.accept('OVER')) node.over = cursor.at('(') ? windowSpec(cursor) : windowName(cursor);
  node.span = cursor.spanFrom(start);
  return node;
}

function readArguments(cursor: Cursor, node: Call): void {
  if (cursor.acceptAny('DISTINCT', 'DISTINCTROW')) node.distinct = true;
  cursor.accept('ALL');
  if (cursor.at(')') || (node.name === 'count' && cursor.accept('*'))) return;
  node.args = cursor.list(expression);
  if (node.name !== 'group_concat') return;
  node.orderBy = orderBy(cursor);
  if (cursor.accept('SEPARATOR')) node.separator = string(cursor);
}

function windowName(cursor: Cursor): WindowSpec {
  const { start } = cursor;
  return { base: name(cursor, 'a window'), partitionBy: [], orderBy: [], span: cursor.spanFrom(start) };
}

export function windowSpec(cursor: Cursor): WindowSpec {
  const { start } = cursor;
  const spec = cursor.bracketed(() => ({
    base: optionalName(cursor),
    partitionBy: cursor.accept('PARTITION', 'BY') ? cursor.list(expression) : [],
    orderBy: orderBy(cursor),
    frame: frame(cursor),
  }));
  return { ...spec, span: cursor.spanFrom(start) };
}

function frame(cursor: Cursor): WindowSpec['frame'] {
  const unit = cursor.acceptAny('ROWS', 'RANGE');
  if (!unit) return undefined;
  if (!cursor.accept('BETWEEN')) return { unit, start: frameBound(cursor), end: { side: 'current' } };
  const start = frameBound(cursor);
  cursor.expect('AND');
  return { unit, start, end: frameBound(cursor) };
}

function frameBound(cursor: Cursor): FrameBound {
  if (cursor.accept('CURRENT', 'ROW')) return { side: 'current' };
  if (cursor.accept('UNBOUNDED')) return { side: cursor.expectAny('PRECEDING', 'FOLLOWING') };
  const distance = cursor.at('INTERVAL') ? interval(cursor) : expression(cursor);
  return { side: cursor.expectAny('PRECEDING', 'FOLLOWING'), distance };
}
