/** The command line as a process of its own, writing to readers that are slow, leave early or have no room. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, openSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, inject, test } from 'vitest';

const STATEMENTS = 1500;
const SQL = `CREATE TABLE t (id INT PRIMARY KEY, 이름 INT);\n${'UPDATE t SET 이름 = 0 WHERE 이름 = ?;\n'.repeat(STATEMENTS)}`;

/** Touching `process.stdout` makes a pipe non-blocking, as some parent processes hand it over. */
const NON_BLOCKING = ['--import', 'data:text/javascript,process.stdout'];

function check(nodeOptions) {
  const child = spawn(process.execPath, [...nodeOptions, inject('cli'), 'check', '--format', 'json', '-']);
  child.stdin.end(SQL);
  return { stdout: child.stdout, stderr: text(child.stderr), exit: once(child, 'exit') };
}

test.each([
  ['blocking', []],
  ['non-blocking', NON_BLOCKING],
])('a report far larger than a %s pipe arrives whole', async (_, nodeOptions) => {
  const { stdout, exit } = check(nodeOptions);
  const { files } = JSON.parse(await text(stdout));
  expect(files[0].statements).toHaveLength(STATEMENTS + 1);
  expect(files[0].statements.at(-1).sql).toBe('UPDATE t SET 이름 = 0 WHERE 이름 = ?');
  expect(await exit).toEqual([1, null]);
});

test('a reader that leaves early gets no complaint, and the exit status still tells of the findings', async () => {
  const { stdout, stderr, exit } = check([]);
  await once(stdout, 'readable');
  stdout.destroy();
  expect(await exit).toEqual([1, null]);
  expect(await stderr).toBe('');
});

test.runIf(existsSync('/dev/full'))('a full disk is named, and is not taken for a finding', () => {
  const { status, stderr } = spawnSync(process.execPath, [inject('cli'), 'check', '-'], {
    input: 'SELECT 1;',
    stdio: ['pipe', openSync('/dev/full', 'w'), 'pipe'],
    encoding: 'utf8',
  });
  expect(stderr).toMatch(/^locklens: the output could not be written: ENOSPC.*\n$/);
  expect(status).toBe(2);
});
