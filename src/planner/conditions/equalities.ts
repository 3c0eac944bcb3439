/** Equality propagation: from `a = b AND b = 5` the server knows `a = 5`, and that `a > 7` cannot hold. */
import {
  type ColumnRef,
  type Comparison,
  conjunctsOf,
  type Constant,
  type Expression,
  junction,
  mapOperands,
  operandsOf,
  sameExpression,
  type Source,
  truthConstant,
} from '../../resolver';
import type { Span } from '../../sql';
import { indexObstacle, keyBound, type SqlType, typeName } from '../../values';
import type { Planning } from '../context';
import type { Folder } from './fold';

/** Columns that all hold the same value. */
export interface EqualityClass {
  readonly members: readonly ColumnRef[];
  readonly constant?: Constant;
  /** Of the last equality that added to it. */
  readonly span: Span;
}

/** Conjuncts, with the plain equalities among them turned into classes. */
export interface Propagated {
  /** Including those that were inherited. */
  readonly classes: readonly EqualityClass[];
  readonly others: readonly Expression[];
}

export function classOf(column: Expression, classes: readonly EqualityClass[]): EqualityClass | undefined {
  if (column.kind !== 'column') return undefined;
  return classes.find(({ members }) => members.some((member) => sameExpression(member, column)));
}

export class Propagator {
  constructor(
    private readonly folder: Folder,
    /** A column of an enclosing block joins no class. */
    private readonly isLocal: (source: Source) => boolean,
    private readonly trustsValues: boolean,
  ) {}

  /** Undefined if the conjuncts contradict each other. */
  *propagate(
    conditions: readonly Expression[],
    inherited: readonly EqualityClass[],
  ): Planning<Propagated | undefined> {
    let classes = inherited;
    const rest: Expression[] = [];
    for (const condition of conditions) {
      const grown = condition.kind === 'comparison' ? this.absorb(condition, classes) : undefined;
      if (grown) classes = grown;
      else rest.push(condition);
    }
    if (!this.trustsValues) return { classes, others: rest };

    const substituted: Expression[] = [];
    for (const condition of rest)
      substituted.push(
        condition.kind === 'or'
          ? yield* this.intoBranches(condition, classes)
          : withConstants(condition, classes),
      );
    if (substituted.every((condition, i) => condition === rest[i])) return { classes, others: rest };
    const folded = yield* this.folder.conjuncts(substituted);
    return folded && (yield* this.propagate(folded, classes));
  }

  /** Drops the branches of an OR that contradict themselves or what surrounds them. */
  private *intoBranches(condition: Expression, classes: readonly EqualityClass[]): Planning<Expression> {
    const branches = operandsOf(condition);
    const kept: Expression[] = [];
    for (const branch of branches) {
      const inside = yield* this.propagate(conjunctsOf(branch), classes);
      if (inside?.classes === classes && inside.others.length === 0)
        return truthConstant(true, condition.span);
      if (inside) kept.push(branch);
    }
    return kept.length === branches.length ? condition : junction('or', kept, condition.span);
  }

  /** The classes with this equality added, unless it is none that they can hold. */
  private absorb(
    { operator, left, right, span }: Comparison,
    classes: readonly EqualityClass[],
  ): EqualityClass[] | undefined {
    const [column, other] = left.kind === 'column' ? [left, right] : [right, left];
    if (operator !== '=' || column.kind !== 'column' || !this.isLocal(column.source)) return undefined;
    const own = classOf(column, classes) ?? { members: [column], span };
    const rest = classes.filter((candidate) => candidate !== own);
    if (other.kind === 'constant')
      return !own.constant && asValueOf(column, other)
        ? [...rest, { members: own.members, constant: other, span }]
        : undefined;

    if (other.kind !== 'column' || !this.isLocal(other.source) || !sameDefinition(column.type, other.type))
      return undefined;
    const theirs = classOf(other, classes) ?? { members: [other], span };
    if (sameExpression(column, other) || (theirs !== own && own.constant && theirs.constant))
      return undefined;
    const members = [...new Set([...own.members, ...theirs.members])];
    return [
      ...rest.filter((candidate) => candidate !== theirs),
      { members, constant: own.constant ?? theirs.constant, span },
    ];
  }
}

function sameDefinition(a: SqlType, b: SqlType): boolean {
  return (
    typeName(a) === typeName(b) && (!('collation' in a && 'collation' in b) || a.collation === b.collation)
  );
}

/** The constant as the column would hold it, if it could. */
function asValueOf(column: ColumnRef, constant: Constant): Constant | undefined {
  if (constant.value === null || indexObstacle(column.type, constant.type)) return undefined;
  const bound = keyBound(constant.value, constant.type, column.type);
  return bound.kind === 'key' && bound.side === 0
    ? { ...constant, value: bound.value, type: column.type, span: column.span }
    : undefined;
}

/**
 * Replaces columns by what they equal. Equal strings may still differ, in case for one, so a string is
 * replaced only where it is compared as a string.
 */
export function substitute(
  expression: Expression,
  replacement: (column: ColumnRef, isCompared: boolean) => Expression | undefined,
): Expression {
  const operands = operandsOf(expression);
  const comparesStrings =
    COMPARING.has(expression.kind) &&
    operands.every(({ type }) => type.kind === 'string' && type.derivation !== 'explicit');
  let changed = false;
  const result = mapOperands(expression, (operand) => {
    const isReplaceable = operand.kind === 'column' && (operand.type.kind !== 'string' || comparesStrings);
    const replaced = isReplaceable
      ? (replacement(operand, COMPARING.has(expression.kind)) ?? operand)
      : substitute(operand, replacement);
    changed ||= replaced !== operand;
    return replaced;
  });
  return changed ? result : expression;
}

const COMPARING = new Set<Expression['kind']>(['comparison', 'between', 'in', 'is-null']);

function withConstants(condition: Expression, classes: readonly EqualityClass[]): Expression {
  if (classes.length === 0) return condition;
  return substitute(condition, (column) => {
    const constant = classOf(column, classes)?.constant;
    return constant && asValueOf(column, constant);
  });
}
