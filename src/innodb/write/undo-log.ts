import type { LockManager } from '../locks/lock-manager';
import type { IndexRecord } from '../storage/record';
import type { Savepoint } from '../types';

/** The records that a transaction has written, in order. Each write gave its record one new version. */
export class UndoLog {
  /** Writes to clustered records. InnoDB logs only those, and weighs a transaction by their number. */
  changedRows = 0;
  private readonly records: IndexRecord[] = [];

  constructor(private readonly locks: LockManager) {}

  get position(): Savepoint {
    return this.records.length;
  }

  add(record: IndexRecord): void {
    this.records.push(record);
    if (record === record.clustered) this.changedRows++;
  }

  /** Makes the writes since `savepoint` permanent. */
  forget(savepoint: Savepoint): void {
    this.takeSince(savepoint);
  }

  /** With `keepPlaces`, the place of each undone insert stays locked: as a gap, if its record is removed. */
  rollbackTo(savepoint: Savepoint, keepPlaces: boolean): void {
    for (const record of this.takeSince(savepoint).reverse()) {
      const { older } = record.version;
      const wasInserted = older?.deleteMarked ?? true;
      if (keepPlaces && wasInserted) this.locks.makeExplicit(record);
      if (older) {
        record.index.revise(record, older);
      } else {
        record.index.remove(record);
        this.locks.recordRemoved(record);
      }
    }
  }

  private takeSince(savepoint: Savepoint): IndexRecord[] {
    const taken = this.records.splice(savepoint);
    this.changedRows -= taken.filter((record) => record === record.clustered).length;
    return taken;
  }
}
