/** The FROM and WHERE clauses of one block, on their way to a join order. */
import {
  type Block,
  type Expression,
  isNest,
  type JoinedSource,
  type Nest,
  outerSourcesOf,
  type Source,
  sourcesIn,
  type TableSource,
} from '../../resolver';
import type { ReadRequest } from '../access';
import { GeneratedColumns } from '../conditions/generated';
import type { Planning } from '../context';
import type { DerivedStep } from '../plan';
import type { Planner } from '../planner';
import { withPushedConditions } from '../rewrite/derived-pushdown';
import { withoutNeedlessOuterJoins } from '../rewrite/outer-joins';
import { withSemijoins } from '../rewrite/semijoins';
import { JoinGraph } from './graph';
import { bestOrder, type JoinOrder, type Sorting, writtenOrder } from './order';
import { Pricer } from './prefix';
import { semijoinsOf } from './semijoin';
import { baseTable, type JoinTable, temporaryTable } from './table';

/** What a table's analysis is told of the clauses after WHERE. */
export type Purpose = Pick<ReadRequest, 'order' | 'limit' | 'grouping'>;

export class Join {
  readonly graph: JoinGraph;
  readonly generated: GeneratedColumns;
  readonly derived = new Map<Source, DerivedStep>();

  constructor(
    readonly planner: Planner,
    private readonly block: Block,
    readonly statement?: ReadRequest['joinedBy'],
  ) {
    // A single-table UPDATE or DELETE becomes a join only if it needs neither order nor limit, which a join lacks.
    const allowsSemijoins =
      !block.hints.straightJoin && !(statement && (block.limit || block.orderBy.length > 0));
    const from = withoutNeedlessOuterJoins(withSemijoins(block.from, allowsSemijoins));
    this.generated = new GeneratedColumns(sourcesIn(from));
    this.graph = new JoinGraph(
      mapConditions(from, (condition) => this.generated.inCondition(condition)),
      block.hints,
    );
    for (const source of this.graph.sources) planner.constants.delete(source);
  }

  /** The tables that are not const. */
  get pending(): JoinedSource[] {
    return this.graph.sources.filter((source) => !this.planner.constants.has(source));
  }

  /** Plans the materialised tables, and simplifies the conditions. */
  *prepare(): Planning<void> {
    const { graph, planner } = this;
    for (const source of graph.sources) {
      if (source.kind !== 'derived') continue;
      const query = withPushedConditions(source, graph.levelOf(source).parent ? [] : graph.top.conditions);
      const plan = yield* planner.query(query);
      const step: DerivedStep = { kind: 'derived', source, plan, correlated: outerSourcesOf(query).size > 0 };
      this.derived.set(source, step);
      if (plan.rows <= 1 && !step.correlated) yield* planner.readFirst(step);
    }
    yield* this.simplify();
  }

  *simplify(): Planning<void> {
    yield* this.graph.simplify(this.planner.folder, !this.planner.context.madeUp);
  }

  requestFor(source: TableSource): ReadRequest {
    const { graph } = this;
    const { context } = this.planner;
    const level = graph.levelOf(source);
    return {
      source,
      conditions: graph.conditionsOn(source),
      isOuterJoined: level.kind === 'left',
      filters: level.parent && graph.conditionsOn(source, graph.top),
      statistics: context.statistics,
      dictated: context.dictatedAccess(source),
      singleTable: graph.sources.length === 1,
      joinedBy: this.statement,
    };
  }

  /** Undefined if some table that must have a row can have none. */
  chooseOrder(purpose: Purpose, sorting: Sorting | undefined): JoinOrder | undefined {
    const { graph, pending } = this;
    const tables = pending.map((source) => this.tableOf(source, purpose));
    if (
      tables.some(
        (table) =>
          table.kind === 'base' && table.analysis.impossible && graph.levelOf(table.source) === graph.top,
      )
    )
      return undefined;
    const pricer = new Pricer((source) => pending.some((own) => own === source));
    const plain = { graph, pricer, tables, semijoins: [], isRough: this.planner.context.madeUp };
    const problem = { sorting, ...plain, semijoins: semijoinsOf(plain) };
    return this.block.hints.straightJoin ? writtenOrder(problem) : bestOrder(problem);
  }

  private tableOf(source: JoinedSource, purpose: Purpose): JoinTable {
    if (source.kind === 'table') return baseTable(Object.assign(this.requestFor(source), purpose));
    const conditions = this.graph.conditionsOn(source);
    const step = this.derived.get(source);
    if (step) return temporaryTable(source, step, step.plan.rows, conditions);
    return temporaryTable(source, { kind: 'recursion', source }, 0, conditions);
  }
}

function mapConditions<N extends Nest>(nest: N, map: (condition: Expression) => Expression): N {
  const members = nest.members.map((member) => (isNest(member) ? mapConditions(member, map) : member));
  return { ...nest, members, conditions: nest.conditions.map(map) };
}
