import { describe, expect, test } from 'vitest';
import { analyse, searchDeadlocks } from '../../src/analysis';
import { analysed, analysedCode, findingsOf, RC, transaction } from './analysing';

function searched(...analyses) {
  const search = searchDeadlocks(analyses);
  for (;;) {
    const { done, value } = search.next();
    if (done) return value;
  }
}

const deadlocks = (scenario) =>
  analyse({ path: 'witness.sql', text: scenario }).report.statements.some(({ deadlock }) => deadlock);

const credit = (id) => `UPDATE users SET credit = credit + 1 WHERE id = ${id}`;
const restock = (sku) => `UPDATE stock SET qty = 0 WHERE sku = ${sku}`;

const DEADLOCKING = {
  transfer: ['lock-order', transaction(credit(':from'), credit(':to')), ['another-order']],
  'transfer with ?': ['lock-order', transaction(credit('?'), credit('?')), ['another-order']],
  'opposite tables': [
    'lock-order',
    transaction(credit('?'), restock('?')) + transaction(restock('?'), credit('?')),
    ['another-order', 'lock-earlier'],
  ],
  'find or create': [
    'gap-then-insert',
    transaction('SELECT id FROM users WHERE email = ? FOR UPDATE', 'INSERT INTO users (email) VALUES (?)'),
    ['read-committed'],
  ],
  'clear and refill': [
    'gap-then-insert',
    transaction('DELETE FROM stock WHERE shelf = :s', 'INSERT INTO stock (sku, shelf) VALUES (:k, :s)'),
    ['read-committed'],
  ],
  'a guarded delete of a parent': [
    'lock-order',
    transaction('DELETE FROM users WHERE id = ? AND credit < 0', restock('?')) +
      transaction(restock('?'), credit('?')),
    ['another-order', 'lock-earlier'],
  ],
  'transfer with encoded keys': [
    'lock-order',
    transaction(restock('BIN_TO_UUID(:from)'), restock('BIN_TO_UUID(:to)')),
    ['another-order'],
  ],
  'two upserts': [
    'lock-order',
    transaction(...Array(2).fill('INSERT INTO stock (sku) VALUES (?) ON DUPLICATE KEY UPDATE qty = qty + 1')),
    ['another-order'],
  ],
  'two children of one parent': [
    'shared-then-exclusive',
    transaction('UPDATE orders SET user_id = :u WHERE id = :o', credit(':u')),
    ['another-order', 'lock-earlier'],
  ],
  'child, then parent': [
    'shared-then-exclusive',
    transaction('INSERT INTO orders (user_id) VALUES (?)', credit('?')),
    ['another-order', 'lock-earlier'],
  ],
};

describe.each(Object.entries(DEADLOCKING))('%s', (_, [rule, text, cures]) => {
  test('is found once, with a witness that deadlocks and the remedies that work', () => {
    const { complete, deadlocks: found } = searched(analysed(text));
    expect({ complete, found }).toMatchObject({ complete: true, found: [{ rule, withinStatement: false }] });
    expect(deadlocks(found[0].scenario)).toBe(true);
    expect(found[0].remedies.filter(({ works }) => works).map(({ kind }) => kind)).toEqual(cures);
  });

  test('has the finding of the same rule, which offers its witness', () => {
    const analysis = analysed(text);
    expect(findingsOf(analysis)).toMatchObject([{ rule }]);
    expect(deadlocks(analysis.witness(findingsOf(analysis)[0]))).toBe(true);
  });
});

test.each([
  ['the same row twice', transaction('SELECT * FROM users WHERE id = ? FOR UPDATE', credit('?'))],
  [
    'two updates for different things',
    transaction(credit('?'), 'UPDATE users SET nickname = ? WHERE id = ?'),
  ],
  ['the same order', transaction(credit('?'), restock('?')).repeat(2)],
  ['the parent first', transaction(credit(':u'), 'INSERT INTO orders (user_id) VALUES (:u)')],
  [
    'opposite orders behind a common lock',
    transaction("SELECT * FROM stock WHERE sku = 'mutex' FOR UPDATE", credit(':from'), credit(':to')),
  ],
])('%s cannot deadlock', (_, text) => {
  expect(searched(analysed(text))).toMatchObject({ complete: true, deadlocks: [] });
  expect(findingsOf(analysed(text))).toEqual([]);
});

test.each([
  ['shared-then-exclusive', 'INSERT IGNORE INTO stock (sku) VALUES (?)', restock('?')],
  ['shared-then-exclusive', 'INSERT INTO stock (sku) VALUES (:a)', restock(':a')],
  ['lock-order', 'INSERT INTO stock (sku) VALUES (:a)', restock(':b')],
])('%s comes of %s, then %s, under READ COMMITTED too', (rule, ...statements) => {
  const analysis = analysed(transaction(...statements), RC);
  expect(findingsOf(analysis)).toMatchObject([{ rule }]);
  expect(deadlocks(analysis.witness(findingsOf(analysis)[0]))).toBe(true);
});

