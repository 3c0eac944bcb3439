/** What the search for a join order needs to know of a subquery that was made a join. */
import {
  conditionsIn,
  type Expression,
  isNest,
  outerSourcesOf,
  type SemijoinStrategy,
  type Source,
  sourcesIn,
  sourcesOf,
  tableColumnOf,
} from '../../resolver';
import { isNumeric, type SqlType } from '../../values';
import { fullScan } from '../access';
import type { HashKey } from '../plan';
import type { SubqueryNest } from '../rewrite/semijoins';
import type { JoinGraph, Level } from './graph';
import { bestOrder, type JoinOrder, type OrderProblem } from './order';
import type { Position } from './prefix';
import { hashKeys, type JoinTable } from './table';

export interface Semijoin {
  readonly level: Level;
  readonly anti: boolean;
  readonly inner: ReadonlySet<Source>;
  /** The equalities with the outer tables; the stored side is the subquery's. */
  readonly keys: readonly HashKey[];
  /** The outer tables that the subquery reads. */
  readonly dependsOn: ReadonlySet<Source>;
  /** Those that it reads otherwise than in `keys`. */
  readonly correlated: ReadonlySet<Source>;
  readonly allows: (strategy: SemijoinStrategy) => boolean;
  /** The subquery's own best order, if it can be run alone. */
  readonly alone?: JoinOrder;
}

export function semijoinsOf(problem: OrderProblem): Semijoin[] {
  const { graph, tables } = problem;
  return graph.subqueries.flatMap(({ nest, level }) => {
    const written = new Set<Source>(sourcesIn(nest));
    const own = tables.filter(({ source }) => written.has(source));
    const remaining = nest.kind === 'anti' ? own : withoutUniqueLookups(own, graph, level);
    if (remaining.length === 0) return [];
    const semijoin = describe(nest, level, new Set(remaining.map(({ source }) => source)));
    const canRunAlone =
      semijoin.correlated.size === 0 &&
      semijoin.keys.every(({ stored, sought }) => isMaterializable(stored.type, sought.type));
    const alone =
      canRunAlone && semijoin.allows('materialization')
        ? bestOrder({ ...problem, tables: remaining })
        : undefined;
    return [{ ...semijoin, alone: alone && semijoin.anti ? withoutRanges(alone) : alone }];
  });
}

/** A materialised antijoin is priced with its ranges, but drops them where another index could serve the join. */
function withoutRanges(order: JoinOrder): JoinOrder {
  const positions = order.positions.map((position): Position => {
    if (!position.candidate || position.candidate.type !== 'range') return position;
    if (!position.table.analysis.hasIndexForJoinAlone) return position;
    const path = fullScan(position.table.source.table.clustered);
    return { ...position, candidate: { ...position.candidate, path } };
  });
  return { ...order, positions };
}

/** A table that the outer tables reach by a unique key cannot repeat their rows, so it joins them as an equal. */
function withoutUniqueLookups(
  tables: readonly JoinTable[],
  graph: JoinGraph,
  level: Level,
): readonly JoinTable[] {
  const isInner = (source: Source): boolean => tables.some((table) => table.source === source);
  const pulled = tables.find((table) => {
    if (table.kind !== 'base' || graph.levelOf(table.source) !== level) return false;
    if (tables.some(({ source }) => graph.precedes(table.source, source))) return false;
    const bound = hashKeys(table.request.conditions, isInner).filter(({ stored }) =>
      sourcesOf(stored).has(table.source),
    );
    const columns = bound.map(({ stored }) => tableColumnOf(stored));
    return table.source.table.indexes.some(
      ({ unique, visible, parts }) =>
        unique && visible && parts.every(({ column }) => columns.includes(column)),
    );
  });
  return pulled
    ? withoutUniqueLookups(
        tables.filter((table) => table !== pulled),
        graph,
        level,
      )
    : tables;
}

function describe(nest: SubqueryNest, level: Level, inner: ReadonlySet<Source>): Semijoin {
  const written = new Set<Source>(sourcesIn(nest));
  const keysOf = (condition: Expression): HashKey[] =>
    hashKeys([condition], (source) => written.has(source)).filter(({ sought }) => sourcesOf(sought).size > 0);
  const outerOf = (expressions: readonly Expression[]): Source[] =>
    expressions.flatMap((expression) => [...sourcesOf(expression)]).filter((source) => !inner.has(source));
  const keys = nest.conditions.flatMap(keysOf);
  const nested = nest.members.flatMap((member) => (isNest(member) ? conditionsIn(member) : []));
  const lateral = sourcesIn(nest).flatMap((source) =>
    source.kind === 'derived' ? [...outerSourcesOf(source.query)] : [],
  );
  const correlated = new Set([
    ...outerOf([...nest.conditions.filter((condition) => keysOf(condition).length === 0), ...nested]),
    ...[...written, ...lateral].filter((source) => !inner.has(source)),
  ]);
  return {
    level,
    anti: nest.kind === 'anti',
    inner,
    keys,
    dependsOn: new Set([...correlated, ...outerOf(keys.map(({ sought }) => sought))]),
    correlated,
    allows: (strategy) => nest.hints.semijoin?.includes(strategy) ?? true,
  };
}

/** The temporary table's index must compare as the equality does, and cannot hold a TEXT or BLOB. */
export function isMaterializable(stored: SqlType, sought: SqlType): boolean {
  if (stored.kind === 'json' || (stored.kind === 'string' && stored.storage === 'text')) return false;
  if ('collation' in stored && 'collation' in sought) return stored.collation === sought.collation;
  return isNumeric(stored) === isNumeric(sought) && 'collation' in stored === 'collation' in sought;
}
