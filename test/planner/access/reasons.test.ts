import { describe, expect, test } from 'vitest';
import { catalogOf, plan } from './planning';

const catalog = catalogOf(`CREATE TABLE t (
  id INT PRIMARY KEY, phone VARCHAR(20), city INT, born DATE, seen DATETIME, hidden INT, note INT, level INT,
  KEY phone (phone), KEY city_born (city, born), KEY seen (seen), KEY hidden (hidden) INVISIBLE)`);
const names = (columns) => columns.map(({ name }) => name);

function reasonsOf(tail) {
  const sql = `SELECT * FROM t ${tail} FOR UPDATE`;
  return { ...plan(catalog, sql).reasons, text: ({ span }) => sql.slice(span.start, span.end) };
}

describe('the cause of a scan', () => {
  test.each([
    ['WHERE note = 1', 'no-index', 'note', 'note = 1'],
    [
      "WHERE note = 1 AND DATE(seen) = '2020-01-01'",
      'function-on-column',
      'seen',
      "DATE(seen) = '2020-01-01'",
    ],
    ['WHERE note + 1 = 2 AND level = 1', 'no-index', 'level', 'level = 1'],
    ['WHERE phone = 555', 'string-compared-with-number', 'phone', 'phone = 555'],
    ["WHERE phone LIKE '%5'", 'leading-wildcard', 'phone', "phone LIKE '%5'"],
    ["WHERE born = '2020-01-01'", 'skipped-leftmost-column', 'born', "born = '2020-01-01'"],
    ["WHERE phone <> '5'", 'negation', 'phone', "phone <> '5'"],
    ['WHERE id NOT IN (1, 2)', 'negation', 'id', 'id NOT IN (1, 2)'],
    ["WHERE (city, born) > (1, '2020-01-01')", 'row-comparison', 'city', "(city, born) > (1, '2020-01-01')"],
    ['WHERE city = note', 'not-constant', 'city', 'city = note'],
    ['WHERE hidden = 1', 'invisible-index', 'hidden', 'hidden = 1'],
    ["IGNORE INDEX (phone) WHERE phone = '5'", 'hint', 'phone', "phone = '5'"],
  ])('%s', (tail, kind, column, condition) => {
    const { chosen, text } = reasonsOf(tail);
    expect([chosen.cause.kind, chosen.cause.column.name, text(chosen.cause)]).toEqual([
      kind,
      column,
      condition,
    ]);
  });

  test('an OR blames the branch that no index serves', () => {
    const { chosen, text } = reasonsOf('WHERE id = 1 OR note = 2');
    expect([chosen.cause.kind, chosen.cause.branch.kind, text(chosen.cause.branch)]).toEqual([
      'or',
      'no-index',
      'note = 2',
    ]);
  });

  test('a scan says what it is good for', () => {
    expect(reasonsOf('ORDER BY seen LIMIT 1').chosen).toEqual({
      kind: 'scan',
      cause: { kind: 'no-where' },
      purpose: 'order',
    });
  });
});

test('each other index has its reason for losing', () => {
  const { chosen, lost, runnerUp } = reasonsOf("WHERE city = 1 AND phone = 5 AND seen > '2020-01-01'");
  expect([chosen.kind, ...names(chosen.columns)]).toEqual(['equality', 'city']);
  expect(Object.fromEntries(lost.map(({ index, why }) => [index.name, why.kind]))).toEqual({
    PRIMARY: 'no-condition',
    phone: 'obstacle',
    seen: 'cost',
    hidden: 'invisible-index',
  });
  expect(runnerUp.name).toBe('seen');
});

test('a unique key has no runner-up', () => {
  const { chosen, runnerUp } = reasonsOf('WHERE id = 1 AND city = 1');
  expect([chosen.kind, runnerUp]).toEqual(['unique-key', undefined]);
});

test('conditions behind the range part only filter', () => {
  const { served, unserved, text } = reasonsOf("WHERE city > 1 AND born = '2020-01-01' AND note = 1");
  expect(served.map(text)).toEqual(['city > 1']);
  expect(unserved.map(text)).toEqual(["born = '2020-01-01'", 'note = 1']);
});

test('the wanted index has the equalities first, and prefers a range that also gives the order', () => {
  const { wanted } = reasonsOf(
    "WHERE seen > '2020-01-01' AND level IN (1, 2) AND born < '2020-01-01' AND note = 1 AND city <> 1 ORDER BY born",
  );
  expect([names(wanted.equality), wanted.range.name, names(wanted.order)]).toEqual([
    ['note', 'level'],
    'born',
    ['born'],
  ]);
});
