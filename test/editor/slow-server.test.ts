/** The language server on the real MySQL of MYSQL_URL, through a relay that can fall silent. */
import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { publicUrl, type Address } from '../../src/live';
import { startClient } from '../server/client';

const live = process.env.MYSQL_URL ? await import('../live/server') : undefined;

async function startRelay({ host, port }: Address) {
  const sockets: Socket[] = [];
  const relay = createServer((near) => {
    const far = connect(port, host);
    for (const socket of [near, far]) sockets.push(socket.on('error', () => undefined));
    near.pipe(far).pipe(near);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const drop = () => {
    relay.close();
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(drop);
  const silence = () => sockets.forEach((socket) => socket.unpipe());
  return { host: '127.0.0.1', port: (relay.address() as AddressInfo).port, silence, drop };
}

describe.runIf(live)('a connected server', () => {
  if (!live) return;
  const database = live.useDatabase('locklens_slow', [
    'CREATE TABLE t (id INT PRIMARY KEY, a INT, b INT, KEY (a))',
    'INSERT INTO t WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1000) SELECT i, i, i FROM n',
    'ANALYZE TABLE t',
  ]);

  test('gives its plan, and when it falls silent or goes, a hover answers offline and says so', async () => {
    const { host, port, silence, drop } = await startRelay(database);
    const client = await startClient();
    const { password } = database;
    await client.request('lockLens/connect', { url: publicUrl({ ...database, host, port }), password });
    await client.open('a.sql', 'SELECT * FROM t WHERE a = 5 FOR UPDATE');
    const hover = () => client.hover('a.sql', 'SELECT');
    await expect.poll(hover).toContain("the server's plan");

    silence();
    await client.replace('a.sql', '5', '6');
    expect(await hover()).toMatch(/next-key `X`[^]*Answered offline\. The server has not answered yet/);

    drop();
    await expect
      .poll(() => client.messages('lockLens/reachability'))
      .toEqual([{ fault: expect.any(String) }]);
    expect(await hover()).toMatch(/next-key `X`[^]*Answered offline\./);
  });
});
