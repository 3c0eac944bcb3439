/** Brings conditions into the form in which the server optimises them. */
import {
  type Comparison,
  comparison,
  conjunctsOf,
  constant,
  type Expression,
  junction,
  not,
  opposite,
} from '../../resolver';
import { BIGINT, isNumeric } from '../../values';

export function normalized(conditions: readonly Expression[]): Expression[] {
  return conditions.flatMap((condition) => conjunctsOf(withTruth(condition, true)));
}

/** A condition that is true where this one has the given truth, with NOT moved as far inward as it goes. */
function withTruth(condition: Expression, truth: boolean): Expression {
  const { span } = condition;
  switch (condition.kind) {
    case 'not':
      return { ...withTruth(condition.operand, !truth), span };
    case 'and':
    case 'or': {
      const kind = (condition.kind === 'and') === truth ? 'and' : 'or';
      return junction(
        kind,
        condition.operands.map((operand) => withTruth(operand, truth)),
        span,
      );
    }
    case 'comparison':
      if (truth) return splitRowInequality(condition);
      return condition.operator === '<=>'
        ? not(condition, span)
        : splitRowInequality({ ...condition, operator: opposite(condition.operator) });
    case 'is-null':
    case 'between':
    case 'in':
    case 'like':
      return truth ? condition : { ...condition, negated: !condition.negated };
    case 'column':
      if (isNumeric(condition.type))
        return comparison(truth ? '<>' : '=', condition, constant({ value: 0n, type: BIGINT }, span), span);
      return truth ? condition : not(condition, span);
    default:
      return truth ? condition : not(condition, span);
  }
}

function splitRowInequality(condition: Comparison): Expression {
  const { operator, left, right, span } = condition;
  if (operator !== '<>' || left.kind !== 'row' || right.kind !== 'row') return condition;
  const parts = left.operands.map((operand, i) =>
    splitRowInequality(comparison('<>', operand, right.operands[i] ?? operand, span)),
  );
  return junction('or', parts, span);
}
