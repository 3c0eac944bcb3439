/** Condition filtering: the server's guess at how many of the rows that are read go on to the next table. */
import type { Column } from '../../catalog';
import { sourcesOf, type Expression, type Source } from '../../resolver';
import { isNumeric, type SqlType } from '../../values';
import { columnOf } from './conditions/restriction';
import { columnsOf, searchParts, startsWith } from './keys';
import type { RangeEstimate } from './strategies/range-scan';
import type { Subject } from './subject';

const EQUAL_SHARE = 0.1;
const UNEQUAL_SHARE = 0.3333;
const BETWEEN_SHARE = 0.1111;
const MOST_IN_LIST_SHARE = 0.5;
/** Filtering never makes a table look as if it yielded fewer rows than this. */
const FEWEST_ROWS = 0.05;

export interface Reading {
  /** The columns whose conditions the row estimate already reflects. */
  readonly searched: readonly Column[];
  readonly rows: number;
  readonly available: (source: Source) => boolean;
}

/** Counts in an index are used for as many columns as possible, and fixed guesses for the rest. */
export function passingShare(
  subject: Subject,
  estimates: readonly RangeEstimate[],
  reading: Reading,
): number {
  const { rows } = subject.statistics;
  const counted = new Set(reading.searched);
  let share = 1;
  for (const estimate of estimates) {
    const columns = estimatedColumns(estimate);
    if (columns.some((column) => counted.has(column))) continue;
    for (const column of columns) counted.add(column);
    share *= Math.min(1, estimate.rows / rows);
  }
  share *= guessedShare(subject, rows, (column) => !counted.has(column), reading.available);
  return Math.min(1, Math.max(share, 1 / rows, FEWEST_ROWS / reading.rows));
}

function estimatedColumns({ path, parts }: RangeEstimate): Column[] {
  return columnsOf(searchParts(path.index).slice(0, parts));
}

/** The share of rows that pass the conditions on some columns, each with at most `distinct` values. */
export function guessedShare(
  subject: Subject,
  distinct: number,
  counts: (column: Column) => boolean,
  available: (source: Source) => boolean = () => false,
): number {
  return new Guesser(subject, distinct, counts, available).ofAll(subject.filters);
}

class Guesser {
  constructor(
    private readonly subject: Subject,
    private readonly distinct: number,
    private readonly counts: (column: Column) => boolean,
    private readonly available: (source: Source) => boolean,
  ) {}

  /** A column that equals several things, which all equal each other, is filtered only once. */
  ofAll(conjuncts: readonly Expression[]): number {
    const equated = new Set<Column>();
    return conjuncts.reduce((share, conjunct) => {
      const isEquality = conjunct.kind === 'comparison' && conjunct.operator === '=';
      const column = isEquality ? this.compared(conjunct.left, conjunct.right) : undefined;
      if (column && equated.has(column)) return share;
      if (column) equated.add(column);
      return share * this.of(conjunct);
    }, 1);
  }

  private of(condition: Expression): number {
    switch (condition.kind) {
      case 'and':
        return this.ofAll(condition.operands);
      case 'or':
        return 1 - condition.operands.reduce((failing, operand) => failing * (1 - this.of(operand)), 1);
      case 'not':
        return negate(this.of(condition.operand));
      case 'comparison':
        return this.ofComparison(condition);
      case 'is-null':
        return this.ofPredicate(condition, [], EQUAL_SHARE);
      case 'between':
        return this.ofPredicate(condition, [condition.low, condition.high], BETWEEN_SHARE);
      case 'like':
        return this.ofPredicate(condition, [condition.pattern], BETWEEN_SHARE);
      case 'in':
        return this.ofList(condition);
      default:
        return 1;
    }
  }

  private ofComparison({ left, operator, right }: Extract<Expression, { kind: 'comparison' }>): number {
    const column = this.compared(left, right);
    if (!column) return 1;
    if (operator === '<>') return negate(this.ofOneValue(column));
    if (operator !== '=' && operator !== '<=>') return this.atLeastOneValue(UNEQUAL_SHARE);
    const { table, statistics } = this.subject;
    const index = table.indexes.find((candidate) => startsWith(candidate, column));
    const isPlain = [left, right].every(
      ({ kind, type }) => (kind === 'column' || kind === 'constant') && isAlike(type, column.type),
    );
    return index && isPlain && operator === '='
      ? Math.min(1, statistics.rowsPerKey(index, 1) / this.distinct)
      : this.ofOneValue(column);
  }

  private ofPredicate(
    predicate: { operand: Expression; negated: boolean },
    others: readonly Expression[],
    guess: number,
  ): number {
    if (!this.tested(predicate.operand, others)) return 1;
    const share = this.atLeastOneValue(guess);
    return predicate.negated ? 1 - share : share;
  }

  private ofList({ operand, list, negated }: Extract<Expression, { kind: 'in' }>): number {
    const columns = (operand.kind === 'row' ? operand.operands : [operand]).flatMap(
      (member) => this.tested(member, list) ?? [],
    );
    if (columns.length === 0) return 1;
    const oneMember = columns.reduce((share, column) => share * this.ofOneValue(column), 1);
    const share = Math.min(MOST_IN_LIST_SHARE, list.length * oneMember);
    return negated ? 1 - share : share;
  }

  private ofOneValue({ type }: Column): number {
    const values =
      type.kind === 'enum' ? type.members.length : type.kind === 'bit' ? 2 ** type.bits : undefined;
    return this.atLeastOneValue(values === undefined ? EQUAL_SHARE : 1 / values);
  }

  private atLeastOneValue(share: number): number {
    return Math.max(share, 1 / this.distinct);
  }

  private compared(left: Expression, right: Expression): Column | undefined {
    return this.tested(left, [right]) ?? this.tested(right, [left]);
  }

  /** The column that `operand` is, if it counts and the predicate can be tried at this table. */
  private tested(operand: Expression, others: readonly Expression[]): Column | undefined {
    const { source } = this.subject;
    const column = columnOf(operand, source);
    const isKnown = (other: Expression): boolean =>
      other.kind === 'constant' ||
      [...sourcesOf(other)].every((from) => from === source || this.available(from));
    return column && this.counts(column) && others.every(isKnown) ? column : undefined;
  }
}

/** Only an equality that needs no conversion joins a class of equal columns, for which the indexes are asked. */
function isAlike(a: SqlType, column: SqlType): boolean {
  return a.kind === column.kind || (a.kind === 'string' && !isNumeric(column) && column.kind !== 'date');
}

/** A condition of which nothing is known passes every row, and so does its negation. */
function negate(share: number): number {
  return share === 1 ? 1 : 1 - share;
}
