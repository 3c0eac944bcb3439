import { expect, test, vi } from 'vitest';
import { startClient } from './client';

const TABLE = 'CREATE TABLE t (id INT PRIMARY KEY, n INT);\n';
const SHORT = `${TABLE}DELETE FROM t WHERE id = ?;`;
const LONG =
  TABLE + Array.from({ length: 25_000 }, (_, n) => `UPDATE t SET n = ${n} WHERE id = ?;\n`).join('');

/** A client whose server has been at work on a long file for long enough to say so. */
async function busyClient() {
  const client = await startClient({
    files: { 'short.sql': SHORT, 'long.sql': LONG },
    capabilities: { window: { workDoneProgress: true } },
  });
  await client.open('short.sql');
  await client.open('long.sql');
  const progress = await vi.waitUntil(
    () => client.progress.find(({ message }) => message === 'Analysing'),
    40_000,
  );
  return { client, token: progress.token };
}

test('a hover does not wait for another file to be analysed', async () => {
  const { client } = await busyClient();
  expect(await client.hover('short.sql', 'DELETE')).toContain('PRIMARY');
  expect(client.lastPublished('long.sql')).toBeUndefined();
});

test('an analysis can be cancelled, and starts again with the next edit', async () => {
  const { client, token } = await busyClient();
  await client.notify('window/workDoneProgress/cancel', { token });
  expect(await client.hover('long.sql', 'UPDATE')).toContain('The analysis was cancelled');
  await client.replace('long.sql', LONG, SHORT);
  expect(await client.hover('long.sql', 'DELETE')).toContain('PRIMARY');
});

test('an edit ends the analysis of the text before it', async () => {
  const { client, token } = await busyClient();
  await client.replace('long.sql', LONG, SHORT);
  await vi.waitUntil(
    () => client.progress.some((each) => each.token === token && each.kind === 'end'),
    40_000,
  );
  expect(Math.max(...client.progress.map(({ percentage = 0 }) => percentage))).toBeLessThan(90);
  expect(await client.hover('long.sql', 'DELETE')).toContain('PRIMARY');
});
