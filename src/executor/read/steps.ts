/** Runs a plan. Each step hands its rows to a sink one at a time, so that reading stops where the server's does. */
import type { Task } from '../../innodb';
import type { DistinctStep, FilterStep, LimitStep, ProjectStep, QueryPlan, Step } from '../../planner';
import type { Row, Unnesting } from '../../resolver';
import { jsonTableRows, sampleValue } from '../../values';
import { identityKey, replay, runDerived, runMaterialize, runSort, snapshotsOf } from './buffers';
import { runGroup } from './group';
import { runHashJoin, runLooseScan, runNestedLoop, runWeedout } from './joins';
import { andThen, type Ending, keeping, offer, type Sink, type Verdict } from './rows';
import type { Run } from './run';
import { runSetOperation } from './set-operations';
import { runWindow } from './windows';

export function runStep(run: Run, step: Step, sink: Sink): Task<Ending> {
  switch (step.kind) {
    case 'no-rows':
      return replay(run, [], sink);
    case 'one-row':
      return replay(run, [[]], sink);
    case 'table':
      return run.readingOf(step).scan(sink);
    case 'derived':
      return runDerived(run, step, sink);
    case 'recursion':
      return replay(run, run.recursions.get(step.source) ?? [], sink);
    case 'unnest':
      return runUnnest(run, step.unnesting, sink);
    case 'filter':
      return runStep(run, step.input, () => filterRow(run, step, sink));
    case 'nested-loop':
      return runNestedLoop(run, step, sink);
    case 'hash-join':
      return runHashJoin(run, step, sink);
    case 'materialize':
      return runMaterialize(run, step, sink);
    case 'weedout':
      return runWeedout(run, step, sink);
    case 'loose-scan':
      return runLooseScan(run, step, sink);
    case 'sort':
      return runSort(run, step, sink);
    case 'group':
      return runGroup(run, step, sink);
    case 'window':
      return runWindow(run, step, sink);
    case 'project':
      return runStep(run, step.input, () => projectRow(run, step, sink));
    case 'distinct':
      return runDistinct(run, step, sink);
    case 'limit':
      return runLimit(run, step, sink);
    case 'set-operation':
      return runSetOperation(run, step, sink);
  }
}

/** Runs a query for the rows of its result. */
export function runQuery(
  run: Run,
  { step, result }: QueryPlan,
  sink: (row: Row) => Task<Verdict> | Verdict,
): Task<Ending> {
  return runStep(run, step, () => sink(run.rows.valuesOf(result)));
}

export function* allRows(run: Run, plan: QueryPlan): Task<Row[]> {
  const rows: Row[] = [];
  yield* runQuery(run, plan, (row) => {
    rows.push(row);
    return 'keep';
  });
  return rows;
}

/** A made-up document has one made-up row. */
function* runUnnest(run: Run, { document, path, columns, source }: Unnesting, sink: Sink): Task<Ending> {
  const rows = run.context.world
    ? [columns.map(({ type }) => sampleValue(type, 1) ?? null)]
    : jsonTableRows({ value: yield* run.evaluate(document), type: document.type }, path, columns);
  return yield* replay(run, snapshotsOf(source, rows), sink);
}

function* filterRow(run: Run, { conditions }: FilterStep, sink: Sink): Task<Verdict> {
  return (yield* run.holds(conditions)) ? yield* offer(sink) : 'reject';
}

function* projectRow(run: Run, { outputs, into }: ProjectStep, sink: Sink): Task<Verdict> {
  run.rows.set(into, { values: yield* run.evaluateAll(outputs) });
  return yield* offer(sink);
}

function runDistinct(run: Run, { input, keys }: DistinctStep, sink: Sink): Task<Ending> {
  const seen = new Set<string>();
  return runStep(run, input, function* () {
    const key = identityKey(yield* run.evaluateAll(keys), keys);
    if (seen.has(key)) return 'keep';
    seen.add(key);
    return keeping(yield* offer(sink));
  });
}

/** The rows that OFFSET skips count as rejected, so READ COMMITTED unlocks them. */
function* runLimit(run: Run, step: LimitStep, sink: Sink): Task<Ending> {
  const { input, count, countsAllRows } = step;
  // It would skip all of the few made-up rows, where a large table has more.
  const offset = run.context.world ? 0 : step.offset;
  let ending: Ending = 'exhausted';
  let seen = 0;
  if (count === 0 && !countsAllRows) return ending;
  yield* runStep(run, input, () => {
    if (++seen <= offset) return 'reject';
    if (seen > offset + count) return 'keep';
    return andThen(offer(sink), (verdict) => {
      if (verdict === 'stop') ending = 'stop';
      return seen === offset + count && !countsAllRows ? 'stop' : verdict;
    });
  });
  if (countsAllRows) run.foundRows = seen;
  return ending;
}
