/** What holds for a file as a whole. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse, analyseInSteps, AnalysisCache } from '../../src/analysis';
import { analysed, explained, transaction } from './analysing';

const alone = { schema: undefined };
const TABLE = 'CREATE TABLE t (id INT PRIMARY KEY, a INT);\n';
const ROWS = `${TABLE}INSERT INTO t VALUES (3, 0), (6, 0);\n`;

test.each([
  [`${ROWS}DELETE FROM t WHERE id = 4`, 'rows-known'],
  [`${TABLE}-- session A\nDELETE FROM t WHERE id = 4`, 'rows-known'],
  [`${ROWS}DELETE FROM t WHERE id = ?`, 'schema-only'],
  [`${TABLE}DELETE FROM t WHERE id = 4`, 'schema-only'],
  ['DELETE FROM t WHERE id = 4', 'no-schema'],
])('%j is answered as %s', (text, basis) => {
  expect(analysed(text, alone).report.statements.at(-1).basis).toBe(basis);
});

test('many rows are loaded only if a statement goes on to use them', () => {
  const seeds = `${TABLE}INSERT INTO t VALUES ${Array.from({ length: 3000 }, (_, id) => `(${id}, 0)`)};`;
  expect(analysed(`${seeds} INSERT INTO t VALUES (1, 0)`, alone).report.statements.at(-1).basis).toBe(
    'schema-only',
  );
  expect(analysed(`${seeds} SELECT COUNT(*) FROM t`, alone).report.statements.at(-1).rows).toEqual([
    ['3000'],
  ]);
});

test('known rows give intervals with their values, and the other level', () => {
  const { headline, locks, otherLevel } = explained(`${ROWS}UPDATE t SET a = 1 WHERE id > 3`, alone);
  expect(headline).toBe('Locks 1 row and 2 gaps of `t`');
  expect(locks.at(-1).covers).toBe('`(3, 6]`, `(6, +∞)`');
  expect(otherLevel).toBe('Under READ COMMITTED it locks 1 row of `t`.');
});

test('a wait names the lock in the way and its line', () => {
  const text = `${ROWS}-- session A\nBEGIN;\nDELETE FROM t WHERE id = 4;\n-- session B\nINSERT INTO t VALUES (5, 0);`;
  expect(analysed(text, alone).report.statements.at(-1).blockedBy).toMatchObject([
    {
      session: 'A',
      takenAt: { line: 5 },
      message:
        'It needs an insert intention on `(3, 6)` in `PRIMARY` of `t`, but session A holds a gap `X,GAP` lock there, taken on line 5.',
    },
  ]);
});

test('the level of the file wins over the setting, from where it is set', () => {
  const text =
    'DELETE FROM stock;\nSET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;\nDELETE FROM stock;';
  const analysis = analysed(text, { isolation: 'READ COMMITTED' });
  expect(analysis.isolationAt(0)).toEqual({ isolation: 'READ COMMITTED', setInFile: false });
  expect(analysis.isolationAt(text.length)).toEqual({ isolation: 'SERIALIZABLE', setInFile: true });
});

test('a broken statement hides none of its neighbours', () => {
  const { statements } = analysed('DELETE FROM stock;\nUPDATE stock SET WHERE\nDELETE FROM items;').report;
  expect(statements.map(({ outcome }) => outcome)).toEqual(['ok', 'unknown', 'ok']);
});

test('another dialect gets no findings', () => {
  const { statements } = analysed(
    'CREATE TABLE t (id SERIAL, tags TEXT[]);\nDELETE FROM stock WHERE qty = $1::int RETURNING *;\nDELETE FROM stock WHERE qty = 0;',
  ).report;
  expect(statements.at(-1)).toMatchObject({
    outcome: 'unknown',
    reason: expect.stringContaining('PostgreSQL'),
    findings: [],
  });
});

test.each([
  "CREATE USER 'app'@'%' IDENTIFIED BY 'hunter2'",
  "ALTER USER app IDENTIFIED WITH caching_sha2_password BY 'it''s \\' hunter2'",
  'SET PASSWORD FOR app = "hunter2"',
  "GRANT ALL ON *.* TO app IDENTIFIED BY 'hunter2'",
  "CHANGE REPLICATION SOURCE TO SOURCE_PASSWORD = 'hunter2'",
  "CREATE USER app IDENTIFIED BY 'hunter2",
])('%s is reported without its password', (sql) => {
  const analysis = analysed(sql);
  expect(analysis.report.statements).toHaveLength(1);
  expect(JSON.stringify([analysis.report, analysis.explain(0)])).not.toContain('hunter2');
});

const PIECES = [
  'SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;\n',
  'SET TRANSACTION ISOLATION LEVEL SERIALIZABLE;\n',
  'SET autocommit = 0;\n',
  'SET foreign_key_checks = 0;\n',
  'CREATE INDEX idx_qty ON stock (qty);\n',
  'DELETE FROM stock WHERE qty = ?;\n',
  'SELECT * FROM stock WHERE qty = ?;\n',
  transaction('UPDATE users SET credit = 0 WHERE id = :u', 'UPDATE stock SET qty = 0 WHERE sku = :s'),
  transaction('UPDATE stock SET qty = 1 WHERE sku = :s', 'UPDATE users SET credit = 1 WHERE id = :u'),
  transaction('INSERT INTO orders (user_id) VALUES (:u)', 'UPDATE users SET credit = 0 WHERE id = :u'),
  transaction('DELETE FROM stock WHERE sku = :s', 'INSERT INTO stock (sku) VALUES (:s)'),
];

const removals = (...names) => transaction(...names.map((name) => `DELETE FROM stock WHERE sku = :${name}`));
const mutex = "BEGIN;\nSELECT * FROM stock WHERE sku = 'mutex' FOR UPDATE;";

test.each([
  ['many transactions', Array.from({ length: 15 }, (_, n) => removals(`a${n}`, `b${n}`)).join('')],
  ['one long transaction', removals(...'abcd').replace('BEGIN;', mutex)],
])('the instalments of %s end with the findings of a whole analysis', (_, text) => {
  const cache = new AnalysisCache();
  const instalments = [analysed(text, { cache, inInstalments: true })];
  while (instalments.at(-1).isUnfinished) instalments.push(analysed(text, { cache, inInstalments: true }));
  expect(instalments.length).toBeGreaterThan(1);
  expect(instalments.at(-1).report).toEqual(analysed(text).report);
});

test('an analysis in steps moves on at each statement, and never back', () => {
  const marks = [...analyseInSteps({ path: 'a.sql', text: PIECES.join('') }, {})];
  expect(new Set(marks).size).toBeGreaterThan(3 * PIECES.length);
  expect(marks).toEqual(marks.toSorted((a, b) => a - b));
  expect(marks.at(-1)).toBe(1);
});

test('an analysis that is given up leaves the cache as useful as it was', () => {
  const cache = new AnalysisCache();
  const text = 'CREATE TABLE t (id INT PRIMARY KEY);\nDELETE FROM t WHERE id = ?;';
  const forecast = () => analyse({ path: 'a.sql', text }, { cache }).answers[1].outlook();
  const first = forecast();
  for (const edit of [' ', '  ']) analyseInSteps({ path: 'a.sql', text: edit + text }, { cache }).next();
  expect(forecast()).toBe(first);
});

test('after any edits, the cache gives what a fresh analysis gives', () => {
  const versions = fc.array(fc.shuffledSubarray(PIECES, { minLength: 3, maxLength: 6 }), {
    minLength: 4,
    maxLength: 4,
  });
  const property = fc.property(versions, (texts) => {
    const cache = new AnalysisCache();
    for (const text of texts.flatMap((pieces) => [pieces.join(''), `\n${pieces.join('')}`]))
      expect(analysed(text, { cache }).report).toEqual(analysed(text).report);
  });
  fc.assert(property, { seed: 1, numRuns: 5 });
});
