import { describe, expect, it } from 'vitest';
import { ALL, ITEM, X, bench, between, equal, finish, fiveRows, values } from './bench';

describe('a consistent read', () => {
  it.each([
    ['READ UNCOMMITTED', [0, 1, 1]],
    ['READ COMMITTED', [0, 0, 1]],
    ['REPEATABLE READ', [0, 0, 0]],
    ['SERIALIZABLE', [0, 0, 0]],
  ])('under %s, before a write, after it, and after its commit', (isolation, seen) => {
    const db = fiveRows();
    const [a, b] = [db.begin('A', isolation), db.begin('B')];
    const read = () => {
      const [row] = finish(db.select(a, { range: equal(10) }));
      a.endStatement();
      return Number(row[3]);
    };
    const before = read();
    finish(db.update(b, { range: equal(10) }, { 3: 1 }));
    const during = read();
    b.commit();
    expect([before, during, read()]).toEqual(seen);
  });

  it('finds an old version under its old secondary key alone', () => {
    const db = fiveRows();
    const [a, b] = [db.begin('A'), db.begin('B')];
    a.openReadView();
    b.startStatement(4);
    finish(db.update(b, { range: equal(10) }, { 2: 15 }));
    b.commit();

    expect(finish(db.select(a, { using: 'ik', range: equal(10) }))).toHaveLength(1);
    expect(finish(db.select(a, { using: 'ik', range: equal(15) }))).toEqual([]);

    expect(finish(db.select(a, { using: 'ik', range: equal(15), locking: X }))).toHaveLength(1);
  });

  it('cannot use an index that is younger than its view', () => {
    const db = fiveRows();
    const a = db.begin('A');
    a.openReadView();
    db.engine.markBuilt(db.table(), [db.index('ik')]);
    expect(() => finish(db.select(a, { using: 'ik' }))).toThrow(expect.objectContaining({ code: 1412 }));
    expect(finish(db.select(a))).toHaveLength(5);
    expect(finish(db.select(db.begin('B'), { using: 'ik' }))).toHaveLength(5);
  });
});

describe('storage', () => {
  function afterDeleting30() {
    const db = fiveRows();
    const [reader, writer] = [db.begin('A'), db.begin('B')];
    reader.openReadView();
    finish(db.remove(writer, { range: equal(30) }));
    writer.commit();
    return { db, reader };
  }

  it('keeps delete-marked records until it is purged', () => {
    const { db, reader } = afterDeleting30();
    const count = () => db.engine.countRecords(db.table(), db.index('ik'), ALL);
    expect([count(), db.engine.countRows(db.table())]).toEqual([5, 4]);
    reader.commit();
    db.engine.purge();
    expect(count()).toBe(4);
  });

  it('loads a row in the place of a deleted one, but plants none there', () => {
    const { db } = afterDeleting30();
    expect(db.engine.plant(db.table(), values(30, 30, 30, 1))).toBe(false);
    expect(db.engine.load(db.table(), values(30, 30, 30, 1))).toBeUndefined();
    expect(db.engine.load(db.table(), values(31, 30, 30, 1)).index.name).toBe('uk');
    expect(db.engine.entries(db.table(), db.index('uk'))).toHaveLength(5);
  });

  it('carries old versions over to a new definition', () => {
    const { db, reader } = afterDeleting30();
    const [{ before, after }] = db.define('ALTER TABLE t ADD COLUMN w INT');
    db.engine.redefine(before, after, (row) => [...row, 7n]);
    expect(finish(db.select(reader, { using: 'ik', range: equal(30) })).map((row) => row[4])).toEqual([7]);
    expect(db.rows('t')).toHaveLength(4);
  });

  it('stays as it was if a new unique index does not fit', () => {
    const db = fiveRows();
    const [{ before, after }] = db.define('ALTER TABLE t ADD UNIQUE KEY uv (v)');
    expect(db.engine.redefine(before, after).index.name).toBe('uv');
    expect(db.engine.rows(before)).toHaveLength(5);
  });

  it('gives rows without a key their row ids', () => {
    const db = bench(['CREATE TABLE t (v INT)']);
    db.load('t', [2, null], [1, null], [2, null]);
    expect(db.rows('t').map(([v]) => v)).toEqual([2, 1, 2]);
  });

  it('orders and counts many rows that arrive shuffled', () => {
    const db = bench([ITEM]);
    const ids = Array.from({ length: 5000 }, (_, n) => n);
    db.load('t', ...ids.map((n) => [(n * 2039) % 5000, n, n % 10, 0]));
    expect(db.rows('t').map(([id]) => id)).toEqual(ids);
    expect(db.engine.countRecords(db.table(), db.index('PRIMARY'), between('(100, 4000]'))).toBe(3900);
    expect(db.engine.countRecords(db.table(), db.index('ik'), equal(3))).toBe(500);
  });
});
