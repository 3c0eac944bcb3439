/** Reads the server's EXPLAIN. */
import type { Connection } from '../connect/connection';
import { PLAN_TIMEOUT_MS } from '../limits';

export interface Explained {
  alias: string;
  /** EXPLAIN's `type`: `const`, `ref`, `range`, `index`, `ALL`, … */
  method: string;
  index: string | null;
  rows: number;
}

export async function explainSelect(connection: Connection, select: string): Promise<Explained[]> {
  const records = await connection.records(`EXPLAIN FORMAT=TRADITIONAL ${select}`, PLAN_TIMEOUT_MS);
  return inReadingOrder(records).flatMap(({ table, type, key = null, rows }) =>
    table && type ? [{ alias: table, method: type, index: key, rows: Number(rows) }] : [],
  );
}

type ExplainRow = Record<string, string | null>;

/** EXPLAIN lists the tables of a materialised query last, and in its place only a name such as `<subquery2>`. */
function inReadingOrder(rows: readonly ExplainRow[]): ExplainRow[] {
  const withSources = (row: ExplainRow): ExplainRow[] => {
    const id = /^<(?:subquery|derived)(\d+)>$/.exec(row.table ?? '')?.[1];
    const sources = id === row.id ? [] : rows.filter((other) => other.id === id);
    return [...sources.flatMap(withSources), row];
  };
  return [...new Set(rows.flatMap(withSources))];
}

/**
 * A SELECT may follow an equality through most of a table, where an UPDATE or DELETE takes the cheapest
 * range or else scans. That choice is also made for the SELECT, on the way, and the optimizer's trace shows it.
 */
export async function explainAsWrite(connection: Connection, select: string): Promise<Explained[]> {
  const explained = await explainSelect(connection, select);
  const [access] = explained;
  if (explained.length !== 1 || !access?.method.startsWith('ref')) return explained;

  const trace = await connection.value('SELECT TRACE FROM information_schema.OPTIMIZER_TRACE');
  if (!trace?.includes('"range_analysis"')) return explained;
  const summary = trace.split('"chosen_range_access_summary"')[1];
  if (summary === undefined) return [{ ...access, method: 'ALL', index: null }];
  const [, index, rows] =
    /"type": "range_scan",\s*"index": ("(?:[^"\\]|\\.)*"),\s*"rows": (\d+)/.exec(summary) ?? [];
  return index
    ? [{ ...access, method: 'range', index: JSON.parse(index) as string, rows: Number(rows) }]
    : explained;
}
