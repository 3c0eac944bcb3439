/** Looks for deadlocks between given parties: on their own rows where they have some, or else on made-up ones. */
import { MAX_ORDERS, WORK_OF_STATEMENT } from '../limits';
import { innerTextOf } from '../locks/holdings';
import { DUPLICATE_KEY } from '../witness/case';
import { linesWithRest, rehearsalOf, rewritten, suspectedLines, type Cast } from './casting';
import { anyDeadlocks, closingOrdersOf, ordersOf, switchesOf } from './orders';
import { isPlausible } from './placing';
import { replayed, shrunk } from './replaying';
import type { Budget } from './budget';
import { isTooLong, searchedPartOf, type Line, type Party } from './parties';
import { patternsFor, type Pattern } from './patterns';
import {
  cueOf,
  levelCues,
  openingCues,
  roleName,
  type Cycle,
  type Rehearsal,
  type Role,
  type Run,
} from './rehearsal';
import { meetRowsCrosswise, suspectsOf, type Suspect } from './suspects';

export interface Contest {
  readonly parties: readonly Party[];
  /** DDL that a remedy adds to the set-up. */
  readonly extraSetUp?: readonly string[];
  /** The choices of values that the code, or a remedy, rules out. */
  readonly without?: Pattern['name'];
}

export interface Found {
  readonly cycle: Cycle;
  /** By the name of the session that plays each. */
  readonly parties: ReadonlyMap<string, Party>;
  /** How the values were chosen, where there were any to choose. */
  readonly pattern?: Pattern['name'];
}

export interface Scope {
  readonly budget: Budget;
  readonly withinStatements: boolean;
  /** On made-up rows, no further suspect of a pair is tried after so many orders. */
  readonly ordersPerPair?: number;
  /** Whether all that a suspect could show has been reported. */
  readonly isKnown?: (suspect: Suspect) => boolean;
  readonly attempt?: Attempt;
}

type Proof = Omit<Found, 'parties'>;

/** Stands around the trial of each suspect, in their order, and may leave it out. */
export type Attempt = (prove: () => Proof | undefined) => Proof | undefined;

/** Also yields `undefined` now and then, to give its caller a turn. */
export function* deadlocksIn(contest: Contest, scope: Scope): Generator<Found | undefined> {
  const { parties } = contest;
  if (hasRows(parties)) {
    const found = yield* onKnownRows(contest, scope);
    if (found) yield found;
    return;
  }
  for (const [position, a] of parties.entries()) {
    for (const b of parties.slice(position + 1)) yield* onMadeUpRows(a, b, contest, scope);
  }
}

export function hasRows(parties: readonly Party[]): boolean {
  const performance = parties[0]?.first.performance;
  return parties.every(
    ({ verbatim, lines, first }) =>
      verbatim || (first.performance === performance && lines.every(({ answer }) => answer.turn.ranOnRows)),
  );
}

function* onKnownRows(
  { parties, extraSetUp = [] }: Contest,
  { budget, withinStatements }: Scope,
): Generator<undefined, Found | undefined> {
  const [a, b] = parties;
  if (!a || !b) return undefined;
  if (budget.isOutOfRows) return budget.giveUp();
  const start = Math.min(...parties.map(({ first }) => first.id));
  const earlier = a.first.performance.answers
    .slice(0, start)
    .filter(({ unit }) => unit.session === undefined);
  const setUp = earlier.flatMap(({ statement, unit }) =>
    statement && statement.kind !== 'other' ? [{ sql: unit.text, statement }] : [],
  );
  const roles = parties.map((party, position): Role => {
    const cues = party.lines.map((line) => ({ sql: rewritten(line, []), statement: line.statement, line }));
    const opening = (party.verbatim ? levelCues : openingCues)(party.isolation);
    return { name: party.first.unit.session ?? roleName(position), cues: [...opening, ...cues] };
  });
  const rehearsal: Rehearsal = {
    setUp: [...setUp, ...extraSetUp.map((sql) => cueOf(sql))],
    roles,
    server: a.first.performance.stage.server,
    work:
      a.first.performance.work +
      WORK_OF_STATEMENT * (setUp.length + roles.flatMap(({ cues }) => cues).length),
  };
  const pairs = roles.flatMap((x, position) => roles.slice(position + 1).map((y) => [x, y] as const));
  const whole = yield* firstModelledCycle(ordersOf(rehearsal, budget));
  let cycle = whole && shrunk(rehearsal, whole);
  for (const pair of withinStatements ? pairs : [])
    cycle ??= yield* firstModelledCycle(switchesOf(rehearsal, pair, budget));
  return (
    cycle && { cycle, parties: new Map(roles.map(({ name }, position) => [name, parties[position] ?? a])) }
  );
}

function* firstModelledCycle(runs: Iterable<Run | undefined>): Generator<undefined, Cycle | undefined> {
  for (const run of runs) {
    if (run?.cycle && run.steps.every(({ result }) => result.outcome !== 'declined')) return run.cycle;
    yield;
  }
  return undefined;
}

