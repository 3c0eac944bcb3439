import type { Index, Table } from '../../catalog';
import type { Version } from '../storage/record';
import type { Transaction } from '../types';

/** Whether a reader sees what a transaction has written. */
export type ReadView = (writer: Transaction) => boolean;

export interface Snapshot {
  readonly view: ReadView;
  /** An index that was built later has no versions for this snapshot to read. */
  predates(table: Table, index: Index): boolean;
}

export const SEES_EVERYTHING: ReadView = () => true;
export const SEES_COMMITTED: ReadView = (writer) => writer.state === 'committed';

/** The order of commits and of index builds, from which snapshots are cut. */
export class CommitLog {
  private readonly numbers = new WeakMap<Transaction, number>();
  private readonly builds = new Map<string, number>();
  private count = 0;

  add(transaction: Transaction): void {
    this.numbers.set(transaction, ++this.count);
  }

  addBuild(table: Table, index: Index): void {
    this.builds.set(buildKey(table, index), ++this.count);
  }

  /** A view of the reader's own writes, and of those that are committed by now. */
  snapshot(reader: Transaction): Snapshot {
    const limit = this.count;
    return {
      view: (writer) => writer === reader || (this.numbers.get(writer) ?? Infinity) <= limit,
      predates: (table, index) =>
        limit < this.count && limit < (this.builds.get(buildKey(table, index)) ?? 0),
    };
  }
}

function buildKey(table: Table, index: Index): string {
  return `${table.id} ${index.name}`;
}

/** Undefined if, for this view, the row has not been inserted yet. */
export function versionIn(view: ReadView, newest: Version): Version | undefined {
  let version: Version | undefined = newest;
  while (version?.writer && !view(version.writer.transaction)) version = version.older;
  return version;
}
