import type { Catalog, ForeignKey, Index, Table } from '../../catalog';
import type { DataLock, LockEvent, LockWait } from './locks';
import type { KeyRange, Writer } from './reads';
import type { Key, Row } from './rows';
import type { Isolation, Transaction } from './transaction';
import type { Deadlock } from './waits';
import type { Duplicate } from './writes';

export interface SearchNotice {
  readonly purpose: 'scan' | 'duplicate-check' | 'parent-check' | 'child-check';
  readonly table: Table;
  readonly index: Index;
  readonly range: KeyRange;
  readonly direction: 'forward' | 'backward';
  readonly tag: unknown;
  readonly foreignKey?: ForeignKey;
}

/** Adds a row, committed long ago, with no locks or checks; false if it would collide with another. */
export type Plant = (table: Table, row: Row) => boolean;

/** Fills tables lazily, for answers without rows. */
export interface World {
  /** Called just before an index search is positioned, and before each insert into a unique index. */
  beforeSearch(search: SearchNotice, plant: Plant): void;
}

/** What the engine asks of the server above it. */
export interface Host {
  readonly catalog: Pick<Catalog, 'parentOf' | 'referencesTo'>;
  partitionOf?(table: Table, row: Row): number;
  /** Computes the generated columns of a row that a cascade changed. */
  regenerate?(table: Table, row: Row): Row;
  onLock?(event: LockEvent): void;
  readonly world?: World;
}

export interface IndexEntry {
  readonly key: Key;
  readonly row: Row;
  readonly deleteMarked: boolean;
  /** The active transaction that holds the record implicitly. */
  readonly writer: Writer | undefined;
}

/** Tables are told apart by id. Those that are temporary or of another engine take no locks. */
export interface Engine {
  begin(isolation: Isolation, owner: string): Transaction;
  /**
   * Call after a task has begun to wait, and after locks were released, until there is none. The victim's
   * wait ends in the state `victim`; the caller rolls its transaction back.
   */
  detectDeadlock(): Deadlock | undefined;
  dataLocks(): DataLock[];
  lockWaits(): LockWait[];

  /** Adds a committed row with no locks, undo or foreign-key checks. */
  load(table: Table, row: Row): Duplicate | undefined;
  readonly plant: Plant;
  /** The newest version of each live row, in clustered order, partition by partition. */
  rows(table: Table): Row[];
  /** How many those are, in constant time. */
  countRows(table: Table): number;
  /** Rows inserted less rows deleted. InnoDB's estimate of a table's rows follows this, and ignores rollbacks. */
  netInserts(table: Table): number;
  /** Every record of an index, in order. */
  entries(table: Table, index: Index, partition?: number): IndexEntry[];
  /** How many records, delete-marked ones included, lie in a range; in logarithmic time. */
  countRecords(table: Table, index: Index, range: KeyRange, partition?: number): number;
  /**
   * Moves a table's rows, with their older versions, to a new definition or name. If they do not fit a
   * unique index, nothing changes.
   */
  redefine(before: Table, after: Table, convert?: (row: Row) => Row): Duplicate | undefined;
  /** Notes that indexes were built just now. They have no history, so older read views get error 1412. */
  markBuilt(table: Table, indexes: readonly Index[]): void;
  drop(table: Table): void;
  /** Removes delete-marked records and old versions. Only call it while no transaction is active. */
  purge(): void;
}
