/** UNION, INTERSECT, EXCEPT and VALUES. */
import type * as ast from '../../sql';
import { ServerError } from '../../sql';
import { commonType } from '../../values';
import type { ComputedSource, Query, ResultColumn, SetOperation } from '../query';
import { bindLimit, bindOrderBy } from './order';
import { bindQuery } from './query';
import { fieldsOf, innerScope, type Scope } from './scope';

/** The operands of a chain of one operator. A DISTINCT union swallows the unions to its left. */
export function operandsOfChain(node: ast.SetOperation): ast.Query[] {
  const operands = [node.right];
  let { left } = node;
  for (; continuesChain(left, node); left = left.left) operands.push(left.right);
  return [left, ...operands.reverse()];
}

function continuesChain(left: ast.Query, node: ast.SetOperation): left is ast.SetOperation {
  if (left.kind !== 'set-operation' || left.with || left.limit || left.orderBy.length > 0) return false;
  return node.operator === 'union' && left.operator === 'union' && (left.all || !node.all);
}

type Combination = Pick<ast.SetOperation, 'operator' | 'all' | 'orderBy' | 'limit' | 'span'>;

export function bindSetOperation(
  node: Combination,
  branches: readonly ast.Query[],
  outer: Scope,
): SetOperation {
  const operands = branches.map((branch) => withoutIdleOrder(bindQuery(branch, outer)));
  const columns = commonColumns(operands, node.span);
  const source: ComputedSource = { kind: 'computed', alias: node.operator };
  const fields = fieldsOf(source, columns, node.span);
  const scope: Scope = { ...innerScope(outer), aliases: fields };
  return {
    kind: 'set-operation',
    operator: node.operator,
    distinct: !node.all,
    operands,
    columns,
    source,
    orderBy: bindOrderBy(node.orderBy, scope),
    limit: bindLimit(node.limit, scope),
    span: node.span,
  };
}

/** A set has no order, so an operand's ORDER BY counts only with a LIMIT. */
function withoutIdleOrder(query: Query): Query {
  return query.limit ? query : { ...query, orderBy: [] };
}

function commonColumns(operands: readonly Query[], span: ast.Span): ResultColumn[] {
  const first = operands[0]?.columns ?? [];
  if (operands.some(({ columns }) => columns.length !== first.length))
    throw new ServerError(1222, 'The used SELECT statements have a different number of columns', span);
  return first.map(({ name }, position) => {
    const stacked = operands.flatMap(({ columns }) => columns[position] ?? []);
    return {
      name,
      type: commonType(stacked.map(({ type }) => type)),
      nullable: stacked.some(({ nullable }) => nullable),
    };
  });
}

export function bindValuesQuery(node: ast.ValuesQuery, scope: Scope): SetOperation {
  const selects = node.rows.map((row) => selectOf(row, node.span));
  return bindSetOperation({ ...node, operator: 'union', all: true }, selects, scope);
}

function selectOf(row: readonly ast.Expression[], span: ast.Span): ast.Select {
  const items = row.map((expression, i): ast.SelectItem => ({
    kind: 'item',
    expression,
    alias: `column_${i}`,
    text: '',
    span,
  }));
  return {
    kind: 'select',
    items,
    hints: [],
    distinct: false,
    straightJoin: false,
    modifiers: [],
    groupBy: [],
    rollup: false,
    windows: [],
    locking: [],
    orderBy: [],
    span,
  };
}
