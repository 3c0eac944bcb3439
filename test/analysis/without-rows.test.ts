import { describe, expect, test } from 'vitest';
import { analysed, analysedCode, explained, lastExplanation, RC, schemaOf, SHOP } from './analysing';

const lastOf = (text, options) => analysed(text, options).report.statements.at(-1);
const linesOf = (text, options) =>
  explained(text, options).locks.map(({ on, lock, covers }) => [on, lock, covers].join(' | '));

test.each([
  ['UPDATE users SET credit = 0 WHERE nickname = ?', 'Locks every row and gap of `users`'],
  ['UPDATE users SET credit = 0 WHERE id = ?', 'Locks one row of `users`'],
  ['SELECT * FROM users WHERE id IN (?, ?, ?) FOR SHARE', 'Locks up to 3 rows of `users` (shared)'],
  ['DELETE FROM stock WHERE shelf = :s', 'Locks the rows and gaps of `stock` with `shelf = :s`'],
  ['DELETE FROM orders WHERE id = ?', 'Locks one row of `orders` and the child rows in `items`'],
  [
    'INSERT INTO orders (user_id) VALUES (?)',
    'Locks the new row of `orders` and a parent row in `users` (shared)',
  ],
  ['SELECT * FROM users WHERE id = ?', 'Reads a snapshot and takes no row locks'],
  ['SELECT GET_LOCK(:name, 5)', 'Takes the named lock `:name`'],
  ['CREATE TABLE copy AS SELECT * FROM stock', 'Locks every row and gap of `stock` (shared)'],
  ['SET @c = (SELECT credit FROM users WHERE id = ?)', 'Locks one row of `users` (shared)'],
  ["PREPARE s FROM 'DELETE FROM stock WHERE sku = ?'; EXECUTE s USING @a", 'Locks one row of `stock`'],
  ['CREATE TEMPORARY TABLE t (a INT); DELETE FROM t WHERE a = ?', 'Takes no row locks'],
  ['CREATE TABLE t (a INT PRIMARY KEY); INSERT INTO t VALUES (:a), (:a)', 'Fails with error 1062'],
  ['LOCK TABLES stock READ', 'Stops writes to `stock`'],
  ['ALTER TABLE stock ADD COLUMN note TEXT', 'Stops all use of `stock` for a moment'],
])('%s: %s', (sql, headline) => {
  expect(explained(sql).headline).toBe(headline);
});

test('a lookup has a line for the row, and one for its absence', () => {
  const sql = 'SELECT * FROM users WHERE email = ? FOR UPDATE';
  expect(linesOf(sql)).toEqual([
    'table `users` | intention `IX` | ',
    '`uk_email` | record `X,REC_NOT_GAP` | the entry with `email = ?`',
    '`uk_email` | gap `X,GAP` | if there is none, the gap where it would be',
    '`PRIMARY` | record `X,REC_NOT_GAP` | the row behind that entry',
  ]);
  expect(explained(sql).otherLevel).toBe('Under READ COMMITTED no gap is locked.');
  expect(linesOf(sql, RC)).toHaveLength(3);
});

test('each case of the report has its condition', () => {
  const conditions = (sql) => [...new Set(lastOf(sql).locks.flatMap(({ when }) => when ?? []))];
  expect(conditions('DELETE FROM stock WHERE sku = ?')).toEqual([
    'a row of `stock` matches',
    'no row of `stock` matches',
  ]);
  expect(conditions('INSERT INTO users (email) VALUES (?)')).toContain('`email` is a duplicate');
  expect(conditions('INSERT INTO orders (user_id) VALUES (?)')).toContain(
    'the parent row in `users` is missing',
  );
});

test("a trigger's statements have their cases, each once", () => {
  const schema = schemaOf(
    `${SHOP} CREATE TRIGGER t AFTER INSERT ON items FOR EACH ROW UPDATE stock SET qty = 0 WHERE sku = NEW.sku;`,
  );
  const { locks } = lastOf('INSERT INTO items VALUES (?, ?, 1)', { schema });
  expect(locks.filter(({ table }) => table === 'stock').map(({ mode }) => mode)).toEqual([
    'IX',
    'X,REC_NOT_GAP',
    'X,GAP',
  ]);
});

