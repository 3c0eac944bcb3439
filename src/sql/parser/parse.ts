import type { Expression, Statement } from '../ast';
import { Cursor } from './cursor';
import { expression } from './expression';
import { statement } from './statement';

/**
 * Parses one statement, with or without its semicolon. Throws a `ServerError` (nearly always a `ParseError`)
 * if the server would refuse the text, and `Declined` past a limit.
 */
export function parseStatement(text: string): Statement {
  const cursor = new Cursor(text);
  const tree = statement(cursor);
  while (cursor.accept(';'));
  if (cursor.token.kind !== 'end') cursor.fail('the end of the statement');
  return tree;
}

/** Parses the statement that a text starts with, and reads no further than its semicolon. */
export function parseFirstStatement(text: string): Statement {
  const cursor = new Cursor(text);
  const tree = statement(cursor);
  if (!cursor.atEnd()) cursor.fail('the end of the statement');
  return tree;
}

export function parseExpression(text: string): Expression {
  const cursor = new Cursor(text);
  const tree = expression(cursor);
  if (cursor.token.kind !== 'end') cursor.fail('the end of the expression');
  return tree;
}
