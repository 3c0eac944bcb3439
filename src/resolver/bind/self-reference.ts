/** The server's refusal to read, in a subquery, a table that the statement is changing. */
import { ServerError } from '../../sql';
import { expressionsOf, sourcesIn } from '../dependencies';
import type { Expression } from '../expression';
import type { JoinedSource, Query, TableSource } from '../query';
import type { ViewUse } from '../statement';
import { nodesOf } from '../walk';

/** What is behind a materialised table does not count, as that is read in full before the first change. */
export function checkTargetsAreNotRead(
  targets: readonly TableSource[],
  expressions: readonly Expression[],
  views: readonly ViewUse[],
  isInsert = false,
): void {
  for (const source of sourcesOfSubqueries(expressions)) {
    const target = targets.find(({ table }) => source.kind === 'table' && source.table === table);
    const view = views.find((use) => use.sources.some((reached) => reached === source));
    // An INSERT knows its own table only by its name, so an alias hides it.
    if (!target || (isInsert && !view && source.alias !== target.alias)) continue;
    throw view
      ? new ServerError(
          1443,
          `The definition of table '${view.alias}' prevents the change of table '${target.alias}'.`,
          source.span,
        )
      : new ServerError(
          1093,
          `You can't specify target table '${target.alias}' for update in FROM clause`,
          source.span,
        );
  }
}

function sourcesOfSubqueries(expressions: readonly Expression[]): JoinedSource[] {
  return expressions
    .flatMap((expression) => nodesOf(expression, 'subquery'))
    .flatMap(({ query }) => sourcesOfQuery(query));
}

function sourcesOfQuery(query: Query): JoinedSource[] {
  if (query.kind === 'set-operation') return query.operands.flatMap(sourcesOfQuery);
  return [...sourcesIn(query.from), ...sourcesOfSubqueries(expressionsOf(query))];
}
