/** What is left of GROUP BY, DISTINCT and ORDER BY once the server has dropped what changes nothing. */
import {
  type Block,
  type Expression,
  isVolatile,
  type OrderTerm,
  sameExpression,
  sourcesOf,
  tableColumnOf,
} from '../resolver';
import type { Join } from './join/join';
import type { RowLimit } from './plan';

export interface Shape {
  /** In the order in which an index or a sort would deliver the groups. Empty if all rows are one group. */
  readonly groupBy?: readonly OrderTerm[];
  /** `groupBy` stands for a DISTINCT. */
  readonly groupsForDistinct: boolean;
  readonly distinct: boolean;
  readonly order: readonly OrderTerm[];
  /** `groupBy` starts with `order`. */
  readonly groupsInOrder: boolean;
}

export function shapeOf(block: Block, join: Join, limit: RowLimit | undefined): Shape {
  const { grouping, windowing, outputs } = block;
  const varying = (terms: readonly OrderTerm[]): OrderTerm[] => varyingTerms(terms, block, join);
  const isSimple = join.pending.length === 1 && !grouping?.aggregates.length && !grouping?.rollup;
  const order = grouping?.keys.length === 0 ? [] : varying(block.orderBy);
  const keys = grouping && !(isSimple && holdsUniqueKey(grouping.keys, join)) ? grouping.keys : undefined;
  const distinct = block.distinct && !(isSimple && holdsUniqueKey(outputs, join));

  // With a LIMIT and no order to keep, a temporary table lets the reading stop as soon as it has enough rows.
  const groupsForDistinct =
    distinct && isSimple && !keys && !windowing && !block.having && (!limit || order.length > 0);
  const ascending = (groupsForDistinct ? outputs : keys)?.map((expression) => ({
    expression,
    descending: false,
    eitherWay: true,
  }));
  const written = ascending && (grouping?.rollup ? ascending : varying(ascending));
  const groupBy =
    written && !grouping?.rollup ? (startingWith(order, written, groupsForDistinct) ?? written) : written;
  return {
    groupBy,
    groupsForDistinct,
    distinct: distinct && !groupsForDistinct,
    order,
    groupsInOrder: groupBy !== written && !windowing,
  };
}

/** A term is dropped if it is repeated, or is the same for all rows. */
function varyingTerms(terms: readonly OrderTerm[], block: Block, join: Join): OrderTerm[] {
  const changing = [...join.pending, block.grouping?.source, block.windowing?.source];
  const varies = (expression: Expression): boolean =>
    isVolatile(expression) ||
    ([...sourcesOf(expression)].some((source) => changing.includes(source)) && !join.graph.fixes(expression));
  return terms
    .map((term) => ({ ...term, expression: join.generated.inTerm(term.expression) }))
    .filter(
      ({ expression }, i, all) =>
        varies(expression) && all.findIndex((other) => sameExpression(other.expression, expression)) === i,
    );
}

function holdsUniqueKey(expressions: readonly Expression[], { pending: [source] }: Join): boolean {
  if (source?.kind !== 'table' || source.outerJoined) return false;
  const columns = expressions.filter((expression) => sourcesOf(expression).has(source)).map(tableColumnOf);
  return source.table.indexes.some(
    ({ unique, parts }) =>
      unique && parts.every(({ column }) => !column.nullable && columns.includes(column)),
  );
}

/** The keys with the order's terms first, if the order is a prefix of them or they may be rearranged. */
function startingWith(
  order: readonly OrderTerm[],
  keys: readonly OrderTerm[],
  rearranges: boolean,
): OrderTerm[] | undefined {
  const places = order.map(({ expression }) =>
    keys.findIndex((key) => sameExpression(key.expression, expression)),
  );
  if (!places.every((place, i) => (rearranges ? place >= 0 : place === i))) return undefined;
  return [...order, ...keys.filter((_, place) => !places.includes(place))];
}
