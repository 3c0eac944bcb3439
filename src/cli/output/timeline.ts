import { say, strong, type Explanation, type Resumed, type StatementReport } from '../../analysis';
import type { AnalysedFile } from '../../workspace';
import type { Named } from '../inputs';
import type { Page } from '../terminal/page';
import { oneLine, padded, widthOf } from '../terminal/text';
import {
  describeRows,
  lockRows,
  printDataLocks,
  printFindings,
  printRefusal,
  printSql,
} from './statement-parts';

/** A scenario's steps in the order that they run, each with its line, its session and what came of it. */
export function printTimeline({ name, analysis }: Named<AnalysedFile>, page: Page): void {
  const { statements } = analysis.report;
  const steps = new Map(
    statements.filter(({ session }) => session !== undefined).map((step) => [step.line, step]),
  );
  const sessions = [...new Set([...steps.values()].map(({ session = '' }) => oneLine(session)))];
  const lineWidth = String(statements.at(-1)?.line).length;
  const sessionWidth = Math.max(...sessions.map(widthOf));
  const { dim, bold, underline } = page.colors;
  page
    .raw(
      `${underline(oneLine(name))} · ${sessions.length === 1 ? 'session' : 'sessions'} ${sessions.join(', ')}`,
    )
    .gap();

  for (const [position, step] of statements.entries()) {
    if (step.session === undefined) continue;
    const label = `  ${dim(String(step.line).padStart(lineWidth))}  ${bold(padded(oneLine(step.session), sessionWidth))}  `;
    const body = page.labelled(label, lineWidth + sessionWidth + 6);
    printSql(step, body);
    const details = body.indented(2);
    const before = page.length;
    printOutcome(step, analysis.explain(position, 'own'), details);
    for (const resumed of step.resumed ?? []) printResumed(resumed, steps.get(resumed.line), details);
    printFindings(step, details);
    printDataLocks(step, details);
    if (page.length > before) page.gap();
  }
  page.gap();
}

function printOutcome(step: StatementReport, explanation: Explanation | undefined, page: Page): void {
  if (
    explanation &&
    step.outcome !== 'unknown' &&
    (step.category !== 'control' || explanation.locks.length > 0)
  ) {
    // Any other outcome has its own line below.
    if (step.outcome === 'ok') page.paragraph(explanation.headline);
    page.table([], lockRows(explanation));
  }
  switch (step.outcome) {
    case 'ok':
      if (step.rows) page.paragraph(say`→ ${describeRows(step.rows)}`, page.colors.green);
      break;
    case 'waits':
      page.paragraph(say`→ ${strong('waits')}`, page.colors.yellow);
      for (const { message } of step.blockedBy ?? []) page.indented(2).paragraph([message]);
      break;
    case 'deadlock':
      page.paragraph(
        say`→ ${strong('deadlock')} (error 1213): this transaction is rolled back`,
        page.colors.red,
      );
      printCycle(step, page);
      break;
    case 'error':
    case 'unknown':
      printRefusal(step, page);
      break;
  }
  for (const { message } of step.anomalies ?? []) page.paragraph([message], page.colors.magenta);
  if (step.dependsOn?.length && step.outcome !== 'unknown') {
    const lines = `${step.dependsOn.length > 1 ? 'lines' : 'line'} ${step.dependsOn.join(', ')}`;
    page.paragraph(
      [`This may be wrong, because it depends on ${lines}, which had no answer.`],
      page.colors.dim,
    );
  }
}

function printResumed(
  { line, outcome, errorCode, rows }: Resumed,
  step: StatementReport | undefined,
  page: Page,
): void {
  const who = `→ ${step?.session ?? 'the statement'} (line ${line})`;
  const { green, red } = page.colors;
  switch (outcome) {
    case 'ok':
      page.paragraph(say`${who} ${strong('goes on')}${rows ? `, with ${describeRows(rows)}` : ''}`, green);
      break;
    case 'unknown':
      page.paragraph(say`${who} goes on, and the rest of it is ${strong('declined')}`, page.colors.yellow);
      break;
    case 'timeout':
      page.paragraph(
        say`${who} ${strong('times out')} (error 1205), and its transaction keeps its locks`,
        red,
      );
      break;
    case 'error':
      page.paragraph(say`${who} goes on and ${strong('fails')} with error ${String(errorCode)}`, red);
      break;
    case 'deadlock':
      page.paragraph(
        say`${who} is the victim of a ${strong('deadlock')} (error 1213) and is rolled back`,
        red,
      );
      if (step) printCycle(step, page);
      break;
  }
}

function printCycle({ deadlock }: StatementReport, page: Page): void {
  for (const { blockedBy } of deadlock?.cycle ?? []) page.indented(2).paragraph([blockedBy.message]);
}
