import { describe, expect, it } from 'vitest';
import { RC, bench, equal, finish, start } from './bench';

const withCode = (code) => expect.objectContaining({ code });

function family(actions = '', host = {}) {
  const db = bench(
    [
      'CREATE TABLE p (id INT PRIMARY KEY)',
      `CREATE TABLE t (id INT PRIMARY KEY, p INT, KEY ip (p), FOREIGN KEY (p) REFERENCES p (id) ${actions})`,
    ],
    host,
  );
  db.load('p', [10], [20], [30]);
  db.load('t', [1, 10], [2, 10], [3, 30]);
  return db;
}

describe('a child row', () => {
  it('share-locks its parent', () => {
    const db = family();
    const a = db.begin('A');
    finish(db.insert(a, 't', [4, 20]));
    expect(db.locksOf(a, 'p')).toEqual(['PRIMARY S,REC_NOT_GAP 20']);
  });

  it.each([
    ['REPEATABLE READ', ['PRIMARY S,GAP 20']],
    [RC, []],
  ])('without a parent fails, under %s', (isolation, locks) => {
    const db = family();
    const a = db.begin('A', isolation);
    expect(() => finish(db.insert(a, 't', [4, 15]))).toThrow(withCode(1452));
    expect(db.locksOf(a, 'p')).toEqual(locks);
    expect(db.rows('t')).toHaveLength(3);
  });

  it('needs no parent for NULL, or with the checks off', () => {
    const db = family();
    const a = db.begin('A');
    finish(db.insert(a, 't', [4, null]));
    finish(db.insert(a, 't', [5, 15], { foreignKeyChecks: false }));
    expect(db.events.filter((event) => event.table.name === 'p')).toEqual([]);
  });

  it('waits for a parent that is being deleted, and then fails', () => {
    const db = family();
    const [a, b] = [db.begin('A'), db.begin('B')];
    finish(db.remove(b, { from: 'p', range: equal(20) }));
    const insert = start(db.insert(a, 't', [4, 20]));
    b.commit();
    expect(() => insert.resume()).toThrow(withCode(1452));
  });

  it('finds a parent that the world plants', () => {
    const beforeSearch = ({ purpose, table, range }, plant) =>
      purpose === 'parent-check' && plant(table, range.key);
    const db = family('', { world: { beforeSearch } });
    expect(finish(db.insert(db.begin('A'), 't', [4, 15])).kind).toBe('written');
  });
});

describe('a parent row', () => {
  const parent = { from: 'p', range: equal(10) };

  it('is restricted by its first child', () => {
    const db = family();
    const a = db.begin('A');
    expect(() => finish(db.remove(a, parent))).toThrow(withCode(1451));
    expect(db.locksOf(a)).toEqual(['ip S,REC_NOT_GAP 10, 1']);
    expect(db.rows('p')).toHaveLength(3);
  });

  it('takes its children with it', () => {
    const db = family('ON DELETE CASCADE');
    const a = db.begin('A');
    finish(db.remove(a, parent));
    expect(db.rows('t')).toEqual([[3, 30]]);
    expect(db.locksOf(a)).toEqual([
      'PRIMARY X,REC_NOT_GAP 1',
      'PRIMARY X,REC_NOT_GAP 2',
      'ip S,GAP 30, 3',
      'ip S,REC_NOT_GAP 10, 1',
      'ip S,REC_NOT_GAP 10, 2',
    ]);
  });

  it.each([
    ['ON UPDATE CASCADE', 15],
    ['ON UPDATE SET NULL', null],
  ])('passes on a new key %s', (actions, key) => {
    const db = family(actions);
    finish(db.update(db.begin('A'), parent, { 0: 15 }));
    expect(db.rows('t').map((row) => row[1])).toEqual([key, key, 30]);
  });
});

describe('a table that refers to itself', () => {
  function chain(length) {
    const db = bench([
      'CREATE TABLE t (id INT PRIMARY KEY, p INT, FOREIGN KEY (p) REFERENCES t (id) ON DELETE CASCADE ON UPDATE CASCADE)',
    ]);
    db.load('t', ...Array.from({ length }, (_, n) => [n + 1, n || null]));
    return db;
  }

  it('cascades through fifteen rows, and no more', () => {
    const [short, long] = [chain(15), chain(16)];
    finish(short.remove(short.begin('A'), { range: equal(1) }));
    expect(short.rows('t')).toEqual([]);
    expect(() => finish(long.remove(long.begin('A'), { range: equal(1) }))).toThrow(withCode(3008));
    expect(long.rows('t')).toHaveLength(16);
  });

  it('does not cascade an update', () => {
    const db = chain(2);
    expect(() => finish(db.update(db.begin('A'), { range: equal(1) }, { 0: 9 }))).toThrow(withCode(1451));
  });
});
