/** One run of one statement: its current rows, its plans, and the values of its expressions. */
import type { Task, Wait } from '../../innodb';
import { type DerivedStep, type FirstRow, Planner, type Planning, type TableStep } from '../../planner';
import {
  type Effect,
  type Environment,
  evaluate,
  evaluateAll,
  type Expression,
  type Input,
  nodesOf,
  operandsOf,
  plainForm,
  type Row,
  type Source,
} from '../../resolver';
import { Declined, ServerError } from '../../sql';
import { convert, sampleValue, truthOf, type Value } from '../../values';
import type { ReadContext } from './context';
import { CurrentRows, type Snapshot } from './rows';
import { runStep } from './steps';
import { subqueryValue } from './subqueries';
import { TableReading } from './table';

export class Run implements Environment<Wait> {
  readonly rows = new CurrentRows();
  readonly planner: Planner;
  readonly strict: boolean;
  /** For each reference to a recursive CTE, the rows that the last round added. */
  readonly recursions = new Map<Source, readonly Snapshot[]>();
  /** Counted past the LIMIT, under SQL_CALC_FOUND_ROWS. */
  foundRows?: number;
  private readonly readings = new Map<TableStep, TableReading>();
  private readonly memos = new Map<object, unknown>();

  constructor(readonly context: ReadContext) {
    this.strict = context.strict;
    this.planner = new Planner({
      statistics: context.statistics,
      madeUp: context.world !== undefined,
      strict: context.strict,
      dictatedAccess: (source) => context.dictatedAccess?.(source),
      evaluate: (expression) => this.evaluate(expression),
      readFirst: (step) => this.readFirst(step),
      clear: (source) => this.rows.set(source, undefined),
    });
  }

  /** The planner yields only what this run's own tasks yield. */
  planned<T>(planning: Planning<T>): Task<T> {
    this.context.onPlanning();
    return planning as Task<T>;
  }

  readingOf(step: TableStep): TableReading {
    const reading = this.readings.get(step) ?? new TableReading(this, step);
    this.readings.set(step, reading);
    return reading;
  }

  /** Computes something once in a run. Each key must always stand for the same type. */
  *once<T>(key: object, compute: () => Task<T>): Task<T> {
    if (!this.memos.has(key)) this.memos.set(key, yield* compute());
    return this.memos.get(key) as T;
  }

  rowOf(source: Source): Row | undefined {
    return this.rows.get(source)?.values;
  }

  valueOf(input: Input): Value {
    const { value, type } = this.context.valueOf(input);
    return convert(value, type, input.type);
  }

  *perform(effect: Effect, operands: readonly Value[]): Task<Value> {
    if (effect.kind === 'subquery') return yield* subqueryValue(this, effect, operands);
    const args = operandsOf(effect).map(({ type }, i) => ({ type, value: operands[i] ?? null }));
    if (effect.kind === 'session-call') {
      const { value, type } = yield* this.context.call(effect, args);
      return convert(value, type, effect.type);
    }
    const [value = null] = operands;
    this.context.assign(effect.name, { value, type: effect.type });
    return value;
  }

  /** Made-up rows may well break a computation that real ones would not, so there its result is made up too. */
  *evaluate(expression: Expression): Task<Value> {
    const standIn = this.context.world && 'standIn' in expression ? expression.standIn : undefined;
    try {
      const value = yield* evaluate(expression, this);
      return standIn ? this.madeUpFor(expression, standIn) : value;
    } catch (error) {
      const isOfValues =
        (error instanceof ServerError || error instanceof Declined) && plainForm(expression) !== undefined;
      if (!this.context.world || !isOfValues) throw error;
      return this.madeUpFor(expression, standIn);
    }
  }

  private madeUpFor({ type }: Expression, standIn: Input | undefined): Value {
    return (standIn && convert(this.valueOf(standIn), standIn.type, type)) ?? sampleValue(type, 1) ?? null;
  }

  *evaluateAll(expressions: readonly Expression[]): Task<Value[]> {
    if (!this.context.world) return yield* evaluateAll(expressions, this);
    const values: Value[] = [];
    for (const expression of expressions) values.push(yield* this.evaluate(expression));
    return values;
  }

  /** Made-up rows meet every condition, but the conditions' subqueries still run, for their locks. */
  *holds(conditions: readonly Expression[]): Task<boolean> {
    for (const condition of conditions) {
      if (this.context.world) {
        for (const subquery of nodesOf(condition, 'subquery'))
          yield* this.once(subquery.query, () => this.evaluate(subquery));
        continue;
      }
      const plain = plainForm(condition);
      if (!truthOf(plain ? plain(this) : yield* evaluate(condition, this), condition.type)) return false;
    }
    return true;
  }

  private *readFirst(step: TableStep | DerivedStep): Task<FirstRow> {
    if ((yield* runStep(this, step, () => 'stop')) === 'stop') return 'found';
    return step.kind === 'table' && this.readingOf(step).read > 0 ? 'rejected' : 'missing';
  }
}
