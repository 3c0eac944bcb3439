/**
 * A plan is a tree of steps. Each step produces rows for the one above it, where a row is a current row
 * for each source below. Const tables are not in the tree: they are read during planning, and stay current.
 */
import type {
  ComputedSource,
  DerivedSource,
  Expression,
  Grouping,
  OrderTerm,
  SetOperation,
  Source,
  TableSource,
  Unnesting,
  Windowing,
} from '../resolver';
import type { TableAccess } from './access';

export type Step =
  | { readonly kind: 'no-rows' | 'one-row' }
  | TableStep
  | DerivedStep
  | { readonly kind: 'recursion'; readonly source: Source }
  | { readonly kind: 'unnest'; readonly unnesting: Unnesting }
  | FilterStep
  | NestedLoopStep
  | HashJoinStep
  | MaterializeStep
  | WeedoutStep
  | LooseScanStep
  | SortStep
  | GroupStep
  | WindowStep
  | ProjectStep
  | DistinctStep
  | LimitStep
  | SetOperationStep;

export interface QueryPlan {
  readonly step: Step;
  /** Holds the result's current row. */
  readonly result: Source;
  /** The server's estimates. */
  readonly rows: number;
  readonly cost: number;
}

export interface TableStep {
  readonly kind: 'table';
  readonly access: TableAccess;
  /** Those that pruning leaves; `[0]` for a table without any. */
  readonly partitions: readonly number[];
  /** The partitions' rows are merged in index order, and not read one partition after another. */
  readonly keepsOrder?: boolean;

  /**
   * The first table of an UPDATE, which looks at a locked row's committed version before it waits.
   * `joined`: that version also goes through the rest of the join, and locks what it meets there.
   */
  readonly semiConsistent?: 'alone' | 'joined';
  /** Reads the one record that answers MIN or MAX. */
  readonly extreme?: boolean;
  /** The rows are sorted after they are read. */
  readonly sorts?: boolean;
  /** The number of result rows after which the reading stops. */
  readonly stopsAfter?: number;
}

export interface DerivedStep {
  readonly kind: 'derived';
  readonly source: DerivedSource;
  readonly plan: QueryPlan;
  /** It reads other tables' current rows, so it is computed anew each time. */
  readonly correlated: boolean;
}

interface Pipe {
  readonly input: Step;
}

/** A step that sets rows aside and brings them back later. */
interface Buffering {
  readonly carried: readonly Source[];
}

export interface FilterStep extends Pipe {
  readonly kind: 'filter';
  readonly conditions: readonly Expression[];
}

export type JoinKind = 'inner' | 'left' | 'semi' | 'anti';

interface Join {
  readonly join: JoinKind;
  readonly outer: Step;
  readonly inner: Step;
  /** What is NULL where nothing matches. */
  readonly innerSources: readonly Source[];
}

export interface NestedLoopStep extends Join {
  readonly kind: 'nested-loop';
}

/** An equality between rows that were set aside and the current ones. */
export interface HashKey {
  readonly stored: Expression;
  readonly sought: Expression;
}

/** An inner join sets its outer side aside and streams the inner; the other kinds do the reverse. */
export interface HashJoinStep extends Join, Buffering {
  readonly kind: 'hash-join';
  readonly keys: readonly HashKey[];
  /** Including those that the keys came from. */
  readonly conditions: readonly Expression[];
}

/** Reads its input in full on first use, and from then on looks rows up by `keys`. */
export interface MaterializeStep extends Pipe, Buffering {
  readonly kind: 'materialize';
  readonly keys: readonly HashKey[];
  readonly distinctOn?: readonly Expression[];
}

/** Passes each combination of the rows of `sources` once. */
export interface WeedoutStep extends Pipe {
  readonly kind: 'weedout';
  readonly sources: readonly Source[];
}

/** Of each run of input rows with equal keys, passes the first for which `rest` has a row. */
export interface LooseScanStep extends Pipe {
  readonly kind: 'loose-scan';
  readonly keys: readonly Expression[];
  readonly rest: Step;
}

export interface SortStep extends Pipe, Buffering {
  readonly kind: 'sort';
  readonly order: readonly OrderTerm[];
  /** Only so many of the first rows are wanted. */
  readonly keeps?: number;
}

export interface GroupStep extends Pipe, Buffering {
  readonly kind: 'group';
  readonly grouping: Grouping;
  /** The input comes in group order, so each group is passed on as soon as the next begins. */
  readonly streaming: boolean;
  /** A loose scan hands over one row for each group, so a group need not wait for the next. */
  readonly oneRowEach?: boolean;
}

export interface WindowStep extends Pipe, Buffering {
  readonly kind: 'window';
  readonly windowing: Windowing;
}

export interface ProjectStep extends Pipe {
  readonly kind: 'project';
  readonly outputs: readonly Expression[];
  readonly into: ComputedSource;
}

export interface DistinctStep extends Pipe {
  readonly kind: 'distinct';
  readonly keys: readonly Expression[];
}

export interface LimitStep extends Pipe, RowLimit {
  readonly kind: 'limit';
  /** SQL_CALC_FOUND_ROWS */
  readonly countsAllRows: boolean;
}

export interface RowLimit {
  readonly offset: number;
  readonly count: number;
}

export interface SetOperationStep {
  readonly kind: 'set-operation';
  readonly query: SetOperation;
  readonly operands: readonly QueryPlan[];
  readonly recursive: readonly QueryPlan[];
}

export type SubqueryPlan =
  /** Run as far as the answer needs. */
  | { readonly kind: 'direct'; readonly plan: QueryPlan }
  /** Run to its end, once. */
  | { readonly kind: 'materialized'; readonly plan: QueryPlan }
  /** Its one row is the least or the greatest value, or NULL if there is none. */
  | { readonly kind: 'extreme'; readonly plan: QueryPlan }
  /** Seeks only the rows that equal the row of `probe`, which holds the left side of IN. */
  | {
      readonly kind: 'probe';
      readonly plan: QueryPlan;
      readonly probe: ComputedSource;
      readonly nullMatters: boolean;
    };

/** Finds the rows of an UPDATE or DELETE. */
export interface ChangePlan {
  readonly step: Step;
  readonly multiTable: boolean;
  /** The targets whose rows are changed as they are found. Those of the others wait until all are found. */
  readonly immediate: readonly TableSource[];
}

function inputsOf(step: Step): readonly Step[] {
  if ('input' in step) return step.kind === 'loose-scan' ? [step.input, step.rest] : [step.input];
  if ('outer' in step) return [step.outer, step.inner];
  if (step.kind === 'set-operation') return [...step.operands, ...step.recursive].map((plan) => plan.step);
  return step.kind === 'derived' ? [step.plan.step] : [];
}

/** In join order. */
export function tableStepsOf(step: Step, seen = new Set<Step>()): TableStep[] {
  if (seen.has(step)) return [];
  seen.add(step);
  return step.kind === 'table' ? [step] : inputsOf(step).flatMap((input) => tableStepsOf(input, seen));
}

export const NO_ROWS: Step = { kind: 'no-rows' };
export const ONE_ROW: Step = { kind: 'one-row' };

export function filtered(input: Step, conditions: readonly Expression[]): Step {
  return conditions.length > 0 ? { kind: 'filter', input, conditions } : input;
}
