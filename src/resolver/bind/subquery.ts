/** Subqueries in expressions. */
import type * as ast from '../../sql';
import { ServerError } from '../../sql';
import { BOOLEAN } from '../../values';
import { not, opposite, truthConstant } from '../build';
import { wrongOperandCount } from '../errors';
import type { Expression } from '../expression';
import type { Query } from '../query';
import { bindOperand, rowOf } from './expression';
import { inRole } from './inputs';
import { membersOf } from './predicate';
import { bindQuery } from './query';
import type { Scope } from './scope';

function bindInner(node: ast.Query, scope: Scope): Query {
  return bindQuery(node, { ...scope, depth: scope.depth + 1 });
}

export function bindSubquery({ query: node, span }: ast.Subquery, scope: Scope): Expression {
  const query = bindInner(node, scope);
  const members = query.columns.map(({ type }, position): Expression => ({
    kind: 'subquery',
    query,
    test: { kind: 'scalar', position },
    operands: [],
    type,
    span,
  }));
  return rowOf(members, span);
}

export function bindExists({ query: node, span }: ast.Exists, scope: Scope): Expression {
  const query = withoutNeedlessClauses(bindInner(node, scope));
  return {
    kind: 'subquery',
    query: withoutOutputs(query),
    test: { kind: 'exists' },
    operands: [],
    type: BOOLEAN,
    span,
  };
}

export function bindQuantified(node: ast.Quantified, scope: Scope): Expression {
  const { span, quantifier, operator: written } = node;
  const members = membersOf(bindOperand(node.operand, scope));
  const query = withoutNeedlessClauses(bindInner(node.query, scope));
  if (query.columns.length !== members.length) throw wrongOperandCount(members.length, span);
  if (query.limit)
    throw new ServerError(
      1235,
      "This version of MySQL doesn't yet support 'LIMIT & IN/ALL/ANY/SOME subquery'",
      span,
    );
  if (written === '<=>') throw new ServerError(1064, '<=> cannot be used with ANY or ALL', span);
  const operands = members.map((member, i) => inRole(member, query.columns[i]?.type ?? member.type));
  const operator = quantifier === 'any' ? written : opposite(written);
  const any: Expression = {
    kind: 'subquery',
    query,
    test: { kind: 'any', operator },
    operands,
    type: BOOLEAN,
    span,
  };
  return quantifier === 'any' ? any : not(any, span);
}

/** A test for membership cares neither for order nor for repeats, so the server drops the clauses that only serve those. */
function withoutNeedlessClauses(query: Query): Query {
  if (query.kind !== 'block' || query.limit) return query;
  const { grouping, having, windowing } = query;
  const onlyDeduplicates = grouping?.aggregates.length === 0 && !grouping.rollup && !having && !windowing;
  return { ...query, orderBy: [], distinct: false, grouping: onlyDeduplicates ? undefined : grouping };
}

/** `EXISTS (SELECT * …)` reads no column. */
function withoutOutputs(query: Query): Query {
  if (query.kind !== 'block' || query.distinct) return query;
  return { ...query, outputs: query.outputs.map(({ span }) => truthConstant(true, span)) };
}
