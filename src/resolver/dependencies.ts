/** What expressions and queries read. */
import type { Column } from '../catalog';
import type { Expression } from './expression';
import type { Aggregate, Block, JoinedSource, Nest, OrderTerm, Query, Source } from './query';
import { contains, nodesIn, operandsOf } from './walk';

export function isNest<N extends Nest>(member: JoinedSource | N): member is N {
  return 'members' in member;
}

/** The sources of a nest at every depth, as written. */
export function sourcesIn(nest: Nest): JoinedSource[] {
  const sources: JoinedSource[] = [];
  for (const member of nest.members) sources.push(...(isNest(member) ? sourcesIn(member) : [member]));
  return sources;
}

/** The conditions of a nest at every depth. */
export function conditionsIn(nest: Nest): Expression[] {
  return [...nest.members.filter(isNest).flatMap(conditionsIn), ...nest.conditions];
}

const expressionsOfOrder = (order: readonly OrderTerm[]): Expression[] =>
  order.map((term) => term.expression);
const expressionsOfCall = (call: Aggregate): Expression[] => [
  ...call.operands,
  ...expressionsOfOrder(call.orderBy),
];

/** A block's expressions outside its FROM and WHERE clauses. */
export function resultExpressionsOf(block: Block): Expression[] {
  const { outputs, grouping, having, windowing, unnesting, orderBy } = block;
  return [
    ...outputs,
    ...(unnesting ? [unnesting.document] : []),
    ...(grouping ? [...grouping.keys, ...grouping.aggregates.flatMap(expressionsOfCall)] : []),
    ...(having ? [having] : []),
    ...(windowing?.calls ?? []).flatMap((window) => [
      ...expressionsOfCall(window.call),
      ...window.partitionBy,
      ...expressionsOfOrder(window.orderBy),
    ]),
    ...expressionsOfOrder(orderBy),
  ];
}

/** The query's own expressions, without those of its operands, derived tables and subqueries. */
export function expressionsOf(query: Query): Expression[] {
  if (query.kind === 'set-operation') return expressionsOfOrder(query.orderBy);
  return [...conditionsIn(query.from), ...resultExpressionsOf(query)];
}

/** The query and all that it contains, each once. */
export function queriesWithin(query: Query, found = new Set<Query>()): Set<Query> {
  if (found.has(query)) return found;
  found.add(query);
  const parts =
    query.kind === 'set-operation'
      ? [...query.operands, ...(query.recursion?.operands ?? [])]
      : sourcesIn(query.from).flatMap((source) => (source.kind === 'derived' ? [source.query] : []));
  for (const part of parts) queriesWithin(part, found);
  for (const subquery of nodesIn(expressionsOf(query), 'subquery')) queriesWithin(subquery.query, found);
  return found;
}

function sourcesDefinedBy(query: Query): Source[] {
  if (query.kind === 'set-operation') return [query.source];
  const computed = [query.grouping, query.windowing, query.unnesting].flatMap((step) =>
    step ? [step.source] : [],
  );
  return [...sourcesIn(query.from), ...computed];
}

const outerSources = new WeakMap<Query, ReadonlySet<Source>>();

/** The sources of enclosing blocks that a query reads. It is correlated if there are any. */
export function outerSourcesOf(query: Query): ReadonlySet<Source> {
  const known = outerSources.get(query);
  if (known) return known;
  const queries = [...queriesWithin(query)];
  const read = new Set<Source>();
  for (const column of nodesIn(queries.flatMap(expressionsOf), 'column')) read.add(column.source);
  for (const source of queries.flatMap(sourcesDefinedBy)) read.delete(source);
  outerSources.set(query, read);
  return read;
}

/** The sources whose current rows an expression reads, also from within its subqueries. */
export function sourcesOf(expression: Expression): ReadonlySet<Source> {
  const sources = new Set<Source>();
  const visit = (node: Expression): void => {
    if (node.kind === 'column' || node.kind === 'outer-joined') sources.add(node.source);
    if (node.kind === 'subquery') for (const source of outerSourcesOf(node.query)) sources.add(source);
    operandsOf(node).forEach(visit);
  };
  visit(expression);
  return sources;
}

/** Whether two evaluations on the same rows may differ, or one leaves a trace. */
export function isVolatile(expression: Expression): boolean {
  return contains(
    expression,
    (node) =>
      node.kind === 'assignment' ||
      (node.kind === 'session-call' && node.volatile) ||
      (node.kind === 'input' && node.changing),
  );
}

export function hasSubquery(expression: Expression): boolean {
  return contains(expression, (node) => node.kind === 'subquery');
}

/** The table's column, if the expression is nothing but one. */
export function tableColumnOf(expression: Expression): Column | undefined {
  if (expression.kind !== 'column' || expression.source.kind !== 'table') return undefined;
  return expression.source.table.columns[expression.position];
}

/** Errs on the side of true. */
export function isNullable(expression: Expression): boolean {
  switch (expression.kind) {
    case 'constant':
      return expression.value === null;
    case 'column':
      return isNullableColumn(expression.source, expression.position);
    case 'is-null':
      return false;
    case 'coalesce':
      return expression.operands.every(isNullable);
    case 'application':
      return !TOTAL_OPERATORS.has(expression.name) || expression.operands.some(isNullable);
    case 'comparison':
      return expression.operator !== '<=>' && operandsOf(expression).some(isNullable);
    case 'subquery':
      return expression.test.kind !== 'exists';
    case 'input':
    case 'outer-joined':
    case 'session-call':
      return true;
    default:
      return operandsOf(expression).some(isNullable);
  }
}

/** They give NULL only for NULL. */
const TOTAL_OPERATORS = new Set(['+', '-', '*', '&', '|', '^', '~', 'ABS', 'COLLATE', 'GREATEST', 'LEAST']);

function isNullableColumn(source: Source, position: number): boolean {
  if (source.kind === 'computed' || source.outerJoined) return true;
  const { columns } = source.kind === 'table' ? source.table : source;
  return columns[position]?.nullable ?? true;
}
