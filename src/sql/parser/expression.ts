/**
 * The operators, loosest first: OR, XOR, AND, NOT, comparisons and IS, the predicates (IN, BETWEEN, LIKE),
 * arithmetic, prefix operators, COLLATE.
 */
import type { BinaryOperator, Call, ComparisonOperator, Expression, Logical } from '../ast';
import type { Span } from '../span';
import type { Cursor } from './cursor';
import { acceptPlaceholder } from './literals';
import { collationName } from './names';
import { primary } from './primary';
import { atBracketedQuery, bracketedQuery } from './query';
import { call, interval } from './special-functions';

interface Infix<Operator> {
  operator: Operator;
  precedence: number;
}

const LOGICAL = new Map<string, Infix<Logical['operator']>>([
  ['OR', { operator: 'or', precedence: 1 }],
  ['||', { operator: 'or', precedence: 1 }],
  ['XOR', { operator: 'xor', precedence: 2 }],
  ['AND', { operator: 'and', precedence: 3 }],
  ['&&', { operator: 'and', precedence: 3 }],
]);

const COMPARISONS = new Map<string, ComparisonOperator>([
  ['=', '='],
  ['<=>', '<=>'],
  ['<>', '<>'],
  ['!=', '<>'],
  ['<', '<'],
  ['<=', '<='],
  ['>', '>'],
  ['>=', '>='],
]);

const ARITHMETIC = new Map<string, Infix<BinaryOperator>>([
  ['|', { operator: '|', precedence: 1 }],
  ['&', { operator: '&', precedence: 2 }],
  ['<<', { operator: '<<', precedence: 3 }],
  ['>>', { operator: '>>', precedence: 3 }],
  ['+', { operator: '+', precedence: 4 }],
  ['-', { operator: '-', precedence: 4 }],
  ['*', { operator: '*', precedence: 5 }],
  ['/', { operator: '/', precedence: 5 }],
  ['%', { operator: '%', precedence: 5 }],
  ['MOD', { operator: '%', precedence: 5 }],
  ['DIV', { operator: 'div', precedence: 5 }],
  ['^', { operator: '^', precedence: 6 }],
]);

export function expression(cursor: Cursor): Expression {
  return logical(cursor, 0);
}

/** The expression after a keyword such as `WHERE`, if the keyword is there. */
export function expressionAfter(cursor: Cursor, keyword: string): Expression | undefined {
  return cursor.accept(keyword) ? expression(cursor) : undefined;
}

/** A value to store, which may be the word `DEFAULT`. */
export function expressionOrDefault(cursor: Cursor): Expression {
  const { start } = cursor;
  if (!cursor.at('DEFAULT') || cursor.at('DEFAULT', '(')) return expression(cursor);
  cursor.next();
  return { kind: 'default', span: cursor.spanFrom(start) };
}

function logical(cursor: Cursor, above: number): Expression {
  const { start } = cursor;
  let left = negation(cursor);
  for (;;) {
    const infix = LOGICAL.get(cursor.token.keyword);
    if (!infix || infix.precedence <= above) return left;
    const operands = [left];
    while (LOGICAL.get(cursor.token.keyword)?.operator === infix.operator) {
      cursor.next();
      cursor.limitList(operands.push(logical(cursor, infix.precedence)));
    }
    left = { kind: 'logical', operator: infix.operator, operands, span: cursor.spanFrom(start) };
  }
}

function negation(cursor: Cursor): Expression {
  const { start } = cursor;
  if (!cursor.accept('NOT')) return comparison(cursor);
  return { kind: 'not', operand: cursor.nested(negation), span: cursor.spanFrom(start) };
}

function comparison(cursor: Cursor): Expression {
  const { start } = cursor;
  let left = predicate(cursor);
  for (let length = 0; ; length++) {
    cursor.limitChain(length);
    const operator = COMPARISONS.get(cursor.token.keyword);
    if (operator) left = compareWith(cursor, left, operator, start);
    else if (cursor.accept('IS')) left = truthTest(cursor, left, start);
    else return left;
  }
}

function compareWith(
  cursor: Cursor,
  left: Expression,
  operator: ComparisonOperator,
  start: number,
): Expression {
  cursor.next();
  if (!cursor.at('ALL') && !cursor.at('ANY', '(') && !cursor.at('SOME', '('))
    return { kind: 'comparison', operator, left, right: predicate(cursor), span: cursor.spanFrom(start) };
  const quantifier = cursor.next().keyword === 'ALL' ? 'all' : 'any';
  const query = bracketedQuery(cursor);
  return { kind: 'quantified', operand: left, operator, quantifier, query, span: cursor.spanFrom(start) };
}

