import type { ForeignKey, Index, Table } from '../../catalog';
import type { Key, Row } from './rows';
import type { Transaction } from './transaction';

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
