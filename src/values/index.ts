export { Declined, ServerError } from '../sql';
export { arithmetic, unaryArithmetic } from './arithmetic';
export { cast } from './cast';
export {
  BIGINT,
  BOOLEAN,
  DATE,
  DATETIME,
  DOUBLE,
  integerRange,
  isNumeric,
  isTemporal,
  JSON_TYPE,
  NULL_TYPE,
  TEXT,
  UNSIGNED_BIGINT,
} from './common-types';
export { commonType, comparisonOf, comparisonType, indexObstacle } from './comparison';
export { convert, truthOf } from './convert';
export { declaredType, typeName } from './declared-type';
export { scalarFunction } from './functions';
export { type JsonColumn, jsonTableRows } from './json/table';
export { keyBound, type KeyBound } from './key-bound';
export { literalValue } from './literal';
export { comparatorFor, equalityKey } from './order';
export { printCell, printLiteral, printLockData } from './print';
export { storedValue } from './record-decoding';
export { keyLength, prefixOf, storedLength } from './record-format';
export { sampleValue, valueAbove, valueBelow, valueBetween } from './samples';
export { store, zeroValue } from './store';
export { BINARY_COLLATION, DEFAULT_COLLATION, writtenCollation } from './strings/collations';
export { bytesToInteger, encode, fromHex, toHex } from './strings/encoding';
export { likeMatcher, likePrefix, likeRange } from './strings/like';
export { collate } from './strings/mixing';
export { dateArithmetic } from './temporal/arithmetic';
export type * from './types';

export { refuseDoubtfulResult, refuseLossyReading } from './warnings';
