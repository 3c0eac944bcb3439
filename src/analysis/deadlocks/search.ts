/** The deadlock search over whole files. */
import type { Analysis } from '../analysis';
import { MAX_ORDERS_FOR_SEARCH, MAX_PAIRS_FOR_SEARCH, MAX_WORK_FOR_SEARCH } from '../limits';
import type { Place } from '../report';
import type { Stepwise } from '../steps';
import { counted, plain, say } from '../wording/prose';
import type { Cause } from './cause';
import { Budget } from './budget';
import type { Contest } from './contest';
import { contestsOf, Inquiry, type Discovery } from './pairing';
import { loneStatementsIn, partiesIn } from './parties';
import { curesFor, type Cure } from './remedies';
import { cycleOf, headlineOf, pathOf, scenarioOf } from './telling';

export interface DeadlockSearch {
  /** False if a bound cut the search short. */
  complete: boolean;
  searched: { transactions: number; pairs: number; orders: number };
  /** What was searched, as a sentence. */
  summary: string;
  deadlocks: FoundDeadlock[];
}

export interface FoundDeadlock {
  /** The name of the rule that describes its cause. */
  rule: Cause;
  headline: string;
  transactions: { path: string; line: number }[];
  /** It needs a switch in the middle of a statement, so no scenario can force it. */
  withinStatement: boolean;
  /** In the order in which it happens. */
  cycle: CycleEvent[];
  victim: string;
  /** `works`: with this change the search between these transactions comes up empty. */
  remedies: { kind: Cure['kind']; advice: string; works: boolean }[];
  /** Tables, rows and steps that deadlock on a real server. */
  scenario: string;
}

export interface CycleEvent extends Place {
  path: string;
  sql: string;
  session: string;
  /** The lock that the session takes or, if it `waitsFor` another, needs. */
  lock: string;
  waitsFor?: string;
  message: string;
}

export interface SearchProgress {
  done: number;
  total: number;
}

/**
 * Yields before each pair of transactions and now and then within one, so that the caller can show progress or do
 * other work. `next(true)` stops it, and returns what has been found so far.
 */
export function* searchDeadlocks(
  analyses: readonly Analysis[],
): Generator<SearchProgress, DeadlockSearch, boolean | undefined> {
  const all = analyses.map(({ document }) => partiesIn(document));
  const scenarios = all.flatMap((parties) => parties.scenarios);
  const transactions = [
    ...all.flatMap((parties) => parties.transactions),
    ...analyses.flatMap(({ document }) => loneStatementsIn(document)),
  ];
  const { contests, isAll } = contestsOf(
    { scenarios, transactions },
    { withinStatements: true, limit: MAX_PAIRS_FOR_SEARCH },
  );
  const budget = new Budget(MAX_ORDERS_FOR_SEARCH, MAX_WORK_FOR_SEARCH);
  const inquiry = new Inquiry({ budget, withinStatements: true });
  const deadlocks: FoundDeadlock[] = [];
  let pairs = 0;
  searching: for (const contest of contests) {
    const work = reportsOn(contest, inquiry, budget);
    let step;
    do {
      if (yield { done: pairs, total: contests.length }) break searching;
    } while (!(step = work.next()).done);
    deadlocks.push(...step.value);
    pairs++;
  }
  const searched = {
    transactions: new Set([...transactions, ...scenarios.flat()].map(({ first }) => first)).size,
    pairs,
    orders: budget.played,
  };
  const scope = say`Searched ${counted(searched.transactions, 'transaction')} in ${counted(analyses.length, 'file')}: ${counted(pairs, 'pairing')} on common tables, ${counted(searched.orders, 'order')} of statements played.`;
  const left = contests.length - pairs;
  const cut =
    left > 0
      ? say`It was stopped with ${counted(left, 'pairing')} left`
      : budget.untried > 0 || !isAll
        ? say`A bound cut it short`
        : undefined;
  const summary = plain(cut ? say`${scope} ${cut}, so there may be more.` : scope);
  return { complete: !cut, searched, summary, deadlocks };
}

function* reportsOn(contest: Contest, inquiry: Inquiry, budget: Budget): Stepwise<FoundDeadlock[]> {
  const reports: FoundDeadlock[] = [];
  for (const discovery of yield* inquiry.search(contest))
    reports.push(reportOf(discovery, yield* curesFor(discovery, budget)));
  return reports;
}

function reportOf(discovery: Discovery, cures: readonly Cure[]): FoundDeadlock {
  const { cause, cycle, parties } = discovery;
  const sentences = cycleOf(discovery);
  const players = [...parties].filter(([name]) => sentences.some(({ session }) => session === name));
  return {
    rule: cause,
    headline: headlineOf(discovery),
    transactions: players.map(([, { first }]) => ({ path: pathOf(first), line: first.unit.line })),
    withinStatement: cycle.withinStatement,
    cycle: sentences.map(({ session, answer, lock, waitsFor, message }) => ({
      path: pathOf(answer),
      ...answer.place,
      sql: answer.unit.sql,
      session,
      lock: plain(lock),
      ...(waitsFor !== undefined && { waitsFor }),
      message: plain(message),
    })),
    victim: cycle.deadlock.victim,
    remedies: cures.map(({ kind, advice, works }) => ({
      kind,
      advice: plain(advice),
      works,
    })),
    scenario: scenarioOf(discovery),
  };
}
