/** Reads each kind of predicate as a restriction on a table's columns. */
import type { Column } from '../../../catalog';
import {
  constant,
  isVolatile,
  nullConstant,
  truthConstant,
  mirrored,
  nodesOf,
  sourcesOf,
  type Between,
  type ComparisonOperator,
  type Constant,
  type Expression,
  type InList,
  type Like,
  type TableSource,
} from '../../../resolver';
import {
  comparatorFor,
  comparisonType,
  convert,
  indexObstacle,
  likeRange,
  TEXT,
  truthOf,
  zeroValue,
} from '../../../values';
import type { Obstacle } from '../reasons';
import {
  asStored,
  beyond,
  equalTo,
  fold,
  isExact,
  lowestCut,
  type Inequality,
  type Intervals,
} from './bounds';
import { after, before, normalize, point, type Interval } from './intervals';
import { columnOf, combine, type Restriction } from './restriction';

/** The server does not trouble to build the ranges between more values than this. */
const LONGEST_NOT_IN = 1000;

const OBSTACLES = {
  'string-as-number': 'string-compared-with-number',
  collation: 'collation-mismatch',
  type: 'incomparable-types',
} as const;

export function restrictionOf(condition: Expression, source: TableSource): Restriction {
  const reader = new PredicateReader(condition, source);
  switch (condition.kind) {
    case 'and':
    case 'or': {
      const operands = condition.operands.map((operand) => restrictionOf(operand, source));
      return combine(condition.kind, operands, condition);
    }
    case 'constant':
      return { kind: truthOf(condition.value, condition.type) ? 'always' : 'never', condition };
    case 'column':
      return reader.comparison(condition, '<>', truthConstant(false, condition.span));
    case 'comparison':
      return reader.comparison(condition.left, condition.operator, condition.right);
    case 'is-null':
      return reader.nullTest(condition.operand, condition.negated);
    case 'between':
      return reader.between(condition);
    case 'in':
      return reader.inList(condition);
    case 'like':
      return reader.like(condition);
    case 'not':
      return reader.opaque('negation');
    default:
      return reader.opaque();
  }
}

class PredicateReader {
  constructor(
    private readonly condition: Expression,
    private readonly source: TableSource,
  ) {}

  comparison(left: Expression, operator: ComparisonOperator, right: Expression): Restriction {
    return this.onEitherSide(left, operator, right, (column, facing, operand) => {
      if (operand.kind !== 'constant' || indexObstacle(column.type, operand.type))
        return this.compared(column, facing, operand);
      const folded = fold(column, facing, operand);
      if (folded === 'never') return { kind: 'never', condition: this.condition };
      return folded === 'not-null'
        ? this.notNull(column)
        : this.compared(column, folded.operator, folded.constant);
    });
  }

  nullTest(operand: Expression, negated: boolean): Restriction {
    const { condition } = this;
    const column = columnOf(operand, this.source);
    if (!column) return this.opaque();
    if (negated) return this.notNull(column);
    if (!column.nullable) {
      // A date that cannot be NULL is said to be NULL when it is zero.
      const isDate = column.type.kind === 'date' || column.type.kind === 'datetime';
      const zero = constant({ value: zeroValue(column.type), type: column.type }, condition.span);
      return isDate ? this.compared(column, '=', zero) : { kind: 'never', condition };
    }
    return this.compared(column, '<=>', nullConstant(condition.span));
  }

  between({ operand, low, high, negated }: Between): Restriction {
    if (!negated && isSameConstant(operand, low, high)) return this.comparison(operand, '=', low);
    const side = (operator: Inequality, bound: Expression): Restriction =>
      this.onEitherSide(operand, operator, bound, (column, facing, other) => {
        const test = this.compared(column, facing, other, negated);
        return test.kind === 'test' ? { bound: other, ...test } : test;
      });
    return negated
      ? combine('or', [side('<', low), side('>', high)], this.condition)
      : combine('and', [side('>=', low), side('<=', high)], this.condition);
  }

  inList({ operand, list, negated }: InList): Restriction {
    if (operand.kind === 'row') return negated ? this.opaque('negation') : this.rowIn(operand.operands, list);
    const column = columnOf(operand, this.source);
    if (!column) return this.opaque();
    const constants = list.filter((member) => member.kind === 'constant');
    if (!list.every((member) => this.isKnownBeforehand(member))) return this.blocked('not-constant', column);
    const obstacle = list.map(({ type }) => indexObstacle(column.type, type)).find(Boolean);
    if (obstacle) return this.blocked(OBSTACLES[obstacle], column);
    if (constants.length < list.length) return this.dependent(column);
    if (negated) return this.allBut(column, constants);
    return this.within(
      column,
      constants.flatMap((member) => equalTo(column, member)),
    );
  }

  like({ operand, pattern, escape, negated }: Like): Restriction {
    const column = columnOf(operand, this.source);
    if (!column) return this.opaque();
    if (negated) return this.blocked('negation', column);
    if (column.type.kind !== 'string') return this.blocked('incomparable-types', column);
    if (pattern.kind !== 'constant') return this.blocked('not-constant', column);
    const obstacle = indexObstacle(column.type, pattern.type);
    if (obstacle) return this.blocked(OBSTACLES[obstacle], column);
    if (pattern.value === null) return this.within(column, []);
    const text = pattern.type.kind === 'string' ? pattern.value : convert(pattern.value, pattern.type, TEXT);
    const range = likeRange(String(text), column.type, escape);
    if (!range) return this.blocked('leading-wildcard', column);
    return this.within(column, [{ from: before(range.low), to: after(range.high) }]);
  }

