import { truncateSync } from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { MAX_SOURCE_FILE_BYTES, MAX_SQL_FILE_BYTES, STREAMED_SCHEMA_BYTES } from '../../src/workspace/limits';
import { RowSkipper } from '../../src/workspace/text/skip-rows';
import { project, table } from './project';

const script = (name) => `CREATE TABLE t (id INT PRIMARY KEY, name VARCHAR(9), KEY by_name (name));
INSERT INTO t VALUES (1, 'a'), (2, '${name}');
BEGIN;
DELETE FROM t
  WHERE name = '${name}';
`;

async function answerTo(content, path = 'a.sql', others = {}) {
  const { workspace, at } = project({ [path]: content, ...others });
  const { report } = (await workspace.analyse(at(path), { dataLocks: true })).analysis;
  const { line, outcome, dataLocks } = report.statements.findLast(({ sql }) => /^delete/i.test(sql));
  return {
    answer: { line, outcome, dataLocks },
    notices: report.notices.map(({ line, message }) => `${line}: ${message}`),
  };
}

const marked = (encoding) => (text) => iconv.encode(text, encoding, { addBOM: true });

describe('a file gives the same answer', () => {
  it.each(
    Object.entries({
      'with a byte-order mark': marked('utf8'),
      'in UTF-16 from PowerShell': (text) => marked('utf-16le')(text.replaceAll('\n', '\r\n')),
      'in big-endian UTF-16': marked('utf-16be'),
      'in UTF-16 without a mark': (text) => iconv.encode(text, 'utf-16le'),
      'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
      'with CR': (text) => text.replaceAll('\n', '\r'),
      'in lower case': (text) => text.toLowerCase(),
      'without the last semicolon': (text) => text.slice(0, -2),
      'with \\G': (text) => text.replaceAll(';', '\\G'),
      'with # comments': (text) => text.replaceAll(';', "; # it's done; 😀"),
      'with non-breaking spaces': (text) => text.replaceAll(' ', '\u00A0'),
      'with the end-of-file mark of DOS': (text) => `${text.slice(0, -2)}\x1A`,
      'with the marks of files that were joined': (text) => text.replace(/^(?=INSERT|DELETE)/gm, '\uFEFF'),
      'as a transcript': (text) =>
        `${text.replace(/^(?=\w)/gm, 'mysql> ').replace('  WHERE', '    -> WHERE')}Query OK, 1 row affected (0.00 sec)\n\nmysql> SELECT 1;\n+---+\n| 1 |\n+---+\n| 1 |\n+---+\n1 row in set (0.00 sec)\n`,
    }),
  )('%s', async (_, save) => {
    const clean = await answerTo(script('김철수'));
    expect(clean.answer.dataLocks.map(({ data }) => data)).toContain("'김철수', 2");
    expect(await answerTo(save(script('김철수')), '내 문서/a b.SQL')).toEqual(clean);
  });

  it.each([
    ['김철수', 'CP949'],
    ['café', 'Windows-1252'],
  ])('for %s in %s, with a notice of the guess', async (name, encoding) => {
    const { answer, notices } = await answerTo(iconv.encode(script(name), encoding));
    expect(answer).toEqual((await answerTo(script(name))).answer);
    expect(notices).toEqual([expect.stringMatching(`^2: .* was read as ${encoding}\\. .*"encoding"`)]);
  });

  it('in an encoding that is configured or declared, with no notice', async () => {
    const configured = { 'locklens.json': '{"encoding":"shift_jis"}' };
    expect(await answerTo(iconv.encode(script('山田'), 'shift_jis'), 'a.sql', configured)).toEqual(
      await answerTo(script('山田')),
    );
    const declared = `/*!40101 SET NAMES latin1 */; ${script('é')}`;
    expect(await answerTo(iconv.encode(declared, 'latin1'))).toEqual(await answerTo(declared));
  });
});

describe('a large dump', () => {
  const dump = `${"INSERT INTO x VALUES ('한글');\r\n".repeat(STREAMED_SCHEMA_BYTES / 16)}${table('회원')}`;

  it.each(['utf8', 'utf-16le', 'cp949'])('is read in %s', async (encoding) => {
    expect(await project({ 'dump.sql': marked(encoding)(dump) }).tables()).toEqual(['회원']);
  });

  const PARTS = [
    ["INSERT INTO t VALUES ('a;\\'\n', \"`\", 1) /* ; */ -- ;\n;\n", '\n\n\n'],
    ["replace into t VALUES ('it''s');\r\n", '\r\n'],
    ["CREATE TABLE t (a INT COMMENT 'x;\nINSERT INTO');\n"],
    ["-- it's a comment\n"],
    [
      'DELIMITER $$\nCREATE TRIGGER g AFTER DELETE ON t FOR EACH ROW BEGIN DO 1;\nINSERT INTO u VALUES (1); END$$\nDELIMITER ;\n',
    ],
    ['CREATE TRIGGER g AFTER DELETE ON t FOR EACH ROW\nINSERT INTO u VALUES (1);\n'],
    ['CREATE TRIGGER g AFTER DELETE ON t FOR EACH ROW BEGIN\n  DO 1;\n  INSERT INTO u VALUES (1);\nEND;\n'],
  ];

  it('loses its rows and nothing else, wherever the chunks end', () => {
    const property = fc.property(
      fc.array(fc.constantFrom(...PARTS)),
      fc.integer({ min: 1, max: 90 }),
      (parts, size) => {
        const skipper = new RowSkipper();
        const chunks =
          parts
            .map(([part]) => part)
            .join('')
            .match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [];
        const kept = chunks.map((chunk) => skipper.push(chunk)).join('') + skipper.finish();
        expect(kept).toBe(parts.map((part) => part.at(-1)).join(''));
      },
    );
    fc.assert(property, { seed: 1 });
  });
});

describe('a file is refused', () => {
  it.each([
    ['a.sql', MAX_SQL_FILE_BYTES, 'at 32 MB, it is over the limit of 16 MB'],
    ['a.ts', MAX_SOURCE_FILE_BYTES, 'at 8 MB, it is over the limit of 4 MB'],
  ])('when %s is too large', async (name, limit, reason) => {
    const { workspace, at } = project({ [name]: '' });
    truncateSync(at(name), 2 * limit);
    await expect(workspace.analyse(at(name))).rejects.toMatchObject({ reason });
  });

  it('when it is not text', async () => {
    const { workspace, at } = project({ 'a.sql': Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3, 0xed]) });
    await expect(workspace.analyse(at('a.sql'))).rejects.toMatchObject({ reason: 'it is not a text file' });
  });
});
