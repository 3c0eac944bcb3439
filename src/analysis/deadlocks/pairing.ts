/** Sets each transaction against a copy of itself, and against each other one that locks one of its tables. */
import { Declined, ServerError } from '../../sql';
import { causeOf, statementsIn, type Cause } from './cause';
import { deadlocksIn, type Contest, type Found, type Scope } from './contest';
import { definitionOf, tablesLockedBy, type Line, type Parties, type Party } from './parties';
import type { Suspect } from './suspects';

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

/** Reports each cause once: a deadlock is new if it blames a statement that none has blamed in that way. */
export class Inquiry {
  private readonly blamed = new Map<Line['answer'], Set<Line['answer']>>();

  constructor(private readonly scope: Scope) {}

  search(contest: Contest): Discovery[] {
    const discoveries: Discovery[] = [];
    try {
      for (const found of deadlocksIn(contest, {
        ...this.scope,
        isKnown: (suspect) => this.isKnown(suspect),
      })) {
        const shares = statementsIn(found.cycle);
        if (shares.every(({ holds, waits }) => this.isBlamed(holds, waits))) continue;
        for (const { holds, waits } of shares)
          this.blamed.set(waits.answer, (this.blamed.get(waits.answer) ?? new Set()).add(holds.answer));
        discoveries.push({ ...found, contest, cause: causeOf(found.cycle) });
      }
    } catch (error) {
      // A statement that cannot be written out with literal values leaves its pair unsearched.
      if (!(error instanceof ServerError || error instanceof Declined)) throw error;
      this.scope.budget.cutShort = true;
    }
    return discoveries;
  }

  /** A single statement that merely runs into a known fault adds nothing to it. */
  private isKnown({ halves }: Suspect): boolean {
    const blamed = halves.filter(({ holds, waits }) => this.isBlamed(holds, waits));
    return blamed.length > 0 && halves.every((half) => blamed.includes(half) || half.holds === half.waits);
  }

  private isBlamed(holds: Line, waits: Line): boolean {
    return this.blamed.get(waits.answer)?.has(holds.answer) ?? false;
  }
}
