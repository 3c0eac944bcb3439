import type { Page } from '../terminal/page';
import { oneLine, widthOf } from '../terminal/text';
import type { Diagnostic } from './diagnostics';

/** How much of a long line is shown before the marked part. */
const LEAD_IN = 60;

/** `path:line:column: severity: message [rule]`, which editors and CI systems know how to follow. */
export function compilerText(diagnostics: readonly Diagnostic[], page: Page): string {
  const { bold, dim } = page.colors;
  for (const diagnostic of diagnostics) {
    const { path, region, severity, message, rule, help, related } = diagnostic;
    const place = bold(`${oneLine(path)}:${region.startLine}:${region.startColumn}:`);
    page.raw(
      `${place} ${page.colorOf(severity)(`${severity}:`)} ${oneLine(message)}${rule ? dim(` [${rule}]`) : ''}`,
    );
    if (region.endLine > region.startLine || region.endColumn > region.startColumn) excerpt(diagnostic, page);
    const body = page.indented(2);
    for (const note of related) {
      body.raw(
        `${oneLine(path)}:${note.region.startLine}:${note.region.startColumn}: note: ${oneLine(note.message)}`,
      );
    }
    if (help) body.paragraph([{ strong: 'help:' }, ` ${help}`]);
    page.gap();
  }
  return page.toString();
}

function excerpt({ region, sourceLine, severity }: Diagnostic, page: Page): void {
  const start = region.startColumn - 1;
  const end = region.endLine === region.startLine ? region.endColumn - 1 : sourceLine.length;
  const lead = sourceLine.slice(0, start).trimStart();
  const before = oneLine(lead.length > LEAD_IN ? `…${lead.slice(-LEAD_IN)}` : lead);
  const gutter = `  ${region.startLine} | `;
  const shown = page.clip(before + oneLine(sourceLine.slice(start, start + 1000)), gutter.length);
  const marked = Math.min(widthOf(oneLine(sourceLine.slice(start, end))), widthOf(shown) - widthOf(before));
  const carets = page.colorOf(severity)('^'.repeat(Math.max(1, marked)));
  page.raw(page.colors.dim(gutter) + shown);
  page.raw(page.colors.dim('| '.padStart(gutter.length)) + ' '.repeat(widthOf(before)) + carets);
}
