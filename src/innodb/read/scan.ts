import type { OrderedIndex } from '../storage/ordered-index';
import type { IndexRecord, Slot } from '../storage/record';
import type { KeyBound, KeyRange } from '../types';

/** The geometry of a search: where a range starts and ends in an index, and the way through it. */
export class Scan {
  readonly low: KeyBound | undefined;
  readonly high: KeyBound | undefined;

  constructor(
    readonly index: OrderedIndex,
    range: KeyRange,
    readonly forward = true,
  ) {
    this.low = range.kind === 'equal' ? { key: range.key, inclusive: true } : range.low;
    this.high = range.kind === 'equal' ? this.low : range.high;
  }

  /** The first slot that is not below the range. */
  get bottom(): Slot {
    const { low, index } = this;
    return low ? index.seek(low.key, low.inclusive ? 'before' : 'after') : index.first;
  }

  /** The first slot above the range. */
  get top(): Slot {
    const { high, index } = this;
    return high ? index.seek(high.key, high.inclusive ? 'after' : 'before') : index.supremum;
  }

  /** The slot to read after `last`, or first. A backward scan runs off the index with undefined. */
  after(last: IndexRecord | undefined): Slot | undefined {
    if (!last) return this.forward ? this.bottom : this.top.previous;
    if (!last.removed) return this.forward ? last.next : last.previous;
    return this.forward ? this.index.seek(last.key, 'after') : this.index.seek(last.key).previous;
  }

  /** Where to go on after a wait for `record`, which a rollback may have removed meanwhile. */
  resumeAt(record: IndexRecord): Slot | undefined {
    return this.index.find(record.key) ?? this.after(record);
  }

  isPastEnd(record: IndexRecord): boolean {
    const end = this.forward ? this.high : this.low;
    if (!end) return false;
    const order = this.index.compare(record.key, end.key);
    return order === 0 ? !end.inclusive : order > 0 === this.forward;
  }

  /** Whether a bound gives the record's whole key, so that no other record can lie at that bound. */
  isExactly(record: IndexRecord, bound: KeyBound | undefined): boolean {
    return bound?.key.length === record.key.length && this.index.compare(record.key, bound.key) === 0;
  }

  countRecords(): number {
    return Math.max(this.index.rank(this.top) - this.index.rank(this.bottom), 0);
  }
}
