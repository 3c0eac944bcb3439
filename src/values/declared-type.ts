import { type DataType, ServerError } from '../sql';
import { integerRange, MAX_DECIMAL_PRECISION, MAX_DECIMAL_SCALE, MAX_FRACTION, TEXT } from './common-types';
import { printLiteral } from './print';
import {
  BINARY_COLLATION,
  binaryCollationOf,
  DEFAULT_COLLATION,
  writtenCollation,
} from './strings/collations';
import { withoutTrailingSpaces } from './strings/encoding';
import type { Collation, DecimalType, FloatType, IntegerType, SqlType, StringType } from './types';

const INTEGER_BYTES = { tinyint: 1, smallint: 2, mediumint: 3, int: 4, bigint: 8 } as const;
const TEXT_BYTES = { tiny: 2 ** 8 - 1, '': 2 ** 16 - 1, medium: 2 ** 24 - 1, long: 2 ** 32 - 1 };
const SINGLE_PRECISION_BITS = 24;
const DEFAULT_VECTOR_LENGTH = 2048;

/** The type of a column, variable or CAST as written; `inherited` serves a string that names no charset. */
export function declaredType(type: DataType, inherited = DEFAULT_COLLATION): SqlType {
  const { name, length } = type;
  switch (name) {
    case 'tinyint':
    case 'smallint':
    case 'mediumint':
    case 'int':
    case 'bigint':
      return declaredInteger(type, INTEGER_BYTES[name]);
    case 'decimal':
      return declaredDecimal(type);
    case 'float':
    case 'double':
      return declaredFloat(type);
    case 'bit':
      return { kind: 'bit', bits: atMost(length ?? 1, 64, 1439, type) };
    case 'date':
    case 'time':
    case 'datetime':
    case 'timestamp':
      return { kind: name, fraction: atMost(length ?? 0, MAX_FRACTION, 1426, type) };
    case 'char':
    case 'varchar':
      return columnString(name, length ?? 1, declaredCollation(type, inherited));
    case 'binary':
    case 'varbinary':
      return columnString(name === 'binary' ? 'char' : 'varchar', length ?? 1, BINARY_COLLATION);
    case 'vector':
      return columnString('varchar', 4 * (length ?? DEFAULT_VECTOR_LENGTH), BINARY_COLLATION);
    case 'enum':
    case 'set': {
      const members = (type.members ?? []).map(withoutTrailingSpaces);
      return { kind: name, members, collation: declaredCollation(type, inherited) };
    }
    case 'year':
    case 'json':
    case 'geometry':
      return { kind: name };
    default:
      return declaredText(
        type,
        name.endsWith('blob') ? BINARY_COLLATION : declaredCollation(type, inherited),
      );
  }
}

function atMost(size: number, limit: number, code: number, { name, span }: DataType): number {
  if (size <= limit) return size;
  throw new ServerError(code, `${size} is too big for ${name.toUpperCase()}; the maximum is ${limit}`, span);
}

function declaredInteger({ unsigned, zerofill, length }: DataType, bytes: IntegerType['bytes']): IntegerType {
  const type: IntegerType = { kind: 'integer', bytes, unsigned: Boolean(unsigned || zerofill) };
  return zerofill ? { ...type, zerofill: length ?? String(integerRange(type).max).length } : type;
}

function declaredDecimal(type: DataType): DecimalType {
  const scale = atMost(type.scale ?? 0, MAX_DECIMAL_SCALE, 1425, type);
  const precision = atMost(type.length || 10, MAX_DECIMAL_PRECISION, 1426, type);
  if (scale > precision) throw new ServerError(1427, 'In DECIMAL(M,D), M must be at least D', type.span);
  return { kind: 'decimal', precision, scale, unsigned: type.unsigned };
}

function declaredFloat(type: DataType): FloatType {
  const { name, length = 0, scale, unsigned } = type;
  if (scale === undefined)
    return { kind: 'float', bytes: name === 'float' && length <= SINGLE_PRECISION_BITS ? 4 : 8, unsigned };
  const digits = {
    precision: atMost(length, 255, 1439, type),
    scale: atMost(scale, MAX_DECIMAL_SCALE, 1425, type),
  };
  return { kind: 'float', bytes: name === 'float' ? 4 : 8, unsigned, digits };
}

function declaredCollation(type: DataType, inherited: Collation): Collation {
  const collation = writtenCollation(type) ?? inherited;
  return type.binaryCollation ? binaryCollationOf(collation.charset) : collation;
}

function columnString(storage: StringType['storage'], length: number, collation: Collation): StringType {
  return { kind: 'string', storage, length, collation, derivation: 'column' };
}

/** `TEXT(n)` is the smallest of the four sizes that holds n characters. */
function declaredText({ name, length }: DataType, collation: Collation): StringType {
  const fits = ([size, bytes]: [string, number]): boolean =>
    length ? bytes >= length * collation.charset.maxBytes : size === name.slice(0, -'text'.length);
  return columnString('text', Object.entries(TEXT_BYTES).find(fits)?.[1] ?? TEXT_BYTES.long, collation);
}

/** As in SHOW CREATE TABLE, without the collation: `varchar(20)`. */
export function typeName(type: SqlType): string {
  const sign = 'unsigned' in type && type.unsigned ? ' unsigned' : '';
  switch (type.kind) {
    case 'integer': {
      const name = Object.entries(INTEGER_BYTES).find(([, bytes]) => bytes === type.bytes)?.[0];
      return type.zerofill ? `${name}(${type.zerofill})${sign} zerofill` : `${name}${sign}`;
    }
    case 'decimal':
      return `decimal(${type.precision},${type.scale})${sign}`;
    case 'float': {
      const digits = type.digits ? `(${type.digits.precision},${type.digits.scale})` : '';
      return `${type.bytes === 4 ? 'float' : 'double'}${digits}${sign}`;
    }
    case 'bit':
      return `bit(${type.bits})`;
    case 'string':
      return stringTypeName(type);
    case 'enum':
    case 'set':
      return `${type.kind}(${type.members.map((member) => printLiteral(member, TEXT)).join(',')})`;
    case 'null':
      return 'binary(0)';
    default:
      return 'fraction' in type && type.fraction > 0 ? `${type.kind}(${type.fraction})` : type.kind;
  }
}

function stringTypeName({ storage, length, collation }: StringType): string {
  const isBinary = collation === BINARY_COLLATION;
  if (storage !== 'text') return `${isBinary ? storage.replace('char', 'binary') : storage}(${length})`;
  const size = Object.entries(TEXT_BYTES).find(([, bytes]) => bytes >= length)?.[0];
  return `${size}${isBinary ? 'blob' : 'text'}`;
}
