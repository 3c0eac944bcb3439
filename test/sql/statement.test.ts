import { describe, expect, it } from 'vitest';
import {
  Declined,
  parseExpression,
  parseStatement,
  printIdentifier,
  quoteString,
  ServerError,
  tokenize,
} from '../../src/sql';

function failure(text) {
  try {
    parseStatement(text);
  } catch (error) {
    return error;
  }
  throw new Error('It parsed.');
}

describe('session statements', () => {
  it.each([
    [
      'SET TRANSACTION ISOLATION LEVEL READ COMMITTED, READ ONLY',
      { scope: 'next', isolation: 'READ COMMITTED', readOnly: true },
    ],
    ['SET SESSION TRANSACTION READ WRITE', { scope: 'session', readOnly: false }],
    [
      'SET autocommit = ON, GLOBAL binlog_format = STATEMENT, x := DEFAULT, @@y = 1, @z = a',
      {
        assignments: [
          { target: { scope: 'session' }, value: { type: 'string', value: 'ON' } },
          { target: { scope: 'global' }, value: { type: 'string', value: 'STATEMENT' } },
          { target: { scope: 'global' }, value: { kind: 'default' } },
          { target: { scope: 'system' } },
          { target: { scope: 'user' }, value: { kind: 'column' } },
        ],
      },
    ],
    [
      "SET NAMES 'utf8mb4' COLLATE utf8mb4_bin",
      { kind: 'set-names', charset: 'utf8mb4', collation: 'utf8mb4_bin' },
    ],
    [
      'START TRANSACTION READ ONLY, WITH CONSISTENT SNAPSHOT',
      { kind: 'begin', readOnly: true, consistentSnapshot: true },
    ],
    ['COMMIT WORK AND CHAIN;', { kind: 'commit', chain: true, release: false }],
    ['ROLLBACK TO s', { kind: 'rollback-to-savepoint', name: 's' }],
    ['RELEASE SAVEPOINT s', { kind: 'release-savepoint' }],
    [
      'LOCK TABLES a x READ LOCAL, b WRITE',
      { tables: [{ alias: 'x', mode: 'read-local' }, { mode: 'write' }] },
    ],
    ['FLUSH TABLES WITH READ LOCK', { kind: 'flush-tables', tables: [], lock: 'read' }],
    ["PREPARE s FROM 'SELECT ?'", { kind: 'prepare', source: { value: 'SELECT ?' } }],
    ['EXECUTE s USING @a', { kind: 'execute', using: [{ name: 'a' }] }],
    ['CALL d.p', { kind: 'call-procedure', args: [] }],
    ['EXPLAIN ANALYZE FORMAT=TREE SELECT 1', { analyze: true, statement: { kind: 'select' } }],
    ['OPTIMIZE LOCAL TABLE a, b', { operation: 'optimize', tables: [{}, {}] }],
  ])('%s', (text, expected) => expect(parseStatement(text)).toMatchObject(expected));

  it.each([
    ['SHOW ENGINE INNODB STATUS', 'SHOW'],
    ["LOAD DATA INFILE 'f' INTO TABLE t", 'LOAD DATA'],
    ["CREATE USER a@'%' IDENTIFIED BY 'b'", 'CREATE USER'],
    ['START REPLICA', 'START REPLICA'],
    ['LOCK INSTANCE FOR BACKUP', 'LOCK INSTANCE'],
    ['DESC t', 'DESCRIBE'],
    ['FLUSH PRIVILEGES', 'FLUSH'],
  ])('knows %s by its verb', (text, verb) =>
    expect(parseStatement(text)).toMatchObject({ kind: 'other', verb }),
  );
});

