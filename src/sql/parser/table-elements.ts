/** Columns, indexes and constraints, as `CREATE TABLE` and `ALTER TABLE` define them. */
import type {
  CheckDefinition,
  ColumnDefinition,
  ConstraintDefinition,
  Expression,
  ForeignKeyDefinition,
  IndexDefinition,
  KeyPart,
  ReferentialAction,
  TableElement,
} from '../ast';
import { words } from '../lexer/keywords';
import type { Span } from '../span';
import { acceptCall } from './calls';
import { descending } from './clauses';
import type { Cursor, Phrases } from './cursor';
import { dataType } from './data-type';
import { expression } from './expression';
import { acceptLiteral, wholeNumber } from './literals';
import { collationName, columnRef, name, optionalName, optionalNameList, tableName } from './names';
import { skipOptionValue } from './table-options';

const CONSTRAINT_OPENERS = words('CONSTRAINT PRIMARY UNIQUE INDEX KEY FULLTEXT SPATIAL FOREIGN CHECK');
const IGNORED_COLUMN_OPTIONS = words(
  'COMMENT COLUMN_FORMAT STORAGE SRID ENGINE_ATTRIBUTE SECONDARY_ENGINE_ATTRIBUTE',
);
const IGNORED_INDEX_OPTIONS = words(
  'USING TYPE COMMENT KEY_BLOCK_SIZE ENGINE_ATTRIBUTE SECONDARY_ENGINE_ATTRIBUTE',
);

const REFERENTIAL_ACTIONS: Phrases<ReferentialAction> = {
  RESTRICT: 'restrict',
  CASCADE: 'cascade',
  'SET NULL': 'set-null',
  'NO ACTION': 'no-action',
  'SET DEFAULT': 'set-default',
};

export const VISIBILITY: Phrases<{ invisible: boolean }> = {
  VISIBLE: { invisible: false },
  INVISIBLE: { invisible: true },
};

export const ENFORCEMENT: Phrases<boolean> = { ENFORCED: true, 'NOT ENFORCED': false };

export function atConstraint(cursor: Cursor): boolean {
  return CONSTRAINT_OPENERS.has(cursor.token.keyword);
}

export function tableElement(cursor: Cursor): TableElement {
  return atConstraint(cursor) ? constraint(cursor) : columnDefinition(cursor);
}

export function columnDefinition(cursor: Cursor): ColumnDefinition {
  const { start } = cursor;
  const columnName = name(cursor, 'a column name');
  const typeStart = cursor.start;
  const serial = cursor.accept('SERIAL');
  const column: ColumnDefinition = {
    kind: 'column-definition',
    name: columnName,
    type: serial ? { name: 'bigint', unsigned: true, span: cursor.spanFrom(typeStart) } : dataType(cursor),
    constraints: [],
    span: cursor.spanFrom(start),
  };
  if (serial) makeSerial(column);
  while (readAttribute(cursor, column)) column.span = cursor.spanFrom(start);
  return column;
}

type Attribute = (cursor: Cursor, column: ColumnDefinition) => unknown;

const ATTRIBUTES: Phrases<Attribute> = {
  'NOT NULL': (_, column) => (column.nullable = false),
  NULL: (_, column) => (column.nullable = true),
  DEFAULT: (cursor, column) => (column.default = defaultValue(cursor)),
  'ON UPDATE': (cursor, column) => (column.onUpdate = acceptCall(cursor) ?? cursor.fail('CURRENT_TIMESTAMP')),
  AUTO_INCREMENT: (_, column) => (column.autoIncrement = true),
  COLLATE: (cursor, column) => (column.type.collation = collationName(cursor)),
  'GENERATED ALWAYS AS': readGeneration,
  AS: readGeneration,
  VISIBLE: (_, column) => (column.invisible = false),
  INVISIBLE: (_, column) => (column.invisible = true),
  'SERIAL DEFAULT VALUE': (_, column) => makeSerial(column),
  'NOT SECONDARY': () => undefined,
};

const INLINE_KEYS = {
  'PRIMARY KEY': 'primary',
  KEY: 'primary',
  'UNIQUE KEY': 'unique',
  UNIQUE: 'unique',
} as const;

function readAttribute(cursor: Cursor, column: ColumnDefinition): boolean {
  const { start } = cursor;
  const attribute = cursor.acceptPhrase(ATTRIBUTES);
  if (attribute) {
    attribute(cursor, column);
    return true;
  }
  const key = cursor.acceptPhrase(INLINE_KEYS);
  if (key) column.constraints.push(inlineKey(column, key, cursor.spanFrom(start)));
  else if (cursor.at('CONSTRAINT') || cursor.at('CHECK'))
    column.constraints.push(check(cursor, constraintName(cursor), start));
  else if (cursor.at('REFERENCES')) column.references = references(cursor, { columns: [column.name] }, start);
  else if (IGNORED_COLUMN_OPTIONS.has(cursor.token.keyword)) skipOptionValue(cursor);
  else return false;
  return true;
}

