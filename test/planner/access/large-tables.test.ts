import { describe, expect, test } from 'vitest';
import { analyzeTable, lookupRanges, minMaxAccess, recheckedPath } from '../../../src/planner/access';
import { ALONE, catalogOf, plan, printPath, printRange, requestFor } from './planning';

const catalog = catalogOf(
  `CREATE TABLE users (
    id INT PRIMARY KEY, email VARCHAR(40) NOT NULL, phone VARCHAR(20), city INT NOT NULL, born DATE NOT NULL,
    seen DATETIME NOT NULL, hidden INT, credit INT,
    UNIQUE KEY email (email), KEY phone (phone), KEY city (city), KEY city_born (city, born), KEY seen (seen),
    KEY hidden (hidden) INVISIBLE)`,
  'CREATE TABLE stock (depot INT, sku INT, shelf INT, amount INT, PRIMARY KEY (depot, sku), KEY shelf_amount (shelf, amount))',
);
const pathOf = (sql, options) => printPath(plan(catalog, sql, options).path);

describe('the index of a large table', () => {
  test.each([
    ["email = 'a' AND phone = 'b'", 'const email', 'range email'],
    ["city = 1 AND born = '2000-01-01'", 'ref city_born', 'range city_born'],
    ["city = 1 AND born < '2000-01-01'", 'range city_born', 'range city_born'],
    ["phone = 'b' AND id BETWEEN 1 AND 2", 'range phone', 'range phone'],
    ["phone = 'b' AND seen > '2000-01-01'", 'ref phone', 'range phone'],
    ["phone = 'b' AND city = 1", 'ref phone', 'range phone'],
    ["seen > '1000-01-01'", 'range seen', 'range seen'],
    ["seen BETWEEN '1000-01-01' AND '9999-01-01'", 'range seen', 'range seen'],
    ["phone = 'b' OR phone IS NULL", 'ref_or_null phone', 'range phone'],
    ["id = 1 OR email = 'a'", 'union(PRIMARY, email)', 'union(PRIMARY, email)'],
    ["phone = 'b' OR seen > '2000-01-01'", 'sort-union(phone, seen)', 'sort-union(phone, seen)'],
    ["phone <> 'b'", 'scan PRIMARY', 'scan PRIMARY'],
    ['phone IS NOT NULL', 'scan PRIMARY', 'scan PRIMARY'],
    ['hidden = 1', 'scan PRIMARY', 'scan PRIMARY'],
  ])('WHERE %s', (condition, read, written) => {
    expect(pathOf(`SELECT * FROM users WHERE ${condition}`)).toBe(read);
    expect(pathOf(`UPDATE users SET credit = 0 WHERE ${condition}`)).toBe(written);
  });

  test.each([
    ['SELECT * FROM stock WHERE depot = 1 AND shelf = 2 AND amount = 3', 'ref shelf_amount'],
    ['SELECT * FROM users ORDER BY seen LIMIT 10', 'scan seen'],
    ['SELECT * FROM users ORDER BY seen', 'scan PRIMARY'],
    ['SELECT * FROM users WHERE credit > 0 ORDER BY id DESC', 'scan PRIMARY backward'],
    ['SELECT * FROM users WHERE city = 1 ORDER BY born DESC LIMIT 1', 'ref city_born backward'],
    ["SELECT * FROM users WHERE seen > '2000-01-01' ORDER BY id LIMIT 1", 'range seen'],
    ["DELETE FROM users WHERE seen < '2000-01-01' ORDER BY seen DESC LIMIT 1000", 'range seen backward'],
    ['SELECT seen FROM users', 'scan seen'],
    ['SELECT shelf FROM stock WHERE amount = 1', 'scan shelf_amount'],
    ['SELECT shelf, MAX(amount) FROM stock GROUP BY shelf', 'loose-scan shelf_amount'],
  ])('%s', (sql, expected) => {
    expect(pathOf(sql)).toBe(expected);
  });
});

describe('hints', () => {
  test.each([
    ["SELECT * FROM users IGNORE INDEX (phone) WHERE phone = 'b'", 'scan PRIMARY'],
    ["SELECT * FROM users USE INDEX (phone) WHERE phone = 'b' AND id = 1", 'eq_ref phone'],
    ["SELECT * FROM users FORCE INDEX (phone) WHERE phone <> 'b'", 'range phone'],
    ['SELECT * FROM users FORCE INDEX FOR ORDER BY (seen) ORDER BY seen', 'scan seen'],
    ["SELECT /*+ NO_RANGE_OPTIMIZATION(users) */ * FROM users WHERE phone > 'b'", 'scan PRIMARY'],
    ["SELECT /*+ NO_INDEX_MERGE(users) */ * FROM users WHERE id = 1 OR email = 'a'", 'scan PRIMARY'],
    [
      "SELECT /*+ INDEX_MERGE(users phone, city) */ * FROM users WHERE phone = 'b' AND city = 1",
      'intersection(phone, city)',
    ],
    ['SELECT /*+ SKIP_SCAN(stock) */ shelf FROM stock WHERE amount = 1', 'skip-scan shelf_amount'],
  ])('%s', (sql, expected) => {
    expect(pathOf(sql)).toBe(expected);
  });
});

