import type {
  ColumnRef,
  Expression,
  IsolationLevel,
  SetNames,
  SetTransaction,
  Statement,
  SystemScope,
  Variable,
  VariableAssignment,
} from '../ast';
import { words } from '../lexer/keywords';
import type { Cursor, Phrases } from './cursor';
import { expressionOrDefault } from './expression';
import { stringLiteral } from './literals';
import { acceptCharsetKeyword, charsetName, collationName, columnRef } from './names';
import { ACCESS_MODES } from './transaction';
import { acceptVariable, dottedName, SYSTEM_SCOPES } from './variables';

const ISOLATION_LEVELS: Phrases<IsolationLevel> = {
  'READ UNCOMMITTED': 'READ UNCOMMITTED',
  'READ COMMITTED': 'READ COMMITTED',
  'REPEATABLE READ': 'REPEATABLE READ',
  SERIALIZABLE: 'SERIALIZABLE',
};

/** Reserved words that a system variable takes as its value. */
const RESERVED_VALUES = words('ON ALL BINARY ROW SYSTEM');

export function set(cursor: Cursor): Statement {
  const { start } = cursor.next();
  if (cursor.at('TRANSACTION') || cursor.peek(1).keyword === 'TRANSACTION')
    return setTransaction(cursor, start);
  const assignments: VariableAssignment[] = [];
  let names: Omit<SetNames, 'span'> | undefined;
  // A scope holds for the assignments after it, until the next.
  let scope: SystemScope = 'session';
  do {
    if (!atAssignmentOperator(cursor, 1)) scope = cursor.acceptPhrase(SYSTEM_SCOPES) ?? scope;
    const charset = acceptNames(cursor);
    if (charset) names = charset;
    else assignments.push(assignment(cursor, scope));
  } while (cursor.accept(','));
  const span = cursor.spanFrom(start);
  return names && assignments.length === 0 ? { ...names, span } : { kind: 'set', assignments, span };
}

function atAssignmentOperator(cursor: Cursor, distance: number): boolean {
  return ['=', ':='].includes(cursor.peek(distance).keyword);
}

function acceptNames(cursor: Cursor): Omit<SetNames, 'span'> | undefined {
  if (atAssignmentOperator(cursor, 1) || !(cursor.accept('NAMES') || acceptCharsetKeyword(cursor)))
    return undefined;
  return {
    kind: 'set-names',
    charset: cursor.accept('DEFAULT') ? undefined : charsetName(cursor),
    collation: cursor.accept('COLLATE') && !cursor.accept('DEFAULT') ? collationName(cursor) : undefined,
  };
}

function isLocal(cursor: Cursor, name: string): boolean {
  return cursor.locals?.includes(name.toLowerCase()) ?? false;
}

function assignment(cursor: Cursor, scope: SystemScope): VariableAssignment {
  const { start } = cursor;
  const target = acceptVariable(cursor) ?? namedTarget(cursor, scope);
  if (!cursor.accept(':=')) cursor.expect('=');
  const isSystem = target.kind === 'variable' && target.scope !== 'user';
  return {
    target,
    value: isSystem ? systemValue(cursor) : expressionOrDefault(cursor),
    span: cursor.spanFrom(start),
  };
}

function namedTarget(cursor: Cursor, scope: SystemScope): Variable | ColumnRef {
  const { start, value } = cursor.token;
  const isRowField = cursor.locals && /^(new|old)$/i.test(value) && cursor.peek(1).keyword === '.';
  if (isRowField || isLocal(cursor, value)) return columnRef(cursor);
  return { kind: 'variable', scope, name: dottedName(cursor), span: cursor.spanFrom(start) };
}

function systemValue(cursor: Cursor): Expression {
  const { start, keyword } = cursor.token;
  if (RESERVED_VALUES.has(keyword)) return stringLiteral(cursor.next().value, cursor.spanFrom(start));
  const value = expressionOrDefault(cursor);
  const isBareWord = value.kind === 'column' && value.table === undefined && !isLocal(cursor, value.name);
  return isBareWord ? stringLiteral(value.name, value.span) : value;
}

function setTransaction(cursor: Cursor, start: number): SetTransaction {
  const scope = cursor.acceptPhrase({ SESSION: 'session', LOCAL: 'session', GLOBAL: 'global' }) ?? 'next';
  cursor.expect('TRANSACTION');
  const traits: Pick<SetTransaction, 'isolation' | 'readOnly'> = {};
  do {
    if (cursor.accept('ISOLATION', 'LEVEL')) traits.isolation = cursor.expectPhrase(ISOLATION_LEVELS);
    else
      traits.readOnly =
        cursor.acceptPhrase(ACCESS_MODES) ?? cursor.fail('ISOLATION LEVEL, READ ONLY or READ WRITE');
  } while (cursor.accept(','));
  return { kind: 'set-transaction', scope, ...traits, span: cursor.spanFrom(start) };
}
