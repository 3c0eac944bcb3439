/** Turns IN and EXISTS into semijoins, and their negations into antijoins, so that their tables join the block's. */
import {
  type Block,
  type BlockHints,
  comparison,
  type Expression,
  type InnerNest,
  isNest,
  isNullable,
  isVolatile,
  type Nest,
  sourcesIn,
  sourcesOf,
  type Subquery,
} from '../../resolver';
import { normalized } from '../conditions/negation';

/** A subquery's nest, which remembers the subquery's hints. */
export interface SubqueryNest extends InnerNest {
  readonly hints: BlockHints;
}

export function isSubqueryNest(nest: InnerNest): nest is SubqueryNest {
  return nest.kind !== 'left';
}

/** Also normalises every condition. */
export function withSemijoins(nest: Nest, allowed: boolean): Nest {
  const members = nest.members.map((member) =>
    isNest(member) ? { ...member, ...withSemijoins(member, allowed) } : member,
  );
  const conditions: Expression[] = [];
  for (const condition of normalized(nest.conditions)) {
    const joined = allowed && nest.members.length > 0 ? nestFor(condition) : undefined;
    if (joined) members.push(joined);
    else conditions.push(condition);
  }
  return { members, conditions };
}

function nestFor(condition: Expression): SubqueryNest | undefined {
  const subquery = condition.kind === 'not' ? condition.operand : condition;
  if (subquery.kind !== 'subquery' || subquery.query.kind !== 'block') return undefined;
  const { query, operands, span } = subquery;
  const kind = condition.kind === 'not' ? 'anti' : 'semi';
  if (!isJoinable(subquery, query)) return undefined;
  // A negation that reads nothing from outside is a constant, which the optimizer works out at once.
  if (kind === 'anti' && sourcesOf(subquery).size === 0) return undefined;
  // A NULL on either side makes NOT IN unknown, where an antijoin would keep the row.
  if (kind === 'anti' && operands.length > 0 && [...operands, ...query.outputs].some(isNullable))
    return undefined;

  const equalities = operands.map((operand, i) =>
    comparison('=', operand, query.outputs[i] ?? operand, span),
  );
  const inner = withSemijoins(query.from, true);
  // Repeats do not matter inside a subquery, so a semijoin within it is an inner join.
  const semijoins = inner.members.filter(isNest).filter((member) => member.kind === 'semi');
  return {
    kind,
    members: inner.members.flatMap((member) =>
      isNest(member) && member.kind === 'semi' ? member.members : [member],
    ),
    conditions: [...inner.conditions, ...semijoins.flatMap((member) => member.conditions), ...equalities],
    hints: query.hints,
  };
}

export function isInOrExists({ test }: Subquery): boolean {
  return test.kind === 'exists' || (test.kind === 'any' && test.operator === '=');
}

function isJoinable(subquery: Subquery, block: Block): boolean {
  const { from, grouping, having, windowing, limit, hints } = block;
  const keepsSomeRow =
    !limit || (!limit.offset && limit.count.kind === 'constant' && limit.count.value !== 0n);
  return (
    isInOrExists(subquery) &&
    sourcesIn(from).length > 0 &&
    !grouping &&
    !having &&
    !windowing &&
    keepsSomeRow &&
    !hints.straightJoin &&
    hints.semijoin?.length !== 0 &&
    ![...subquery.operands, ...block.outputs].some(isVolatile)
  );
}
