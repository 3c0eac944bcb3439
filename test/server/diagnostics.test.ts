import { DiagnosticSeverity, type InlayHint } from 'vscode-languageserver/node';
import { expect, test, vi } from 'vitest';
import { SHOP, startClient } from './client';

test('a finding is published as the user types, and goes with its cause and with its document', async () => {
  const client = await startClient({ from: SHOP });
  await client.open('users.sql');
  await client.expectCodes('users.sql', ['whole-table-lock']);
  await client.replace('users.sql', 'WHERE nickname', 'WHERE id');
  await client.expectCodes('users.sql', []);
  await client.replace('users.sql', 'WHERE id', 'WHERE visits');
  await client.expectCodes('users.sql', ['whole-table-lock']);
  await client.close('users.sql');
  await client.expectCodes('users.sql', []);
});

test('the deadlock rules go on by themselves until each transaction has been tried', async () => {
  const client = await startClient({ from: SHOP });
  const transfer = (n) =>
    `BEGIN; ${['a', 'b'].map((id) => `DELETE FROM accounts WHERE id = :${id}${n};`).join(' ')} COMMIT;\n`;
  await client.open('transfers.sql', Array.from({ length: 15 }, (_, n) => transfer(n)).join(''));
  await client.expectCodes('transfers.sql', Array(15).fill('lock-order'));
});

test('it underlines the cause, after emoji and with any line ends, and links to its rule', async () => {
  const client = await startClient({ from: SHOP });
  await client.open(
    'a.ts',
    "// 🔒\r\nlog('🔒'); db.query('DELETE FROM accounts\\n WHERE nickname = ?');\r\n",
  );
  const [finding, ...others] = await client.diagnostics('a.ts');
  expect(others).toEqual([]);
  expect(finding).toMatchObject({
    on: 'nickname = ?',
    severity: DiagnosticSeverity.Warning,
    source: 'Lock Lens',
  });
  expect(finding!.codeDescription!.href).toBe('command:lockLens.openRule?%5B%22whole-table-lock%22%5D');
});

test('another editor gets the rule as a page of the manual', async () => {
  const client = await startClient({ from: SHOP, extension: false });
  await client.open('users.sql');
  const [finding] = await client.diagnostics('users.sql');
  expect(finding!.codeDescription!.href).toMatch(/^file:.*\/docs\/rules\.md#whole-table-lock$/);
});

test('a wait names its blocker, and a deadlock is an error on its victim', async () => {
  const client = await startClient({ from: SHOP });
  await client.open('scenario.sql');
  const diagnostics = await client.diagnostics('scenario.sql');
  const [wait, deadlock] = ['waits', 'deadlock'].map((code) =>
    diagnostics.find((each) => each.code === code)!,
  );
  const relatedLines = ({ relatedInformation }) =>
    relatedInformation.map(({ location }) => location.range.start.line + 1);
  expect(wait.on).toBe('SELECT taken FROM seats WHERE id = 2 FOR UPDATE');
  expect(wait.message).toMatch(/^Waits for session B\..*X,REC_NOT_GAP.*line 9/);
  expect(relatedLines(wait)).toEqual([9]);
  expect(deadlock).toMatchObject({ severity: DiagnosticSeverity.Error, range: { start: { line: 12 } } });
  expect(deadlock.message).toMatch(/^Deadlock: session B is rolled back/);
  expect(relatedLines(deadlock)).toEqual([11, 9, 6]);
});

test("each step's outcome is an inlay hint, unless the setting is off", async () => {
  const client = await startClient({ from: SHOP });
  await client.open('scenario.sql');
  const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
  const textDocument = { uri: client.uri('scenario.sql') };
  const hints = () => client.request<InlayHint[]>('textDocument/inlayHint', { textDocument, range });
  expect((await hints()).map(({ position, label }) => `${position.line + 1}: ${label}`)).toEqual([
    '6: ok',
    '9: ok',
    '11: waits for B · returns (0) at line 13',
    '13: deadlock, rolled back · line 11 returns (0)',
  ]);
  client.settings = { inlayHints: false };
  await client.notify('workspace/didChangeConfiguration', { settings: null });
  expect(await hints()).toEqual([]);
});

test('another dialect is left alone', async () => {
  const client = await startClient();
  await client.open(
    'a.sql',
    'CREATE TABLE t (id SERIAL, tags TEXT[]);\nUPDATE t SET id = $1::int WHERE tags ILIKE $2 RETURNING id;',
  );
  expect(await client.diagnostics('a.sql')).toEqual([]);
});

test('a mistake in the configuration is shown in its place, until the file is deleted', async () => {
  const client = await startClient({
    from: SHOP,
    files: { 'locklens.json': '{\n  "rules": { "whole-table": "off" }\n}' },
  });
  await client.open('users.sql');
  await client.diagnostics('users.sql');
  expect(client.lastPublished('locklens.json')).toMatchObject([
    { message: expect.stringContaining('"whole-table"'), range: { start: { line: 1, character: 13 } } },
  ]);
  await client.changeOnDisk('locklens.json');
  await client.expectCodes('locklens.json', []);
});

test('a schema path that leads nowhere is named', async () => {
  const client = await startClient({ from: SHOP, files: { 'locklens.json': '{ "schema": "gone.sql" }' } });
  await client.open('src/accounts.ts');
  const published = () =>
    JSON.stringify(['src/accounts.ts', 'locklens.json'].map((name) => client.lastPublished(name)));
  await vi.waitFor(() => expect(published()).toContain('gone.sql'), { timeout: 40_000 });
});
