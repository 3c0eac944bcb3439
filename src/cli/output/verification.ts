import type { Verdict, Verification, VerifiedStep } from '../../live';
import type { Page } from '../terminal/page';
import { oneLine } from '../terminal/text';

const VERDICTS: Record<Verdict, string> = {
  exact: 'the server agrees',
  wrong: 'the server differs',
  declined: 'a step has no prediction',
};

/** Each step with prediction and server side by side. */
export function verificationText(name: string, { verdict, steps }: Verification, page: Page): string {
  const { underline, green, red } = page.colors;
  page.raw(`${underline(oneLine(name))} · ${(verdict === 'exact' ? green : red)(VERDICTS[verdict])}`).gap();
  for (const step of steps) printStep(step, page);
  return page.gap().toString();
}

function printStep({ line, session, sql, predicted, server, differences }: VerifiedStep, page: Page): void {
  const { green, red } = page.colors;
  const agrees = differences.length === 0;
  page
    .labelled(agrees ? green('  ✓ ') : red('  ✗ '), 4)
    .paragraph([`${line} `, { strong: session }, ` ${sql}`]);
  if (agrees && server.join() === 'ok') return;
  const details = page.indented(6);
  const rows = Array.from({ length: Math.max(predicted.length, server.length) }, (_, row) => [
    [predicted[row] ?? ''],
    [server[row] ?? ''],
  ]);
  details.table(['Predicted', 'Server'], rows);
  for (const difference of differences) details.paragraph([difference], red);
  page.gap();
}