  /** Blames the first of the table's columns in the condition. */
  opaque(kind: Obstacle['kind'] = 'function-on-column'): Restriction {
    const column = nodesOf(this.condition, 'column')
      .map((node) => columnOf(node, this.source))
      .find(Boolean);
    if (!column) return { kind: 'opaque', condition: this.condition };
    return this.blocked(this.condition.kind === 'subquery' ? 'not-constant' : kind, column);
  }

  private onEitherSide(
    left: Expression,
    operator: ComparisonOperator,
    right: Expression,
    read: (column: Column, operator: ComparisonOperator, operand: Expression) => Restriction,
  ): Restriction {
    const leftColumn = columnOf(left, this.source);
    if (leftColumn) return read(leftColumn, operator, right);
    const rightColumn = columnOf(right, this.source);
    if (rightColumn) return read(rightColumn, mirrored(operator), left);
    return this.opaque(left.kind === 'row' ? 'row-comparison' : 'function-on-column');
  }

  private compared(
    column: Column,
    operator: ComparisonOperator,
    operand: Expression,
    negated = false,
  ): Restriction {
    const isEquality = operator === '=' || operator === '<=>';
    const obstacle = indexObstacle(column.type, operand.type);
    if (obstacle === 'collation' && isEquality && comparesBytes(column, operand)) {
      if (operand.kind === 'constant')
        return this.within(column, equalTo(column, { ...operand, type: column.type }));
      if (this.isKnownBeforehand(operand)) return this.dependent(column);
    }
    if (obstacle) return this.blocked(OBSTACLES[obstacle], column);
    if (!this.isKnownBeforehand(operand)) return this.blocked('not-constant', column);
    if (isEquality) return this.equal(column, operand, operator === '<=>');
    if (operand.kind !== 'constant') return this.dependent(column);
    if (operator === '<>') return this.within(column, eitherSide(column, operand), true);
    return this.within(column, beyond(column, operator, operand), negated);
  }

  private equal(column: Column, value: Expression, matchesNull: boolean): Restriction {
    const equality = {
      value: value.kind === 'constant' ? asStored(column, value) : value,
      matchesNull,
      orNull: false,
    };
    let intervals;
    if (value.kind === 'constant')
      intervals =
        matchesNull && value.value === null && column.nullable ? [point(null)] : equalTo(column, value);
    return { kind: 'test', condition: this.condition, column, equality, intervals };
  }

  private rowIn(operands: readonly Expression[], list: readonly Expression[]): Restriction {
    const equalsRow = (member: Expression): Restriction => {
      const values = member.kind === 'row' ? member.operands : [];
      const tests = operands.map((operand, position) => {
        const column = columnOf(operand, this.source);
        const value = values[position];
        const test = column && value ? this.compared(column, '=', value) : this.opaque();
        return test.kind === 'test' ? { ...test, equality: undefined } : test;
      });
      return combine('and', tests, this.condition);
    };
    return combine('or', list.map(equalsRow), this.condition);
  }

  private allBut(column: Column, constants: readonly Constant[]): Restriction {
    if (constants.length > LONGEST_NOT_IN || !constants.every((member) => beyond(column, '<', member)))
      return this.blocked('negation', column);

    const holes = normalize(
      constants.flatMap((member) => (isExact(column, member) ? equalTo(column, member) : [])),
      comparatorFor(column.type),
    );
    if (holes.length === 0) return this.blocked('negation', column);
    const starts = [lowestCut(column), ...holes.map((hole) => hole.to)];
    return this.within(
      column,
      starts.map((from, position): Interval => ({ from, to: holes[position]?.from ?? 'top' })),
      true,
    );
  }

  private notNull(column: Column): Restriction {
    if (!column.nullable) return { kind: 'always', condition: this.condition };
    return this.within(column, [{ from: after(null), to: 'top' }], true);
  }

  private within(column: Column, intervals: Intervals, negated = false): Restriction {
    if (!intervals) return this.blocked(negated ? 'negation' : 'incomparable-types', column);
    const sorted = normalize(intervals, comparatorFor(column.type));
    return { kind: 'test', condition: this.condition, column, intervals: sorted, negated };
  }

  private isKnownBeforehand(operand: Expression): boolean {
    return operand.kind === 'constant' || !(isVolatile(operand) || sourcesOf(operand).has(this.source));
  }

  /** Bounded by another table's row. */
  private dependent(column: Column): Restriction {
    return { kind: 'test', condition: this.condition, column, intervals: undefined };
  }

  private blocked(kind: Obstacle['kind'], column: Column): Restriction {
    const { condition } = this;
    return { kind: 'opaque', condition, obstacle: { kind, column, span: condition.span } };
  }
}

function isSameConstant(operand: Expression, a: Expression, b: Expression): boolean {
  if (a.kind !== 'constant' || b.kind !== 'constant' || a.type.kind !== b.type.kind) return false;
  const type = comparisonType(operand.type, a.type);
  return (
    a.value === b.value ||
    (type.kind === 'string' && a.type.kind === 'string' && comparatorFor(type)(a.value, b.value) === 0)
  );
}

function eitherSide(column: Column, constant: Constant): Intervals {
  const below = beyond(column, '<', constant);
  const above = beyond(column, '>', constant);
  return below && above && [...below, ...above];
}

/** Strings that are equal byte for byte are equal in any collation, so the index finds them, among others. */
function comparesBytes(column: Column, operand: Expression): boolean {
  const type = comparisonType(column.type, operand.type);
  return type.kind === 'string' && /^binary$|_bin$/.test(type.collation.name);
}
