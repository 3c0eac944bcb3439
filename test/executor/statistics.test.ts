import { describe, expect, test } from 'vitest';
import { RowStatistics } from '../../src/executor/statistics';
import { createEngine } from '../../src/innodb';
import { analyzeTable } from '../../src/planner';
import { ALONE, catalogOf, plan, printPath, requestFor } from '../planner/access/planning';

const catalog = catalogOf(`CREATE TABLE item (
  id INT PRIMARY KEY, code INT, shelf INT, qty INT NOT NULL, note VARCHAR(20), UNIQUE KEY code (code), KEY shelf (shelf))`);
const table = catalog.table({ name: 'item' });
const shelf = table.indexes.find(({ name }) => name === 'shelf');
const SHELVES = [20n, null, 15n, 25n, 5n, 15n, 25n, 20n, 5n, 25n, 20n, 15n];

function loaded(shelves) {
  const engine = createEngine({ parentOf: () => undefined, childrenOf: () => [] });
  let id = 0n;
  const add = (value) => engine.load(table, [++id, id * 10n, value, 0n, 'note']);
  shelves.forEach(add);
  return { statistics: new RowStatistics(engine), add };
}

const onShelf = (value) => ({
  kind: 'equality',
  start: { key: [value], inclusive: true },
  end: { key: [value], inclusive: true },
});

test('neither a table nor a range is ever empty', () => {
  const empty = loaded([]).statistics.of(table);
  expect([
    empty.rows,
    empty.pages,
    empty.rowsPerKey(shelf, 1),
    empty.rowsInRanges(shelf, [onShelf(1n), onShelf(2n)]),
  ]).toEqual([1, 1, 1, 2]);
});

test('averages stay as they were analysed, while counts follow the rows', () => {
  const { statistics, add } = loaded(SHELVES);
  statistics.analyze([table]);
  [15n, 15n, 15n].forEach(add);
  const now = statistics.of(table);
  expect([now.rows, now.rowsInRanges(shelf, [onShelf(15n)]), now.rowsPerKey(shelf, 1)]).toEqual([
    15,
    6,
    12 / 5,
  ]);
});

test('a table that was never analysed is sampled again when it has grown', () => {
  const { statistics, add } = loaded([1n]);
  expect(statistics.of(table).rowsPerKey(shelf, 1)).toBe(1);
  add(1n);
  expect(statistics.of(table).rowsPerKey(shelf, 1)).toBe(2);
});

// The figures are those in the server's optimizer trace for these rows.
describe('on twelve rows', () => {
  const { statistics } = loaded(SHELVES);

  test.each([
    ['shelf = 15', 0.8],
    ['shelf = 15 AND id > 1', 1.61],
    ['id > 1', 2.46302],
    ['qty = 1', 1.45],
  ])('WHERE %s costs %d', (condition, cost) => {
    const analysis = analyzeTable(
      requestFor(catalog, `SELECT * FROM item WHERE ${condition}`, { statistics }),
    );
    const { readCost, rowsFetched } = analysis.bestAccess(ALONE);
    expect(readCost + rowsFetched * 0.1).toBeCloseTo(cost, 4);
  });

  test.each([
    ['SELECT * FROM item WHERE code > 30', 'range code'],
    ['SELECT * FROM item WHERE code > 20', 'scan PRIMARY'],
    ['SELECT * FROM item WHERE code > 20 LIMIT 1', 'range code'],
    ['SELECT * FROM item WHERE code > 20 ORDER BY id LIMIT 1', 'scan PRIMARY'],
  ])('%s', (sql, expected) => {
    expect(printPath(plan(catalog, sql, { statistics }).path)).toBe(expected);
  });
});
