import { readFileSync } from 'node:fs';
import { URI } from 'vscode-uri';
import { expect, test } from 'vitest';
import { SHOP, startClient } from './client';
import { linksIn } from './links';

test('a quick fix shows the locks before and after, and removes its finding', async () => {
  const client = await startClient({ from: SHOP });
  await client.open('users.sql');
  const [fix] = await client.actions('users.sql', 'nickname = ?');
  expect(fix).toMatchObject({
    kind: 'quickfix',
    isPreferred: true,
    diagnostics: [{ code: 'whole-table-lock' }],
  });
  expect(fix!.title).toMatch(
    /^Add an index on users \(nickname\): Locks every row.* → Locks .*nickname = \?/,
  );
  await client.edit('users.sql', fix!.edit!.changes![client.uri('users.sql')]!);
  expect(await client.diagnostics('users.sql')).toEqual([]);
});

test.each([
  ['users.sql', 'for this statement', '-- locklens-ignore whole-table-lock\nUPDATE'],
  ['src/accounts.ts', 'for this statement', '  // locklens-ignore whole-table-lock\n  await'],
  ['src/accounts.ts', 'in this file', '// locklens-ignore-file whole-table-lock\n'],
])('%s: a finding can be ignored %s', async (name, scope, comment) => {
  const client = await startClient({ from: SHOP });
  await client.open(name);
  const action = (await client.actions(name, 'nickname = ?')).find(({ title }) => title.endsWith(scope));
  await client.edit(name, action!.edit!.changes![client.uri(name)]!);
  expect(client.text(name)).toContain(comment);
  expect(await client.diagnostics(name)).toEqual([]);
});

test('an index for a table of a migration goes into a new one, which removes the finding', async () => {
  const client = await startClient({ from: SHOP });
  await client.open('src/accounts.ts');
  const [fix] = await client.actions('src/accounts.ts', 'nickname = ?');
  await client.request('workspace/executeCommand', fix!.command!);

  const name = 'db/migration/V11__add_index_to_accounts.sql';
  const [creation, content] = client.messages('workspace/applyEdit')[0].edit.documentChanges;
  expect(creation).toEqual({ kind: 'create', uri: client.uri(name) });
  await client.changeOnDisk(name, '');
  await client.open(name, content.edits[0].newText);
  await client.expectCodes('src/accounts.ts', []);
});

test('an index for a table of a dump opens as a script, and the dump stays as it is', async () => {
  const client = await startClient({ files: { 'dump.sql': 'CREATE TABLE t (id INT PRIMARY KEY, a INT);' } });
  await client.open('a.sql', 'DELETE FROM t WHERE a = ?');
  const [fix] = await client.actions('a.sql', 'a = ?');
  await client.request('workspace/executeCommand', fix!.command!);
  expect(client.messages('lockLens/openScript')).toEqual([
    { text: expect.stringMatching(/INDEX .*\(`?a`?\);\n$/) },
  ]);
  expect(client.messages('workspace/applyEdit')).toEqual([]);
});

test("a hover's fix is applied, but not to a text that has changed since", async () => {
  const client = await startClient({ from: SHOP });
  await client.open('users.sql');
  const { command, args } = linksIn(await client.hover('users.sql', 'UPDATE'))[1]!;
  await client.request('workspace/executeCommand', { command, arguments: args });
  await client.replace('users.sql', 'CREATE', '\n\nCREATE');
  await client.request('workspace/executeCommand', { command, arguments: args });
  expect(client.messages('workspace/applyEdit')).toHaveLength(1);
  await expect
    .poll(() => JSON.stringify(client.messages('window/showMessageRequest')), { timeout: 40_000 })
    .toContain('has changed');
});

test('a deadlock finding opens its witness, which deadlocks', async () => {
  const client = await startClient({ from: SHOP, extension: false });
  await client.open('transfer.sql');
  const [finding] = await client.diagnostics('transfer.sql');
  expect(finding).toMatchObject({
    code: 'lock-order',
    relatedInformation: expect.arrayContaining([expect.anything()]),
  });
  const actions = await client.actions('transfer.sql', client.text('transfer.sql'));
  await client.request(
    'workspace/executeCommand',
    actions.find(({ title }) => /scenario/.test(title))!.command!,
  );

  const { uri } = client.messages('window/showDocument')[0];
  await client.open('witness.sql', readFileSync(URI.parse(uri).fsPath, 'utf8'));
  expect((await client.diagnostics('witness.sql')).map(({ code }) => code)).toContain('deadlock');
});
