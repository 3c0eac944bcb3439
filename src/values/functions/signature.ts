import { textType } from '../common-types';
import { asBytes, asDouble, asInteger, asText, readDuration, readMoment } from '../readers';
import { comparisonCollation, mixCollations } from '../strings/mixing';
import { isCalendarDate, type Moment } from '../temporal/moment';
import type { Argument, Collation, NonNullValue, Operation, SqlType, TypedValue, Value } from '../types';

export interface ScalarFunction {
  readonly minArguments: number;
  readonly maxArguments: number;
  bind(args: readonly Argument[]): Operation;
}

/** By lower-case name; synonyms share a key, parted by spaces. */
export type FunctionTable = Readonly<Record<string, ScalarFunction>>;

export interface Operand extends TypedValue {
  readonly value: NonNullValue;
}

interface Call {
  readonly args: readonly TypedValue[];
  readonly result: SqlType;
}

/** Reads arguments from a position on. Undefined makes the whole call NULL. */
export interface Parameter<T> {
  readonly min: number;
  readonly max: number;
  read(call: Call, position: number): T | undefined;
}

type ResultType = SqlType | ((args: readonly Argument[]) => SqlType);
type Inputs<P> = { -readonly [K in keyof P]: P[K] extends Parameter<infer T> ? T : never };
/** A JavaScript number or boolean is taken for an integer where the result is one. Undefined is NULL. */
type Output = Value | boolean | undefined;

/** A function that is NULL whenever one of its parameters cannot be read. */
export function define<const P extends readonly Parameter<unknown>[]>(
  parameters: P,
  resultType: ResultType,
  run: (...inputs: Inputs<P>) => Output,
): ScalarFunction {
  function bind(bound: readonly Argument[]): Operation {
    const result = typeof resultType === 'function' ? resultType(bound) : resultType;
    function evaluate(values: readonly Value[]): Value {
      const call = { args: bound.map(({ type }, n) => ({ type, value: values[n] ?? null })), result };
      const inputs = parameters.map((parameter, position) => parameter.read(call, position));
      const output = inputs.includes(undefined) ? null : (run(...(inputs as Inputs<P>)) ?? null);
      if (typeof output === 'boolean') return BigInt(output);
      return typeof output === 'number' && result.kind === 'integer' ? BigInt(output) : output;
    }
    return { type: result, evaluate };
  }
  return {
    minArguments: parameters.reduce((sum, { min }) => sum + min, 0),
    maxArguments: parameters.reduce((sum, { max }) => sum + max, 0),
    bind,
  };
}

export function parameter<T>(
  read: (value: NonNullValue, type: SqlType, call: Call) => T | undefined,
): Parameter<T> {
  return {
    min: 1,
    max: 1,
    read(call, position) {
      const argument = call.args[position];
      return argument && argument.value !== null ? read(argument.value, argument.type, call) : undefined;
    },
  };
}

export function optional<T, D>(inner: Parameter<T>, absent: D): Parameter<T | D> {
  return { min: 0, max: 1, read: (call, at) => (at < call.args.length ? inner.read(call, at) : absent) };
}

/** Lets NULL through, as null. */
export function nullable<T>(inner: Parameter<T>): Parameter<T | null> {
  return { ...inner, read: (call, position) => inner.read(call, position) ?? null };
}

/** All remaining arguments. */
export function many<T>(inner: Parameter<T>, min = 1): Parameter<T[]> {
  function read(call: Call, position: number): T[] | undefined {
    const items = call.args.slice(position).map((_, n) => inner.read(call, position + n));
    return items.every((item) => item !== undefined) ? items : undefined;
  }
  return { min, max: Infinity, read };
}

export const typesOf = (args: readonly Argument[]): SqlType[] => args.map(({ type }) => type);

/** Text in the character set of the result, or else in the one that the arguments mix to. */
export const text = parameter((value, type, { args, result }) =>
  asText(value, type, (result.kind === 'string' ? result : mixCollations(typesOf(args))).collation),
);
export const bytes = parameter(asBytes);
export const integer = parameter(asInteger);
export const count = parameter((value, type) => Number(asInteger(value, type)));
export const double = parameter(asDouble);
export const typed = parameter((value, type): Operand => ({ value, type }));
export const duration = parameter((value, type) => readDuration(value, type)?.value);
export const moment = parameter((value, type): Moment | undefined => {
  const read = readMoment(value, type)?.value;
  return read && isCalendarDate(read) ? read : undefined;
});

/** These two take no argument of their own, and so come last. */
export const sharedCollation: Parameter<Collation> = {
  min: 0,
  max: 0,
  read: ({ args }) => comparisonCollation(typesOf(args)),
};
export const resultType: Parameter<SqlType> = { min: 0, max: 0, read: ({ result }) => result };

/** A string in the collation that the arguments mix to. */
export const mixedText = (args: readonly Argument[]): SqlType => textType(mixCollations(typesOf(args)));

/** A string no longer than the first argument, and in its collation. */
export function partOfFirst(args: readonly Argument[]): SqlType {
  const types = typesOf(args.slice(0, 1));
  return textType(mixCollations(types), types[0]?.kind === 'string' ? types[0].length : undefined);
}
