import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { compare, Player, readScenario, verdictOf } from '../../src/live';
import { parseRecording } from '../conformance/recording';
import { locklens } from '../conformance/command-line';
import { execute, root, scratchDatabases, urlOf, useDatabase } from './server';

const BASICS = 'test/recordings/basics';
const TABLE = 'CREATE TABLE t (id INT PRIMARY KEY);\nINSERT INTO t VALUES (1), (5);\n';
const bystander = useDatabase('locklens_test_bystander', [
  'CREATE TABLE t (id INT)',
  'INSERT INTO t VALUES (1)',
]);

const verify = (input, ...options) =>
  locklens(['verify', '--connect', urlOf(bystander), ...options, '-'], input);
const sleepers = () =>
  execute(root, "SELECT ID FROM information_schema.PROCESSLIST WHERE STATE = 'User sleep'");
const untilAsleep = () =>
  vi.waitFor(async () => expect(await sleepers()).toHaveLength(1), { timeout: 100_000, interval: 200 });

afterEach(async () => expect(await scratchDatabases()).toEqual([]));

const { MYSQL_SQL_LAYER_URL } = process.env;

test.skipIf(!MYSQL_SQL_LAYER_URL)(
  'a server that checks foreign keys in its SQL layer is seen to differ',
  async () => {
    const scenario = `${TABLE}CREATE TABLE child (id INT PRIMARY KEY, FOREIGN KEY (id) REFERENCES t (id) ON DELETE CASCADE);
    INSERT INTO child VALUES (1);\n-- session A\nBEGIN;\nDELETE FROM t WHERE id = 1;`;
    const { status, stdout } = await locklens(['verify', '--connect', MYSQL_SQL_LAYER_URL, '-'], scenario);
    expect(stdout).toContain('agrees on 0 of 1');
    expect(status).toBe(1);
    expect((await verify(scenario)).status).toBe(0);
  },
);

test('the server agrees on all the basics, and its global settings stay as they were', async () => {
  const settings = () => execute(root, "SHOW GLOBAL VARIABLES WHERE Variable_name NOT LIKE 'gtid%'");
  const before = await settings();
  const { status, stdout } = await locklens([
    'verify',
    '--connect',
    urlOf(root),
    '--allow-server-wide',
    BASICS,
  ]);
  expect(stdout).toMatch(/agrees on (\d\d+) of \1 scenarios/);
  expect(status).toBe(0);
  expect(await settings()).toEqual(before);
});

test('prediction and server stand side by side', async () => {
  const { stdout } = await verify(`${TABLE}-- session A\nBEGIN;\nDELETE FROM t WHERE id = 3;`);
  expect(stdout).toMatch(/Predicted +Server/);
  expect(stdout).toMatch(/\+ A t.PRIMARY X,GAP \(5\) +\+ A t.PRIMARY X,GAP \(5\)/);
});

test('a step that differs makes the exit status 1', async () => {
  const { status, stdout } = await verify('-- session A\nSELECT 1;\nSELECT UUID();', '--format', 'json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout).files[0].steps.map(({ differences }) => differences.length > 0)).toEqual([
    false,
    true,
  ]);
});

test('--isolation holds for the server too', async () => {
  const { status, stdout } = await verify(
    `${TABLE}-- session A\nBEGIN;\nDELETE FROM t WHERE id = 3;`,
    '--isolation',
    'rc',
  );
  expect(status).toBe(0);
  expect(stdout).not.toContain('GAP');
});

test("a scenario that defines no table gets them from the project's schema", async () => {
  const { status, stdout } = await verify(
    `INSERT INTO account (id, balance) VALUES (1, 10);
     -- session A
     BEGIN;
     INSERT INTO payment (account_id, amount) VALUES (1, 5);`,
    '--schema',
    'test/live/transactions/schema.sql',
  );
  expect(stdout).toContain('+ A account.PRIMARY S,REC_NOT_GAP (1)');
  expect(status).toBe(0);
});

