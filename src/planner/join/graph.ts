/** A block's tables and conditions while it is being optimised. */
import {
  type BlockHints,
  comparison,
  type Expression,
  type InnerNest,
  isNest,
  type JoinedSource,
  type Nest,
  outerSourcesOf,
  sameExpression,
  type Source,
  sourcesIn,
  sourcesOf,
} from '../../resolver';
import { classOf, type Propagated, Propagator, substitute } from '../conditions/equalities';
import { type Folder, isIndexed } from '../conditions/fold';
import type { Planning } from '../context';
import { isSubqueryNest, type SubqueryNest } from '../rewrite/semijoins';

/** The block itself, or the inner side of an outer join or antijoin. Its tables are adjacent in any join order. */
export interface Level {
  readonly kind: 'inner' | 'left' | 'anti';
  readonly parent?: Level;
  /** At every depth. */
  readonly sources: readonly JoinedSource[];
  conditions: readonly Expression[];
  propagated: Propagated;
  impossible: boolean;
}

export class JoinGraph {
  readonly top: Level;
  /** Each after its parent. */
  readonly levels: Level[] = [];
  readonly subqueries: { readonly nest: SubqueryNest; readonly level: Level }[] = [];
  private readonly levelBySource = new Map<Source, Level>();
  private readonly predecessors = new Map<Source, Set<Source>>();

  constructor(from: Nest, hints: BlockHints) {
    this.top = this.addLevel('inner', from, undefined);
    for (const source of this.sources)
      if (source.kind === 'derived')
        for (const first of outerSourcesOf(source.query)) this.require(first, source);
    for (const { precedence } of [hints, ...this.subqueries.map(({ nest }) => nest.hints)])
      for (const { first, then } of precedence) this.require(first, then);
  }

  get sources(): readonly JoinedSource[] {
    return this.top.sources;
  }

  has(source: Source): boolean {
    return this.levelBySource.has(source);
  }

  levelOf(source: Source): Level {
    return this.levelBySource.get(source) ?? this.top;
  }

  /** Whether `first` must come before `then` in every join order. */
  precedes(first: Source, then: Source): boolean {
    return this.predecessorsOf(then).has(first);
  }

  predecessorsOf(source: Source): ReadonlySet<Source> {
    return this.predecessors.get(source) ?? new Set();
  }

  /** Folds and propagates, anew after each const table. What is left of impossible conditions still serves. */
  *simplify(folder: Folder, trustsValues: boolean): Planning<void> {
    const propagator = new Propagator(folder, (source) => this.has(source), trustsValues);
    for (const level of this.levels) {
      const folded: (Expression[] | undefined)[] = [];
      for (const condition of level.conditions) folded.push(yield* folder.conjuncts([condition]));
      level.conditions = folded.flatMap((conjuncts) => conjuncts ?? []);
      const propagated = yield* propagator.propagate(
        level.conditions,
        level.parent?.propagated.classes ?? [],
      );
      level.impossible ||= !propagated || folded.includes(undefined);
      level.propagated = propagated ?? level.propagated;
    }
  }

  /** All that the conditions say about one table, also through the columns that equal its own. */
  conditionsOn(source: JoinedSource, level = this.levelOf(source)): Expression[] {
    const { classes, others } = level.propagated;
    const equalities = classes.flatMap(({ members, constant, span }) =>
      members
        .filter((member) => member.source === source)
        .flatMap((own) =>
          (constant ? [constant] : members.filter((other) => other !== own)).map((other) =>
            comparison('=', own, other, span),
          ),
        ),
    );
    const restated = others.map((condition) =>
      sourcesOf(condition).has(source) || condition.kind === 'is-null'
        ? condition
        : substitute(condition, (column) =>
            classOf(column, classes)?.members.find((member) => member.source === source && isIndexed(member)),
          ),
    );
    return [...equalities, ...restated.filter((condition) => sourcesOf(condition).has(source))];
  }

  /** Whether the WHERE clause allows the expression one value only. */
  fixes(expression: Expression): boolean {
    const { classes, others } = this.top.propagated;
    const isOutside = (value: Expression): boolean =>
      ![...sourcesOf(value)].some((source) => this.has(source));
    const equates = (side: Expression, value: Expression): boolean =>
      sameExpression(side, expression) &&
      isOutside(value) &&
      (side.type.kind !== 'string' || value.type.kind === 'string');
    return (
      classOf(expression, classes)?.constant !== undefined ||
      others.some(
        (condition) =>
          condition.kind === 'comparison' &&
          (condition.operator === '=' || condition.operator === '<=>') &&
          (equates(condition.left, condition.right) || equates(condition.right, condition.left)),
      )
    );
  }

  private addLevel(kind: Level['kind'], nest: Nest, parent: Level | undefined): Level {
    const level: Level = {
      kind,
      parent,
      sources: sourcesIn(nest),
      conditions: [],
      propagated: { classes: [], others: [] },
      impossible: false,
    };
    this.levels.push(level);
    this.addMembers(nest, level);
    return level;
  }

  private addMembers(nest: Nest, level: Level): void {
    level.conditions = [...level.conditions, ...nest.conditions];
    for (const [position, member] of nest.members.entries()) {
      if (isNest(member))
        this.addNest(member, level, { members: nest.members.slice(0, position), conditions: [] });
      else this.levelBySource.set(member, level);
    }
  }

  /** An inner side follows the tables that its condition reads, or if there are none the table before it. */
  private addNest(nest: InnerNest, parent: Level, before: Nest): void {
    const level = nest.kind === 'semi' ? parent : this.addLevel(nest.kind, nest, parent);
    if (isSubqueryNest(nest)) this.subqueries.push({ nest, level });
    if (level === parent) return this.addMembers(nest, parent);
    const read = level.conditions.flatMap((condition) => [...sourcesOf(condition)]);
    const outer = read.filter((source) => !level.sources.some((own) => own === source) && this.has(source));
    for (const first of outer.length > 0 ? outer : sourcesIn(before).slice(-1))
      for (const then of level.sources) this.require(first, then);
  }

  /** A demand that contradicts earlier ones, as a hint's may, is passed over. */
  private require(first: Source, then: Source): void {
    if (!this.has(first) || first === then || this.precedes(then, first)) return;
    const earlier = [first, ...this.predecessorsOf(first)];
    for (const source of this.levelBySource.keys())
      if (source === then || this.precedes(then, source))
        this.predecessors.set(source, new Set([...this.predecessorsOf(source), ...earlier]));
  }
}
