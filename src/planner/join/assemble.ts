/** Builds the steps that run a join order. */
import {
  type Expression,
  type OrderTerm,
  outerSourcesOf,
  type Source,
  sourcesOf,
  tableColumnOf,
} from '../../resolver';
import type { Placement } from '../access';
import { prunedPartitions } from '../partitions';
import { filtered, type JoinKind, NO_ROWS, ONE_ROW, type Step, type TableStep } from '../plan';
import type { JoinGraph, Level } from './graph';
import { layOut, placedIn, sourcesOfUnits, type Unit } from './layout';
import { PendingConditions } from './placement';
import { fanoutOf, type Position } from './prefix';
import { hashKeys, type Placed } from './table';

/** What the rest of the query would like of the first table. */
export interface OrderWish extends Pick<Placement, 'order' | 'grouping' | 'limit' | 'writtenLimit'> {
  /** Without an index that gives the order, the first table's rows may be sorted before they are joined. */
  readonly sortsFirst?: boolean;
  /** After how many rows the reading can stop, if the order is met. */
  readonly stopsAfter?: number;
  /** For an UPDATE. It is granted only where no const table comes before. */
  readonly semiConsistent?: boolean;
  /** Under DISTINCT, the only tables whose rows can make a difference to the result. */
  readonly distinctOver?: ReadonlySet<Source>;
}

export interface Assembled {
  readonly step: Step;
  /** Whether the rows come in the order that was wished for. */
  readonly ordered: boolean;
}

/** The steps so far, and the tables that their successors can see. */
interface Chain {
  readonly step?: Step;
  readonly available: ReadonlySet<Source>;
  readonly buffers: boolean;
}

export class Assembler {
  private readonly units: readonly Unit[];
  private readonly conditions: PendingConditions;
  private ordered: boolean;

  constructor(
    private readonly graph: JoinGraph,
    positions: readonly Position[],
    private readonly wish: OrderWish,
    private readonly allowsHashJoin: boolean,
  ) {
    this.units = layOut(graph, positions);
    this.conditions = new PendingConditions(
      graph,
      sourcesOfUnits(this.units),
      this.units.flatMap(materializedSets),
    );
    for (const placed of this.units.flatMap(placedIn)) this.conditions.rejectNullKeysOf(placed);
    this.ordered = !wish.order;
  }

  assemble(): Assembled {
    const { top } = this.graph;
    const { step = ONE_ROW, available } = this.chain(top, this.units, {
      available: new Set(),
      buffers: this.allowsHashJoin,
    });
    return { step: filtered(step, this.conditions.take(top, available)), ordered: this.ordered };
  }

  private chain(level: Level, units: readonly Unit[], start: Chain): Chain {
    return units.reduce((chain, unit): Chain => {
      const available = new Set([...chain.available, ...sourcesOfUnits([unit])]);
      const step = this.joined(level, unit, chain);
      return { ...chain, step: filtered(step, this.conditions.take(level, available)), available };
    }, start);
  }

  /** Units by themselves, as the inner side of something else. */
  private side(level: Level, units: readonly Unit[], available: ReadonlySet<Source>, buffers: boolean): Step {
    if (level.impossible) return NO_ROWS;
    return this.chain(level, units, { available, buffers }).step ?? ONE_ROW;
  }

  private joined(level: Level, unit: Unit, chain: Chain): Step {
    switch (unit.kind) {
      case 'table':
        return this.joinTable(level, unit, chain);
      case 'level':
        return this.joinLevel(level, unit, chain);
      case 'first-match':
        return this.join('semi', level, unit.units, chain);
      case 'weedout': {
        const { step = ONE_ROW, available } = this.chain(level, unit.units, chain);
        return {
          kind: 'weedout',
          input: step,
          sources: [...available].filter((source) => !unit.semijoins.some(({ inner }) => inner.has(source))),
        };
      }
      case 'materialization': {
        const carried = sourcesOfUnits(unit.units);
        const input = this.side(level, unit.units, new Set(), this.allowsHashJoin);
        const conditions = this.conditions.take(level, new Set([...chain.available, ...carried]));
        const keys = hashKeys(conditions, (source) => carried.includes(source));
        const distinctOn = unit.semijoin.keys.map(({ stored }) => stored);
        return after(
          chain,
          filtered({ kind: 'materialize', input, carried, keys, distinctOn }, conditions),
          carried,
        );
      }
      case 'loose-scan': {
        const driver = this.chain(level, unit.units.slice(0, 1), {
          available: chain.available,
          buffers: false,
        });
        const rest = this.side(level, unit.units.slice(1), driver.available, false);
        const keys = unit.semijoin.keys.map(({ stored }) => stored);
        return after(
          chain,
          { kind: 'loose-scan', input: driver.step ?? ONE_ROW, keys, rest },
          sourcesOfUnits(unit.units),
        );
      }
    }
  }

  private joinTable(level: Level, unit: Unit & { kind: 'table' }, chain: Chain): Step {
    const { placed } = unit;
    // Further matches in the last table could only repeat a row of a DISTINCT result.
    const onlyRepeats =
      unit === this.units.at(-1) &&
      this.wish.distinctOver?.has(placed.table.source) === false &&
      !this.isHashed([unit], chain);
    if (chain.step) return this.join(onlyRepeats ? 'semi' : 'inner', level, [unit], chain);
    const conditions = this.conditions.take(level, new Set([...chain.available, placed.table.source]));
    if (unit === this.units[0]) return this.firstTable(placed, conditions);
    return readingOf(placed, { conditions });
  }