test('the privileges that the manual names are enough', async () => {
  await execute(
    root,
    'DROP USER IF EXISTS locklens_test_player',
    "CREATE USER locklens_test_player IDENTIFIED BY 'x'",
    'GRANT ALL ON `locklens\\_scratch\\_%`.* TO locklens_test_player',
    'GRANT SELECT ON performance_schema.* TO locklens_test_player',
  );
  const url = urlOf({ ...root, user: 'locklens_test_player', password: 'x', database: undefined });
  const files = ['deadlock-opposite-order', 'named-lock'].map((name) => `${BASICS}/${name}.sql`);
  const result = await locklens(['verify', '--connect', url, ...files]);
  await execute(root, 'DROP USER locklens_test_player');
  expect(result).toMatchObject({ status: 0, stderr: '' });
});

test('a scenario cannot touch the database of the URL', async () => {
  expect((await verify(`${TABLE}-- session A\nDELETE FROM t;`)).status).toBe(0);
  expect(
    await verify(`-- session A\nDELETE FROM ${bystander.database}.t;`, '--allow-server-wide'),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/line 2 .*outside the scratch database/),
  });
  expect(await execute(bystander, 'SELECT * FROM t')).toEqual([['1']]);
});

test('the global read lock needs leave', async () => {
  expect(await verify('-- session A\nFLUSH TABLES WITH READ LOCK;')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--allow-server-wide'),
  });
});

test('two players on one server do not disturb each other', async () => {
  async function replay(name) {
    const text = readFileSync(`${BASICS}/${name}.sql`, 'utf8');
    const player = await Player.open(root);
    const played = await player
      .play(readScenario(text), { allowServerWide: true })
      .finally(() => player.close());
    return verdictOf(compare(parseRecording(text).transcript, played));
  }
  const names = ['named-lock', 'named-lock', 'global-read-lock', 'deadlock-opposite-order'];
  expect(await Promise.all(names.map(replay))).toEqual(names.map(() => 'exact'));
});

describe('the scratch database is dropped', () => {
  const ENDLESS = `${TABLE}-- session A\nBEGIN;\nDELETE FROM t;\n-- session B\nDELETE FROM t;\n-- session A\nSELECT SLEEP(100);`;

  async function start(scenario) {
    const child = spawn(process.execPath, [
      'scripts/run.mjs',
      'src/cli/main.ts',
      'verify',
      '--connect',
      urlOf(root),
      '-',
    ]);
    child.stdin.end(scenario);
    await untilAsleep();
    expect(await scratchDatabases()).toHaveLength(1);
    return child;
  }

  test('when the set-up fails', async () => {
    expect(await verify(`${TABLE}INSERT INTO t VALUES (1);\n-- session A\nBEGIN;`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/line 3: Duplicate entry/),
    });
  });

  test('when the scenario ends with locks held and a session waiting', async () => {
    expect(
      (await verify(`${TABLE}-- session A\nLOCK TABLES t WRITE;\n-- session B\nDROP TABLE t;`)).status,
    ).toBe(0);
  });

  test.each([
    ['SIGINT', 'a step', ENDLESS],
    ['SIGTERM', 'the set-up', `${TABLE}DO SLEEP(100);\n-- session A\nBEGIN;`],
  ])('after %s during %s', async (signal, _, scenario) => {
    const child = await start(scenario);
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([2, null]);
  });

  test("when a session's connection is lost", async () => {
    const running = verify(ENDLESS);
    await untilAsleep();
    await execute(root, `KILL ${(await sleepers())[0][0]}`);
    expect(await running).toMatchObject({ status: 2, stderr: expect.stringContaining('was lost') });
  });

  test('by the next run, when the process was killed outright', async () => {
    const child = await start(ENDLESS);
    child.kill('SIGKILL');
    await once(child, 'exit');
    expect((await verify('-- session A\nBEGIN;')).status).toBe(0);
  });
});
