/** What the server knows of a table's size, and the index that this suggests where the values are unknown. */
import type { ServerAccess } from '../../analysis';
import { quoteIdentifier, walk, type Expression, type Node } from '../../sql';
import { quoteText, type Connection } from '../connect/connection';
import { isSingleTableWrite, type Search } from './stand-in';

export interface TableStatistics {
  rows: number;
  pages: number;
  /** The clustered index comes first. */
  indexes: IndexStatistics[];
}

interface IndexStatistics {
  name: string;
  unique: boolean;
  /** `distinct` counts the values of this part and those before it. `column` is in lower case. */
  parts: { column: string; distinct: number }[];
}

const PAGE_BYTES = 16_384;
/** The server's default costs: of looking at a row, and of reading a page that is in memory. */
const ROW_COST = 0.1;
const PAGE_COST = 0.25;

export async function readStatistics(connection: Connection, table: string): Promise<TableStatistics> {
  const where = `WHERE TABLE_SCHEMA = DATABASE() AND TABLE_NAME = CONVERT(${quoteText(table)} USING utf8)`;
  const [[rows, bytes] = []] = await connection.rows(
    `SELECT TABLE_ROWS, DATA_LENGTH FROM information_schema.TABLES ${where}`,
  );
  const indexes = new Map<string, IndexStatistics>();
  for (const part of await connection.rows(`SHOW INDEX FROM ${quoteIdentifier(table)}`)) {
    const [, nonUnique, name, , column, , distinct, , , , type, , , visible] = part;
    if (!name || type !== 'BTREE' || visible === 'NO') continue;
    const index = indexes.get(name) ?? { name, unique: nonUnique === '0', parts: [] };
    index.parts.push({ column: column?.toLowerCase() ?? '', distinct: Math.max(1, Number(distinct)) });
    indexes.set(name, index);
  }
  return { rows: Number(rows), pages: Number(bytes) / PAGE_BYTES, indexes: [...indexes.values()] };
}

/**
 * Averages say how many rows an equality finds, and nothing of a range or an order. So this answers only for
 * one table whose indexed columns are all compared for equality.
 */
export function estimate(search: Search, statistics: TableStatistics): ServerAccess | undefined {
  if (search.kind === 'set-operation' || search.kind === 'values') return undefined;
  const { from, where, orderBy, limit, hints } = search;
  if (from?.kind !== 'table' || !where || limit || orderBy.length + hints.length + from.indexHints.length > 0)
    return undefined;

  const terms = conjuncts(where);
  const equal = new Set(terms.flatMap((term) => equatedColumn(term) ?? []));
  const others = new Set(terms.filter((term) => !equatedColumn(term)).flatMap(columnsIn));
  if (statistics.indexes.some(({ parts }) => parts.some(({ column }) => others.has(column))))
    return undefined;

  const [best] = statistics.indexes
    .flatMap((index) => matchesThrough(index, equal, statistics.rows))
    .sort((one, other) => one.rows - other.rows);
  if (!best) return undefined;
  const table = { alias: from.alias ?? from.table.name, tableRows: statistics.rows };
  return isSingleTableWrite(search) && best.index !== 'PRIMARY' && scanIsCheaper(best.rows, statistics)
    ? { ...table, index: null, scansAll: true, estimatedRows: statistics.rows }
    : { ...table, index: best.index, scansAll: false, estimatedRows: Math.max(1, Math.round(best.rows)) };
}

/** Each row found through a secondary index costs a page of the clustered one. */
const scanIsCheaper = (matches: number, { rows, pages }: TableStatistics): boolean =>
  matches > 1 && matches * (ROW_COST + PAGE_COST) > rows * ROW_COST + pages * PAGE_COST;

/** A whole unique key counts as no rows at all, since it wins without any arithmetic. */
function matchesThrough(
  { name, unique, parts }: IndexStatistics,
  equal: Set<string>,
  tableRows: number,
): { index: string; rows: number }[] {
  const firstOpen = parts.findIndex(({ column }) => !equal.has(column));
  const last = firstOpen === -1 ? parts.at(-1) : parts[firstOpen - 1];
  if (!last) return [];
  return [{ index: name, rows: unique && firstOpen === -1 ? 0 : tableRows / last.distinct }];
}

const conjuncts = (condition: Expression): Expression[] =>
  condition.kind === 'logical' && condition.operator === 'and'
    ? condition.operands.flatMap(conjuncts)
    : [condition];

/** A number is left out: compared with a string column, it cannot use that column's index. */
const isKeyValue = (value: Expression): boolean =>
  value.kind === 'placeholder' ||
  value.kind === 'variable' ||
  (value.kind === 'literal' && value.type === 'string');

function equatedColumn(term: Expression): string | undefined {
  if (term.kind !== 'comparison' || term.operator !== '=') return undefined;
  const [column, value] = term.left.kind === 'column' ? [term.left, term.right] : [term.right, term.left];
  return column.kind === 'column' && isKeyValue(value) ? column.name.toLowerCase() : undefined;
}

function columnsIn(term: Node): string[] {
  const columns: string[] = [];
  walk(term, (node) => void (node.kind === 'column' && columns.push(node.name.toLowerCase())));
  return columns;
}
