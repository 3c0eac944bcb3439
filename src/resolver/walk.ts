/** Walking and rewriting expressions. */
import type { Expression } from './expression';

const NONE: readonly Expression[] = [];

/** The direct operands. What is inside a subquery is not among them. */
export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'constant':
    case 'column':
    case 'input':
      return NONE;
    case 'comparison':
      return [expression.left, expression.right];
    case 'not':
    case 'is-null':
    case 'outer-joined':
    case 'assignment':
      return [expression.operand];
    case 'between':
      return [expression.operand, expression.low, expression.high];
    case 'in':
      return [expression.operand, ...expression.list];
    case 'like':
      return [expression.operand, expression.pattern];
    case 'case':
      return [...expression.branches.flatMap(({ when, then }) => [when, then]), expression.otherwise];
    default:
      return expression.operands;
  }
}

/** A copy with each direct operand replaced, from left to right. */
export function mapOperands(node: Expression, map: (operand: Expression) => Expression): Expression {
  switch (node.kind) {
    case 'constant':
    case 'column':
    case 'input':
      return node;
    case 'comparison':
      return { ...node, left: map(node.left), right: map(node.right) };
    case 'not':
    case 'is-null':
    case 'outer-joined':
    case 'assignment':
      return { ...node, operand: map(node.operand) };
    case 'between':
      return { ...node, operand: map(node.operand), low: map(node.low), high: map(node.high) };
    case 'in':
      return { ...node, operand: map(node.operand), list: node.list.map((member) => map(member)) };
    case 'like':
      return { ...node, operand: map(node.operand), pattern: map(node.pattern) };
    case 'case': {
      const branches = node.branches.map(({ when, then }) => ({ when: map(when), then: map(then) }));
      return { ...node, branches, otherwise: map(node.otherwise) };
    }
    default:
      return { ...node, operands: node.operands.map((operand) => map(operand)) };
  }
}

/** Whether the expression or any operand at any depth passes the test. */
export function contains(expression: Expression, test: (node: Expression) => boolean): boolean {
  return test(expression) || operandsOf(expression).some((operand) => contains(operand, test));
}

/** The expression and its operands at every depth that are of one kind, from left to right. */
export function nodesOf<Kind extends Expression['kind']>(
  expression: Expression,
  kind: Kind,
): Extract<Expression, { kind: Kind }>[] {
  return nodesIn([expression], kind);
}

/** As `nodesOf`, for several expressions. */
export function nodesIn<Kind extends Expression['kind']>(
  expressions: readonly Expression[],
  kind: Kind,
  found: Extract<Expression, { kind: Kind }>[] = [],
): Extract<Expression, { kind: Kind }>[] {
  for (const expression of expressions) {
    if (expression.kind === kind) found.push(expression as Extract<Expression, { kind: Kind }>);
    nodesIn(operandsOf(expression), kind, found);
  }
  return found;
}

/** Replaces the outermost nodes for which `replace` has something. */
export function rewrite(
  expression: Expression,
  replace: (node: Expression) => Expression | undefined,
): Expression {
  return replace(expression) ?? mapOperands(expression, (operand) => rewrite(operand, replace));
}

export function conjunctsOf(condition: Expression): readonly Expression[] {
  return condition.kind === 'and' ? condition.operands.flatMap(conjunctsOf) : [condition];
}
