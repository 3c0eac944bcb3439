import { describe, expect, test } from 'vitest';
import { analyse, analyseInSteps, answerPanel, plain, searchDeadlocks } from '../../src/analysis';
import { Budget } from '../../src/analysis/deadlocks/budget';
import { atOnce } from '../../src/executor';
import { analysed, transaction } from './analysing';

const series = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const CUT_SHORT = [
  expect.objectContaining({ message: expect.stringContaining('too many statements or rows') }),
];
const rulesOf = ({ report }) => report.statements.flatMap(({ findings }) => findings.map(({ rule }) => rule));

describe('a transaction of hundreds of statements', () => {
  test('has its first ones searched, and says that the rest were not', () => {
    const analysis = analysed(transaction(...series(300, (n) => `DELETE FROM stock WHERE sku = :sku${n}`)));
    expect(rulesOf(analysis)).toContain('lock-order');
    expect(analysis.report.notices).toEqual(CUT_SHORT);
    expect(atOnce(searchDeadlocks([analysis]))).toMatchObject({
      complete: false,
      deadlocks: [{ rule: 'lock-order' }],
    });
  });

  test('that only loads literal rows gets no remark', () => {
    const analysis = analysed(transaction(...series(300, (n) => `INSERT INTO stock (sku) VALUES ('s${n}')`)));
    expect([rulesOf(analysis), analysis.report.notices]).toEqual([[], []]);
  });
});

describe('a scenario', () => {
  const scenario = (rows, steps) => ({
    path: 'a.sql',
    text: `CREATE TABLE t (id INT PRIMARY KEY, n INT);\nINSERT INTO t VALUES ${series(rows, (n) => `(${n}, 0)`)};\n${steps}`,
  });
  const SCAN = '-- session A\nUPDATE t SET n = 1 WHERE n = 2;';
  const CROSSING = [1, 2]
    .map(
      (id) =>
        `-- session S${id}\n${transaction(`DELETE FROM t WHERE id = ${id}`, `DELETE FROM t WHERE id = ${3 - id}`)}\n`,
    )
    .join('');

  test('of many rows is not played again for a remark or a fix', () => {
    const [small, large] = [10, 6000].map((rows) => analyse(scenario(rows, SCAN)));
    const extras = (analysis) => [
      analysis.explain(2).otherLevel !== undefined,
      analysis.fixes(analysis.report.statements[2].findings[0]).length > 0,
    ];
    expect([extras(small), extras(large)]).toEqual([
      [true, true],
      [false, false],
    ]);
  });

  test('of many rows is left to the deadlock search', () => {
    const [small, large] = [10, 11_000].map((rows) => analyse(scenario(rows, CROSSING)));
    expect([rulesOf(small), small.report.notices]).toEqual([['lock-order'], []]);
    expect([rulesOf(large), large.report.notices]).toEqual([[], CUT_SHORT]);
    expect(atOnce(searchDeadlocks([large])).deadlocks).toHaveLength(1);
  });

  test('gives the same pictures after one that was given up halfway', () => {
    const source = scenario(600, `${SCAN}\nUPDATE t SET n = 2 WHERE id < 550;`);
    const picture = (analysis) => answerPanel(analysis, { kind: 'picture', position: 3 });
    const [fresh, disturbed] = [analyse(source), analyse(source)];
    atOnce(answerPanel(disturbed, { kind: 'picture', position: 2 }));
    expect(picture(disturbed).next().done).toBe(false);
    expect(atOnce(picture(disturbed))).toEqual(atOnce(picture(fresh)));
  });

  test('gives its caller turns while the locks on thousands of rows are told and laid out', () => {
    const analysis = analyse(scenario(3000, SCAN));
    expect([...analysis.explainInSteps(2, 'own')].length).toBeGreaterThan(10);
    const progress = [...answerPanel(analysis, { kind: 'picture', position: 2 })];
    expect(progress.filter((done) => done >= 0.8 && done < 1).length).toBeGreaterThan(50);
  });

  test('gives its caller turns in the middle of a long statement', () => {
    const turns = (steps) => [...analyseInSteps(scenario(200, `-- session A\n${steps}`), {})].length;
    const product = 'SELECT COUNT(*) FROM t a, t b WHERE a.n + b.n > 0;';
    expect(turns(product) - turns('SELECT 1;')).toBeGreaterThan(50);
  });
});

test('one large scenario gets a few orders, and leaves the search room for the others', () => {
  const budget = new Budget(1000, 5_000_000);
  const ordersFor = (work) => {
    const rehearsal = { setUp: [], roles: [], work };
    return series(30, () => budget.start(rehearsal)).filter(Boolean).length;
  };
  expect([200_000, 900_000, 100].map(ordersFor)).toEqual([2, 1, 30]);
});

test.each([
  ['', 'Locks up to 8,000 rows of `users`'],
  ['ORDER BY id LIMIT 100', 'Locks up to 100 rows of `users`'],
  ['OR id > 9000', expect.stringContaining('Locks the rows and gaps of `users`')],
])('a list of thousands of keys %s is answered without rows', (rest, headline) => {
  const analysis = analysed(`DELETE FROM users WHERE id IN (${series(8000, (n) => n + 1)}) ${rest};`);
  expect(plain(analysis.explain(0).headline)).toEqual(headline);
});

test('hundreds of transactions of one statement are not set against each other by the rules', () => {
  const analysis = analysed(series(300, () => transaction('DELETE FROM stock WHERE sku = ?')).join(''));
  expect(analysis.report.notices).toEqual([]);
});

test('a run of keys in a table with many children is answered', () => {
  const children = series(
    15,
    (n) => `CREATE TABLE c${n} (id INT PRIMARY KEY, p BIGINT, FOREIGN KEY (p) REFERENCES users (id));`,
  );
  const analysis = analysed(
    `${children.join('')} DELETE FROM users WHERE id IN (${series(40, (n) => n + 1)})`,
  );
  expect(plain(analysis.explain(15).headline)).toBe('Locks up to 40 rows of `users`');
});
