import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rangesOn } from '../../../src/planner/access';
import { evaluateOnRow } from '../../../src/resolver';
import { Declined } from '../../../src/sql';
import { catalogOf, plan, printRange, requestFor } from './planning';

const catalog = catalogOf(`CREATE TABLE t (
  id INT PRIMARY KEY, a INT, b INT NOT NULL, c INT NOT NULL, tiny TINYINT UNSIGNED NOT NULL, price DECIMAL(6,2),
  day DATE, state ENUM('new', 'done'), name VARCHAR(8), v INT,
  KEY a (a), KEY bc (b, c), KEY down (c DESC, b), KEY tiny (tiny), KEY price (price), KEY day (day),
  KEY state (state), KEY name (name), KEY initials (name(2)))`);

function ranges(index, condition) {
  const { path } = plan(catalog, `UPDATE t FORCE INDEX (${index}) SET v = 1 WHERE ${condition}`);
  return path.kind === 'range' ? path.ranges.map(printRange).join(' ') : path.kind;
}

// The expected ranges are those in the server's optimizer trace.
describe('the ranges of a condition', () => {
  test.each([
    ['a', 'a < 5', '(null, 5)'],
    ['a', '5 <= a', '[5, ]'],
    ['a', 'a <> 5', '(null, 5) (5, ]'],
    ['a', 'a IN (7, 3, NULL, 7)', '=3 =7'],
    ['a', 'a NOT IN (7, 3)', '(null, 3) (3, 7) (7, ]'],
    ['a', 'a NOT BETWEEN 3 AND 7', '(null, 3) (7, ]'],
    ['a', 'a <=> NULL OR a = 1', '=null =1'],
    ['a', 'a < 3 OR a >= 3', '(null, ]'],
    ['a', 'a >= 3 AND a <= 3', '=3'],
    ['a', 'a', '(null, 0) (0, ]'],
    ['a', 'a = 1 AND id > 4', '(1 4, 1]'],
    ['a', 'a > 3 AND a < 3', 'none'],
    ['a', 'a = NULL', 'none'],
    ['a', 'a = 1 OR v = 1', 'scan'],
    ['bc', 'b < 3 OR b >= 3', 'scan'],
    ['bc', 'b IS NULL', 'none'],
    ['bc', 'b IN (1, 2) AND c IN (3, 4)', '=1 3 =1 4 =2 3 =2 4'],
    ['bc', '(b, c) IN ((2, 1), (1, 2))', '=1 2 =2 1'],
    ['bc', '(b, c) > (1, 2)', 'scan'],
    ['bc', 'b >= 1 AND c > 3', '(1 3, ]'],
    ['bc', 'b > 1 AND c > 3', '(1, ]'],
    ['bc', 'b = 1 AND c > 2 OR b > 1', '(1 2, 1] (1, ]'],
    ['down', 'c < 5', '(5, ]'],
    ['down', 'c IN (1, 2) AND b > 3', '(2 3, 2] (1 3, 1]'],
    ['initials', "name > 'abc'", '[ab, ]'],
    ['initials', "name IN ('abc', 'abd')", '=ab'],
  ])('on %s, %s', (index, condition, expected) => {
    expect(ranges(index, condition)).toBe(expected);
  });
});

describe('a constant that the column cannot hold', () => {
  test.each([
    ['a', 'a >= 2.6', '(2, ]'],
    ['a', 'a <= -2.4', '(null, -2)'],
    ['a', 'a = 2.6', 'none'],
    ['a', 'a <> 2.6', '(null, ]'],
    ['a', 'a IN (2.6, 4)', '=3 =4'],
    ['a', 'a BETWEEN 2.6 AND 4.6', '[3, 5)'],
    ['a', 'a < 99999999999', '(null, ]'],
    ['a', 'tiny > 300', 'none'],
    ['tiny', 'tiny >= 255', '=255'],
    ['tiny', 'tiny >= 0', 'scan'],
    ['price', 'price < 1.236', '(null, 1.23]'],
    ['price', 'price > -1.236', '[-1.23, ]'],
    ['day', "day >= '2020-01-01 10:00:00'", '(2020-01-01, ]'],
    ['day', "day = '2020-01-01 10:00:00'", 'none'],
    ['state', "state = 'lost'", '='],
    ['state', "state > 'new'", 'scan'],
    ['name', "name > 'abcdefghij'", '(abcdefgh, ]'],
    ['name', 'name = 1', 'scan'],
    ['name', "name = BINARY 'a'", '=a'],
  ])('on %s, %s', (index, condition, expected) => {
    expect(ranges(index, condition)).toBe(expected);
  });
});

describe('long lists', () => {
  const list = (length) => Array.from({ length }, (_, n) => n).join(', ');

  test('an IN list gives a range for each value', () => {
    const { path } = plan(catalog, `DELETE FROM t WHERE id IN (${list(5000)})`);
    expect(path.ranges).toHaveLength(5000);
  });

  test('lists that multiply are declined', () => {
    const sql = `DELETE FROM t WHERE b IN (${list(900)}) AND c IN (${list(900)}) AND id IN (${list(900)})`;
    expect(() => plan(catalog, sql)).toThrow(Declined);
  });
});

test('ranges hold every row that passes, and no row twice', () => {
  const value = fc.integer({ min: 0, max: 3 });
  const column = fc.constantFrom('a', 'b', 'c');
  const { condition } = fc.letrec((tie) => ({
    condition: fc.oneof(
      { maxDepth: 4 },
      fc
        .tuple(column, fc.constantFrom('=', '<', '<=', '>', '>=', '<>', '<=>'), value)
        .map((words) => words.join(' ')),
      fc
        .tuple(column, fc.constantFrom('IS NULL', 'IS NOT NULL', 'IN (0, 2)', 'NOT IN (1, 3)'))
        .map((words) => words.join(' ')),
      fc
        .tuple(tie('condition'), fc.constantFrom('AND', 'AND', 'OR'), tie('condition'))
        .map((words) => `(${words.join(' ')})`),
    ),
  }));
  const small = catalogOf('CREATE TABLE s (a INT, b INT, c INT)');
  const values = [null, 0n, 1n, 2n, 3n];
  const rows = values.flatMap((a) => values.flatMap((b) => values.map((c) => [a, b, c])));
  const compare = (row, key) =>
    key.map((part, n) => values.indexOf(row[n]) - values.indexOf(part)).find(Boolean) ?? 0;
  const holds = ({ start, end }, row) =>
    compare(row, start.key) >= (start.inclusive ? 0 : 1) && compare(row, end.key) <= (end.inclusive ? 0 : -1);

  fc.assert(
    fc.property(condition, (where) => {
      const { source, conditions } = requestFor(small, `SELECT * FROM s WHERE ${where}`);
      const found = rangesOn(source, conditions, source.table.columns.slice(0, 3));
      fc.pre(found !== undefined);
      return rows.every((row) => {
        const times = found.filter((range) => holds(range, row)).length;
        return conditions.every((conjunct) => evaluateOnRow(conjunct, row) === 1n) ? times === 1 : times <= 1;
      });
    }),
    { seed: 1, numRuns: 300 },
  );
});
