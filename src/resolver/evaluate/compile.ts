/** Turns an expression that cannot pause into a closure, once, so that each row costs little. */
import {
  comparisonType,
  convert,
  equalityKey,
  likeMatcher,
  refuseDoubtfulResult,
  refuseLossyReading,
  type SqlType,
  TEXT,
  truthOf,
  type Value,
} from '../../values';
import type {
  Application,
  Between,
  Case,
  Coalesce,
  Comparison,
  Expression,
  InList,
  Input,
  Junction,
  Like,
} from '../expression';
import type { Row, Source } from '../query';
import { rowTest, scalarTest, type Truth } from './compare';

export interface Bindings {
  /** Undefined where an outer join found no row. */
  rowOf(source: Source): Row | undefined;
  valueOf(input: Input): Value;
  /** What would be a warning is an error. */
  readonly strict?: boolean;
}

export type Compiled<T = Value> = (bindings: Bindings) => T;

export function valueOfTruth(truth: Truth): Value {
  return truth === null ? null : truth ? 1n : 0n;
}

export function compile(expression: Expression): Compiled {
  switch (expression.kind) {
    case 'constant':
      return () => expression.value;
    case 'column':
      return (bindings) => bindings.rowOf(expression.source)?.[expression.position] ?? null;
    case 'input':
      return (bindings) => bindings.valueOf(expression);
    case 'application':
      return compileApplication(expression);
    case 'outer-joined': {
      const operand = compile(expression.operand);
      return (bindings) => (bindings.rowOf(expression.source) ? operand(bindings) : null);
    }
    case 'case':
      return compileCase(expression);
    case 'coalesce':
      return compileCoalesce(expression);
    case 'row':
    case 'subquery':
    case 'session-call':
    case 'assignment':
      throw new Error(`An expression of kind ${expression.kind} has no plain value`);
    default: {
      const test = compileTest(expression);
      return (bindings) => valueOfTruth(test(bindings));
    }
  }
}

function compileApplication({ name, operation, operands, type }: Application): Compiled {
  const compiled = compileAll(operands);
  return (bindings) => {
    const values = compiled(bindings);
    const value = operation.evaluate(values);
    if (bindings.strict)
      refuseDoubtfulResult(
        name,
        operands.map(({ type }, i) => ({ type, value: values[i] ?? null })),
        { value, type },
      );
    return value;
  };
}

function compileAll(expressions: readonly Expression[]): Compiled<Value[]> {
  const compiled = expressions.map(compile);
  return (bindings) => compiled.map((operand) => operand(bindings));
}

function compileAs(type: SqlType, expression: Expression): Compiled {
  const value = compile(expression);
  return (bindings) => convert(value(bindings), expression.type, type);
}

function compileTest(expression: Expression): Compiled<Truth> {
  switch (expression.kind) {
    case 'comparison':
      return compileComparison(expression);
    case 'and':
    case 'or':
      return compileJunction(expression);
    case 'not':
      return negatedIf(true, compileTest(expression.operand));
    case 'is-null': {
      const operand = compile(expression.operand);
      return (bindings) => (operand(bindings) === null) !== expression.negated;
    }
    case 'between':
      return negatedIf(expression.negated, compileBetween(expression));
    case 'in':
      return negatedIf(expression.negated, compileInList(expression));
    case 'like':
      return negatedIf(expression.negated, compileLike(expression));
    default: {
      const value = compile(expression);
      return (bindings) => truthOf(value(bindings), expression.type);
    }
  }
}

function negatedIf(negated: boolean, test: Compiled<Truth>): Compiled<Truth> {
  if (!negated) return test;
  return (bindings) => {
    const truth = test(bindings);
    return truth === null ? null : !truth;
  };
}

/** OR is decided by the first true test, and AND by the first false one. */
function firstDecides(decisive: boolean, tests: readonly Compiled<Truth>[]): Compiled<Truth> {
  return (bindings) => {
    let result: Truth = !decisive;
    for (const test of tests) {
      const truth = test(bindings);
      if (truth === decisive) return decisive;
      if (truth === null) result = null;
    }
    return result;
  };
}

