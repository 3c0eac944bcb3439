import { describe, expect, test } from 'vitest';
import { RULES } from '../../src/analysis';
import { analysed, analysedCode, findingsOf, RC, rulesIn, squiggles, transaction } from './analysing';

const alone = { schema: undefined };

test.each(RULES)('the example of $name shows that rule and no other', ({ name, example, severity }) => {
  expect(findingsOf(analysed(example, alone))).toMatchObject([{ rule: name, severity }]);
});

test.each([
  'UPDATE users SET credit = 0 WHERE id = ?',
  'UPDATE users SET credit = 0 WHERE id = ? AND credit > 0',
  'SELECT * FROM users WHERE email = ? FOR UPDATE',
  'DELETE FROM orders WHERE user_id = ?',
  'DELETE FROM items WHERE order_id IN (?, ?) AND sku = ?',
  'SELECT * FROM users WHERE nickname LIKE ?',
  'SELECT * FROM users WHERE id BETWEEN ? AND ? FOR SHARE',
  'INSERT INTO orders (user_id) VALUES (?)',
  'UPDATE orders o JOIN users u ON u.id = o.user_id SET o.total = 0 WHERE u.email = ?',
  'UPDATE nowhere SET a = 1 WHERE b = 2',
  'UPDATE users SET',
])('%s is left alone', (sql) => {
  expect(rulesIn(sql)).toEqual([]);
  expect(rulesIn(sql, RC)).toEqual([]);
});

describe('whole-table-lock', () => {
  test.each([
    ['nickname = ?', 'nickname = ?', 'no index starts with `nickname`'],
    ["DATE(created_at) = '2024-01-01'", "DATE(created_at) = '2024-01-01'", 'computes on `created_at`'],
    ['phone = 555', 'phone = 555', 'compares the string column `phone` with a number'],
    ["email LIKE '%@x.org'", "email LIKE '%@x.org'", 'starts with a wildcard'],
    ['id = ? OR nickname = ?', 'nickname = ?', 'one side of an `OR`'],
  ])('names the cause in %s', (condition, under, cause) => {
    const sql = `UPDATE users SET credit = 0 WHERE ${condition}`;
    expect(squiggles(sql)).toEqual([`whole-table-lock: ${under}`]);
    expect(findingsOf(analysed(sql))[0].message).toContain(cause);
  });

  test('names a skipped leftmost column', () => {
    expect(findingsOf(analysed('DELETE FROM stock WHERE bin = ?'))[0].message).toContain(
      'only behind `shelf`',
    );
  });

  test('is information without a WHERE, and a wide lock under READ COMMITTED', () => {
    expect(findingsOf(analysed('UPDATE stock SET qty = 0'))).toMatchObject([{ severity: 'information' }]);
    expect(rulesIn('UPDATE stock SET qty = 0 WHERE qty = 1', RC)).toEqual(['wide-lock']);
  });

  test('judges a large table, whatever rows the file has', () => {
    const few = `CREATE TABLE t (id INT PRIMARY KEY, a INT, b INT, KEY (a)); INSERT INTO t VALUES (1, 1, 1), (2, 1, 2);`;
    expect(rulesIn(`${few} UPDATE t SET b = 0 WHERE a = 1;`, alone)).toEqual([]);
  });

  test('is told once where a statement scans a table twice for one cause', () => {
    const sql =
      'DELETE FROM stock WHERE qty = ? AND sku NOT IN (SELECT * FROM (SELECT sku FROM stock WHERE qty = ? ORDER BY bin LIMIT 3) x)';
    expect(rulesIn(sql)).toEqual(['whole-table-lock']);
  });
});

test('wide-lock points at what the index does not serve', () => {
  expect(squiggles('UPDATE orders SET total = 0 WHERE user_id = ? AND total > 5')).toEqual([
    'wide-lock: total > 5',
  ]);
  expect(
    squiggles("SELECT * FROM orders WHERE status = 'new' ORDER BY created_at LIMIT 1 FOR UPDATE SKIP LOCKED"),
  ).toEqual(['wide-lock: created_at']);
});

