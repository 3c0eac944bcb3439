import { describe, expect, test } from 'vitest';
import { findColumn, findIndex } from '../../src/catalog';
import { BIGINT, printLockData, TEXT, typeName } from '../../src/values';
import { outcomeOf } from '../values/answers';
import { catalogOf, names, run } from './scripts';

const tableOf = (script, options) => catalogOf(script, options).table({ name: 't' });
const recordOf = (index) =>
  index.recordParts.map(({ column, prefix }) => column.name + (prefix ? `(${prefix})` : ''));

describe('the clustered index', () => {
  test.each([
    ['a INT NOT NULL UNIQUE, b INT PRIMARY KEY', 'PRIMARY'],
    ['a INT UNIQUE, b INT NOT NULL UNIQUE, c INT NOT NULL UNIQUE', 'b'],
    ['a CHAR(9) NOT NULL, UNIQUE (a(3))', 'GEN_CLUST_INDEX'],
    ['a INT, b INT AS (a) NOT NULL UNIQUE', 'GEN_CLUST_INDEX'],
  ])('of (%s) is %s', (elements, name) => {
    const table = tableOf(`CREATE TABLE t (${elements})`);
    expect(table.clustered).toMatchObject({ name, clustered: true });
    expect(table.indexes[0]).toBe(table.clustered);
  });

  test('ends every secondary record, but for the columns that it holds whole', () => {
    const table = tableOf(
      'CREATE TABLE t (a INT, b CHAR(9), c INT, PRIMARY KEY (a, b), KEY (c, a), KEY (b(2)))',
    );
    expect(table.indexes.map(recordOf)).toEqual([
      ['a', 'b'],
      ['c', 'a', 'b'],
      ['b(2)', 'a', 'b'],
    ]);
  });

  test('is a row id of six bytes that no statement can name', () => {
    const table = tableOf('CREATE TABLE t (a INT, KEY (a))');
    expect(recordOf(findIndex(table, 'A'))).toEqual(['a', 'DB_ROW_ID']);
    expect(printLockData(512n, table.columns[1].type)).toBe('0x000000000200');
    expect([findColumn(table, 'DB_ROW_ID'), findIndex(table, 'GEN_CLUST_INDEX')]).toEqual([
      undefined,
      undefined,
    ]);
  });
});

test('an index that is added in place is written last, until the table is rebuilt', () => {
  const catalog = catalogOf(
    'CREATE TABLE t (id INT PRIMARY KEY, a INT, b INT, KEY (a)); CREATE UNIQUE INDEX b ON t (b)',
  );
  expect(names(catalog.table({ name: 't' }).indexes)).toEqual(['PRIMARY', 'b', 'a']);
  expect(names(catalog.table({ name: 't' }).writeOrder)).toEqual(['PRIMARY', 'a', 'b']);
  run(catalog, 'ALTER TABLE t FORCE');
  expect(names(catalog.table({ name: 't' }).writeOrder)).toEqual(['PRIMARY', 'b', 'a']);
});

test.each([
  ['LOWER(s)', 'varchar(9)'],
  ["CAST(j->>'$.a' AS CHAR(5))", 'varchar(5)'],
  ['n + 1', 'bigint'],
  ['IF(n > 0, 1.5, NULL)', 'decimal(2,1)'],
  ['d + INTERVAL 1 DAY', 'date'],
])('the key part (%s) is a hidden %s', (expression, type) => {
  const table = tableOf(
    `CREATE TABLE t (n INT PRIMARY KEY, s CHAR(9), j JSON, d DATE, KEY ((${expression})))`,
  );
  expect(table.columns[4]).toMatchObject({ hidden: 'functional', generated: { sql: expression } });
  expect(typeName(table.columns[4].type)).toBe(type);
});

