import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/analysis';
import { LiveServer } from '../../src/live';
import { schemaFrom } from '../conformance/schema-only';
import { locklens } from '../conformance/command-line';
import { execute, root, urlOf, useDatabase, useReader, withConnection } from './server';

const ROWS = 3000;
const database = useDatabase('locklens_test_plans', [
  `CREATE TABLE job (id INT PRIMARY KEY, state VARCHAR(8) NOT NULL, owner INT NOT NULL, kind INT NOT NULL, tries INT NOT NULL,
     KEY by_state (state), KEY by_owner (owner), KEY by_kind (kind))`,
  `SET cte_max_recursion_depth = ${ROWS}`,
  `INSERT INTO job WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${ROWS})
     SELECT i, IF(i % 100, 'done', 'new'), i % 300, i % 2, 0 FROM n`,
  'CREATE TABLE tiny (id INT PRIMARY KEY, code INT, note INT, KEY by_code (code))',
  'INSERT INTO tiny VALUES (1, 1, 0), (2, 1, 0), (3, 1, 0)',
  'CREATE TABLE few LIKE tiny',
  'INSERT INTO few SELECT id, 1, 0 FROM job WHERE id <= 20',
  'CREATE TABLE worker (id INT PRIMARY KEY, team INT NOT NULL, busy INT NOT NULL, KEY by_team (team))',
  'INSERT INTO worker SELECT id, id % 150, 0 FROM job WHERE id <= 300',
  'CREATE TABLE calls (id INT) ENGINE = MyISAM',
  'CREATE FUNCTION counted() RETURNS INT DETERMINISTIC BEGIN INSERT INTO calls VALUES (1); RETURN 1; END',
  'CREATE FUNCTION locking() RETURNS INT DETERMINISTIC RETURN (SELECT owner FROM job WHERE id = 1 FOR SHARE)',
  'CREATE VIEW hiding AS SELECT * FROM job WHERE id = locking()',
  'ANALYZE TABLE job, tiny, few, worker',
]);
const reader = useReader('locklens_test_plans', database);

async function fetched(server, text) {
  const source = { path: 'query.sql', text };
  const { notices } = await server.fetchPlans(analyse(source, server.optionsFor(source, {})).report);
  expect(notices).toEqual([]);
  return server.optionsFor(source, {}).serverPlans.get(text);
}

async function planOf(text, address = reader) {
  const server = await LiveServer.connect(address);
  return fetched(server, text).finally(() => server.close());
}

async function explained(sql, ...options) {
  const { stdout } = await locklens(['explain', '--format', 'json', ...options, '-'], sql);
  return JSON.parse(stdout).files[0].statements[0];
}

test('a range offline is a full scan when connected, as data_locks confirms', async () => {
  const sql = "UPDATE job SET tries = 1 WHERE state = 'done'";
  const server = await LiveServer.connect(reader);
  server.close();
  const [offline] = analyse({ path: 'query.sql', text: sql }, { schema: schemaFrom(server.schemaText) })
    .report.statements;
  expect(offline.locks).toContainEqual(expect.objectContaining({ index: 'by_state', extent: 'range' }));

  const connected = await explained(sql, '--connect', urlOf(reader));
  expect(connected.locks.filter(({ index }) => index !== null)).toMatchObject([
    { index: 'PRIMARY', mode: 'X', extent: 'all' },
  ]);
  expect(connected.explanation.planFromServer).toBe(true);

  const locks = `SELECT INDEX_NAME, LOCK_MODE, COUNT(*) FROM performance_schema.data_locks
    WHERE OBJECT_SCHEMA = DATABASE() AND LOCK_DATA NOT LIKE 'supremum%' GROUP BY 1, 2`;
  expect(await execute(database, 'BEGIN', sql, locks)).toEqual([['PRIMARY', 'X', String(ROWS)]]);
});

test('the answer gives an estimate', async () => {
  const { explanation } = await explained("DELETE FROM job WHERE state = 'new'", '--connect', urlOf(reader));
  expect(JSON.stringify(explanation)).toMatch(/about 30 of [\d,]+ rows/);
});

