import { describe, expect, test } from 'vitest';
import { parseStatement } from '../../src/sql';
import { ITEMS, play, rowsOf } from './play';

const series = (count, make, separator = ', ') =>
  Array.from({ length: count }, (_, n) => make(n)).join(separator);
const joinOf = (count) => `SELECT 1 FROM ${series(count, (n) => `item t${n}`)}`;

/** Also shows that the session goes on. */
function resultOf(sql, setUp = '') {
  const { taken } = play([`A: ${sql}`, 'A: SELECT qty FROM item WHERE id = 10'], { setUp: ITEMS + setUp });
  expect(rowsOf(taken[1])).toEqual([['1']]);
  return taken[0].result;
}

describe('the parser refuses', () => {
  test.each([
    ['brackets', `SELECT ${'('.repeat(100_000)}1${')'.repeat(100_000)}`, /250/],
    ['subqueries', `${'SELECT ('.repeat(300)}SELECT 1${')'.repeat(300)}`, /250/],
    ['a chain of operators', `SELECT ${series(1100, String, ' + ')}`, /1,?000/],
    ['a list', `SELECT 1 IN (${'1,'.repeat(1_000_000)}1)`, /1,?000,?000/],
  ])('%s past the limit', (_, sql, limit) => {
    expect(() => parseStatement(sql)).toThrow(limit);
  });
});

describe('what is just inside a limit runs:', () => {
  test.each([
    ['nested subqueries', `${'SELECT ('.repeat(60)}SELECT 1${')'.repeat(60)}`],
    ['a chain of operators', `SELECT id FROM item WHERE qty = ${series(990, String, ' + ')} FOR UPDATE`],
    ['a long list', `DELETE FROM item WHERE id IN (${series(20_000, (n) => n + 100)})`],
    ['a wide join', `${joinOf(61)} WHERE ${series(60, (n) => `t${n}.qty = t${n + 1}.id`, ' AND ')}`],
  ])('%s', (_, sql) => {
    expect(resultOf(sql)).toMatchObject({ outcome: 'ok' });
  });
});

describe('a statement is refused', () => {
  test('when its lists multiply into too many ranges', () => {
    const list = `IN (${series(1000, String)})`;
    const setUp = 'CREATE TABLE cube3 (a INT, b INT, c INT, PRIMARY KEY (a, b, c));';
    expect(resultOf(`DELETE FROM cube3 WHERE a ${list} AND b ${list} AND c ${list}`, setUp).reason).toMatch(
      /more than 30000 ranges/,
    );
  });

  test('as on the server when it joins more than 61 tables', () => {
    expect(resultOf(joinOf(62)).error.code).toBe(1116);
  });

  test('when its views double at each level', () => {
    const views = series(
      16,
      (n) => `CREATE VIEW v${n + 1} AS SELECT id FROM v${n} UNION SELECT id FROM v${n};`,
      '',
    );
    expect(resultOf('SELECT * FROM v16', `CREATE VIEW v0 AS SELECT id FROM item;${views}`).reason).toMatch(
      /query blocks/,
    );
  });

  test('when it goes through too many rows', () => {
    expect(resultOf(`${joinOf(30)} WHERE t0.id + t29.id < 0`).reason).toMatch(/more than 1,000,000 rows$/);
  });

  test('when a loop never ends', () => {
    const setUp = 'CREATE PROCEDURE spin() LOOP SET @n = 1; END LOOP;';
    expect(resultOf('CALL spin()', setUp).reason).toMatch(
      /1,000,000 rows, where each statement of a trigger/,
    );
  });
});

test('a statement reports each lock once, however often it asks for it', () => {
  const sql = 'SELECT 1 FROM item a WHERE a.qty < (SELECT SUM(b.qty + a.id) FROM item b FOR UPDATE)';
  const { taken } = play([`A: ${sql}`], { setUp: ITEMS });
  const locks = taken[0].locks.filter(({ kind, mode }) => kind === 'record' && mode.coverage === 'next-key');
  expect(locks.length).toBeGreaterThan(2);
  expect(new Set(locks.map(({ index, key }) => `${index.name} ${key}`)).size).toBe(locks.length);
});