function compileJunction({ kind, operands }: Junction): Compiled<Truth> {
  return firstDecides(kind === 'or', operands.map(compileTest));
}

function scalarsOf(operand: Expression): readonly Expression[] {
  return operand.kind === 'row' ? operand.operands.flatMap(scalarsOf) : [operand];
}

function compileComparison({
  operator,
  left,
  right,
}: Pick<Comparison, 'operator' | 'left' | 'right'>): Compiled<Truth> {
  if (left.kind === 'row') {
    const [ours, theirs] = [scalarsOf(left), scalarsOf(right)];
    const test = rowTest(
      operator,
      ours.map(({ type }) => type),
      theirs.map(({ type }) => type),
    );
    const [a, b] = [compileAll(ours), compileAll(theirs)];
    return (bindings) => test(a(bindings), b(bindings));
  }
  const test = scalarTest(operator, left.type, right.type);
  const [a, b] = [compileBeside(left, right), compileBeside(right, left)];
  return (bindings) => test(a(bindings), b(bindings));
}

function compileBeside(side: Expression, other: Expression): Compiled {
  const { type } = side;
  const compiled = compile(side);
  if (type.kind !== 'string' || other.type.kind === 'string') return compiled;
  return (bindings) => {
    const value = compiled(bindings);
    if (bindings.strict) refuseLossyReading({ value, type }, other.type);
    return value;
  };
}

function compileBetween({ operand, low, high }: Between): Compiled<Truth> {
  return firstDecides(false, [
    compileComparison({ operator: '>=', left: operand, right: low }),
    compileComparison({ operator: '<=', left: operand, right: high }),
  ]);
}

function compileInList({ operand, list }: InList): Compiled<Truth> {
  const literals = list
    .filter((member) => member.kind === 'constant')
    .filter(({ value, type }) => value !== null && type.kind === operand.type.kind);
  const [first] = literals;
  if (!first || literals.length < list.length || !HASHED_KINDS.has(first.type.kind))
    return firstDecides(
      true,
      list.map((right) => compileComparison({ operator: '=', left: operand, right })),
    );
  const type = operand.type.kind === 'string' ? comparisonType(operand.type, first.type) : operand.type;
  const keys = new Set(literals.map(({ value }) => equalityKey(value, type)));
  const compiled = compile(operand);
  return (bindings) => {
    const value = compiled(bindings);
    return value === null ? null : keys.has(equalityKey(value, type));
  };
}

/** The types of the long lists that ORMs write, which are looked up and not searched. */
const HASHED_KINDS = new Set<SqlType['kind']>(['integer', 'string']);

function compileLike({ operand, pattern, escape }: Like): Compiled<Truth> {
  const asText = (type: SqlType): SqlType => ('collation' in type ? type : TEXT);
  const common = comparisonType(asText(operand.type), asText(pattern.type));
  const type = common.kind === 'string' ? common : TEXT;
  const [text, wanted] = [compileAs(type, operand), compileAs(type, pattern)];
  let last: { pattern: Value; matches: (text: string) => boolean } | undefined;
  return (bindings) => {
    const [subject, current] = [text(bindings), wanted(bindings)];
    if (subject === null || current === null) return null;
    if (last?.pattern !== current)
      last = { pattern: current, matches: likeMatcher(String(current), type.collation, escape) };
    return last.matches(String(subject));
  };
}

function compileCase({ branches, otherwise, type }: Case): Compiled {
  const compiled = branches.map(({ when, then }) => ({
    test: compileTest(when),
    result: compileAs(type, then),
  }));
  const fallback = compileAs(type, otherwise);
  return (bindings) => (compiled.find(({ test }) => test(bindings))?.result ?? fallback)(bindings);
}

function compileCoalesce({ operands, type }: Coalesce): Compiled {
  const compiled = operands.map((operand) => compileAs(type, operand));
  return (bindings) => {
    for (const operand of compiled) {
      const value = operand(bindings);
      if (value !== null) return value;
    }
    return null;
  };
}
