import type { RecordLock } from '../locks/lock';
import type { Key, Row, Writer } from '../types';
import { magnitudeOf } from './keys';
import type { OrderedIndex } from './ordered-index';

/** One state of a record. */
export interface Version {
  readonly key: Key;
  /** In a secondary index, only the indexed columns are kept up to date. */
  readonly row: Row;
  readonly deleteMarked: boolean;
  /** Undefined if it was committed before any transaction began. */
  readonly writer: Writer | undefined;
  readonly older: Version | undefined;
}

/** An index record. Deleting only marks it, and it keeps its place and its locks until it is purged. */
export class IndexRecord {
  readonly kind = 'record';
  /** The row's record in the clustered index; there, the record itself. */
  readonly clustered: IndexRecord;
  readonly magnitude: number;
  previous: IndexRecord | undefined = undefined;
  next: Slot;
  locks: readonly RecordLock[] = NO_LOCKS;
  removed = false;

  constructor(
    readonly index: OrderedIndex,
    public version: Version,
    clustered: IndexRecord | undefined,
  ) {
    this.clustered = clustered ?? this;
    this.magnitude = magnitudeOf(index.definition, version.key);
    this.next = index.supremum;
  }

  get key(): Key {
    return this.version.key;
  }

  get deleteMarked(): boolean {
    return this.version.deleteMarked;
  }

  /** A transaction holds an implicit X lock on each record that it has written, until it ends. */
  get activeWriter(): Writer | undefined {
    const { writer } = this.version;
    return writer?.transaction.state === 'active' ? writer : undefined;
  }
}

/** The pseudo-record after the last one, which carries the locks on the last gap. */
export class Supremum {
  readonly kind = 'supremum';
  previous: IndexRecord | undefined = undefined;
  locks: readonly RecordLock[] = NO_LOCKS;

  constructor(readonly index: OrderedIndex) {}
}

/** What a record lock can be set on. */
export type Slot = IndexRecord | Supremum;

const NO_LOCKS: readonly RecordLock[] = [];
