/**
 * A value is a primitive, and means something only beside its `SqlType`. Each value of a type has
 * one spelling, so `===` tells whether a row changed, and a value can be the key of a `Map`.
 *
 * | Type                 | Value                                                        |
 * | -------------------- | ------------------------------------------------------------ |
 * | integer, bit, year   | `bigint`                                                     |
 * | float                | `number`                                                     |
 * | decimal              | its digits, to the type's scale: `'-12.50'`                  |
 * | date, datetime, time | as the server prints it: `'2024-01-31 10:00:00.500'`         |
 * | string               | the text; under the `binary` collation, one character a byte |
 * | enum, set            | the member, or the members joined by commas                  |
 * | json                 | the document as the server prints it                         |
 */
export type Value = NonNullValue | null;
export type NonNullValue = bigint | number | string;

export interface TypedValue {
  readonly value: Value;
  readonly type: SqlType;
}

export type SqlType =
  | IntegerType
  | DecimalType
  | FloatType
  | BitType
  | { readonly kind: 'year' }
  | TemporalType
  | StringType
  | MembersType
  | { readonly kind: 'json' }
  | { readonly kind: 'geometry' }
  | { readonly kind: 'null' };

export interface IntegerType {
  readonly kind: 'integer';
  readonly bytes: 1 | 2 | 3 | 4 | 8;
  readonly unsigned: boolean;
  /** The width that ZEROFILL pads to. */
  readonly zerofill?: number;
  /** TRUE, FALSE or the result of a condition, which JSON keeps as a boolean. */
  readonly truthValue?: true;
}

export interface DecimalType {
  readonly kind: 'decimal';
  readonly precision: number;
  readonly scale: number;
  readonly unsigned?: boolean;
}

export interface FloatType {
  readonly kind: 'float';
  readonly bytes: 4 | 8;
  readonly unsigned?: boolean;
  /** The M and D of `FLOAT(M,D)`. */
  readonly digits?: { readonly precision: number; readonly scale: number };
}

export interface BitType {
  readonly kind: 'bit';
  readonly bits: number;
}

export interface TemporalType {
  readonly kind: 'date' | 'datetime' | 'timestamp' | 'time';
  /** Digits after the seconds; 0 for a date. */
  readonly fraction: number;
}

/** CHAR, VARCHAR and TEXT; under the `binary` collation, BINARY, VARBINARY and BLOB. */
export interface StringType {
  readonly kind: 'string';
  readonly storage: 'char' | 'varchar' | 'text';
  /** In characters, but for `text` in bytes. */
  readonly length: number;
  readonly collation: Collation;
  readonly derivation: Derivation;
  /** A literal such as `0x1F` or `b'101'`: bytes, but a number where a number is wanted. */
  readonly hexLiteral?: true;
}

export interface MembersType {
  readonly kind: 'enum' | 'set';
  readonly members: readonly string[];
  readonly collation: Collation;
}

/** Where a string's collation came from. When two strings meet, the earlier in this list wins. */
export type Derivation = 'explicit' | 'mixed' | 'column' | 'system' | 'literal' | 'number';

/** There is one object for each name, so collations compare with `===`. */
export interface Collation {
  readonly name: string;
  readonly charset: Charset;
}

export interface Charset {
  readonly name: string;
  readonly maxBytes: number;
}

export type Comparator = (a: Value, b: Value) => number;

/** An operator or function, bound to the types of its arguments. */
export interface Operation {
  readonly type: SqlType;
  /** Handles NULL itself. May throw a ServerError or Declined. */
  readonly evaluate: (args: readonly Value[]) => Value;
}

/** An argument's type, with its value if it is a constant: ROUND's result type depends on it. */
export interface Argument {
  readonly type: SqlType;
  readonly value?: Value;
}