test.each([
  'UPDATE few SET note = 1 WHERE code = 1',
  'DELETE FROM job WHERE owner IN (SELECT note FROM few WHERE code >= 1)',
])('a scan of a tiny table is shown as such, and raises no warning: %s', async (sql) => {
  const { findings, explanation } = await explained(sql, '--connect', urlOf(reader));
  expect(await planOf(sql)).toContainEqual(expect.objectContaining({ scansAll: true, tableRows: 20 }));
  expect(findings.filter(({ severity }) => severity !== 'information')).toEqual([]);
  expect(explanation.notes.join()).toContain('only because it has 20 rows');
  expect(explanation.planFromServer).toBe(false);
});

test.each([
  'UPDATE job JOIN worker ON worker.id = job.owner SET tries = 1 WHERE worker.team = 3',
  "UPDATE job JOIN worker ON worker.id = job.owner SET tries = 1 WHERE job.state = 'done' AND worker.busy = 0",
  "UPDATE job JOIN worker ON worker.id = job.owner SET busy = 1 WHERE job.state = 'new' AND worker.team > 0",
  'UPDATE job JOIN worker ON worker.team = job.owner SET tries = 1 WHERE job.kind = 1 AND worker.id < 4',
  'DELETE FROM job WHERE kind = 1 AND owner IN (SELECT team FROM worker WHERE busy = 0 AND id < 9)',
  'DELETE FROM job WHERE owner IN (SELECT busy + 1 FROM worker)',
  'SELECT * FROM job WHERE owner = 3 OR id = 77 FOR UPDATE',
  'SELECT * FROM job WHERE kind = 1 ORDER BY owner LIMIT 1 FOR UPDATE',
])('the connected answer searches the indexes that the server locks: %s', async (sql) => {
  const { locks } = await explained(sql, '--connect', urlOf(reader));
  const predicted = locks.filter(({ index, implicit, transient }) => index && !implicit && !transient);
  const listed = await execute(
    database,
    'BEGIN',
    sql,
    `SELECT DISTINCT CONCAT(OBJECT_NAME, '.', INDEX_NAME) FROM performance_schema.data_locks
     WHERE OBJECT_SCHEMA = DATABASE() AND INDEX_NAME IS NOT NULL`,
  );
  expect(new Set(predicted.map(({ table, index }) => `${table}.${index}`))).toEqual(new Set(listed.flat()));
});

describe("an account with only SELECT gets the plan that the statement's own EXPLAIN gives", () => {
  test.each([
    "UPDATE job SET tries = 1 WHERE state = 'new'",
    "UPDATE job SET tries = 1 WHERE state = 'done'",
    "UPDATE job AS j SET j.tries = 1 WHERE (state = 'done' AND owner = 7)",
    "DELETE FROM job WHERE (state = 'done') AND (kind = 1)",
    "DELETE FROM job WHERE state = 'done' ORDER BY id LIMIT 5",
    "DELETE FROM job WHERE state = 'done' LIMIT 5",
    'DELETE FROM job WHERE owner > 10',
    'DELETE FROM job WHERE id BETWEEN 10 AND 20',
    'UPDATE /*+ NO_INDEX(job by_owner) */ job SET tries = 1 WHERE owner = 7',
    'UPDATE job FORCE INDEX (by_kind) SET tries = 1 WHERE kind = 1',
    "SELECT * FROM job WHERE state = 'done' FOR UPDATE",
    "SELECT id FROM job WHERE state = 'new' ORDER BY id DESC LIMIT 1 FOR UPDATE SKIP LOCKED",
    'SELECT tries INTO @tries FROM job WHERE id = 5 LOCK IN SHARE MODE',
    'UPDATE tiny JOIN job ON job.owner = tiny.id SET job.tries = 1',
    'DELETE job FROM job JOIN tiny ON job.id = tiny.id WHERE tiny.code = 1',
    'WITH mine AS (SELECT id FROM tiny) DELETE FROM job WHERE owner IN (SELECT id FROM mine)',
    'DELETE FROM job WHERE owner IN (SELECT id FROM tiny)',
    'INSERT INTO tiny SELECT id, owner, tries FROM job WHERE owner = 9',
  ])('%s', async (sql) => {
    const own = await execute(database, `EXPLAIN FORMAT=TRADITIONAL ${sql.replace('INTO @tries', '')}`);
    const searches = own.filter(([, kind, table]) => kind !== 'INSERT' && !table.startsWith('<'));
    // A write shows its table scan as a walk along the primary key.
    const expected = searches.map(([, , alias, , , , index]) => [alias, index ?? 'PRIMARY']);
    expect((await planOf(sql)).map(({ alias, index }) => [alias, index ?? 'PRIMARY']).sort()).toEqual(
      expected.sort(),
    );
  });
});

