import { expect, test } from 'vitest';
import { SHOP, startClient } from './client';

const [CODE, MIGRATION] = ['src/accounts.ts', 'db/migration/V1__create_accounts.sql'];

test('an unsaved edit of the schema reaches the open files, until it is discarded', async () => {
  const client = await startClient({ from: SHOP });
  await Promise.all([client.open(CODE), client.open(MIGRATION)]);
  await client.expectCodes(CODE, ['whole-table-lock']);
  await client.replace(MIGRATION, 'VARCHAR(40)', 'VARCHAR(40) UNIQUE');
  await client.expectCodes(CODE, []);
  await client.close(MIGRATION);
  await client.expectCodes(CODE, ['whole-table-lock']);
});

test('so do a new migration on disk, and the loss of the whole folder', async () => {
  const client = await startClient({ from: SHOP });
  await client.open(CODE);
  await client.expectCodes(CODE, ['whole-table-lock']);
  await client.changeOnDisk('db/migration/V11__index.sql', 'CREATE INDEX n ON accounts (nickname);');
  await client.expectCodes(CODE, []);
  await client.changeOnDisk('db');
  expect(await client.hover(CODE, 'UPDATE')).toContain('· no schema');
});

test('each root has its own schema, also one that is added later', async () => {
  const files = {
    'a/schema.sql': 'CREATE TABLE t (id INT PRIMARY KEY, n INT);',
    'b/db/sql/mysql/schema.sql': 'CREATE TABLE t (id INT PRIMARY KEY, n INT, KEY by_n (n));',
    'a/src/q.sql': 'DELETE FROM t WHERE n = ?',
    'b/src/q.sql': 'DELETE FROM t WHERE n = ?',
  };
  const client = await startClient({ files, roots: ['a'] });
  for (const name of ['a/src/q.sql', 'b/src/q.sql']) await client.open(name);
  expect(await client.hover('b/src/q.sql', 'DELETE')).toContain('· no schema');
  const event = { added: [{ name: 'b', uri: client.uri('b') }], removed: [] };
  await client.notify('workspace/didChangeWorkspaceFolders', { event });
  expect(await client.hover('a/src/q.sql', 'DELETE')).toContain('Locks every row');
  expect(await client.hover('b/src/q.sql', 'DELETE')).toContain('`by_n`');
});

test('the level is that of the file, else of the configuration, else of the setting', async () => {
  const client = await startClient({ from: SHOP });
  await client.open('users.sql');
  const status = () => client.request('lockLens/status', client.spot('users.sql', 'UPDATE'));
  expect(await status()).toEqual({ isolation: 'REPEATABLE READ', origin: 'default' });

  client.settings = { isolation: 'READ COMMITTED' };
  await client.notify('workspace/didChangeConfiguration', { settings: null });
  expect(await status()).toEqual({ isolation: 'READ COMMITTED', origin: 'setting' });
  expect(await client.hover('users.sql', 'UPDATE')).toContain('· READ COMMITTED ·');

  await client.changeOnDisk('locklens.json', '{ "isolation": "serializable" }');
  expect(await status()).toMatchObject({ isolation: 'SERIALIZABLE', origin: 'configuration' });

  await client.replace('users.sql', 'CREATE', "SET transaction_isolation = 'READ-UNCOMMITTED';\nCREATE");
  expect(await status()).toMatchObject({ isolation: 'READ UNCOMMITTED', origin: 'file' });
});

test('an editor without file watchers is served on save', async () => {
  const client = await startClient({ from: SHOP, extension: false, capabilities: {} });
  await client.open(CODE);
  await client.expectCodes(CODE, ['whole-table-lock']);
  client.write('locklens.json', '{ "rules": { "whole-table-lock": "off" } }');
  await client.notify('textDocument/didSave', { textDocument: { uri: client.uri('locklens.json') } });
  await client.expectCodes(CODE, []);
});
