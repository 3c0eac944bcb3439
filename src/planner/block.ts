/** Plans one SELECT, in the server's phases: constants first, then a join order, then the steps above the join. */
import {
  type Block,
  columnRef,
  type ComputedSource,
  type Expression,
  type Grouping,
  resultExpressionsOf,
  type Source,
  sourcesOf,
} from '../resolver';
import { normalized } from './conditions/negation';
import type { Planning } from './context';
import { readExtremes } from './extremes';
import { type Assembled, Assembler, type OrderWish } from './join/assemble';
import { readConstTables } from './join/const-tables';
import { Join, type Purpose } from './join/join';
import type { JoinOrder } from './join/order';
import { filtered, NO_ROWS, ONE_ROW, type QueryPlan, type RowLimit, type Step } from './plan';
import type { Planner } from './planner';
import { type Shape, shapeOf } from './shape';
import { type SubqueryUse, subqueryUses } from './subquery';

/** A plan, with the subqueries that are to be planned if it is chosen. */
export interface BlockPlan extends QueryPlan {
  readonly subqueries: readonly SubqueryUse[];
}

export function* planBlock(block: Block, planner: Planner): Planning<BlockPlan> {
  const { unnesting } = block;
  // The server takes any table function to give two rows.
  if (unnesting)
    return {
      step: { kind: 'unnest', unnesting },
      result: unnesting.source,
      rows: 2,
      cost: 0,
      subqueries: [],
    };
  const limit = yield* planner.rowLimit(block);
  const join = new Join(planner, block);
  yield* join.prepare();
  return yield* new BlockPlanner(block, join, limit).plan();
}

class BlockPlanner {
  private readonly result: ComputedSource = { kind: 'computed', alias: 'result' };

  constructor(
    private readonly block: Block,
    private readonly join: Join,
    private readonly limit: RowLimit | undefined,
  ) {}

  *plan(): Planning<BlockPlan> {
    const { block, join, limit } = this;
    const { grouping } = block;
    const having = yield* join.planner.folder.conjuncts(normalized(block.having ? [block.having] : []));
    if (!having || (limit?.count === 0 && !block.hints.countsAllRows))
      return { step: NO_ROWS, result: this.result, rows: 0, cost: 0, subqueries: [] };
    if (join.graph.top.impossible) return this.withoutRows(having);

    const extremes = grouping && (yield* readExtremes(grouping, join));
    if (extremes === 'no-rows') return this.withoutRows(having);
    if (grouping && extremes)
      return this.ofOneRow(
        { kind: 'project', input: ONE_ROW, outputs: extremes, into: grouping.source },
        having,
      );
    if (!(yield* readConstTables(join))) return this.withoutRows(having);

    const shape = shapeOf(block, join, limit);
    const source = sortedBy(block, join);
    const order = join.chooseOrder(this.purpose(shape), source && { source, limit: this.writtenLimit });
    if (!order) return this.withoutRows(having);
    const joined = new Assembler(
      join.graph,
      order.positions,
      { distinctOver: this.distinctOver(shape), writtenLimit: this.writtenLimit, ...this.wish(shape) },
      true,
    ).assemble();
    const step = this.aboveJoin(joined, shape, having);
    return {
      step,
      result: this.result,
      rows: this.expectedRows(order, shape),
      cost: order.cost,
      subqueries: subqueryUses(block, join.graph, order),
    };
  }

  /** Aggregates without GROUP BY give one row even of none. */
  private withoutRows(having: readonly Expression[]): BlockPlan {
    const { grouping } = this.block;
    if (grouping?.keys.length !== 0)
      return { step: NO_ROWS, result: this.result, rows: 0, cost: 0, subqueries: [] };
    return this.ofOneRow(
      { kind: 'group', input: NO_ROWS, grouping, streaming: true, carried: this.join.graph.sources },
      having,
    );
  }

  private ofOneRow(input: Step, having: readonly Expression[]): BlockPlan {
    const step = this.limited(this.projected(this.windowed(filtered(input, having))));
    return { step, result: this.result, rows: 1, cost: 0, subqueries: [] };
  }

  /** A materialised table that is thought to have one row is read as a const table, so a guess never says one. */
  private expectedRows({ positions, rows }: JoinOrder, { groupBy }: Shape): number {
    const expected = positions.length === 0 || groupBy?.length === 0 ? 1 : Math.max(2, rows);
    return Math.min(expected, this.wantedRows ?? Infinity);
  }

  /** How many rows the LIMIT needs from the join, if each of those is a row of the result. */
  private get wantedRows(): number | undefined {
    return this.block.having ? undefined : this.writtenLimit;
  }

  private get writtenLimit(): number | undefined {
    const { limit, block } = this;
    return limit && !block.hints.countsAllRows ? limit.offset + limit.count : undefined;
  }

