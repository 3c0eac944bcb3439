/** The deadlock search over whole files. */
import type { Analysis } from '../analysis';
import { MAX_ORDERS_FOR_SEARCH } from '../limits';
import type { Place } from '../report';
import { counted, plain, say } from '../wording/prose';
import type { Cause } from './cause';
import { Budget } from './orders';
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
  cycle: (Place & { path: string; session: string; message: string })[];
  victim: string;
  /** `works`: with this change the search between these transactions comes up empty. */
  remedies: { kind: Cure['kind']; advice: string; works: boolean }[];
  /** Tables, rows and steps that deadlock on a real server. */
  scenario: string;
}

export interface SearchProgress {
  done: number;
  total: number;
}

/** Yields after each pair of transactions, so that the caller can show progress, do other work, or stop. */
export function* searchDeadlocks(analyses: readonly Analysis[]): Generator<SearchProgress, DeadlockSearch> {
  const all = analyses.map(({ document }) => partiesIn(document));
  const scenarios = all.flatMap((parties) => parties.scenarios);
  const transactions = [
    ...all.flatMap((parties) => parties.transactions),
    ...analyses.flatMap(({ document }) => loneStatementsIn(document)),
  ];
  const contests = contestsOf({ scenarios, transactions });
  const budget = new Budget(MAX_ORDERS_FOR_SEARCH);
  const inquiry = new Inquiry({ budget, withinStatements: true });
  const deadlocks: FoundDeadlock[] = [];
  for (const [done, contest] of contests.entries()) {
    yield { done, total: contests.length };
    deadlocks.push(...inquiry.search(contest).map(reportOf));
  }
  const searched = {
    transactions: transactions.length + scenarios.flat().length,
    pairs: contests.length,
    orders: budget.played,
  };
  const scope = say`Searched ${counted(searched.transactions, 'transaction')} in ${counted(analyses.length, 'file')}: ${counted(searched.pairs, 'pairing')} on common tables, ${counted(searched.orders, 'order')} of statements played.`;
  const summary =
    plain(scope) + (budget.cutShort ? ' A bound cut the search short, so there may be more.' : '');
  return { complete: !budget.cutShort, searched, summary, deadlocks };
}

function reportOf(discovery: Discovery): FoundDeadlock {
  const { cause, cycle, parties } = discovery;
  const sentences = cycleOf(discovery);
  const players = [...parties].filter(([name]) => sentences.some(({ session }) => session === name));
  return {
    rule: cause,
    headline: headlineOf(discovery),
    transactions: players.map(([, { first }]) => ({ path: pathOf(first), line: first.unit.line })),
    withinStatement: cycle.withinStatement,
    cycle: sentences.map(({ session, answer, message }) => ({
      path: pathOf(answer),
      ...answer.place,
      session,
      message: plain(message),
    })),
    victim: cycle.deadlock.victim,
    remedies: curesFor(discovery).map(({ kind, advice, works }) => ({ kind, advice: plain(advice), works })),
    scenario: scenarioOf(discovery),
  };
}