describe('a change', () => {
  test('says which column each one was', () => {
    const catalog = catalogOf('CREATE TABLE t (a INT, b INT, c INT, KEY ((a + 1)))');
    const [{ before, after, sources }] = run(
      catalog,
      'ALTER TABLE t ADD n INT FIRST, DROP b, CHANGE c d INT AFTER n',
    );
    expect(sources.map((column) => column?.position)).toEqual([undefined, 2, 0, 3, 4]);
    expect(after.id).toBe(before.id);
  });

  test('is made whole or not at all', () => {
    const catalog = catalogOf('CREATE TABLE t (a INT)');
    const { version } = catalog;
    expect(outcomeOf(() => run(catalog, 'RENAME TABLE t TO u, missing TO v'))).toBe('error 1146');
    expect(names(catalog.tables())).toEqual(['t']);
    expect(catalog.version).toBe(version);
  });

  test('is not seen by a fork', () => {
    const catalog = catalogOf('CREATE TABLE t (a INT)');
    const fork = catalog.fork();
    expect(fork.version).toBe(catalog.version);
    run(catalog, 'CREATE TABLE u (a INT)');
    run(fork, 'DROP TABLE t; CREATE TABLE v (a INT)');
    expect([names(catalog.tables()), names(fork.tables())]).toEqual([['t', 'u'], ['v']]);
    expect(fork.table({ name: 'v' }).id).not.toBe(catalog.table({ name: 'u' }).id);
  });
});

test('CREATE TABLE … SELECT puts the columns of the query last', () => {
  const selected = [
    { name: 'b', type: BIGINT, nullable: false },
    { name: 'c', type: { ...TEXT, length: 3 }, nullable: true },
  ];
  const { columns } = tableOf("CREATE TABLE t (b INT PRIMARY KEY, a INT) SELECT 1 b, 'abc' c", { selected });
  expect(columns.map(({ name, type }) => `${name} ${typeName(type)}`)).toEqual([
    'a int',
    'b int',
    'c varchar(3)',
  ]);
});

describe('foreign keys', () => {
  const CHILDREN = `
    CREATE TABLE c (a INT, CONSTRAINT z FOREIGN KEY (a) REFERENCES t (id), CONSTRAINT B FOREIGN KEY (a) REFERENCES t (u));
    CREATE TABLE d (a INT, CONSTRAINT a FOREIGN KEY (a) REFERENCES t (id))`;

  test('find a parent that is defined later, and are checked in the byte order of their names', () => {
    const catalog = catalogOf(CHILDREN, { foreignKeyChecks: false });
    const child = catalog.table({ name: 'd' });
    expect(catalog.parentOf(child, child.foreignKeys[0])).toBeUndefined();
    const [{ table }] = run(catalog, 'CREATE TABLE t (id INT PRIMARY KEY, u INT UNIQUE)');
    expect(catalog.parentOf(child, child.foreignKeys[0]).parent).toBe(table);
    const references = catalog
      .referencesTo(table)
      .map(({ foreignKey, parentIndex }) => [foreignKey.name, parentIndex.name]);
    expect(references).toEqual([
      ['B', 'u'],
      ['a', 'PRIMARY'],
      ['z', 'PRIMARY'],
    ]);
  });

  test('stay with a parent that is renamed away', () => {
    const catalog = catalogOf(`CREATE TABLE t (id INT PRIMARY KEY, u INT UNIQUE); ${CHILDREN};
      CREATE TABLE fresh LIKE t; RENAME TABLE t TO old, fresh TO t`);
    expect(catalog.referencesTo(catalog.table({ name: 't' }))).toEqual([]);
    expect(catalog.referencesTo(catalog.table({ name: 'old' }))).toHaveLength(3);
  });
});

