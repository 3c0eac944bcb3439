/** The statements that exist only inside triggers, routines and events. */
import type {
  Block,
  BodyStatement,
  Branch,
  CompoundStatement,
  CursorStep,
  ErrorCondition,
  Expression,
  Jump,
  Loop,
  Return,
  Signal,
} from '../ast';
import type { Cursor, Rule } from './cursor';
import { expression, expressionAfter } from './expression';
import { string, wholeNumber } from './literals';
import { columnRef, isName, name } from './names';
import { query } from './query';
import { variableType } from './routine';
import { statement } from './statement';

const COMPOUND_STATEMENTS: Readonly<Record<string, Rule<CompoundStatement>>> = {
  BEGIN: block,
  IF: ifStatement,
  CASE: caseStatement,
  LOOP: loop,
  WHILE: loop,
  REPEAT: loop,
  LEAVE: jump,
  ITERATE: jump,
  RETURN: returnStatement,
  DECLARE: declaration,
  OPEN: cursorStep,
  FETCH: cursorStep,
  CLOSE: cursorStep,
  SIGNAL: signal,
  RESIGNAL: signal,
};

export function bodyStatement(cursor: Cursor): BodyStatement {
  if (isName(cursor.token) && cursor.peek(1).keyword === ':') return cursor.nested(labelled);
  return cursor.nested<BodyStatement>(COMPOUND_STATEMENTS[cursor.token.keyword] ?? statement);
}

function labelled(cursor: Cursor): Block | Loop {
  const { start, value: label } = cursor.next();
  cursor.expect(':');
  const node = cursor.at('BEGIN') ? block(cursor) : loop(cursor);
  if (isName(cursor.token) && cursor.token.value.toLowerCase() === label.toLowerCase()) cursor.next();
  return { ...node, label, span: cursor.spanFrom(start) };
}

function statementsUntil(cursor: Cursor, ...closers: string[]): BodyStatement[] {
  const statements: BodyStatement[] = [];
  while (!closers.includes(cursor.token.keyword)) {
    if (cursor.token.kind === 'end') cursor.fail('END');
    statements.push(bodyStatement(cursor));
    cursor.expect(';');
  }
  return statements;
}

function block(cursor: Cursor): Block {
  const { start } = cursor.next();
  const outerVariables = cursor.locals?.length ?? 0;
  const body = statementsUntil(cursor, 'END');
  cursor.expect('END');
  cursor.locals?.splice(outerVariables);
  return { kind: 'block', body, span: cursor.spanFrom(start) };
}

function ifStatement(cursor: Cursor): Branch {
  const { start } = cursor.next();
  return { kind: 'branch', ...branches(cursor, 'ELSEIF', 'IF', expression), span: cursor.spanFrom(start) };
}

function caseStatement(cursor: Cursor): Branch {
  const { start } = cursor.next();
  const left = cursor.at('WHEN') ? undefined : expression(cursor);
  const condition = (): Expression => {
    const right = expression(cursor);
    return left ? { kind: 'comparison', operator: '=', left, right, span: right.span } : right;
  };
  cursor.expect('WHEN');
  return { kind: 'branch', ...branches(cursor, 'WHEN', 'CASE', condition), span: cursor.spanFrom(start) };
}

function branches(
  cursor: Cursor,
  separator: string,
  closer: string,
  readCondition: Rule<Expression>,
): Pick<Branch, 'branches' | 'otherwise'> {
  const read: Branch['branches'] = [];
  do {
    const condition = readCondition(cursor);
    cursor.expect('THEN');
    read.push({ condition, body: statementsUntil(cursor, separator, 'ELSE', 'END') });
  } while (cursor.accept(separator));
  const otherwise = cursor.accept('ELSE') ? statementsUntil(cursor, 'END') : undefined;
  cursor.expect('END', closer);
  return { branches: read, otherwise };
}

