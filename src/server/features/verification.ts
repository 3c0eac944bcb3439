import type { Verdict, Verification, VerifiedStep } from '../../live';
import { codeSpan, escaped, tableOf } from '../markdown';

const VERDICTS: Readonly<Record<Verdict, string>> = {
  exact: 'agrees with every step',
  wrong: 'differs from the prediction',
  declined: 'played a step that has no prediction',
};

/** A page of Markdown with prediction and server side by side. */
export function verificationPage(name: string, server: string, { verdict, steps }: Verification): string {
  return [
    `## ${escaped(server)} ${VERDICTS[verdict]}`,
    `${escaped(name)} was played in a scratch database, which has been dropped.`,
    ...steps.flatMap(blocksOf),
  ].join('\n\n');
}

function blocksOf({ line, session, sql, predicted, server, differences }: VerifiedStep): string[] {
  const agrees = differences.length === 0;
  const heading = `**${agrees ? '✓' : '✗'} Line ${line}, session ${escaped(session)}** ${codeSpan(sql)}`;
  if (agrees && server.join() === 'ok') return [heading];
  const rows = Array.from({ length: Math.max(predicted.length, server.length) }, (_, row) =>
    [predicted, server].map((lines) => lines.slice(row, row + 1)),
  );
  return [
    heading,
    tableOf(['Predicted', 'Server'], rows),
    ...differences.map((each) => `- ${escaped(each)}`),
  ];
}
