import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ServerError } from '../../src/values';
import { RC, bench, between, equal, start } from './bench';

const SCHEMA = [
  'CREATE TABLE t (id INT PRIMARY KEY, u INT, k INT, v INT, UNIQUE KEY uk (u), KEY ik (k))',
  'CREATE TABLE c (id INT PRIMARY KEY, t INT, FOREIGN KEY (t) REFERENCES t (id) ON DELETE CASCADE ON UPDATE SET NULL)',
];

const key = fc.integer({ min: 1, max: 9 });
const interval = fc.tuple(fc.constantFrom('(', '['), key, key, fc.constantFrom(')', ']'));
const search = fc.record({
  using: fc.constantFrom('PRIMARY', 'uk', 'ik'),
  range: fc.oneof(
    key.map(equal),
    interval.map(([open, low, length, close]) => between(`${open}${low}, ${low + length}${close}`)),
  ),
  direction: fc.constantFrom('forward', 'forward', 'backward'),
});
const locking = fc.record({ strength: fc.constantFrom('S', 'X'), onConflict: fc.constant('wait') });
const statement = fc.oneof(
  fc.record({ verb: fc.constant('select'), search, locking, covering: fc.boolean() }),
  fc.record({ verb: fc.constant('insert'), table: fc.constant('t'), row: fc.tuple(key, key, key, key) }),
  fc.record({ verb: fc.constant('insert'), table: fc.constant('c'), row: fc.tuple(key, key) }),
  fc.record({ verb: fc.constant('update'), search, column: fc.nat(3), value: key }),
  fc.record({ verb: fc.constant('delete'), search }),
);
const ending = fc.record({ verb: fc.constantFrom('commit', 'rollback') });
const step = fc.tuple(
  fc.nat(2),
  fc.oneof({ arbitrary: statement, weight: 6 }, { arbitrary: ending, weight: 1 }),
);
const schedule = fc.record({
  levels: fc.array(fc.constantFrom('REPEATABLE READ', RC), { minLength: 3, maxLength: 3 }),
  steps: fc.array(step, { minLength: 4, maxLength: 25, size: 'max' }),
});

/** Three connections on one engine, with as much of a scheduler as waits and deadlocks need. */
class Connections {
  db = bench(SCHEMA);

  constructor(levels) {
    this.db.load('t', [2, 4, 2, 0], [4, 2, 2, 0], [6, 6, 5, 0], [8, 8, 8, 0]);
    this.db.load('c', [3, 2], [5, 6]);
    this.all = levels.map((level, n) => ({ transaction: this.db.begin(String(n), level) }));
  }

  play(n, statement) {
    const connection = this.all[n];
    connection.run?.wait.cancel();
    this.settle();
    connection.result = undefined;
    if (statement.verb === 'commit' || statement.verb === 'rollback') this.end(connection, statement.verb);
    else this.advance(connection, () => start(this.atomically(connection.transaction, statement)));
    this.settle();
    return connection.result;
  }

  end(connection, how) {
    const { transaction } = connection;
    transaction[how]();
    connection.transaction = this.db.begin(transaction.owner, transaction.isolation);
  }

  *atomically(transaction, statement) {
    const savepoint = transaction.savepoint();
    try {
      return yield* this.task(transaction, statement);
    } catch (error) {
      transaction.rollbackTo(savepoint);
      throw error;
    } finally {
      transaction.endStatement();
    }
  }

  task(transaction, { verb, search, locking, covering, table, row, column, value }) {
    if (verb === 'select') return this.db.select(transaction, { ...search, locking, covering });
    if (verb === 'insert') return this.db.insert(transaction, table, row);
    if (verb === 'update') return this.db.update(transaction, search, { [column]: value });
    return this.db.remove(transaction, search);
  }

  advance(connection, proceed) {
    connection.run = undefined;
    try {
      const run = proceed();
      if (run.wait) connection.run = run;
      else connection.result = run.result;
    } catch (error) {
      if (!(error instanceof ServerError)) throw error;
      if (error.code === 1213) this.end(connection, 'rollback');
    }
  }

