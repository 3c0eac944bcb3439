/** From a statement's syntax tree to its resolved form. */
import type * as ast from '../sql';
import { resolveDelete, resolveUpdate } from './bind/change';
import { bind } from './bind/expression';
import { resolveInsert } from './bind/insert';
import { bindQuery } from './bind/query';
import { Resolution } from './bind/resolution';
import { rootScope } from './bind/scope';
import type { ReadIntent } from './query';
import type { Names, ResolvedExpression, ResolvedSelect, ResolvedStatement } from './statement';

export function resolveStatement(
  statement: ast.Query | ast.Insert | ast.Update | ast.Delete,
  names: Names,
): ResolvedStatement {
  switch (statement.kind) {
    case 'insert':
      return resolveInsert(statement, names);
    case 'update':
      return resolveUpdate(statement, names);
    case 'delete':
      return resolveDelete(statement, names);
    default:
      return resolveQuery(statement, names, { kind: 'plain' });
  }
}

/** The query of CREATE TABLE … SELECT, whose reads lock as those of INSERT … SELECT do. */
export function resolveCopiedQuery(query: ast.Query, names: Names): ResolvedSelect {
  return resolveQuery(query, names, { kind: 'feeds-write', snapshotWithoutGapLocks: true });
}

/** For SET, DO and the conditions of a trigger. InnoDB share-locks for any statement that is not a SELECT. */
export function resolveExpression(node: ast.Expression, names: Names): ResolvedExpression {
  const resolution = new Resolution(names, { kind: 'feeds-write', snapshotWithoutGapLocks: false }, node);
  const expression = bind(node, rootScope(resolution));
  return { expression, ...resolution.finish([], [expression]) };
}

function resolveQuery(node: ast.Query, names: Names, intent: ReadIntent): ResolvedSelect {
  const resolution = new Resolution(names, intent, node);
  const query = bindQuery(node, rootScope(resolution));
  return { kind: 'select', query, ...resolution.finish([query], []) };
}
