import { ServerError } from '../../values';
import type { Acquisition } from '../locks/locker';
import { intentionFor, locksGaps } from '../locks/modes';
import type { IndexRecord, Slot } from '../storage/record';
import type { Context } from '../context';
import type { Coverage, Cursor, LockRule, Locking, Search, StoredRow, Task } from '../types';
import { leadsTo } from './consistent-cursor';
import { SEES_COMMITTED, versionIn } from './read-view';
import type { Scan } from './scan';

/** What came of looking at one record. */
type Visit = StoredRow | 'skip' | 'end' | 'waited' | 'paused';

/** A read that locks each record that it passes, and so sees the newest version of every row. */
export class LockingCursor implements Cursor {
  private readonly locksGaps: boolean;
  private readonly isUniqueSearch: boolean;
  private state: 'new' | 'searching' | 'fetching' | 'ended' = 'new';
  /** The last record that the scan is done with. */
  private last: IndexRecord | undefined = undefined;
  /** SKIP LOCKED passes over a record without a look at its key. */
  private hasLockedLast = false;
  /** The record that was last read in its committed version, and is read again unless it is rejected. */
  private provisional: IndexRecord | undefined = undefined;
  /** The records locked for the current row that were not locked before, and took no waiting. */
  private fresh: IndexRecord[] = [];

  constructor(
    private readonly context: Context,
    private readonly search: Search,
    private readonly locking: Locking,
    private readonly scan: Scan,
    private readonly announce: () => void,
  ) {
    this.locksGaps = locksGaps(context.transaction.isolation);
    this.isUniqueSearch = scan.forward && isUniqueSearch(search);
  }

  *next(): Task<StoredRow | undefined> {
    if (this.state === 'new') yield* this.open();
    if (this.state === 'ended') return undefined;
    const row = yield* this.fetch();
    this.state = row && !this.isUniqueSearch ? 'fetching' : 'ended';
    return row;
  }

  reject(): void {
    this.provisional = undefined;
    if (this.locksGaps) return;
    const mode = { strength: this.locking.strength, coverage: 'record' } as const;
    for (const record of this.fresh.splice(0)) this.context.locker.unlockRecord(record, mode);
  }

  private *open(): Task<void> {
    const { context, scan, search, locking } = this;
    const cause = context.cause('intention', search.tag);
    yield* context.locker.lockTable(scan.index.store, intentionFor(locking.strength), cause);
    this.announce();
    this.state = 'searching';
    // A next-key lock covers the gap below its record, so the gap above the first one needs its own lock.
    if (scan.forward || !this.locksGaps) return;
    while ((yield* this.lock(scan.top, 'gap', 'backward-start')) === 'paused');
  }

  private *fetch(): Task<StoredRow | undefined> {
    const { scan } = this;
    let slot = this.provisional ? scan.resumeAt(this.provisional) : scan.after(this.last);
    this.fresh = [];
    while (slot) {
      const visit = slot.kind === 'record' ? yield* this.visit(slot) : yield* this.endAt(slot);
      if (visit === 'end') break;
      if (visit === 'paused' || slot.kind === 'supremum') {
        slot = scan.after(this.last);
      } else if (visit === 'waited') {
        slot = scan.resumeAt(slot);
      } else {
        this.last = slot;
        if (visit !== 'skip') return visit;
        this.fresh = [];
        slot = scan.after(slot);
      }
    }
    return undefined;
  }

  private *visit(record: IndexRecord): Task<Visit> {
    const isPastEnd = this.scan.isPastEnd(record);
    if (isPastEnd && this.seesEndBeforeLocking(record)) return yield* this.endAt(record);

    const mayReadCommitted = this.isSemiConsistent && this.provisional === undefined;
    const [coverage, rule] = this.lockFor(record, isPastEnd);
    const acquisition = yield* this.lock(record, coverage, rule, mayReadCommitted);
    if (acquisition === 'waited') this.fresh = [];
    if (acquisition === 'waited' || acquisition === 'paused') return acquisition;
    this.provisional = undefined;
    this.hasLockedLast = acquisition !== 'refused';
    if (acquisition === 'refused') return mayReadCommitted ? this.readCommitted(record, isPastEnd) : 'skip';

    if (record.deleteMarked) {
      this.reject();
      // Only a secondary index can have another record with the same unique key.
      return this.isUniqueSearch && record === record.clustered ? 'end' : 'skip';
    }
    const { pushed } = this.search;
    if (pushed && (isPastEnd || !pushed(rowBehind(record).row))) {
      this.reject();
      return isPastEnd ? 'end' : 'skip';
    }
    return yield* this.readRow(record, isPastEnd);
  }

