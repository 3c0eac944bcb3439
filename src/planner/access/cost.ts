/** The server's default cost constants and InnoDB's formulas, for tables that are in the buffer pool. */
import type { Column, Index, Table } from '../../catalog';
import { keyLength } from '../../values';
import { keyBytes, rowReferenceBytes } from './keys';
import type { TableStatistics } from './statistics';

export const PAGE_READ = 0.25;
export const ROW_EVALUATION = 0.1;
export const KEY_COMPARISON = 0.05;

const PAGE_BYTES = 16_384;
/** The unit in which the server, unlike InnoDB, counts a table's size. */
const BLOCK_BYTES = 4096;
/** The record header, the transaction id and the undo pointer. */
const RECORD_OVERHEAD_BYTES = 18;

export class Costs {
  constructor(
    private readonly table: Table,
    private readonly statistics: TableStatistics,
  ) {}

  get tableScan(): number {
    return this.statistics.pages * PAGE_READ;
  }

  /** Pages are taken to be half full. */
  keysPerPage(index: Index): number {
    return Math.floor(PAGE_BYTES / 2 / (keyBytes(index) + rowReferenceBytes(this.table))) + 1;
  }

  /** Reading records of an index without the rows behind them. */
  indexOnlyRead(index: Index, rows: number): number {
    const perPage = this.keysPerPage(index);
    return ((rows + perPage - 1) / perPage) * PAGE_READ;
  }

  /** Reading whole rows: a page for each through a secondary index, a share of the scan through the clustered. */
  rowRead(index: Index, ranges: number, rows: number): number {
    const whole = Math.floor(rows);
    if (!index.clustered) return (ranges + whole) * PAGE_READ;
    if (whole <= 2) return whole * PAGE_READ;
    const capacity = Math.floor((2 * this.statistics.pages * PAGE_BYTES) / shortestRecordBytes(this.table));
    return whole > capacity ? this.tableScan : ranges * PAGE_READ + (whole / capacity) * this.tableScan;
  }

  /** Fetching rows in clustered order reads each block that holds one of them once. */
  sweep(rows: number): number {
    if (rows < 1) return 0;
    const blocks = (this.statistics.pages * PAGE_BYTES) / BLOCK_BYTES;
    return Math.max(1, blocks * (1 - (1 - 1 / blocks) ** Math.floor(rows))) * PAGE_READ;
  }

  /** However many rows a lookup finds, the server believes that their pages soon repeat. */
  get dearestLookup(): number {
    return Math.max(2 * PAGE_READ, Math.min((this.statistics.rows / 10) * PAGE_READ, 3 * this.tableScan));
  }
}

function shortestRecordBytes(table: Table): number {
  const stored = table.columns.filter((column) => column.generated?.stored !== false);
  const nullFlags = Math.ceil(stored.filter((column) => column.nullable).length / 8);
  return stored.reduce((sum, column) => sum + shortestFieldBytes(column), RECORD_OVERHEAD_BYTES + nullFlags);
}

/** A field of varying length can be empty, which leaves only the bytes that hold its length. */
function shortestFieldBytes({ type }: Column): number {
  if (type.kind === 'json' || type.kind === 'geometry') return 1;
  if (type.kind !== 'string') return keyLength(type);
  const { maxBytes } = type.collation.charset;
  if (type.storage === 'char' && maxBytes === 1) return type.length;
  return type.storage === 'text' || type.length * maxBytes < 128 ? 1 : 2;
}
