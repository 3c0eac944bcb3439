import { counted, say, strong } from '../../analysis';
import type { DeadlockLog, LoggedDeadlock, LoggedTransaction, SourceStatement } from '../../analysis';
import type { Page } from '../terminal/page';
import { oneLine } from '../terminal/text';

const SHOWN_REPEATS = 5;
const SHOWN_SQL_LENGTH = 600;

/** A deadlock that repeats an earlier one is only counted. */
export function logText(name: string, { deadlocks }: DeadlockLog, hasSources: boolean, page: Page): string {
  const kinds = new Map<number, LoggedDeadlock[]>();
  deadlocks.forEach((deadlock, position) => {
    if (deadlock.repeats === undefined) kinds.set(position, [deadlock]);
    else kinds.get(deadlock.repeats)?.push(deadlock);
  });
  for (const [first, ...repeats] of kinds.values())
    if (first) printDeadlock(name, first, repeats, hasSources, page);
  if (deadlocks.length > 1)
    page.paragraph(say`${counted(deadlocks.length, 'deadlock')} of ${counted(kinds.size, 'kind')}.`);
  if (!hasSources)
    page.paragraph([
      'Add --source FOLDER to find these statements, and those that took the held locks, in your code.',
    ]);
  return page.toString();
}

function printDeadlock(
  name: string,
  deadlock: LoggedDeadlock,
  repeats: readonly LoggedDeadlock[],
  hasSources: boolean,
  page: Page,
): void {
  const { line, time, pattern, victim, transactions, notes } = deadlock;
  const { bold, dim, red, yellow } = page.colors;
  page.raw(
    `${bold(`${oneLine(name)}:${line}:`)} ${red('deadlock:')} ${pattern.headline}. ${dim(`[${pattern.name}]`)}`,
  );
  const body = page.indented(2);
  if (time) body.paragraph([`At ${time}.`], dim);
  if (repeats.length > 0) {
    const lines = repeats
      .slice(0, SHOWN_REPEATS)
      .map((each) => each.line)
      .join(', ');
    const more = repeats.length > SHOWN_REPEATS ? ', …' : '';
    body.paragraph(
      say`Seen ${repeats.length + 1} times; also on ${repeats.length === 1 ? 'line' : 'lines'} ${lines}${more}.`,
      yellow,
    );
  }
  for (const transaction of transactions) printTransaction(transaction, victim, hasSources, body.gap());
  body.gap().paragraph(pattern.cause).gap();
  for (const remedy of pattern.remedies) body.labelled('- ', 2).paragraph(remedy);
  body.gap();
  for (const note of notes) body.paragraph(say`${strong('Note:')} ${note}`, yellow);
  page.gap();
}

function printTransaction(
  transaction: LoggedTransaction,
  victim: number | null,
  hasSources: boolean,
  page: Page,
): void {
  const { number, id, thread, activeSeconds, sql, story, sources } = transaction;
  const facts = [
    id === undefined ? 'Transaction' : `Transaction ${id}`,
    thread !== undefined && `connection ${thread}`,
    activeSeconds !== undefined && `active for ${activeSeconds} s`,
  ].filter(Boolean);
  const body = page.labelled(page.colors.bold(`(${number}) `), 4);
  body.paragraph(say`${facts.join(', ')}${number === victim ? say`, ${strong('rolled back')}` : ''}`);
  const shown = sql.replace(/\s+/g, ' ');
  body.paragraph(
    [shown.length > SHOWN_SQL_LENGTH ? `${shown.slice(0, SHOWN_SQL_LENGTH)} …` : shown],
    page.colors.blue,
  );
  for (const sentence of story) body.paragraph(sentence);
  const link = ({ path, line }: SourceStatement, text: string): void => {
    const place = `${oneLine(path)}:${line}: `;
    body.raw(page.colors.dim(place) + body.clip(oneLine(text.replace(/\s+/g, ' ')), place.length));
  };
  for (const source of sources) {
    const { heldSince } = source;
    const isItself = heldSince?.path === source.path && heldSince.span.start === source.span.start;
    link(source, isItself ? 'matches, and probably took the held lock itself' : 'matches');
    if (heldSince && !isItself) link(heldSince, `probably took the held lock: ${heldSince.sql}`);
  }
  if (hasSources && sql && sources.length === 0)
    body.paragraph(['No statement of the sources matches.'], page.colors.dim);
}
