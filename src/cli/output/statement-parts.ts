/** The parts of a statement's answer that a listing and a timeline both print. */
import {
  counted,
  plain,
  say,
  strong,
  type Explanation,
  type Prose,
  type Row,
  type StatementReport,
} from '../../analysis';
import type { Page } from '../terminal/page';
import { oneLine } from '../terminal/text';

const SHOWN_SQL_LINES = 16;
const SHOWN_ROWS = 10;

/** The statement as it was written, without its indentation. Of a definition, the first line is enough. */
export function printSql({ sql, category }: StatementReport, page: Page): void {
  const [first = '', ...rest] = sql.split('\n').filter((line) => line.trim());
  const shown = rest.slice(0, category === 'definition' ? 0 : SHOWN_SQL_LINES - 1);
  const margin = Math.min(...shown.map((line) => line.length - line.trimStart().length));
  const lines = [first, ...shown.map((line) => line.slice(margin))].map((line) => oneLine(line.trimEnd()));
  const text = lines.join('\n') + (shown.length < rest.length ? ' …' : '');
  for (const line of text.split('\n')) page.paragraph([line.slice(0, 2000)], page.colors.blue);
}

export function printRefusal({ outcome, errorCode, reason = '' }: StatementReport, page: Page): void {
  if (outcome === 'unknown') page.paragraph(say`${strong('Declined:')} ${reason}`, page.colors.yellow);
  else
    page.paragraph(say`${strong(errorCode ? `Error ${errorCode}:` : 'Error:')} ${reason}`, page.colors.red);
}

export const lockRows = ({ locks }: Explanation): Prose[][] =>
  locks.map(({ on, lock, covers }) => [on, lock, covers]);

export function printDataLocks({ dataLocks = [] }: StatementReport, page: Page): void {
  if (dataLocks.length === 0) return;
  page.gap().table(
    ['SESSION', 'OBJECT_NAME', 'INDEX_NAME', 'LOCK_MODE', 'LOCK_STATUS', 'LOCK_DATA'],
    dataLocks.map((lock) =>
      [lock.session, lock.table, lock.index, lock.mode, lock.status, lock.data].map((cell) => [
        cell ?? 'NULL',
      ]),
    ),
  );
}

export function printFindings({ findings }: StatementReport, page: Page): void {
  for (const { severity, rule, message, help, related } of findings) {
    page.paragraph(say`${strong(`${severity}:`)} ${message} [${rule}]`, page.colorOf(severity));
    for (const note of related) page.indented(2).paragraph([`line ${note.line}: ${note.message}`]);
    page.indented(2).paragraph(say`${strong('help:')} ${help}`);
  }
}

/** "2 rows: (1, Ann), (2, NULL)". */
export function describeRows(rows: readonly Row[]): string {
  if (rows.length === 0) return 'no rows';
  const shown = rows.slice(0, SHOWN_ROWS).map((row) => `(${row.map((cell) => cell ?? 'NULL').join(', ')})`);
  return `${plain(counted(rows.length, 'row'))}: ${shown.join(', ')}${rows.length > SHOWN_ROWS ? ', …' : ''}`;
}
