/** Steps that set rows aside: sorts, hash tables and temporary tables. */
import type { Task } from '../../innodb';
import type { DerivedStep, HashKey, MaterializeStep, SortStep, Step } from '../../planner';
import { hashKey, type OrderTerm, type Row, type Source } from '../../resolver';
import { comparatorFor, equalityKey, type SqlType } from '../../values';
import { type Ending, offer, type Sink, type Snapshot } from './rows';
import type { Run } from './run';
import { SortBuffer } from './sort-buffer';
import { allRows, runStep } from './steps';

/** Equal for two rows exactly when GROUP BY and DISTINCT take them for one. */
export function identityKey(row: Row, columns: readonly { readonly type: SqlType }[]): string {
  return JSON.stringify(columns.map(({ type }, i) => equalityKey(row[i] ?? null, type)));
}

export function rowOrder(order: readonly OrderTerm[]): (a: Row, b: Row) => number {
  const terms = order.map(({ expression, descending }) => ({
    compare: comparatorFor(expression.type),
    sign: descending ? -1 : 1,
  }));
  return (a, b) =>
    terms.reduce((found, { compare, sign }, i) => found || sign * compare(a[i] ?? null, b[i] ?? null), 0);
}

export function* replay(run: Run, snapshots: readonly Snapshot[], sink: Sink): Task<Ending> {
  for (const snapshot of snapshots) {
    yield* run.context.effort.countRows(snapshot.length || 1);
    run.rows.restore(snapshot);
    if ((yield* offer(sink)) === 'stop') return 'stop';
  }
  return 'exhausted';
}

export function snapshotsOf(source: Source, rows: readonly Row[]): Snapshot[] {
  return rows.map((values) => [[source, { values }]]);
}

export function* runSort(run: Run, { input, order, carried, keeps }: SortStep, sink: Sink): Task<Ending> {
  const expressions = order.map(({ expression }) => expression);
  const compare = rowOrder(order);
  const buffer = new SortBuffer<{ key: Row; snapshot: Snapshot }>((a, b) => compare(a.key, b.key), keeps);
  yield* runStep(run, input, function* () {
    buffer.add({ key: yield* run.evaluateAll(expressions), snapshot: run.rows.save(carried) });
    return 'keep';
  });
  return yield* replay(
    run,
    buffer.sorted().map(({ snapshot }) => snapshot),
    sink,
  );
}

export function* runDerived(run: Run, step: DerivedStep, sink: Sink): Task<Ending> {
  const { source, plan, correlated } = step;
  function* compute(): Task<Snapshot[]> {
    return snapshotsOf(
      source,
      correlated ? yield* allRows(run, plan) : yield* run.once(plan, () => allRows(run, plan)),
    );
  }
  return yield* replay(run, correlated ? yield* compute() : yield* run.once(step, compute), sink);
}

export function* runMaterialize(run: Run, step: MaterializeStep, sink: Sink): Task<Ending> {
  const table = yield* run.once(step, () => HashTable.of(run, step.input, step));
  return yield* replay(run, yield* table.candidates(), sink);
}

/** Rows by the values of their join keys. Whoever looks them up still checks the equalities. */
export class HashTable {
  private readonly buckets = new Map<string, Snapshot[]>();
  private readonly keys: readonly HashKey[];
  private readonly soughtKey: (row: Row) => string;

  private constructor(
    private readonly run: Run,
    keys: readonly HashKey[],
  ) {
    // Made-up rows match whatever their values.
    this.keys = run.context.world ? [] : keys;
    this.soughtKey = hashKey(this.typesOf('sought'), this.typesOf('stored'));
  }

  static *of(
    run: Run,
    input: Step,
    { keys, carried, distinctOn }: Pick<MaterializeStep, 'keys' | 'carried' | 'distinctOn'>,
  ): Task<HashTable> {
    const table = new HashTable(run, keys);
    const stored = table.keys.map((key) => key.stored);
    const storedKey = hashKey(table.typesOf('stored'), table.typesOf('sought'));
    const seen = new Set<string>();
    yield* runStep(run, input, function* () {
      const identity = distinctOn && identityKey(yield* run.evaluateAll(distinctOn), distinctOn);
      const values = yield* run.evaluateAll(stored);
      if (values.includes(null) || (identity !== undefined && seen.has(identity))) return 'keep';
      if (identity !== undefined) seen.add(identity);
      table.add(storedKey(values), run.rows.save(carried));
      return 'keep';
    });
    return table;
  }

  get isEmpty(): boolean {
    return this.buckets.size === 0;
  }

  /** The rows that may match the current ones, oldest first. */
  *candidates(): Task<readonly Snapshot[]> {
    const values = yield* this.run.evaluateAll(this.keys.map(({ sought }) => sought));
    return this.buckets.get(this.soughtKey(values)) ?? [];
  }

  private add(key: string, snapshot: Snapshot): void {
    const bucket = this.buckets.get(key);
    if (bucket) bucket.push(snapshot);
    else this.buckets.set(key, [snapshot]);
  }

  private typesOf(side: keyof HashKey): SqlType[] {
    return this.keys.map((key) => key[side].type);
  }
}
