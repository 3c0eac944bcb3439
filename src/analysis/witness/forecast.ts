/** The answer without rows: what a statement locks on a large table, case by case. */
import type { Table } from '../../catalog';
import type { AccessReport, MetadataEvent } from '../../executor';
import type { TableAccess } from '../../planner';
import { UnknownTable, type ResolvedStatement } from '../../resolver';
import { Declined, ServerError, type Span } from '../../sql';
import { MAX_CASES } from '../limits';
import { coversRecord, groupsOf, isKept, sameGroup, type LockGroup } from '../locks/groups';
import { holdingsOf, innerTextOf } from '../locks/holdings';
import { reasonOf } from '../script/parsing';
import { sameDeviation, type Deviation } from './deviation';
import { resolve, runTrial, WITNESS_SESSION, type Subject, type Trial } from './trial';
import { usesOfTables, type TableUse } from './unknown-tables';

export type Forecast =
  | CaseForecast
  | { readonly kind: 'no-schema'; readonly uses: readonly TableUse[] }
  | { readonly kind: 'error'; readonly code: number; readonly reason: string; readonly span?: Span }
  | { readonly kind: 'declined'; readonly reason: string; readonly span?: Span };

export interface CaseForecast {
  readonly kind: 'cases';
  readonly resolved: ResolvedStatement;
  /** The ordinary case first. */
  readonly cases: readonly Case[];
  /** Each kind of lock once, with the cases that take it. */
  readonly locks: readonly ForecastLock[];
  readonly reads: readonly Read[];
  /** The locks above InnoDB, in the ordinary case. */
  readonly metadataLocks: readonly MetadataEvent[];
}

export interface Case {
  readonly deviations: readonly Deviation[];
  /** The error with which the statement fails in this case. */
  readonly errorCode: number | undefined;
}

export interface ForecastLock extends LockGroup {
  readonly cases: Case[];
}

/** How one use of a table is read. */
export interface Read extends Pick<AccessReport, 'sorts' | 'stopsAfter'> {
  readonly access: TableAccess;
  /** What its spans refer to: the statement, or a trigger that it fires. */
  readonly text: string;
  /** Whether it locks any record or gap. */
  readonly locking: boolean;
  /** Whether it lets go of rows that fail the condition. */
  readonly releases: boolean;
  /** Whether every row of the table stays locked, whatever the values. */
  readonly whole: boolean;
}

export function forecast(subject: Subject): Forecast {
  try {
    return runCases(subject, resolve(subject));
  } catch (error) {
    if (error instanceof UnknownTable) return { kind: 'no-schema', uses: usesOfTables(subject) };
    if (error instanceof ServerError)
      return { kind: 'error', code: error.code, reason: error.message, span: error.span };
    return {
      kind: 'declined',
      reason: reasonOf(error),
      span: error instanceof Declined ? error.span : undefined,
    };
  }
}

/** Runs the ordinary case, then each deviation from it, then those that only a deviation brings up. */
function runCases(subject: Subject, resolved: ResolvedStatement): CaseForecast {
  const cases: Case[] = [];
  const locks: ForecastLock[] = [];
  const reads: Read[] = [];
  const seen: Deviation[] = [];
  let metadataLocks: readonly MetadataEvent[] | undefined;
  const queue: (readonly Deviation[])[] = [[]];
  for (const deviations of queue) {
    const trial = runTrial(subject, resolved, deviations);
    const groups = groupsOf(holdingsOf(trial.step.locks, WITNESS_SESSION));
    const current = { deviations, errorCode: errorOf(trial, deviations) };
    cases.push(current);
    metadataLocks ??= trial.step.metadataLocks;
    for (const group of groups) {
      const known = locks.find((lock) => sameGroup(lock, group));
      if (known) known.cases.push(current);
      else locks.push({ ...group, cases: [current] });
    }
    for (const report of trial.step.accesses) {
      const isNew = !reads.some(({ access }) => access.source === report.access.source);
      if (isNew) reads.push(readOf(report, groups, trial));
    }
    for (const deviation of trial.world.possible) {
      if (seen.some((known) => sameDeviation(known, deviation)) || !bearsOnLocks(deviation, groups)) continue;
      seen.push(deviation);
      if (queue.length < MAX_CASES) queue.push([...deviations, deviation]);
    }
  }
  return { kind: 'cases', resolved, cases, locks, reads, metadataLocks: metadataLocks ?? [] };
}

/** Duplicate keys and failed foreign keys belong to a case. Any other error is the statement's own. */
const CAUSED_BY_ROWS = new Set([1062, 1451, 1452, 1761]);

function errorOf({ step: { result } }: Trial, deviations: readonly Deviation[]): number | undefined {
  if (result.outcome === 'declined') throw new Declined(result.reason, result.span);
  if (result.outcome !== 'error') return undefined;
  if (deviations.length === 0 && !CAUSED_BY_ROWS.has(result.error.code)) throw result.error;
  return result.error.code;
}

/** What a snapshot read finds cannot matter to a statement that locks nothing even when it finds its rows. */
const bearsOnLocks = (deviation: Deviation, groups: readonly LockGroup[]): boolean =>
  !('source' in deviation) || groups.length > 0;

function readOf(
  { access, sorts, stopsAfter }: AccessReport,
  groups: readonly LockGroup[],
  trial: Trial,
): Read {
  const own = groups.filter(
    ({ source, index, foreignKey }) => source === access.source && index && !foreignKey,
  );
  const { path, source } = access;
  const scanned = own.filter(
    (group) => path.kind === 'scan' && group.index === path.index && group.rule === 'scan',
  );
  const kept = scanned.filter((group) => coversRecord(group) && isKept(group));
  const lockedRows = kept.reduce((sum, { count }) => sum + count, 0);
  const whole =
    stopsAfter === undefined && lockedRows > 0 && lockedRows >= rowsFoundBy(trial, access, source.table);
  const releases = own.some(
    (group) => coversRecord(group) && group.state === 'transient' && group.rule !== 'range-end',
  );
  const text = innerTextOf(trial.step, access) ?? trial.text;
  return { access, sorts, stopsAfter, text, locking: own.length > 0, releases, whole };
}

/** The rows that were in the table when the access began. */
function rowsFoundBy({ world }: Trial, access: TableAccess, table: Table): number {
  const inTable = world.planted.filter(({ search }) => search.table === table);
  const last = inTable.findLastIndex(({ search }) => search.tag === access);
  return last < 0 ? inTable.length : last + 1;
}