test('a join condition is no wide lock', () => {
  expect(
    rulesIn("DELETE FROM items WHERE order_id IN (SELECT id FROM orders WHERE status = 'sent')"),
  ).toEqual(['hidden-shared-lock']);
});

test('gap findings go away under READ COMMITTED, and those of foreign keys stay', () => {
  const findOrCreate = transaction(
    'SELECT * FROM users WHERE email = :e FOR UPDATE',
    'INSERT INTO users (email) VALUES (:e)',
  );
  const childFirst = transaction(
    'INSERT INTO orders (user_id) VALUES (:u)',
    'UPDATE users SET credit = 0 WHERE id = :u',
  );
  const open = 'UPDATE users SET credit = 0 WHERE id > ?';
  expect([findOrCreate, childFirst, open].map((sql) => [rulesIn(sql), rulesIn(sql, RC)])).toEqual([
    [['gap-then-insert'], []],
    [['shared-then-exclusive'], ['shared-then-exclusive']],
    [['open-range-lock'], []],
  ]);
});

test('lock-without-transaction needs to see that there is none', () => {
  const read = 'SELECT * FROM users WHERE id = 1 FOR UPDATE;\n';
  expect(rulesIn(read)).toEqual([]);
  expect(rulesIn(`SET autocommit = 0;\n${read}`)).toEqual([]);
  expect(squiggles(`${transaction(read.slice(0, -2))}${read}`)).toEqual([
    'lock-without-transaction: FOR UPDATE',
  ]);
});

test('implicit-commit needs locks to lose', () => {
  expect(rulesIn(transaction('SELECT * FROM users WHERE id = 1', 'TRUNCATE stock'))).toEqual([]);
  expect(rulesIn(transaction('DELETE FROM users WHERE id = 1', 'CREATE TEMPORARY TABLE t (a INT)'))).toEqual(
    [],
  );
  expect(squiggles(transaction('DELETE FROM users WHERE id = 1', 'LOCK TABLES stock READ'))).toEqual([
    'implicit-commit: LOCK',
  ]);
});

test('a named lock must be released as often as it was taken', () => {
  const [get, release] = ["SELECT GET_LOCK('a', 1);", "DO RELEASE_LOCK('a');"];
  expect(rulesIn(get + release)).toEqual([]);
  expect(rulesIn(`${get + get} DO RELEASE_ALL_LOCKS();`)).toEqual([]);
  expect(rulesIn(get + get + release)).toEqual(['named-lock-not-released']);
});

test('long-transaction sees a network call in application code', async () => {
  const code = `async function pay(tx, id) {
    await tx.query('UPDATE users SET credit = 0 WHERE id = ?', [id]);
    await fetch('https://example.org');
    await tx.query('INSERT INTO orders (user_id) VALUES (?)', [id]);
  }`;
  expect(findingsOf(await analysedCode('typescript', code))).toMatchObject([
    { rule: 'long-transaction', line: 3 },
  ]);
});

test('long-transaction is silent about a call in the other arm of a branch', async () => {
  const code = `async function pay(tx, id) {
    if (id) await tx.query('UPDATE users SET credit = 0 WHERE id = ?', [id]);
    else await fetch('https://example.org');
  }`;
  expect(findingsOf(await analysedCode('typescript', code))).toEqual([]);
});

test('severities can be changed and rules turned off', () => {
  const sql = 'DELETE FROM stock WHERE qty = 0';
  expect(findingsOf(analysed(sql, { severities: { 'whole-table-lock': 'error' } }))).toMatchObject([
    { severity: 'error' },
  ]);
  expect(rulesIn(sql, { severities: { 'whole-table-lock': 'off' } })).toEqual([]);
});
