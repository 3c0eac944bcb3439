import { once } from 'node:events';
import { expect, test } from 'vitest';
import { startClient } from './client';

test('the server ends after shutdown and exit', async () => {
  const client = await startClient();
  await client.request('shutdown', {});
  await client.notify('exit', {});
  expect(await once(client.server, 'exit')).toEqual([0, null]);
});

test('and when its editor goes without a word', async () => {
  const client = await startClient();
  client.server.stdin.end();
  expect(await once(client.server, 'exit')).toEqual([0, null]);
});