test('with placeholders, the statistics choose', async () => {
  expect(await planOf('UPDATE job SET tries = 1 WHERE kind = ? AND owner = ?')).toMatchObject([
    { index: 'by_owner', estimatedRows: 10 },
  ]);
  expect(await planOf('UPDATE job SET tries = 1 WHERE kind = ?')).toMatchObject([{ scansAll: true }]);
  expect(await planOf('UPDATE job SET tries = 1 WHERE kind = ? AND owner > ?')).toBeUndefined();
});

describe.each([
  ['an account with only SELECT', reader],
  ['an account with every privilege', database],
])('while another transaction holds every row, %s', (_, address) => {
  const statements = [
    'SELECT * FROM job WHERE id = 1 FOR UPDATE',
    'UPDATE job SET tries = 9 WHERE id = 2',
    'DELETE FROM job WHERE owner = (SELECT code FROM tiny WHERE id = 3 FOR UPDATE)',
    'UPDATE job JOIN tiny ON tiny.id = job.id SET job.tries = 9 WHERE tiny.id = 1',
    'INSERT INTO tiny SELECT id, owner, tries FROM job WHERE id = 4',
    'SELECT * FROM job JOIN (SELECT MAX(tries) AS most FROM job AS other FOR SHARE) AS top ON job.owner = top.most FOR UPDATE',
  ];
  const dangerous = [
    'SELECT * FROM job WHERE id = counted() FOR UPDATE',
    'DELETE FROM job WHERE id = locking()',
    'SELECT * FROM hiding FOR UPDATE',
    "DELETE FROM job WHERE id = (SELECT GET_LOCK('locklens_test', 0))",
    'DELETE FROM job WHERE id = (SELECT SLEEP(100))',
    'DELETE FROM job WHERE id = 1 /*!99999 + counted() */ AND tries = 0',
  ];
  const state = async () => [
    await execute(database, 'CHECKSUM TABLE job, tiny, calls'),
    await execute(root, "SHOW GLOBAL STATUS LIKE 'Innodb_row_lock_waits'"),
    await execute(root, "SELECT COUNT(*), IS_USED_LOCK('locklens_test') FROM performance_schema.data_locks"),
  ];

  test('gets plans without a wait, a lock or a change', () =>
    withConnection(database, async (holder) => {
      for (const sql of ['BEGIN', 'SELECT COUNT(tries) FROM job FOR UPDATE', 'SELECT * FROM tiny FOR UPDATE'])
        await holder.rows(sql);
      const before = await state();
      const server = await LiveServer.connect(address);
      for (const sql of statements) expect(await fetched(server, sql), sql).not.toBeUndefined();
      for (const sql of dangerous) expect(await fetched(server, sql), sql).toBeUndefined();
      expect(await state()).toEqual(before);
      server.close();
    }));
});

test('a table under LOCK TABLES costs its plan, with a notice, and no more', () =>
  withConnection(database, async (holder) => {
    const server = await LiveServer.connect(reader);
    await holder.rows('LOCK TABLES tiny WRITE');
    const source = {
      path: 'query.sql',
      text: 'DELETE FROM tiny WHERE id > 1;\nDELETE FROM job WHERE id > 1;',
    };
    const outcome = await server.fetchPlans(analyse(source, server.optionsFor(source, {})).report);
    server.close();
    expect(outcome).toEqual({ changed: true, notices: [expect.stringMatching(/^Line 1 .*timeout/)] });
  }));

test('a connection that the server has closed comes back', async () => {
  const server = await LiveServer.connect(reader);
  for (const [id] of await execute(
    root,
    `SELECT ID FROM information_schema.PROCESSLIST WHERE USER = '${reader.user}'`,
  ))
    await execute(root, `KILL ${id}`).catch(() => {});
  expect(await fetched(server, 'DELETE FROM job WHERE owner = 1')).toMatchObject([{ index: 'by_owner' }]);
  server.close();
});
