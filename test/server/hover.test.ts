import { expect, test } from 'vitest';
import { SHOP, startClient } from './client';
import { linksIn } from './links';

test('a hover gives the consequence, the reason, the locks and the other level', async () => {
  const client = await startClient({ from: SHOP });
  await client.open('users.sql');
  const hover = await client.hover('users.sql', 'UPDATE');
  expect(hover).toMatch(/^\*\*Locks every row and gap of `users`\*\* · REPEATABLE READ · schema only/);
  expect(hover).toContain('No index starts with `nickname`');
  expect(hover).toMatch(/\| table `users`.*`IX`.*\n\| `PRIMARY`.*next-key `X`/);
  expect(hover).toContain('READ COMMITTED');
  expect(linksIn(hover).map(({ command }) => command)).toEqual([
    'lockLens.explainLocks',
    'lockLens.applyFix',
  ]);
});

test('an unknown table gets the answer without a schema, and a way to pick one', async () => {
  const client = await startClient({ from: SHOP });
  await client.open('users.sql');
  const hover = await client.hover('users.sql', 'invoices');
  expect(hover).toContain('· no schema');
  expect(linksIn(hover).at(-1)).toMatchObject({
    command: 'lockLens.pickSchema',
    args: [{ uri: client.uri('users.sql') }],
  });
  expect(await client.actions('users.sql', 'invoices')).toMatchObject([
    { command: { command: 'lockLens.pickSchema' } },
  ]);
});

test.each([
  ['a.ts', "db.query('DELETE FROM orders WHERE account_id = ?');"],
  ['a.jsx', "const A = () => <a onClick={() => db.query('DELETE FROM orders WHERE account_id = ?')} />;"],
  ['A.java', 'class A { void f() { jdbc.update("DELETE FROM orders WHERE account_id = ?"); } }'],
  ['A.kt', 'fun f() { jdbc.update("DELETE FROM orders WHERE account_id = ?") }'],
  ['a.py', 'cursor.execute("DELETE FROM orders WHERE account_id = %s")'],
  ['a.go', 'package a\nfunc f() { db.Exec(`DELETE FROM orders WHERE account_id = ?`) }'],
  ['a.php', "<?php $db->prepare('DELETE FROM orders WHERE account_id = :id');"],
  ['a.rb', 'db.execute("DELETE FROM orders WHERE account_id = #{id}")'],
  ['A.cs', 'class A { void F() { db.Execute("DELETE FROM orders WHERE account_id = @id"); } }'],
  ['a.xml', '<mapper><delete id="a">DELETE FROM orders WHERE account_id = #{id}</delete></mapper>'],
  ['a.md', '```sql\nDELETE FROM orders WHERE account_id = ?;\n```'],
  ['untitled:Untitled-1', 'DELETE FROM orders WHERE account_id = ?'],
])('%s gets its schema from the migrations', async (name, text) => {
  const client = await startClient({ from: SHOP });
  await client.open(name, text);
  const hover = await client.hover(name, 'account_id');
  expect(hover).toContain('`by_account`');
  expect(decodeURI(linksIn(hover).at(-1)!.href)).toBe(
    `${decodeURI(client.uri('db/migration/V2__create_orders.sql'))}#L1`,
  );
});

test('code and prose get no hover', async () => {
  const client = await startClient({ from: SHOP });
  await Promise.all([client.open('web/menu.ts'), client.open('src/accounts.ts')]);
  expect(await client.hover('web/menu.ts', 'your profile')).toBeUndefined();
  expect(await client.hover('src/accounts.ts', 'credit')).toBeUndefined();
});

test('a half-typed statement says what is wrong, and hides no other', async () => {
  const client = await startClient({ from: SHOP });
  await client.open('a.sql', 'UPDATE orders SET WHERE;\nDELETE FROM orders WHERE id = ?;');
  expect(await client.hover('a.sql', 'UPDATE')).toMatch(/expected/i);
  expect(await client.hover('a.sql', 'DELETE')).toContain('`X,REC_NOT_GAP`');
  expect(await client.diagnostics('a.sql')).toEqual([]);
});

test('a crowded hover has its links at the top', async () => {
  const client = await startClient({ from: SHOP });
  await client.open('src/OrderDao.java');
  expect((await client.hover('src/OrderDao.java', 'account_id'))!.split('\n')[1]).toMatch(
    /^\[Explain Locks\]/,
  );
});

test('names and values add no link', async () => {
  const name = '[x](command:lockLens.applyFix) <a href=//a.test>``';
  const client = await startClient();
  const table = `CREATE TABLE \`${name}\` (id INT PRIMARY KEY, \`${name}\` VARCHAR(99));`;
  await client.open(
    'a.sql',
    `${table}\nDELETE FROM \`${name}\` WHERE \`${name}\` = '")[y](command:y)' AND id <> ?;`,
  );
  const links = linksIn(await client.hover('a.sql', 'DELETE'));
  expect(links.map(({ command }) => command)).toEqual(['lockLens.explainLocks', 'lockLens.applyFix']);
  expect(links[1]!.args[0]).toMatchObject({ uri: client.uri('a.sql') });
});

test('another editor gets no links to commands that it lacks', async () => {
  const client = await startClient({ from: SHOP, extension: false, capabilities: {} });
  await client.open('users.sql');
  expect(linksIn(await client.hover('users.sql', 'UPDATE'))).toEqual([]);
});

test('a dump that is too long is refused, and still supplies its tables', async () => {
  const rows = 'INSERT INTO t VALUES (1);\n'.repeat(80_000);
  const client = await startClient({
    files: { 'dump.sql': `CREATE TABLE t (id INT PRIMARY KEY);\n${rows}` },
  });
  await Promise.all([client.open('dump.sql'), client.open('a.sql', 'DELETE FROM t WHERE id = ?')]);
  expect(await client.hover('dump.sql', 'INSERT')).toContain('up to 2 million characters');
  expect(await client.hover('a.sql', 'DELETE')).toContain('schema only');
});
