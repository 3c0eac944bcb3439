/** A recording is a scenario with the server's answers as comments. test/recordings/README.md has the format. */
import type { Row, ServerSettings } from '../../src/analysis';
import { answerLines, readScenario, without } from '../../src/live';
import type { PlayedStep, Result, ServerProfile, Step, Transcript } from '../../src/live';

export interface Recording {
  settings: ServerSettings;
  transcript: Transcript;
}

export const MARK = '#> ';
export const HEADER = `${MARK}Recorded on `;

export const withoutAnswers = (text: string): string => text.replace(/^#> .*\n?/gm, '');

const lastLine = ({ line, sql }: Step): number => line + sql.split('\n').length - 1;

/** `transcript` is that of `scenario`, which holds no answers yet. */
export function formatRecording(
  scenario: string,
  transcript: Transcript,
  server: Pick<ServerProfile, 'name' | 'settings'>,
): string {
  const answers = new Map(
    transcript.map((step, position) => [lastLine(step), notes(step, transcript[position - 1])]),
  );
  if (answers.size < transcript.length) throw new Error('In a recording, each step needs a line of its own.');
  const lines = scenario
    .trimEnd()
    .split('\n')
    .flatMap((text, position) => [text, ...(answers.get(position + 1) ?? []).map((answer) => MARK + answer)]);
  return [HEADER + server.name + unusualSettings(server.settings), ...lines, ''].join('\n');
}

const unusualSettings = ({ autoincLockMode = 2, binlogFormat = 'ROW' }: ServerSettings): string =>
  (autoincLockMode === 2 ? '' : ` innodb_autoinc_lock_mode=${autoincLockMode}`) +
  (binlogFormat === 'ROW' ? '' : ` binlog_format=${binlogFormat}`);

/** Most steps succeed, so that goes without saying. */
const notes = (step: PlayedStep, before: PlayedStep | undefined): string[] => [
  ...(step.plan ?? []).map((access) => `plan ${access}`),
  ...answerLines(step, before).filter((line) => line !== 'ok'),
];

export function parseRecording(text: string): Recording {
  const lines = text.split('\n');
  const [header = ''] = lines;
  if (!header.startsWith(HEADER))
    throw new Error('This scenario has no answers yet: run `npm run record` on it.');
  const transcript: Transcript = [];
  for (const step of readScenario(text).steps) {
    const answers: string[] = [];
    for (let next = lastLine(step); lines[next]?.startsWith(MARK); next++)
      answers.push(lines[next]?.slice(MARK.length) ?? '');
    transcript.push(readAnswers(step, answers, transcript.at(-1)?.locks ?? []));
  }
  return { settings: readSettings(header), transcript };
}

const readSettings = (header: string): ServerSettings => ({
  autoincLockMode: ([0, 1] as const).find((mode) => header.includes(`innodb_autoinc_lock_mode=${mode}`)),
  binlogFormat: (['MIXED', 'STATEMENT'] as const).find((format) =>
    header.includes(`binlog_format=${format}`),
  ),
});

function readAnswers(step: Step, answers: string[], locks: string[]): PlayedStep {
  const played: PlayedStep = { ...step, result: { outcome: 'ok' }, resumed: [], locks };
  for (const answer of answers) {
    const [, word = '', rest = ''] = /^(\S+) ?(.*)$/.exec(answer) ?? [];
    const latest = played.resumed.at(-1)?.result ?? played.result;
    if (rest.startsWith('resumes: '))
      played.resumed.push({ session: word, result: readOutcome(rest.slice('resumes: '.length)) });
    else if (word === '+') played.locks = [...played.locks, rest].sort();
    else if (word === '-') played.locks = without(played.locks, [rest]);
    else if (word === 'row') (latest.rows ??= []).push(JSON.parse(rest) as Row);
    else if (word === 'plan') (played.plan ??= []).push(rest);
    else played.result = readOutcome(answer);
  }
  return played;
}

function readOutcome(text: string): Result {
  const code = /^error (\d+)$/.exec(text)?.[1];
  if (code) return { outcome: 'error', errorCode: Number(code) };
  const outcome = (['ok', 'waits', 'deadlock', 'timeout'] as const).find((known) => known === text);
  if (!outcome) throw new Error(`"${MARK}${text}" is no answer of a recording.`);
  return { outcome };
}
