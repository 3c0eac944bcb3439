import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { locklens } from '../conformance/command-line';

const TABLE = 'CREATE TABLE account (id INT PRIMARY KEY, balance INT);';
const DEBIT = 'UPDATE account SET balance = balance - 1 WHERE id = :sender;';
const CREDIT = 'UPDATE account SET balance = balance + 1 WHERE id = :receiver;';
const TRANSFER = [TABLE, 'BEGIN;', DEBIT, CREDIT, 'COMMIT;'].join('\n');

test('a deadlock is told with the lines of its statements, and with what removes it', async () => {
  const { status, stdout } = await locklens(['deadlocks', '-'], TRANSFER);
  expect(status).toBe(1);
  expect(stdout).toMatch(/:2: deadlock: .*\[lock-order\]/);
  expect(stdout).toMatch(/waits for B\.\n.*:4: UPDATE account SET balance = balance \+ 1/);
  expect(stdout).toMatch(/Removes it: .*\n[^]*Does not remove it: .*READ COMMITTED/);
});

test('where there is none, it says what was searched', async () => {
  const { status, stdout } = await locklens(['deadlocks', '-'], TRANSFER.replace(CREDIT, ''));
  expect(status).toBe(0);
  expect(stdout.replace(/\s+/g, ' ')).toMatch(/^No deadlock found\..* Searched 1 transaction in 1 file/);
});

test('--witnesses writes each scenario to a file', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'locklens-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { stdout } = await locklens(
    ['deadlocks', '--format', 'json', '--witnesses', join(folder, 'new'), '-'],
    TRANSFER,
  );
  const [{ witness, scenario }] = JSON.parse(stdout).deadlocks;
  expect(readFileSync(witness, 'utf8')).toBe(scenario);
});

test('Ctrl-C ends the search with what it has, and never with success', async () => {
  const listen = process.on.bind(process);
  const spy = vi.spyOn(process, 'on').mockImplementation((name, listener) => {
    if (name === 'SIGINT') listener();
    return listen(name, listener);
  });
  onTestFinished(() => spy.mockRestore());
  const { status, stdout, stderr } = await locklens(['deadlocks', '--format', 'json', '-'], TRANSFER);
  expect({ status, stderr }).toEqual({ status: 2, stderr: 'locklens: interrupted\n' });
  expect(JSON.parse(stdout)).toMatchObject({ complete: false, summary: expect.stringContaining('stopped') });
});
