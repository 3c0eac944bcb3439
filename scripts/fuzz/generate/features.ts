/** One table dressed in a feature of the wider dialect, with statements that use it. */
import { optional, sql, type Draft } from '../draft';
import type { Random } from '../random';
import { alone, condition, probe, where } from './conditions';
import { lockingClause, lockingRead } from './reads';
import { createTable, insertRows, randomTable, type Column, type Table } from './tables';
import { remove, update, write } from './writes';

export interface Feature {
  setup: Draft[];
  statements: Draft[];
}

const everyday = (random: Random, table: Table): Draft[] =>
  random.times(1, 2, () => random.pick([lockingRead, write])(random, table));

const plainSetup = (random: Random, table: Table, further: Draft[] = []): Draft[] => [
  createTable(random, table, further),
  ...insertRows(table),
];

function view(random: Random, table: Table): Feature {
  const definition = sql`CREATE VIEW v AS SELECT * FROM ${table.name}${where(random, alone(table), 70)}`;
  const through = { ...table, name: 'v', indexes: [] };
  const statement = random.weighted([
    [3, () => sql`SELECT * FROM v${where(random, alone(table))}${lockingClause(random)}`],
    [2, () => update(random, through, 0)],
    [1, () => remove(random, through, 0)],
  ]);
  return { setup: [...plainSetup(random, table), definition], statements: [statement] };
}

function triggers(random: Random, table: Table): Feature {
  const definitions = random.sample(['INSERT', 'UPDATE', 'DELETE'], 2).map((event) => {
    const row = event === 'DELETE' ? 'OLD' : 'NEW';
    const body = random.pick([
      `UPDATE tally SET total = total + 1 WHERE id = ${row}.qty`,
      `INSERT INTO tally VALUES (${row}.qty, 1) ON DUPLICATE KEY UPDATE total = total + 1`,
      `DELETE FROM tally WHERE id > ${row}.qty`,
    ]);
    return `CREATE TRIGGER on_${event.toLowerCase()} ${random.pick(['BEFORE', 'AFTER'])} ${event} ON ${table.name} FOR EACH ROW ${body}`;
  });
  const tally = [
    'CREATE TABLE tally (id INT PRIMARY KEY, total INT NOT NULL)',
    'INSERT INTO tally VALUES (0, 0), (2, 0), (3, 0)',
  ];
  return {
    setup: [...plainSetup(random, table), ...tally, ...definitions],
    statements: random.times(1, 3, () => write(random, table)),
  };
}

function partitions(random: Random): Feature {
  const table = randomTable(random, 't', { variety: 0, mostRows: 20, keyed: true });
  const [id] = table.columns as [Column];
  table.indexes = table.indexes.filter(({ kind }) => kind !== 'UNIQUE KEY');
  const [low, high] = [1, 2].map((third) => id.pool[Math.floor((id.pool.length * third) / 3)]);
  const scheme = random.pick([
    `HASH (id) PARTITIONS ${random.between(2, 4)}`,
    `RANGE (id) (PARTITION p0 VALUES LESS THAN (${low}), PARTITION p1 VALUES LESS THAN (${high}), PARTITION p2 VALUES LESS THAN MAXVALUE)`,
  ]);
  return {
    setup: [createTable(random, table, [], optional(` PARTITION BY ${scheme}`)), ...insertRows(table)],
    statements: everyday(random, table),
  };
}

function computedKey(random: Random, table: Table): Feature {
  const [definitions, expression] = random.pick<[string[], string]>([
    [['twice INT AS (qty * 2) STORED', 'KEY k_twice (twice)'], 'twice'],
    [['twice INT AS (qty * 2) VIRTUAL', 'KEY k_twice (twice)'], random.pick(['twice', 'qty * 2'])],
    [['KEY k_twice ((qty * 2))'], 'qty * 2'],
  ]);
  const search = `SELECT id FROM ${table.name} WHERE ${expression} ${random.pick(['=', '=', '>'])} ${random.between(0, 8)}`;
  return {
    setup: plainSetup(random, table, definitions),
    statements: [[search, lockingClause(random)], write(random, table)],
  };
}

function migration(random: Random, table: Table): Feature {
  const { name } = random.pick(table.columns);
  const secondary = table.indexes.filter(({ kind }) => kind === 'KEY');
  const changes = random.times(1, 2, (position) =>
    random.weighted([
      [3, () => `ALTER TABLE ${table.name} ADD INDEX added${position} (${name})`],
      [2, () => `ALTER TABLE ${table.name} ADD COLUMN extra${position} INT NOT NULL DEFAULT 7`],
      [1, () => `ALTER TABLE ${table.name} MODIFY qty BIGINT NOT NULL DEFAULT 0`],
      [
        position ? 0 : secondary.length,
        () => `ALTER TABLE ${table.name} ALTER INDEX ${random.pick(secondary).name} INVISIBLE`,
      ],
      [position ? 0 : secondary.length, () => `DROP INDEX ${random.pick(secondary).name} ON ${table.name}`],
    ]),
  );
  return { setup: [...plainSetup(random, table), ...changes], statements: everyday(random, table) };
}

function variables(random: Random, table: Table): Feature {
  const column = random.pick(table.columns);
  const search = `UPDATE ${table.name} SET qty = qty + 1 WHERE ${column.name} ${random.pick(['=', '=', '>='])}`;
  const use = random.percent(50)
    ? [`${search} @wanted`]
    : [`PREPARE bump FROM '${search} ?'`, 'EXECUTE bump USING @wanted'];
  return {
    setup: plainSetup(random, table),
    statements: [`SET @wanted = ${probe(random, table, column)}`, ...use],
  };
}

function check(random: Random, table: Table): Feature {
  const change = sql`UPDATE ${table.name} SET qty = qty - ${random.between(1, 3)} WHERE ${condition(random, alone(table))}`;
  return {
    setup: plainSetup(random, table, ['CHECK (qty >= 0)']),
    statements: [change, ...everyday(random, table)],
  };
}

/** A table that InnoDB does not lock is filled from one that it does, and then drives a write to it. */
function otherEngine(random: Random, table: Table): Feature {
  const kind = random.pick(['TABLE side (qty INT) ENGINE = MyISAM', 'TABLE side (qty INT) ENGINE = MEMORY']);
  return {
    setup: [...plainSetup(random, table), `CREATE ${kind}`],
    statements: [
      sql`INSERT INTO side SELECT qty FROM ${table.name}${where(random, alone(table))}`,
      `UPDATE side STRAIGHT_JOIN ${table.name} t2 ON t2.qty = side.qty SET t2.qty = 9`,
    ],
  };
}

export function randomFeature(random: Random): Feature {
  const table = randomTable(random, 't', { variety: 20, mostRows: 20 });
  return random.pick([view, triggers, partitions, computedKey, migration, variables, check, otherEngine])(
    random,
    table,
  );
}
