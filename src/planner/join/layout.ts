/** Groups a flat join order into the units that are joined as one: inner sides, and stretches of a semijoin. */
import type { Source } from '../../resolver';
import type { JoinGraph, Level } from './graph';
import type { Position, Resolution } from './prefix';
import type { Semijoin } from './semijoin';
import type { Placed } from './table';

export type Unit =
  | { readonly kind: 'table'; readonly placed: Placed }
  | { readonly kind: 'level'; readonly level: Level; readonly units: readonly Unit[] }
  | {
      readonly kind: 'first-match' | 'weedout';
      readonly units: readonly Unit[];
      readonly semijoins: readonly Semijoin[];
    }
  | {
      readonly kind: 'materialization' | 'loose-scan';
      readonly units: readonly Unit[];
      readonly semijoin: Semijoin;
    };

export function placedIn(unit: Unit): Placed[] {
  return unit.kind === 'table' ? [unit.placed] : unit.units.flatMap(placedIn);
}

export function sourcesOfUnits(units: readonly Unit[]): Source[] {
  return units.flatMap(placedIn).map(({ table }) => table.source);
}

export function layOut(graph: JoinGraph, positions: readonly Position[]): Unit[] {
  const resolutions = positions.flatMap(({ resolution }) => resolution ?? []);
  const placed = resolutions.reduce<readonly Placed[]>(
    (all, { start, placed: own }) => all.toSpliced(start, own.length, ...own),
    positions,
  );
  return unitsOf(graph.top, placed, resolutions, graph);
}

function unitsOf(
  level: Level,
  placed: readonly Placed[],
  resolutions: readonly Resolution[],
  graph: JoinGraph,
): Unit[] {
  const units: Unit[] = [];
  for (let rest = placed; rest[0];) {
    const unit = firstUnit(level, rest[0], rest, resolutions, graph);
    units.push(unit);
    rest = rest.slice(placedIn(unit).length);
  }
  return units;
}

function firstUnit(
  level: Level,
  first: Placed,
  placed: readonly Placed[],
  resolutions: readonly Resolution[],
  graph: JoinGraph,
): Unit {
  const resolution = resolutions.find(
    ({ placed: [own], semijoins }) => own === first && semijoins.some((semijoin) => semijoin.level === level),
  );
  if (resolution) {
    const others = resolutions.filter((other) => other !== resolution);
    return strategyUnit(resolution, (count) => unitsOf(level, placed.slice(0, count), others, graph));
  }
  const inner = graph.levels.find(
    (child) => child.parent === level && child.sources.includes(first.table.source),
  );
  if (!inner) return { kind: 'table', placed: first };
  const own = placed.filter(({ table }) => inner.sources.includes(table.source));
  return { kind: 'level', level: inner, units: unitsOf(inner, own, resolutions, graph) };
}

function strategyUnit(
  { strategy, semijoins, placed }: Resolution,
  unitsOfFirst: (count: number) => Unit[],
): Unit {
  const [semijoin] = semijoins;
  if (semijoin && (strategy === 'materialization' || strategy === 'loose-scan'))
    return { kind: strategy, semijoin, units: unitsOfFirst(semijoin.inner.size) };
  const isOnlyInner = placed.every(({ table }) => semijoins.some(({ inner }) => inner.has(table.source)));
  // An antijoin stops at the first match under any strategy.
  const stopsEarly = strategy === 'first-match' || semijoins.every(({ anti }) => anti);
  return {
    kind: stopsEarly && isOnlyInner ? 'first-match' : 'weedout',
    semijoins,
    units: unitsOfFirst(placed.length),
  };
}
