/** Remembers how contests ended, so that an edit costs only those of the transaction that it touched. */
import { identityOf, Slot, type AnalysisCache } from '../cache';
import type { Budget } from './budget';
import type { Attempt, Contest, Found } from './contest';
import type { Party } from './parties';

/** It refers to parties and lines by their positions, and so keeps no earlier analysis alive. */
interface Outcome {
  readonly played: number;
  readonly found: readonly {
    readonly bare: Found;
    readonly sides: Map<string, number>;
    readonly lines: number[];
  }[];
}

const OUTCOMES = new Slot<Outcome>();
/** How many orders it took to clear a suspect. */
const ACQUITTALS = new Slot<number>();
const PARTY = new Slot<object>();

export class ContestMemory {
  /** Whether a contest was put off to a later analysis. */
  hasPutOff = false;
  private readonly identities = new Map<Party, number>();

  constructor(
    private readonly cache: AnalysisCache,
    private readonly budget: Budget,
    /** Once this many orders have been played afresh, only remembered contests have a result. */
    private instalment = Infinity,
  ) {}

  /** `circumstances` stands for whatever else the search depends on. */
  recall(
    { parties, without }: Contest,
    circumstances: string,
    search: (attempt: Attempt) => Found[],
  ): Found[] {
    const { budget, cache } = this;
    const key = `${parties.map((party) => this.identify(party)).join()}|${parties[0] === parties[1]}|${without}|${circumstances}`;
    const before = budget.played;
    const isKnown = cache.has(OUTCOMES, key);
    const fresh = isKnown ? [] : this.searchOn(key, search);
    if (!isKnown && this.hasPutOff) return fresh;
    const { played, found } = cache.recall(OUTCOMES, key, () => ({
      played: budget.played - before,
      found: fresh.map((each) => stripped(each, parties)),
    }));
    // What is remembered counts as played, so that the findings don't depend on the history of edits.
    budget.played = before + played;
    return found.map((each) => restored(each, parties));
  }

  /** A long transaction has many suspects, so an instalment can end between two, and the next go on from there. */
  private searchOn(key: string, search: (attempt: Attempt) => Found[]): Found[] {
    const { budget, cache } = this;
    if ((this.hasPutOff ||= this.instalment <= 0)) return [];
    let [attempts, spentOnProofs] = [0, 0];
    const found = search((prove) => {
      const [attempt, before] = [`${key}|${attempts++}`, budget.played];
      if (!cache.has(ACQUITTALS, attempt)) {
        if ((this.hasPutOff ||= this.instalment <= 0)) return undefined;
        const proof = prove();
        if (proof) {
          spentOnProofs += budget.played - before;
          return proof;
        }
        this.instalment -= budget.played - before;
      }
      budget.played = before + cache.recall(ACQUITTALS, attempt, () => budget.played - before);
      return undefined;
    });
    // Each instalment of a contest repeats its proofs, which must therefore leave room for something new.
    this.instalment -= spentOnProofs;
    return found;
  }

  /** Equal for parties with the same forecasts and the same expressions behind their placeholders. */
  private identify(party: Party): number {
    let identity = this.identities.get(party);
    if (identity === undefined) {
      const lines = party.lines.map(({ forecast, answer: { unit } }) => [
        forecast && identityOf(forecast),
        unit.host?.piece.values,
      ]);
      identity = identityOf(this.cache.recall(PARTY, JSON.stringify([party.isolation, lines]), () => ({})));
      this.identities.set(party, identity);
    }
    return identity;
  }
}

function stripped(found: Found, parties: readonly Party[]): Outcome['found'][number] {
  const { cycle } = found;
  const moves = cycle.moves.map((move) => ({ ...move, cue: { ...move.cue, line: undefined } }));
  return {
    bare: { ...found, cycle: { ...cycle, moves }, parties: new Map() },
    sides: new Map([...found.parties].map(([session, party]) => [session, parties.indexOf(party)])),
    lines: cycle.moves.map(
      ({ session, cue }) => found.parties.get(session)?.lines.findIndex((line) => line === cue.line) ?? -1,
    ),
  };
}

function restored({ bare, sides, lines }: Outcome['found'][number], all: readonly Party[]): Found {
  const parties = new Map(
    [...sides].flatMap(([session, side]) => (all[side] ? [[session, all[side]] as const] : [])),
  );
  const moves = bare.cycle.moves.map((move, position) => ({
    ...move,
    cue: { ...move.cue, line: parties.get(move.session)?.lines[lines[position] ?? -1] },
  }));
  return { ...bare, cycle: { ...bare.cycle, moves }, parties };
}
