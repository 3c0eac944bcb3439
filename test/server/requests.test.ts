import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { SHOP, startClient } from './client';

/** Enough files that their search takes far longer than a hover. */
const MANY_FILES = Object.fromEntries(
  Array.from({ length: 3000 }, (_, n) => [`jobs/${n}.sql`, `DELETE FROM orders WHERE account_id > ${n};`]),
);

test('the search takes one file, or the whole workspace with its unsaved edits', async () => {
  const client = await startClient({ from: SHOP });
  const search = async (uri?: string) => (await client.request('lockLens/findDeadlocks', { uri })).search;
  const pathsOf = ({ deadlocks }) => deadlocks.map(({ transactions }) => transactions[0].path);
  expect(pathsOf(await search(client.uri('users.sql')))).toEqual([]);
  expect(pathsOf(await search())).toContain(join(client.folder, 'transfer.sql'));
  await client.open('transfer.sql', 'SELECT 1;');
  expect(pathsOf(await search())).not.toContain(join(client.folder, 'transfer.sql'));
});

test('a long search reports progress, lets hovers through, and can be cancelled', async () => {
  const client = await startClient({ from: SHOP, files: MANY_FILES });
  await client.open('users.sql');
  await client.diagnostics('users.sql');
  const cancellation = new CancellationTokenSource();
  const search = client.request('lockLens/findDeadlocks', { task: 7 }, cancellation.token);
  const progress = () =>
    client.messages('lockLens/progress').findLast(({ activity }) => activity === 'Analysing');
  await expect.poll(progress, { timeout: 40_000 }).toMatchObject({ task: 7, activity: 'Analysing' });
  expect(await client.hover('users.sql', 'UPDATE')).toContain('Locks every row');
  cancellation.cancel();
  await expect(search).rejects.toThrow(/abort/i);
});

test('the log reader takes the first text that is a log', async () => {
  const client = await startClient({ from: SHOP });
  const log = readFileSync('test/recordings/deadlock-logs/basics-deadlock-gap-then-insert.txt', 'utf8');
  const explain = (...texts: string[]) =>
    client.request('lockLens/explainLog', { texts: texts.map((text, n) => ({ name: `text ${n}`, text })) });
  expect(await explain('a word', log)).toMatchObject({
    name: 'text 1',
    log: { deadlocks: [{ victim: expect.any(Number) }] },
  });
  expect(await explain('a word', '')).toMatchObject({ log: { deadlocks: [], problem: expect.any(String) } });
});

test("the panel's questions are answered from the current text", async () => {
  const client = await startClient({ from: SHOP });
  await client.open('users.sql');
  const ask = () => {
    const question = { kind: 'position', offset: client.text('users.sql').indexOf('UPDATE') };
    return client.request('lockLens/panel', { uri: client.uri('users.sql'), question });
  };
  expect(await ask()).toEqual({ reply: 1 });
  await client.replace('users.sql', 'UPDATE', 'SELECT 1;\nUPDATE');
  expect(await ask()).toEqual({ reply: 2 });
  await client.close('users.sql');
  expect(await ask()).toEqual({ refusal: 'This file is no longer open.' });
});

test('a server that is not there is named, without the password, and hovers go on', async () => {
  const client = await startClient({ from: SHOP });
  const url = `mysql://me@localhost/shop?socket=${encodeURIComponent(join(client.folder, 'no.sock'))}`;
  const result = await client.request('lockLens/connect', { url, password: 'sesame' });
  expect(result).toEqual({ fault: 'unreachable', message: expect.stringContaining('no.sock') });
  expect(JSON.stringify(result)).not.toContain('sesame');
  await client.open('users.sql');
  expect(await client.hover('users.sql', 'UPDATE')).toContain('Locks every row');
});

test('a request that fails costs only itself', async () => {
  const client = await startClient({ from: SHOP });
  await client.open('users.sql');
  await expect(client.request('lockLens/panel', { uri: client.uri('users.sql') })).rejects.toThrow();
  expect(await client.hover('users.sql', 'UPDATE')).toContain('Locks every row');
});