  /** Without a pushed condition, it is the server that notices the range's end, on a row already locked. */
  private *readRow(record: IndexRecord, isPastEnd: boolean): Task<Visit> {
    const { clustered } = record;
    if (record !== clustered && (this.locking.strength === 'X' || !this.search.covering)) {
      let acquisition: Acquisition;
      do acquisition = yield* this.lock(clustered, 'record', 'clustered-behind-secondary');
      while (acquisition === 'paused');
      if (acquisition === 'waited') return acquisition;
      if (acquisition === 'refused') return 'skip';
    }
    if (!isPastEnd) return record.index.store.storedRow(rowBehind(record));
    if (this.scan.forward && !this.search.asksForNearest) this.reject();
    return 'end';
  }

  /**
   * InnoDB itself compares records with the key of an equality search, though going backward only until
   * it has found a row. It also knows where a forward range of the clustered index ends.
   *
   * Version: the latter since 8.0.18. Earlier servers take a next-key lock on the record past the range.
   */
  private seesEndBeforeLocking(record: IndexRecord): boolean {
    const { forward } = this.scan;
    if (this.search.range.kind === 'equal') return forward || this.state === 'searching';
    if (this.search.asksForNearest) return false;
    return forward && this.locksGaps && record === record.clustered && !this.isRangeStart(record);
  }

  /** Ends the search with a lock on the gap before `slot`, unless no part of that gap is in the range. */
  private *endAt(slot: Slot): Task<Visit> {
    if (!this.locksGaps || (slot.kind === 'record' && this.hasReadLastKey)) return 'end';
    return (yield* this.lock(slot, 'gap', 'range-end')) === 'paused' ? 'paused' : 'end';
  }

  private get hasReadLastKey(): boolean {
    const { last, scan } = this;
    if (!last || !this.hasLockedLast || last !== last.clustered || this.search.range.kind === 'equal')
      return false;
    return scan.isExactly(last, scan.high) && !scan.isExactly(last, scan.low);
  }

  /** The gap before a record is left free where no row inserted into it could match. */
  private lockFor(record: IndexRecord, isPastEnd: boolean): [Coverage, LockRule] {
    if (this.isUniqueSearch && (!record.deleteMarked || record === record.clustered))
      return ['record', 'unique-hit'];
    if (this.locksGaps && this.isRangeStart(record)) return ['record', 'range-start'];
    return [this.locksGaps ? 'next-key' : 'record', isPastEnd ? 'range-end' : 'scan'];
  }

  private isRangeStart(record: IndexRecord): boolean {
    const { scan } = this;
    return scan.forward && record === record.clustered && scan.isExactly(record, scan.low);
  }

  /** An UPDATE below REPEATABLE READ that scans the clustered index waits only for rows that match. */
  private get isSemiConsistent(): boolean {
    const { onConflict } = this.locking;
    return (
      onConflict === 'semi-consistent' &&
      !this.locksGaps &&
      !this.isUniqueSearch &&
      this.search.index.clustered
    );
  }

  private readCommitted(record: IndexRecord, isPastEnd: boolean): Visit {
    const version = versionIn(SEES_COMMITTED, record.version);
    if (!version || version.deleteMarked) return 'skip';
    if (isPastEnd) return 'end';
    this.provisional = record;
    return record.index.store.storedRow(version, true);
  }

  private *lock(slot: Slot, coverage: Coverage, rule: LockRule, onlyIfFree = false): Task<Acquisition> {
    const { strength, onConflict } = this.locking;
    const manner = onlyIfFree || onConflict === 'nowait' || onConflict === 'skip-locked' ? 'try' : 'wait';
    const cause = this.context.cause(rule, this.search.tag);
    const acquisition = yield* this.context.locker.lockRecord(slot, { strength, coverage }, cause, manner);
    if (acquisition === 'refused' && onConflict === 'nowait') {
      const reason = 'lock(s) could not be acquired immediately and NOWAIT is set.';
      throw new ServerError(3572, `Statement aborted because ${reason}`);
    }
    if (acquisition === 'acquired' && slot.kind === 'record') this.fresh.push(slot);
    return acquisition;
  }
}

/** At most one live record can match. NULLs are not equal to each other, so a unique index may hold many. */
function isUniqueSearch({ index, range }: Search): boolean {
  return (
    range.kind === 'equal' &&
    index.unique &&
    range.key.length === index.parts.length &&
    !range.key.includes(null)
  );
}

/** The row of a live record. A writer that waits for this record has already changed the clustered one. */
function rowBehind(record: IndexRecord): IndexRecord['version'] {
  const newest = record.clustered.version;
  return leadsTo(record, newest) ? newest : { ...record.version, key: newest.key };
}