/** One deadlock for each set of tables that the two can fight over. */
function* onMadeUpRows(a: Party, b: Party, { without }: Contest, scope: Scope): Generator<Found | undefined> {
  const {
    budget,
    withinStatements,
    ordersPerPair = MAX_ORDERS,
    isKnown,
    attempt = (trial) => trial(),
  } = scope;
  const settled: Suspect[] = [];
  const isOpen = (...names: string[]): boolean =>
    !settled.some(({ tables }) => names.every((name) => tables.has(name)));
  if (isTooLong(a) || isTooLong(b)) budget.giveUp();
  const last = budget.played + ordersPerPair;
  let tried = 0;
  for (const suspect of suspectsOf(searchedPartOf(a), searchedPartOf(b), withinStatements, isOpen)) {
    if (isKnown?.(suspect)) continue;
    if (budget.isSpent || budget.played >= last || ++tried > MAX_ORDERS) return budget.giveUp();
    yield;
    const proof = attempt(() => prove(suspect, without, budget));
    if (!proof) continue;
    settled.push(suspect);
    yield { ...proof, parties: new Map([a, b].map((party, side) => [roleName(side), party])) };
  }
}

/** The server scans a tiny table where a large one would use an index, so a witness may need more rows. */
const FEW_ROWS = 8;
const MORE_ROWS = 40;

function prove(suspect: Suspect, without: Contest['without'], budget: Budget): Proof | undefined {
  const reversed = columnToReverse(suspect);
  const tried = new Set<string>();
  let rows = FEW_ROWS;
  for (const pattern of patternsFor(suspect)) {
    if (pattern.name === without || !isPlausible(suspect, pattern)) continue;
    let outcome = tryCast({ suspect, pattern, rows, reversed }, tried, budget);
    if (outcome === 'too few rows' && rows < MORE_ROWS)
      outcome = tryCast({ suspect, pattern, rows: (rows = MORE_ROWS), reversed }, tried, budget);
    if (typeof outcome === 'object') return { cycle: outcome, pattern: pattern.name };
  }
  return undefined;
}

function tryCast(cast: Cast, tried: Set<string>, budget: Budget): Cycle | 'too few rows' | undefined {
  const rehearsal = rehearsalOf(cast, suspectedLines(cast.suspect));
  const text = [...rehearsal.setUp, ...rehearsal.roles.flatMap(({ cues }) => cues)]
    .map(({ sql }) => sql)
    .join(';');
  if (tried.has(text)) return undefined;
  tried.add(text);
  for (const run of runsOf(rehearsal, budget)) {
    if (!run) continue;
    if (!followsLargePlans(run)) return 'too few rows';
    if (!run.cycle || run.hasFailed(cast.pattern.twist === 'duplicate' ? DUPLICATE_KEY : undefined)) continue;
    const cycle = run.mayHaveOtherNumbers ? replayed(rehearsal, run.moves) : run.cycle;
    return cycle && survivesTheRest(cast, budget) ? cycle : undefined;
  }
  return undefined;
}

function runsOf(rehearsal: Rehearsal, budget: Budget): Iterable<Run | undefined> {
  const [a, b] = rehearsal.roles;
  const isCrossing = a && b && a.holdsAfter === undefined && b.holdsAfter === undefined;
  return isCrossing ? switchesOf(rehearsal, [a, b], budget, 'last') : closingOrdersOf(rehearsal, budget);
}

function followsLargePlans({ steps, moves }: Run): boolean {
  return steps.every((step) =>
    step.accesses.every(({ access }) => {
      const reads = moves[step.id]?.cue.line?.forecast?.reads;
      const large = reads?.find((read) => read.locking && read.access.source.alias === access.source.alias);
      return (
        access.path.kind !== 'scan' ||
        !large ||
        large.access.path.kind === 'scan' ||
        innerTextOf(step, access) !== undefined
      );
    }),
  );
}

/** An earlier statement may make the two take turns, as a lock on a common parent row does. */
function survivesTheRest(cast: Cast, budget: Budget): boolean {
  const lines = linesWithRest(cast.suspect);
  const hasMore = lines.flat().length > suspectedLines(cast.suspect).flat().length;
  return !hasMore || anyDeadlocks(runsOf(rehearsalOf(cast, lines), budget));
}

function columnToReverse({ halves: [a, b] }: Suspect): string | undefined {
  if (a.holds !== a.waits || b.holds !== b.waits || !meetRowsCrosswise(a.holds, b.holds)) return undefined;
  const rangeOf = ({ forecast }: Line): string[] =>
    forecast?.reads.flatMap(
      ({
        access: {
          reasons: { chosen },
          path,
        },
      }) =>
        chosen.kind === 'range' && path.kind === 'range' && !path.index.clustered
          ? (chosen.columns.at(-1)?.name ?? [])
          : [],
    ) ?? [];
  return [...rangeOf(b.holds), ...rangeOf(a.holds)][0];
}
