/** What is kept of one trial, once its server and rows are gone. */
import type { Index } from '../../catalog';
import type { AccessReport, MetadataEvent } from '../../executor';
import type { TableAccess } from '../../planner';
import type { ResolvedStatement } from '../../resolver';
import { Declined } from '../../sql';
import { coversRecord, groupsOf, isKept, kindOf, type LockGroup } from '../locks/groups';
import { holdingsInSteps, innerTextOf, type Holding } from '../locks/holdings';
import { atOnce } from '../steps';
import type { Deviation } from './deviation';
import { runTrial, WITNESS_SESSION, type Subject, type Trial } from './trial';
import { identify } from './world';

export interface Case {
  readonly deviations: readonly Deviation[];
  /** The error with which the statement fails in this case. */
  readonly errorCode: number | undefined;
}

export interface CaseRun extends Case {
  readonly groups: readonly LockGroup[];
  readonly reads: readonly Read[];
  readonly metadataLocks: readonly MetadataEvent[];
  /** The deviations that could change its locks. */
  readonly possible: readonly Deviation[];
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

/** Throws if the statement is declined, or fails whatever the rows. */
export function runCase(
  subject: Subject,
  resolved: ResolvedStatement,
  deviations: readonly Deviation[],
): CaseRun {
  const trial = runTrial(subject, resolved, deviations);
  const { step, world } = trial;
  const errorCode = errorOf(trial, deviations);
  const holdings = atOnce(holdingsInSteps(step.locks, WITNESS_SESSION));
  // Nobody else can run into the locks on a table that the statement itself creates.
  const groups = groupsOf(holdings).filter(
    ({ table }) => !step.definitions.some((change) => change.kind === 'created' && change.table === table),
  );
  const reads: Read[] = [];
  for (const report of step.accesses) {
    const isNew = !reads.some(({ access }) => access.source === report.access.source);
    if (isNew) reads.push(readOf(report, groups, holdings, trial));
  }
  // What a read finds cannot matter to a query that locks nothing even when it finds its rows.
  const possible = groups.length > 0 || resolved.kind !== 'select' ? world.possible : [];
  return { deviations, errorCode, groups, reads, metadataLocks: step.metadataLocks, possible };
}

export const DUPLICATE_KEY = 1062;

/** Duplicate keys, failed foreign keys and clashing generated ids belong to a case. Any other error is the statement's own. */
const CAUSED_BY_ROWS = new Set([DUPLICATE_KEY, 1451, 1452, 1761, 1869]);

function errorOf({ step: { result } }: Trial, deviations: readonly Deviation[]): number | undefined {
  if (result.outcome === 'declined') throw new Declined(result.reason, result.span);
  if (result.outcome !== 'error') return undefined;
  if (deviations.length === 0 && !CAUSED_BY_ROWS.has(result.error.code)) throw result.error;
  return result.error.code;
}

function readOf(
  { access, sorts, stopsAfter, isPruned }: AccessReport,
  groups: readonly LockGroup[],
  holdings: readonly Holding[],
  trial: Trial,
): Read {
  const { path, source } = access;
  const own = groups.filter((group) => group.source === source && group.index && !group.foreignKey);
  const keepsRows = own.some((group) => group.rule === 'scan' && coversRecord(group) && isKept(group));
  const whole =
    path.kind === 'scan' &&
    stopsAfter === undefined &&
    !isPruned &&
    keepsRows &&
    keepsAll(trial, access, path.index, holdings);
  const releases = own.some(
    (group) => coversRecord(group) && group.state === 'transient' && group.rule !== 'range-end',
  );
  const text = innerTextOf(trial.step, access) ?? trial.text;
  return { access, sorts, stopsAfter, text, locking: own.length > 0, releases, whole };
}

/** Whether each row that was in the table when a scan began stays locked. Another use of the table may have locked it first. */
function keepsAll(
  { world }: Trial,
  access: TableAccess,
  index: Index,
  holdings: readonly Holding[],
): boolean {
  const { table } = access.source;
  const locked = new Set<string>();
  for (const { lock, state } of holdings) {
    const isOnRow = lock.kind === 'record' && lock.index === index && coversRecord(kindOf(lock));
    if (isOnRow && lock.row && state === 'held') locked.add(identify(table, lock.row));
  }
  const inTable = world.planted.filter(({ search }) => search.table === table);
  const last = inTable.findLastIndex(({ search }) => search.tag === access && search.purpose === 'scan');
  return inTable.slice(0, last + 1 || undefined).every(({ row }) => locked.has(identify(table, row)));
}
