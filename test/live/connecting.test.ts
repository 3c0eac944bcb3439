import { existsSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { LiveServer, parseAddress, Player, publicUrl, readScenario } from '../../src/live';
import { locklens } from '../conformance/command-line';
import { execute, root, urlOf, useDatabase, useReader, withConnection } from './server';

const database = useDatabase('locklens_test_connect', ['CREATE TABLE t (id INT PRIMARY KEY)']);
const reader = useReader('locklens_test_plain', database);
const secured = useReader('locklens_test_tls', database, 'REQUIRE SSL');
const cipherOf = async (address) => (await execute(address, "SHOW STATUS LIKE 'Ssl_cipher'"))[0][1];

afterEach(() => vi.unstubAllEnvs());

describe('logging in', () => {
  test('caching_sha2_password works without TLS, once the key of the server is trusted', async () => {
    await execute(root, 'FLUSH PRIVILEGES');
    const unencrypted = (options) => cipherOf(parseAddress(`${urlOf(reader)}?ssl-mode=DISABLED${options}`));
    await expect(unencrypted('')).rejects.toThrow('?get-server-public-key=true');
    expect(await unencrypted('&get-server-public-key=true')).toBe('');
  });

  test('TLS is used where the server offers it', async () => {
    expect(await cipherOf(secured)).not.toBe('');
    await expect(
      cipherOf({ ...secured, sslMode: 'DISABLED', getServerPublicKey: true }),
    ).rejects.toMatchObject({ kind: 'login' });
  });

  test('a certificate that nobody vouches for is refused on request', async () => {
    await expect(cipherOf({ ...secured, sslMode: 'VERIFY_CA' })).rejects.toMatchObject({
      kind: 'tls',
      message: expect.stringContaining('certificate'),
    });
  });

  const socket = process.env['MYSQL_SOCKET'];
  test.runIf(socket)('through the socket that MYSQL_SOCKET names', async () => {
    expect(existsSync(socket)).toBe(true);
    const sql =
      'SELECT CONNECTION_TYPE FROM performance_schema.threads WHERE THREAD_ID = PS_CURRENT_THREAD_ID()';
    expect(await execute({ ...root, socket }, sql)).toEqual([['Socket']]);
  });

  test.each(['LOCKLENS_PASSWORD', 'MYSQL_PWD'])(
    'the command line takes the password from %s',
    async (name) => {
      vi.stubEnv('LOCKLENS_PASSWORD', undefined);
      vi.stubEnv(name, reader.password);
      expect(await locklens(['schema', '--connect', publicUrl(reader)])).toMatchObject({
        status: 0,
        stdout: expect.stringContaining('CREATE TABLE `t`'),
      });
    },
  );
});

describe('faults', () => {
  test('a wrong password is named as the cause, and never shown', async () => {
    const url = urlOf({ ...reader, password: 'hunter2' });
    for (const command of ['explain', 'check', 'verify']) {
      const { status, stdout, stderr } = await locklens([command, '--connect', url, '-'], 'SELECT 1');
      expect(status).toBe(2);
      expect(stderr).toMatch(/refused the login.*password/);
      expect(stdout + stderr).not.toContain('hunter2');
    }
  });

  test('a database that is missing, forbidden or not named', async () => {
    await expect(LiveServer.connect({ ...root, database: 'locklens_none' })).rejects.toThrow(
      /no such database/,
    );
    await expect(LiveServer.connect({ ...reader, database: 'mysql' })).rejects.toThrow(/lacks a privilege/);
    await expect(LiveServer.connect({ ...root, database: undefined })).rejects.toThrow(/names no database/);
  });

  test('an account that may not create the scratch database', async () => {
    const player = await Player.open(reader);
    await expect(player.play(readScenario('-- session A\nSELECT 1;'))).rejects.toMatchObject({
      kind: 'privilege',
      message: expect.stringContaining('locklens_scratch_'),
    });
    player.close();
  });

  test('a slow answer', () =>
    withConnection(root, async (connection) => {
      await expect(connection.rows('SELECT SLEEP(1)', 50)).rejects.toThrow(/did not answer in time/);
    }));

  test('a dropped connection', () =>
    withConnection(root, async (connection) => {
      await execute(root, `KILL ${connection.id}`);
      await expect(connection.rows('SELECT SLEEP(1)')).rejects.toThrow(/connection to .* was lost/);
    }));
});
