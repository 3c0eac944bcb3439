import type { Catalog, ForeignKey, Index, Table } from '../catalog';
import type { Value } from '../values';

/** A hidden row id may be left NULL in a new row: the engine fills it in. */
export type Row = readonly Value[];
/** Values of an index's record parts, or of the first few of them. */
export type Key = readonly Value[];

export type Isolation = 'READ UNCOMMITTED' | 'READ COMMITTED' | 'REPEATABLE READ' | 'SERIALIZABLE';

// Locks

export type Strength = 'S' | 'X';
export type TableMode = 'IS' | 'IX' | 'S' | 'X' | 'AUTO_INC';
/** What a record lock covers: the record and the gap before it, one of the two, or a place in the gap. */
export type Coverage = 'next-key' | 'record' | 'gap' | 'insert-intention';
export interface RecordMode {
  readonly strength: Strength;
  readonly coverage: Coverage;
}

/** The rule that asked for a lock. */
export type LockRule =
  /** IS or IX, ahead of the first record lock. */
  | 'intention'
  | 'lock-tables'
  | 'auto-increment'
  /** A record that a search passed inside its range. */
  | 'scan'
  /** The one live record with a whole unique key. */
  | 'unique-hit'
  /** The record that equals the inclusive start of a clustered range; the gap before it is outside. */
  | 'range-start'
  /** The record, or the supremum, at which a search learned that it was over. */
  | 'range-end'
  /** The gap above the first record of a backward scan. */
  | 'backward-start'
  | 'clustered-behind-secondary'
  | 'duplicate-check'
  | 'parent-check'
  | 'child-check'
  /** The clustered record of a child row that is about to be deleted or updated. */
  | 'cascade'
  | 'insert-intention'
  /** A new record. */
  | 'insert'
  /** A record that is changed or delete-marked. */
  | 'modify'
  /** A gap lock passed on when a record was added to the gap, or removed from its end. */
  | 'inherited';

/** Who asked for a lock, and why. */
export interface Cause {
  readonly rule: LockRule;
  /** The id given to `startStatement`. */
  readonly statement: number;
  /** The caller's tag on the search or write. */
  readonly tag?: unknown;
  /** Set for foreign-key checks, and for everything that a cascade does. */
  readonly foreignKey?: ForeignKey;
}

export interface RecordPlace {
  readonly table: Table;
  readonly partition: number;
  readonly index: Index;
  readonly key: Key | 'supremum';
}

interface Owned extends Cause {
  readonly transaction: Transaction;
  readonly table: Table;
  readonly partition: number;
}
export interface TableLockInfo extends Owned {
  readonly kind: 'table';
  readonly mode: TableMode;
}
export interface RecordLockInfo extends Owned, RecordPlace {
  readonly kind: 'record';
  readonly mode: RecordMode;
  /** The key of the record before, where the gap starts; undefined at the start of the index. */
  readonly previous: Key | undefined;
  /** The newest values of the record's row; undefined for the supremum. */
  readonly row: Row | undefined;
  readonly deleteMarked: boolean;
}
export type LockInfo = TableLockInfo | RecordLockInfo;

/** A row of `performance_schema.data_locks`. */
export type DataLock = LockInfo & { readonly status: 'GRANTED' | 'WAITING' };

/** A row of `performance_schema.data_lock_waits`. */
export interface LockWait {
  readonly requested: DataLock;
  readonly blocking: DataLock;
}

export type LockOutcome =
  /** Newly listed in data_locks; at once, or after an earlier `waiting`. */
  | 'granted'
  /** The transaction had this lock, or a stronger one, already. */
  | 'held'
  /** Held through the record's transaction id, and not listed. */
  | 'implicit'
  /** An insert intention that nothing stopped; it is not kept. */
  | 'passed'
  | 'waiting'
  /** Not waited for: NOWAIT, SKIP LOCKED or a semi-consistent read. */
  | 'refused'
  /** Let go before the transaction's end: a non-match, an undone write, AUTO_INC. */
  | 'released';

export type LockEvent = LockInfo & { readonly outcome: LockOutcome };

// Waiting

