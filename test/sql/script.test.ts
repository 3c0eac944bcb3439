import { describe, expect, it } from 'vitest';
import { LineIndex, splitScript } from '../../src/sql';

/** The statements, each marked with `!` if the splitter found a problem in it. */
function pieces(script) {
  return splitScript(script).statements.map(
    ({ text, problem }) => `${problem ? '!' : ''}${text.replace(/\s+/g, ' ')}`,
  );
}

const TRIGGER = 'CREATE TRIGGER g AFTER UPDATE ON t FOR EACH ROW';

describe('splitting', () => {
  it.each([
    [
      'terminators',
      'SELECT 1;; SELECT 2\\G SELECT 3\\g\nSELECT 4',
      ['SELECT 1', 'SELECT 2', 'SELECT 3', 'SELECT 4'],
    ],
    ['quotes', "SELECT ';\\';', \";\", `;\\`; DO 1", ["SELECT ';\\';', \";\", `;\\`", 'DO 1']],
    ['comments', "# it's;\n--x;\nSELECT /* ; */ 1 -- ;\n, #{a} /* z */;", ['SELECT /* ; */ 1 -- ; , #{a}']],
    ['web blanks and CR', '\ufeffSELECT\u00a01;\r--\u00a0c\rSELECT 2;\r\n', ['SELECT 1', 'SELECT 2']],
    ['versioned comments', '/*M!999999\\- x */\n/*!40101 SET NAMES utf8 */;', ['/*!40101 SET NAMES utf8 */']],
    ['line commands', 'use shop\nsource a.sql\nDO 1;', ['use shop', 'source a.sql', 'DO 1']],
    [
      'a column named delimiter',
      'CREATE TABLE t (\ndelimiter TEXT\n);',
      ['CREATE TABLE t ( delimiter TEXT )'],
    ],
    [
      'DELIMITER',
      `delimiter $$\nDROP TRIGGER g; ${TRIGGER} BEGIN DO 1; END$$\nDELIMITER ;\nDO 2;`,
      ['DROP TRIGGER g', `${TRIGGER} BEGIN DO 1; END`, 'DO 2'],
    ],
    [
      'bodies without DELIMITER',
      `${TRIGGER} IF NEW.end THEN DO CASE WHEN 1 THEN 2 END; END IF; BEGIN; ${TRIGGER} DO 1; END;`,
      [`${TRIGGER} IF NEW.end THEN DO CASE WHEN 1 THEN 2 END; END IF`, 'BEGIN', `${TRIGGER} DO 1`, 'END'],
    ],
    [
      'lines that only look like statements',
      'INSERT INTO t\nSELECT 1 UNION\nSELECT 2 FOR\nUPDATE ON DUPLICATE KEY\nUPDATE a = 1;',
      ['INSERT INTO t SELECT 1 UNION SELECT 2 FOR UPDATE ON DUPLICATE KEY UPDATE a = 1'],
    ],
    ['SQL in a string', "SET @q = 'DO 1;\nSELECT 2';", ["SET @q = 'DO 1; SELECT 2'"]],
  ])('%s', (_, script, expected) => expect(pieces(script)).toEqual(expected));

  it('gives spans, verbs, sessions and comments', () => {
    const script = '/* a */ do 1; -- session X\n-- session A\n (select 1);';
    expect(splitScript(script)).toMatchObject({
      statements: [
        { span: { start: 8, end: 12 }, verb: 'DO', session: undefined },
        { span: { start: 41, end: 51 }, verb: 'SELECT', session: 'A' },
      ],
      comments: [{ text: 'a', span: { start: 0, end: 7 } }, { text: 'session X' }, { text: 'session A' }],
      sessions: [{ name: 'A', span: { start: 27, end: 39 } }],
    });
  });
});

