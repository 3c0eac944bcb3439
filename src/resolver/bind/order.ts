/** GROUP BY, ORDER BY and LIMIT. */
import type * as ast from '../../sql';
import { ServerError } from '../../sql';
import { UNSIGNED_BIGINT } from '../../values';
import { sourcesOf } from '../dependencies';
import type { Expression } from '../expression';
import type { Limit, OrderTerm } from '../query';
import { sameExpression } from '../same';
import { bind } from './expression';
import { inRole } from './inputs';
import { ambiguousColumn, sameName, type Scope, unknownColumn } from './scope';

export function bindOrderBy(items: readonly ast.OrderItem[], outer: Scope): OrderTerm[] {
  const scope: Scope = { ...outer, clause: 'order clause' };
  return items.map(({ expression, descending }) => ({
    expression: itemByNumber(expression, scope) ?? itemByName(expression, scope) ?? bind(expression, scope),
    descending,
  }));
}

/** Unlike ORDER BY, GROUP BY prefers a table's column to an alias of the same name. */
export function bindGroupBy(keys: readonly ast.Expression[], outer: Scope): Expression[] {
  const scope: Scope = { ...outer, clause: 'group statement', allows: undefined };
  return keys.map((key) => {
    const columns = key.kind === 'column' ? scope.fields.filter(({ name }) => sameName(name, key.name)) : [];
    const item = itemByNumber(key, scope) ?? (columns.length === 1 ? undefined : itemByName(key, scope));
    const expression = item ?? bind(key, scope);
    if (scope.computed && sourcesOf(expression).has(scope.computed.group))
      throw new ServerError(1056, "Can't group on an aggregate", key.span);
    return expression;
  });
}

function itemByNumber(node: ast.Expression, { aliases, clause }: Scope): Expression | undefined {
  if (node.kind !== 'literal' || node.type !== 'integer') return undefined;
  const item = aliases?.[Number(node.value) - 1];
  if (!item) throw unknownColumn(node.value, clause, node.span);
  return item.expression;
}

function itemByName(node: ast.Expression, { aliases = [], clause }: Scope): Expression | undefined {
  if (node.kind !== 'column' || node.table !== undefined) return undefined;
  const [first, ...others] = aliases.filter(({ name }) => sameName(name, node.name));
  if (first && others.some(({ expression }) => !sameExpression(expression, first.expression)))
    throw ambiguousColumn(node.name, clause, node.span);
  return first?.expression;
}

export function bindLimit(node: ast.Limit | undefined, scope: Scope): Limit | undefined {
  if (!node) return undefined;
  return {
    count: inRole(bind(node.count, scope), UNSIGNED_BIGINT, { use: 'limit' }),
    offset: node.offset && inRole(bind(node.offset, scope), UNSIGNED_BIGINT, { use: 'offset' }),
  };
}
