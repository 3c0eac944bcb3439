import { counted, say, strong, type FoundDeadlock } from '../../analysis';
import type { Page } from '../terminal/page';
import { oneLine } from '../terminal/text';

/** `witness` is the file that its scenario was written to. */
export type ShownDeadlock = FoundDeadlock & { witness?: string };

export function searchText(deadlocks: readonly ShownDeadlock[], searched: string, page: Page): string {
  for (const deadlock of deadlocks) {
    printHeadline(deadlock, page);
    const body = page.indented(2);
    printCycle(deadlock, body);
    printRemedies(deadlock, body);
    if (deadlock.witness) body.gap().raw(`Witness: ${oneLine(deadlock.witness)}`);
    page.gap();
  }
  const found = deadlocks.length === 0 ? ['No deadlock'] : counted(deadlocks.length, 'deadlock');
  page.paragraph(say`${found} found. ${searched}`);
  if (deadlocks.some(({ witness }) => !witness))
    page.paragraph(['Add --witnesses FOLDER to get each as a scenario that shows it on a real server.']);
  return page.toString();
}

function printHeadline({ transactions, headline, rule }: FoundDeadlock, page: Page): void {
  const { bold, dim, red } = page.colors;
  const place = transactions.slice(0, 1).map(({ path, line }) => bold(`${oneLine(path)}:${line}: `));
  page.raw(`${place.join('')}${red('deadlock:')} ${oneLine(headline)}. ${dim(`[${rule}]`)}`).gap();
}

function printCycle({ cycle, victim, withinStatement }: FoundDeadlock, page: Page): void {
  for (const [position, { path, line, sql, message }] of cycle.entries()) {
    const step = page.labelled(`${position + 1}.`.padEnd(3), 3).paragraph([message]);
    const place = `${oneLine(path)}:${line}: `;
    step.raw(
      page.colors.dim(place) + page.colors.blue(step.clip(oneLine(sql.replace(/\s+/g, ' ')), place.length)),
    );
  }
  page.gap().paragraph(say`InnoDB rolls back ${victim} with error 1213.`);
  if (withinStatement)
    page.paragraph([
      'This needs a switch in the middle of a statement: it happens under load, but no order of steps can force it.',
    ]);
}

function printRemedies({ remedies }: FoundDeadlock, page: Page): void {
  const { green, dim } = page.colors;
  page.gap();
  for (const { advice } of remedies.filter(({ works }) => works))
    page.labelled(green('✓ '), 2).paragraph(say`${strong('Removes it:')} ${advice}`);
  for (const { advice } of remedies.filter(({ works }) => !works))
    page.labelled(dim('✗ '), 2).paragraph(say`Does not remove it: ${advice}`, dim);
}
