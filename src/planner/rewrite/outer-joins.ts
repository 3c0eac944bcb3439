/** An outer join whose NULL rows some condition would reject anyway is an inner join, free to be reordered. */
import { type Expression, isNest, type Nest, operandsOf, type Source, sourcesIn } from '../../resolver';

export function withoutNeedlessOuterJoins<N extends Nest>(nest: N): N {
  const nests = nest.members.filter(isNest);
  if (nests.length === 0) return nest;
  const semijoins = nests.filter(({ kind }) => kind === 'semi');
  const conditions = [...nest.conditions, ...semijoins.flatMap((semijoin) => semijoin.conditions)];
  const rejected = new Set(conditions.flatMap(nullRejected));
  const needless = nests.find(
    (member) => member.kind === 'left' && sourcesIn(member).some((source) => rejected.has(source)),
  );
  if (!needless)
    return {
      ...nest,
      members: nest.members.map((member) => (isNest(member) ? withoutNeedlessOuterJoins(member) : member)),
    };
  const members = nest.members.flatMap((member) => (member === needless ? needless.members : [member]));
  return withoutNeedlessOuterJoins({
    ...nest,
    members,
    conditions: [...nest.conditions, ...needless.conditions],
  });
}

/** The sources whose row of NULLs keeps the condition from being true. */
function nullRejected(condition: Expression): Source[] {
  switch (condition.kind) {
    case 'and':
      return condition.operands.flatMap(nullRejected);
    case 'or':
      return inAll(condition.operands.map(nullRejected));
    case 'is-null':
      return condition.negated ? nullSpreading(condition.operand) : [];
    case 'between':
      return condition.negated ? nullSpreading(condition) : operandsOf(condition).flatMap(nullSpreading);
    default:
      return nullSpreading(condition);
  }
}

/** The sources whose row of NULLs makes the value NULL. */
function nullSpreading(expression: Expression): Source[] {
  switch (expression.kind) {
    case 'column':
    case 'outer-joined':
      return [expression.source];
    case 'between':
    case 'in':
    case 'not':
      return nullSpreading(expression.operand);
    case 'comparison':
      return expression.operator === '<=>' ? [] : operandsOf(expression).flatMap(nullSpreading);
    case 'like':
      return operandsOf(expression).flatMap(nullSpreading);
    case 'application':
      return TOLERATES_NULL.test(expression.name) ? [] : expression.operands.flatMap(nullSpreading);
    default:
      return [];
  }
}

const TOLERATES_NULL = /^(IS (NOT )?(TRUE|FALSE)|JSON_.*|CONCAT_WS|FIELD|ELT|CHAR|MAKE_SET|QUOTE|INTERVAL)$/;

function inAll([first = [], ...others]: Source[][]): Source[] {
  return first.filter((source) => others.every((sources) => sources.includes(source)));
}
