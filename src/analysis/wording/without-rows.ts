/** The explanation of a statement whose tables are known and whose rows are not. */
import type { Answer } from '../answer';
import type { Explanation } from '../explanation';
import { coversGap, coversRecord, isKept } from '../locks/groups';
import { locksGaps, otherLevelOf } from '../settings';
import type { CaseForecast, Read } from '../witness/forecast';
import { isScanOfTinyTable, type Subject } from '../witness/trial';
import { columnList, deviationText } from './cases';
import { forecastLines } from './coverage';
import { forecastHeadline } from './headline';
import { planLine, whyThisIndex } from './plan';
import { code, counted, listed, say, type Prose } from './prose';
import { whySnapshot } from './snapshot';
import { whoWaits } from './who-waits';

export function explainForecast(answer: Answer, forecast: CaseForecast): Partial<Explanation> {
  const { subject } = forecast;
  const { isolation } = subject.state;
  const locking = forecast.reads.filter((read) => read.locking || read.access.path.kind === 'none');
  const succeeding = forecast.locks.filter(({ cases }) =>
    cases.some(({ errorCode }) => errorCode === undefined),
  );
  const isSnapshot =
    forecast.isSnapshot || (forecast.locks.length === 0 && locking.length === 0 && forecast.reads.length > 0);
  return {
    headline: forecastHeadline(forecast),
    planFromServer: subject.serverPlan?.some((access) => !isScanOfTinyTable(access)) ?? false,
    why: isSnapshot
      ? [whySnapshot(isolation)]
      : locking.map((read) => whyThisIndex(read, read.access, isolation)),
    locks: forecastLines(forecast),
    waits: whoWaits(answer, succeeding, locking.length > 0 && locking.every(({ whole }) => whole)),
    otherLevel: otherLevel(answer, forecast),
    notes: [
      ...failures(forecast),
      ...forecast.declinedCases.map(
        ({ deviations, reason }) => say`Not analysed if ${listed(deviations.map(deviationText))}: ${reason}.`,
      ),
      ...estimates(subject),
      ...locking.flatMap((read) => assumptions(read, subject)),
    ],
    plan: forecast.reads.map((read) => planLine(read, read.access, isolation)),
  };
}

function otherLevel(answer: Answer, forecast: CaseForecast): Prose | undefined {
  const level = otherLevelOf(answer.isolation);
  const other = answer.outlook(level);
  if (other?.kind === 'error') return say`Under ${level} it fails with error ${String(other.code)}.`;
  if (other?.kind !== 'cases' || other.locks.length + forecast.locks.length === 0) return undefined;
  const changes = locksGaps(level) ? gains(forecast, other) : losses(forecast, other);
  return say`Under ${level} ${changes.length > 0 ? listed(changes) : 'it takes the same locks'}.`;
}

const keptGaps = ({ locks }: CaseForecast): typeof locks =>
  locks.filter((lock) => isKept(lock) && coversGap(lock));

/** The tables that are locked at the stricter level, and only read at the looser. */
function onlyLockedIn(strict: CaseForecast, loose: CaseForecast): Prose | undefined {
  const tablesOf = ({ locks }: CaseForecast): string[] =>
    locks.filter(coversRecord).map(({ table }) => table.name);
  const tables = [...new Set(tablesOf(strict))].filter((table) => !tablesOf(loose).includes(table));
  return tables.length > 0 ? listed(tables.map(code)) : undefined;
}

function losses(strict: CaseForecast, loose: CaseForecast): Prose[] {
  const changes: Prose[] = [];
  const unlocked = onlyLockedIn(strict, loose);
  if (unlocked) changes.push(say`${unlocked} is read from a snapshot, with no locks`);
  if (loose.reads.some(({ releases }) => releases)) changes.push(say`only the matching rows stay locked`);
  const remaining = keptGaps(loose);
  if (remaining.length === 0 && keptGaps(strict).length > 0 && !unlocked) changes.push(say`no gap is locked`);
  else if (remaining.length > 0 && remaining.length < keptGaps(strict).length)
    changes.push(say`only the duplicate check still locks a gap`);
  return changes;
}

function gains(loose: CaseForecast, strict: CaseForecast): Prose[] {
  const whole = strict.reads.filter(({ whole }) => whole).map(({ access }) => code(access.source.table.name));
  if (whole.length > 0) return [say`every row and gap of ${listed(whole)} stays locked`];
  const changes: Prose[] = [];
  const locked = onlyLockedIn(strict, loose);
  if (locked) changes.push(say`the rows that it reads in ${locked} are locked too`);
  if (loose.reads.some(({ releases }) => releases))
    changes.push(say`rows that fail the condition stay locked`);
  if (keptGaps(strict).length > keptGaps(loose).length)
    changes.push(say`gaps are locked too, so inserts wait`);
  return changes;
}

function failures({ cases }: CaseForecast): Prose[] {
  const failing = cases.flatMap(({ deviations, errorCode }) => {
    const cause = deviations.at(-1);
    return cause && errorCode ? [say`${deviationText(cause)} (${String(errorCode)})`] : [];
  });
  return failing.length > 0
    ? [say`It fails if ${listed(failing, 'or')}, and keeps the locks taken so far.`]
    : [];
}

function estimates({ serverPlan = [] }: Subject): Prose[] {
  return serverPlan.map((access) => {
    const [table, total] = [code(access.alias), counted(access.tableRows, 'row')];
    return isScanOfTinyTable(access)
      ? say`The connected server scans ${table}, but only because it has ${total}. This answer is for a large table.`
      : say`By the server's estimate it reads, and locks, about ${access.estimatedRows} of ${total} in ${table}.`;
  });
}

function assumptions({ access }: Read, { serverPlan }: Subject): Prose[] {
  const { chosen, runnerUp } = access.reasons;
  if (serverPlan?.some((dictated) => dictated.alias === access.source.alias && !isScanOfTinyTable(dictated)))
    return [];
  if (runnerUp && 'index' in access.path) {
    const columns = columnList(runnerUp.parts.slice(0, 1).map(({ column }) => column));
    return [
      say`${code(access.path.index.name)} is assumed. With other data the server may pick ${code(runnerUp.name)}, and then locks every row that meets the condition on ${columns}.`,
    ];
  }
  const mayScan =
    (chosen.kind === 'range' || chosen.kind === 'equality') &&
    'index' in access.path &&
    !access.path.index.clustered;
  return mayScan
    ? [
        say`Assumes that few rows match. If a large share does, the server may scan the table and lock all of it.`,
      ]
    : [];
}
