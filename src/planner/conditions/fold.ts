/** Replaces what is constant by its value, and drops the conditions that this decides. */
import {
  type Comparison,
  comparison,
  conjunctsOf,
  constant,
  type Expression,
  hasSubquery,
  type IsNull,
  isNullable,
  isVolatile,
  junction,
  mapOperands,
  operandsOf,
  sameExpression,
  type Source,
  sourcesOf,
  tableColumnOf,
  truthConstant,
} from '../../resolver';
import { refuseLossyReading, truthOf, zeroValue } from '../../values';
import type { PlanContext, Planning } from '../context';
import { comesFromOutside } from './made-up';

export class Folder {
  constructor(
    private readonly context: PlanContext,
    /** The sources whose current row is their only one. */
    private readonly constants: ReadonlySet<Source>,
  ) {}

  isConstant(expression: Expression): boolean {
    if (expression.kind === 'constant' || expression.kind === 'row') return expression.kind === 'constant';
    return (
      !isVolatile(expression) && [...sourcesOf(expression)].every((source) => this.constants.has(source))
    );
  }

  /** Undefined if the conjuncts cannot all hold. */
  *conjuncts(conditions: readonly Expression[]): Planning<Expression[] | undefined> {
    const folded: Expression[] = [];
    for (const condition of conditions) {
      const result = yield* this.condition(condition, true);
      if (result.kind !== 'constant') folded.push(...conjunctsOf(result));
      else if (!truthOf(result.value, result.type)) return undefined;
    }
    return folded;
  }

  /** A test of made-up values, as in `? IS NULL OR a = ?`, is taken to leave the decision to its neighbours. */
  private *condition(condition: Expression, neutral: boolean): Planning<Expression> {
    if (condition.kind === 'and' || condition.kind === 'or') {
      const isAnd = condition.kind === 'and';
      const operands: Expression[] = [];
      for (const operand of condition.operands) {
        const result = yield* this.condition(operand, isAnd);
        if (result.kind !== 'constant') operands.push(result);
        else if ((truthOf(result.value, result.type) === true) !== isAnd) return result;
      }
      return operands.length > 0 || !this.isMadeUp(condition)
        ? junction(condition.kind, operands, condition.span)
        : truthConstant(neutral, condition.span);
    }
    if (!this.isConstant(condition)) {
      const folded = yield* this.operands(condition);
      if (this.context.strict) refuseLossyConstants(folded);
      return decidedByForm(folded);
    }
    const value = yield* this.value(condition);
    return this.isMadeUp(condition) ? truthConstant(neutral, condition.span) : value;
  }

  private isMadeUp(expression: Expression): boolean {
    return this.context.madeUp && comesFromOutside(expression);
  }

  private *value(expression: Expression): Planning<Expression> {
    if (expression.kind === 'constant') return expression;
    const { type, span } = expression;
    return {
      kind: 'constant',
      value: yield* this.context.evaluate(expression),
      type,
      span,
      origin: expression,
    };
  }

  /** A subquery is run this early only if an index could use its value; otherwise the first row to need it runs it. */
  private *operands(expression: Expression): Planning<Expression> {
    const operands = operandsOf(expression);
    const servesIndex = SEARCHABLE.has(expression.kind) && operands.some(isIndexed);
    const folded = new Map<Expression, Expression>();
    for (const operand of operands) {
      if (operand.kind === 'constant') continue;
      const isDue = this.isConstant(operand) && (servesIndex || !hasSubquery(operand));
      const result = yield* isDue ? this.value(operand) : this.operands(operand);
      if (result !== operand) folded.set(operand, result);
    }
    return folded.size > 0
      ? mapOperands(expression, (operand) => folded.get(operand) ?? operand)
      : expression;
  }
}

const SEARCHABLE = new Set<Expression['kind']>(['comparison', 'between', 'in', 'like']);

export function isIndexed(expression: Expression): boolean {
  const column = tableColumnOf(expression);
  if (expression.kind !== 'column' || expression.source.kind !== 'table') return false;
  return expression.source.table.indexes.some(({ parts }) => parts.some((part) => part.column === column));
}

/** A constant is converted to the type that it is compared with before any row is read. */
function refuseLossyConstants(condition: Expression): void {
  const operands = SEARCHABLE.has(condition.kind) && condition.kind !== 'like' ? operandsOf(condition) : [];
  const column = operands.find(({ kind }) => kind === 'column');
  for (const operand of operands)
    if (column && operand.kind === 'constant') refuseLossyReading(operand, column.type);
}

function decidedByForm(condition: Expression): Expression {
  if (condition.kind === 'is-null') return foldNullTest(condition);
  if (condition.kind === 'comparison') return foldSelfComparison(withPlainEquality(condition));
  if (
    condition.kind === 'between' &&
    !condition.negated &&
    condition.low.kind === 'constant' &&
    sameExpression(condition.low, condition.high)
  )
    return comparison('=', condition.operand, condition.low, condition.span);
  return condition;
}

/** For the sake of ODBC, `IS NULL` finds the zero date in a column that cannot be NULL. */
function foldNullTest(test: IsNull): Expression {
  const { operand, negated, span } = test;
  if (isNullable(operand)) return test;
  const { type } = operand;
  if (!negated && operand.kind === 'column' && (type.kind === 'date' || type.kind === 'datetime'))
    return comparison('=', operand, constant({ value: zeroValue(type), type }, span), span);
  return truthConstant(negated, span);
}

/** Where unknown counts as false, `<=>` differs from `=` only in matching NULL. */
function withPlainEquality(condition: Comparison): Comparison {
  const isValue = (side: Expression): boolean => side.kind === 'constant' && side.value !== null;
  return condition.operator === '<=>' && operandsOf(condition).some(isValue)
    ? { ...condition, operator: '=' }
    : condition;
}

function foldSelfComparison(condition: Comparison): Expression {
  const { operator, left, right, span } = condition;
  if (!sameExpression(left, right) || left.kind === 'row') return condition;
  if (operator === '<>' || operator === '<' || operator === '>') return truthConstant(false, span);
  return operator === '<=>' || !isNullable(left) ? truthConstant(true, span) : condition;
}
