/** The headings of triggers, routines and events. Each function starts at the word for its object. */
import type {
  BodyStatement,
  CreateEvent,
  CreateRoutine,
  CreateTrigger,
  DataType,
  OtherStatement,
  Parameter,
} from '../ast';
import { bodyStatement } from './compound';
import type { Cursor, Phrases } from './cursor';
import { dataType } from './data-type';
import { ifNotExists } from './ddl';
import { string } from './literals';
import { collationName, name, tableName } from './names';
import { otherStatement } from './other';

function heading(cursor: Cursor): Pick<CreateTrigger, 'ifNotExists' | 'name'> {
  if (cursor.locals) cursor.reject('A stored program cannot be created inside another. Is an END missing?');
  cursor.next();
  return { ifNotExists: ifNotExists(cursor), name: tableName(cursor) };
}

function body(cursor: Cursor, parameters: Parameter[] = []): BodyStatement {
  cursor.locals = parameters.map((parameter) => parameter.name.toLowerCase());
  return bodyStatement(cursor);
}

export function createTrigger(cursor: Cursor, start: number): CreateTrigger {
  const named = heading(cursor);
  const timing = cursor.expectAny('BEFORE', 'AFTER');
  const event = cursor.expectAny('INSERT', 'UPDATE', 'DELETE');
  cursor.expect('ON');
  const table = tableName(cursor);
  cursor.expect('FOR', 'EACH', 'ROW');
  const position = cursor.acceptAny('FOLLOWS', 'PRECEDES');
  const order = position && { position, trigger: name(cursor) };
  return {
    kind: 'create-trigger',
    ...named,
    timing,
    event,
    table,
    order,
    body: body(cursor),
    span: cursor.spanFrom(start),
  };
}

export function createRoutine(cursor: Cursor, start: number): CreateRoutine | OtherStatement {
  const type = cursor.at('FUNCTION') ? 'function' : 'procedure';
  const named = heading(cursor);
  // Without parameters, a function is one that a shared library provides.
  if (type === 'function' && cursor.at('RETURNS')) return otherStatement(cursor, 'CREATE FUNCTION', start);
  const parameters = cursor.bracketedItems(parameter);
  if (type === 'function') cursor.expect('RETURNS');
  return {
    kind: 'create-routine',
    type,
    ...named,
    parameters,
    returns: type === 'function' ? variableType(cursor) : undefined,
    deterministic: characteristics(cursor).has('deterministic'),
    body: body(cursor, parameters),
    span: cursor.spanFrom(start),
  };
}

function parameter(cursor: Cursor): Parameter {
  const { start } = cursor;
  const direction = cursor.acceptAny('IN', 'OUT', 'INOUT') ?? 'in';
  return {
    direction,
    name: name(cursor, 'a parameter'),
    type: variableType(cursor),
    span: cursor.spanFrom(start),
  };
}

export function variableType(cursor: Cursor): DataType {
  const type = dataType(cursor);
  return cursor.accept('COLLATE') ? { ...type, collation: collationName(cursor) } : type;
}

type Characteristic = 'deterministic' | 'comment' | 'other';

const CHARACTERISTICS: Phrases<Characteristic> = {
  DETERMINISTIC: 'deterministic',
  COMMENT: 'comment',
  'NOT DETERMINISTIC': 'other',
  'LANGUAGE SQL': 'other',
  'CONTAINS SQL': 'other',
  'NO SQL': 'other',
  'READS SQL DATA': 'other',
  'MODIFIES SQL DATA': 'other',
  'SQL SECURITY DEFINER': 'other',
  'SQL SECURITY INVOKER': 'other',
};

function characteristics(cursor: Cursor): Set<Characteristic> {
  const found = new Set<Characteristic>();
  for (;;) {
    const characteristic = cursor.acceptPhrase(CHARACTERISTICS);
    if (!characteristic) return found;
    if (characteristic === 'comment') string(cursor);
    found.add(characteristic);
  }
}

/** When an event runs has no bearing on what it locks, so its schedule is skipped. */
export function createEvent(cursor: Cursor, start: number): CreateEvent {
  const named = heading(cursor);
  cursor.expect('ON', 'SCHEDULE');
  while (!cursor.at('DO') && !cursor.atEnd()) cursor.next();
  cursor.expect('DO');
  return { kind: 'create-event', ...named, body: body(cursor), span: cursor.spanFrom(start) };
}
