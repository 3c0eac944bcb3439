import type { Verdict, Verification, VerifiedStep } from '../../live';
import { codeSpan, escaped } from '../markdown';

const VERDICTS: Readonly<Record<Verdict, string>> = {
  exact: 'agrees with every step',
  wrong: 'differs from the prediction',
  declined: 'played a step that has no prediction',
};

/** A page of Markdown with prediction and server side by side. */
export function verificationPage(name: string, server: string, { verdict, steps }: Verification): string {
  const differences = steps.flatMap(({ line, differences }) =>
    differences.map((difference) => `- Line ${line}: ${escaped(difference)}`),
  );
  return [
    `# ${escaped(server)} ${VERDICTS[verdict]}`,
    `${escaped(name)} was played in a scratch database, which has been dropped.`,
    differences.join('\n'),
    [
      '| | Line | Session | Statement | Predicted | Server |',
      '|:-|-:|:-|:-|:-|:-|',
      ...steps.map(rowOf),
    ].join('\n'),
  ].join('\n\n');
}

function rowOf({ line, session, sql, predicted, server, differences }: VerifiedStep): string {
  const answers = [predicted, server].map((lines) => lines.map(escaped).join('<br>'));
  const cells = [differences.length === 0 ? '✓' : '**✗**', line, escaped(session), codeSpan(sql), ...answers];
  return `| ${cells.join(' | ')} |`;
}
