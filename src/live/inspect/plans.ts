import type { ServerAccess } from '../../analysis';
import type { Connection } from '../connect/connection';
import { explainAsWrite, explainSelect, type Explained } from './explain';
import { isSingleTableWrite, parsed, searchOf, standIn, tablesOf, type Contents } from './stand-in';
import { estimate, readStatistics, type TableStatistics } from './statistics';

/** Asks how the server would run a statement, without running it. */
export class PlanReader {
  private readonly statistics = new Map<string, TableStatistics>();

  constructor(private readonly contents: Contents) {}

  /** Empty where the server cannot tell, or cannot be asked safely. */
  async planOf(sql: string, connection: Connection): Promise<ServerAccess[]> {
    const statement = parsed(sql);
    const search = statement && searchOf(statement);
    const tables = search && tablesOf(search, this.contents);
    const [first] = tables?.values() ?? [];
    if (!search || !tables || first === undefined) return [];

    const select = standIn(sql, search);
    if (select === undefined) {
      const access = tables.size === 1 && estimate(search, await this.statisticsOf(first, connection));
      return access ? [access] : [];
    }
    const accesses: ServerAccess[] = [];
    for (const explained of await (isSingleTableWrite(search) ? explainAsWrite : explainSelect)(
      connection,
      select,
    )) {
      const table = tables.get(explained.alias);
      if (table === undefined) continue;
      accesses.push(accessOf(explained, await this.statisticsOf(table, connection)));
    }
    return accesses;
  }

  private async statisticsOf(table: string, connection: Connection): Promise<TableStatistics> {
    const statistics = this.statistics.get(table) ?? (await readStatistics(connection, table));
    this.statistics.set(table, statistics);
    return statistics;
  }
}

function accessOf(
  { alias, method, index, rows }: Explained,
  { rows: tableRows }: TableStatistics,
): ServerAccess {
  // A walk along an index that a LIMIT cuts short has the type `index` too, with the limit as its rows.
  const scansAll = method === 'ALL' || (method === 'index' && rows >= tableRows);
  return {
    alias,
    index,
    scansAll,
    estimatedRows: scansAll ? tableRows : rows,
    tableRows: Math.max(tableRows, scansAll ? 0 : rows),
  };
}
