/**
 * The search for the cheapest join order. It is the server's search, with its shortcuts, because those
 * often decide which table is read first, and so what is locked.
 */
import type { Source } from '../../resolver';
import { MAX_JOIN_ORDER_STEPS, ROUGH_JOIN_ORDER_STEPS } from '../limits';
import { Declined } from '../../sql';
import type { JoinGraph, Level } from './graph';
import { costOf, EMPTY, fanoutOf, type Position, type Pricer, type Totals } from './prefix';
import type { Semijoin } from './semijoin';
import { resolveSemijoins } from './semijoin-strategies';
import type { JoinTable } from './table';

export interface JoinOrder extends Totals {
  readonly positions: readonly Position[];
}

export interface Sorting {
  /** The one table that ORDER BY and GROUP BY read. With any other table first, the whole result is sorted. */
  readonly source: Source;
  readonly limit: number | undefined;
}

export interface OrderProblem {
  readonly graph: JoinGraph;
  readonly pricer: Pricer;
  readonly tables: readonly JoinTable[];
  readonly semijoins: readonly Semijoin[];
  readonly sorting?: Sorting;
  /** The statistics are assumed. */
  readonly isRough: boolean;
}

/** A later order must be cheaper by this much to replace an earlier one. */
const TIE = 0.001;

export function writtenOrder(problem: OrderProblem): JoinOrder {
  const positions = problem.tables.reduce<Position[]>(
    (prefix, table) => [...prefix, positionAfter(problem, prefix, table)],
    [],
  );
  return { positions, ...(positions.at(-1) ?? EMPTY) };
}

export function bestOrder(problem: OrderProblem): JoinOrder {
  return problem.tables.length > 1 ? new Search(problem).run() : writtenOrder(problem);
}

function positionAfter(problem: OrderProblem, prefix: readonly Position[], table: JoinTable): Position {
  const { cost, rows } = prefix.at(-1) ?? EMPTY;
  const placed = problem.pricer.place(table, prefix, rows);
  const position: Position = {
    cost: cost + costOf(placed, rows),
    rows: rows * fanoutOf(placed),
    open: [],
    ...placed,
  };
  return problem.semijoins.length > 0 ? resolveSemijoins(problem, prefix, position) : position;
}

class Search {
  private best?: JoinOrder;
  private steps = 0;

  constructor(private readonly problem: OrderProblem) {}

  run(): JoinOrder {
    this.extend([], this.inStartingOrder());
    return this.best ?? writtenOrder(this.problem);
  }

  /** Small tables are tried first, but after those that could supply their keys. */
  private inStartingOrder(): JoinTable[] {
    const { graph, tables } = this.problem;
    const goesBefore = (a: JoinTable, b: JoinTable): boolean => {
      if (graph.precedes(a.source, b.source) || graph.precedes(b.source, a.source))
        return graph.precedes(a.source, b.source);
      const [aNeedsB, bNeedsA] = [a.keyDependencies.has(b.source), b.keyDependencies.has(a.source)];
      if (aNeedsB !== bNeedsA) return bNeedsA;
      return a.rows === b.rows ? tables.indexOf(a) < tables.indexOf(b) : a.rows < b.rows;
    };
    return tables.reduce<JoinTable[]>((sorted, table) => {
      const place = sorted.findLastIndex((other) => !goesBefore(table, other)) + 1;
      return sorted.toSpliced(place, 0, table);
    }, []);
  }

  private extend(prefix: readonly Position[], remaining: readonly JoinTable[]): void {
    let cheapest: Totals = { cost: Infinity, rows: Infinity };
    let chained: readonly JoinTable[] = [];
    for (const table of remaining) {
      if (this.problem.isRough && this.best && this.steps > ROUGH_JOIN_ORDER_STEPS) return;
      if (chained.includes(table) || !this.mayFollow(prefix, table, remaining)) continue;
      const [longer, position] = this.tryNext(prefix, table);
      const rest = remaining.filter((other) => other !== table);
      if (this.isTooDear(position)) continue;

      // A table that is worse on both counts than an earlier candidate for this place is not pursued.
      const spareSort = prefix.length === 0 && this.sparesSort(position);
      if (position.rows >= cheapest.rows && position.cost >= cheapest.cost && !spareSort && this.best)
        continue;
      const couldImprove =
        rest.some(({ source }) => table.keyDependencies.has(source)) && position.estimate.rowsFetched >= 2;
      if (position.rows <= cheapest.rows && position.cost <= cheapest.cost && !couldImprove)
        cheapest = position;

      if (rest.length === 0) this.consider(longer, position);
      else if (!findsOneRow(position)) this.extend(longer, rest);
      else if (chained.length === 0) chained = [table, ...this.chain(longer, rest)];
    }
  }

