/** UNION, INTERSECT, EXCEPT, and the rounds of a recursive CTE. */
import type { Task } from '../../innodb';
import type { QueryPlan, SetOperationStep } from '../../planner';
import type { Query, Row } from '../../resolver';
import { ServerError } from '../../sql';
import { convert } from '../../values';
import { identityKey, replay, snapshotsOf } from './buffers';
import { type Ending, keeping, offer, type Sink, type Verdict } from './rows';
import type { Run } from './run';
import { runQuery } from './steps';

type RowSink = (row: Row) => Task<Verdict> | Verdict;

export function runSetOperation(run: Run, step: SetOperationStep, sink: Sink): Task<Ending> {
  return step.query.operator === 'union' ? runUnion(run, step, sink) : runComparison(run, step, sink);
}

/** Runs some operands one after another, with their values in the result's types. */
function* runOperands(
  run: Run,
  { query }: SetOperationStep,
  plans: readonly QueryPlan[],
  operands: readonly Query[],
  sink: RowSink,
): Task<Ending> {
  for (const [position, plan] of plans.entries()) {
    const converted = (row: Row): Row =>
      query.columns.map(({ type }, i) =>
        convert(row[i] ?? null, operands[position]?.columns[i]?.type ?? type, type),
      );
    if ((yield* runQuery(run, plan, (row) => sink(converted(row)))) === 'stop') return 'stop';
  }
  return 'exhausted';
}

function* runUnion(run: Run, step: SetOperationStep, sink: Sink): Task<Ending> {
  const { columns, distinct, source, operands, recursion, span } = step.query;
  const seen = new Set<string>();
  let added: Row[] = [];
  function* add(values: Row): Task<Verdict> {
    if (distinct && seen.size === seen.add(identityKey(values, columns)).size) return 'keep';
    added.push(values);
    run.rows.set(source, { values });
    return keeping(yield* offer(sink));
  }
  let ending = yield* runOperands(run, step, step.operands, operands, add);
  const limit = recursion ? run.context.recursionLimit() : 0;
  for (let depth = 1; recursion && added.length > 0 && ending !== 'stop'; depth++) {
    // Made-up rows meet every condition, so nothing would end the recursion; one round takes all kinds of locks.
    if (run.context.world && depth > 1) break;
    if (depth > limit)
      throw new ServerError(3636, `Recursive query aborted after ${depth} iterations.`, span);
    for (const reference of recursion.sources) run.recursions.set(reference, snapshotsOf(reference, added));
    added = [];
    ending = yield* runOperands(run, step, step.recursive, recursion.operands, add);
  }
  return ending;
}

/** Counts each row of the first operand, and of the second, and keeps as many as the operator leaves. */
function* runComparison(run: Run, step: SetOperationStep, sink: Sink): Task<Ending> {
  const { columns, distinct, source, operator, operands } = step.query;
  const tallies = new Map<string, { row: Row; first: number; second: number }>();
  for (const [position, side] of (['first', 'second'] as const).entries()) {
    // Nothing can be left of an empty first operand, so the server does not read the second.
    if (side === 'second' && tallies.size === 0) break;
    yield* runOperands(
      run,
      step,
      step.operands.slice(position, position + 1),
      operands.slice(position),
      (row) => {
        const key = identityKey(row, columns);
        const tally = tallies.get(key) ?? { row, first: 0, second: 0 };
        tally[side] = distinct ? 1 : tally[side] + 1;
        tallies.set(key, tally);
        return 'keep';
      },
    );
  }
  const rows = [...tallies.values()].flatMap(({ row, first, second }) =>
    Array.from({ length: operator === 'intersect' ? Math.min(first, second) : first - second }, () => row),
  );
  return yield* replay(run, snapshotsOf(source, rows), sink);
}
