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

/**
 * For SET, DO and the expressions of a stored program. InnoDB locks by the kind of the client's statement, under
 * which a function or trigger runs, and share-locks for any that is not a SELECT.
 */
export function resolveExpression(
  node: ast.Expression,
  names: Names,
  under?: ResolvedStatement,
): ResolvedExpression {
  const intent: ReadIntent =
    under?.kind === 'select'
      ? { kind: 'plain' }
      : { kind: 'feeds-write', snapshotWithoutGapLocks: under?.kind === 'update' };
  const resolution = new Resolution(names, intent, node);
  const expression = bind(node, rootScope(resolution));
  return { expression, ...resolution.finish([], [expression]) };
}

function resolveQuery(node: ast.Query, names: Names, intent: ReadIntent): ResolvedSelect {
  const resolution = new Resolution(names, intent, node);
  const query = bindQuery(node, rootScope(resolution));
  return { kind: 'select', query, ...resolution.finish([query], []) };
}
