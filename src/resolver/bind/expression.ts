/** Binds an expression's syntax tree. */
import type * as ast from '../../sql';
import { Declined, ServerError } from '../../sql';
import {
  arithmetic,
  BIGINT,
  cast,
  collate,
  convert,
  DOUBLE,
  isNumeric,
  literalValue,
  unaryArithmetic,
  type Value,
} from '../../values';
import { application, constant, junction, not, nullConstant } from '../build';
import { wrongOperandCount } from '../errors';
import type { Expression } from '../expression';
import { conjunctsOf } from '../walk';
import { bindCall, caseOf } from './call';
import { bindPlaceholder, bindProgramName, bindVariable, inRole } from './inputs';
import { bindBetween, bindInList, bindIs, bindLike, compared, exclusiveOr } from './predicate';
import { lookUpColumn, type Scope } from './scope';
import { bindExists, bindQuantified, bindSubquery } from './subquery';

/** Binds what must be a single value. */
export function bind(node: ast.Expression, scope: Scope): Expression {
  const expression = bindOperand(node, scope);
  if (expression.kind === 'row') throw wrongOperandCount(1, node.span);
  return expression;
}

export function bindConditions(node: ast.Expression | undefined, scope: Scope): readonly Expression[] {
  return node ? conjunctsOf(bind(node, scope)) : [];
}

/** Binds a side of a comparison, which may be a row. */
export function bindOperand(node: ast.Expression, scope: Scope): Expression {
  const { span } = node;
  switch (node.kind) {
    case 'literal':
      return constant(literalValue(node), span);
    case 'placeholder':
      return bindPlaceholder(node, scope);
    case 'column':
      return bindProgramName(node, scope) ?? lookUpColumn(scope, node);
    case 'variable':
      return node.assigned ? assignment(node, bind(node.assigned, scope)) : bindVariable(node, scope);
    case 'unary':
      return bindUnary(node, scope);
    case 'binary':
      return bindBinary(node, scope);
    case 'comparison':
      return compared(node.operator, bindOperand(node.left, scope), bindOperand(node.right, scope), span);
    case 'logical':
      return bindLogical(node, scope);
    case 'not':
      return not(bind(node.operand, scope), span);
    case 'is':
      return bindIs(node, scope);
    case 'between':
      return bindBetween(node, scope);
    case 'in':
      return bindInList(node, scope);
    case 'like':
      return bindLike(node, scope);
    case 'case':
      return bindCase(node, scope);
    case 'cast':
      return bindCast(node, scope);
    case 'collate':
      return bindCollate(node, scope);
    case 'row':
      return rowOf(
        node.items.map((item) => bindOperand(item, scope)),
        span,
      );
    case 'call':
      return bindCall(node, scope);
    case 'subquery':
      return bindSubquery(node, scope);
    case 'exists':
      return bindExists(node, scope);
    case 'quantified':
      return bindQuantified(node, scope);
    case 'match':
      throw new Declined('Full-text search is not modelled', span);
    case 'interval':
    case 'default':
      throw new ServerError(1064, `${node.kind.toUpperCase()} cannot stand here`, span);
  }
}

export function rowOf(operands: readonly Expression[], span: ast.Span): Expression {
  const [first] = operands;
  return first && operands.length === 1 ? first : { kind: 'row', operands, type: BIGINT, span };
}

function assignment({ name, span }: ast.Variable, operand: Expression): Expression {
  return { kind: 'assignment', name, operand, type: operand.type, span };
}

function bindUnary({ operator, operand, span }: ast.Unary, scope: Scope): Expression {
  const bound = inRole(bind(operand, scope), BIGINT);
  return application(operator, unaryArithmetic(operator, bound.type), [bound], span);
}

function bindBinary(node: ast.Binary, scope: Scope): Expression {
  const sides = [bind(node.left, scope), bind(node.right, scope)] as const;
  const assumed = sides.find(({ type }) => isNumeric(type))?.type ?? DOUBLE;
  const left = inRole(sides[0], assumed);
  const right = inRole(sides[1], assumed);
  const operation = arithmetic(node.operator, left.type, right.type);
  return application(node.operator.toUpperCase(), operation, [left, right], node.span);
}

function bindLogical({ operator, operands, span }: ast.Logical, scope: Scope): Expression {
  const bound = operands.map((operand) => inRole(bind(operand, scope), BIGINT));
  return operator === 'xor' ? exclusiveOr(bound, span) : junction(operator, bound, span);
}

function bindCase(node: ast.Case, scope: Scope): Expression {
  const operand = node.operand && bind(node.operand, scope);
  const branches = node.branches.map(({ when, then }) => {
    const test = bind(when, scope);
    return { when: operand ? compared('=', operand, test, when.span) : test, then: bind(then, scope) };
  });
  return caseOf(branches, node.otherwise && bind(node.otherwise, scope), node.span);
}

function bindCast(node: ast.Cast, scope: Scope): Expression {
  // The entries of a multi-valued index are not kept.
  if (node.array) return nullConstant(node.span);
  const bound = bind(node.operand, scope);
  const operand = inRole(bound, cast(bound.type, node.type).type);
  return application('CAST', cast(operand.type, node.type), [operand], node.span);
}

function bindCollate(node: ast.Collate, scope: Scope): Expression {
  const operand = bind(node.operand, scope);
  const type = collate(operand.type, node.collation);
  const evaluate = ([value = null]: readonly Value[]): Value => convert(value, operand.type, type);
  return application('COLLATE', { type, evaluate }, [operand], node.span);
}
