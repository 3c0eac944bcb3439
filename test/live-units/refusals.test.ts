import { expect, test } from 'vitest';
import { readScenario } from '../../src/live';
import { assertPlayable } from '../../src/live/play/refusals';

function refusalOf(sql, allowServerWide = false) {
  try {
    assertPlayable(readScenario(`DELIMITER //\n-- session A\n${sql}//`), allowServerWide);
    return undefined;
  } catch (fault) {
    return fault.kind;
  }
}

test.each([
  'USE shop',
  'DROP DATABASE shop',
  'CREATE SCHEMA other',
  'DELETE FROM shop.orders',
  'DELETE FROM `shop` . /* aside */ `orders`',
  'SELECT * FROM t WHERE id IN (SELECT id FROM shop.orders FOR UPDATE)',
  'SELECT shop.next_id()',
  'CALL shop.wipe()',
  'RENAME TABLE t TO shop.t',
  'CREATE TABLE c (id INT, FOREIGN KEY (id) REFERENCES shop.orders (id))',
  'CREATE VIEW v AS SELECT * FROM shop.orders',
  'CREATE TRIGGER x AFTER INSERT ON t FOR EACH ROW BEGIN IF 1 THEN DELETE FROM shop.orders; END IF; END',
  'CREATE TABLE m (id INT) ENGINE = MERGE UNION = (shop.orders)',
  "CREATE TABLE f (id INT) ENGINE = FEDERATED CONNECTION = 'remote/orders'",
  "CREATE TABLE d (id INT) DATA DIRECTORY = '/elsewhere'",
  'LOCK TABLES shop.orders WRITE',
  "PREPARE s FROM 'DELETE FROM shop.orders'",
  'PREPARE s FROM @text',
  'DROP TABLE t /*!99999 , shop.orders */ , u',
  "SELECT 1 INTO OUTFILE 'out.txt'",
  "LOAD DATA INFILE 'in.txt' INTO TABLE t",
  "SET sql_mode = 'NO_BACKSLASH_ESCAPES'",
  "SET PASSWORD = 'x'",
  'CREATE USER someone',
  'GRANT ALL ON *.* TO someone',
  'KILL 7',
  'SHUTDOWN',
  "XA START 'x'",
  'DELETE FROM t WHERE id = ?',
  'not SQL at all',
])('%s is never played', (sql) => {
  expect(refusalOf(sql, true)).toBe('scenario');
});

test.each([
  'FLUSH TABLES WITH READ LOCK',
  'FLUSH LOGS',
  'LOCK INSTANCE FOR BACKUP',
  'SET GLOBAL read_only = 1',
  'SET autocommit = 0, @@global.read_only = 1',
  'SET PERSIST max_connections = 1',
  'SET GLOBAL TRANSACTION ISOLATION LEVEL SERIALIZABLE',
  "PREPARE s FROM 'SET GLOBAL read_only = 1'",
])('%s needs leave', (sql) => {
  expect(refusalOf(sql)).toBe('server-wide');
  expect(refusalOf(sql, true)).toBeUndefined();
});

test.each([
  "SELECT shop.id, 'mysql.user' FROM t AS shop",
  'SELECT @@global.autocommit',
  'FLUSH TABLES t WITH READ LOCK',
  "SELECT GET_LOCK('job', 0)",
  "PREPARE s FROM 'DELETE FROM t WHERE id = ?'",
  'SHOW ENGINE INNODB STATUS',
])('%s is played', (sql) => {
  expect(refusalOf(sql)).toBeUndefined();
});

test('a file without sessions says what it lacks', () => {
  expect(() => assertPlayable(readScenario('SELECT 1;'), false)).toThrow('-- session A');
});
