/** Moves the conditions on a materialised table into its query, where they can narrow what is read. */
import {
  type Block,
  type DerivedSource,
  type Expression,
  hasSubquery,
  isVolatile,
  junction,
  nodesOf,
  type Query,
  rewrite,
  sameExpression,
  sourcesOf,
} from '../../resolver';

/** The source's query with whatever it can take of these conjuncts; they are still checked outside too. */
export function withPushedConditions(source: DerivedSource, conjuncts: readonly Expression[]): Query {
  const conditions = conjuncts.flatMap((conjunct) => partOn(source, conjunct) ?? []);
  return source.acceptsConditions && conditions.length > 0
    ? pushedInto(source.query, conditions)
    : source.query;
}

/** What a condition implies about the source alone. */
function partOn(source: DerivedSource, condition: Expression): Expression | undefined {
  if (condition.kind === 'and' || condition.kind === 'or') {
    const parts = condition.operands.flatMap((operand) => partOn(source, operand) ?? []);
    const isImplied =
      condition.kind === 'and' ? parts.length > 0 : parts.length === condition.operands.length;
    return isImplied ? junction(condition.kind, parts, condition.span) : undefined;
  }
  const sources = sourcesOf(condition);
  return sources.size === 1 && sources.has(source) && isMovable(condition) ? condition : undefined;
}

function isMovable(expression: Expression): boolean {
  return !hasSubquery(expression) && !isVolatile(expression);
}

function pushedInto(query: Query, conditions: readonly Expression[]): Query {
  if (query.limit) return query;
  if (query.kind === 'set-operation')
    return query.recursion
      ? query
      : { ...query, operands: query.operands.map((operand) => pushedInto(operand, conditions)) };
  if (query.grouping?.rollup || query.outputs.some(isVolatile)) return query;
  const translated = conditions
    .map((condition) =>
      rewrite(condition, (node) => (node.kind === 'column' ? query.outputs[node.position] : undefined)),
    )
    .filter((condition) => isMovable(condition) && commutes(condition, query));
  return { ...query, from: { ...query.from, conditions: [...query.from.conditions, ...translated] } };
}

/** A condition may be checked before grouping or windowing if it keeps or drops groups and partitions whole. */
function commutes(condition: Expression, { grouping, windowing }: Block): boolean {
  const keyLists = [
    ...(grouping ? [grouping.keys] : []),
    ...(windowing?.calls.map((call) => call.partitionBy) ?? []),
  ];
  const columns = nodesOf(condition, 'column');
  return keyLists.every(
    (keys) => keys.length > 0 && columns.every((column) => keys.some((key) => sameExpression(key, column))),
  );
}
