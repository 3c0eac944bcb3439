import { expect, it } from 'vitest';
import { detectDialect } from '../../src/sql';

it.each([
  ['SELECT a::text FROM t', 'PostgreSQL', '::text'],
  ['CREATE TABLE t (id BIGSERIAL)', 'PostgreSQL', 'BIGSERIAL'],
  ['CREATE TABLE t (id INT,\n  doc jsonb)', 'PostgreSQL', 'jsonb'],
  ['ALTER TABLE t ADD COLUMN "key" uuid NOT NULL', 'PostgreSQL', 'uuid NOT'],
  ['UPDATE t SET a = $1', 'PostgreSQL', '$1'],
  ['INSERT INTO t VALUES (1) ON CONFLICT DO NOTHING', 'PostgreSQL', 'ON CONFLICT DO'],
  ['CREATE TABLE "User" (id INT)', 'PostgreSQL', 'TABLE "'],
  ['CREATE TABLE "t" (id INTEGER PRIMARY KEY AUTOINCREMENT)', 'SQLite', 'AUTOINCREMENT'],
  ['SELECT * FROM t WITH (UPDLOCK)', 'T-SQL', 'WITH (UPDLOCK'],
  ['SELECT 1\r\nGO\r\n', 'T-SQL', 'GO'],
  ['CREATE TABLE t (id NUMBER(10))', 'Oracle', 'NUMBER(1'],
])('%s', (text, dialect, evidence) => {
  expect(detectDialect(text)).toMatchObject({ dialect, evidence, span: { start: text.indexOf(evidence) } });
});

it.each([
  'SELECT \'::1\', "a::b", `jsonb` FROM t -- ON CONFLICT DO\n/* VARCHAR2(1) */',
  'CREATE TABLE t (id SERIAL, uuid CHAR(36) NOT NULL, number INT, datetime2 DATETIME, KEY jsonb (jsonb))',
  'ALTER TABLE t ADD COLUMN datetime2 DATETIME',
  'SELECT top, identity FROM t WHERE uuid NOT IN (?) AND a = :a',
  'DELIMITER $$\nCREATE PROCEDURE p () BEGIN END$$',
])('takes %s for MySQL', (text) => expect(detectDialect(text)).toBeUndefined());
