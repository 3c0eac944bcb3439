import { describe, expect, test } from 'vitest';
import { plain } from '../../src/analysis';
import { pictureAt, probeAt, slotsOf, verdicts } from './sketch';

const SCHEMA = 'CREATE TABLE t (id INT PRIMARY KEY, k INT, v INT, KEY by_k (k));\n';

describe('where the rows are known', () => {
  const text = `${SCHEMA}INSERT INTO t VALUES (10, 10, 0), (20, 20, 0), (21, 30, 0);\nUPDATE t SET v = 1 WHERE id > 10 AND id <= 20;`;

  test.each([
    ['INSERT INTO t VALUES (15, 0, 0)', 'waits'],
    ['INSERT INTO t VALUES (5, 0, 0);', 'passes'],
    ['SELECT * FROM t WHERE id = 20', 'passes'],
    ['SELECT * FROM t WHERE id = 20 FOR SHARE', 'waits'],
    ['ALTER TABLE t ADD w INT', 'waits'],
    ['INSERT INTO t VALUES (10, 0, 0)', 'error'],
    ['DELETE FROM t WHERE id = ?', 'unknown'],
    ['DELETE FROM', 'unknown'],
    ['SELECT 1; SELECT 2', 'unknown'],
  ])('%s: %s', (sql, outcome) => {
    expect(verdicts(probeAt(text, 'UPDATE', sql))).toEqual([outcome]);
  });

  test('a wait names the lock and the line that took it', () => {
    const [verdict] = probeAt(text, 'UPDATE', 'INSERT INTO t VALUES (15, 0, 0)').verdicts;
    expect(plain(verdict.why)).toContain('`(10, 20]`');
    expect(verdict).toMatchObject({
      takenAt: { line: 3 },
      meeting: { requested: 'insert-intention X', held: 'next-key X' },
    });
  });

  test('the statement behind each gap and record ends as its place says', () => {
    const slots = slotsOf(pictureAt(text, 'UPDATE').figures[0]);
    const attempts = slots.flatMap((slot) => slot.attempts).filter(({ sql }) => sql);
    expect(attempts.filter(({ stoppedBy }) => stoppedBy)).toHaveLength(3);
    for (const { sql, stoppedBy } of attempts)
      expect(verdicts(probeAt(text, 'UPDATE', sql!)), sql).toEqual([stoppedBy ? 'waits' : 'passes']);
  });

  test('a gap that no value fits into offers no statement', () => {
    const slots = slotsOf(pictureAt(text, 'UPDATE').figures[0]);
    expect(slots.map(({ attempts }) => attempts[0].sql !== undefined)).toEqual([true, true, false, true]);
  });
});

describe('where they are not', () => {
  test.each([
    ['UPDATE t SET v = 1 WHERE v = ?', 'DELETE FROM t WHERE id = 5', ['waits']],
    ['UPDATE t SET v = 1 WHERE v = ?', 'INSERT INTO t VALUES (5, 5, 5)', ['waits']],
    ['UPDATE t SET v = 1 WHERE id = 5', 'DELETE FROM t WHERE id = 500', ['passes']],
    [
      'UPDATE t SET v = 1 WHERE id = :id',
      'DELETE FROM t WHERE id = :id',
      [/matches: waits/, /no row.*: passes/],
    ],
    [
      'UPDATE t SET v = 1 WHERE k = 5',
      'INSERT INTO t VALUES (1, 5, 0)',
      [/matches: waits/, /no row.*: waits/],
    ],
    ['UPDATE t SET v = 1 WHERE k = 5', 'INSERT INTO t VALUES (1, 50, 0)', ['may-wait']],
    [
      'UPDATE t SET v = 1 WHERE id = 5',
      'INSERT INTO t VALUES (50, 0, 0)',
      [/matches: passes/, /no row.*: may-wait/],
    ],
  ])('after %s, %s', (first, second, expected) => {
    expect(verdicts(probeAt(SCHEMA + first, first, second))).toEqual(
      expected.map((one) => expect.stringMatching(one)),
    );
  });
});
