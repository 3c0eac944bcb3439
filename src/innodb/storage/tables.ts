import type { Table } from '../../catalog';
import type { Duplicate, Host, Row } from '../types';
import type { IndexRecord, Version } from './record';
import { TableStore } from './table-store';

/** The server counts row ids across all tables; on a fresh one they start here. */
const FIRST_ROW_ID = 0x200n;

const isLive = (record: IndexRecord): boolean => !record.deleteMarked;

/** The storage of all tables. A table's appears on first use. */
export class Tables {
  /** By table id, then by partition. */
  private readonly stores = new Map<number, Map<number, TableStore>>();
  private nextRowId = FIRST_ROW_ID;

  constructor(private readonly host: Host) {}

  store(table: Table, partition = 0): TableStore {
    const partitions = this.stores.get(table.id) ?? new Map<number, TableStore>();
    const store = partitions.get(partition) ?? new TableStore(table, partition);
    this.stores.set(table.id, partitions.set(partition, store));
    return store;
  }

  storeFor(table: Table, row: Row): TableStore {
    return this.store(table, table.partitioning && this.host.partitionOf?.(table, row));
  }

  /** Gives a new row its hidden row id, if its table is clustered by one. */
  identify(table: Table, row: Row): Row {
    const column = table.clustered.recordParts[0]?.column;
    if (column?.hidden !== 'row-id' || (row[column.position] ?? null) !== null) return row;
    const identified = [...row];
    identified[column.position] = this.nextRowId++;
    return identified;
  }

  load(table: Table, row: Row): Duplicate | undefined {
    return this.addUnlessDuplicate(table, row, isLive);
  }

  /** A row that has been there all along cannot share its key with one that was deleted since. */
  plant(table: Table, row: Row): boolean {
    return this.addUnlessDuplicate(table, row, () => true) === undefined;
  }

  rows(table: Table): Row[] {
    return this.clusteredRecords(table)
      .filter(isLive)
      .map((record) => record.version.row);
  }

  countRows(table: Table): number {
    return this.partitionsOf(table).reduce((count, store) => count + store.clustered.liveCount, 0);
  }

  netInserts(table: Table): number {
    return this.partitionsOf(table).reduce((count, store) => count + store.netInserts, 0);
  }

  redefine(before: Table, after: Table, convert: (row: Row) => Row): Duplicate | undefined {
    const rebuilt = new Tables(this.host);
    const records = this.clusteredRecords(before);
    for (const record of [...records.filter(isLive), ...records.filter((each) => !isLive(each))]) {
      const row = this.identify(after, convert(record.version.row));
      const store = rebuilt.storeFor(after, row);
      const duplicate = isLive(record) ? store.findDuplicate(row, isLive) : undefined;
      if (duplicate) return duplicate;
      copyHistory(record, store, (version) => (version === record.version ? row : convert(version.row)));
    }
    this.drop(before);
    for (const [id, partitions] of rebuilt.stores) this.stores.set(id, partitions);
    return undefined;
  }

  drop(table: Table): void {
    this.stores.delete(table.id);
  }

  purge(): void {
    for (const partitions of this.stores.values()) partitions.forEach((store) => store.purge());
  }

  private addUnlessDuplicate(
    table: Table,
    row: Row,
    counts: (record: IndexRecord) => boolean,
  ): Duplicate | undefined {
    const store = this.storeFor(table, row);
    const duplicate = store.findDuplicate(row, counts);
    if (!duplicate) store.addCommitted(this.identify(table, row));
    return duplicate;
  }

  private clusteredRecords(table: Table): IndexRecord[] {
    return this.partitionsOf(table).flatMap((store) => [...store.clustered.records()]);
  }

  private partitionsOf(table: Table): TableStore[] {
    return [...(this.stores.get(table.id)?.values() ?? [])].sort((a, b) => a.partition - b.partition);
  }
}

/** Copies a row with the older versions that read views may still need, and their index entries. */
function copyHistory(source: IndexRecord, store: TableStore, rowOf: (version: Version) => Row): void {
  const key = store.clustered.keyOf(rowOf(source.version));
  if (store.clustered.find(key)) return;

  const history: Version[] = [];
  for (let version: Version | undefined = source.version; version; version = version.older) {
    const row = rowOf(version);
    if (store.clustered.compare(store.clustered.keyOf(row), key) !== 0) break;
    history.push({ ...version, key, row, older: undefined });
  }
  const newest = history.reduceRight((older, version) => ({ ...version, older }));
  const clustered = store.clustered.add(newest, undefined);

  for (const index of store.secondaries) {
    const isNew = !source.index.store.indexes.some((old) => old.definition.name === index.definition.name);
    history.forEach((version, age) => {
      const entry = {
        ...version,
        key: index.keyOf(version.row),
        deleteMarked: age > 0 || version.deleteMarked,
      };
      if (!(isNew && entry.deleteMarked) && !index.find(entry.key)) index.add(entry, clustered);
    });
  }
}
