import type { Severity, Span } from '../../analysis';
import { LineIndex } from '../../sql';
import type { AnalysedFile } from '../../workspace';
import type { Named } from '../inputs';

/** Lines and columns count from 1, columns in UTF-16 units; the end is just past the last character. */
export interface Region {
  startLine: number;
  startColumn: number;
  endLine: number;
  endColumn: number;
}

/** A finding or a notice, placed in its file. */
export interface Diagnostic {
  path: string;
  region: Region;
  /** The line on which the region starts. */
  sourceLine: string;
  severity: Severity;
  /** A notice has none. */
  rule?: string;
  message: string;
  help?: string;
  related: { region: Region; message: string }[];
}

export function diagnosticsOf({
  name,
  passedOver,
  source: { text },
  analysis: { report },
}: Named<AnalysedFile>): Diagnostic[] {
  const findings = report.statements.flatMap((statement) => statement.findings);
  // A commit hook names every changed file, and those that are excluded on purpose are no news.
  if (passedOver === 'excluded' || findings.length + report.notices.length === 0) return [];
  const lines = new LineIndex(text);
  const regionOf = (span: Span): Region => {
    const [start, end] = [lines.positionAt(span.start), lines.positionAt(span.end)];
    return {
      startLine: start.line + 1,
      startColumn: start.column + 1,
      endLine: end.line + 1,
      endColumn: end.column + 1,
    };
  };
  const place = (span: Span): Pick<Diagnostic, 'path' | 'region' | 'sourceLine'> => {
    const region = regionOf(span);
    const end = text.indexOf('\n', span.start);
    const sourceLine = text.slice(span.start - region.startColumn + 1, end < 0 ? undefined : end).trimEnd();
    return { path: name, region, sourceLine };
  };
  return [
    ...report.notices.map(({ kind, message, span }): Diagnostic => ({
      ...place(span),
      severity: kind === 'warning' ? 'warning' : 'information',
      message,
      related: [],
    })),
    ...findings.map(({ rule, severity, message, help, span, related }): Diagnostic => {
      const places = related.map((each) => ({ region: regionOf(each.span), message: each.message }));
      return { rule, severity, message, help, related: places, ...place(span) };
    }),
  ].sort((a, b) => a.region.startLine - b.region.startLine);
}
