/** Tables that can give one row at most are read during planning, and their columns become constants. */
import {
  type Expression,
  hasSubquery,
  isVolatile,
  type JoinedSource,
  type Source,
  sourcesOf,
} from '../../resolver';
import { constLookup } from '../access';
import type { Planning } from '../context';
import { prunedPartitions } from '../partitions';
import type { DerivedStep, TableStep } from '../plan';
import type { Join } from './join';

/**
 * False if the block can have no rows. The server learns that only after it has read, and locked, every
 * const table that it can, so a row that is missing or fails its conditions does not stop it.
 */
export function* readConstTables(join: Join): Planning<boolean> {
  const { graph, planner } = join;
  const missing = new Set<JoinedSource>();
  let possible = true;
  for (let progress = true; progress;) {
    progress = false;
    for (const source of graph.sources) {
      const step =
        missing.has(source) || planner.constants.has(source) ? undefined : constStep(source, join, missing);
      if (!step) continue;
      progress = true;
      const outcome = yield* planner.readFirst(step);
      const isOuterJoined = graph.levelOf(source) !== graph.top;
      if (isOuterJoined && outcome !== 'found') planner.context.clear(source);
      if (isOuterJoined || outcome !== 'missing') planner.constants.add(source);
      else missing.add(source);
      possible &&= isOuterJoined || outcome === 'found';
      yield* join.simplify();
    }
  }
  return possible && !graph.top.impossible;
}

function constStep(
  source: JoinedSource,
  join: Join,
  missing: ReadonlySet<Source>,
): TableStep | DerivedStep | undefined {
  const { graph, planner } = join;
  const level = graph.levelOf(source);
  const readsOnly = (condition: Expression, others?: ReadonlySet<Source>): boolean =>
    !isVolatile(condition) &&
    !hasSubquery(condition) &&
    [...sourcesOf(condition)].every((other) => other === source || others?.has(other));
  if (![...graph.predecessorsOf(source)].every((other) => planner.constants.has(other) || missing.has(other)))
    return undefined;
  if (level.parent) {
    const isAlone = level.kind === 'left' && level.parent === graph.top && level.sources.length === 1;
    if (!isAlone || level.impossible || !level.conditions.every((each) => readsOnly(each, missing)))
      return undefined;
  }
  if (source.kind !== 'table') {
    const step = level.parent ? undefined : join.derived.get(source);
    return step && step.plan.rows <= 1 && !step.correlated ? step : undefined;
  }
  const request = join.requestFor(source);
  const access = constLookup({
    ...request,
    conditions: request.conditions.filter((each) => readsOnly(each)),
  });
  return access && { kind: 'table', access, partitions: prunedPartitions(source, request.conditions) };
}
