import {
  DiagnosticSeverity,
  type Diagnostic,
  type DiagnosticRelatedInformation,
} from 'vscode-languageserver/node';
import type {
  Anomaly,
  Blocker,
  DeadlockReport,
  Finding,
  Place,
  Severity,
  Span,
  StatementReport,
} from '../../analysis';
import type { Problem } from '../../workspace';
import type { Snapshot } from '../snapshot';

const SOURCE = 'Lock Lens';

const SEVERITIES: Readonly<Record<Severity, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
};

/** A diagnostic before it is placed by line and column. */
interface Remark {
  span: Span;
  severity: Severity;
  code?: string;
  message: string;
  related?: readonly (Place & { message: string })[];
}

/** The URI of a rule's page. */
export type RulePage = (rule: string) => string;

/** A statement that cannot be parsed or names an unknown table gets none: it may be half-typed, or not ours. */
export function diagnosticsOf(snapshot: Snapshot, rulePage: RulePage): Diagnostic[] {
  const { source, analysis } = snapshot.file;
  const warnings = analysis.report.notices.filter(({ kind }) => kind === 'warning');
  return [
    ...warnings.map(({ span, message }) => placed(snapshot, { span, message, severity: 'warning' })),
    ...snapshot.statements.flatMap((statement) => [
      ...statement.findings.map((finding) => findingDiagnostic(snapshot, finding, rulePage)),
      ...eventsOf(statement, source.text).map((remark) => placed(snapshot, remark)),
    ]),
  ];
}

export function findingDiagnostic(snapshot: Snapshot, finding: Finding, rulePage: RulePage): Diagnostic {
  const { rule, message, help } = finding;
  return {
    ...placed(snapshot, { ...finding, code: rule, message: `${message} ${help}` }),
    codeDescription: { href: rulePage(rule) },
  };
}

export function configurationDiagnostic({
  line,
  column,
  severity,
  message,
}: Omit<Problem, 'path'>): Diagnostic {
  const start = { line: line - 1, character: column - 1 };
  return { range: { start, end: start }, severity: SEVERITIES[severity], source: SOURCE, message };
}

export function refusalDiagnostic(reason: string): Diagnostic {
  const message = `This file is not analysed. ${reason}`;
  return configurationDiagnostic({ line: 1, column: 1, severity: 'warning', message });
}

/** What happened to a step of a scenario, marked on its first line. */
function eventsOf(
  { span, blockedBy = [], deadlock, anomalies = [] }: StatementReport,
  text: string,
): Remark[] {
  if (blockedBy.length === 0 && !deadlock && anomalies.length === 0) return [];
  const [firstLine = ''] = text.slice(span.start, span.end).split(/\r?\n/, 1);
  const head = { start: span.start, end: span.start + firstLine.length };
  if (deadlock) return [deadlockRemark(head, deadlock)];
  return [
    ...(blockedBy.length > 0 ? [waitRemark(head, blockedBy)] : []),
    ...anomalies.map((anomaly) => anomalyRemark(head, anomaly)),
  ];
}

function waitRemark(span: Span, blockers: readonly Blocker[]): Remark {
  const message = blockers
    .map((blocker) => `Waits for session ${blocker.session}. ${blocker.message}`)
    .join('\n');
  return { span, severity: 'information', code: 'waits', message, related: blockers.flatMap(lockTaken) };
}

function deadlockRemark(span: Span, { victim, cycle }: DeadlockReport): Remark {
  const sentences = cycle.map(({ blockedBy }) => blockedBy.message);
  return {
    span,
    severity: 'error',
    code: 'deadlock',
    message: [`Deadlock: session ${victim} is rolled back (error 1213).`, ...sentences].join('\n'),
    related: cycle.flatMap(({ session, waitsAt, blockedBy }) => [
      ...(session === victim ? [] : [{ ...waitsAt, message: `Session ${session} waits here.` }]),
      ...lockTaken(blockedBy),
    ]),
  };
}

function anomalyRemark(span: Span, { kind, message, causedBy }: Anomaly): Remark {
  return {
    span,
    severity: 'information',
    code: kind,
    message,
    related: [{ ...causedBy, message: 'The change that it sees.' }],
  };
}

const lockTaken = ({ session, takenAt }: Blocker): (Place & { message: string })[] =>
  takenAt ? [{ ...takenAt, message: `The lock of session ${session} comes from here.` }] : [];

function placed(snapshot: Snapshot, { span, severity, code, message, related = [] }: Remark): Diagnostic {
  const relatedInformation = related.map((place): DiagnosticRelatedInformation => ({
    location: { uri: snapshot.uri, range: snapshot.rangeOf(place.span) },
    message: place.message,
  }));
  return {
    range: snapshot.rangeOf(span),
    severity: SEVERITIES[severity],
    source: SOURCE,
    code,
    message,
    relatedInformation,
  };
}
