import type { DataType, Literal } from '../sql';
import type { Collation, Comparator, SqlType, StringType, TypedValue, Value } from './types';

export { Declined, ServerError } from '../sql';
export type * from './types';

export declare function literalValue(literal: Literal): TypedValue;
/** The type of a column, variable or CAST as written; `inherited` serves a string that names no charset. */
export declare function declaredType(type: DataType, inherited?: Collation): SqlType;

export declare const BIGINT: SqlType, UNSIGNED_BIGINT: SqlType, BOOLEAN: SqlType, DOUBLE: SqlType;
export declare const DATE: SqlType, DATETIME: SqlType, TIME: SqlType, JSON_TYPE: SqlType, NULL_TYPE: SqlType;
/** A string literal's type: the connection's collation, yielding to any column's. */
export declare const TEXT: StringType;
export declare const DEFAULT_COLLATION: Collation, BINARY_COLLATION: Collation;
/** Throws 1273 and 1115 for names that the server does not know. */
export declare function collationNamed(name: string): Collation;
export declare function defaultCollationOf(charsetName: string): Collation;
/** As in SHOW CREATE TABLE, without the collation: `varchar(20)`. */
export declare function typeName(type: SqlType): string;
export declare function isNumeric(type: SqlType): boolean;
export declare function isTemporal(type: SqlType): boolean;

/** The type of `x COLLATE name`; the value stays as it is. */
export declare function collate(type: SqlType, name: string): SqlType;

/** Index and ORDER BY order of two values of one type. NULL sorts first and equals NULL. */
export declare function comparatorFor(type: SqlType): Comparator;
/** Equal for two values exactly when the comparator calls them equal: for GROUP BY and DISTINCT. */
export declare function equalityKey(value: Value, type: SqlType): string;
/** The type in which `left = right` compares. Throws 1267 on a mix of collations. */
export declare function comparisonType(left: SqlType, right: SqlType): SqlType;
/** Compares as `=` and `<` do; null if either side is NULL. Make it once, call it for each row. */
export declare function comparisonOf(left: SqlType, right: SqlType): (a: Value, b: Value) => number | null;
/** Why comparing a column with such an operand cannot use an index on the column, if it cannot. */
export declare function indexObstacle(
  column: SqlType,
  operand: SqlType,
): 'string-as-number' | 'collation' | 'type' | undefined;
/** The result type of UNION, CASE, IF and COALESCE. */
export declare function commonType(types: readonly SqlType[]): SqlType;
/** As an expression converts: never fails; NULL for what is no date. */
export declare function convert(value: Value, from: SqlType, to: SqlType): Value;
export declare function truthOf(value: Value, type: SqlType): boolean | null;

export interface Stored {
  /** What the column holds afterwards, under IGNORE if there is a `problem`. */
  readonly value: Value;
  /** What strict mode refuses the value with. */
  readonly problem?: { readonly code: number; readonly message: string };
}
/** Assigns to a column. NULL passes through: NOT NULL is the caller's to check. */
export declare function store(value: Value, from: SqlType, to: SqlType, column: string): Stored;
/** What a NOT NULL column takes under IGNORE, or when it is added to rows: 0, '', the first member. */
export declare function zeroValue(type: SqlType): Value;

/** Where a constant falls among the values that a column can hold. */
export type KeyBound =
  /** `value` is the nearest one; `side` is -1 if it is below the constant, 1 if above, 0 if equal. */
  | { readonly kind: 'key'; readonly value: Value; readonly side: -1 | 0 | 1 }
  | { readonly kind: 'below-all' | 'above-all' }
  /** No value is equal to it, and it bounds no range: an enum's non-member, a text that is no date. */
  | { readonly kind: 'incomparable' };
export declare function keyBound(constant: Value, from: SqlType, column: SqlType): KeyBound;
/** The first characters, as a prefix index keeps them. */
export declare function prefixOf(value: Value, length: number): Value;
/** The bytes of a key part as in EXPLAIN's key_len, without the byte for NULL. */
export declare function keyLength(type: SqlType, prefix?: number): number;
/** The bytes that the value takes in an InnoDB record. */
export declare function storedLength(value: Value, type: SqlType): number;

export declare function printCell(value: Value, type: SqlType): string | null;
export declare function printLiteral(value: Value, type: SqlType): string;
/** One field of LOCK_DATA. */
export declare function printLockData(value: Value, type: SqlType, prefix?: number): string;

export declare function likeMatcher(
  pattern: string,
  collation: Collation,
  escape?: string,
): (text: string) => boolean;
/** The text before the first wildcard; `exact` if there is none. */
export declare function likePrefix(pattern: string, escape?: string): { prefix: string; exact: boolean };
/** The closed range of keys that the server scans for a pattern; undefined after a leading wildcard. */
export declare function likeRange(
  pattern: string,
  type: StringType,
  escape?: string,
): { low: string; high: string } | undefined;

/** An operator or function, bound to the types of its arguments. */
export interface Operation {
  readonly type: SqlType;
  /** Handles NULL itself. May throw a ServerError or Declined. */
  readonly evaluate: (args: readonly Value[]) => Value;
}
export type ArithmeticOperator = '+' | '-' | '*' | '/' | 'div' | '%' | '&' | '|' | '^' | '<<' | '>>';
export declare function arithmetic(operator: ArithmeticOperator, left: SqlType, right: SqlType): Operation;
export declare function unaryArithmetic(operator: '-' | '~', operand: SqlType): Operation;
/** `date + INTERVAL amount unit`; the arguments are the date and the amount. */
export declare function dateArithmetic(
  operator: '+' | '-',
  date: SqlType,
  amount: SqlType,
  unit: string,
): Operation;
/** CAST, CONVERT and BINARY. */
export declare function cast(from: SqlType, to: DataType): Operation;
/** An argument's type, with its value if it is a constant (ROUND's result type depends on it). */
export interface Argument {
  readonly type: SqlType;
  readonly value?: Value;
}
/**
 * A pure function by name, in any case; undefined if we have none. Throws 1582 on a wrong count.
 * A keyword argument is a leading string constant: EXTRACT('DAY', d), TIMESTAMPDIFF('DAY', a, b).
 * TRIM(LEADING x FROM s) is LTRIM(s, x), and likewise RTRIM and TRIM.
 */
export declare function scalarFunction(name: string, args: readonly Argument[]): Operation | undefined;

/** Rises strictly with n = 0, 1, 2…; undefined once the type has no more values. */
export declare function sampleValue(type: SqlType, n: number): Value | undefined;
export declare function valueAbove(value: Value, type: SqlType): Value | undefined;
export declare function valueBelow(value: Value, type: SqlType): Value | undefined;
export declare function valueBetween(low: Value, high: Value, type: SqlType): Value | undefined;
