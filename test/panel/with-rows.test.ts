import { describe, expect, test } from 'vitest';
import { pictureAt, sketch, slotsOf } from './sketch';

const TABLE = `CREATE TABLE t (id INT PRIMARY KEY, k INT, v INT, KEY by_k (k));
INSERT INTO t VALUES (10, 2, 0), (20, 1, 1), (30, 2, 1), (40, 3, 0);\n`;

const figureAt = (text, at) => pictureAt(text, at).figures[0];

describe('one statement', () => {
  const update = figureAt(`${TABLE}UPDATE t FORCE INDEX (by_k) SET v = 9 WHERE k = 2 AND v = 1;`, 'UPDATE');

  test('the searched index comes first, and under autocommit the locks are those held while it runs', () => {
    expect(Object.entries(sketch(update))).toEqual([
      ['t.by_k', ['1', '2 [next-key X]', '2 [next-key X]', '3 [gap X]', '+∞']],
      ['t.PRIMARY', ['10 [record X]', '20', '30 [record X]', '40', '+∞']],
    ]);
  });

  test('entries lead to their rows', () => {
    expect(slotsOf(update, 'by_k').map(({ leadsTo }) => leadsTo)).toEqual([[1], [0], [2], [3], []]);
  });

  test('a row that is locked without matching stands out, and is counted at each level', () => {
    expect(slotsOf(update).map(({ fate }) => fate)).toEqual([
      'unmatched',
      undefined,
      'matched',
      undefined,
      undefined,
    ]);
    expect(update.tables[0].tallies).toEqual([
      { lane: 0, locked: 2, used: 1, use: 'changed' },
      { lane: 1, locked: 1, used: 1, use: 'changed' },
    ]);
  });

  test('what READ COMMITTED leaves free is marked', () => {
    expect(slotsOf(update, 'by_k').map(({ differs }) => differs)).toEqual([
      [],
      ['gap', 'record'],
      ['gap'],
      ['gap'],
      [],
    ]);
  });

  test('a table without a key is drawn by its hidden row ids', () => {
    const figure = figureAt(
      'CREATE TABLE h (v INT); INSERT INTO h VALUES (5); DELETE FROM h WHERE v = 1;',
      'DELETE',
    );
    expect(sketch(figure)['h.GEN_CLUST_INDEX']).toEqual([
      expect.stringMatching(/^row \d+ \[next-key X]$/),
      '+∞ [gap X]',
    ]);
  });

  test('a descending index is drawn in its own order', () => {
    const text = `CREATE TABLE d (id INT, PRIMARY KEY (id DESC)); INSERT INTO d VALUES (1), (5), (9);
      SELECT * FROM d WHERE id = 7 FOR SHARE;`;
    expect(sketch(figureAt(text, 'SELECT'))['d.PRIMARY']).toEqual(['9', '5 [gap S]', '1', '+∞']);
  });

  test('a plain read has no figure', () => {
    expect(pictureAt(`${TABLE}SELECT * FROM t;`, 'SELECT').figures).toEqual([]);
  });
});

describe('long indexes', () => {
  const rows = Array.from({ length: 3000 }, (_, n) => `(${n + 1}, ${n + 1})`);
  const big = `CREATE TABLE t (id INT PRIMARY KEY, v INT); INSERT INTO t VALUES ${rows};`;

  test('records that are locked alike fold into runs', () => {
    const figure = figureAt(`${big} UPDATE t SET v = 0 WHERE v = 2000;`, 'UPDATE');
    expect(sketch(figure)['t.PRIMARY']).toEqual([
      '1,999 rows [next-key X]',
      '2000 [next-key X]',
      '1,000 rows [next-key X]',
      '+∞ [gap X]',
    ]);
    expect(figure.dataLocks.total).toBe(3002);
  });

  test('the record at which a locked gap starts stays in view', () => {
    const figure = figureAt(`${big} DELETE FROM t WHERE id > 7 AND id <= 8;`, 'DELETE');
    expect(sketch(figure)['t.PRIMARY']).toEqual(['…', '7', '8 [next-key X]', '9', '…', '+∞']);
  });

  test('an index that alternates stays short, and loses no record', () => {
    const slots = slotsOf(figureAt(`${big} DELETE FROM t WHERE v % 2 = 0;`, 'DELETE'));
    expect(slots.length).toBeLessThan(20);
    expect(slots.reduce((sum, { count }) => sum + count, 0)).toBe(3001);
  });
});

describe('a scenario', () => {
  const scenario = `${TABLE}-- session A
BEGIN;
INSERT INTO t VALUES (50, 4, 0);
DELETE FROM t WHERE id = 15;
-- session B
BEGIN;
INSERT INTO t VALUES (12, 1, 0);
-- session A
COMMIT;`;

  test('a wait is drawn beside the lock in its way, with the implicit locks of earlier steps', () => {
    const { figures, matrix, comparison } = pictureAt(scenario, '(12,');
    expect(sketch(figures[0])['t.PRIMARY']).toEqual([
      '10',
      '20 [A gap X; B insert-intention X waiting]',
      '30',
      '40',
      '50 [A record X implicit]',
      '+∞',
    ]);
    expect(slotsOf(figures[0])[1].marks).toMatchObject([
      { isEarlier: true, takenAt: { line: 6 } },
      { isEarlier: false },
    ]);
    expect(matrix.marked).toEqual({ requested: 'insert-intention X', held: 'gap X' });
    expect(sketch(comparison!)['t.PRIMARY']).toContain('12 [B record X implicit]');
  });

  test('a commit shows what it releases, over the whole gap that was locked', () => {
    const slots = sketch(figureAt(scenario, 'COMMIT'))['t.PRIMARY'];
    expect(slots).toContain('12 [B record X implicit; A gap X released]');
    expect(slots).toContain('20 [A gap X released; B insert-intention X]');
  });

  test('a deadlock is drawn at the moment at which its cycle closes', () => {
    const text = `${TABLE}-- session A
BEGIN; DELETE FROM t WHERE id = 10;
-- session B
BEGIN; DELETE FROM t WHERE id = 20;
-- session A
DELETE FROM t WHERE 20 = id;
-- session B
DELETE FROM t WHERE 10 = id;`;
    const { figures, cycle } = pictureAt(text, '10 = id');
    expect(sketch(figures[0])['t.PRIMARY'].slice(0, 2)).toEqual([
      '10 [A record X; B record X waiting]',
      '20 [A record X waiting; B record X]',
    ]);
    const parties = cycle!.parties.map(({ name, isVictim, holds, needs }) => [
      name,
      isVictim,
      holds!.at!.line,
      needs!.at!.line,
    ]);
    expect(parties.sort()).toEqual([
      ['A', false, 4, 8],
      ['B', true, 6, 10],
    ]);
  });

  test('metadata locks are drawn as a queue', () => {
    const text = `${TABLE}-- session A
BEGIN; SELECT * FROM t;
-- session B
DROP TABLE t;
-- session C
SELECT v FROM t;`;
    const [{ requests }] = figureAt(text, 'SELECT v').queues;
    expect(requests.map(({ session, mode, state }) => `${session} ${mode} ${state}`)).toEqual([
      'A SHARED_READ held',
      'B EXCLUSIVE waiting',
      'C SHARED_READ waiting',
    ]);
  });
});
