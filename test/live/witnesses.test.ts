import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Player, readScenario } from '../../src/live';
import { RECORDINGS } from '../conformance/case';
import { witnessesIn } from '../conformance/deadlocks';
import { root } from './server';

const player = await Player.open(root);
afterAll(() => player.close());

async function deadlocksOnServer(scenario) {
  const steps = await player.play(readScenario(scenario), { isolation: 'REPEATABLE READ' });
  return steps.some((step) => [step, ...step.resumed].some(({ result }) => result.outcome === 'deadlock'));
}

const scenariosIn = (family) =>
  readdirSync(join(RECORDINGS, family))
    .filter((name) => name.endsWith('.sql'))
    .map((name) => join(RECORDINGS, family, name));

test.each([
  ['pairs of transactions', scenariosIn('deadlock-search')],
  ['bug reports', scenariosIn('reports')],
  ['transactions with placeholders', ['test/live/transactions']],
])('every witness found in %s deadlocks on the server', { timeout: 600_000 }, async (_, args) => {
  const witnesses = await witnessesIn(...args);
  expect(witnesses).not.toEqual([]);
  for (const { scenario } of witnesses) expect.soft(await deadlocksOnServer(scenario), scenario).toBe(true);
});