test("a trigger's check is taken to pass", () => {
  const schema = schemaOf(`${SHOP}\nDELIMITER //
    CREATE TRIGGER t BEFORE INSERT ON stock FOR EACH ROW IF NEW.qty > 0 THEN SIGNAL SQLSTATE '45000'; END IF//`);
  expect(lastOf('INSERT INTO stock (sku, qty) VALUES (?, ?)', { schema }).outcome).toBe('ok');
});

test.each(['b.id = a.boss_id', 'b.boss_id = a.id'])(
  'a table that is joined to itself by %s comes to an end',
  (on) => {
    expect(lastOf(`SELECT * FROM users a JOIN users b ON ${on} WHERE a.credit > ? FOR UPDATE`).outcome).toBe(
      'ok',
    );
  },
);

test.each([
  'SELECT DISTINCT status FROM orders FOR UPDATE',
  'SELECT shelf, MAX(bin) FROM stock GROUP BY shelf FOR UPDATE',
  'SELECT shelf, MIN(bin) FROM stock WHERE bin > ? GROUP BY shelf FOR UPDATE',
  'SELECT /*+ SKIP_SCAN(stock) */ shelf, bin FROM stock WHERE bin > ? FOR UPDATE',
])('a scan that jumps from group to group comes to an end: %s', (sql) => {
  expect(lastOf(sql)).toMatchObject({
    outcome: 'ok',
    locks: expect.arrayContaining([expect.objectContaining({ mode: 'X' })]),
  });
});

test('a loop that searches without end is declined', () => {
  const schema = schemaOf(`${SHOP}\nDELIMITER //
    CREATE FUNCTION f() RETURNS INT BEGIN
      DECLARE i INT DEFAULT 0;
      LOOP SET i = i + 5; UPDATE users SET credit = 0 WHERE id = i; END LOOP;
    END//`);
  expect(lastOf('SELECT f() FROM stock', { schema })).toMatchObject({
    outcome: 'unknown',
    reason: expect.stringContaining('made-up'),
  });
});

test.each(['u.id < 4', 'u.id > 4', 'u.id BETWEEN 4 AND 5', 'u.id > 4 AND u.id < 6'])(
  'a range with %s has a row to join',
  (range) => {
    const { locks } = lastOf(
      `UPDATE users u JOIN stock ON shelf = u.credit SET qty = 0 WHERE ${range} AND nickname IS NULL`,
    );
    expect(locks).toContainEqual(expect.objectContaining({ table: 'stock', index: 'idx_place', mode: 'X' }));
  },
);

test.each([
  ["email = UNHEX(REPLACE(?, '-', ''))", 'uk_email'],
  ['boss_id = INET_ATON(?)', 'idx_boss'],
  ['boss_id IN (INET_ATON(?), INET_ATON(?))', 'idx_boss'],
  ['boss_id >= :a + 100 AND boss_id < :b', 'idx_boss'],
  ['created_at = DATE(?)', 'idx_created'],
  ["created_at < STR_TO_DATE(?, '%Y%m%d')", 'idx_created'],
  ["created_at BETWEEN DATE_FORMAT(?, '%Y-%m-01') AND LAST_DAY(?)", 'idx_created'],
  ['created_at >= DATE(?) AND created_at < DATE(?)', 'idx_created'],
  ['created_at < expiry_of(?)', 'idx_created'],
])('a value that is computed from placeholders finds rows: %s', (condition, index) => {
  const { locks } = lastOf(`UPDATE users SET credit = 0 WHERE ${condition}`);
  expect(locks).toContainEqual(expect.objectContaining({ index }));
  expect(locks).toContainEqual(expect.objectContaining({ index: 'PRIMARY', mode: 'X,REC_NOT_GAP' }));
});

test('a key that is computed from a placeholder can be inserted', () => {
  expect(explained('INSERT INTO stock (sku) VALUES (UNHEX(?))').headline).toBe(
    'Locks the new row of `stock`',
  );
});

test('a change takes no second lock on a row that the scan has locked', () => {
  expect(lastOf('UPDATE stock SET qty = 0 WHERE qty = ?').locks.map(({ mode }) => mode)).toEqual(['IX', 'X']);
});