function loop(cursor: Cursor): Loop {
  const { start, keyword } = cursor.token;
  const type = cursor.expectAny('LOOP', 'WHILE', 'REPEAT');
  const condition = type === 'while' ? expression(cursor) : undefined;
  if (condition) cursor.expect('DO');
  const body = statementsUntil(cursor, type === 'repeat' ? 'UNTIL' : 'END');
  const until = expressionAfter(cursor, 'UNTIL');
  cursor.expect('END', keyword);
  return { kind: 'loop', while: condition, body, until, span: cursor.spanFrom(start) };
}

function jump(cursor: Cursor): Jump {
  const { start } = cursor;
  return {
    kind: cursor.expectAny('LEAVE', 'ITERATE'),
    label: name(cursor, 'a label'),
    span: cursor.spanFrom(start),
  };
}

function returnStatement(cursor: Cursor): Return {
  const { start } = cursor.next();
  return { kind: 'return', value: expression(cursor), span: cursor.spanFrom(start) };
}

function declaration(cursor: Cursor): CompoundStatement {
  const { start } = cursor.next();
  const action = cursor.acceptAny('CONTINUE', 'EXIT', 'UNDO');
  if (action) {
    cursor.expect('HANDLER', 'FOR');
    const conditions = cursor.list(errorCondition);
    return {
      kind: 'declare-handler',
      action,
      conditions,
      body: bodyStatement(cursor),
      span: cursor.spanFrom(start),
    };
  }
  const first = name(cursor);
  if (cursor.accept('CURSOR', 'FOR'))
    return { kind: 'declare-cursor', name: first, query: query(cursor), span: cursor.spanFrom(start) };
  if (cursor.accept('CONDITION', 'FOR'))
    return {
      kind: 'declare-condition',
      name: first,
      condition: errorCondition(cursor),
      span: cursor.spanFrom(start),
    };
  const names = cursor.accept(',') ? [first, ...cursor.list(name)] : [first];
  for (const variable of names) cursor.locals?.push(variable.toLowerCase());
  const type = variableType(cursor);
  return {
    kind: 'declare-variables',
    names,
    type,
    default: expressionAfter(cursor, 'DEFAULT'),
    span: cursor.spanFrom(start),
  };
}

const CONDITION_CLASSES = {
  SQLWARNING: 'sqlwarning',
  'NOT FOUND': 'not-found',
  SQLEXCEPTION: 'sqlexception',
} as const;

function errorCondition(cursor: Cursor): ErrorCondition {
  if (cursor.token.kind === 'integer') return { type: 'code', code: wholeNumber(cursor) };
  if (cursor.accept('SQLSTATE')) {
    cursor.accept('VALUE');
    return { type: 'sqlstate', state: string(cursor) };
  }
  const type = cursor.acceptPhrase(CONDITION_CLASSES);
  return type ? { type } : { type: 'named', name: name(cursor, 'a condition') };
}

function cursorStep(cursor: Cursor): CursorStep {
  const { start } = cursor;
  const action = cursor.expectAny('OPEN', 'FETCH', 'CLOSE');
  if (action === 'fetch' && !cursor.accept('NEXT', 'FROM')) cursor.accept('FROM');
  const cursorName = name(cursor, 'a cursor');
  if (action === 'fetch') cursor.expect('INTO');
  const into = action === 'fetch' ? cursor.list(columnRef) : [];
  return { kind: 'cursor', action, name: cursorName, into, span: cursor.spanFrom(start) };
}

function signal(cursor: Cursor): Signal {
  const { start, keyword } = cursor.next();
  const bare = keyword === 'RESIGNAL' && (cursor.atEnd() || cursor.at('SET'));
  const condition = bare ? undefined : errorCondition(cursor);
  const items = cursor.accept('SET') ? cursor.list(signalItem) : [];
  return { kind: 'signal', condition, items, span: cursor.spanFrom(start) };
}

function signalItem(cursor: Cursor): Signal['items'][number] {
  const item = name(cursor).toLowerCase();
  cursor.expect('=');
  return { name: item, value: expression(cursor) };
}
