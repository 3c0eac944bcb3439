import { describe, expect, test } from 'vitest';
import { locklens } from '../conformance/command-line';
import { analysed, firstIn, recorded, SAMPLES, schemaOf } from './samples';

const LOG = recorded('basics-foreign-key-deadlock');
const schema = schemaOf(`CREATE TABLE team (id INT PRIMARY KEY, name VARCHAR(9));
  CREATE TABLE player (id INT PRIMARY KEY, team_id INT, FOREIGN KEY (team_id) REFERENCES team (id));
  CREATE TABLE audit (id INT PRIMARY KEY)`);

function sourcesOf(code, logged = "UPDATE team SET name='a' WHERE id=5", options = { schema }) {
  const text = LOG.replace("UPDATE team SET name='a' WHERE id=5", () => logged);
  return firstIn(text, { analyses: [analysed(code, options)] }).transactions[0].sources;
}

describe('a logged statement is found in the code', () => {
  const rows = Array.from({ length: 80 }, (_, n) => `(${n}, 'name ${n}')`).join(',');

  test.each([
    ['update team set name = ? where id = ?', "/* trace */ UPDATE `team` SET `name`='a' WHERE `id`=5"],
    ['UPDATE team SET name = %(name)s WHERE id = %(id)s', 'UPDATE team SET name = NULL WHERE id = -5'],
    [
      'UPDATE team SET name = :name WHERE id = :id',
      "UPDATE scenario.team SET name = _binary'a' WHERE id = 5",
    ],
    ['UPDATE team SET name = #{name} WHERE id != #{id}', 'UPDATE team SET name = ? WHERE id <> ?'],
    ['DELETE FROM team WHERE id IN (?)', 'DELETE FROM team WHERE id IN (1, -2, 3)'],
    [
      'DELETE FROM team WHERE (id, name) IN ((?, ?))',
      "DELETE FROM team WHERE (id, name) IN ((1, 'a'), (2, 'b'))",
    ],
    ['INSERT INTO team VALUES (?, NOW())', 'INSERT INTO team VALUES (1, NOW()), (2, NOW())'],
    [
      'INSERT INTO team VALUES (?, ?) ON DUPLICATE KEY UPDATE name = ?',
      `INSERT INTO team VALUES ${rows},(81, 'na`,
    ],
    [
      'DELIMITER //\nCREATE PROCEDURE p(which INT) BEGIN DELETE FROM team WHERE id = which; END //',
      "DELETE FROM team WHERE id = NAME_CONST('which',5)",
    ],
  ])('%s', (code, logged) => {
    expect(sourcesOf(code, logged)).toHaveLength(1);
  });

  test.each([
    ['UPDATE team SET id = id + ? WHERE id = ?', 'UPDATE team SET id = id - 1 WHERE id = 5'],
    ['DELETE FROM team WHERE name IS NULL', 'DELETE FROM team WHERE name IS NOT NULL'],
    ['DELETE FROM team WHERE id = ? AND name = ?', 'DELETE FROM team WHERE id = 5'],
  ])('but %s is not %s', (code, logged) => {
    expect(sourcesOf(code, logged)).toEqual([]);
  });

  test('its own literals decide between statements of one shape', () => {
    const code = "UPDATE team SET name = 'b' WHERE id = ?;\nUPDATE team SET name = 'a' WHERE id = ?;";
    expect(sourcesOf(code)).toMatchObject([{ path: 'code.sql', line: 2 }]);
  });
});

describe('the statement that took the held lock', () => {
  const UPDATE = 'UPDATE team SET name = ? WHERE id = ?;';
  const transaction = (...statements) => ['BEGIN;', ...statements, 'COMMIT;'].join('\n');

  test('may name another table, as the check of a foreign key does', () => {
    const code = transaction(
      'INSERT INTO audit VALUES (?);',
      'SELECT * FROM team WHERE id = ?;',
      'INSERT INTO player VALUES (?, ?);',
      UPDATE,
    );
    expect(sourcesOf(code)).toMatchObject([{ line: 5, heldSince: { line: 4 } }]);
  });

  test('is in the same transaction, and puts that one first', () => {
    const code = `${transaction(UPDATE)}\n${transaction('SELECT * FROM team WHERE id = ? FOR SHARE;', UPDATE)}`;
    expect(sourcesOf(code).map(({ line, heldSince }) => [line, heldSince?.line])).toEqual([
      [6, 5],
      [2, undefined],
    ]);
  });

  test('is told by its table where there is no schema', () => {
    const code = transaction('DELETE FROM audit;', 'SELECT * FROM team FOR SHARE;', UPDATE);
    expect(sourcesOf(code, undefined, {})).toMatchObject([{ heldSince: { line: 3 } }]);
  });
});

test.each([
  ['basics-deadlock-opposite-order', 'lock-order'],
  ['reports-new-parent-clear-children-then-insert', 'gap-then-insert'],
  ['reports-serializable-write-skew', 'shared-then-exclusive'],
  ['reports-leader-election-share-then-upsert', 'lock-order'],
  ['reports-queue-pop-vs-delete-finished', 'two-indexes'],
  ['sessions-023', 'insert-behind-waiter'],
])('%s is named %s', (name, pattern) => {
  expect(firstIn(recorded(name)).pattern.name).toBe(pattern);
});

describe('locklens deadlock-log', () => {
  const source = `${SAMPLES}/auto-increment.sql`;

  test('tells who held what, and points at both lines of the code', async () => {
    const { status, stdout } = await locklens([
      'deadlock-log',
      '--source',
      source,
      `${SAMPLES}/error-log-verbosity-3.txt`,
    ]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/\(2\) Transaction 1872.*rolled back/);
    expect(stdout).toContain('Holds an `X,REC_NOT_GAP` lock on `id = 2` in `PRIMARY` of `source`.');
    expect(stdout).toContain(
      `${source}:10: matches\n      ${source}:6: probably took the held lock: UPDATE source`,
    );
  });

  test('counts repeats, and keeps control characters from the terminal', async () => {
    const log = LOG.replace("'a'", "'\x1b[2J'");
    const { stdout } = await locklens(['deadlock-log', '--schema', source, '-'], `${log}\n${log}`);
    expect(stdout).toContain('Seen 2 times');
    expect(stdout).toContain('\\u001b[2J');
  });

  test('goes on after a file that is missing or no log, and exits with 2', async () => {
    const files = ['missing.txt', source, `${SAMPLES}/status-batch.txt`];
    const { status, stdout, stderr } = await locklens([
      'deadlock-log',
      '--format',
      'json',
      '--schema',
      source,
      ...files,
    ]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/missing.txt: no such file[^]*auto-increment.sql: This text holds no/);
    expect(JSON.parse(stdout).files.map(({ deadlocks }) => deadlocks.length)).toEqual([0, 0, 1]);
  });
});