test.each([
  [
    'an update that moves a row into a locked gap',
    transaction(
      'SELECT * FROM stock WHERE shelf = :s FOR SHARE',
      "UPDATE stock SET shelf = :s WHERE sku = 'z'",
    ),
  ],
  [
    'an insert beside the key that the other waits for',
    transaction('DELETE FROM users WHERE email = :old', 'INSERT INTO users (email) VALUES (:new)'),
  ],
  [
    'the delete of a parent that has no children yet',
    transaction('DELETE FROM users WHERE id = :u', restock(':s')) +
      transaction(restock(':s'), 'INSERT INTO orders (user_id) VALUES (:u)'),
  ],
])('%s can deadlock', (_, text) => {
  const [found] = searched(analysed(text)).deadlocks;
  expect(deadlocks(found.scenario)).toBe(true);
});

describe('in application code', () => {
  const rulesOf = async (...calls) => {
    const body = calls.map(([sql, values]) => `await tx.query("${sql}", [${values}]);`).join('\n');
    return findingsOf(await analysedCode('typescript', `async function f(tx) {\n${body}\n}`)).map(
      ({ rule }) => rule,
    );
  };
  const lock = 'SELECT * FROM users WHERE id = ? FOR UPDATE';

  test('different expressions are different rows', async () => {
    expect(await rulesOf([lock, 'buyer.id'], [lock, 'seller.id'])).toEqual(['lock-order']);
    expect(await rulesOf([lock, 'buyer.id'], [lock, 'buyer.id'])).toEqual([]);
  });

  test('a write is about the row that was locked for it, however it is named', async () => {
    const note = ['INSERT INTO stock (sku, shelf) VALUES (?, ?)', 'sku, seller.id'];
    expect(await rulesOf([lock, 'user.id'], note, [credit('?'), 'seller.id'])).toEqual([]);
  });

  test('a row that is read and then changed was there', async () => {
    const query = (sql, values) => `await tx.query("${sql}", [${values}]);`;
    const code = `async function ship(tx) {
      ${query('SELECT * FROM stock WHERE sku = ? FOR UPDATE', 'sku')} ${query(restock('?'), 'sku')} ${query(credit('?'), 'id')} }
    async function add(tx) { ${query(lock, 'id')} ${query('INSERT INTO stock (sku) VALUES (?)', 'sku')} }`;
    expect(findingsOf(await analysedCode('typescript', code))).toEqual([]);
  });

  test('nobody else knows the key of a new row', async () => {
    const query = (sql) => `await tx.query("${sql}", [id]);`;
    const code = `async function add(tx) {
      ${query('INSERT INTO orders (id, user_id) VALUES (?, 1)')} ${query("INSERT INTO items VALUES (?, 'a', 1)")} }
    async function remove(tx) {
      ${query('DELETE FROM items WHERE order_id = ?')} ${query('DELETE FROM orders WHERE id = ?')} }`;
    expect(findingsOf(await analysedCode('typescript', code))).toEqual([]);
  });

  test('a statement runs once, though its variable outlives the branch', async () => {
    const arm = (sql) => `if (wanted()) { sql = "${sql}"; await tx.query(sql, values); }`;
    const code = `async function f(tx) { let sql; ${arm(credit('?'))} ${arm(restock('?'))} }`;
    expect(findingsOf(await analysedCode('typescript', code))).toEqual([]);
  });

  describe('with branches', () => {
    const [read, update, insert] = [
      'SELECT * FROM stock WHERE sku = ? FOR UPDATE',
      restock('?'),
      'INSERT INTO stock (sku) VALUES (?)',
    ].map((sql) => `await tx.query("${sql}", [sku]);`);

    test.each([
      [`if (found) { ${update} } else { ${insert} }`, []],
      [`if (found) { ${update} return; } ${insert}`, []],
      [`if (a) { if (b) { ${update} } throw x; } ${insert}`, []],
      [`for (const sku of skus) { if (found) { ${update} continue; } ${insert} }`, []],
      [`switch (kind) { case 1: ${update} break; default: ${insert} }`, []],
      [`if (wanted) { ${update} } ${insert}`, ['gap-then-insert']],
      [`skus.forEach((sku) => { if (wanted) { ${update} return; } }); ${insert}`, ['gap-then-insert']],
      [`${read} if (found) { ${update} } else { ${insert} }`, ['gap-then-insert']],
    ])('%s', async (body, rules) => {
      const analysis = await analysedCode('typescript', `async function f(tx) { ${body} }`);
      expect(findingsOf(analysis).map(({ rule }) => rule)).toEqual(rules);
    });

    test.each([
      [
        'python',
        'def f(tx):\n  if a:\n    tx.execute(U)\n  elif b:\n    tx.execute(U)\n  else:\n    tx.execute(I)',
      ],
      ['go', 'func f(tx *sql.Tx) error { if a { _, err := tx.Exec(U); return err }; tx.Exec(I) }'],
      ['java', 'class A { @Transactional void f() { if (a) db.update(U); else db.update(I); } }'],
      ['kotlin', '@Transactional fun f() { if (a) { db.update(U) } else { db.update(I) } }'],
      ['php', '<?php function f($tx) { if ($a) { $tx->exec(U); } else { $tx->exec(I); } }'],
      ['ruby', 'def f(tx)\n  return tx.query(U) if a\n  tx.query(I)\nend'],
      ['c-sharp', 'class A { void F(IDbTransaction tx) { if (a) db.Execute(U); else db.Execute(I); } }'],
    ])('in %s', async (language, outline) => {
      const code = outline
        .replaceAll('(U)', `("${restock('?')}")`)
        .replace('(I)', '("INSERT INTO stock (sku) VALUES (?)")');
      const analysis = await analysedCode(language, code);
      expect(searched(analysis)).toMatchObject({ searched: { transactions: 1 }, deadlocks: [] });
    });

    test.each([
      ['ELSE', []],
      ['END IF; IF ROW_COUNT() = 0 THEN', ['gap-then-insert']],
    ])('in a procedure, with %s', (between, rules) => {
      const text = `CREATE PROCEDURE p(k TEXT) BEGIN START TRANSACTION;
        IF k > '' THEN ${restock('k')}; ${between} INSERT INTO stock (sku) VALUES (k); END IF; COMMIT; END`;
      expect(findingsOf(analysed(text)).map(({ rule }) => rule)).toEqual(rules);
    });
  });

  const both = (first, second) => [
    [credit('?'), first],
    [credit('?'), second],
  ];

  test.each(
    Object.entries({
      'a worker changes the job that it took': [
        ["SELECT id FROM orders WHERE status = 'new' LIMIT 1 FOR UPDATE SKIP LOCKED", ''],
        ["UPDATE orders SET status = 'busy' WHERE id = ?", 'job.id'],
      ],
      'a list of rows is locked at once': [
        ['SELECT * FROM users WHERE id IN (?) FOR UPDATE', '[a, b]'],
        ...both('a', 'b'),
      ],
      'a new order gets its items and its total': [
        ['INSERT INTO orders (user_id) VALUES (?)', 'user'],
        ["INSERT INTO items VALUES (?, 'a', 1)", 'id'],
        ['UPDATE orders SET total = 1 WHERE id = ?', 'id'],
      ],
      'the keys are sorted': both('[a, b].sort()[0]', 'keys[1]'),
      'the lesser key goes first': both('Math.min(a, b)', 'Math.max(a, b)'),
      'a named lock is held': [["SELECT GET_LOCK('pay', 9)", ''], ...both('a', 'b')],
    }),
  )('nothing is found where %s', async (_, calls) => {
    expect(await rulesOf(...calls)).toEqual([]);
  });

  test.each(
    Object.entries({
      'the set is only shared': [
        ['SELECT * FROM users WHERE id IN (?) FOR SHARE', '[a, b]'],
        [credit('?'), 'a'],
      ],
      'the min and the max are of different values': both('Math.min(a, 9)', 'Math.max(b, 0)'),
      'the named lock is gone': [
        ["SELECT GET_LOCK('pay', 9)", ''],
        ["SELECT RELEASE_LOCK('pay')", ''],
        ...both('a', 'b'),
      ],
      'the name varies': [['SELECT GET_LOCK(?, 9)', 'a'], ...both('a', 'b')],
    }),
  )('but something is where %s', async (_, calls) => {
    expect(await rulesOf(...calls)).toHaveLength(1);
  });

  test('literals are the same in every call', async () => {
    expect(await rulesOf([restock('?'), "'a'"], [restock('?'), "'b'"])).toEqual([]);
  });
});

