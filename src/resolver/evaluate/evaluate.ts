/** Evaluation that can pause: a subquery may wait for a row lock, and GET_LOCK for a named one. */
import { Declined } from '../../sql';
import { convert, truthOf, type Value } from '../../values';
import { constant } from '../build';
import type {
  Case,
  Coalesce,
  Expression,
  Junction,
  SessionCall,
  Subquery,
  VariableAssignment,
} from '../expression';
import type { Row } from '../query';
import { contains, mapOperands, operandsOf } from '../walk';
import { type Bindings, compile, type Compiled, valueOfTruth } from './compile';

/** The nodes that reach outside the rows at hand. */
export type Effect = Subquery | SessionCall | VariableAssignment;

export interface Environment<Wait> extends Bindings {
  perform(effect: Effect, operands: readonly Value[]): Generator<Wait, Value, void>;
}

function isEffect(node: Expression): node is Effect {
  return node.kind === 'subquery' || node.kind === 'session-call' || node.kind === 'assignment';
}

const compiled = new WeakMap<Expression, Compiled | undefined>();

/** The fast way to an expression's value, unless it has effects. */
export function plainForm(expression: Expression): Compiled | undefined {
  if (compiled.has(expression)) return compiled.get(expression);
  const form = contains(expression, isEffect) ? undefined : compile(expression);
  compiled.set(expression, form);
  return form;
}

/** Operands are evaluated as the server evaluates them, as a subquery that is not reached locks nothing. */
export function* evaluate<Wait>(
  expression: Expression,
  environment: Environment<Wait>,
): Generator<Wait, Value, void> {
  if (expression.kind === 'constant') return expression.value;
  const plain = plainForm(expression);
  if (plain) return plain(environment);
  if (isEffect(expression))
    return yield* environment.perform(expression, yield* evaluateAll(operandsOf(expression), environment));
  switch (expression.kind) {
    case 'and':
    case 'or':
      return yield* evaluateJunction(expression, environment);
    case 'case':
      return yield* evaluateCase(expression, environment);
    case 'coalesce':
      return yield* evaluateCoalesce(expression, environment);
    default:
      return compile(yield* withOperandValues(expression, environment))(environment);
  }
}

export function* evaluateAll<Wait>(
  expressions: readonly Expression[],
  environment: Environment<Wait>,
): Generator<Wait, Value[], void> {
  const values: Value[] = [];
  for (const expression of expressions) {
    const plain = plainForm(expression);
    values.push(plain ? plain(environment) : yield* evaluate(expression, environment));
  }
  return values;
}

/** A comparison whose left side is NULL is unknown without a look at its right side. */
function* withOperandValues<Wait>(
  expression: Expression,
  environment: Environment<Wait>,
): Generator<Wait, Expression, void> {
  const stopsAtNull = expression.kind === 'comparison' && expression.operator !== '<=>';
  const settled = new Map<Expression, Expression>();
  for (const operand of operandsOf(expression)) {
    if (operand.kind === 'row') {
      settled.set(operand, yield* withOperandValues(operand, environment));
      continue;
    }
    const result = constant(
      { value: yield* evaluate(operand, environment), type: operand.type },
      operand.span,
    );
    if (stopsAtNull && result.value === null) return result;
    settled.set(operand, result);
  }
  return mapOperands(expression, (operand) => settled.get(operand) ?? operand);
}

function* evaluateJunction<Wait>(
  { kind, operands }: Junction,
  environment: Environment<Wait>,
): Generator<Wait, Value, void> {
  const decisive = kind === 'or';
  let unknown = false;
  for (const operand of operands) {
    const truth = truthOf(yield* evaluate(operand, environment), operand.type);
    if (truth === decisive) return valueOfTruth(decisive);
    unknown ||= truth === null;
  }
  return unknown ? null : valueOfTruth(!decisive);
}

function* evaluateCase<Wait>(
  { branches, otherwise, type }: Case,
  environment: Environment<Wait>,
): Generator<Wait, Value, void> {
  let result = otherwise;
  for (const { when, then } of branches) {
    if (!truthOf(yield* evaluate(when, environment), when.type)) continue;
    result = then;
    break;
  }
  return convert(yield* evaluate(result, environment), result.type, type);
}

function* evaluateCoalesce<Wait>(
  { operands, type }: Coalesce,
  environment: Environment<Wait>,
): Generator<Wait, Value, void> {
  for (const operand of operands) {
    const value = yield* evaluate(operand, environment);
    if (value !== null) return convert(value, operand.type, type);
  }
  return null;
}

/** Computes a generated column, a check or a partition function, which may read one row and nothing else. */
export function evaluateOnRow(expression: Expression, row: Row): Value {
  const decline = (): never => {
    throw new Declined("A function in the table's definition is not modelled");
  };
  return (plainForm(expression) ?? decline)({ rowOf: () => row, valueOf: decline });
}
