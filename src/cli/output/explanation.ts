import { code, say, strong } from '../../analysis';
import type { Basis, Explanation, StatementReport } from '../../analysis';
import type { AnalysedFile } from '../../workspace';
import type { Named } from '../inputs';
import type { Page } from '../terminal/page';
import { oneLine } from '../terminal/text';
import { lockRows, printDataLocks, printFindings, printRefusal, printSql } from './statement-parts';
import { printTimeline } from './timeline';

const BASES: Readonly<Record<Basis, string>> = {
  'rows-known': 'rows known',
  'schema-only': 'schema only',
  'no-schema': 'no schema',
};

/** The text of `locklens explain` for one file: what a hover says, for each statement in turn. */
export function explainFile(file: Named<AnalysedFile>, page: Page, nameOf: (path: string) => string): string {
  const { report } = file.analysis;
  const note = (line: number, kind: string, message: string): Page =>
    page.paragraph(say`${strong(`${file.name}:${line}:`)} ${kind}: ${message}`).gap();
  for (const { line, message, kind } of report.notices)
    note(line, kind === 'warning' ? kind : 'note', message);
  const [first, ...others] = report.statements;
  // As in a file of another dialect.
  if (first?.reason && others.length > 1 && others.every(({ reason }) => reason === first.reason))
    return note(first.line, `all ${report.statements.length} statements`, first.reason).toString();

  const isScenario = report.statements.some(({ session }) => session !== undefined);
  for (const [position, statement] of report.statements.entries()) {
    const needsAttention = statement.reason !== undefined || statement.findings.length > 0;
    const isSetUp = isScenario || (others.length > 0 && definesTable(statement));
    if (statement.session !== undefined || (isSetUp && !needsAttention)) continue;
    const explanation = file.analysis.explain(position);
    if (!explanation && !needsAttention) continue;
    page.raw(page.colors.underline(`${oneLine(file.name)}:${statement.line}`));
    printStatement(statement, explanation && withOrigins(explanation, report.path, nameOf), page.indented(2));
    page.gap();
  }
  if (isScenario) printTimeline(file, page);
  return page.toString();
}

/** What such a statement locks would only bury the statements that use the table. */
const definesTable = (statement: StatementReport): boolean =>
  /^CREATE\s+TABLE\b/i.test(statement.sql) && statement.locks.length === 0;

function withOrigins(
  explanation: Explanation,
  ownPath: string,
  nameOf: (path: string) => string,
): Explanation {
  const origins = explanation.definitions
    .filter(({ path }) => path !== ownPath)
    .map(({ table, path, line }) => say`${code(table)} is defined at ${`${nameOf(path)}:${line}`}.`);
  return { ...explanation, notes: [...explanation.notes, ...origins] };
}

function printStatement(statement: StatementReport, explanation: Explanation | undefined, page: Page): void {
  printSql(statement, page);
  page.gap();
  const isRefused = statement.reason !== undefined;
  if (isRefused) printRefusal(statement, page);
  if (explanation && (!isRefused || explanation.locks.length > 0)) printExplanation(explanation, page);
  printDataLocks(statement, page);
  printFindings(statement, page.gap());
}

function printExplanation(explanation: Explanation, page: Page): void {
  const { headline, isolation, basis, planFromServer, why, waits, otherLevel, notes } = explanation;
  const grounds = [isolation, BASES[basis], ...(planFromServer ? ["the server's plan"] : [])];
  page.paragraph([...headline.map(emphasised), ` · ${grounds.join(' · ')}`]);
  for (const reason of why) page.paragraph(reason);
  page.gap().table(['On', 'Lock', 'Covers'], lockRows(explanation));
  page.gap();
  for (const sentence of [...waits, ...(otherLevel ? [otherLevel] : [])]) page.paragraph(sentence);
  for (const note of notes) page.paragraph(note, page.colors.dim);
}

type Phrase = Explanation['headline'][number];

const emphasised = (phrase: Phrase): Phrase => (typeof phrase === 'string' ? strong(phrase) : phrase);
