import { describe, expect, test } from 'vitest';
import { Catalog } from '../../src/catalog';
import { atOnce, Server } from '../../src/executor';
import { sampleValue } from '../../src/values';
import { command, lockLine } from './play';

const TABLE =
  'CREATE TABLE item (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL, note VARCHAR(10), CHECK (qty > 100))';

function follow(...script) {
  const server = new Server({ catalog: new Catalog() });
  const session = server.connect('A');
  const steps = [TABLE, ...script].map((sql, id) => atOnce(session.run(command(sql, id), 'follow')));
  return { server, state: session.state, last: steps.at(-1) };
}

describe('following a script', () => {
  test('tells where the level came from, and for how long', () => {
    const setNext = 'SET TRANSACTION ISOLATION LEVEL READ COMMITTED';
    expect(follow().state).toMatchObject({ isolation: 'REPEATABLE READ', isolationSetBy: undefined });
    expect(follow(setNext, 'BEGIN', 'DELETE FROM item').state).toMatchObject({
      isolation: 'READ COMMITTED',
      isolationSetBy: { statement: 1, scope: 'next' },
      transaction: 2,
    });
    expect(follow(setNext, 'DELETE FROM item').state.isolation).toBe('REPEATABLE READ');
  });

  test('opens a transaction at the first use of a table when autocommit is off', () => {
    expect(follow('SET autocommit = 0', 'SELECT 1').state.transaction).toBeUndefined();
    expect(follow('SET autocommit = 0', 'SELECT 1', 'SELECT * FROM item').state.transaction).toBe(3);
    expect(
      follow('SET autocommit = 0', 'SELECT * FROM item', 'TRUNCATE item').state.transaction,
    ).toBeUndefined();
  });

  test('knows only the variables that do not depend on rows', () => {
    const { state } = follow(
      'SET @a = 1, @b = 2, @c = (SELECT MAX(id) FROM item), @d = @unset',
      'SELECT id INTO @b FROM item',
    );
    expect([...state.userVariables.keys()]).toEqual(['a']);
  });

  test.each([
    ['ADD x INT', 'instant', ['SHARED_UPGRADABLE granted', 'EXCLUSIVE granted']],
    [
      'ADD KEY (qty)',
      'inplace',
      ['SHARED_UPGRADABLE granted', 'EXCLUSIVE granted', 'EXCLUSIVE released', 'EXCLUSIVE granted'],
    ],
    [
      'MODIFY qty BIGINT',
      'copy',
      ['SHARED_UPGRADABLE granted', 'SHARED_NO_WRITE granted', 'EXCLUSIVE granted'],
    ],
  ])('reports the phases of ALTER TABLE … %s', (action, algorithm, phases) => {
    const { last } = follow(`ALTER TABLE item ${action}`);
    const onTable = last.metadataLocks.filter(({ object }) => object.type === 'TABLE');
    expect([last.alteration.algorithm, onTable.map(({ mode, outcome }) => `${mode} ${outcome}`)]).toEqual([
      algorithm,
      phases,
    ]);
  });

  test.each([
    ['DROP note', 'instant', 'writes'],
    ['RENAME COLUMN note TO remark', 'instant', 'writes'],
    ['MODIFY note VARCHAR(20)', 'inplace', 'writes'],
    ['MODIFY note VARCHAR(10) NOT NULL', 'inplace', 'writes'],
    ['ADD FULLTEXT (note)', 'inplace', 'reads'],
    ['ADD KEY (note), LOCK=EXCLUSIVE', 'inplace', 'nothing'],
    ['MODIFY note VARCHAR(100)', 'copy', 'reads'],
    ['ADD twice INT AS (qty * 2) STORED', 'copy', 'reads'],
    ['ADD CHECK (qty < 900)', 'copy', 'reads'],
  ])('ALTER TABLE … %s is %s, and allows %s', (action, algorithm, allows) => {
    expect(follow(`ALTER TABLE item ${action}`).last.alteration).toEqual({ algorithm, allows });
  });

  test('reports the lock of DDL on a table that it does not know', () => {
    const { metadataLocks } = follow('ALTER TABLE elsewhere ADD x INT').last;
    expect(metadataLocks.at(-1)).toMatchObject({ object: { name: 'elsewhere' }, mode: 'EXCLUSIVE' });
  });
});

describe('a server with a World', () => {
  const world = {
    beforeSearch: ({ purpose, table }, plant) => purpose === 'scan' && plant(table, [7n, 0n, null]),
    matches: () => true,
    isLatecomer: () => false,
    valueOf: ({ type }) => ({ type, value: type.kind === 'integer' ? 7n : sampleValue(type, 0) }),
  };

  function run(sql, ...script) {
    const { server, state } = follow(...script);
    return new Server({ catalog: server.catalog, world }).connect('A', state).execute(command(sql));
  }

  test('takes up the state of the script', () => {
    const granted = ({ locks }) => locks.filter(({ outcome }) => outcome === 'granted').map(lockLine);
    const script = ["SET transaction_isolation = 'SERIALIZABLE'", 'BEGIN'];
    expect(granted(run('SELECT * FROM item WHERE id = ?', ...script))).toEqual([
      'A IS item',
      'A S,REC_NOT_GAP 7',
    ]);
    expect(granted(run('SELECT * FROM item WHERE id = ?', script[0]))).toEqual([]);
    expect(run('DELETE FROM item WHERE id = ?', 'START TRANSACTION READ ONLY').result.error.code).toBe(1792);
  });

  test.each([
    'INSERT INTO item (note) VALUES (?)',
    "INSERT INTO item (qty, note) VALUES (NULL, REPEAT('x', 99))",
    'UPDATE item SET qty = ST_AREA(?) WHERE id = ?',
  ])('refuses no made-up value: %s', (sql) => {
    expect(run(sql).result.outcome).toBe('ok');
  });
});
