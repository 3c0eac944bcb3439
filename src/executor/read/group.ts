/** GROUP BY, ROLLUP, and aggregates over all rows. */
import type { Task } from '../../innodb';
import type { GroupStep } from '../../planner';
import type { Row } from '../../resolver';
import { aggregateOver, inputsOf } from './aggregates';
import { identityKey, replay } from './buffers';
import { type Ending, type Sink, type Snapshot } from './rows';
import type { Run } from './run';
import { runStep } from './steps';

interface Group {
  /** Columns that are neither grouped nor aggregated are read from the group's first row. */
  readonly first: Snapshot;
  /** A group of ROLLUP has only the first few. */
  readonly keys: Row;
  /** For each row, the inputs of each aggregate. */
  readonly rows: (readonly Row[])[];
}

export function* runGroup(run: Run, step: GroupStep, sink: Sink): Task<Ending> {
  const {
    grouping: { keys, aggregates, rollup },
    input,
    streaming,
    carried,
  } = step;
  const inputs = aggregates.map(inputsOf);
  const depths = rollup ? Array.from({ length: keys.length + 1 }, (_, depth) => depth) : [keys.length];
  const open = new Map<string, Group>();

  /** Passes on the groups that the current row does not belong to; under ROLLUP the finest first. */
  function* close(current: readonly string[]): Task<Ending> {
    const finished = [...open].filter(([id]) => !current.includes(id));
    if (finished.length === 0) return 'exhausted';
    for (const [id] of finished) open.delete(id);
    const resumed = run.rows.save(carried);
    const results = finished.map(([, group]) => resultOf(step, group));
    const ending = yield* replay(run, rollup ? results.reverse() : results, sink);
    if (ending !== 'stop') run.rows.restore(resumed);
    return ending;
  }

  const ending = yield* runStep(run, input, function* () {
    const values = yield* run.evaluateAll(keys);
    const row: Row[] = [];
    for (const expressions of inputs) row.push(yield* run.evaluateAll(expressions));
    const ids = depths.map((depth) => identityKey(values, keys.slice(0, depth)));
    if (streaming && (yield* close(ids)) === 'stop') return 'stop';
    for (const [i, id] of ids.entries()) {
      const group = open.get(id) ?? {
        first: run.rows.save(carried),
        keys: values.slice(0, depths[i]),
        rows: [],
      };
      group.rows.push(row);
      open.set(id, group);
    }
    return step.oneRowEach && (yield* close([])) === 'stop' ? 'stop' : 'keep';
  });
  if (ending === 'stop') return ending;
  if (open.size === 0 && keys.length === 0)
    open.set('', { first: carried.map((source) => [source, undefined]), keys: [], rows: [] });
  return yield* close([]);
}

function resultOf({ grouping: { aggregates, source } }: GroupStep, { first, keys, rows }: Group): Snapshot {
  const values = aggregates.map((call, i) =>
    aggregateOver(
      call,
      rows.map((row) => row[i] ?? []),
    ),
  );
  return [...first, [source, { values: [...values, ...keys] }]];
}
