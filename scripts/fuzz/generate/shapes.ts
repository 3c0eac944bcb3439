/** The kinds of scenario that the fuzzer makes. */
import type { Draft } from '../draft';
import { Random } from '../random';
import { randomFeature } from './features';
import { ARCHIVE, join, nestedQuery } from './joins';
import { lockingRead, plainRead } from './reads';
import { contention, serverLocks, snapshots } from './schedules';
import { oneTransaction, scenario, type Step } from './script';
import { createTable, foreignKey, insertRows, randomTable, type Table, type TableStyle } from './tables';
import { remove, update, write } from './writes';

const SMALL: TableStyle = { variety: 15, mostRows: 8 };

function withTables(
  random: Random,
  tables: Table[],
  steps: Step[],
  constrained = false,
  further: Draft[] = [],
): Draft {
  const definitions = tables.map((table) =>
    createTable(random, table, constrained ? table.links.map((link) => foreignKey(random, link)) : []),
  );
  return scenario([...definitions, ...further, ...tables.flatMap(insertRows)], steps);
}

/** A parent and its child, and sometimes a grandchild, a second child, or a child of both. */
export function family(random: Random, style: TableStyle): Table[] {
  const parent = randomTable(random, 'p', { ...style, keyed: true });
  const child = randomTable(random, 'q', { ...style, keyed: true, parents: [parent] });
  if (random.percent(60)) return [parent, child];
  const parents = random.pick([[child], [child], [parent], [parent, child]]);
  return [parent, child, randomTable(random, 'r', { ...style, parents })];
}

function search(random: Random, style: TableStyle, ordered: number): Draft {
  const table = randomTable(random, 't', style);
  const statement = random.weighted([
    [12, () => lockingRead(random, table, ordered)],
    [4, () => update(random, table, ordered)],
    [3, () => remove(random, table, ordered)],
    [1, () => plainRead(random, table, ordered)],
  ]);
  return withTables(random, [table], oneTransaction(random, [statement]));
}

function changes(random: Random, tables: Table[]): Draft[] {
  const statements = random.times(1, 4, () =>
    (random.percent(85) ? write : lockingRead)(random, random.pick(tables)),
  );
  if (random.percent(12)) {
    statements.splice(random.between(0, statements.length - 1), 0, 'SAVEPOINT mark');
    statements.push('ROLLBACK TO SAVEPOINT mark');
  }
  return [
    ...statements,
    ...(random.percent(35) ? [`SELECT * FROM ${random.pick(tables).name} FOR SHARE`] : []),
  ];
}

export const SHAPES = {
  reads: (random) => search(random, { variety: 10, mostRows: 50 }, 5),
  ordering: (random) => search(random, { variety: 10, mostRows: 40 }, 90),
  types: (random) => search(random, { variety: 95, mostRows: 25 }, 15),
  writes(random) {
    const tables = [randomTable(random, 't', { variety: 25, mostRows: 12 })];
    return withTables(random, tables, oneTransaction(random, changes(random, tables)));
  },
  'foreign-keys'(random) {
    const tables = family(random, SMALL);
    const unchecked = random.percent(5) ? ['SET foreign_key_checks = 0'] : [];
    return withTables(
      random,
      tables,
      oneTransaction(random, [...unchecked, ...changes(random, tables)]),
      true,
    );
  },
  joins(random) {
    const tables = family(random, { variety: 12, mostRows: 24 });
    return withTables(random, tables, oneTransaction(random, [join(random, tables)]), random.percent(20));
  },
  subqueries(random) {
    const tables = family(random, { variety: 12, mostRows: 24 });
    return withTables(random, tables, oneTransaction(random, [nestedQuery(random, tables)]), false, [
      ARCHIVE,
    ]);
  },
  dialect(random) {
    const { setup, statements } = randomFeature(random);
    return scenario(setup, oneTransaction(random, statements));
  },
  schedules(random) {
    const tables = random.percent(65) ? [randomTable(random, 't', SMALL)] : family(random, SMALL);
    return withTables(random, tables, contention(random, tables), true);
  },
  snapshots(random) {
    const table = randomTable(random, 't', SMALL);
    return withTables(random, [table], snapshots(random, table));
  },
  'server-locks'(random) {
    const tables = ['t', 'u'].slice(0, random.between(1, 2)).map((name) => randomTable(random, name, SMALL));
    return withTables(random, tables, serverLocks(random, tables));
  },
} satisfies Record<string, (random: Random) => Draft>;

export type Shape = keyof typeof SHAPES;

/** The same three arguments always give the same scenario. */
export const generate = (shape: Shape, seed: string, number: number): Draft =>
  SHAPES[shape](new Random(`${shape} ${seed} ${number}`));
