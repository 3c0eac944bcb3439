import { describe, expect, it } from 'vitest';
import { recordModesConflict, tableModesConflict } from '../../src/innodb';
import { S, X, between, equal, finish, fiveRows, start } from './bench';

const withCode = (code) => expect.objectContaining({ code });

function threeTransactions() {
  const db = fiveRows();
  const lock = (transaction, id, locking = X) => start(db.select(transaction, { range: equal(id), locking }));
  return { db, lock, a: db.begin('A'), b: db.begin('B'), c: db.begin('C') };
}

describe('compatibility', () => {
  const matrix = (modes, conflict) =>
    modes.map((a) => modes.map((b) => (conflict(a, b) ? 'x' : '.')).join(''));

  it('of table locks', () => {
    const modes = ['IS', 'IX', 'S', 'X', 'AUTO_INC'];
    expect(matrix(modes, tableModesConflict)).toEqual(['...x.', '..xx.', '.x.xx', 'xxxxx', '..xxx']);
  });

  it('of exclusive record locks', () => {
    const modes = ['next-key', 'record', 'gap', 'insert-intention'].map((coverage) => ({
      strength: 'X',
      coverage,
    }));
    expect(matrix(modes, recordModesConflict)).toEqual(['xx..', 'xx..', '....', 'x.x.']);
    expect(matrix(modes, (a, b) => recordModesConflict(a, b, true))).toEqual([
      '....',
      '....',
      '....',
      'x.x.',
    ]);
  });
});

describe('the queue', () => {
  it('keeps a reader behind a waiting writer', () => {
    const { db, lock, a, b, c } = threeTransactions();
    lock(a, 20, S);
    const [writer, reader] = [lock(b, 20), lock(c, 20, S)];
    const edges = db.engine
      .lockWaits()
      .map((wait) => wait.requested.transaction.owner + wait.blocking.transaction.owner);
    expect(edges).toEqual(['BA', 'CB']);
    a.commit();
    expect([writer.wait.state, reader.wait.state]).toEqual(['granted', 'waiting']);
  });

  it('lets the reader through when the writer times out', () => {
    const { db, lock, a, b, c } = threeTransactions();
    lock(a, 20, S);
    const [writer, reader] = [lock(b, 20), lock(c, 20, S)];
    writer.wait.cancel();
    expect(() => writer.resume()).toThrow(withCode(1205));
    expect(reader.wait.state).toBe('granted');
    expect(db.locksOf(b)).toEqual([]);
  });

  it('lets an upgrade overtake a writer that waits for it', () => {
    const { db, lock, a, b } = threeTransactions();
    lock(a, 20, S);
    lock(b, 20);
    expect(lock(a, 20).wait).toBeUndefined();
    expect(db.engine.detectDeadlock()).toBeUndefined();
  });

  it('adds only the gap to a record that is held', () => {
    const { db, lock, a, b } = threeTransactions();
    lock(a, 20);
    lock(b, 20);
    finish(db.select(a, { range: between('(10, 20]'), locking: X }));
    expect(db.locksOf(a)).toEqual(['PRIMARY X,GAP 20', 'PRIMARY X,REC_NOT_GAP 20']);
  });

  it('grants first to the waiter that holds up others', () => {
    const { db, lock, a, b, c } = threeTransactions();
    lock(a, 20);
    lock(c, 30);
    const [early, late] = [lock(b, 20), lock(c, 20)];
    lock(db.begin('D'), 30);
    a.commit();
    expect([early.wait.state, late.wait.state]).toEqual(['waiting', 'granted']);
  });

  it('lists an implicit lock once someone collides with it', () => {
    const { db, lock, a, b } = threeTransactions();
    a.startStatement(7);
    finish(db.insert(a, 't', [25, 25, 25, 0]));
    expect(db.locksOf(a)).toEqual([]);
    expect(lock(b, 25).wait.blockers()[0].blocking).toMatchObject({ rule: 'insert', statement: 7 });
    expect(db.locksOf(a)).toEqual(['PRIMARY X,REC_NOT_GAP 25']);
  });

  it('holds AUTO_INC to the end of the statement', () => {
    const { db, a, b } = threeTransactions();
    finish(a.lockTable(db.table(), 'AUTO_INC'));
    expect([a, b].map((each) => each.isAutoIncrementContended(db.table()))).toEqual([false, true]);
    const { wait } = start(b.lockTable(db.table(), 'AUTO_INC'));
    expect(wait.state).toBe('waiting');
    a.endStatement();
    expect(wait.state).toBe('granted');
    expect(a.holdsLocks).toBe(false);
  });
});

describe('deadlocks', () => {
  it('follow the example at the head of the lock manager', () => {
    const { db, lock, a, b } = threeTransactions();
    lock(a, 15);
    lock(b, 16);
    const first = start(db.insert(a, 't', [15, 15, 15, 0]));
    expect(db.engine.detectDeadlock()).toBeUndefined();
    const second = start(db.insert(b, 't', [16, 16, 16, 0]));
    expect(db.engine.detectDeadlock()).toMatchObject({ victim: { owner: 'B' }, weights: [3, 3] });
    expect(() => second.resume()).toThrow(withCode(1213));
    b.rollback();
    expect(first.resume().result.kind).toBe('written');
    expect(db.locksOf(a)).toEqual([
      'PRIMARY X,GAP 15',
      'PRIMARY X,GAP 20',
      'PRIMARY X,GAP,INSERT_INTENTION 20',
    ]);
  });

  it('spare the transaction that has changed more', () => {
    const { db, lock, a, b } = threeTransactions();
    lock(a, 10);
    finish(db.update(b, { range: equal(20) }, { 3: 1 }));
    lock(a, 20);
    lock(b, 10);
    expect(db.engine.detectDeadlock().victim).toBe(a);
  });

  it('stay hidden behind a second blocker until the first has gone', () => {
    const { db, lock, a, b, c } = threeTransactions();
    lock(a, 10);
    lock(b, 20, S);
    lock(c, 20, S);
    lock(a, 20);
    lock(b, 10);
    expect(db.engine.detectDeadlock()).toBeUndefined();
    c.commit();
    expect(db.engine.detectDeadlock().cycle).toHaveLength(2);
  });
});
