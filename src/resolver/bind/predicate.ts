/** Comparisons and the other predicates. */
import type * as ast from '../../sql';
import { Declined, ServerError } from '../../sql';
import { BOOLEAN, comparisonType, TEXT, truthOf, type Value } from '../../values';
import { application, comparison, isNull, junction, mirrored } from '../build';
import { tableColumnOf } from '../dependencies';
import { wrongOperandCount } from '../errors';
import type { ComparisonOperator, Expression, InputRole } from '../expression';
import { bind, bindOperand } from './expression';
import { beside, inRole } from './inputs';
import type { Scope } from './scope';

const USE_ON_THE_RIGHT: Record<ComparisonOperator, InputRole['use']> = {
  '=': 'equal',
  '<=>': 'equal',
  '<>': 'other',
  '<': 'upper-bound',
  '<=': 'upper-bound',
  '>': 'lower-bound',
  '>=': 'lower-bound',
};

export function compared(
  operator: ComparisonOperator,
  one: Expression,
  other: Expression,
  span: ast.Span,
): Expression {
  const left = beside(one, other, USE_ON_THE_RIGHT[mirrored(operator)]);
  const right = beside(other, left, USE_ON_THE_RIGHT[operator]);
  const pairs = comparablePairs(left, right, span);
  const splits = operator === '<=>' || (operator === '=' && ![left, right].some(isRowSubquery));
  if (left.kind !== 'row' || !splits) return comparison(operator, left, right, span);
  return junction(
    'and',
    pairs.map(([a, b]) => comparison(operator, a, b, span)),
    span,
  );
}

function isRowSubquery(operand: Expression): boolean {
  const last = membersOf(operand).at(-1);
  return last?.kind === 'subquery' && last.test.kind === 'scalar' && last.test.position > 0;
}

export function membersOf(operand: Expression): readonly Expression[] {
  return operand.kind === 'row' ? operand.operands : [operand];
}

/** The scalars that meet when two operands are compared. Throws if their shapes or collations clash. */
function comparablePairs(left: Expression, right: Expression, span: ast.Span): [Expression, Expression][] {
  if (left.kind !== 'row' && right.kind !== 'row') {
    comparisonType(left.type, right.type);
    return [[left, right]];
  }
  const ours = membersOf(left);
  const theirs = membersOf(right);
  if (ours.length !== theirs.length) throw wrongOperandCount(ours.length, span);
  return ours.flatMap((member, i) => comparablePairs(member, theirs[i] ?? member, span));
}

export function bindIs({ operand, test, negated, span }: ast.Is, scope: Scope): Expression {
  const bound = bind(operand, scope);
  if (test === 'null') return isNull(bound, negated, span);
  const evaluate = ([value = null]: readonly Value[]): Value =>
    (truthOf(value, bound.type) === (test === 'true')) !== negated ? 1n : 0n;
  const name = `IS ${negated ? 'NOT ' : ''}${test.toUpperCase()}`;
  return application(name, { type: BOOLEAN, evaluate }, [bound], span);
}

export function exclusiveOr(operands: readonly Expression[], span: ast.Span): Expression {
  const evaluate = (values: readonly Value[]): Value => {
    const truths = operands.map(({ type }, i) => truthOf(values[i] ?? null, type));
    return truths.includes(null) ? null : BigInt(truths.filter(Boolean).length % 2);
  };
  return application('XOR', { type: BOOLEAN, evaluate }, operands, span);
}

export function bindBetween(node: ast.Between, scope: Scope): Expression {
  const { negated, span } = node;
  const bounds = [bind(node.low, scope), bind(node.high, scope)] as const;
  const operand = beside(bind(node.operand, scope), bounds[0], 'other');
  const low = beside(bounds[0], operand, 'lower-bound');
  const high = beside(bounds[1], operand, 'upper-bound');
  for (const bound of [low, high]) comparablePairs(operand, bound, span);
  return { kind: 'between', operand, low, high, negated, type: BOOLEAN, span };
}

export function bindInList(node: ast.InList, scope: Scope): Expression {
  const { negated, span } = node;
  const bound = bindOperand(node.operand, scope);
  const members = node.list.map((member) => bindOperand(member, scope));
  const [first = bound] = members;
  if (members.length === 1) return compared(negated ? '<>' : '=', bound, first, span);
  const operand = beside(bound, first, 'equal');
  const list = members.map((member) => beside(member, operand, negated ? 'other' : 'equal'));
  for (const member of list) comparablePairs(operand, member, span);
  return { kind: 'in', operand, list, negated, type: BOOLEAN, span };
}

export function bindLike(node: ast.Like, scope: Scope): Expression {
  const { negated, span } = node;
  const operand = bind(node.operand, scope);
  const pattern = inRole(bind(node.pattern, scope), TEXT, { use: 'pattern', column: tableColumnOf(operand) });
  const escape = node.escape && escapeCharacter(node.escape);
  return { kind: 'like', operand, pattern, escape, negated, type: BOOLEAN, span };
}

function escapeCharacter(node: ast.Expression): string {
  if (node.kind !== 'literal')
    throw new Declined('An ESCAPE that is not a literal is not modelled', node.span);
  if ([...node.value].length > 1) throw new ServerError(1210, 'Incorrect arguments to ESCAPE', node.span);
  return node.value;
}
