/** Expressions that need no operator: values, names, calls, and whatever stands in brackets. */
import type { Case, Expression, Match, Variable } from '../ast';
import { acceptCall } from './calls';
import type { Cursor } from './cursor';
import { arithmetic, expression, expressionAfter } from './expression';
import { acceptLiteral, acceptPlaceholder } from './literals';
import { columnRef, isName } from './names';
import { atBracketedQuery, bracketedQuery } from './query';
import { call, interval } from './special-functions';
import { acceptVariable } from './variables';

export function primary(cursor: Cursor): Expression {
  const value = acceptLiteral(cursor) ?? acceptPlaceholder(cursor);
  if (value) return value;
  const { start } = cursor;
  const variable = acceptVariable(cursor);
  if (variable) return withAssignment(cursor, variable);
  if (cursor.at('(')) return bracketedExpression(cursor);
  if (cursor.accept('EXISTS'))
    return { kind: 'exists', query: bracketedQuery(cursor), span: cursor.spanFrom(start) };
  if (cursor.accept('ROW'))
    return { kind: 'row', items: cursor.bracketedList(expression), span: cursor.spanFrom(start) };
  if (cursor.at('CASE')) return cursor.nested(caseExpression);
  if (cursor.at('MATCH')) return cursor.nested(match);
  if (cursor.at('INTERVAL') && !atIntervalFunction(cursor)) return cursor.nested(leadingInterval);
  if (cursor.at('{')) return cursor.nested(odbcEscape);
  return acceptCall(cursor) ?? column(cursor);
}

function withAssignment(cursor: Cursor, variable: Variable): Variable {
  if (variable.scope !== 'user' || !cursor.accept(':=')) return variable;
  return { ...variable, assigned: cursor.nested(expression), span: cursor.spanFrom(variable.span.start) };
}

function bracketedExpression(cursor: Cursor): Expression {
  const { start } = cursor;
  if (atBracketedQuery(cursor))
    return { kind: 'subquery', query: bracketedQuery(cursor), span: cursor.spanFrom(start) };
  const items = cursor.bracketedList(expression);
  const [first] = items;
  return first && items.length === 1 ? first : { kind: 'row', items, span: cursor.spanFrom(start) };
}

function caseExpression(cursor: Cursor): Case {
  const { start } = cursor.next();
  const operand = cursor.at('WHEN') ? undefined : expression(cursor);
  const branches: Case['branches'] = [];
  do {
    cursor.expect('WHEN');
    const when = expression(cursor);
    cursor.expect('THEN');
    cursor.limitList(branches.push({ when, then: expression(cursor) }));
  } while (cursor.at('WHEN'));
  const otherwise = expressionAfter(cursor, 'ELSE');
  cursor.expect('END');
  return { kind: 'case', operand, branches, otherwise, span: cursor.spanFrom(start) };
}

const SEARCH_MODES = {
  'IN BOOLEAN MODE': 'boolean',
  'IN NATURAL LANGUAGE MODE WITH QUERY EXPANSION': 'expansion',
  'IN NATURAL LANGUAGE MODE': 'natural',
  'WITH QUERY EXPANSION': 'expansion',
} as const;

function match(cursor: Cursor): Match {
  const { start } = cursor.next();
  const columns = cursor.at('(') ? cursor.bracketedList(columnRef) : cursor.list(columnRef);
  cursor.expect('AGAINST');
  const search = cursor.bracketed(() => ({
    against: arithmetic(cursor),
    mode: cursor.acceptPhrase(SEARCH_MODES) ?? 'natural',
  }));
  return { kind: 'match', columns, ...search, span: cursor.spanFrom(start) };
}

/** `INTERVAL(n, a, b)` is a function and `INTERVAL (n) DAY` is not: a comma in the brackets tells. */
function atIntervalFunction(cursor: Cursor): boolean {
  let depth = 0;
  for (let distance = 1; ; distance++) {
    const { keyword, kind } = cursor.peek(distance);
    if (keyword === '(') depth++;
    if (keyword === ')') depth--;
    if (depth <= 0 || kind === 'end') return false;
    if (keyword === ',' && depth === 1) return true;
  }
}

/** `INTERVAL 1 DAY + d` */
function leadingInterval(cursor: Cursor): Expression {
  const step = interval(cursor);
  cursor.expect('+');
  return call('date_add', [arithmetic(cursor), step], cursor.spanFrom(step.span.start));
}

const ODBC_TYPES = { D: 'date', T: 'time', TS: 'timestamp', FN: 'function' } as const;

/** `{d '2024-01-31'}` and `{fn now()}`, as JDBC code writes them. */
function odbcEscape(cursor: Cursor): Expression {
  const { start } = cursor.next();
  const type = cursor.acceptPhrase(ODBC_TYPES) ?? cursor.fail('d, t, ts or fn after "{"');
  const inside = expression(cursor);
  cursor.expect('}');
  if (type === 'function' || inside.kind !== 'literal') return inside;
  return { ...inside, type, span: cursor.spanFrom(start) };
}

function column(cursor: Cursor): Expression {
  if (!isName(cursor.token)) cursor.fail('an expression');
  const reference = columnRef(cursor);
  const arrow = cursor.acceptAny('->', '->>');
  if (!arrow) return reference;
  const path = acceptLiteral(cursor) ?? acceptPlaceholder(cursor) ?? cursor.fail('a JSON path');
  const extracted = call('json_extract', [reference, path], cursor.spanFrom(reference.span.start));
  return arrow === '->' ? extracted : call('json_unquote', [extracted], extracted.span);
}