  /** One-row lookups cost the same in any order, so only one order of them is tried. Returns those it added. */
  private chain(prefix: readonly Position[], remaining: readonly JoinTable[]): JoinTable[] {
    const last = prefix.at(-1);
    for (const table of remaining) {
      if (!last || !this.mayFollow(prefix, table, remaining)) continue;
      const [longer, position] = this.tryNext(prefix, table);
      if (!isLike(position, last) || this.isTooDear(position)) continue;
      const rest = remaining.filter((other) => other !== table);
      if (rest.length === 0) this.consider(longer, position);
      return [table, ...(rest.length > 0 ? this.chain(longer, rest) : [])];
    }
    this.extend(prefix, remaining);
    return [];
  }

  private tryNext(prefix: readonly Position[], table: JoinTable): [Position[], Position] {
    if (++this.steps > MAX_JOIN_ORDER_STEPS)
      throw new Declined('The join has too many possible orders to compare', table.source.span);
    const position = positionAfter(this.problem, prefix, table);
    return [[...prefix, position], position];
  }

  private isTooDear({ cost }: Totals): boolean {
    return this.best !== undefined && cost >= this.best.cost - TIE;
  }

  private consider(positions: readonly Position[], { cost, rows }: Totals): void {
    const order = { positions, cost: cost + this.sortCost(positions), rows };
    if (!this.isTooDear(order)) this.best = order;
  }

  /** One for each row. Only a LIMIT or a join buffer makes the server estimate the last table's conditions. */
  private sortCost(positions: readonly Position[]): number {
    const { sorting, semijoins } = this.problem;
    const [first, last] = [positions[0], positions.at(-1)];
    if (!sorting || !first || !last || this.sparesSort(first)) return 0;
    const isBuffered = last.estimate.usesJoinBuffer && last.estimate.type === 'scan';
    const isFiltered = sorting.limit !== undefined || isBuffered || semijoins.length > 0;
    return isFiltered ? last.rows : (positions.at(-2) ?? EMPTY).rows * last.estimate.rowsFetched;
  }

  /** A scan or a range of the sorted table is counted on for the order only if the LIMIT ends it early. */
  private sparesSort(first: Position): boolean {
    const { source, limit = Infinity } = this.problem.sorting ?? {};
    return first.table.source === source && (isLookup(first) || limit < first.estimate.rowsFetched);
  }

  /** A table follows its predecessors, and may not come between the tables of an outer join's inner side. */
  private mayFollow(prefix: readonly Position[], table: JoinTable, remaining: readonly JoinTable[]): boolean {
    const { graph } = this.problem;
    const { source } = table;
    if (remaining.some((other) => isDictatedBefore(other, table))) return false;
    if (remaining.some((other) => graph.precedes(other.source, source))) return false;
    const last = prefix.at(-1)?.table.source;
    for (let level: Level | undefined = last && graph.levelOf(last); level; level = level.parent) {
      const { sources } = level;
      if (remaining.some((other) => sources.includes(other.source))) return sources.includes(source);
    }
    return true;
  }
}

function isDictatedBefore(a: JoinTable, b: JoinTable): boolean {
  const [first, second] = [a, b].map((table) =>
    table.kind === 'base' ? table.request.dictated?.position : undefined,
  );
  return first !== undefined && second !== undefined && first < second;
}

function isLookup({ estimate: { type } }: Position): boolean {
  return type !== 'scan' && type !== 'range';
}

function findsOneRow(position: Position): boolean {
  return isLookup(position) && position.estimate.rowsFetched <= 1;
}

function isLike(position: Position, { estimate }: Position): boolean {
  const near = (a: number, b: number): boolean => a >= b * 0.9 && a <= b * 1.1;
  return (
    isLookup(position) &&
    near(position.estimate.readCost, estimate.readCost) &&
    near(position.estimate.rowsFetched, estimate.rowsFetched)
  );
}
