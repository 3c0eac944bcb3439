import { typeName } from '../values';
import type { Expression } from './expression';
import { operandsOf } from './walk';

/** Whether two expressions are written alike, wherever they stand. */
export function sameExpression(a: Expression, b: Expression): boolean {
  if (a === b) return true;
  if (!sameNode(a, b)) return false;
  const ours = operandsOf(a);
  const theirs = operandsOf(b);
  return (
    ours.length === theirs.length &&
    ours.every((operand, i) => theirs[i] !== undefined && sameExpression(operand, theirs[i]))
  );
}

function sameNode(a: Expression, b: Expression): boolean {
  switch (a.kind) {
    case 'constant':
      return b.kind === 'constant' && a.value === b.value;
    case 'column':
      return b.kind === 'column' && a.source === b.source && a.position === b.position;
    case 'input':
      return b.kind === 'input' && JSON.stringify(a.name) === JSON.stringify(b.name);
    case 'comparison':
      return b.kind === 'comparison' && a.operator === b.operator;
    case 'is-null':
    case 'between':
    case 'in':
    case 'like':
      return b.kind === a.kind && a.negated === b.negated;
    case 'application':
      return b.kind === 'application' && a.name === b.name && typeName(a.type) === typeName(b.type);
    case 'subquery':
    case 'session-call':
    case 'assignment':
      return false;
    default:
      return a.kind === b.kind;
  }
}
