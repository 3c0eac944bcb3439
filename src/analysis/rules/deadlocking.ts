/** What the three deadlock rules share: they are the deadlock search, run on one file. */
import { statementsIn, type Cause, type Share } from '../deadlocks/cause';
import { Budget } from '../deadlocks/budget';
import { hasRows } from '../deadlocks/contest';
import { ContestMemory } from '../deadlocks/memory';
import { contestsOf, Inquiry, type Discovery } from '../deadlocks/pairing';
import { isTooLong, partiesIn, type Line, type Party } from '../deadlocks/parties';
import { cycleOf, scenarioOf } from '../deadlocks/telling';
import { isCostly, type Document } from '../document';
import {
  MAX_ORDERS,
  MAX_ORDERS_FOR_RULES,
  MAX_PAIRS_FOR_RULES,
  MAX_WORK_FOR_RULES,
  ORDERS_IN_INSTALMENT,
} from '../limits';
import { atOnce, type Stepwise } from '../steps';
import { code, type Phrase } from '../wording/prose';
import type { Observation } from './rule';

interface Search {
  readonly discoveries: readonly Discovery[];
  readonly progress: 'complete' | 'cut short' | 'put off';
}

const SEARCHES = new WeakMap<Document['performances'], Search>();

export function* searchOf(document: Document): Stepwise<Search> {
  const search = SEARCHES.get(document.performances) ?? (yield* searchIn(document));
  SEARCHES.set(document.performances, search);
  return search;
}

function* searchIn(document: Document): Stepwise<Search> {
  const { scenarios, transactions } = partiesIn(document);
  const sessions = scenarios.filter((parties) => !deadlocksAsWritten(parties)).flatMap(pairsAmong);
  const budget = new Budget(MAX_ORDERS_FOR_RULES + MAX_ORDERS, isCostly(document) ? 0 : MAX_WORK_FOR_RULES);
  const memory = new ContestMemory(
    document.cache,
    budget,
    document.options.inInstalments ? ORDERS_IN_INSTALMENT : undefined,
  );
  const inquiry = new Inquiry(
    { budget, withinStatements: false, ordersPerPair: MAX_ORDERS_FOR_RULES },
    memory,
  );
  const discoveries: Discovery[] = [];
  const { contests, isAll } = contestsOf(
    { scenarios: sessions, transactions },
    { withinStatements: false, limit: MAX_PAIRS_FOR_RULES },
  );
  let isCutShort = !isAll;
  for (const contest of contests) {
    if (budget.played >= MAX_ORDERS_FOR_RULES) {
      isCutShort = true;
      break;
    }
    const before = budget.played;
    yield before / MAX_ORDERS_FOR_RULES;
    discoveries.push(...(yield* inquiry.search(contest)));
    if (!hasRows(contest.parties))
      isCutShort ||= contest.parties.some(isTooLong) || budget.played - before >= MAX_ORDERS_FOR_RULES;
  }
  const progress = isCutShort || budget.isSpent || budget.isOutOfRows ? 'cut short' : 'complete';
  return { discoveries, progress: memory.hasPutOff ? 'put off' : progress };
}

/** The orders of three sessions are too many to try at each keystroke, and two single statements take turns. */
function pairsAmong(sessions: readonly Party[]): Party[][] {
  return sessions
    .flatMap((a, position) => sessions.slice(position + 1).map((b) => [a, b]))
    .filter((pair) => pair.some(({ lines }) => lines.filter(mayWait).length > 1));
}

const mayWait = (line: Line): boolean =>
  !/^(begin|commit|rollback|set|set-transaction)$/.test(line.statement.kind);

/** That is the outcome of one of its steps then, and needs no warning too. */
const deadlocksAsWritten = ([party]: readonly Party[]): boolean =>
  party?.first.performance.answers.some(
    ({ turn, ending }) => (ending ?? turn.step).result.outcome === 'deadlock',
  ) ?? false;

export const progressOfDeadlockRules = ({ performances }: Document): Search['progress'] =>
  SEARCHES.get(performances)?.progress ?? 'complete';

export interface Deadlocking {
  /** The share that the finding stands on, and another. */
  readonly own: Share;
  readonly other: Share;
  readonly shares: readonly Share[];
  readonly isCopy: boolean;
  /** What the own share waits for. */
  readonly subject: Phrase;
  readonly observation: Pick<Observation, 'answer' | 'related' | 'witness'>;
}

export function* deadlocksBy(cause: Cause, document: Document): Generator<Deadlocking> {
  for (const discovery of atOnce(searchOf(document)).discoveries) {
    const shares = statementsIn(discovery.cycle).sort(
      (a, b) => a.waits.answer.unit.line - b.waits.answer.unit.line,
    );
    const own = shares.findLast(({ holds, waits }) => holds !== waits) ?? shares[0];
    const other = shares.find((share) => share !== own);
    if (discovery.cause !== cause || !own || !other) continue;
    const { requested } = own.wait;
    yield {
      own,
      other,
      shares,
      isCopy:
        own.waits.answer === other.waits.answer ||
        discovery.parties.get(own.session) === discovery.parties.get(other.session),
      subject: code(
        'table' in requested
          ? requested.table.name
          : 'name' in requested.object
            ? requested.object.name
            : 'the server',
      ),
      observation: {
        answer: own.waits.answer,
        related: cycleOf(discovery).map(({ answer, message }) => ({ ...answer.place, message })),
        witness: () => scenarioOf(discovery),
      },
    };
  }
}

export const lineOf = ({ answer }: Share['holds']): string => String(answer.unit.line);