describe('a broken statement does not hide the next', () => {
  const next = "UPDATE u SET b = 'y'";

  it.each([
    ['DELETE FROM t WHERE a = 1', '!'],
    ['SHOW TABLES', '!'],
    ['BEGIN', '!'],
    ['DELETE FROM t WHERE a =', ''],
    ['SELECT a,, b FROM t', ''],
    ['SELECT * FROM t FOR', ''],
    ['UPD', ''],
    ['CREATE TABLE t (a INT,', ''],
    ["DELETE FROM t WHERE a = 'x", '!'],
    ['DELETE FROM `t', '!'],
    ['DELETE /* FROM t', '!'],
  ])('%s', (broken, mark) => {
    expect(pieces(`DO 0;\n${broken}\n${next};`)).toEqual(['DO 0', mark + broken, next]);
  });

  it.each(['COMMIT', 'SET SESSION TRANSACTION READ ONLY', '/*!40101 SET NAMES utf8 */'])(
    'nor %s',
    (after) => {
      for (const broken of ['INSERT INTO t', 'UPDATE t SET a = a +'])
        expect(pieces(`${broken}\n${after};`)).toEqual([broken, after]);
    },
  );

  it.each(['INSERT INTO t VALUES (1,', 'CREATE TABLE t (a INT,'])('nor a query after %s', (broken) => {
    expect(pieces(`${broken}\nSELECT 1;`)).toEqual([broken, 'SELECT 1']);
  });

  it('ends a broken body at its END, or without one at its first semicolon', () => {
    const body = `${TRIGGER} BEGIN DO 1; DO; END`;
    expect(pieces(`${body};\n${next};`)).toEqual([body, next]);
    expect(pieces(`${TRIGGER} BEGIN DO 1;\n${next};`)).toEqual([`${TRIGGER} BEGIN DO 1`, next]);
  });

  it('ends an unclosed quote at its semicolon, and says where it opened', () => {
    const [broken, after] = splitScript(`DO 'x;\n${next};`).statements;
    expect(broken.problem).toEqual({
      message: "This quote (') is never closed.",
      span: { start: 3, end: 5 },
    });
    expect(after.text).toBe(next);
  });

  it('points at where a semicolon is missing, also before a session line', () => {
    const [first, second] = splitScript('DO 12\n-- session B\nDO 2').statements;
    expect(first.problem).toEqual({
      message: expect.stringMatching(/semicolon is missing/),
      span: { start: 3, end: 5 },
    });
    expect(second).toMatchObject({ session: 'B', problem: undefined });
  });

  it('splits a script that has no semicolons at all', () => {
    expect(pieces(`${next}\n`.repeat(3000))).toHaveLength(3000);
  });
});

describe('a pasted transcript', () => {
  const transcript = `mysql> SELECT *
    -> FROM t;
+----+------+
| id | it's |
+----+------+
|  1 | two
lines |
+----+------+
1 row in set (0.00 sec)

mysql> SHOW CREATE TABLE t\\G
*************************** 1. row ***************************
       Table: t
Create Table: CREATE TABLE t (
  id int
) ENGINE=InnoDB
1 row in set (0.00 sec)
+-------+--------------+
| u     | CREATE TABLE u (
  id int
) |
+-------+--------------+
mysql> DELETE FROM t;
ERROR 1205 (HY000): Lock wait timeout exceeded; try restarting transaction
`;

  it.each(['\n', '\r\n'])('leaves the statements and the table definitions, in place (%j)', (lineBreak) => {
    const script = transcript.replaceAll('\n', lineBreak);
    expect(pieces(script)).toEqual([
      'SELECT * FROM t',
      'SHOW CREATE TABLE t',
      'CREATE TABLE t ( id int ) ENGINE=InnoDB',
      'CREATE TABLE u ( id int )',
      'DELETE FROM t',
    ]);
    expect(splitScript(script).statements.at(-1).span.start).toBe(script.indexOf('DELETE'));
  });
});

describe('LineIndex', () => {
  const index = new LineIndex('a\r\nbc\rd\n');

  it.each([
    [0, 0, 0],
    [3, 1, 0],
    [5, 1, 2],
    [6, 2, 0],
    [8, 3, 0],
  ])('offset %i is line %i, column %i', (offset, line, column) => {
    expect(index.positionAt(offset)).toEqual({ line, column });
    expect(index.offsetAt({ line, column })).toBe(offset);
  });

  it('clamps a position to its line and to the text', () => {
    expect([index.offsetAt({ line: 0, column: 9 }), index.offsetAt({ line: 9, column: 9 })]).toEqual([1, 8]);
  });
});
