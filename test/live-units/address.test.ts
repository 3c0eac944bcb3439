import { once } from 'node:events';
import { createServer } from 'node:net';
import { describe, expect, test } from 'vitest';
import { parseAddress, publicUrl, withPasswordFrom } from '../../src/live';
import { Connection } from '../../src/live/connect/connection';
import { locklens } from '../conformance/command-line';

test('a URL is decoded, and shown without its password', () => {
  const address = parseAddress(
    'mysql://an%40na:p%40ss%2F@[::1]:3307/my%20shop?ssl-mode=verify_ca&ssl-ca=/etc/ca.pem',
  );
  expect(address).toEqual({
    host: '::1',
    port: 3307,
    user: 'an@na',
    password: 'p@ss/',
    database: 'my shop',
    sslMode: 'VERIFY_CA',
    sslCa: '/etc/ca.pem',
  });
  expect(parseAddress(publicUrl(address))).toEqual({ ...address, password: undefined });
});

test('the password of the URL wins over that of the environment', () => {
  const environment = { LOCKLENS_PASSWORD: 'ours', MYSQL_PWD: 'theirs' };
  expect(withPasswordFrom(environment, parseAddress('mysql://a:own@db')).password).toBe('own');
  expect(withPasswordFrom(environment, parseAddress('mysql://a@db')).password).toBe('ours');
});

test.each([
  'postgres://a:secret@db',
  'mysql://a:secret/x@db/shop',
  'mysql://a:12/secret@db/shop',
  'mysql://a:12#secret@db/shop',
  'mysql://a:12?secret@db/shop',
  'mysql://a:secret%@db',
  'mysql://a@db?password=secret',
  'mysql://a@db?ssl-mode=secret',
])('%s is refused without being quoted', (url) => {
  expect(() => parseAddress(url)).toThrow(
    expect.objectContaining({ kind: 'address', message: expect.not.stringContaining('secret') }),
  );
});

test.each([
  ['check', '--conect=mysql://a:secret@db/shop', '-'],
  ['check', '--format', 'mysql://a:secret@db/shop', '-'],
  ['check', 'mysql://a:se/cret@secret@db/shop'],
  ['mysql://a:secret@db/shop'],
])('a URL in the wrong place is quoted without its password: %s %s', async (...args) => {
  const { status, stderr } = await locklens(args);
  expect(status).toBe(2);
  expect(stderr).toContain('mysql://a@db/shop');
  expect(stderr).not.toContain('cret');
});

describe('a port where no MySQL answers', () => {
  async function listen(onConnection) {
    const listener = createServer(onConnection).listen(0, '127.0.0.1');
    await once(listener, 'listening');
    return { listener, address: parseAddress(`mysql://127.0.0.1:${listener.address().port}`) };
  }

  test('closed', async () => {
    const { listener, address } = await listen();
    await once(listener.close(), 'close');
    await expect(Connection.open(address)).rejects.toThrow(/refused the connection/);
  });

  test('silent', async () => {
    const { listener, address } = await listen((socket) => socket.resume());
    await expect(Connection.open(address, 100)).rejects.toThrow(/did not answer in time/);
    listener.close();
  });

  test('hanging up', async () => {
    const { listener, address } = await listen((socket) => socket.end());
    await expect(Connection.open(address)).rejects.toThrow(/was lost/);
    listener.close();
  });
});
