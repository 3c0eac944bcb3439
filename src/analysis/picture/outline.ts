/** A file's statements as a list, and its scenarios as timelines. */
import type { Analysis } from '../analysis';
import type { Answer } from '../answer';
import type { Severity, StatementReport } from '../report';
import { isScenario } from '../script/script';
import { otherLevelOf } from '../settings';
import { shortened } from '../wording/lock-names';
import type { Outline, OutlineEntry, TimelineStep } from './types';

const MAX_SQL_LENGTH = 240;
const MAX_RESULT_ROWS = 50;
const SEVERITIES: readonly Severity[] = ['error', 'warning', 'information'];

export function outlineOf({ report, answers, document }: Analysis): Outline {
  const scenarios = document.performances.filter(({ script }) => isScenario(script));
  const statements = answers.flatMap((answer, position): OutlineEntry[] => {
    const statement = report.statements[position];
    if (!statement) return [];
    const { line, span, sql, outcome, errorCode, findings } = statement;
    const scenario = scenarios.indexOf(answer.performance);
    const step = stepOf(answer, statement, scenario);
    return [
      {
        line,
        span,
        sql: shortened(sql.slice(0, 4 * MAX_SQL_LENGTH).replace(/\s+/g, ' '), MAX_SQL_LENGTH),
        outcome,
        errorCode,
        isQuiet: !step && outcome === 'ok' && (scenario >= 0 || setsTheScene(answer)),
        severity: SEVERITIES.find((severity) => findings.some((finding) => finding.severity === severity)),
        step,
      },
    ];
  });
  return { statements, highlight: highlightOf(statements, answers), notices: report.notices };
}

function setsTheScene({ statement }: Answer): boolean {
  return !!statement && /^(create-(?!index)|use$|set$|begin$)/.test(statement.kind);
}

/** The most telling statement: a deadlock, else a wait or an anomaly, else the first that searches and locks. */
function highlightOf(statements: readonly OutlineEntry[], answers: readonly Answer[]): number | undefined {
  const tests: ((entry: OutlineEntry, position: number) => unknown)[] = [
    ({ outcome, step }) => outcome === 'deadlock' || step?.resumed.some((end) => end.outcome === 'deadlock'),
    ({ outcome, step }) => outcome === 'waits' || step?.anomalies.length,
    ({ severity }) => severity,
    ({ isQuiet }, n) =>
      !isQuiet && answers[n]?.category === 'data' && answers[n].statement?.kind !== 'insert',
    ({ isQuiet }) => !isQuiet,
    () => true,
  ];
  return tests.map((test) => statements.findIndex(test)).find((position) => position >= 0);
}

function stepOf(answer: Answer, report: StatementReport, scenario: number): TimelineStep | undefined {
  if (report.session === undefined) return undefined;
  const { step, transaction } = answer.turn;
  const isWrite = report.category === 'data' && report.outcome === 'ok' && !report.rows;
  return {
    scenario,
    session: report.session,
    inTransaction: transaction !== undefined,
    waitsFor: [...new Set(report.blockedBy?.map(({ session }) => session))],
    rows: report.rows?.slice(0, MAX_RESULT_ROWS),
    changed:
      isWrite && answer.turn.ranOnRows ? [...step.changes.values()].reduce((a, b) => a + b, 0) : undefined,
    anomalies: report.anomalies ?? [],
    resumed: (report.resumed ?? []).map((ending, n) => ({
      ...ending,
      rows: ending.rows?.slice(0, MAX_RESULT_ROWS),
      session: step.resumed[n]?.session ?? '',
    })),
    otherLevel: otherOutcome(answer),
  };
}

function otherOutcome(answer: Answer): TimelineStep['otherLevel'] {
  const { isolation, turn } = answer;
  const level = otherLevelOf(isolation);
  const outcome = answer.stepAtOtherLevel?.result.outcome;
  const isTold = outcome === 'ok' || outcome === 'waits' || outcome === 'deadlock' || outcome === 'error';
  return isTold && outcome !== turn.step.result.outcome ? { isolation: level, outcome } : undefined;
}
