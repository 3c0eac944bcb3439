import { type Literal, ServerError } from '../sql';
import {
  BIGINT,
  BOOLEAN,
  decimalType,
  DOUBLE,
  integerRange,
  MAX_DECIMAL_PRECISION,
  NULL_TYPE,
  TEXT,
  textType,
  UNSIGNED_BIGINT,
} from './common-types';
import { Decimal, spellDecimal } from './numbers';
import { store } from './store';
import { BINARY_COLLATION, DEFAULT_COLLATION, defaultCollationOf } from './strings/collations';
import { characterCount, decode, encode, fromHex, integerToBytes } from './strings/encoding';
import { writtenFraction } from './temporal/parse';
import type { Collation, TemporalType, TypedValue } from './types';

export function literalValue(literal: Literal): TypedValue {
  const { type, value: text } = literal;
  switch (type) {
    case 'null':
      return { value: null, type: NULL_TYPE };
    case 'boolean':
      return { value: BigInt(text), type: BOOLEAN };
    case 'integer':
      return integerLiteral(literal);
    case 'decimal':
      return decimalLiteral(literal);
    case 'float':
      return floatLiteral(literal);
    case 'string':
      if (literal.charset === undefined) return stringLiteral(text, DEFAULT_COLLATION);
      return bytesLiteral(encode(text, DEFAULT_COLLATION.charset), literal);
    case 'hex':
      return bytesLiteral(fromHex(text), literal);
    case 'bit':
      return bytesLiteral(integerToBytes(BigInt(`0b0${text}`), Math.ceil(text.length / 8)), literal);
    case 'date':
      return temporalLiteral({ kind: 'date', fraction: 0 }, literal);
    case 'time':
    case 'timestamp':
      return temporalLiteral(
        { kind: type === 'time' ? type : 'datetime', fraction: writtenFraction(text) },
        literal,
      );
  }
}

function integerLiteral(literal: Literal): TypedValue {
  const value = BigInt(literal.value);
  if (value <= integerRange(BIGINT).max) return { value, type: BIGINT };
  return value <= integerRange(UNSIGNED_BIGINT).max
    ? { value, type: UNSIGNED_BIGINT }
    : decimalLiteral(literal);
}

function decimalLiteral(literal: Literal): TypedValue {
  const [whole = '', fraction = ''] = literal.value.split('.');
  if (whole.length > MAX_DECIMAL_PRECISION) return floatLiteral(literal);
  const type = decimalType(whole.length, fraction.length);
  return { value: spellDecimal(Decimal(literal.value), type.scale), type };
}

function floatLiteral({ value: text, span }: Literal): TypedValue {
  if (Number.isFinite(Number(text))) return { value: Number(text), type: DOUBLE };
  throw new ServerError(1367, `Illegal double '${text}' value found during parsing`, span);
}

function stringLiteral(value: string, collation: Collation): TypedValue {
  return { value, type: textType({ collation, derivation: 'literal' }, characterCount(value)) };
}

/** An introducer converts nothing: it says how to read the bytes. */
function bytesLiteral(bytes: string, { charset, span }: Literal): TypedValue {
  if (charset === undefined) {
    const type = textType({ collation: BINARY_COLLATION, derivation: 'literal' }, bytes.length);
    return { value: bytes, type: { ...type, hexLiteral: true } };
  }
  const collation = defaultCollationOf(charset);
  const text = decode(bytes, collation.charset);
  if (text === undefined) throw new ServerError(1300, `Invalid ${charset} character string`, span);
  return stringLiteral(text, collation);
}

function temporalLiteral(type: TemporalType, literal: Literal): TypedValue {
  const { value, problem } = store(literal.value, TEXT, type, '');
  if (!problem) return { value, type };
  throw new ServerError(1525, `Incorrect ${type.kind.toUpperCase()} value: '${literal.value}'`, literal.span);
}
