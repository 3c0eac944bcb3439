/** Sets each transaction against a copy of itself, and against each other one that locks one of its tables. */
import { Declined, ServerError } from '../../sql';
import type { Answer } from '../answer';
import { namedLocksAfter } from '../named-locks';
import { atOnce, type Stepwise } from '../steps';
import { causeOf, statementsIn, type Cause } from './cause';
import { deadlocksIn, hasRows, type Attempt, type Contest, type Found, type Scope } from './contest';
import type { ContestMemory } from './memory';
import { definitionOf, searchedPartOf, tablesLockedBy, type Parties, type Party } from './parties';
import type { Half } from './suspects';

export interface Discovery extends Found {
  readonly contest: Contest;
  readonly cause: Cause;
}

/** Copies come first: what deadlocks with itself is the cause of its deadlocks with others too. */
export function contestsOf(
  { scenarios, transactions }: Parties,
  { withinStatements, limit }: { readonly withinStatements: boolean; readonly limit: number },
): { readonly contests: Contest[]; readonly isAll: boolean } {
  // Two single statements can only take turns, unless one is stopped in the middle.
  const canClose = (party: Party): boolean => withinStatements || party.lines.length > 1;
  const byTable = new Map<string, { all: Party[]; closing: Party[] }>();
  const pairs: Contest[] = [];
  for (const party of transactions) {
    if (pairs.length > limit) break;
    const rivals = new Set<Party>();
    for (const table of tablesLockedBy(searchedPartOf(party).lines)) {
      const users = byTable.get(definitionOf(table)) ?? { all: [], closing: [] };
      byTable.set(definitionOf(table), users);
      for (const user of canClose(party) ? users.all : users.closing) if (user !== party) rivals.add(user);
      users.all.push(party);
      if (canClose(party)) users.closing.push(party);
    }
    for (const rival of rivals) pairs.push(contestOf(rival, party));
  }
  const copies = transactions.filter(canClose).map((party) => contestOf(party, party));
  const contests = [...copies, ...pairs].filter(({ parties }) => !shareMutex(parties));
  return {
    contests: [...scenarios.map((parties) => ({ parties })), ...contests],
    isAll: pairs.length <= limit,
  };
}

/** Transactions that run under the same named lock take turns. */
function shareMutex(parties: readonly Party[]): boolean {
  const [names = [], ...others] = parties.flatMap(({ lines }) =>
    lines.map(({ answer }) => literalNamesHeldAt(answer)),
  );
  return names.some((name) => others.every((held) => held.includes(name)));
}

const literalNamesHeldAt = (answer: Answer): string[] =>
  namedLocksAfter(answer).flatMap(
    ({
      call: {
        args: [name],
      },
    }) => (name?.kind === 'literal' ? name.value : []),
  );

function contestOf(...parties: Party[]): Contest {
  const keepOrder = parties.every(({ first }) => first.performance.script.transaction?.sorts);
  return { parties, without: keepOrder ? 'crossed keys' : undefined };
}

/**
 * Reports each cause once. A deadlock is new only if none of its transactions has been blamed for the same two
 * statements, since putting one of them right ends all the deadlocks that it has a share in.
 */
export class Inquiry {
  /** For each statement that waits, those of its transaction that hold. */
  private readonly blamed = new Map<Answer, Set<Answer>>();

  constructor(
    private readonly scope: Scope,
    private readonly memory?: ContestMemory,
  ) {}

  /** It cannot tell how far it has come. What happens on known rows is not remembered. */
  *search(contest: Contest): Stepwise<Discovery[]> {
    const found =
      this.memory && !hasRows(contest.parties)
        ? this.memory.recall(contest, this.blameOn(contest), (attempt) => atOnce(this.play(contest, attempt)))
        : yield* this.play(contest, undefined);
    found.forEach((each) => this.blame(each));
    return found.map((each) => ({ ...each, contest, cause: causeOf(each.cycle) }));
  }

  private *play(contest: Contest, attempt: Attempt | undefined): Stepwise<Found[]> {
    const news: Found[] = [];
    try {
      for (const found of deadlocksIn(contest, {
        attempt,
        ...this.scope,
        isKnown: ({ halves }) => this.isKnown(halves),
      })) {
        yield 0;
        if (!found || this.isKnown(statementsIn(found.cycle))) continue;
        this.blame(found);
        news.push(found);
      }
    } catch (error) {
      // A statement that cannot be written out with literal values leaves its pair unsearched.
      if (!(error instanceof ServerError || error instanceof Declined)) throw error;
      this.scope.budget.giveUp();
    }
    return news;
  }

  private blame({ cycle }: Found): void {
    for (const { holds, waits } of culpritsAmong(statementsIn(cycle)))
      this.blamed.set(waits.answer, (this.blamed.get(waits.answer) ?? new Set()).add(holds.answer));
  }

  private isKnown(halves: readonly Pick<Half, 'holds' | 'waits'>[]): boolean {
    return culpritsAmong(halves).some(({ holds, waits }) => this.blamed.get(waits.answer)?.has(holds.answer));
  }

  private blameOn({ parties }: Contest): string {
    let text = '';
    for (const [side, { lines }] of parties.entries()) {
      for (const [waits, { answer }] of lines.entries()) {
        for (const holder of this.blamed.get(answer) ?? [])
          text += `${side}.${waits}.${lines.findIndex((line) => line.answer === holder)} `;
      }
    }
    return text;
  }
}

/** A single statement that merely runs into a transaction's fault is not to blame for it. */
function culpritsAmong<Share extends Pick<Half, 'holds' | 'waits'>>(
  halves: readonly Share[],
): readonly Share[] {
  const spanning = halves.filter(({ holds, waits }) => holds !== waits);
  return spanning.length > 0 ? spanning : halves;
}
