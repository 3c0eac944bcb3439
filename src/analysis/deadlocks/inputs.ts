import {
  expressionsOf,
  nodesIn,
  operandsOf,
  queriesWithin,
  type Expression,
  type Input,
  type Query,
  type ResolvedStatement,
} from '../../resolver';

/** The placeholders and variables of a statement, in the order of its text. */
export function inputsOf(statement: ResolvedStatement): Input[] {
  const own = ownExpressionsOf(statement);
  const queries = new Set<Query>();
  const roots = [...queriesOf(statement), ...nodesIn(own, 'subquery').map(({ query }) => query)];
  for (const root of roots) queriesWithin(root, queries);
  const limits = [...queries].flatMap(({ limit }) =>
    limit ? [limit.count, ...(limit.offset ? [limit.offset] : [])] : [],
  );
  const inputs = [...own, ...[...queries].flatMap(expressionsOf), ...limits].flatMap(unknownsIn);
  return [...new Map(inputs.map((input) => [input.span.start, input])).values()].sort(
    (a, b) => a.span.start - b.span.start,
  );
}

/** An encoding of one input, such as `UUID_TO_BIN(?)`, counts as that input: a made-up text would not encode. */
function unknownsIn(expression: Expression): Input[] {
  if (expression.kind === 'input')
    return expression.name.kind === 'now' || expression.name.kind === 'system-variable' ? [] : [expression];
  const inner = operandsOf(expression).flatMap(unknownsIn);
  const [only, other] = inner;
  const standIn = 'standIn' in expression ? expression.standIn : undefined;
  return standIn?.type.kind === 'string' && only && !other ? [{ ...standIn, name: only.name }] : inner;
}

function queriesOf(statement: ResolvedStatement): Query[] {
  if (statement.kind === 'insert') return statement.rows.kind === 'query' ? [statement.rows.query] : [];
  return [statement.kind === 'select' ? statement.query : statement.block];
}

function ownExpressionsOf(statement: ResolvedStatement): Expression[] {
  if (statement.kind !== 'insert') return [];
  const values = statement.rows.kind === 'values' ? statement.rows.rows.flat() : [];
  return [...values, ...(statement.onDuplicate ?? []).map(({ value }) => value)].filter(
    (value) => value !== 'default',
  );
}
