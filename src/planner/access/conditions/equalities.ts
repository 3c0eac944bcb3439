/** The equalities that hold for every row that passes, from which lookup keys are made. */
import type { Column } from '../../../catalog';
import { sameExpression } from '../../../resolver';
import type { LookupPart } from '../path';
import type { Restriction } from './restriction';

export interface Equality extends LookupPart {
  readonly column: Column;
}

export function equalitiesOf(restriction: Restriction): Equality[] {
  switch (restriction.kind) {
    case 'test': {
      const { equality, column } = restriction;
      return equality ? [{ column, ...equality }] : [];
    }
    case 'and':
      return restriction.operands.flatMap(equalitiesOf);
    case 'or':
      return restriction.operands.map(equalitiesOf).reduce(inBothBranches);
    default:
      return [];
  }
}

/** An OR keeps an equality that each branch has, or that the other branch replaces with IS NULL. */
function inBothBranches(lefts: readonly Equality[], rights: readonly Equality[]): Equality[] {
  return lefts.flatMap((left) =>
    rights.flatMap((right): Equality[] => {
      if (left.column !== right.column) return [];
      const { column } = left;
      if (sameExpression(left.value, right.value)) {
        const matchesNull = left.matchesNull || right.matchesNull;
        return [{ column, value: left.value, matchesNull, orNull: left.orNull || right.orNull }];
      }
      const other = isNullTest(left) ? right : isNullTest(right) ? left : undefined;
      return other ? [{ column, value: other.value, matchesNull: true, orNull: true }] : [];
    }),
  );
}

export function isNullTest({ value, matchesNull }: LookupPart): boolean {
  return matchesNull && value.kind === 'constant' && value.value === null;
}

export function isConstant({ value, orNull }: LookupPart): boolean {
  return value.kind === 'constant' && !orNull;
}
