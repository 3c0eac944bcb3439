/** Steps for two and three connections. */
import { sql, type Draft } from '../draft';
import type { Random } from '../random';
import { alone, lookup } from './conditions';
import { join, somePair, withSubquery } from './joins';
import { lockingRead, plainRead } from './reads';
import { interleave, opening, randomIsolation, type Step } from './script';
import type { Table } from './tables';
import { insert, remove, update, write } from './writes';

const ending = (random: Random): string[] => random.pick([['COMMIT'], ['COMMIT'], ['ROLLBACK'], []]);

/** All sessions open their transactions first, mostly at one level; now and then one stays in autocommit. */
function transactions(random: Random, bodies: readonly Draft[][]): Step[] {
  const shared = randomIsolation(random);
  const openings = bodies.map(() =>
    random.percent(8) ? [] : opening(random, random.percent(80) ? shared : undefined),
  );
  const early = random.percent(50);
  const scripts = bodies.map((body) => (early ? [...body, ...ending(random)] : body));
  const endings = early
    ? []
    : interleave(
        random,
        bodies.map(() => ending(random)),
      );
  return [...interleave(random, openings), ...interleave(random, scripts), ...endings];
}

export function contention(random: Random, tables: readonly Table[]): Step[] {
  const statement = (): Draft => {
    const table = random.pick(tables);
    return random.weighted([
      [5, () => lockingRead(random, table)],
      [
        3,
        () =>
          sql`SELECT * FROM ${table.name} WHERE ${lookup(random, alone(table))} FOR ${random.pick(['UPDATE', 'SHARE'])}`,
      ],
      [
        2,
        () =>
          sql`${plainRead(random, table, 50)} FOR UPDATE ${random.pick(['NOWAIT', 'SKIP LOCKED', 'SKIP LOCKED'])}`,
      ],
      [7, () => insert(random, table)],
      [5, () => update(random, table)],
      [3, () => remove(random, table)],
      [tables.length > 1 ? 10 : 0, () => join(random, tables)],
      [tables.length > 1 ? 6 : 0, () => withSubquery(random, ...somePair(random, tables))],
    ]);
  };
  // Sessions that run the same statements in different orders collide, and often deadlock.
  const common = random.times(3, 4, statement);
  const body = random.percent(65)
    ? () => random.sample(common, random.between(2, 4))
    : () => random.times(1, 3, statement);
  return transactions(random, random.times(2, 3, body));
}

export function snapshots(random: Random, table: Table): Step[] {
  const repeated = plainRead(random, table, 0);
  const reads = random.times(2, 4, () =>
    random.weighted([
      [5, () => repeated],
      [3, () => `SELECT * FROM ${table.name}`],
      [1, () => lockingRead(random, table)],
      [1, () => update(random, table)],
    ]),
  );
  const start = random.percent(15) ? ['START TRANSACTION WITH CONSISTENT SNAPSHOT'] : opening(random);
  const writers = random.times(1, 2, () => {
    const writes = random.times(1, 3, () => write(random, table));
    return random.percent(50) ? writes : ['BEGIN', ...writes, ...ending(random)];
  });
  return interleave(random, [[...start, ...reads, ...ending(random), repeated], ...writers]);
}

function definitionChange(random: Random, { name }: Table): string {
  return random.pick([
    `ALTER TABLE ${name} ADD COLUMN extra INT`,
    `CREATE INDEX k_qty ON ${name} (qty)`,
    `ALTER TABLE ${name} MODIFY qty BIGINT NOT NULL DEFAULT 0`,
    `TRUNCATE TABLE ${name}`,
    `RENAME TABLE ${name} TO old_${name}`,
    `DROP TABLE ${name}`,
  ]);
}

export function serverLocks(random: Random, tables: readonly Table[]): Step[] {
  const work = (): Draft[] =>
    random.times(1, 2, () => random.pick([plainRead, lockingRead, write])(random, random.pick(tables)));
  const named = (): string => {
    const name = random.pick(["'job'", "'report'"]);
    return `SELECT ${random.pick([`GET_LOCK(${name}, 500)`, `GET_LOCK(${name}, 500)`, `GET_LOCK(${name}, 0)`, `RELEASE_LOCK(${name})`, `IS_FREE_LOCK(${name})`])}`;
  };
  const lockTables = (): string =>
    `LOCK TABLES ${random
      .sample(tables, random.between(1, 2))
      .map(({ name }) => `${name} ${random.pick(['READ', 'WRITE'])}`)
      .join(', ')}`;
  const script = (): Draft[] =>
    random.weighted([
      [6, () => [...opening(random), ...work(), ...ending(random)]],
      [3, work],
      [
        4,
        () => [
          ...(random.percent(30) ? ['SET autocommit = 0'] : []),
          lockTables(),
          ...work(),
          'UNLOCK TABLES',
        ],
      ],
      [4, () => [definitionChange(random, random.pick(tables))]],
      [1, () => ['FLUSH TABLES WITH READ LOCK', 'UNLOCK TABLES']],
    ]);
  return interleave(
    random,
    random.times(2, 3, random.percent(15) ? () => random.times(2, 3, named) : script),
  );
}
