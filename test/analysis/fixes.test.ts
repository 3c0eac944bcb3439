import { describe, expect, test } from 'vitest';
import { analyse, AnalysisCache, plain } from '../../src/analysis';
import { analysed, analysedCode, edited, findingsOf, rulesIn, SHOP, transaction } from './analysing';

const fixesOf = (analysis) => findingsOf(analysis).flatMap((finding) => analysis.fixes(finding));
const fixed = (text, options) => fixesOf(analysed(text, options)).map(({ edits }) => edited(text, edits));

describe('an index', () => {
  const sql = 'UPDATE stock SET bin = 0 WHERE bin > ? AND qty = ?';

  test('is a new migration where the table is defined elsewhere, with its equalities first', () => {
    const [fix] = fixesOf(analysed(sql));
    expect(fix).toMatchObject({
      edits: [],
      migration: { definedIn: 'schema.sql', sql: 'CREATE INDEX idx_qty_bin ON stock (qty, bin);' },
    });
    expect([fix.before, fix.after].map(plain)).toEqual([
      'Locks every row and gap of `stock`',
      'Locks the rows and gaps of `stock` with `bin > ? AND qty = ?`',
    ]);
  });

  test('goes behind the table in the same file', () => {
    const [text] = fixed(`${SHOP}\n${sql};`, { schema: undefined });
    expect(text).toContain(`(shelf, bin));\nCREATE INDEX idx_qty_bin ON stock (qty, bin);\n${sql}`);
    expect(rulesIn(text, { schema: undefined })).toEqual([]);
  });

  test('is never written into a migration', () => {
    const analysis = analyse({ path: 'db/V3__stock.sql', text: `${SHOP}\n${sql};` });
    expect(findingsOf(analysis)).toHaveLength(1);
    expect(fixesOf(analysis).flatMap(({ edits }) => edits)).toEqual([]);
  });

  test('is not offered where it would not help', () => {
    expect(fixed("DELETE FROM users WHERE nickname LIKE '%x'")).toEqual([]);
  });
});

test.each([
  ['phone = 555', "phone = '555'"],
  ['phone IN (555, 556)', "phone IN ('555', '556')"],
  ['DATE(created_at) = :day', '(created_at >= :day AND created_at < :day + INTERVAL 1 DAY)'],
])('%s becomes %s', (before, after) => {
  expect(fixed(`DELETE FROM users WHERE ${before}`)).toEqual([`DELETE FROM users WHERE ${after}`]);
});

test('a ? is not doubled, which would shift the parameters', () => {
  expect(fixed('DELETE FROM users WHERE DATE(created_at) = ?')).toEqual([]);
});

test('quotes are not put into a host string that they would end', async () => {
  const titles = async (quote) =>
    fixesOf(
      await analysedCode('typescript', `db.query(${quote}DELETE FROM users WHERE phone = 555${quote});`),
    ).map(({ title }) => title);
  expect(await titles('"')).toEqual(['Quote the number']);
  expect(await titles("'")).toEqual([]);
});

test('a shared lock is taken FOR UPDATE at the start', () => {
  const update = 'UPDATE users SET credit = 0 WHERE id = :u';
  const insert = 'INSERT INTO orders (user_id) VALUES (:u)';
  expect(fixed(transaction('SELECT * FROM users WHERE id = :u FOR SHARE', update))).toEqual([
    transaction('SELECT * FROM users WHERE id = :u FOR UPDATE', update),
  ]);
  expect(fixed(transaction(insert, update))).toEqual([
    transaction('SELECT 1 FROM users WHERE id = :u FOR UPDATE', insert, update),
  ]);
});

test('proving a fix leaves the cache to the next analysis of the file', () => {
  const [cache, sql] = [new AnalysisCache(), 'DELETE FROM stock WHERE qty = ?'];
  const first = analysed(sql, { cache });
  expect(fixesOf(first)).toHaveLength(1);
  expect(analysed(sql, { cache }).answers[0].outlook()).toBe(first.answers[0].outlook());
});

test('a number in another column cannot be quoted', () => {
  const text = `CREATE TABLE a (id INT PRIMARY KEY, n INT); CREATE TABLE b (ref VARCHAR(9) PRIMARY KEY, n INT);
    UPDATE a LEFT JOIN b ON b.ref = a.id SET b.n = 1 WHERE a.id = ?`;
  const [{ help }] = analysed(text).report.statements.at(-1).findings;
  expect(help).toBe('Convert the other side to a string, or give `ref` a numeric type.');
});
