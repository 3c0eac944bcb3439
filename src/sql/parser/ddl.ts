/** The statements that begin with `CREATE`, `ALTER`, `DROP`, `RENAME` and `TRUNCATE`. */
import type { CreateTable, CreateView, DropTable, Statement } from '../ast';
import { words } from '../lexer/keywords';
import { alterTable, createIndex, dropIndex } from './alter-table';
import type { Cursor } from './cursor';
import { name, optionalName, optionalNameList, tableName } from './names';
import { otherStatement } from './other';
import { partitioning } from './partitioning';
import { atQuery, query } from './query';
import { createEvent, createRoutine, createTrigger } from './routine';
import { tableElement } from './table-elements';
import { tableOptions } from './table-options';
import { nameAfterAt } from './variables';

type ViewOptions = Pick<CreateView, 'orReplace' | 'algorithm'>;

const INDEX_TYPES = {
  INDEX: 'index',
  'UNIQUE INDEX': 'unique',
  'FULLTEXT INDEX': 'fulltext',
  'SPATIAL INDEX': 'spatial',
} as const;

/** Objects that have no bearing on locks, by their first word. */
const OTHER_OBJECTS = words(
  'USER ROLE SERVER TABLESPACE UNDO LOGFILE RESOURCE SPATIAL INSTANCE AGGREGATE LIBRARY',
);

export function ifNotExists(cursor: Cursor): boolean {
  return cursor.accept('IF', 'NOT', 'EXISTS');
}

function ifExists(cursor: Cursor): boolean {
  return cursor.accept('IF', 'EXISTS');
}

function otherObject(cursor: Cursor, verb: string, start: number): Statement {
  const object = cursor.token.keyword;
  if (!OTHER_OBJECTS.has(object)) cursor.fail(`what to ${verb.toLowerCase()}, such as TABLE`);
  return otherStatement(cursor, `${verb} ${object}`, start);
}

export function create(cursor: Cursor): Statement {
  const { start } = cursor.next();
  if (cursor.at('TABLE') || cursor.at('TEMPORARY')) return createTable(cursor, start);
  const indexType = cursor.acceptPhrase(INDEX_TYPES);
  if (indexType) return createIndex(cursor, start, indexType);
  if (cursor.acceptAny('DATABASE', 'SCHEMA')) {
    const database = { ifNotExists: ifNotExists(cursor), name: name(cursor), options: tableOptions(cursor) };
    return { kind: 'create-database', ...database, span: cursor.spanFrom(start) };
  }
  const options = { orReplace: cursor.accept('OR', 'REPLACE'), algorithm: storedObjectOptions(cursor) };
  if (cursor.accept('VIEW')) return view(cursor, start, options);
  if (cursor.at('TRIGGER')) return createTrigger(cursor, start);
  if (cursor.at('EVENT')) return createEvent(cursor, start);
  if (cursor.at('PROCEDURE') || cursor.at('FUNCTION')) return createRoutine(cursor, start);
  return otherObject(cursor, 'CREATE', start);
}

function createTable(cursor: Cursor, start: number): CreateTable {
  const temporary = cursor.accept('TEMPORARY');
  cursor.expect('TABLE');
  const heading = {
    kind: 'create-table',
    temporary,
    ifNotExists: ifNotExists(cursor),
    table: tableName(cursor),
  } as const;
  if (cursor.at('LIKE') || cursor.at('(', 'LIKE')) {
    const like = cursor.at('(') ? cursor.bracketed(likeTable) : likeTable(cursor);
    return { ...heading, elements: [], options: {}, like, span: cursor.spanFrom(start) };
  }
  const elements = cursor.at('(') && !atQuery(cursor) ? cursor.bracketedList(tableElement) : [];
  const storage = { options: tableOptions(cursor, { commas: true }), partitioning: partitioning(cursor) };
  const onDuplicate = cursor.acceptAny('IGNORE', 'REPLACE');
  const source = cursor.accept('AS') || onDuplicate || atQuery(cursor) ? query(cursor) : undefined;
  if (elements.length === 0 && !source) cursor.fail('the columns, in brackets');
  return { elements, ...heading, ...storage, onDuplicate, query: source, span: cursor.spanFrom(start) };
}

function likeTable(cursor: Cursor): CreateTable['table'] {
  cursor.expect('LIKE');
  return tableName(cursor);
}