function inlineKey(column: ColumnDefinition, type: 'primary' | 'unique', span: Span): IndexDefinition {
  const part: KeyPart = { expression: { kind: 'column', name: column.name, span }, descending: false, span };
  return { kind: 'index-definition', type, parts: [part], span };
}

function makeSerial(column: ColumnDefinition): void {
  column.nullable = false;
  column.autoIncrement = true;
  column.constraints.push(inlineKey(column, 'unique', column.span));
}

function readGeneration(cursor: Cursor, column: ColumnDefinition): void {
  column.generated = {
    expression: cursor.bracketed(expression),
    stored: cursor.acceptAny('VIRTUAL', 'STORED') === 'stored',
  };
}

/** Not any expression, or `DEFAULT 'a' COLLATE c` and `DEFAULT 0 NOT NULL` would read on too far. */
export function defaultValue(cursor: Cursor): Expression {
  if (cursor.at('(')) return cursor.bracketed(expression);
  const { start } = cursor;
  const sign = cursor.acceptAny('-', '+');
  const operand = acceptLiteral(cursor) ?? acceptCall(cursor) ?? cursor.fail('a default value');
  return sign === '-' ? { kind: 'unary', operator: '-', operand, span: cursor.spanFrom(start) } : operand;
}

function constraintName(cursor: Cursor): string | undefined {
  return cursor.accept('CONSTRAINT') ? optionalName(cursor) : undefined;
}

export function constraint(cursor: Cursor): ConstraintDefinition {
  const { start } = cursor;
  const symbol = constraintName(cursor);
  if (cursor.at('CHECK')) return check(cursor, symbol, start);
  if (cursor.accept('FOREIGN')) {
    cursor.expect('KEY');
    return references(
      cursor,
      { name: symbol, indexName: optionalName(cursor), columns: cursor.bracketedList(childColumn) },
      start,
    );
  }
  const opener = cursor.expectAny('PRIMARY', 'UNIQUE', 'FULLTEXT', 'SPATIAL', 'INDEX', 'KEY');
  if (opener === 'primary') cursor.expect('KEY');
  else if (opener !== 'index' && opener !== 'key') cursor.acceptAny('INDEX', 'KEY');
  const ownName = optionalName(cursor);
  skipIndexType(cursor);
  const type = opener === 'key' ? 'index' : opener;
  return {
    kind: 'index-definition',
    type,
    name: ownName ?? symbol,
    ...indexBody(cursor),
    span: cursor.spanFrom(start),
  };
}

/** The grammar takes a direction here, as in an index, and the server ignores it. */
function childColumn(cursor: Cursor): string {
  const column = name(cursor, 'a column name');
  descending(cursor);
  return column;
}

/** InnoDB makes a B-tree, whatever is asked for. */
export function skipIndexType(cursor: Cursor): void {
  if (cursor.acceptAny('USING', 'TYPE')) cursor.expectAny('BTREE', 'HASH', 'RTREE');
}

export function indexBody(cursor: Cursor): Pick<IndexDefinition, 'parts' | 'invisible'> {
  const body = { parts: cursor.bracketedList(keyPart) };
  for (;;) {
    const visibility = cursor.acceptPhrase(VISIBILITY);
    if (visibility) Object.assign(body, visibility);
    else if (cursor.accept('WITH', 'PARSER')) name(cursor);
    else if (IGNORED_INDEX_OPTIONS.has(cursor.token.keyword)) skipOptionValue(cursor);
    else return body;
  }
}

function keyPart(cursor: Cursor): KeyPart {
  const { start } = cursor;
  return {
    expression: cursor.at('(') ? cursor.bracketed(expression) : columnRef(cursor),
    prefixLength: cursor.at('(') ? cursor.bracketed(wholeNumber) : undefined,
    descending: descending(cursor),
    span: cursor.spanFrom(start),
  };
}

function check(cursor: Cursor, symbol: string | undefined, start: number): CheckDefinition {
  cursor.expect('CHECK');
  return {
    kind: 'check-definition',
    name: symbol,
    expression: cursor.bracketed(expression),
    enforced: cursor.acceptPhrase(ENFORCEMENT) ?? true,
    span: cursor.spanFrom(start),
  };
}

function references(
  cursor: Cursor,
  child: Pick<ForeignKeyDefinition, 'name' | 'indexName' | 'columns'>,
  start: number,
): ForeignKeyDefinition {
  cursor.expect('REFERENCES');
  const parent = { parent: tableName(cursor), parentColumns: optionalNameList(cursor) ?? [] };
  if (cursor.accept('MATCH')) cursor.expectAny('FULL', 'PARTIAL', 'SIMPLE');
  const actions: Pick<ForeignKeyDefinition, 'onDelete' | 'onUpdate'> = {};
  while (cursor.accept('ON'))
    actions[cursor.expectPhrase({ DELETE: 'onDelete', UPDATE: 'onUpdate' })] =
      cursor.expectPhrase(REFERENTIAL_ACTIONS);
  return { kind: 'foreign-key-definition', ...child, ...parent, ...actions, span: cursor.spanFrom(start) };
}