  /** `WHERE inner.id IS NULL` can pass no row that found a match, so the first match ends the search, except behind const tables alone. */
  private joinLevel(parent: Level, { level, units }: Unit & { kind: 'level' }, chain: Chain): Step {
    const wantsNoMatch = (condition: Expression): boolean =>
      condition.kind === 'is-null' &&
      !condition.negated &&
      condition.operand.kind === 'column' &&
      this.graph.levelOf(condition.operand.source) === level &&
      tableColumnOf(condition.operand)?.nullable === false;
    const [only] = units;
    const inner = units.length === 1 && only?.kind === 'first-match' ? only.units : units;
    const endsAtMatch = chain.step !== undefined && parent.propagated.others.some(wantsNoMatch);
    return this.join(endsAtMatch ? 'anti' : level.kind, level, inner, chain);
  }

  private join(join: JoinKind, level: Level, units: readonly Unit[], chain: Chain): Step {
    const outer = chain.step ?? ONE_ROW;
    const innerSources = sourcesOfUnits(units);
    if (!chain.step || !this.isHashed(units, chain))
      return {
        kind: 'nested-loop',
        join,
        outer,
        inner: this.side(level, units, chain.available, false),
        innerSources,
      };
    const inner = this.side(level, units, new Set(), true);
    const conditions = this.conditions.take(level, new Set([...chain.available, ...innerSources]));
    const carried = join === 'inner' ? [...chain.available] : innerSources;
    const keys = hashKeys(conditions, (source) => carried.includes(source));
    return { kind: 'hash-join', join, outer, inner, innerSources, carried, keys, conditions };
  }

  /** An inner side is hashed whole or not at all. */
  private isHashed(units: readonly Unit[], { buffers }: Pick<Chain, 'buffers'>): boolean {
    const usesBuffer = ({ estimate }: Placed): boolean => estimate.usesJoinBuffer && !estimate.rechecked;
    return (
      buffers &&
      units.every((unit) =>
        unit.kind === 'table'
          ? usesBuffer(unit.placed)
          : unit.kind !== 'materialization' && this.isHashed(unit.units, { buffers }),
      )
    );
  }

  /** A hash join loses the order of its input, so with one in the plan the first table's order is of no use. */
  private firstTable(placed: Placed, conditions: readonly Expression[]): Step {
    const { order, grouping, limit, writtenLimit, sortsFirst, stopsAfter } = this.wish;
    const { source } = placed.table;
    const later = this.units.slice(1);
    const hashed = later.some((unit) => this.isHashed([unit], { buffers: this.allowsHashJoin }));
    const isOwn = ({ expression }: OrderTerm): boolean =>
      [...sourcesOf(expression)].every((other) => other === source || !this.isJoined(other));
    const laterFanout = later.flatMap(placedIn).reduce((product, other) => product * fanoutOf(other), 1);
    const followsConst = this.graph.sources.some((other) => !this.isJoined(other));
    const placement = { conditions, writtenLimit, laterFanout };
    if (hashed || !order?.every(isOwn))
      return annotated(readingOf(placed, placement), {
        semiConsistent: this.wish.semiConsistent && !followsConst ? 'joined' : undefined,
        sorts: order !== undefined,
        stopsAfter: order || hashed ? undefined : stopsAfter,
      });

    const step = readingOf(placed, { order, grouping, limit, ...placement });
    const byIndex = step.kind === 'table' && step.access.ordered;
    this.ordered = byIndex || sortsFirst === true;
    if (byIndex) return annotated(step, { keepsOrder: true, stopsAfter });
    const input = annotated(step, { sorts: true });
    return sortsFirst
      ? { kind: 'sort', input, order, carried: [source], keeps: later.length === 0 ? stopsAfter : undefined }
      : input;
  }

  private isJoined(source: Source): boolean {
    return sourcesOfUnits(this.units).includes(source);
  }
}

function materializedSets(unit: Unit): ReadonlySet<Source>[] {
  if (unit.kind === 'table') return [];
  return unit.kind === 'materialization' ? [unit.semijoin.inner] : unit.units.flatMap(materializedSets);
}

function after({ step: outer }: Chain, inner: Step, innerSources: readonly Source[]): Step {
  return outer ? { kind: 'nested-loop', join: 'inner', outer, inner, innerSources } : inner;
}

function annotated(
  step: Step,
  notes: Pick<TableStep, 'sorts' | 'stopsAfter' | 'keepsOrder' | 'semiConsistent'>,
): Step {
  return step.kind === 'table' ? { ...step, ...notes } : step;
}

function readingOf(placed: Placed, placement: Placement): Step {
  if (placed.candidate) {
    const { source, analysis, request } = placed.table;
    const access = analysis.finish(placed.candidate, placement);
    return { kind: 'table', access, partitions: prunedPartitions(source, request.conditions) };
  }
  const { step, source } = placed.table;
  const { conditions } = placement;
  const isIndexed =
    placed.estimate.type === 'ref' && source.kind === 'derived' && outerSourcesOf(source.query).size === 0;
  if (!isIndexed) return filtered(step, conditions);
  return filtered(
    {
      kind: 'materialize',
      input: step,
      carried: [source],
      keys: hashKeys(conditions, (other) => other === source),
    },
    conditions,
  );
}
