import { Catalog } from '../../src/catalog';
import { createEngine, lockDataText, lockModeText } from '../../src/innodb';
import { parseStatement } from '../../src/sql';

export const ITEM = 'CREATE TABLE t (id INT PRIMARY KEY, u INT, k INT, v INT, UNIQUE KEY uk (u), KEY ik (k))';
export const RC = 'READ COMMITTED';
export const X = { strength: 'X', onConflict: 'wait' };
export const S = { strength: 'S', onConflict: 'wait' };

export const values = (...cells) => cells.map((cell) => (typeof cell === 'number' ? BigInt(cell) : cell));
export const equal = (...key) => ({ kind: 'equal', key: values(...key) });
export const ALL = { kind: 'between' };

/** A range in interval notation: `(10, 30]`, `[20, )`. */
export function between(text) {
  const [, open, low, high, close] = /^([[(])(\d*), (\d*)([\])])$/.exec(text);
  const bound = (key, inclusive) => (key ? { key: [BigInt(key)], inclusive } : undefined);
  return { kind: 'between', low: bound(low, open === '['), high: bound(high, close === ']') };
}

export const spell = (lock) =>
  `${lock.index.name} ${lockModeText(lock)} ${lockDataText(lock).split(' pseudo')[0]}`;

/** Runs a task up to its end or its first wait; `resume` takes it on to the next. */
export function start(task) {
  const run = {
    resume() {
      const step = task.next();
      return Object.assign(run, step.done ? { wait: undefined, result: step.value } : { wait: step.value });
    },
  };
  return run.resume();
}

export function finish(task) {
  const { wait, result } = start(task);
  if (wait) throw new Error('The task waits.');
  return result;
}

/** An engine over some tables, with shorthands for what an executor would do. */
export function bench(statements = [ITEM], host = {}) {
  const catalog = new Catalog();
  const define = (sql) => catalog.apply(parseStatement(sql), { sql });
  statements.forEach(define);
  const events = [];
  const engine = createEngine({ catalog, onLock: (event) => events.push(event), ...host });
  const table = (name = 't') => catalog.table({ name });
  const index = (name, tableName) => table(tableName).indexes.find((each) => each.name === name);

  function* scan(transaction, { from, using = 'PRIMARY', range = ALL, where = () => true, ...search }, act) {
    const cursor = transaction.search({ table: table(from), index: index(using, from), range, ...search });
    const rows = [];
    for (let row; (row = yield* cursor.next());) {
      if (!where(row.values)) cursor.reject();
      else if (!row.provisional) rows.push(row);
    }
    const results = [];
    for (const row of rows)
      results.push(act ? yield* act(row) : row.values.map((cell) => cell && Number(cell)));
    return results;
  }

  return {
    engine,
    events,
    define,
    table,
    index,
    begin: (owner, isolation = 'REPEATABLE READ') => engine.begin(isolation, owner),
    load: (name, ...rows) => rows.forEach((row) => engine.load(table(name), values(...row))),
    select: (transaction, search = {}) => scan(transaction, search),
    insert: (transaction, name, row, options) => transaction.insert(table(name), values(...row), options),
    update: (transaction, search, changes) =>
      scan(transaction, { locking: X, ...search }, (row) =>
        transaction.update(row, values(...Object.assign([...row.values], changes))),
      ),
    remove: (transaction, search) =>
      scan(transaction, { locking: X, ...search }, (row) => transaction.delete(row)),
    rows: (name) =>
      engine.rows(table(name)).map((row) => row.map((cell) => (cell === null ? null : Number(cell)))),
    /** A transaction's record locks, sorted. */
    locksOf: (transaction, name = 't') =>
      engine
        .dataLocks()
        .filter(
          (lock) => lock.kind === 'record' && lock.transaction === transaction && lock.table.name === name,
        )
        .map((lock) => spell(lock) + (lock.status === 'WAITING' ? ' waiting' : ''))
        .sort(),
  };
}

/** The table `t`, with the rows 10 to 50: `id`, `u` and `k` are equal, and `v` is 0. */
export function fiveRows(host) {
  const db = bench([ITEM], host);
  db.load('t', ...[10, 20, 30, 40, 50].map((n) => [n, n, n, 0]));
  return db;
}
