import type { DataType, TypeName } from '../ast';
import type { Cursor, Phrases } from './cursor';
import { string, wholeNumber } from './literals';
import { acceptCharsetKeyword, charsetName } from './names';

type TypeShape = Omit<DataType, 'span'>;

const NATIONAL_CHAR: TypeShape = { name: 'char', charset: 'utf8mb3' };
const NATIONAL_VARCHAR: TypeShape = { name: 'varchar', charset: 'utf8mb3' };

/** Spellings of several words, and those that imply more than a name. */
const COMPOUND_TYPES: Phrases<TypeShape> = {
  BOOL: { name: 'tinyint', length: 1 },
  BOOLEAN: { name: 'tinyint', length: 1 },
  'DOUBLE PRECISION': { name: 'double' },
  'CHAR VARYING': { name: 'varchar' },
  'CHARACTER VARYING': { name: 'varchar' },
  'NATIONAL VARCHAR': NATIONAL_VARCHAR,
  'NATIONAL CHAR VARYING': NATIONAL_VARCHAR,
  'NATIONAL CHARACTER VARYING': NATIONAL_VARCHAR,
  'NCHAR VARCHAR': NATIONAL_VARCHAR,
  'NCHAR VARYING': NATIONAL_VARCHAR,
  NVARCHAR: NATIONAL_VARCHAR,
  'NATIONAL CHAR': NATIONAL_CHAR,
  'NATIONAL CHARACTER': NATIONAL_CHAR,
  NCHAR: NATIONAL_CHAR,
  'LONG VARBINARY': { name: 'mediumblob' },
  'LONG VARCHAR': { name: 'mediumtext' },
  'LONG CHAR VARYING': { name: 'mediumtext' },
  'LONG CHARACTER VARYING': { name: 'mediumtext' },
};

/** Each type, and its other one-word spellings. */
const SYNONYMS: Record<TypeName, string[]> = {
  tinyint: ['int1'],
  smallint: ['int2'],
  mediumint: ['int3', 'middleint'],
  int: ['integer', 'int4'],
  bigint: ['int8'],
  decimal: ['dec', 'numeric', 'fixed'],
  float: ['float4'],
  double: ['real', 'float8'],
  bit: [],
  date: [],
  time: [],
  datetime: [],
  timestamp: [],
  year: [],
  char: ['character'],
  varchar: ['varcharacter'],
  binary: [],
  varbinary: [],
  tinytext: [],
  text: [],
  mediumtext: ['long'],
  longtext: [],
  tinyblob: [],
  blob: [],
  mediumblob: [],
  longblob: [],
  enum: [],
  set: [],
  json: [],
  vector: [],
  geometry: [
    'point',
    'linestring',
    'polygon',
    'multipoint',
    'multilinestring',
    'multipolygon',
    'geometrycollection',
    'geomcollection',
  ],
};

const SIMPLE_TYPES = new Map(
  Object.entries(SYNONYMS).flatMap(([name, synonyms]) =>
    [name, ...synonyms].map((spelling) => [spelling.toUpperCase(), name as TypeName]),
  ),
);

const MODIFIERS: Phrases<Partial<TypeShape>> = {
  UNSIGNED: { unsigned: true },
  SIGNED: {},
  ZEROFILL: { unsigned: true, zerofill: true },
  BINARY: { binaryCollation: true },
  ASCII: { charset: 'latin1' },
  UNICODE: { charset: 'ucs2' },
  BYTE: { charset: 'binary' },
};

export function dataType(cursor: Cursor): DataType {
  const { start } = cursor;
  const type = { ...(cursor.acceptPhrase(COMPOUND_TYPES) ?? simpleType(cursor)) };
  if (type.name === 'enum' || type.name === 'set') type.members = cursor.bracketedList(member);
  else if (cursor.at('(')) cursor.bracketed(() => readSize(cursor, type));
  for (;;) {
    const modifier = acceptCharsetKeyword(cursor)
      ? { charset: charsetName(cursor) }
      : cursor.acceptPhrase(MODIFIERS);
    if (!modifier) return { ...type, span: cursor.spanFrom(start) };
    Object.assign(type, modifier);
  }
}

function simpleType(cursor: Cursor): TypeShape {
  const name = SIMPLE_TYPES.get(cursor.token.keyword) ?? cursor.fail('a data type');
  cursor.next();
  return { name };
}

function readSize(cursor: Cursor, type: TypeShape): void {
  type.length = wholeNumber(cursor);
  if (cursor.accept(',')) type.scale = wholeNumber(cursor);
}

/** A dump writes the members of a binary `ENUM` in hex. */
function member(cursor: Cursor): string {
  if (cursor.token.kind !== 'hex') return string(cursor);
  return cursor.next().value.replace(/../g, (byte) => String.fromCharCode(parseInt(byte, 16)));
}

export function castType(cursor: Cursor): DataType {
  const { start } = cursor;
  const sign = cursor.acceptAny('SIGNED', 'UNSIGNED');
  if (!sign) return dataType(cursor);
  cursor.acceptAny('INTEGER', 'INT');
  return { name: 'bigint', unsigned: sign === 'unsigned', span: cursor.spanFrom(start) };
}
