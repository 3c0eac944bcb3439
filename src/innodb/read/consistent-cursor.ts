import type { IndexRecord, Version } from '../storage/record';
import type { Cursor, Search, StoredRow, Task } from '../types';
import { versionIn, type ReadView } from './read-view';
import type { Scan } from './scan';

/** A plain read. It takes no locks, and sees each row as its read view does. */
export class ConsistentCursor implements Cursor {
  private last: IndexRecord | undefined = undefined;
  private view: ReadView | undefined = undefined;

  constructor(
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
    const seen = versionIn(view, record.clustered.version);
    return seen && leadsTo(record, seen) ? seen : undefined;
  }
}

/** A row has a secondary record for each key that it has had. A version is found through its own alone. */
export function leadsTo(record: IndexRecord, version: Version): boolean {
  if (version.deleteMarked) return false;
  if (record === record.clustered || record.version.row === version.row) return true;
  return record.index.compare(record.key, record.index.keyOf(version.row)) === 0;
}
