import type { Index } from '../../catalog';
import type { Key, Row } from '../types';
import { isIdentical, keyOf, keyOrderOf, magnitudeOf, type KeyOrder } from './keys';
import { IndexRecord, Supremum, type Slot, type Version } from './record';
import type { TableStore } from './table-store';

const MAX_RUN_LENGTH = 256;

/** Whether a search stops ahead of the records that start with its key, or behind them. */
export type Side = 'before' | 'after';

interface Position {
  readonly run: number;
  readonly offset: number;
}

/**
 * The records of one index in key order. To the lock rules it is a single page, with one supremum.
 * Records are linked to their neighbours for scans, and kept in short sorted runs for searches.
 */
export class OrderedIndex {
  readonly supremum: Supremum = new Supremum(this);
  readonly compare: KeyOrder;
  /** How many records are not delete-marked. */
  liveCount = 0;
  /** No run is empty. */
  private readonly runs: IndexRecord[][] = [];
  private lastSearch: { probe: Key; side: Side; position: Position } | undefined = undefined;

  constructor(
    readonly store: TableStore,
    readonly definition: Index,
  ) {
    this.compare = keyOrderOf(definition);
  }

  get first(): Slot {
    return this.runs[0]?.[0] ?? this.supremum;
  }

  keyOf(row: Row): Key {
    return keyOf(this.definition.recordParts, row);
  }

  startsWith(slot: Slot, probe: Key): slot is IndexRecord {
    return slot.kind === 'record' && this.compare(slot.key, probe) === 0;
  }

  /** The slot that follows the place where the search stops. */
  seek(probe: Key, side: Side = 'before'): Slot {
    const { run, offset } = this.locate(probe, side);
    return this.runs[run]?.[offset] ?? this.supremum;
  }

  /** The first record that starts with `probe`, delete-marked or not. */
  find(probe: Key): IndexRecord | undefined {
    const slot = this.seek(probe);
    return this.startsWith(slot, probe) ? slot : undefined;
  }

  /** How many records come before a slot. */
  rank(slot: Slot): number {
    const { run, offset } = slot.kind === 'record' ? this.locate(slot.key, 'before') : this.end;
    return this.runs.slice(0, run).reduce((count, records) => count + records.length, offset);
  }

  *records(): Generator<IndexRecord> {
    for (let slot = this.first; slot.kind === 'record'; slot = slot.next) yield slot;
  }

  add(version: Version, clustered: IndexRecord | undefined): IndexRecord {
    const record = new IndexRecord(this, version, clustered);
    const { run, offset } = this.locate(version.key, 'before');
    const records = this.runs[run] ?? (this.runs[run] = []);
    const next = records[offset] ?? this.supremum;
    if (!version.deleteMarked) this.liveCount++;
    link(next.previous, record);
    link(record, next);
    this.lastSearch = undefined;
    records.splice(offset, 0, record);
    if (records.length > MAX_RUN_LENGTH) this.runs.splice(run + 1, 0, records.splice(MAX_RUN_LENGTH / 2));
    return record;
  }

  /** Replaces a record's version with one whose key is equal. */
  revise(record: IndexRecord, version: Version): void {
    this.liveCount += Number(record.deleteMarked) - Number(version.deleteMarked);
    record.version = version;
  }

  remove(record: IndexRecord): void {
    if (!record.deleteMarked) this.liveCount--;
    const { run, offset } = this.locate(record.key, 'before');
    this.lastSearch = undefined;
    this.runs[run]?.splice(offset, 1);
    if (this.runs[run]?.length === 0) this.runs.splice(run, 1);
    link(record.previous, record.next);
    record.removed = true;
  }

  private get end(): Position {
    return { run: Math.max(this.runs.length - 1, 0), offset: this.runs.at(-1)?.length ?? 0 };
  }

  /** A write looks for its place, and then adds its record there, so the last answer is worth keeping. */
  private locate(probe: Key, side: Side): Position {
    const last = this.lastSearch;
    if (last?.side === side && last.probe.length === probe.length && isIdentical(probe, last.probe))
      return last.position;
    this.lastSearch = { probe: [...probe], side, position: this.search(probe, side) };
    return this.lastSearch.position;
  }

  private search(probe: Key, side: Side): Position {
    const magnitude = magnitudeOf(this.definition, probe);
    const isPassed = (record: IndexRecord | undefined): boolean => {
      if (!record) return true;
      const order = record.magnitude - magnitude || this.compare(record.key, probe);
      return order < 0 || (order === 0 && side === 'after');
    };
    // Rows mostly arrive in key order, so one comparison places most of them.
    if (isPassed(this.supremum.previous)) return this.end;
    const run = countLeading(this.runs, (records) => isPassed(records[records.length - 1]));
    return { run, offset: countLeading(this.runs[run] ?? [], isPassed) };
  }
}

function link(left: IndexRecord | undefined, right: Slot): void {
  if (left) left.next = right;
  right.previous = left;
}

/** Binary search: `holds` is true of the first few items and of none after them. */
function countLeading<T>(items: readonly T[], holds: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}
