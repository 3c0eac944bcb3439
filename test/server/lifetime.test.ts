import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { SHOP, startClient } from './client';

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

test('memory stays flat over 10,000 edits', { timeout: 600_000 }, async () => {
  const nodeFlags = ['--expose-gc', '--require', resolve('test/server/report-memory.cjs')];
  const client = await startClient({ from: SHOP, nodeFlags });
  const files = ['users.sql', 'src/accounts.ts'];
  for (const name of files)
    await client.open(
      name,
      readFileSync(join(client.folder, name), 'utf8').replace('WHERE', 'WHERE id > 0 AND'),
    );
  let edits = 0;
  const megabytesAfter = async (total: number) => {
    for (; edits < total; edits++) {
      const name = files[edits % 4 === 0 ? 1 : 0]!;
      await client.replace(name, /id > \d+/.exec(client.text(name))![0], `id > ${edits}`);
      await client.request('textDocument/hover', {
        textDocument: { uri: client.uri(name) },
        position: { line: 0, character: 0 },
      });
    }
    client.server.kill('SIGUSR2');
    return Number(String(await once(client.server.stderr, 'data'))) / 2 ** 20;
  };
  const warm = await megabytesAfter(2000);
  expect((await megabytesAfter(10_000)) - warm).toBeLessThan(3);
});
