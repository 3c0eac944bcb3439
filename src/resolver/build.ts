/** Makers of expressions. */
import type { Span } from '../sql';
import { BOOLEAN, NULL_TYPE, type Operation, type SqlType, type TypedValue } from '../values';
import type { ColumnRef, Comparison, ComparisonOperator, Constant, Expression } from './expression';
import type { Source } from './query';

export function constant({ value, type }: TypedValue, span: Span): Constant {
  return { kind: 'constant', value, type, span };
}

export function nullConstant(span: Span): Constant {
  return constant({ value: null, type: NULL_TYPE }, span);
}

export function truthConstant(truth: boolean, span: Span): Constant {
  return constant({ value: truth ? 1n : 0n, type: BOOLEAN }, span);
}

export function columnRef(source: Source, position: number, type: SqlType, span: Span): ColumnRef {
  return { kind: 'column', source, position, type, span };
}

export function comparison(
  operator: ComparisonOperator,
  left: Expression,
  right: Expression,
  span: Span,
): Comparison {
  return { kind: 'comparison', operator, left, right, type: BOOLEAN, span };
}

export function isNull(operand: Expression, negated: boolean, span: Span): Expression {
  return { kind: 'is-null', operand, negated, type: BOOLEAN, span };
}

export function not(operand: Expression, span: Span): Expression {
  return { kind: 'not', operand, type: BOOLEAN, span };
}

/** Flattened; a lone operand stands for itself. */
export function junction(kind: 'and' | 'or', parts: readonly Expression[], span: Span): Expression {
  const operands = parts.flatMap((part) => (part.kind === kind ? part.operands : [part]));
  const [first = truthConstant(kind === 'and', span)] = operands;
  return operands.length > 1 ? { kind, operands, type: BOOLEAN, span } : first;
}

export function application(
  name: string,
  operation: Operation,
  operands: readonly Expression[],
  span: Span,
): Expression {
  return { kind: 'application', name, operation, operands, type: operation.type, span };
}

const MIRRORED = { '=': '=', '<>': '<>', '<=>': '<=>', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;
const OPPOSITE = { '=': '<>', '<>': '=', '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;

/** The operator that says the same with its sides swapped. */
export function mirrored(operator: ComparisonOperator): ComparisonOperator {
  return MIRRORED[operator];
}

/** The operator that is true where this one is false. */
export function opposite(operator: Exclude<ComparisonOperator, '<=>'>): ComparisonOperator {
  return OPPOSITE[operator];
}
