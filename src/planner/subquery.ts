/** How a subquery that did not become a join is run. */
import {
  type Aggregate,
  type Block,
  columnRef,
  comparison,
  type ComputedSource,
  constant,
  type Expression,
  isNull,
  isNullable,
  junction,
  nodesIn,
  nodesOf,
  outerSourcesOf,
  type Query,
  resultExpressionsOf,
  sourcesOf,
  type Subquery,
} from '../resolver';
import { BIGINT } from '../values';
import { planBlock } from './block';
import type { Planning } from './context';
import type { JoinGraph } from './join/graph';
import type { JoinOrder } from './join/order';
import { isMaterializable } from './join/semijoin';
import { fillingCost, TEMPORARY_ROW } from './join/semijoin-strategies';
import type { SubqueryPlan } from './plan';
import type { Planner } from './planner';

export interface SubqueryUse {
  readonly subquery: Subquery;
  /** False where unknown counts as false, as in a WHERE clause outside any NOT. */
  readonly nullMatters: boolean;
  /** How many times the enclosing block is expected to ask. */
  readonly evaluations: number;
}

export function usesIn(condition: Expression, evaluations: number): SubqueryUse[] {
  if (condition.kind === 'and' || condition.kind === 'or')
    return condition.operands.flatMap((operand) => usesIn(operand, evaluations));
  return nodesOf(condition, 'subquery').map((subquery) => ({
    subquery,
    nullMatters: subquery !== condition,
    evaluations,
  }));
}

/** A condition is evaluated for each row that the last of its tables fetches. */
export function subqueryUses(block: Block, graph: JoinGraph, { positions, rows }: JoinOrder): SubqueryUse[] {
  const evaluationsOf = (condition: Expression): number => {
    const sources = sourcesOf(condition);
    const last = positions.findLastIndex(({ table }) => sources.has(table.source));
    return (positions[last - 1]?.rows ?? 1) * (positions[last]?.estimate.rowsFetched ?? 1);
  };
  const inResults = nodesIn(resultExpressionsOf(block), 'subquery');
  return [
    ...graph.levels
      .flatMap(({ conditions }) => conditions)
      .flatMap((condition) => usesIn(condition, evaluationsOf(condition))),
    ...inResults.map((subquery) => ({ subquery, nullMatters: true, evaluations: rows })),
  ];
}

export function* planSubquery(use: SubqueryUse, planner: Planner): Planning<SubqueryPlan> {
  const { query, test } = use.subquery;
  const isCorrelated = outerSourcesOf(query).size > 0;
  if (test.kind === 'any' && test.operator === '=') return yield* planMembership(use, isCorrelated, planner);
  if (test.kind === 'exists') return { kind: 'direct', plan: yield* planner.query(firstRowOf(query)) };
  if (test.kind !== 'any' || test.operator === '<>' || isCorrelated)
    return { kind: 'direct', plan: yield* planner.query(query) };
  // Only the least value matters to `> ANY`, and only the greatest to `< ANY`.
  const extreme = isPlain(query) && !(use.nullMatters && query.outputs.some(isNullable));
  if (!extreme) return { kind: 'materialized', plan: yield* planner.query(query) };
  return {
    kind: 'extreme',
    plan: yield* planner.query(aggregated(query, test.operator.startsWith('>') ? 'MIN' : 'MAX')),
  };
}

/** The server plans EXISTS as if it had LIMIT 1. */
function firstRowOf(query: Query): Query {
  if (query.kind !== 'block' || query.limit) return query;
  return { ...query, limit: { count: constant({ value: 1n, type: BIGINT }, query.span) } };
}

function isPlain(query: Query): query is Block {
  return (
    query.kind === 'block' &&
    query.from.members.length > 0 &&
    !query.grouping &&
    !query.having &&
    !query.windowing
  );
}

function aggregated(block: Block, name: string): Block {
  const source: ComputedSource = { kind: 'computed', alias: 'group' };
  const aggregates = block.outputs.map((output): Aggregate => ({
    name,
    operands: [output],
    distinct: false,
    orderBy: [],
    type: output.type,
    span: output.span,
  }));
  const outputs = aggregates.map(({ type, span }, position) => columnRef(source, position, type, span));
  return { ...block, outputs, grouping: { keys: [], rollup: false, aggregates, source } };
}

/** IN either searches the subquery for each outer row, or materialises it once: whichever is cheaper. */
function* planMembership(use: SubqueryUse, isCorrelated: boolean, planner: Planner): Planning<SubqueryPlan> {
  const {
    subquery: { query, operands },
    nullMatters,
    evaluations,
  } = use;
  const probe: ComputedSource = { kind: 'computed', alias: 'probe' };
  const seeking = seekingRow(query, probe, use);
  const hinted = query.kind === 'block' ? query.hints.subquery : undefined;
  const fitsTable = query.columns.every(({ type }, i) => isMaterializable(type, operands[i]?.type ?? type));
  const mayBePartlyNull =
    nullMatters &&
    operands.length > 1 &&
    (operands.some(isNullable) || query.columns.some(({ nullable }) => nullable));
  const mayMaterialize = !isCorrelated && fitsTable && !mayBePartlyNull && hinted !== 'exists';
  if (query.kind === 'block' && seeking.kind === 'block' && mayMaterialize) {
    const whole = yield* planBlock(query, planner);
    const sought = yield* planBlock(seeking, planner);
    const materializes =
      hinted === 'materialization' ||
      fillingCost(whole) + evaluations * TEMPORARY_ROW < evaluations * sought.cost;
    if (materializes) return { kind: 'materialized', plan: yield* planner.query(query) };
  }
  return { kind: 'probe', plan: yield* planner.query(seeking), probe, nullMatters };
}

/** The query with `probe = output` added to its WHERE clause, and `OR output IS NULL` where a NULL must be found. */
function seekingRow(query: Query, probe: ComputedSource, use: SubqueryUse): Query {
  if (query.kind === 'set-operation')
    return query.operator === 'union'
      ? { ...query, operands: query.operands.map((operand) => seekingRow(operand, probe, use)) }
      : query;
  if (query.grouping || query.having || query.windowing || query.limit) return query;
  const { span, operands } = use.subquery;
  const equalities = query.outputs.map((output, position) => {
    const equality = comparison(
      '=',
      output,
      columnRef(probe, position, operands[position]?.type ?? output.type, span),
      span,
    );
    return use.nullMatters && isNullable(output)
      ? junction('or', [equality, isNull(output, false, span)], span)
      : equality;
  });
  return { ...query, from: { ...query.from, conditions: [...query.from.conditions, ...equalities] } };
}
