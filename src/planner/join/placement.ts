/** Where in a join order each condition is checked: at the first table that has all it needs. */
import {
  type ColumnRef,
  comparison,
  type Expression,
  isNull,
  isNullable,
  isVolatile,
  sameExpression,
  type Source,
  sourcesOf,
} from '../../resolver';
import { classOf, type EqualityClass, substitute } from '../conditions/equalities';
import type { JoinGraph, Level } from './graph';
import type { Placed } from './table';

export class PendingConditions {
  private readonly pending = new Map<Level, Expression[]>();

  /** `isolated` are the sets of tables that are materialised by themselves, and so see no others. */
  constructor(
    private readonly graph: JoinGraph,
    private readonly order: readonly Source[],
    private readonly isolated: readonly ReadonlySet<Source>[],
  ) {
    for (const level of graph.levels) {
      const { classes, others } = level.propagated;
      const inherited = level.parent?.propagated.classes ?? [];
      const equalities = classes.flatMap((equal) => this.equalitiesOf(equal, inherited));
      const earliest = (column: ColumnRef, isCompared: boolean): Expression | undefined => {
        const first = this.neighbours(column, classOf(column, classes)?.members ?? [])[0];
        if (!first || sameExpression(first, column)) return undefined;
        // A function of a column that cannot be NULL is not prepared for one that can.
        return isCompared || isNullable(column) || !isNullable(first)
          ? { ...first, span: column.span }
          : undefined;
      };
      this.pending.set(level, [...equalities, ...others.map((condition) => substitute(condition, earliest))]);
    }
  }

  /** A row whose NULL would be the key of a later lookup is rejected at once, and so unlocked under READ COMMITTED. */
  rejectNullKeysOf({ table, candidate }: Placed): void {
    const { graph } = this;
    if (
      candidate?.path.kind !== 'lookup' ||
      graph.levelOf(table.source) !== graph.top ||
      table.source.outerJoined
    )
      return;
    for (const { value, matchesNull } of candidate.path.parts)
      if (!matchesNull && value.kind === 'column' && this.order.includes(value.source) && isNullable(value))
        this.pending.get(graph.top)?.push(isNull(value, true, value.span));
  }

  /** Removes and returns the level's conditions that can be checked with these tables. */
  take(level: Level, available: ReadonlySet<Source>): Expression[] {
    const isAtHand = (source: Source): boolean => available.has(source) || !this.order.includes(source);
    const isDue = (condition: Expression): boolean =>
      [...sourcesOf(condition), ...(isVolatile(condition) ? level.sources : [])].every(isAtHand);
    const pending = this.pending.get(level) ?? [];
    const due = pending.filter(isDue);
    this.pending.set(
      level,
      pending.filter((condition) => !due.includes(condition)),
    );
    return due;
  }

  /** Each member is compared with the constant, or else with the first member that it can see. */
  private equalitiesOf(
    { members, constant, span }: EqualityClass,
    inherited: readonly EqualityClass[],
  ): Expression[] {
    const [head] = this.inOrder(members);
    return members.flatMap((member) => {
      const known = classOf(member, inherited);
      if (constant) return known?.constant ? [] : [comparison('=', member, constant, span)];
      const [nearest] = this.neighbours(member, members);
      const other = nearest === member ? head : nearest;
      return other && other !== member && (!known || known !== classOf(other, inherited))
        ? [comparison('=', member, other, span)]
        : [];
    });
  }

  /** The members that are on the same side of every materialisation as the column, in join order. */
  private neighbours(column: ColumnRef, members: readonly ColumnRef[]): ColumnRef[] {
    return this.inOrder(members).filter(({ source }) =>
      this.isolated.every((set) => set.has(source) === set.has(column.source)),
    );
  }

  private inOrder(members: readonly ColumnRef[]): ColumnRef[] {
    return members.toSorted((a, b) => this.order.indexOf(a.source) - this.order.indexOf(b.source));
  }
}
