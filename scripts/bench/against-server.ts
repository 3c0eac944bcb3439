/** The recorded scenarios with one connection: predicted in one call, and played on a real server. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readScenario } from '../../src/live';
import { RECORDINGS } from '../../test/conformance/case';
import { withoutAnswers } from '../../test/conformance/recording';
import { serverOption, withPlayer } from '../sandbox';
import { costOf, project, type Figure } from './measuring';

const WARM_UP = 50;

/** The database in which they were recorded. A player has its own, and refuses any other. */
const NAMES_DATABASE = /\bscenario`?\./;

function singleConnectionScenarios(): string[] {
  return readdirSync(RECORDINGS, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.sql'))
    .map((name) => readFileSync(join(RECORDINGS, name), 'utf8'))
    .filter((text) => /^#> Recorded on MySQL \S+\n/.test(text))
    .map(withoutAnswers)
    .filter((text) => new Set(readScenario(text).steps.map(({ session }) => session)).size === 1)
    .filter((text) => !NAMES_DATABASE.test(text));
}

export async function againstServer(): Promise<Figure[]> {
  const texts = singleConnectionScenarios();
  const scenarios = texts.map(readScenario);
  let played = NaN;
  await withPlayer(process.env['MYSQL_URL'] ?? String(serverOption.defaultValue), async (player, options) => {
    for (const scenario of scenarios.slice(0, WARM_UP)) await player.play(scenario, options);
    const start = performance.now();
    for (const scenario of scenarios) await player.play(scenario, options);
    played = (performance.now() - start) / 1000;
  });
  const files = Object.fromEntries(texts.map((text, n) => [`${n}.sql`, text]));
  const args = ['explain', '--format', 'json', '--data-locks', ...Object.keys(files)];
  const { seconds } = costOf(args, project(files), /"dataLocks"/);
  return [
    {
      work: `${texts.length} single-connection scenarios in one call, against a warm server`,
      measured: Number.isNaN(played)
        ? 'not measured: no server'
        : `${(played / seconds).toFixed(0)} times faster (${seconds.toFixed(2)} s, ${played.toFixed(1)} s)`,
      target: 'at least 25 times faster',
      met: played / seconds >= 25,
    },
  ];
}
