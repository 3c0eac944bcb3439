/** From an answer to its plain report. */
import type { Progress, ResultSet } from '../executor';
import type { Span } from '../sql';
import { printCell } from '../values';
import type { Answer } from './answer';
import type { LockGroup } from './locks/groups';
import { listForecast, listHoldings, listUses, merged } from './locks/listing';
import { statementsCalledBy } from './procedures';
import type { Finding, Lock, Resumed, Row, StatementReport } from './report';
import type { Forecast } from './witness/forecast';
import { anomalyReport, blockerReports, deadlockReport } from './wording/conflicts';

type Verdict = Omit<
  StatementReport,
  'line' | 'span' | 'sql' | 'category' | 'isolation' | 'basis' | 'locks' | 'findings'
>;

export function reportOf(answer: Answer, findings: Finding[]): StatementReport {
  const { line, span, sql, session } = answer.unit;
  const { category, isolation, basis, performance } = answer;
  const resumed = answer.turn.step.resumed.map((ending) => resumedOf(ending, answer));
  let locks: Lock[] | undefined;
  return {
    line,
    span,
    sql,
    category,
    ...(session !== undefined && { session }),
    isolation,
    basis,
    ...verdictOf(answer),
    ...(resumed.length > 0 && { resumed }),
    // Listing them runs every case of the statement, which a check for findings has no need of.
    get locks() {
      return (locks ??= locksOf(answer));
    },
    ...performance.lockTablesAfter(answer.id),
    findings,
  };
}

function verdictOf(answer: Answer): Verdict {
  const { parsed } = answer.unit;
  if (parsed.kind === 'problem') return { outcome: 'unknown', ...because(answer, parsed) };
  const outlook = answer.turn.ranOnRows ? undefined : answer.outlook();
  if (outlook) return verdictWithoutRows(answer, outlook);
  return answer.lacksTable ? { outcome: 'ok' } : verdictOfStep(answer);
}

function locksOf(answer: Answer): Lock[] {
  const { ranOnRows, step } = answer.turn;
  const outlook = ranOnRows ? undefined : answer.outlook();
  if (outlook?.kind === 'cases') return listForecast(outlook);
  if (outlook?.kind === 'no-schema') return listUses(outlook.uses);
  if (outlook || step.result.outcome === 'declined') return [];
  const called = statementsCalledBy(answer);
  if (called.length > 0) return merged(called.filter(({ category }) => category === 'data').flatMap(locksOf));
  return listHoldings(answer.holdings, (group) => scansWhole(answer, group));
}

function verdictWithoutRows(answer: Answer, outlook: Forecast): Verdict {
  switch (outlook.kind) {
    case 'cases':
    case 'no-schema':
      return { outcome: 'ok' };
    case 'error':
      return { outcome: 'error', errorCode: outlook.code, ...because(answer, outlook) };
    case 'declined':
      return { outcome: 'unknown', ...because(answer, outlook) };
  }
}

function verdictOfStep(answer: Answer): Verdict {
  const { result, anomalies, dependsOn } = answer.turn.step;
  const doubted = answer.turn.ranOnRows
    ? dependsOn.flatMap((id) => answer.performance.answers[id]?.unit.line ?? [])
    : [];
  const ending = answer.ending?.result;
  const seen = answer.ending?.anomalies ?? anomalies;
  const common = {
    ...(ending?.outcome === 'deadlock' && { deadlock: deadlockReport(ending.deadlock, answer) }),
    ...(doubted.length > 0 && { dependsOn: doubted }),
    ...(seen.length > 0 && { anomalies: seen.map((anomaly) => anomalyReport(anomaly, answer)) }),
  };
  switch (result.outcome) {
    case 'ok':
      return { outcome: 'ok', ...(result.resultSet && { rows: rowsOf(result.resultSet) }), ...common };
    case 'waits':
      return { outcome: 'waits', blockedBy: blockerReports(result.blockers, answer), ...common };
    case 'deadlock':
      return { outcome: 'deadlock', ...common, deadlock: deadlockReport(result.deadlock, answer) };
    case 'error': {
      const { code, message, span } = result.error;
      return { outcome: 'error', errorCode: code, ...because(answer, { reason: message, span }), ...common };
    }
    case 'declined':
      return { outcome: 'unknown', ...because(answer, result) };
    case 'paused':
    case 'timeout':
      throw new Error(`A statement's own turn cannot end as ${result.outcome}`);
  }
}

/** A scan that is only due to a tiny table locks all of that table, but not "whatever the values". */
function scansWhole(answer: Answer, { source, rule }: LockGroup): boolean {
  const { accesses } = answer.turn.step;
  if (
    rule !== 'scan' ||
    !accesses.some(({ access }) => access.source === source && access.path.kind === 'scan')
  )
    return false;
  const outlook = answer.outlook();
  return (
    outlook?.kind === 'cases' &&
    outlook.reads.some(({ access, whole }) => whole && access.source.alias === source?.alias)
  );
}

function because(
  answer: Answer,
  { reason, span }: { reason: string; span?: Span },
): Pick<Verdict, 'reason' | 'reasonSpan'> {
  const reasonSpan = answer.unit.host?.piece.declined?.span ?? (span && answer.unit.locate(span));
  return { reason, ...(reasonSpan && { reasonSpan }) };
}

function resumedOf({ id, result }: Progress, answer: Answer): Resumed {
  const line = answer.performance.answers[id]?.unit.line ?? 0;
  switch (result.outcome) {
    case 'ok':
      return { line, outcome: 'ok', ...(result.resultSet && { rows: rowsOf(result.resultSet) }) };
    case 'error':
      return { line, outcome: 'error', errorCode: result.error.code };
    case 'deadlock':
    case 'timeout':
      return { line, outcome: result.outcome };
    default:
      return { line, outcome: 'unknown' };
  }
}

const rowsOf = ({ columns, rows }: ResultSet): Row[] =>
  rows.map((row) => columns.map(({ type }, position) => printCell(row[position] ?? null, type)));
