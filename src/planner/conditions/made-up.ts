/** Without rows, the values of placeholders, variables, the clock and other tables' rows are all made up. */
import { contains, type Expression, nodesOf } from '../../resolver';

const OUTSIDE = new Set<Expression['kind']>(['input', 'column', 'subquery', 'session-call']);

/** Whether its value depends on more than the statement's text. */
export function comesFromOutside(expression: Expression): boolean {
  return contains(expression, (node) =>
    node.kind === 'constant'
      ? node.origin !== undefined && comesFromOutside(node.origin)
      : OUTSIDE.has(node.kind),
  );
}

/** Whether a condition on a table sets its columns against such a value. */
export const usesOutsideValue = (condition: Expression): boolean =>
  nodesOf(condition, 'constant').some(comesFromOutside);
