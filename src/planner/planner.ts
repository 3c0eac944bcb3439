/** Plans the queries of one run of one statement, each once. */
import type {
  Expression,
  Query,
  ResolvedDelete,
  ResolvedUpdate,
  SetOperation,
  Source,
  Subquery,
} from '../resolver';
import { sourcesOf } from '../resolver';
import { ServerError } from '../sql';
import { convert, DOUBLE } from '../values';
import { recheckedPath, type TableAccess } from './access';
import { type BlockPlan, planBlock } from './block';
import { planChange } from './change';
import { Folder } from './conditions/fold';
import type { FirstRow, PlanContext, Planning } from './context';
import {
  type ChangePlan,
  type DerivedStep,
  type QueryPlan,
  type RowLimit,
  type Step,
  type SubqueryPlan,
  type TableStep,
  tableStepsOf,
} from './plan';
import { planSubquery, type SubqueryUse } from './subquery';

export class Planner {
  /** The const tables that have been read. */
  readonly constants = new Set<Source>();
  readonly folder: Folder;
  private readonly steps = new Set<TableStep>();
  private readonly queries = new Map<Query, QueryPlan>();
  private readonly subqueries = new Map<Query, SubqueryPlan>();
  private readonly uses = new Map<Query, SubqueryUse>();

  constructor(readonly context: PlanContext) {
    this.folder = new Folder(context, this.constants);
  }

  /** The table accesses of all plans so far. */
  get tableSteps(): TableStep[] {
    return [...this.steps];
  }

  *query(query: Query): Planning<QueryPlan> {
    const known = this.queries.get(query);
    if (known) return known;
    const plan = query.kind === 'block' ? yield* planBlock(query, this) : yield* this.setOperation(query);
    this.queries.set(query, plan);
    yield* this.adopt(plan.step, plan.subqueries);
    return plan;
  }

  *subquery(subquery: Subquery): Planning<SubqueryPlan> {
    const { query } = subquery;
    const plan =
      this.subqueries.get(query) ??
      (yield* planSubquery(this.uses.get(query) ?? { subquery, nullMatters: true, evaluations: 1 }, this));
    this.subqueries.set(query, plan);
    return plan;
  }

  change(statement: ResolvedUpdate | ResolvedDelete): Planning<ChangePlan> {
    return planChange(statement, this);
  }

  /** The path of a `rechecked` access for the current rows of the other tables. */
  *recheck({ source, pushed, residual }: TableAccess): Planning<TableAccess['path']> {
    const all = [...pushed, ...residual];
    const others = new Set(
      all.flatMap((condition) => [...sourcesOf(condition)]).filter((other) => other !== source),
    );
    const conditions = yield* new Folder(this.context, others).conjuncts(all);
    if (!conditions) return { kind: 'none' };
    return recheckedPath({ source, conditions, statistics: this.context.statistics });
  }

  /** Settles on a plan. The server plans its subqueries at once, and so locks their const rows even if they never run. */
  *adopt(step: Step, subqueries: readonly SubqueryUse[]): Planning<void> {
    for (const table of tableStepsOf(step)) this.steps.add(table);
    this.expect(subqueries);
    for (const { subquery } of subqueries) yield* this.subquery(subquery);
  }

  expect(uses: readonly SubqueryUse[]): void {
    for (const use of uses) this.uses.set(use.subquery.query, use);
  }

  readFirst(step: TableStep | DerivedStep): Planning<FirstRow> {
    if (step.kind === 'table') {
      const repeated = this.tableSteps.find(
        ({ access, extreme }) => access.source === step.access.source && !extreme,
      );
      if (repeated) this.steps.delete(repeated);
      this.steps.add(step);
    }
    return this.context.readFirst(step);
  }

  *rowLimit({ limit }: Query): Planning<RowLimit | undefined> {
    return (
      limit && {
        count: yield* this.count(limit.count),
        offset: limit.offset ? yield* this.count(limit.offset) : 0,
      }
    );
  }

  private *count(expression: Expression): Planning<number> {
    const count = Number(convert(yield* this.context.evaluate(expression), expression.type, DOUBLE));
    if (count < 0) throw new ServerError(1210, 'Incorrect arguments to EXECUTE', expression.span);
    return count;
  }

  private *setOperation(query: SetOperation): Planning<BlockPlan> {
    const operands: QueryPlan[] = [];
    const recursive: QueryPlan[] = [];
    for (const operand of query.operands) operands.push(yield* this.query(operand));
    for (const operand of query.recursion?.operands ?? []) recursive.push(yield* this.query(operand));
    const limit = yield* this.rowLimit(query);
    const combined: Step = { kind: 'set-operation', query, operands, recursive };
    const input: Step =
      query.orderBy.length > 0
        ? { kind: 'sort', input: combined, order: query.orderBy, carried: [query.source] }
        : combined;
    const total = (measure: 'rows' | 'cost'): number =>
      [...operands, ...recursive].reduce((sum, plan) => sum + plan[measure], 0);
    const step: Step = limit ? { kind: 'limit', input, ...limit, countsAllRows: false } : input;
    return { step, result: query.source, rows: total('rows'), cost: total('cost'), subqueries: [] };
  }
}