/**
 * What a task yields. Resume it with `next()` once the state is no longer `waiting`: it goes on if the
 * lock was granted, and throws 1205 after `cancel()` or 1213 as a deadlock's victim.
 */
export interface Wait {
  /** A `pause` comes from `pauseBefore`, and is `granted` from the start. */
  readonly kind: 'lock' | 'pause';
  readonly state: 'waiting' | 'granted' | 'cancelled' | 'victim';
  /** The locks in the way just now. */
  blockers(): LockWait[];
  /** Gives up, as the lock wait timeout does. */
  cancel(): void;
}
export type Task<T> = Generator<Wait, T, void>;

export interface Deadlock {
  /** Each wait's blocker belongs to the transaction of the next wait. */
  readonly cycle: readonly LockWait[];
  readonly victim: Transaction;
  /** For each wait of the cycle, its transaction's changed rows plus lock structures; the lightest loses. */
  readonly weights: readonly number[];
}

// Reading

export interface KeyBound {
  readonly key: Key;
  readonly inclusive: boolean;
}

export type KeyRange =
  /** Records that start with `key`: const, eq_ref and ref lookups, and equality ranges. */
  | { readonly kind: 'equal'; readonly key: Key }
  /** `low` comes first in the index's own order, so on a descending part it is the greater value. */
  | { readonly kind: 'between'; readonly low?: KeyBound; readonly high?: KeyBound };

export interface Locking {
  readonly strength: Strength;
  /** `semi-consistent` is for UPDATE; it acts as `wait` wherever InnoDB would not use it. */
  readonly onConflict: 'wait' | 'nowait' | 'skip-locked' | 'semi-consistent';
}

export interface Search {
  readonly table: Table;
  /** The position among the table's partitions; 0 by default. */
  readonly partition?: number;
  readonly index: Index;
  readonly range: KeyRange;
  readonly direction?: 'forward' | 'backward';
  /** Absent for a consistent read. Under SERIALIZABLE the caller asks for S. */
  readonly locking?: Locking;
  /** The index has every column that is needed. An X search visits the clustered record all the same. */
  readonly covering?: boolean;
  /** Index condition pushdown. With it, the range's end too is checked before the clustered record. */
  readonly pushed?: (row: Row) => boolean;
  /** Hears of each row of a consistent read whose newest version is not the one seen, or is uncommitted. */
  readonly onVersion?: (sighting: Sighting) => void;
  readonly tag?: unknown;
}

export interface Writer {
  readonly transaction: Transaction;
  readonly statement: number;
}

export interface Sighting {
  /** Undefined if the row does not exist for this reader. */
  readonly seen: Row | undefined;
  /** Undefined if the newest version is a deletion. */
  readonly newest: Row | undefined;
  /** Who wrote the newest version. */
  readonly writer: Writer;
}

/** A row as a cursor found it; also the handle by which it is updated or deleted. */
export interface StoredRow {
  readonly table: Table;
  readonly partition: number;
  readonly values: Row;
  /** The clustered key, which may be a hidden row id. */
  readonly key: Key;
  /** Who wrote this version; undefined for loaded and planted rows. */
  readonly writer: Writer | undefined;
  /**
   * A semi-consistent read: the last committed version of a row that another transaction has locked.
   * If it does not match, `reject()` it. Otherwise just call `next()`, which waits and reads it again.
   */
  readonly provisional: boolean;
}

/** One range of one index. Nothing happens before the first `next()`; stop calling it at a LIMIT. */
export interface Cursor {
  next(): Task<StoredRow | undefined>;
  /** The last row fails the condition. READ COMMITTED and below let go of the locks newly taken for it. */
  reject(): void;
}

// Writing

export interface WriteOptions {
  /** X for REPLACE and ON DUPLICATE KEY UPDATE; S by default. */
  readonly duplicateLock?: Strength;
  /** True by default. */
  readonly foreignKeyChecks?: boolean;
  readonly tag?: unknown;
}

/** The write is undone, and its locks stay. Search `index` for `key` to read the row in the way. */
export interface Duplicate {
  readonly kind: 'duplicate';
  readonly index: Index;
  readonly key: Key;
  readonly partition: number;
}
export type WriteResult = { readonly kind: 'written'; readonly row: StoredRow } | Duplicate;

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

// The engine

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
