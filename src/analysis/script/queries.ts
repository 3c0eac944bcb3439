import { walk, type Statement } from '../../sql';
import { categoryOf } from './script';

/** The part of a statement that reads or writes rows: all of it, or the query of a SET or a CREATE TABLE. */
export function dataPartOf(statement: Statement): Statement | undefined {
  if (statement.kind === 'create-table') return statement.query;
  if (statement.kind !== 'set' && statement.kind !== 'do')
    return categoryOf(statement) === 'data' ? statement : undefined;
  let query: Statement | undefined;
  walk(statement, (node) => {
    if (node.kind === 'subquery' || node.kind === 'exists') query ??= node.query;
    return !query;
  });
  return query;
}

export const insertsValues = (statement: Statement | undefined): boolean =>
  statement?.kind === 'insert' && statement.source.kind === 'rows';
