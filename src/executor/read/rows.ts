/** The current row of each source, which is how steps hand rows to each other. */
import type { StoredRow, Task } from '../../innodb';
import type { Row, Source } from '../../resolver';

export type CurrentRow = StoredRow | { readonly values: Row };

/** The current rows of some sources, set aside. */
export type Snapshot = readonly (readonly [Source, CurrentRow | undefined])[];

/** What a step says of the row that it was handed. `reject` lets READ COMMITTED unlock it. */
export type Verdict = 'keep' | 'reject' | 'stop';
export type Sink = () => Task<Verdict> | Verdict;

/** `stop` if the sink said so. */
export type Ending = 'exhausted' | 'stop';

export class CurrentRows {
  private readonly rows = new Map<Source, CurrentRow | undefined>();

  get(source: Source): CurrentRow | undefined {
    return this.rows.get(source);
  }

  valuesOf(source: Source): Row {
    return this.rows.get(source)?.values ?? [];
  }

  set(source: Source, row: CurrentRow | undefined): void {
    this.rows.set(source, row);
  }

  clear(sources: readonly Source[]): void {
    for (const source of sources) this.rows.set(source, undefined);
  }

  save(sources: readonly Source[]): Snapshot {
    return sources.map((source) => [source, this.rows.get(source)]);
  }

  restore(snapshot: Snapshot): void {
    for (const [source, row] of snapshot) this.rows.set(source, row);
  }
}

export function isStored(row: CurrentRow | undefined): row is StoredRow {
  return row !== undefined && 'key' in row;
}

/** Tells a table's rows apart, as the server's row id does. */
export function rowId({ partition, key }: StoredRow): string {
  return JSON.stringify([partition, ...key.map(String)]);
}

export function* offer(sink: Sink): Task<Verdict> {
  const verdict = sink();
  return typeof verdict === 'string' ? verdict : yield* verdict;
}

/** Spares a generator function inside another, for which V8 makes a prototype and a class at each call of the outer. */
export function* andThen<T, U>(task: Task<T>, finish: (result: T) => U): Task<U> {
  return finish(yield* task);
}

/** For a step that keeps its input's rows locked whatever becomes of them later. */
export function keeping(verdict: Verdict | Ending): Verdict {
  return verdict === 'stop' ? 'stop' : 'keep';
}