describe("a live server's plan", () => {
  test.each([
    [{ indexes: ['seen'], type: 'range' }, 'range seen'],
    [{ indexes: ['city'], type: 'ref' }, 'ref city'],
    [{ indexes: ['seen'], type: 'index' }, 'scan seen'],
    [{ indexes: ['phone', 'city'], type: 'index_merge' }, 'intersection(phone, city)'],
    [{ indexes: [], type: 'ALL' }, 'scan PRIMARY'],
  ])('is followed: %j', (dictated, expected) => {
    const sql = "SELECT * FROM users WHERE phone = 'b' AND city = 1 AND seen > '2000-01-01'";
    const access = plan(catalog, sql, { dictated: { ...dictated, rows: 42 } });
    expect([printPath(access.path), access.rows]).toEqual([expected, 42]);
  });
});

describe('conditions', () => {
  const divide = (sql) => {
    const { pushed, residual } = plan(catalog, sql);
    return [pushed, residual].map((conditions) =>
      conditions.map(({ span }) => sql.slice(span.start, span.end)),
    );
  };

  test('a SELECT checks what it can on the index record, and not what its key guarantees', () => {
    expect(divide('SELECT * FROM stock WHERE shelf = 1 AND sku > 2')).toEqual([[], ['sku > 2']]);
    expect(divide("SELECT * FROM users WHERE phone = 'b' AND id % 2 = 0 AND credit > 0")).toEqual([
      ['id % 2 = 0'],
      ['credit > 0'],
    ]);
  });

  test('an UPDATE pushes nothing down', () => {
    expect(divide("UPDATE users SET credit = 0 WHERE phone > 'b'")).toEqual([[], ["phone > 'b'"]]);
  });
});

test.each([
  ["UPDATE users SET credit = 0 WHERE phone = 'b'", false],
  ["UPDATE users SET phone = 'c' WHERE phone = 'b'", true],
  ["UPDATE users SET id = id + 1 WHERE phone = 'b'", true],
  ["UPDATE users SET email = 'c' WHERE email = 'b'", false],
  ['UPDATE users SET credit = 0 WHERE id > 1 ORDER BY id', true],
  ['DELETE FROM users WHERE id > 1 ORDER BY id', false],
  ['DELETE FROM users WHERE id > 1 ORDER BY credit', true],
])('whether %s finds all of its rows first', (sql, buffered) => {
  expect(plan(catalog, sql).buffered).toBe(buffered);
});

test('a lookup searches for what the column would store', () => {
  const { path } = plan(catalog, "SELECT * FROM users WHERE phone = 'b' OR phone IS NULL");
  expect(lookupRanges(path, ['b']).map(printRange)).toEqual(['=b', '=null']);
  const byId = plan(catalog, 'SELECT * FROM users WHERE id = 1').path;
  expect(lookupRanges(byId, [null])).toEqual([]);
  expect(lookupRanges(byId, [2n ** 40n])).toEqual([]);
});

test('MIN and MAX read one end of an index only if the conditions fix the parts before', () => {
  const extreme = (condition, end) => {
    const request = requestFor(catalog, `SELECT amount FROM stock WHERE ${condition}`);
    const path = minMaxAccess(request, request.source.table.columns[3], end)?.path;
    return path && `${printPath(path)} ${path.ranges.map(printRange)}`;
  };
  expect(extreme('shelf = 1', 'min')).toBe('range shelf_amount (1 null, 1]');
  expect(extreme('shelf = 1 AND amount < 5', 'max')).toBe('range shelf_amount backward (1 null, 1 5)');
  expect(extreme('shelf > 1', 'max')).toBeUndefined();
});

test('a join looks a table up only after the table that gives its key', () => {
  const request = requestFor(catalog, 'SELECT * FROM stock, users WHERE users.id = stock.sku AND credit > 0');
  const analysis = analyzeTable(request);
  expect([...analysis.keyDependencies].map(({ alias }) => alias)).toEqual(['stock']);
  expect(analysis.bestAccess(ALONE).type).toBe('scan');
  const later = analysis.bestAccess({ available: () => true, rows: 8, first: false, joinBuffer: true });
  expect(later).toMatchObject({ type: 'eq_ref', readCost: 2, rowsFetched: 1, filter: 0.3333 });
});

test('a join on an inequality chooses its range for each row', () => {
  const request = requestFor(catalog, 'SELECT * FROM stock, users WHERE users.id > stock.sku');
  const analysis = analyzeTable(request);
  const later = analysis.bestAccess({ available: () => true, rows: 8, first: false, joinBuffer: true });
  expect(analysis.finish(later, request).rechecked).toBe(true);
  expect(analysis.finish(analysis.bestAccess(ALONE), request).rechecked).toBeUndefined();
  const forOneRow = recheckedPath(requestFor(catalog, 'SELECT * FROM users WHERE id > 7'));
  expect(forOneRow.ranges.map(printRange)).toEqual(['(7, ]']);
});
