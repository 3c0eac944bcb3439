/** Tries the orders in which the sessions of a rehearsal can take turns. */
import { MAX_ORDERS, MAX_SWITCH_POINTS } from '../limits';
import type { Budget } from './budget';
import { takesLocks, tablesLockedBy } from './parties';
import type { Cue, Rehearsal, Role, Run } from './rehearsal';

/** The first moves of an order that was played, and the roles that could have come next. Shared, as there can be a million. */
interface Opening {
  readonly earlier: readonly Role[];
  readonly length: number;
  readonly others: Role[];
}

/** Each order of whole statements, played to its end, to a deadlock, or to where none can follow. */
export function* ordersOf(rehearsal: Rehearsal, budget: Budget): Generator<Run> {
  const independent = independentCues(rehearsal);
  const openings: Opening[] = [];
  for (let played = 0, order: Role[] | undefined = []; order; played++, order = takeLatest(openings)) {
    const run = played < MAX_ORDERS ? budget.start(rehearsal) : budget.giveUp();
    if (!run) return;
    for (const role of order) run.advance(role);
    while (!run.cycle && hasContenders(run, independent)) {
      const ready = rehearsal.roles.filter((role) => run.next(role));
      const free = ready.find((role) => independent.has(run.next(role)));
      const [role, ...others] = free ? [free] : ready;
      if (!role) break;
      const worthTrying = others.filter((each) => mayLeadToCycle(each, run));
      if (worthTrying.length > 0)
        openings.push({ earlier: order, length: order.length, others: worthTrying });
      order.push(role);
      run.advance(role);
    }
    yield run;
  }
}

function takeLatest(openings: Opening[]): Role[] | undefined {
  const latest = openings.at(-1);
  const role = latest?.others.pop();
  if (latest?.others.length === 0) openings.pop();
  return latest && role && [...latest.earlier.slice(0, latest.length), role];
}

/** Once one of two sessions has ended for good, the other has nobody to wait for. */
function mayLeadToCycle(role: Role, run: Run): boolean {
  const [next, ...rest] = run.remaining(role);
  return (
    run.rehearsal.roles.length > 2 ||
    rest.length > 0 ||
    !/^(commit|rollback)$/.test(next?.statement.kind ?? '')
  );
}

/** A cycle needs two sessions that wait, or may yet. */
function hasContenders(run: Run, independent: ReadonlySet<Cue | undefined>): boolean {
  const mayWait = (cue: Cue): boolean =>
    !independent.has(cue) && !/^(commit|rollback)$/.test(cue.statement.kind);
  const contends = (role: Role): boolean => run.waits(role) || run.remaining(role).some(mayWait);
  const { roles } = run.rehearsal;
  return roles.findIndex(contends) !== roles.findLastIndex(contends);
}

/** Statements whose place in the order cannot matter: an opening, and what locks no table that another uses. */
function independentCues({ roles }: Rehearsal): Set<Cue | undefined> {
  const isPlain = ({ statement, line }: Cue): boolean =>
    line?.forecast
      ? line.forecast.metadataLocks.every(({ object }) => object.type !== 'USER LEVEL LOCK')
      : /^(begin|commit|rollback|set|set-transaction)$|savepoint/.test(statement.kind);
  const onlyRowLocks = roles.every(({ cues }) => cues.every(isPlain));
  const tablesOf = (cues: readonly Cue[]): string[] =>
    [...tablesLockedBy(cues.flatMap(({ line }) => line ?? []))].map(({ name }) => name);
  const uses = roles.flatMap(({ cues }) => [...new Set(tablesOf(cues))]);
  const contested = new Set(uses.filter((table, position) => uses.indexOf(table) < position));
  return new Set(
    roles.flatMap((role) => {
      const firstWork = role.cues.findIndex(
        ({ statement }) => !/^(begin|set|set-transaction)$/.test(statement.kind),
      );
      return role.cues.filter(
        (cue, position) =>
          position < firstWork ||
          (onlyRowLocks && cue.line?.forecast && !tablesOf([cue]).some((table) => contested.has(table))),
      );
    }),
  );
}

/**
 * The orders in which two sessions can close a given cycle: each takes its lock, and then each runs to its end.
 * Which of them starts matters only if the other then has to wait.
 */
export function* closingOrdersOf(rehearsal: Rehearsal, budget: Budget): Generator<Run> {
  // One that holds and waits in a single statement has to be in the other's way first.
  const closing = rehearsal.roles.toSorted((a, b) => (a.holdsAfter ?? 0) - (b.holdsAfter ?? 0));
  for (const opening of [rehearsal.roles, rehearsal.roles.toReversed()]) {
    const run = budget.start(rehearsal);
    if (!run) return;
    for (const role of opening) run.advanceTo(role, role.holdsAfter ?? role.cues.length - 1);
    const isHeldUp = opening.some((role) => run.waits(role));
    if (!isHeldUp) for (const role of closing) run.advanceTo(role, role.cues.length);
    yield run;
    if (!isHeldUp) return;
  }
}

/** Stops one session's statement between two of its lock requests, and lets the other's cut in. Undefined where that makes nobody wait. */
export function* switchesOf(
  rehearsal: Rehearsal,
  [a, b]: readonly [Role, Role],
  budget: Budget,
  statements: 'each' | 'last' = 'each',
): Generator<Run | undefined> {
  const lockers = ({ cues }: Role): number[] =>
    statements === 'last'
      ? [cues.length - 1]
      : cues.flatMap(({ line }, position) => (line && takesLocks(line) ? [position] : []));
  for (const [paused, cutting] of [
    [a, b],
    [b, a],
  ] as const) {
    const cuts = lockers(cutting);
    for (const i of lockers(paused)) {
      for (const j of cuts) {
        const run = switched(rehearsal, [paused, i], [cutting, j], budget);
        if (run === 'untried') return;
        yield run;
      }
    }
  }
}

/** After a later switch than the first that makes the other wait, that one would hold no more, and the paused one need less. */
function switched(
  rehearsal: Rehearsal,
  [paused, i]: readonly [Role, number],
  [cutting, j]: readonly [Role, number],
  budget: Budget,
): Run | 'untried' | undefined {
  for (let request = 2; request <= MAX_SWITCH_POINTS; request++) {
    const run = budget.start(rehearsal);
    if (!run) return 'untried';
    run.advanceTo(paused, i);
    run.advanceTo(cutting, j);
    if (!run.next(cutting) || run.advance(paused, request)?.result.outcome !== 'paused') break;
    if (run.advance(cutting)?.result.outcome !== 'waits') continue;
    run.proceed(paused);
    return run;
  }
  return undefined;
}

export function anyDeadlocks(runs: Iterable<Run | undefined>): boolean {
  for (const run of runs) if (run?.cycle) return true;
  return false;
}
