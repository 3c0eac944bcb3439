/** Sets each transaction against a copy of itself, and against each other one that locks one of its tables. */
import { Declined, ServerError } from '../../sql';
import { causeOf, statementsIn, type Cause } from './cause';
import { deadlocksIn, type Contest, type Found, type Scope } from './contest';
import { definitionOf, tablesLockedBy, type Line, type Parties, type Party } from './parties';
import type { Half } from './suspects';

export interface Discovery extends Found {
  readonly contest: Contest;
  readonly cause: Cause;
}

/** Copies come first: what deadlocks with itself is the cause of its deadlocks with others too. */
export function contestsOf({ scenarios, transactions }: Parties): Contest[] {
  const byTable = new Map<string, Party[]>();
  const pairs: Contest[] = [];
  for (const party of transactions) {
    const rivals = new Set<Party>();
    for (const table of tablesLockedBy(party.lines)) {
      const users = byTable.get(definitionOf(table)) ?? [];
      byTable.set(definitionOf(table), users);
      for (const user of users) if (user !== party) rivals.add(user);
      users.push(party);
    }
    for (const rival of rivals) pairs.push({ parties: [rival, party] });
  }
  return [
    ...scenarios.map((parties) => ({ parties })),
    ...transactions.map((party) => ({ parties: [party, party] })),
    ...pairs,
  ];
}

/**
 * Reports each cause once. A deadlock is new only if none of its transactions has been blamed for the same two
 * statements, since putting one of them right ends all the deadlocks that it has a share in.
 */
export class Inquiry {
  private readonly blamed = new Map<Line['answer'], Set<Line['answer']>>();

  constructor(private readonly scope: Scope) {}

  search(contest: Contest): Discovery[] {
    const discoveries: Discovery[] = [];
    try {
      for (const found of deadlocksIn(contest, {
        ...this.scope,
        isKnown: (suspect) => this.isKnown(suspect.halves),
      })) {
        const shares = statementsIn(found.cycle);
        if (this.isKnown(shares)) continue;
        for (const { holds, waits } of culpritsAmong(shares))
          this.blamed.set(waits.answer, (this.blamed.get(waits.answer) ?? new Set()).add(holds.answer));
        discoveries.push({ ...found, contest, cause: causeOf(found.cycle) });
      }
    } catch (error) {
      // A statement that cannot be written out with literal values leaves its pair unsearched.
      if (!(error instanceof ServerError || error instanceof Declined)) throw error;
      this.scope.budget.giveUp();
    }
    return discoveries;
  }

  private isKnown(halves: readonly Pick<Half, 'holds' | 'waits'>[]): boolean {
    return culpritsAmong(halves).some(({ holds, waits }) => this.blamed.get(waits.answer)?.has(holds.answer));
  }
}

/** A single statement that merely runs into a transaction's fault is not to blame for it. */
function culpritsAmong<Share extends Pick<Half, 'holds' | 'waits'>>(
  halves: readonly Share[],
): readonly Share[] {
  const spanning = halves.filter(({ holds, waits }) => holds !== waits);
  return spanning.length > 0 ? spanning : halves;
}
