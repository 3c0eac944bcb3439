import type { IndexRecord, Version } from '../storage/record';
import type { Cursor, Search, StoredRow, Task, Transaction } from '../types';
import { versionIn, type ReadView } from './read-view';
import type { Scan } from './scan';

/** A plain read. It takes no locks, and sees each row as its read view does. */
export class ConsistentCursor implements Cursor {
  private last: IndexRecord | undefined = undefined;
  private view: ReadView | undefined = undefined;

  constructor(
    private readonly reader: Transaction,
    private readonly search: Search,
    private readonly scan: Scan,
    private readonly open: () => ReadView,
  ) {}

  // eslint-disable-next-line require-yield -- a cursor may wait, but this kind never has to
  *next(): Task<StoredRow | undefined> {
    this.view ??= this.open();
    for (;;) {
      const slot = this.scan.after(this.last);
      if (slot?.kind !== 'record' || this.scan.isPastEnd(slot)) return undefined;
      this.last = slot;
      const version = this.read(slot, this.view);
      if (version && (this.search.pushed?.(version.row) ?? true)) return slot.index.store.storedRow(version);
    }
  }

  reject(): void {
    // No lock was taken.
  }

  private read(record: IndexRecord, view: ReadView): Version | undefined {
    const newest = record.clustered.version;
    const seen = versionIn(view, newest);
    const isSeenHere = seen !== undefined && leadsTo(record, seen);
    const { writer } = newest;
    const isDirty = writer?.transaction.state === 'active' && writer.transaction !== this.reader;
    if (writer && (seen !== newest || isDirty))
      this.search.onVersion?.({ seen: liveRow(seen), newest: liveRow(newest), writer });
    return isSeenHere ? seen : undefined;
  }
}

/** A row has a secondary record for each key that it has had. A version is found through its own alone. */
export function leadsTo(record: IndexRecord, version: Version): boolean {
  if (version.deleteMarked) return false;
  if (record === record.clustered || record.version.row === version.row) return true;
  return record.index.compare(record.key, record.index.keyOf(version.row)) === 0;
}

function liveRow(version: Version | undefined): Version['row'] | undefined {
  return version?.deleteMarked ? undefined : version?.row;
}
