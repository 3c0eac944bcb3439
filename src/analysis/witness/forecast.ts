/** The answer without rows: what a statement locks on a large table, case by case. */
import type { MetadataEvent } from '../../executor';
import { UnknownTable, type ResolvedStatement } from '../../resolver';
import { Declined, ServerError, type Span } from '../../sql';
import { MAX_CASES } from '../limits';
import { GroupSet, type LockGroup } from '../locks/groups';
import { reasonOf } from '../script/parsing';
import { runCase, type Case, type CaseRun, type Read } from './case';
import { sameDeviation, sameSource, type Deviation } from './deviation';
import { Multiplicity } from './multiplicity';
import { readsOnlySnapshot } from './snapshot';
import { resolve, type Subject } from './trial';
import { usesOfTables, type TableUse } from './unknown-tables';

export type { Case, Read };

export type Forecast =
  | CaseForecast
  | { readonly kind: 'no-schema'; readonly uses: readonly TableUse[] }
  | { readonly kind: 'error'; readonly code: number; readonly reason: string; readonly span?: Span }
  | { readonly kind: 'declined'; readonly reason: string; readonly span?: Span };

export interface ForecastLock extends LockGroup {
  readonly cases: Case[];
  /** How many records can have it in a large table; Infinity if the rows decide. */
  readonly most: number;
}

export function forecast(subject: Subject): Forecast {
  try {
    return new CaseForecast(subject, resolve(subject));
  } catch (error) {
    if (error instanceof UnknownTable) return { kind: 'no-schema', uses: usesOfTables(subject) };
    if (error instanceof ServerError)
      return { kind: 'error', code: error.code, reason: error.message, span: error.span };
    const span = error instanceof Declined ? error.span : undefined;
    return { kind: 'declined', reason: reasonOf(error), span };
  }
}

interface AllCases {
  readonly cases: Case[];
  readonly locks: GroupSet<ForecastLock>;
  readonly declined: { readonly deviations: readonly Deviation[]; readonly reason: string }[];
}

/** The rules need only the ordinary case, and of a snapshot read nothing, so the rest is run when it is asked for. */
export class CaseForecast {
  readonly kind = 'cases';
  readonly isSnapshot: boolean;
  private ordinaryRun: CaseRun | undefined;
  private allCases: AllCases | undefined;

  /** Throws if the ordinary case fails or is declined. */
  constructor(
    /**
     * A forecast may come from an earlier analysis of the same text. Its tables are then equal to today's but
     * not identical, so further trials must start from this.
     */
    readonly subject: Subject,
    readonly resolved: ResolvedStatement,
  ) {
    this.isSnapshot = readsOnlySnapshot(subject, resolved);
    if (!this.isSnapshot) this.ordinaryRun = runCase(subject, resolved, []);
  }

  get reads(): readonly Read[] {
    return this.ordinary.reads;
  }

  get ordinaryLocks(): readonly LockGroup[] {
    return this.isSnapshot ? [] : this.ordinary.groups;
  }

  /** The locks above InnoDB, in the ordinary case. */
  get metadataLocks(): readonly MetadataEvent[] {
    return this.ordinary.metadataLocks;
  }

  /** The ordinary case first. */
  get cases(): readonly Case[] {
    return this.all.cases;
  }

  /** Each kind of lock once, with the cases that take it. */
  get locks(): readonly ForecastLock[] {
    return this.isSnapshot ? [] : this.all.locks.all;
  }

  /** The cases that lead to something that is not modelled. */
  get declinedCases(): AllCases['declined'] {
    return this.all.declined;
  }

  private get ordinary(): CaseRun {
    try {
      return (this.ordinaryRun ??= runCase(this.subject, this.resolved, []));
    } catch {
      // A snapshot read locks nothing, even if we cannot tell its plan.
      return (this.ordinaryRun = NOTHING_READ);
    }
  }

  private get all(): AllCases {
    return (this.allCases ??= this.runDeviations());
  }

  /** Runs each deviation from the ordinary case, then those that only a deviation brings up. */
  private runDeviations(): AllCases {
    const all: AllCases = { cases: [], locks: new GroupSet(), declined: [] };
    const multiplicity = new Multiplicity(this.subject, this.resolved, this.reads);
    const seen: Deviation[] = [];
    const runs = [this.ordinary];
    for (const run of runs) {
      this.add(run, all, multiplicity);
      for (const deviation of run.possible) {
        if (seen.length + 1 >= MAX_CASES || seen.some((known) => sameDeviation(known, deviation))) continue;
        seen.push(deviation);
        const deviations = [...run.deviations, deviation];
        try {
          runs.push(this.runAfter(run, deviation, multiplicity));
        } catch (error) {
          all.declined.push({ deviations, reason: reasonOf(error) });
        }
      }
    }
    return all;
  }

  /**
   * Where only some of its rows deviate, a statement keeps further gaps. If it fails at a later row it undoes the
   * earlier ones, whose locks pass to the gaps in which they stood. If it goes on, later rows split the gaps that it has.
   */
  private runAfter({ deviations }: Case, deviation: Deviation, { statementRows }: Multiplicity): CaseRun {
    const run = runCase(this.subject, this.resolved, [...deviations, deviation]);
    if (statementRows === 1 || (deviation.kind !== 'duplicate' && deviation.kind !== 'no-parent')) return run;
    const meets = run.errorCode === undefined ? 'first' : 'later';
    const mixed = runCase(this.subject, this.resolved, [...deviations, { meets, ...deviation }]);
    const groups = new GroupSet();
    for (const group of [...run.groups, ...mixed.groups.filter(({ rule }) => rule === 'inherited')])
      groups.add(group);
    return { ...run, groups: groups.all };
  }

  private add(
    { deviations, errorCode, groups }: CaseRun,
    { cases, locks }: AllCases,
    multiplicity: Multiplicity,
  ): void {
    const current = { deviations, errorCode };
    cases.push(current);
    for (const { source, ...rest } of groups) {
      const read = source && this.reads.find(({ access }) => sameSource(access.source, source));
      const group = { source: read?.access.source ?? source, ...rest };
      locks.add({ cases: [current], most: multiplicity.of(group), ...group })?.cases.push(current);
    }
  }
}

const NOTHING_READ: CaseRun = {
  deviations: [],
  errorCode: undefined,
  groups: [],
  reads: [],
  metadataLocks: [],
  possible: [],
};