describe('assumptions', () => {
  const notesOf = (sql) => explained(sql).notes.join(' ');

  test.each([
    [
      'DELETE FROM orders WHERE user_id = ? AND status = ?',
      /is assumed. With other data the server may pick `idx_/,
    ],
    ['DELETE FROM users WHERE email LIKE ?', /does not start with a wildcard/],
    ['DELETE FROM users WHERE id = id_of(?)', /`ID_OF\(\)` is `DETERMINISTIC`/],
    ['DELETE FROM users WHERE :id IS NULL OR id = :id', /Assumes a value in `:id IS NULL`/],
  ])('are stated for %s', (sql, note) => {
    expect(notesOf(sql)).toMatch(note);
  });

  test('name the optional part without which the index is lost', async () => {
    const mapper = `<mapper namespace="a"><delete id="f">DELETE FROM stock <where>
      <if test="shelf != null">shelf = #{shelf}</if> <if test="qty != null">AND qty = #{qty}</if>
    </where></delete></mapper>`;
    const notes = lastExplanation(await analysedCode('mybatis', mapper, 'A.xml')).notes;
    expect(notes.filter((note) => note.includes('optional'))).toEqual([
      expect.stringContaining('Unless `shelf != null` holds'),
    ]);
  });
});

describe('a procedure', () => {
  const procedure = `DELIMITER //
    CREATE PROCEDURE refill(IN wanted VARCHAR(20)) BEGIN
      IF wanted = '' THEN DELETE FROM users WHERE id = 1; ELSE UPDATE stock SET qty = 9 WHERE sku = wanted; END IF;
      CALL refill(wanted);
    END//
    DELIMITER ;\n`;

  test('has an answer for each of its statements', () => {
    const analysis = analysed(procedure);
    const position = analysis.statementAt(procedure.indexOf('qty = 9'));
    expect(analysis.report.statements[position]).toMatchObject({
      line: 3,
      sql: expect.stringMatching(/^UPDATE/),
      outcome: 'ok',
    });
  });

  test('is called with every branch counted', () => {
    expect(explained(`${procedure}CALL refill(?)`).headline).toBe(
      'Locks rows of `users`, `orders` and `stock`',
    );
    expect(lastOf(`${procedure}CALL refill(?)`).locks).toContainEqual(
      expect.objectContaining({ table: 'stock', mode: 'X,GAP' }),
    );
  });

  test('that is not defined is declined', () => {
    expect(lastOf('CALL refill(?)')).toMatchObject({
      outcome: 'unknown',
      reason: expect.stringContaining('refill'),
    });
  });
});

describe('without a schema', () => {
  test('a statement has its intention lock, and names the table that is missing', () => {
    expect(lastOf('DELETE FROM nowhere')).toMatchObject({
      basis: 'no-schema',
      locks: [{ mode: 'IX' }],
      findings: [],
    });
    expect(explained('DELETE FROM nowhere').unknownTables).toEqual(['nowhere']);
  });

  test.each(['TRUNCATE nowhere', 'CREATE TABLE t AS SELECT * FROM nowhere'])('%s is no error', (sql) => {
    expect(lastOf(sql)).toMatchObject({ outcome: 'ok', basis: 'no-schema' });
  });
});

test.each([
  ["doc->>'$.owner' = ?", 'by_owner'],
  ["doc->'$.owner' IN (?, ?)", 'by_owner'],
  ["doc->>'$.code' = ?", 'by_code'],
  ["doc->>'$.owner' = '7'", 'PRIMARY'],
])('%s searches %s', (condition, index) => {
  const table = `CREATE TABLE docs (id INT PRIMARY KEY, doc JSON, owner INT AS (doc->>'$.owner'), KEY by_owner (owner),
    KEY by_code ((CAST(doc->>'$.code' AS CHAR(9)) COLLATE utf8mb4_bin)));`;
  const { locks } = lastOf(`${table} SELECT id FROM docs WHERE ${condition} FOR UPDATE`);
  expect(locks.find(({ mode }) => mode === 'X').index).toBe(index);
});

test.each([
  ['MRR(stock)', 'unknown'],
  ["SET_VAR(optimizer_switch = 'index_merge=off')", 'unknown'],
  ['SET_VAR(sort_buffer_size = 16M)', 'ok'],
])('the outcome with the hint %s is %s', (hint, outcome) => {
  expect(lastOf(`SELECT /*+ ${hint} */ * FROM stock WHERE shelf < ? FOR UPDATE`).outcome).toBe(outcome);
});

test.each([
  ['(SELECT user_id FROM orders FOR UPDATE)', 'unknown'],
  ['(SELECT user_id FROM orders FOR SHARE)', 'ok'],
  ['(SELECT user_id FROM orders FOR UPDATE) LIMIT 5', 'ok'],
])('the outcome of a DELETE by IN %s is %s', (subquery, outcome) => {
  expect(lastOf(`DELETE FROM users WHERE id IN ${subquery}`).outcome).toBe(outcome);
});

test.each([
  ['INSERT INTO users (id, email) VALUES (@1, ?), (@2, ?), (@3, ?)'],
  ['INSERT INTO users (id, email) VALUES (@3, ?), (@2, ?), (@1, ?)'],
  ['DELETE FROM users WHERE id IN (@1, @2, @3)'],
  ['UPDATE users SET id = @2 WHERE id = @1'],
  ['REPLACE INTO items (order_id, sku) VALUES (@1, ?), (@2, ?)'],
])('keys that follow one another lock as distant ones do: %s', (sql) => {
  const locksWith = (factor) =>
    lastOf(sql.replace(/@(\d)/g, (_, n) => String(n * factor))).locks.filter(({ transient }) => !transient);
  expect(locksWith(1)).toEqual(locksWith(10));
});

test('a range with no room between its ends has a row at each', () => {
  const { locks } = lastOf('DELETE FROM users WHERE id BETWEEN 1 AND 2');
  const modes = locks.filter(({ index }) => index === 'PRIMARY').map(({ mode }) => mode);
  expect(modes).toEqual(expect.arrayContaining(['X', 'X,REC_NOT_GAP']));
});

test.each([
  "INSERT INTO stock (sku, qty) VALUES ('a', ?), ('a', ?)",
  'INSERT INTO items (order_id, sku) VALUES (:o, :s), (:o, :s)',
])('a batch that repeats its own key is told so: %s', (sql) => {
  expect(explained(sql)).toMatchObject({
    headline: 'Fails with error 1062',
    why: ['Two of its own rows have the same unique key.'],
    locks: [],
  });
});

describe('a made-up value agrees with what stands beside it:', () => {
  const locksOf = (where) => lastOf(`DELETE FROM users WHERE ${where}`).locks;

  test.each([
    ['id > ? AND id < 50', 'id > ? AND id < ?'],
    ['id >= 9000000 AND id < ?', 'id >= ? AND id < ?'],
    ['id BETWEEN ? AND 50', 'id BETWEEN ? AND ?'],
    ['id BETWEEN 9000000 AND ?', 'id BETWEEN ? AND ?'],
    ["created_at > '2026-01-01' AND created_at < NOW()", 'created_at > ? AND created_at < ?'],
    ["created_at > ? AND created_at < '2001-01-01'", 'created_at > ? AND created_at < ?'],
    ["phone = ? AND phone IN ('a', 'b')", 'phone = ?'],
    ["(phone = ? OR phone = ?) AND phone IN ('a', 'b', 'c')", 'phone IN (?, ?)'],
    ['id = ? AND id > 9000000', 'id = ?'],
    ['id = ? AND id = ?', 'id = ?'],
    ['id IN (1, 5) AND id > ?', 'id IN (?, ?)'],
    ['(id > ? AND id < 50) OR id = 7000', '(id > 5 AND id < 50) OR id = 7000'],
  ])('%s locks as %s does', (mixed, plain) => {
    expect(locksOf(plain).length).toBeGreaterThan(2);
    expect(locksOf(mixed)).toEqual(locksOf(plain));
  });

  test('but a contradiction in the text remains one', () => {
    const sql = 'SELECT * FROM users WHERE id > ? AND id > 5 AND id < 2 FOR UPDATE';
    expect(explained(sql).headline).toBe('Takes no row locks');
  });
});

test.each([
  ['id = ? AND region = ?', 'Locks one row of `p`'],
  ['id = ? AND region = 3', 'Locks one row of `p`'],
  ['id = ? AND region = 4', 'Takes no row locks'],
  ['region = 1', 'Locks the rows that it reads of `p`'],
  ['n = ?', 'Locks every row and gap of `p`'],
])('in a partitioned table, %s: %s', (where, headline) => {
  const schema = schemaOf(`CREATE TABLE p (id INT, region INT, n INT, PRIMARY KEY (id, region))
    PARTITION BY LIST (region) (PARTITION north VALUES IN (1, 2), PARTITION south VALUES IN (3))`);
  expect(explained(`DELETE FROM p WHERE ${where}`, { schema }).headline).toBe(headline);
});

test('what follows an OFFSET is reached', () => {
  const newest = 'SELECT id FROM users ORDER BY id DESC LIMIT 1 OFFSET 7';
  const { locks } = lastOf(`DELETE FROM orders WHERE user_id <= (${newest})`);
  expect(locks).toContainEqual(expect.objectContaining({ index: 'idx_user', mode: 'X' }));
});

test('a unique index on a short prefix does not keep the rows of a search out', () => {
  const schema = schemaOf(
    'CREATE TABLE t (id INT PRIMARY KEY, code VARCHAR(30), n INT, UNIQUE (code(3)), KEY (n))',
  );
  const { locks } = lastOf('SELECT * FROM t WHERE n = ? FOR UPDATE', { schema });
  expect(locks.map(({ mode }) => mode)).toEqual(['IX', 'X', 'X,REC_NOT_GAP', 'X,GAP']);
});

test.each([
  'FROM users u LEFT JOIN stock s ON s.sku = u.phone WHERE s.sku IS NULL',
  'FROM users u WHERE NOT EXISTS (SELECT 1 FROM stock s WHERE s.sku = u.phone)',
  'FROM users u WHERE NOT EXISTS (SELECT 1 FROM stock s WHERE s.qty = u.credit)',
  'FROM users u LEFT JOIN stock s ON s.qty = u.credit WHERE s.sku IS NULL',
])('an INSERT of the rows that are missing locks its new rows: %s', (from) => {
  const { headline } = explained(`INSERT INTO stock (sku) SELECT u.phone ${from}`, RC);
  expect(headline).toBe('Locks the new rows of `stock`');
});

test('a table that has room for one row gets no made-up neighbours', () => {
  const schema = schemaOf("CREATE TABLE t (id INT PRIMARY KEY, only ENUM('one') NOT NULL UNIQUE)");
  expect(explained("INSERT INTO t VALUES (?, 'one')", { schema }).headline).toBe('Locks the new row of `t`');
});

describe('how many rows a lock is on', () => {
  const extentsOn = (sql, table) =>
    lastOf(sql)
      .locks.filter((lock) => lock.table === table && lock.index === 'PRIMARY' && !lock.transient)
      .map(({ extent }) => extent);

  test.each([
    ['o.total = ?', 'Locks every row and gap of `orders` and each joined row of `users`', 'range'],
    [
      'o.status = ?',
      'Locks the rows and gaps of `orders` with `o.status = ?` and each joined row of `users`',
      'range',
    ],
    ['o.id IN (?, ?)', 'Locks up to 2 rows of `orders` and up to 2 rows of `users`', 'range'],
    ['o.id = ?', 'Locks one row of `orders` and one row of `users`', 'one'],
  ])('follows the rows that lead to it, with %s', (where, headline, extent) => {
    const sql = `SELECT * FROM orders o JOIN users u ON u.id = o.user_id WHERE ${where} FOR UPDATE`;
    expect([explained(sql).headline, extentsOn(sql, 'users')]).toEqual([headline, [extent]]);
  });

  test.each([
    ['= ?', 'that'],
    ['IN (?, ?)', 'each such'],
  ])('tells of the row behind each entry with a key %s', (keys, which) => {
    const lines = linesOf(`SELECT * FROM users WHERE email ${keys} FOR UPDATE`);
    expect(lines).toContainEqual(expect.stringContaining(`the row behind ${which} entry`));
  });

  test('counts a gap for each key of a list', () => {
    expect(extentsOn('DELETE FROM stock WHERE sku IN (?, ?)', 'stock')).toEqual(['range', 'range']);
  });

  test.each([
    ['id = ?', 'Locks one row of `users` and one row of `stock`'],
    ['phone = ?', expect.stringContaining('the rows and gaps of `stock`')],
  ])('follows the rows that fire a trigger, with %s', (where, headline) => {
    const trigger =
      'CREATE TRIGGER t AFTER UPDATE ON users FOR EACH ROW UPDATE stock SET qty = 0 WHERE sku = NEW.email';
    expect(explained(`${trigger}; UPDATE users SET credit = 1 WHERE ${where}`).headline).toEqual(headline);
  });

  test.each([
    ['VALUES (:u), (:u)', 'Locks the new rows of `orders` and a parent row in `users` (shared)'],
    ['VALUES (?), (?)', 'Locks the new rows of `orders` and the parent rows in `users` (shared)'],
  ])('tells whether a batch has one parent: %s', (rows, headline) => {
    expect(explained(`INSERT INTO orders (user_id) ${rows}`).headline).toBe(headline);
  });
});

test.each([
  'UPDATE stock SET sku = CONCAT(sku, ?) WHERE qty = ?',
  '(SELECT qty FROM stock WHERE sku = ? FOR UPDATE) UNION (SELECT qty FROM stock FOR UPDATE)',
  '(SELECT qty FROM stock WHERE sku > ? FOR UPDATE) UNION (SELECT qty FROM stock FOR UPDATE)',
])('a scan locks the whole table whatever else the statement does there: %s', (sql) => {
  expect(explained(sql).headline).toContain('every row and gap of `stock`');
});

test('a batch that fails at a later row keeps the gaps of the earlier ones', () => {
  const gapsOf = (rows) =>
    lastOf(`INSERT INTO stock (sku) VALUES ${rows}`).locks.flatMap(({ mode, index }) =>
      mode === 'X,GAP' ? index : [],
    );
  expect([gapsOf('(?)'), gapsOf('(?), (?)').sort()]).toEqual([[], ['PRIMARY', 'idx_place']]);
});

describe('with a key that holds a shorter unique one', () => {
  const schema = schemaOf(`
    CREATE TABLE p (id INT PRIMARY KEY, tenant INT NOT NULL, UNIQUE KEY both_parts (id, tenant));
    CREATE TABLE c (id INT PRIMARY KEY, p INT, tenant INT, state INT, KEY (p, tenant, state),
      FOREIGN KEY (p, tenant) REFERENCES p (id, tenant));`);

  test('the parent is found', () => {
    const { headline } = explained('INSERT INTO c VALUES (?, ?, ?, ?)', { schema });
    expect(headline).toBe('Locks the new row of `c` and a parent row in `p` (shared)');
  });

  test('a parent can be missing only where the foreign key changes', () => {
    const notesOf = (column) => explained(`UPDATE c SET ${column} = ? WHERE id = ?`, { schema }).notes;
    expect([notesOf('state'), notesOf('p')]).toEqual([[], [expect.stringContaining('(1452)')]]);
  });
});

test('a range is wide even where its start is the end of another', () => {
  const { headline } = explained(
    'DELETE FROM users WHERE boss_id + 0 < :a AND credit < :a AND id BETWEEN :a AND :b',
  );
  expect(headline).toBe('Locks the rows and gaps of `users` with `id BETWEEN :a AND :b`');
});

test('two ranges that leave out only the middle are a negation, which no new index helps', () => {
  const [{ message, help }] = lastOf('DELETE FROM stock WHERE shelf < 5 OR shelf > 9').findings;
  expect(message).toContain('`shelf < 5 OR shelf > 9` says only what `shelf` is not');
  expect(help).toBe('Find the keys with a plain `SELECT` first, then lock by key.');
});

test('no number of rows is given for an index that loses on assumed costs', () => {
  const { plan } = explained('DELETE FROM users WHERE phone = ? AND created_at > ?');
  expect(JSON.stringify(plan)).toContain('`idx_created`: it is assumed to cost more');
});

test('a headline names three tables of many, with those that are locked whole', () => {
  const names = ['a', 'b', 'c', 'd', 'e'];
  const tables = names.map((name) => `CREATE TABLE ${name} (id INT PRIMARY KEY, n INT);`).join('');
  const selects = names.map(
    (name) => `(SELECT n FROM ${name} WHERE ${name === 'e' ? 'n' : 'id'} = ? FOR UPDATE)`,
  );
  expect(explained(tables + selects.join(' UNION ')).headline).toBe(
    'Locks one row of `a`, every row and gap of `e`, one row of `b` and rows of 2 other tables',
  );
});