function truthTest(cursor: Cursor, operand: Expression, start: number): Expression {
  const negated = cursor.accept('NOT');
  const test = cursor.expectPhrase({ NULL: 'null', TRUE: 'true', FALSE: 'false', UNKNOWN: 'null' });
  return { kind: 'is', operand, test, negated, span: cursor.spanFrom(start) };
}

function predicate(cursor: Cursor): Expression {
  const { start } = cursor;
  const operand = arithmetic(cursor);
  const negated = cursor.at('NOT') && !cursor.at('NOT', 'NULL') && cursor.accept('NOT');
  if (cursor.accept('IN')) return membership(cursor, operand, negated, start);
  if (cursor.accept('BETWEEN')) {
    const low = arithmetic(cursor);
    cursor.expect('AND');
    const high = cursor.nested(predicate);
    return { kind: 'between', operand, low, high, negated, span: cursor.spanFrom(start) };
  }
  if (cursor.accept('LIKE')) {
    const pattern = prefixed(cursor);
    const escape = cursor.accept('ESCAPE') ? prefixed(cursor) : undefined;
    return { kind: 'like', operand, pattern, escape, negated, span: cursor.spanFrom(start) };
  }
  if (cursor.accept('REGEXP') || cursor.accept('RLIKE')) {
    const test = call('regexp_like', [operand, arithmetic(cursor)], cursor.spanFrom(start));
    return negated ? { kind: 'not', operand: test, span: test.span } : test;
  }
  if (negated) cursor.fail('IN, BETWEEN, LIKE or REGEXP');
  if (cursor.accept('MEMBER', 'OF'))
    return call('member_of', [operand, cursor.bracketed(expression)], cursor.spanFrom(start));
  if (cursor.accept('SOUNDS', 'LIKE')) return soundsLike(operand, arithmetic(cursor), cursor.spanFrom(start));
  return operand;
}

function membership(cursor: Cursor, operand: Expression, negated: boolean, start: number): Expression {
  if (atBracketedQuery(cursor)) {
    const test = negated
      ? ({ operator: '<>', quantifier: 'all' } as const)
      : ({ operator: '=', quantifier: 'any' } as const);
    return {
      kind: 'quantified',
      operand,
      ...test,
      query: bracketedQuery(cursor),
      span: cursor.spanFrom(start),
    };
  }
  const placeholder = acceptPlaceholder(cursor);
  const list = placeholder ? [placeholder] : cursor.bracketedList(expression);
  return { kind: 'in', operand, list, negated, span: cursor.spanFrom(start) };
}

function soundsLike(left: Expression, right: Expression, span: Span): Expression {
  const soundex = (operand: Expression): Call => call('soundex', [operand], operand.span);
  return { kind: 'comparison', operator: '=', left: soundex(left), right: soundex(right), span };
}

export function arithmetic(cursor: Cursor, above = 0): Expression {
  const { start } = cursor;
  let left = prefixed(cursor);
  for (let length = 0; ; length++) {
    const infix = ARITHMETIC.get(cursor.token.keyword);
    if (!infix || infix.precedence <= above) return left;
    cursor.limitChain(length + 1);
    // Drivers that use `%s` have the remainder operator written `%%`.
    if (cursor.text.startsWith('%%', cursor.start)) cursor.next();
    cursor.next();
    const { operator, precedence } = infix;
    if ((operator === '+' || operator === '-') && cursor.at('INTERVAL')) {
      left = call(
        operator === '+' ? 'date_add' : 'date_sub',
        [left, interval(cursor)],
        cursor.spanFrom(start),
      );
    } else {
      left = {
        kind: 'binary',
        operator,
        left,
        right: arithmetic(cursor, precedence),
        span: cursor.spanFrom(start),
      };
    }
  }
}

function prefixed(cursor: Cursor): Expression {
  const { keyword, start, end } = cursor.token;
  const operand = (): Expression => {
    cursor.next();
    return cursor.nested(prefixed);
  };
  switch (keyword) {
    case '+':
      return operand();
    case '-':
    case '~':
      return { kind: 'unary', operator: keyword, operand: operand(), span: cursor.spanFrom(start) };
    case '!':
      return { kind: 'not', operand: operand(), span: cursor.spanFrom(start) };
    case 'BINARY':
      return {
        kind: 'cast',
        operand: operand(),
        type: { name: 'binary', span: { start, end } },
        span: cursor.spanFrom(start),
      };
    default:
      return collated(cursor);
  }
}

function collated(cursor: Cursor): Expression {
  const { start } = cursor;
  let operand = primary(cursor);
  for (let length = 1; cursor.accept('COLLATE'); length++) {
    cursor.limitChain(length);
    operand = { kind: 'collate', operand, collation: collationName(cursor), span: cursor.spanFrom(start) };
  }
  return operand;
}
