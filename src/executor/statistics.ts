/** Statistics from a table's real rows, as the server has them after ANALYZE TABLE. */
import { partitionCount, type Index, type Table } from '../catalog';
import type { Engine, Row } from '../innodb';
import type { KeyRange, Statistics, TableStatistics } from '../planner';
import { equalityKey, prefixOf, storedLength } from '../values';

/** What a page holds when rows arrive in key order. */
const FILLED_PAGE_BYTES = 15_200;
const SINGLE_PAGE_BYTES = 16_200;
const RECORD_OVERHEAD_BYTES = 20;
/** InnoDB samples a table again once this share of its rows has changed. */
const STALE_SHARE = 0.1;

/** The counts in a range are always current. The size and the averages date from a sample, and the row count runs on from it. */
export class RowStatistics implements Statistics {
  private readonly samples = new WeakMap<Table, Sample>();

  constructor(private readonly engine: Engine) {}

  /** The sample stays until the next call: InnoDB's own sampling would not run for seconds. */
  analyze(tables: Iterable<Table>): void {
    for (const table of tables)
      this.samples.set(table, new Sample(table, this.engine.rows(table), this.engine.netInserts(table)));
  }

  /** A session that opens a table for the first time divides the rows of that moment by the sampled counts. */
  noteOpened(table: Table, session: string): void {
    const sample = this.samples.get(table);
    if (!sample || sample.openedBy.has(session)) return;
    sample.openedBy.add(session);
    sample.rowsWhenOpened = this.estimateRows(table);
  }

  of(table: Table): TableStatistics {
    const rows = this.estimateRows(table);
    const sample = this.sampleOf(table, rows);
    return {
      rows: Math.max(1, rows),
      pages: sample.pages,
      assumed: false,
      rowsInRanges: (index, ranges) =>
        ranges.reduce((sum, range) => sum + Math.max(1, this.count(table, index, range)), 0),
      rowsPerKey: (index, parts) => sample.rowsPerKey(index, parts),
    };
  }

  private estimateRows(table: Table): number {
    const sample = this.samples.get(table);
    if (sample?.analyzedAt === undefined) return this.engine.countRows(table);
    return sample.rows.length + this.engine.netInserts(table) - sample.analyzedAt;
  }

  private sampleOf(table: Table, rows: number): Sample {
    const known = this.samples.get(table);
    if (
      known &&
      (known.analyzedAt !== undefined ||
        Math.abs(rows - known.rows.length) <= known.rows.length * STALE_SHARE)
    )
      return known;
    const sample = new Sample(table, this.engine.rows(table));
    this.samples.set(table, sample);
    return sample;
  }

  private count(table: Table, index: Index, { start, end }: KeyRange): number {
    const range = {
      kind: 'between',
      low: start.key.length > 0 ? start : undefined,
      high: end.key.length > 0 ? end : undefined,
    } as const;
    let records = 0;
    for (let partition = 0; partition < partitionCount(table); partition++)
      records += this.engine.countRecords(table, index, range, partition);
    return records;
  }
}

class Sample {
  readonly openedBy = new Set<string>();
  rowsWhenOpened: number | undefined;
  private readonly distinctKeys = new Map<Index, number[]>();
  private size?: number;

  constructor(
    private readonly table: Table,
    readonly rows: readonly Row[],
    /** If ANALYZE took it: the table's net inserts at that time. */
    readonly analyzedAt?: number,
  ) {}

  get pages(): number {
    this.size ??= Math.max(partitionCount(this.table), clusteredPages(this.table, this.rows));
    return this.size;
  }

  rowsPerKey(index: Index, parts: number): number {
    const counts = this.distinctKeys.get(index) ?? [];
    this.distinctKeys.set(index, counts);
    const distinct = (counts[parts] ??= countDistinct(this.rows, index, parts));
    return distinct === 0 ? 1 : Math.max(1, (this.rowsWhenOpened ?? this.rows.length) / distinct);
  }
}

function countDistinct(rows: readonly Row[], index: Index, parts: number): number {
  const leading = index.recordParts.slice(0, parts);
  const keyOf = (row: Row): string[] =>
    leading.map(({ column, prefix }) => {
      const value = row[column.position] ?? null;
      return equalityKey(prefix === undefined ? value : prefixOf(value, prefix), column.type);
    });
  return new Set(rows.map((row) => JSON.stringify(keyOf(row)))).size;
}

/** Rows that outgrow one page take a root page as well as their leaves. */
function clusteredPages({ columns }: Table, rows: readonly Row[]): number {
  const rowBytes = (row: Row): number =>
    columns.reduce(
      (sum, { position, type }) => sum + storedLength(row[position] ?? null, type),
      RECORD_OVERHEAD_BYTES,
    );
  const bytes = rows.reduce((sum, row) => sum + rowBytes(row), 0);
  return bytes <= SINGLE_PAGE_BYTES ? 1 : Math.ceil(bytes / FILLED_PAGE_BYTES + 0.5) + 1;
}
