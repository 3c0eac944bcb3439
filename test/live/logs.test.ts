import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { analyse, explainDeadlockLog } from '../../src/analysis';
import { Player, readScenario } from '../../src/live';
import { lockLines } from '../../src/live/play/transcript';
import { RECORDINGS } from '../conformance/case';
import { parseRecording } from '../conformance/recording';
import { execute, root } from './server';

const player = await Player.open(root);
afterAll(() => player.close());

const isDeadlocked = (step) => [step, ...step.resumed].some(({ result }) => result.outcome === 'deadlock');
const textOf = (path) => readFileSync(path, 'utf8');

/** Where the end of a third transaction starts the waits, data_locks never shows them. */
function deadlocksOnceByRequest(path) {
  const steps = parseRecording(textOf(path)).transcript.filter(isDeadlocked);
  return steps.length === 1 && !/^(COMMIT|ROLLBACK)/i.test(steps[0].sql);
}

const recorded = ['basics', 'sessions', 'reports']
  .flatMap((family) => readdirSync(join(RECORDINGS, family)).map((name) => join(RECORDINGS, family, name)))
  .filter(deadlocksOnceByRequest);
const everyType = ['three-parties', 'whole-row', 'partitions'].map((name) => `test/logs/samples/${name}.sql`);

test.each([...recorded, ...everyType])('the report of %s reads as data_locks did', async (path) => {
  const text = textOf(path);
  const steps = await player.play(readScenario(text));
  const [[, , status]] = await execute(root, 'SHOW ENGINE INNODB STATUS');
  const [{ transactions }] = explainDeadlockLog(status, { analyses: [analyse({ path, text })] }).deadlocks;

  const decoded = lockLines(
    transactions.map(({ waitsFor }) => ({ ...waitsFor, session: '', status: 'WAITING' })),
  );
  const listed = new Set(steps.flatMap(({ locks }) => locks.map((line) => line.replace(/^\S+ /, ''))));
  // The request that closes the cycle is gone before data_locks can be read.
  expect(decoded.filter((line) => !listed.has(line)).length).toBeLessThan(Math.min(2, decoded.length));
  for (const { sources, blockedBy, waitsFor } of transactions) {
    expect(sources).not.toEqual([]);
    expect(blockedBy).not.toBeNull();
    expect(waitsFor.guessed).toBeUndefined();
  }
});
