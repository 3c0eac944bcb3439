import type { Table } from '../../catalog';
import type { TableMode } from './locks';
import type { Cursor, Search, StoredRow } from './reads';
import type { Row } from './rows';
import type { Task } from './waits';
import type { WriteOptions, WriteResult } from './writes';

export type Isolation = 'READ UNCOMMITTED' | 'READ COMMITTED' | 'REPEATABLE READ' | 'SERIALIZABLE';

export type Savepoint = number;

export interface Transaction {
  /** The name given to `begin`. */
  readonly owner: string;
  readonly isolation: Isolation;
  readonly state: 'active' | 'committed' | 'rolled-back';
  readonly holdsLocks: boolean;

  /** Locks and row versions remember `id`. */
  startStatement(id: number): void;
  /** Lets go of AUTO_INC locks and, under READ COMMITTED, of the read view. */
  endStatement(): void;
  /** Opens the read view now, not at the first consistent read. */
  openReadView(): void;
  /** Yields a `pause` ahead of the current statement's `n`th record-lock request, counted from 1. */
  pauseBefore(n: number): void;
  /** How many record-lock requests the current statement has made. */
  readonly requestCount: number;

  /** Searches and writes take their own intention locks. */
  lockTable(table: Table, mode: TableMode, partition?: number): Task<void>;
  /** Whether another transaction holds or awaits the table's AUTO_INC lock. */
  isAutoIncrementContended(table: Table): boolean;
  search(search: Search): Cursor;

  /** A write that fails is undone alone. Foreign keys throw 1451, 1452, 1761 and 3008. */
  insert(table: Table, values: Row, options?: WriteOptions): Task<WriteResult>;
  /** Skip this call for a row that does not change, as the server does. */
  update(row: StoredRow, values: Row, options?: WriteOptions): Task<WriteResult>;
  delete(row: StoredRow, options?: WriteOptions): Task<void>;

  savepoint(): Savepoint;
  /** Undoes the writes since, for a savepoint or a failed statement. Locks stay. */
  rollbackTo(savepoint: Savepoint): void;
  commit(): void;
  rollback(): void;
}
