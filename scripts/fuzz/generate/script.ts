/** Puts statements together as a scenario. */
import { list, render, type Draft, type Omitted } from '../draft';
import type { Random } from '../random';

export type Step = readonly [session: string, statement: Draft];

export function scenario(setup: readonly Draft[], steps: readonly Step[]): Draft {
  const stepLines = steps.map(([session, statement]) => [`-- session ${session}\n`, statement, ';\n']);
  return [
    list(
      setup.map((statement) => [statement, ';\n']),
      '',
    ),
    '\n',
    list(stepLines, ''),
  ];
}

/** Every step names its session, so that any can be left out; only the changes of session are written. */
export function scenarioText(draft: Draft, omitted?: Omitted): string {
  let current = '';
  return render(draft, omitted).replace(/^-- session \w+\n/gm, (line) =>
    line === current ? '' : (current = line),
  );
}

export const randomIsolation = (random: Random): string =>
  random.weighted([
    [58, () => 'REPEATABLE READ'],
    [28, () => 'READ COMMITTED'],
    [7, () => 'READ UNCOMMITTED'],
    [7, () => 'SERIALIZABLE'],
  ]);

export function opening(random: Random, isolation = randomIsolation(random)): string[] {
  const level =
    isolation === 'REPEATABLE READ' ? [] : [`SET SESSION TRANSACTION ISOLATION LEVEL ${isolation}`];
  return [...level, random.percent(94) ? 'BEGIN' : 'SET autocommit = 0'];
}

export const oneTransaction = (random: Random, statements: readonly Draft[]): Step[] =>
  [...opening(random), ...statements].map((statement) => ['A', statement]);

/** Merges the sessions' statements in a random order that keeps the order of each. */
export function interleave(random: Random, scripts: readonly (readonly Draft[])[]): Step[] {
  const queues = scripts.map((script, position) =>
    script.map((statement): Step => ['ABC'.charAt(position), statement]),
  );
  const turns = queues.flatMap((queue) => queue.map(() => queue));
  return random.sample(turns, turns.length).flatMap((queue) => queue.splice(0, 1));
}
