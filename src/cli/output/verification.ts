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
  // Later steps start from another state, so their differences would only repeat the first.
  const firstWrong = steps.find(({ differences }) => differences.length > 0);
  for (const step of steps) printStep(step, step === firstWrong, page);
  return page.gap().toString();
}

function printStep(
  { line, session, sql, predicted, server, differences }: VerifiedStep,
  listsDifferences: boolean,
  page: Page,
): void {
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
  if (listsDifferences) for (const difference of differences) details.paragraph([difference], red);
  page.gap();
}