describe('names', () => {
  test('a schema without a database serves any, in any case, but not the system’s', () => {
    const catalog = catalogOf('CREATE TABLE user (a INT)');
    expect(catalog.find({ database: 'app', name: 'User' }).name).toBe('user');
    expect(catalog.find({ database: 'mysql', name: 'user' })).toBeUndefined();
  });

  test('an exact name wins', () => {
    const catalog = catalogOf('CREATE TABLE seat (a INT); CREATE TABLE Seat (a INT)');
    expect(['seat', 'Seat'].map((name) => catalog.find({ name }).name)).toEqual(['seat', 'Seat']);
  });

  test('tables of several databases serve an unqualified name that only one has', () => {
    const catalog = catalogOf(`
      CREATE DATABASE a; USE a; CREATE TABLE t (n INT); CREATE TABLE only_a (n INT);
      CREATE DATABASE b; USE b; DROP TABLE IF EXISTS t; CREATE TABLE t (n INT)`);
    expect(catalog.find({ name: 't' }).database).toBe('b');
    expect(catalog.find({ database: 'b', name: 'only_a' })).toBeUndefined();
    catalog.database = undefined;
    expect([catalog.find({ name: 't' }), catalog.find({ name: 'only_a' }).database]).toEqual([
      undefined,
      'a',
    ]);
    run(catalog, 'DROP DATABASE a');
    expect(catalog.find({ name: 't' }).database).toBe('b');
  });

  test('a temporary table hides another from its own connection only', () => {
    const catalog = catalogOf('CREATE TABLE t (a INT); CREATE TEMPORARY TABLE t (b INT)');
    expect(catalog.table({ name: 't' }).temporary).toBe(true);
    catalog.connection = 'B';
    expect(catalog.table({ name: 't' }).temporary).toBe(false);
  });

  test('a catalog adopts only the names that it lacks', () => {
    const near = catalogOf('CREATE TABLE t (near INT PRIMARY KEY)');
    near.adopt(
      catalogOf('USE app; CREATE TABLE T (far INT PRIMARY KEY); CREATE TABLE u (far INT PRIMARY KEY)'),
    );
    expect(near.tables().map(({ columns }) => columns[0].name)).toEqual(['near', 'far']);
  });
});

test('triggers keep their firing order, and follow their table', () => {
  const trigger = (name, order = '') =>
    `CREATE TRIGGER ${name} BEFORE INSERT ON u FOR EACH ROW ${order} SET @a = 1;`;
  const table = tableOf(`CREATE TABLE u (a INT); ${trigger('a')} ${trigger('b')} ${trigger('c', 'PRECEDES a')}
    ${trigger('d', 'FOLLOWS a')} RENAME TABLE u TO t; DROP TRIGGER a`);
  expect(names(table.triggers)).toEqual(['c', 'd', 'b']);
});

test('views and routines are kept with their text and origin', () => {
  const origin = { path: 'schema.sql', line: 3 };
  const script =
    'CREATE VIEW v AS SELECT 1; CREATE OR REPLACE VIEW v AS SELECT 2; RENAME TABLE v TO w; CREATE PROCEDURE p() DO 1';
  const catalog = catalogOf(script, { origin });
  expect(catalog.find({ name: 'w' })).toMatchObject({
    kind: 'view',
    sql: 'CREATE OR REPLACE VIEW v AS SELECT 2',
    origin,
  });
  expect(catalog.routine('procedure', { name: 'P' }).name).toBe('p');
  expect(catalog.routine('function', { name: 'p' })).toBeUndefined();
});

describe('a schema file', () => {
  const lenient = { lenient: true };

  test('may alter and drop what is missing, and define a table twice', () => {
    const table = tableOf(
      'ALTER TABLE t ADD x INT; DROP TABLE t; CREATE TABLE t (a INT); CREATE TABLE t (b INT PRIMARY KEY)',
      lenient,
    );
    expect(names(table.columns)).toEqual(['b']);
  });

  test('may repeat a migration, and keeps the clauses that make sense', () => {
    const migration = 'ALTER TABLE t ADD b INT, ADD KEY k (b), ADD KEY (b, a), DROP x, ADD KEY bad (x);';
    const table = tableOf(
      `CREATE TABLE t (a INT PRIMARY KEY); ${migration} ALTER TABLE t ADD b INT, ADD KEY k (b)`,
      lenient,
    );
    expect([names(table.columns), names(table.indexes)]).toEqual([
      ['a', 'b'],
      ['PRIMARY', 'b', 'k'],
    ]);
  });

  test('does not drop the table of another database', () => {
    const catalog = catalogOf(
      'USE a; CREATE TABLE t (n INT); USE b; DROP TABLE t; CREATE TABLE t (n INT)',
      lenient,
    );
    expect(catalog.tables().map(({ database }) => database)).toEqual(['a', 'b']);
  });
});
