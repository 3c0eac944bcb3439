import type { Catalog, Table } from '../../catalog';
import type { Analysis } from '../analysis';
import type { Schema } from '../schema';
import type { PrintedLock } from './printed';

/** The definitions that a logged table may have: the schema's first, then those of each analysed file. */
export class KnownTables {
  private readonly catalogs: readonly Catalog[];
  private readonly found = new Map<string, Table[]>();

  constructor(schema: Schema | undefined, analyses: readonly Analysis[]) {
    const own = analyses.flatMap(({ document }) => document.performances.map(({ after }) => after.catalog));
    this.catalogs = schema ? [schema.catalog, ...own] : own;
  }

  /** A log from production may name another database than the schema does. */
  of({ database, table: name }: PrintedLock): Table[] {
    const key = `${database}\0${name}`;
    const tables = this.found.get(key) ?? [
      ...new Set(
        this.catalogs.flatMap((each) => each.table({ database, name }) ?? each.table({ name }) ?? []),
      ),
    ];
    this.found.set(key, tables);
    return tables;
  }
}