  private purpose({ groupBy, distinct, order }: Shape): Purpose {
    const { grouping, outputs, windowing } = this.block;
    const isDistinct = this.block.distinct && !grouping;
    const by = isDistinct ? outputs : grouping?.keys;
    return {
      order,
      limit: groupBy || distinct || windowing ? undefined : this.wantedRows,
      grouping: by && { by, distinct: isDistinct, aggregates: grouping?.aggregates ?? [] },
    };
  }

  private distinctOver({ distinct, groupBy }: Shape): Set<Source> | undefined {
    if (!distinct || groupBy || this.block.windowing) return undefined;
    const sources = new Set(
      resultExpressionsOf(this.block).flatMap((expression) => [...sourcesOf(expression)]),
    );
    // A temporary table of constants alone has no key, so the server does not see that the rows repeat.
    return this.join.pending.some((source) => sources.has(source)) ? sources : undefined;
  }

  private wish({ groupBy, groupsInOrder, distinct, order }: Shape): OrderWish {
    const { windowing } = this.block;
    const limit = this.wantedRows;
    if (groupBy?.length === 0) return {};
    if (groupBy)
      return { order: groupBy, grouping: true, limit: groupsInOrder && !distinct ? limit : undefined };
    const stopsAfter = distinct || windowing ? undefined : limit;
    if (order.length === 0) return this.windowsSort ? {} : { stopsAfter };
    if (this.windowsSort) return {};
    return { order, limit, stopsAfter, sortsFirst: !distinct && !windowing };
  }

  private aboveJoin({ step: joined, ordered }: Assembled, shape: Shape, having: readonly Expression[]): Step {
    const { groupBy, groupsInOrder, distinct, order } = shape;
    const rows = this.windowed(filtered(groupBy ? this.grouped(joined, shape, ordered) : joined, having));
    const keys = this.block.outputs.map(({ type, span }, position) =>
      columnRef(this.result, position, type, span),
    );
    const isInOrder = order.length === 0 || (ordered && (groupBy ? groupsInOrder : !this.windowsSort));
    // The rows that OFFSET skips are not computed, unless they pass through a temporary table.
    if (isInOrder && !distinct) return this.projected(this.limited(rows));
    const input: Step = distinct
      ? { kind: 'distinct', input: this.projected(rows), keys }
      : this.projected(rows);
    return this.limited(
      isInOrder
        ? input
        : { kind: 'sort', input, order, carried: [...this.carried, this.result], keeps: this.wantedRows },
    );
  }

  private grouped(input: Step, { groupBy = [] }: Shape, ordered: boolean): Step {
    const { carried } = this;
    const grouping = this.block.grouping ?? groupingForDistinct(this.block);
    if (ordered || !needsSortedGroups(grouping))
      return {
        kind: 'group',
        input,
        grouping,
        streaming: ordered,
        oneRowEach: ordered && skipsThroughGroups(input),
        carried,
      };
    return {
      kind: 'group',
      input: { kind: 'sort', input, order: groupBy, carried },
      grouping,
      streaming: true,
      carried,
    };
  }

  private windowed(input: Step): Step {
    const { windowing } = this.block;
    return windowing ? { kind: 'window', input, windowing, carried: this.carried } : input;
  }

  private projected(input: Step): Step {
    return { kind: 'project', input, outputs: this.block.outputs, into: this.result };
  }

  private limited(input: Step): Step {
    return this.limit
      ? { kind: 'limit', input, ...this.limit, countsAllRows: this.block.hints.countsAllRows }
      : input;
  }

  private get windowsSort(): boolean {
    return (
      this.block.windowing?.calls.some(
        ({ partitionBy, orderBy }) => partitionBy.length + orderBy.length > 0,
      ) ?? false
    );
  }

  private get carried(): Source[] {
    const { grouping, windowing } = this.block;
    return [...this.join.pending, ...[grouping, windowing].flatMap((step) => step?.source ?? [])];
  }
}

function skipsThroughGroups(step: Step): boolean {
  const path = step.kind === 'table' ? step.access.path : undefined;
  return path?.kind === 'loose-scan' && !(path.min && path.max);
}

const groupingForDistinct = ({ outputs }: Block): Grouping => ({
  keys: outputs,
  aggregates: [],
  rollup: false,
  source: { kind: 'computed', alias: 'groups' },
});

/** A temporary table can keep a running total for each group, but not a list or a set. */
function needsSortedGroups({ rollup, aggregates }: Grouping): boolean {
  return (
    rollup ||
    aggregates.some(({ name, distinct }) => distinct || name === 'GROUP_CONCAT' || name.startsWith('JSON_'))
  );
}

/** The server settles this before it drops the constant terms. */
function sortedBy({ grouping, orderBy }: Block, join: Join): Source | undefined {
  const terms = [...(grouping?.keys ?? []), ...orderBy.map(({ expression }) => expression)];
  const [source, other] = new Set(terms.flatMap((term) => [...sourcesOf(term)]));
  return source && !other && join.graph.has(source) ? source : undefined;
}