/** Reads `ALGORITHM`, `DEFINER` and `SQL SECURITY`, and gives the first. */
function storedObjectOptions(cursor: Cursor): CreateView['algorithm'] {
  const algorithm = cursor.accept('ALGORITHM', '=')
    ? cursor.expectAny('UNDEFINED', 'MERGE', 'TEMPTABLE')
    : 'undefined';
  if (cursor.accept('DEFINER', '=')) {
    nameAfterAt(cursor);
    if (cursor.accept('@')) nameAfterAt(cursor);
    cursor.accept('(', ')');
  }
  if (cursor.accept('SQL', 'SECURITY')) cursor.expectAny('DEFINER', 'INVOKER');
  return algorithm === 'undefined' ? undefined : algorithm;
}

const CHECK_OPTIONS = {
  'WITH CHECK OPTION': 'cascaded',
  'WITH CASCADED CHECK OPTION': 'cascaded',
  'WITH LOCAL CHECK OPTION': 'local',
} as const;

function view(cursor: Cursor, start: number, options: ViewOptions): CreateView {
  const heading = {
    ifNotExists: ifNotExists(cursor),
    view: tableName(cursor),
    columns: optionalNameList(cursor),
  };
  cursor.expect('AS');
  const body = { query: query(cursor), checkOption: cursor.acceptPhrase(CHECK_OPTIONS) };
  return { kind: 'create-view', ...options, ...heading, ...body, span: cursor.spanFrom(start) };
}

export function alter(cursor: Cursor): Statement {
  const { start } = cursor.next();
  if (cursor.accept('TABLE')) return alterTable(cursor, start);
  if (cursor.acceptAny('DATABASE', 'SCHEMA')) {
    const database = cursor.at('CHARSET') || cursor.at('ENCRYPTION') ? undefined : optionalName(cursor);
    return {
      kind: 'alter-database',
      name: database,
      options: tableOptions(cursor),
      span: cursor.spanFrom(start),
    };
  }
  const algorithm = storedObjectOptions(cursor);
  if (cursor.accept('VIEW')) return view(cursor, start, { orReplace: true, algorithm });
  const routine = cursor.acceptAny('PROCEDURE', 'FUNCTION', 'EVENT');
  return routine
    ? otherStatement(cursor, `ALTER ${routine.toUpperCase()}`, start)
    : otherObject(cursor, 'ALTER', start);
}

export function drop(cursor: Cursor): Statement {
  const { start } = cursor.next();
  if (cursor.at('TABLE') || cursor.at('TABLES') || cursor.at('TEMPORARY')) return dropTable(cursor, start);
  if (cursor.accept('INDEX')) return dropIndex(cursor, start);
  if (cursor.accept('PREPARE'))
    return { kind: 'deallocate', name: name(cursor), span: cursor.spanFrom(start) };
  if (cursor.acceptAny('DATABASE', 'SCHEMA'))
    return {
      kind: 'drop-database',
      ifExists: ifExists(cursor),
      name: name(cursor),
      span: cursor.spanFrom(start),
    };
  const object = cursor.acceptAny('VIEW', 'TRIGGER', 'PROCEDURE', 'FUNCTION', 'EVENT');
  if (!object) return otherObject(cursor, 'DROP', start);
  const dropped = { ifExists: ifExists(cursor), names: cursor.list(tableName) };
  cursor.acceptAny('RESTRICT', 'CASCADE');
  return { kind: 'drop-object', object, ...dropped, span: cursor.spanFrom(start) };
}

function dropTable(cursor: Cursor, start: number): DropTable {
  const temporary = cursor.accept('TEMPORARY');
  cursor.expectAny('TABLE', 'TABLES');
  const dropped = { ifExists: ifExists(cursor), tables: cursor.list(tableName) };
  cursor.acceptAny('RESTRICT', 'CASCADE');
  return { kind: 'drop-table', temporary, ...dropped, span: cursor.spanFrom(start) };
}

export function rename(cursor: Cursor): Statement {
  const { start } = cursor.next();
  if (!cursor.acceptAny('TABLE', 'TABLES')) return otherObject(cursor, 'RENAME', start);
  const renames = cursor.list(() => {
    const from = tableName(cursor);
    cursor.expect('TO');
    return { from, to: tableName(cursor) };
  });
  return { kind: 'rename-table', renames, span: cursor.spanFrom(start) };
}

export function truncate(cursor: Cursor): Statement {
  const { start } = cursor.next();
  cursor.accept('TABLE');
  return { kind: 'truncate-table', table: tableName(cursor), span: cursor.spanFrom(start) };
}
