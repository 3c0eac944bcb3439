import type { Index, Table } from '../../catalog';
import { Declined } from '../../values';
import type { TableLock } from '../locks/lock';
import type { Duplicate, Key, Row, StoredRow } from '../types';
import { uniqueKeyOf } from './keys';
import { OrderedIndex } from './ordered-index';
import type { IndexRecord, Version } from './record';

/** A version that every reader sees. */
const committed = (key: Key, row: Row): Version => ({
  key,
  row,
  deleteMarked: false,
  writer: undefined,
  older: undefined,
});

/** The indexes of a table, or of one partition: InnoDB treats each partition as a table of its own. */
export class TableStore {
  readonly clustered: OrderedIndex;
  readonly secondaries: readonly OrderedIndex[];
  readonly indexes: readonly OrderedIndex[];
  /** Other engines have neither undo nor row versions. */
  readonly transactional: boolean;
  /** No other connection can see a temporary table, so InnoDB sets no locks on it. */
  readonly lockable: boolean;
  /** Rows inserted less rows deleted, whether or not that was rolled back. */
  netInserts = 0;
  /** In the order of their requests. */
  locks: readonly TableLock[] = [];

  constructor(
    readonly table: Table,
    readonly partition: number,
  ) {
    this.clustered = new OrderedIndex(this, table.clustered);
    this.secondaries = table.writeOrder
      .filter((index) => !index.clustered)
      .map((index) => new OrderedIndex(this, index));
    this.indexes = [this.clustered, ...this.secondaries];
    this.transactional = table.engine === 'InnoDB';
    this.lockable = this.transactional && !table.temporary;
  }

  index({ name, kind }: Index): OrderedIndex {
    const found = this.indexes.find((index) => index.definition.name === name);
    if (!found) throw new Declined(`Searching the ${kind} index ${name} is not modelled.`);
    return found;
  }

  /** The first unique index in which a record that `counts` has the same key as `row`. */
  findDuplicate(row: Row, counts: (record: IndexRecord) => boolean): Duplicate | undefined {
    for (const index of this.indexes) {
      const key = uniqueKeyOf(index.definition, row);
      if (!key) continue;
      for (let slot = index.seek(key); index.startsWith(slot, key); slot = slot.next) {
        if (counts(slot))
          return { kind: 'duplicate', index: index.definition, key, partition: this.partition };
      }
    }
    return undefined;
  }

  /** Adds a row that every reader sees, and that is known to be no duplicate. */
  addCommitted(row: Row): void {
    this.netInserts++;
    const isReused = this.clustered.find(this.clustered.keyOf(row)) !== undefined;
    let clustered: IndexRecord | undefined;
    for (const index of this.indexes) {
      const key = index.keyOf(row);
      const version = committed(key, row);
      const marked = isReused ? index.find(key) : undefined;
      if (marked) index.revise(marked, version);
      const record = marked ?? index.add(version, clustered);
      clustered ??= record;
    }
  }

  storedRow({ row, key, writer }: Version, provisional = false): StoredRow {
    return { table: this.table, partition: this.partition, values: row, key, writer, provisional };
  }

  purge(): void {
    for (const index of this.indexes) {
      for (const record of index.records()) {
        const { version } = record;
        if (version.deleteMarked) index.remove(record);
        else if (version.writer) index.revise(record, committed(version.key, version.row));
      }
    }
  }
}
