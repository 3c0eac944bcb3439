/** What the three deadlock rules share: they are the deadlock search, run on one file. */
import { statementsIn, type Cause, type Share } from '../deadlocks/cause';
import { Budget } from '../deadlocks/budget';
import { contestsOf, Inquiry, type Discovery } from '../deadlocks/pairing';
import { partiesIn } from '../deadlocks/parties';
import { cycleOf, scenarioOf } from '../deadlocks/telling';
import type { Document } from '../document';
import { MAX_ORDERS_FOR_RULES } from '../limits';
import { code, type Phrase } from '../wording/prose';
import type { Observation } from './rule';

const DISCOVERIES = new WeakMap<Document, Discovery[]>();

function discoveriesIn(document: Document): Discovery[] {
  let discoveries = DISCOVERIES.get(document);
  if (discoveries) return discoveries;
  const { scenarios, transactions } = partiesIn(document);
  // A scenario that deadlocks as it is written has that as the outcome of a step, and needs no warning too.
  const open = scenarios.filter(
    (parties) =>
      !parties[0]?.first.performance.answers.some(
        ({ turn, ending }) => (ending ?? turn.step).result.outcome === 'deadlock',
      ),
  );
  const inquiry = new Inquiry({ budget: new Budget(MAX_ORDERS_FOR_RULES), withinStatements: false });
  discoveries = contestsOf({ scenarios: open, transactions }).flatMap((contest) => inquiry.search(contest));
  DISCOVERIES.set(document, discoveries);
  return discoveries;
}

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
  for (const discovery of discoveriesIn(document)) {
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
      isCopy: own.waits.answer === other.waits.answer,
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