describe('errors', () => {
  it.each([
    ['UPDATE t SET a = 1 WHERE', 'WHERE', /incomplete: expected an expression/],
    ['SELEC 1', 'SELEC', /Expected a statement/],
    ['UPDATE order SET a = 1', 'order', /ORDER, a reserved word.*backticks/],
    ['DELETE FROM t WHERE a IN (1, 2', '(', /bracket is never closed/],
    ["SELECT 'abc", "'abc", /quote \('\) is never closed/],
    ['SELECT 1 /* abc', '/*', /comment is never closed/],
    ['SELECT * FROM t WHERE a = ‘x’', '‘', /typographic quote/],
    ['SELECT * FROM t FOR UPDATE LIMIT 1', 'LIMIT', /before the locking clause/],
    ['SELECT 1 FOR UPDATE UNION SELECT 2', 'UNION', /needs brackets/],
    ['SELECT * FROM t FOR UPDAT', 'UPDAT', /Expected UPDATE or SHARE/],
    ['SELECT * FROM a LEFT JOIN b WHERE 1', 'WHERE', /Expected ON or USING/],
    ['DELETE FROM t LIMIT 1, 2', 'LIMIT 1, 2', /no offset/],
    ['SELECT 1; SELECT 2', 'SELECT', /end of the statement/],
  ])('%s', (text, place, message) => {
    const error = failure(text);
    expect(error).toBeInstanceOf(ServerError);
    expect(error.code).toBe(1064);
    expect(error.message).toMatch(message);
    expect(text.slice(error.span.start, error.span.end)).toBe(place);
  });

  it('has the code of the server for a derived table without an alias', () => {
    expect(failure('SELECT * FROM (SELECT 1)').code).toBe(1248);
  });

  it('keeps strings, which may be passwords, out of messages', () => {
    expect(failure("CREATE 'hunter2'").message).not.toContain('hunter2');
  });

  it('declines a placeholder for a name', () => {
    expect(failure('DELETE FROM ?')).toBeInstanceOf(Declined);
  });
});

describe('limits', () => {
  const many = 20_000;

  it.each([
    ['brackets', `SELECT ${'('.repeat(many)}1`],
    ['subqueries', 'SELECT * FROM ('.repeat(many)],
    ['calls', `SELECT ${'f('.repeat(many)}`],
    ['NOT', `SELECT ${'NOT '.repeat(many)}1`],
    ['signs', `SELECT ${'- '.repeat(many)}1`],
    ['CASE', `SELECT ${'CASE '.repeat(many)}`],
    ['assignments', `SELECT ${'@a := '.repeat(many)}1`],
    ['intervals', `SELECT ${'a + INTERVAL '.repeat(many)}1`],
    ['sums', `SELECT 1${' + 1'.repeat(many)}`],
    ['comparisons', `SELECT 1${' = 1'.repeat(many)}`],
    ['joins', `SELECT * FROM t${' JOIN t'.repeat(many)}`],
    ['unions', `SELECT 1${' UNION SELECT 1'.repeat(many)}`],
    ['blocks', `CREATE PROCEDURE p () ${'BEGIN '.repeat(many)}`],
  ])('declines endless %s', (_, text) => {
    expect(failure(text)).toMatchObject({ reason: expect.stringMatching(/past the limit/) });
  });

  it('takes long chains of conditions and long lists of rows', () => {
    expect(parseExpression(`a = 1${' OR a = 1'.repeat(many)}`).operands).toHaveLength(many + 1);
    expect(parseStatement(`INSERT t VALUES (0)${",(1, 'a')".repeat(100_000)}`).source.rows).toHaveLength(
      100_001,
    );
  });
});

describe('printing', () => {
  it('quotes a name only when it must', () => {
    expect(['user', '주문', 'order', 'a b', '1e3', 'a`b'].map(printIdentifier).join(' ')).toBe(
      'user 주문 `order` `a b` `1e3` `a``b`',
    );
  });

  it('quotes a string so that it reads back the same', () => {
    const value = 'a\'b\\%\0\r\n\x1a\t"😀';
    expect(tokenize(quoteString(value))).toMatchObject([{ kind: 'string', value }]);
  });
});