  settle() {
    for (;;) {
      const woken = this.all.find(({ run }) => run && run.wait.state !== 'waiting');
      if (woken) this.advance(woken, woken.run.resume);
      else if (!this.db.engine.detectDeadlock()) return;
    }
  }

  indexes() {
    const { engine, table } = this.db;
    return [table('t'), table('c')].flatMap((table) =>
      table.indexes.map((index) => ({ table, index, entries: engine.entries(table, index) })),
    );
  }

  /** Who holds each record itself, explicitly or as its writer. */
  recordHolders() {
    const explicit = this.db.engine
      .dataLocks()
      .filter((lock) => lock.kind === 'record' && lock.status === 'GRANTED' && lock.key !== 'supremum')
      .filter(({ mode }) => mode.coverage === 'record' || mode.coverage === 'next-key')
      .map((lock) => ({ ...lock, strength: lock.mode.strength }));
    const implicit = this.indexes().flatMap(({ table, index, entries }) =>
      entries.flatMap(({ key, writer }) => (writer ? [{ table, index, key, ...writer, strength: 'X' }] : [])),
    );
    return [...explicit, ...implicit].map(({ table, index, key, transaction, strength }) => ({
      record: `${table.name} ${index.name} ${key}`,
      owner: transaction.owner,
      strength,
    }));
  }
}

const forAll = (...args) => fc.assert(fc.property(...args), { seed: 20, numRuns: 150 });

describe('on random schedules', () => {
  it('conflicting locks are never held together, and nobody waits for nothing', () => {
    forAll(schedule, ({ levels, steps }) => {
      const connections = new Connections(levels);
      for (const step of steps) {
        connections.play(...step);
        const holders = connections.recordHolders();
        const clashes = (a) => holders.some((b) => a.record === b.record && a.owner !== b.owner);
        expect(holders.filter((holder) => holder.strength === 'X' && clashes(holder))).toEqual([]);
        expect(connections.all.filter(({ run }) => run?.wait.blockers().length === 0)).toEqual([]);
      }
    });
  });

  it('the end of a transaction releases everything, and leaves indexes and constraints whole', () => {
    forAll(schedule, ({ levels, steps }) => {
      const connections = new Connections(levels);
      for (const step of steps) connections.play(...step);
      for (const n of [0, 1, 2]) connections.play(n, { verb: 'commit' });
      const { engine, rows } = connections.db;
      expect([...engine.dataLocks(), ...connections.recordHolders()]).toEqual([]);

      for (const { table, index, entries } of connections.indexes()) {
        const live = entries.filter((entry) => !entry.deleteMarked).map(({ key }) => String(key));
        const keys = engine
          .rows(table)
          .map((row) => String(index.recordParts.map((part) => row[part.column.position])));
        expect(live.sort()).toEqual(keys.sort());
        expect(engine.countRows(table)).toBe(keys.length);
      }
      expect(new Set(rows('t').map((row) => row[1])).size).toBe(rows('t').length);
      expect(rows('c').filter(([, parent]) => parent && !rows('t').some(([id]) => id === parent))).toEqual(
        [],
      );
    });
  });

  it('a rollback restores every index', () => {
    forAll(schedule, ({ levels, steps }) => {
      const connections = new Connections(levels);
      const snapshot = () => connections.indexes().map(({ entries }) => entries);
      const before = snapshot();
      for (const [n, statement] of steps) if (statement.verb !== 'commit') connections.play(n, statement);
      for (const n of [0, 1, 2]) connections.play(n, { verb: 'rollback' });
      expect(snapshot()).toEqual(before);
    });
  });

  it.each([
    ['a locking read sees no phantom', locking],
    ['a plain read sees its snapshot', fc.constant(undefined)],
  ])('under REPEATABLE READ %s', (_, locking) => {
    forAll(schedule, search, locking, ({ levels, steps }, search, locking) => {
      const connections = new Connections([...levels, 'REPEATABLE READ']);
      const read = () => connections.play(3, { verb: 'select', search, locking });
      const first = read();
      for (const step of steps) connections.play(...step);
      const second = read();
      // A second read may wait for a record past its range, or lose a deadlock there.
      fc.pre(second !== undefined);
      expect(second).toEqual(first);
    });
  });
});
