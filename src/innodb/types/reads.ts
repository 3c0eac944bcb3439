import type { Index, Table } from '../../catalog';
import type { Strength } from './locks';
import type { Key, Row } from './rows';
import type { Transaction } from './transaction';
import type { Task } from './waits';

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
  /** The server asks only for the nearest record to a key, so InnoDB does not know where the range ends. */
  readonly asksForNearest?: boolean;

  readonly tag?: unknown;
}

export interface Writer {
  readonly transaction: Transaction;
  readonly statement: number;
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
