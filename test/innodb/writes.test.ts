import { describe, expect, it } from 'vitest';
import { RC, S, bench, equal, finish, fiveRows, start } from './bench';

describe('a duplicate check', () => {
  it.each([
    ['a primary key', [30, 1, 1, 0], {}, ['PRIMARY S,REC_NOT_GAP 30']],
    ['a unique key', [31, 30, 1, 0], {}, ['PRIMARY X,GAP 40', 'uk S 30, 30']],
    [
      'a unique key, for an upsert',
      [31, 30, 1, 0],
      { duplicateLock: 'X' },
      ['PRIMARY X,GAP 40', 'uk X 30, 30'],
    ],
    ['a unique key, under READ COMMITTED', [31, 30, 1, 0], { isolation: RC }, ['uk S 30, 30']],
  ])('that fails on %s undoes the row and keeps its locks', (_, row, options, locks) => {
    const db = fiveRows();
    const a = db.begin('A', options.isolation);
    expect(finish(db.insert(a, 't', row, options))).toMatchObject({ kind: 'duplicate', key: [30n] });
    expect(db.locksOf(a)).toEqual(locks);
    expect(db.engine.countRows(db.table())).toBe(5);
  });

  it('locks the gaps around a delete-marked unique key', () => {
    const db = fiveRows();
    const a = db.begin('A');
    finish(db.remove(a, { range: equal(30) }));
    finish(db.insert(a, 't', [31, 30, 1, 0]));
    expect(db.locksOf(a).slice(1)).toEqual([
      'uk S,GAP 30, 30',
      'uk S,GAP 30, 31',
      'uk S,GAP 40, 40',
      'uk X,REC_NOT_GAP 30, 30',
    ]);
  });

  it('lets NULLs repeat', () => {
    const db = fiveRows();
    const a = db.begin('A');
    expect([1, 2].map((id) => finish(db.insert(a, 't', [id, null, 1, 0])).kind)).toEqual([
      'written',
      'written',
    ]);
  });

  it.each([
    ['commit', 'duplicate'],
    ['rollback', 'written'],
  ])('waits for a rival, and after its %s the row is %s', (end, kind) => {
    const db = fiveRows();
    const [a, b] = [db.begin('A'), db.begin('B')];
    finish(db.insert(a, 't', [1, 1, 1, 0]));
    const insert = start(db.insert(b, 't', [2, 1, 1, 0]));
    expect(db.locksOf(b)).toEqual(['uk S 1, 1 waiting']);
    a[end]();
    expect(insert.resume().result.kind).toBe(kind);
  });
});

describe('an update', () => {
  it('delete-marks the entries that it moves', () => {
    const db = fiveRows();
    finish(db.update(db.begin('A'), { range: equal(10) }, { 2: 15 }));
    const entries = (name) => db.engine.entries(db.table(), db.index(name)).slice(0, 2);
    expect(entries('ik')).toMatchObject([
      { key: [10n, 10n], deleteMarked: true },
      { key: [15n, 10n], deleteMarked: false },
    ]);
    expect(entries('uk').map((entry) => entry.writer)).toEqual([undefined, undefined]);
  });

  it('waits for a covering reader of an entry that it moves', () => {
    const db = fiveRows();
    const [a, b] = [db.begin('A'), db.begin('B')];
    finish(db.select(b, { using: 'ik', range: equal(10), locking: S, covering: true }));
    start(db.update(a, { range: equal(10) }, { 2: 45 }));
    expect(db.locksOf(a)).toContain('ik X,REC_NOT_GAP 10, 10 waiting');
  });

  it('moves a row to its new partition', () => {
    const sql = 'CREATE TABLE t (id INT PRIMARY KEY) PARTITION BY HASH (id) PARTITIONS 2';
    const db = bench([sql], { partitionOf: (_, [id]) => Number(id % 2n) });
    db.load('t', [2], [4]);
    finish(db.update(db.begin('A'), { range: equal(2) }, { 0: 3 }));
    expect(db.rows('t')).toEqual([[4], [3]]);
  });
});

describe('a rollback to a savepoint', () => {
  it('leaves gap locks where its new records were', () => {
    const db = fiveRows();
    const a = db.begin('A');
    const savepoint = a.savepoint();
    finish(db.update(a, { range: equal(10) }, { 1: 25, 2: 25 }));
    a.rollbackTo(savepoint);
    expect(db.locksOf(a)).toEqual(['PRIMARY X,REC_NOT_GAP 10', 'ik X,GAP 30, 30', 'uk X,GAP 30, 30']);
    expect(db.rows('t')[0]).toEqual([10, 10, 10, 0]);
  });

  it('keeps the lock on a delete-marked record that it had reused', () => {
    const db = fiveRows();
    const [a, b] = [db.begin('A'), db.begin('B')];
    finish(db.remove(b, { range: equal(30) }));
    b.commit();
    finish(db.insert(a, 't', [30, null, 30, 0]));
    a.rollbackTo(0);
    expect(db.locksOf(a)).toEqual(
      expect.arrayContaining(['PRIMARY X,REC_NOT_GAP 30', 'ik X,REC_NOT_GAP 30, 30']),
    );
  });
});

describe('tables outside the lock system', () => {
  it.each([
    ['CREATE TEMPORARY TABLE t (id INT PRIMARY KEY)', []],
    ['CREATE TABLE t (id INT PRIMARY KEY) ENGINE = MyISAM', [[1]]],
  ])('%s', (sql, afterRollback) => {
    const db = bench([sql]);
    const a = db.begin('A');
    expect([1, 1].map((id) => finish(db.insert(a, 't', [id])).kind)).toEqual(['written', 'duplicate']);
    expect(db.events).toEqual([]);
    a.rollback();
    expect(db.rows('t')).toEqual(afterRollback);
  });
});
