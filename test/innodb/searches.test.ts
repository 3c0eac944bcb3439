import { describe, expect, it } from 'vitest';
import { RC, S, X, between, equal, finish, fiveRows, spell, start } from './bench';

function locksTaken(search, { isolation, deleted } = {}) {
  const db = fiveRows();
  if (deleted) {
    const deleter = db.begin('deleter');
    finish(db.remove(deleter, { range: equal(deleted) }));
    deleter.commit();
  }
  const a = db.begin('A', isolation);
  finish(db.select(a, { locking: X, ...search }));
  return db.locksOf(a).join(' | ').replaceAll('PRIMARY ', '').replaceAll('REC_NOT_GAP', 'REC');
}

const pushed = () => true;
const direction = 'backward';

describe('a locking search under REPEATABLE READ', () => {
  it.each([
    ['a primary key', { range: equal(20) }, 'X,REC 20'],
    ['a missing primary key', { range: equal(25) }, 'X,GAP 30'],
    ['a key above all', { range: equal(99) }, 'X supremum'],
    ['an open range', { range: between('(10, 35)') }, 'X 20 | X 30 | X,GAP 40'],
    ['a range that ends on a key', { range: between('[20, 30]') }, 'X 30 | X,REC 20'],
    ['a range that ends on the last key', { range: between('(40, 50]') }, 'X 50 | X supremum'],
    ['a backward range', { range: between('(20, 35)'), direction }, 'X 20 | X 30 | X,GAP 40'],
    ['a unique key', { using: 'uk', range: equal(20) }, 'X,REC 20 | uk X,REC 20, 20'],
    ['a plain key', { using: 'ik', range: equal(20) }, 'X,REC 20 | ik X 20, 20 | ik X,GAP 30, 30'],
    [
      'a covering shared read',
      { using: 'ik', range: equal(20), locking: S, covering: true },
      'ik S 20, 20 | ik S,GAP 30, 30',
    ],
    [
      'a secondary range',
      { using: 'ik', range: between('(10, 25)') },
      'X,REC 20 | X,REC 30 | ik X 20, 20 | ik X 30, 30',
    ],
    [
      'a secondary range with a pushed condition',
      { using: 'ik', range: between('(10, 25)'), pushed },
      'X,REC 20 | ik X 20, 20 | ik X 30, 30',
    ],
    [
      'a plain key, backward',
      { using: 'ik', range: equal(20), direction },
      'X,REC 10 | X,REC 20 | ik X 10, 10 | ik X 20, 20 | ik X,GAP 30, 30',
    ],
  ])('of %s', (_, search, locks) => expect(locksTaken(search)).toBe(locks));

  it.each([
    ['primary key', { range: equal(30) }, 'X,REC 30'],
    ['unique key', { using: 'uk', range: equal(30) }, 'uk X 30, 30 | uk X,GAP 40, 40'],
    ['end of a range', { range: between('[15, 30]') }, 'X 20 | X 30'],
  ])('of a delete-marked %s', (_, search, locks) => expect(locksTaken(search, { deleted: 30 })).toBe(locks));

  it('names the rule behind each lock', () => {
    const db = fiveRows();
    finish(db.select(db.begin('A'), { locking: X, range: between('[20, 35)'), tag: 'access' }));
    expect(db.events.map((event) => event.rule)).toEqual(['intention', 'range-start', 'scan', 'range-end']);
    expect(db.events.at(-1)).toMatchObject({ key: [40n], previous: [30n], tag: 'access' });
  });
});

describe('a locking search under READ COMMITTED', () => {
  it.each([
    ['no gap', { range: equal(25) }, ''],
    ['only matches', { where: ([id]) => id === 30n }, 'X,REC 30'],
    [
      'nothing past a secondary range',
      { using: 'ik', range: between('(10, 25)') },
      'X,REC 20 | ik X,REC 20, 20',
    ],
    ['the row past a backward range', { range: between('(10, 25)'), direction }, 'X,REC 10 | X,REC 20'],
  ])('keeps %s', (_, search, locks) => expect(locksTaken(search, { isolation: RC })).toBe(locks));

  it('keeps a lock that it waited for, though the row does not match', () => {
    const db = fiveRows();
    const [a, b] = [db.begin('A', RC), db.begin('B')];
    finish(db.update(b, { range: equal(30) }, { 3: 5 }));
    const read = start(db.select(a, { using: 'ik', locking: X, where: () => false }));
    b.commit();
    expect(read.resume().result).toEqual([]);
    expect(db.locksOf(a)).toEqual(['PRIMARY X,REC_NOT_GAP 30']);
  });

  it('waits semi-consistently only for a row whose committed version matches', () => {
    const db = fiveRows();
    const locking = { strength: 'X', onConflict: 'semi-consistent' };
    const [a, b] = [db.begin('A', RC), db.begin('B')];
    finish(db.update(b, { range: equal(30) }, { 3: 5 }));
    expect(finish(db.select(a, { locking, where: (row) => row[3] === 5n }))).toEqual([]);
    const read = start(db.select(a, { locking, where: (row) => row[3] === 0n }));
    expect(spell(read.wait.blockers()[0].blocking)).toBe('PRIMARY X,REC_NOT_GAP 30');
    b.commit();
    expect(read.resume().result.map(([id]) => id)).toEqual([10, 20, 40, 50]);
  });
});

describe('a search that meets a locked row', () => {
  function withRowLocked() {
    const db = fiveRows();
    const b = db.begin('B');
    finish(db.insert(b, 't', [25, 25, 25, 0]));
    return { db, b, a: db.begin('A') };
  }

  it('fails under NOWAIT', () => {
    const { db, a } = withRowLocked();
    const read = db.select(a, { locking: { strength: 'X', onConflict: 'nowait' } });
    expect(() => finish(read)).toThrow(expect.objectContaining({ code: 3572 }));
  });

  it('passes it under SKIP LOCKED', () => {
    const { db, a } = withRowLocked();
    const rows = finish(db.select(a, { locking: { strength: 'X', onConflict: 'skip-locked' } }));
    expect(rows.map(([id]) => id)).toEqual([10, 20, 30, 40, 50]);
  });

  it.each(['forward', 'backward'])('goes on %s once a rollback has removed it', (direction) => {
    const { db, a, b } = withRowLocked();
    const read = start(db.select(a, { locking: X, direction }));
    b.rollback();
    expect(
      read
        .resume()
        .result.map(([id]) => id)
        .sort(),
    ).toEqual([10, 20, 30, 40, 50]);
    expect(db.locksOf(a)).toContain('PRIMARY X,GAP 30');
  });
});

describe('a paused search', () => {
  it('meets a row that was inserted ahead of it meanwhile', () => {
    const db = fiveRows();
    const [a, b] = [db.begin('A'), db.begin('B')];
    a.pauseBefore(3);
    const read = start(db.select(a, { locking: X }));
    expect(read.wait.kind).toBe('pause');
    expect(db.locksOf(a)).toEqual(['PRIMARY X 10', 'PRIMARY X 20']);
    finish(db.insert(b, 't', [25, 25, 25, 0]));
    b.commit();
    expect(read.resume().result.map(([id]) => id)).toEqual([10, 20, 25, 30, 40, 50]);
    expect(a.requestCount).toBe(7);
  });
});
