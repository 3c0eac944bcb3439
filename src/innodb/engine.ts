import { LockManager } from './locks/lock-manager';
import { CommitLog } from './read/read-view';
import { Scan } from './read/scan';
import type { IndexRecord } from './storage/record';
import { Tables } from './storage/tables';
import { InnodbTransaction } from './transaction';
import type { Engine, Host, IndexEntry } from './types';

export function createEngine(host: Host): Engine {
  const tables = new Tables(host);
  const locks = new LockManager(host.onLock?.bind(host));
  const commits = new CommitLog();
  const shared = { host, tables, locks, commits };
  return {
    begin: (isolation, owner) => new InnodbTransaction(shared, isolation, owner),
    detectDeadlock: () => locks.detectDeadlock(),
    dataLocks: () => locks.dataLocks(),
    lockWaits: () => locks.lockWaits(),
    load: (table, row) => tables.load(table, row),
    plant: (table, row) => tables.plant(table, row),
    rows: (table) => tables.rows(table),
    countRows: (table) => tables.countRows(table),
    netInserts: (table) => tables.netInserts(table),
    entries: (table, index, partition) =>
      Array.from(tables.store(table, partition).index(index).records(), entryOf),
    countRecords: (table, index, range, partition) =>
      new Scan(tables.store(table, partition).index(index), range).countRecords(),
    redefine: (before, after, convert = (row) => row) => tables.redefine(before, after, convert),
    markBuilt: (table, indexes) => indexes.forEach((index) => commits.addBuild(table, index)),
    drop: (table) => tables.drop(table),
    purge: () => tables.purge(),
  };
}

function entryOf({ key, clustered, deleteMarked, activeWriter }: IndexRecord): IndexEntry {
  return { key, row: clustered.version.row, deleteMarked, writer: activeWriter };
}