test('transactions meet across files, and one that is out of line is reported once', () => {
  const usual = transaction(credit('?'), restock('?'));
  const { deadlocks: found } = searched(
    analysed(usual),
    analysed(usual),
    analysed(transaction(restock('?'), credit('?'))),
  );
  expect(found).toHaveLength(1);
});

test('two statements that reach a row by different indexes deadlock within a statement', () => {
  const text = 'SELECT * FROM users WHERE email = ? FOR UPDATE;\nUPDATE users SET email = ? WHERE id = ?;';
  const [found] = searched(analysed(text)).deadlocks;
  expect(found.withinStatement).toBe(true);
  expect(found.cycle.map(({ waitsFor }) => waitsFor !== undefined)).toEqual([false, false, true, true]);
  expect(findingsOf(analysed(text))).toEqual([]);
});

test('a search that finds nothing says what it searched', () => {
  const { summary } = searched(analysed(DEADLOCKING['find or create'][1], RC));
  expect(summary).toMatch(/^Searched 1 transaction in 1 file/);
});

test('a search that is stopped keeps what it has, and says so', () => {
  const search = searchDeadlocks([analysed(DEADLOCKING.transfer[1] + DEADLOCKING['find or create'][1])]);
  while (search.next().value.done < 1);
  expect(search.next(true).value).toMatchObject({
    complete: false,
    summary: expect.stringContaining('stopped'),
    deadlocks: [{ rule: 'lock-order' }],
  });
});
