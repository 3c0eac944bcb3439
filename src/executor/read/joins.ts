/** Joins, and the steps that keep a semijoin from repeating rows. */
import type { Task } from '../../innodb';
import {
  tableStepsOf,
  type HashJoinStep,
  type LooseScanStep,
  type NestedLoopStep,
  type Step,
  type WeedoutStep,
} from '../../planner';
import { HashTable, identityKey, replay } from './buffers';
import {
  type CurrentRow,
  type Ending,
  isStored,
  keeping,
  offer,
  rowId,
  type Sink,
  type Verdict,
} from './rows';
import type { Run } from './run';
import { runStep } from './steps';

/**
 * Joins one current row with its `matches`. A rejection reaches only the inner row, because the outer one
 * may be part of other joined rows.
 */
function* joinRow(
  run: Run,
  { join, inner, innerSources }: NestedLoopStep | HashJoinStep,
  matches: (sink: Sink) => Task<Ending>,
  sink: Sink,
): Task<Verdict> {
  if (join === 'inner') return keeping(yield* matches(sink));
  let matched = false;
  const ending = yield* matches(() => {
    matched = true;
    return join === 'left' ? sink() : 'stop';
  });
  if (join === 'semi') return matched ? keeping(yield* offer(sink)) : 'keep';
  if (matched && join === 'left') return keeping(ending);
  if (matched && !(run.context.world && onlyScans(inner))) return 'keep';
  run.rows.clear(innerSources);
  return keeping(yield* offer(sink));
}

/** Made-up rows all match, and a scan has no case in which it finds none, so no row would pass such an antijoin. */
const onlyScans = (step: Step): boolean =>
  tableStepsOf(step).every(({ access }) => access.path.kind === 'scan');

export function runNestedLoop(run: Run, step: NestedLoopStep, sink: Sink): Task<Ending> {
  return runStep(run, step.outer, () =>
    joinRow(run, step, (onMatch) => runStep(run, step.inner, onMatch), sink),
  );
}

/**
 * An inner join or semijoin fills its table first, and leaves the other side unread if it stays empty.
 * An outer join or antijoin fills it only once it has an outer row.
 */
export function* runHashJoin(run: Run, step: HashJoinStep, sink: Sink): Task<Ending> {
  const { join, conditions } = step;
  const [stored, streamed] = join === 'inner' ? [step.outer, step.inner] : [step.inner, step.outer];
  let table = join === 'inner' || join === 'semi' ? yield* HashTable.of(run, stored, step) : undefined;
  if (table?.isEmpty) return 'exhausted';
  function* matches(onMatch: Sink): Task<Ending> {
    table ??= yield* HashTable.of(run, stored, step);
    // The server chains the rows of a bucket newest first.
    return yield* replay(run, (yield* table.candidates()).toReversed(), function* () {
      return (yield* run.holds(conditions)) ? yield* offer(onMatch) : 'keep';
    });
  }
  return yield* runStep(run, streamed, () => joinRow(run, step, matches, sink));
}

export function runWeedout(run: Run, { input, sources }: WeedoutStep, sink: Sink): Task<Ending> {
  const seen = new Set<string>();
  const numbers = new Map<CurrentRow | undefined, number>();
  const idOf = (row: CurrentRow | undefined): string | number =>
    isStored(row) ? rowId(row) : (numbers.get(row) ?? numbers.set(row, numbers.size).size - 1);
  return runStep(run, input, () => {
    const key = sources.map((source) => idOf(run.rows.get(source))).join();
    if (seen.has(key)) return 'keep';
    seen.add(key);
    return sink();
  });
}

export function runLooseScan(run: Run, { input, keys, rest }: LooseScanStep, sink: Sink): Task<Ending> {
  let lastMatched: string | undefined;
  return runStep(run, input, function* () {
    const key = identityKey(yield* run.evaluateAll(keys), keys);
    if (key === lastMatched || (yield* runStep(run, rest, () => 'stop')) !== 'stop') return 'keep';
    lastMatched = key;
    return yield* offer(sink);
  });
}
