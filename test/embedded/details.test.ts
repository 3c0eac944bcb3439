import { describe, expect, it } from 'vitest';
import { MAX_NESTING, MAX_PARTS } from '../../src/embedded/limits';
import { find, statementsIn, tidy } from './find';

const firstIn = async (language, code) => (await find(language, code)).pieces[0];

describe('positions', () => {
  it.each([
    ['typescript', 'q("/* 🔒 */ DELETE\\tFROM \\u0074 " + `WHERE nick = ${a}`)', 'nick = ?', 'nick = ${a}'],
    [
      'java',
      'class A { void f() { q("DELETE FROM t " /* 한글 */ + "WHERE a = \\"x\\""); } }',
      '"x"',
      '\\"x\\"',
    ],
    ['python', 'T = "users"\nq(f"DELETE FROM {T} WHERE a = 1")', 'users', 'users'],
    ['ruby', 'q(<<~A, 1)\n  DELETE FROM t\n  WHERE a = #{b}\nA\n', 'a = ?', 'a = #{b}'],
    ['c-sharp', 'class A { void F() { Q(@"DELETE FROM t WHERE a = ""x"""); } }', '"x"', '""x""'],
    [
      'mybatis',
      '<mapper><delete>DELETE FROM t WHERE a &lt; #{a}</delete></mapper>',
      'a < #{a}',
      'a &lt; #{a}',
    ],
    ['markdown', '😀\r\n> ```sql\r\n> DELETE FROM t\r\n> WHERE a = 1\r\n> ```', 'WHERE a', 'WHERE a'],
  ])('map back exactly in %s', async (language, code, inSql, inFile) => {
    const { sql } = await firstIn(language, code);
    const start = sql.text.indexOf(inSql);
    const span = sql.toFile({ start, end: start + inSql.length });
    expect(code.slice(span.start, span.end)).toBe(inFile);
  });

  it('offer an edit only inside one run of literal text', async () => {
    const code = 'q("DELETE FROM t WHERE " + "a = 1")';
    const { sql } = await firstIn('typescript', code);
    const end = sql.text.length;
    expect(sql.editableSpan({ start: end - 1, end })).toEqual({ start: 32, end: 33 });
    expect(sql.editableSpan({ start: 0, end })).toBeUndefined();
  });

  it('point at what is spliced in', async () => {
    const code = 'q(`DELETE FROM ${table} WHERE a = 1`)';
    const { declined } = await firstIn('typescript', code);
    expect(declined.reason).toMatch(/name of a table is spliced in at run time \(table\)/);
    expect(code.slice(declined.span.start, declined.span.end)).toBe('${table}');
  });
});

describe('optional parts', () => {
  it('are each left out in turn', async () => {
    const { variants } = await firstIn(
      'mybatis',
      `<mapper><delete>DELETE FROM t <where>
        <if test="id != null">id = #{id}</if> <if test="a != null">AND a = #{a}</if>
      </where></delete></mapper>`,
    );
    expect(variants.map(({ condition, sql }) => [condition, tidy(sql.text)])).toEqual([
      ['id != null', 'DELETE FROM t WHERE a = #{a}'],
      ['a != null', 'DELETE FROM t WHERE id = #{id}'],
    ]);
  });
});

describe('values', () => {
  const SQL = 'UPDATE t SET a = ? WHERE id = ?';

  it.each([
    ['typescript', `db.query('${SQL}', ['paid', order.id])`, ["'paid'!", 'order.id']],
    [
      'java',
      `class A { void f() { var s = c.prepareStatement("${SQL}"); s.setLong(2, id); s.setInt(1, 7); } }`,
      ['7!', 'id'],
    ],
    ['go', `package a\nfunc f() { tx.ExecContext(ctx, "${SQL}", STATE_PAID, id) }`, ['STATE_PAID!', 'id']],
    ['php', `<?php $s = $db->prepare('${SQL}'); $s->execute([$a, $id]);`, ['$a', '$id']],
    ['python', 'c.execute("UPDATE t SET a = %(a)s WHERE id = %(id)s", {"id": x, "a": y})', ['y', 'x']],
  ])('are named as %s binds them, and constants are marked', async (language, code, expected) => {
    const { values } = await firstIn(language, code);
    expect(values.map(({ expression, constant }) => expression + (constant ? '!' : ''))).toEqual(expected);
  });
});

describe('pauses in a transaction', () => {
  it.each([
    [
      'typescript',
      'async function f(tx) { q("DELETE FROM t"); await fetch(url); cache.get(1); }',
      'network fetch',
    ],
    ['python', 'def f(tx):\n  q("DELETE FROM t")\n  time.sleep(1)', 'sleep time.sleep'],
    [
      'java',
      'class A { @Transactional void f() { q("DELETE FROM t"); restTemplate.postForObject(u); } }',
      'network restTemplate.postForObject',
    ],
  ])('are noticed in %s', async (language, code, expected) => {
    const { transaction } = await firstIn(language, code);
    expect(transaction.pauses.map(({ kind, callee }) => `${kind} ${callee}`)).toEqual([expected]);
  });
});

describe('limits', () => {
  it('refuse code that nests too deeply, and go on with the rest', async () => {
    const deep = `${'('.repeat(MAX_NESTING)}"DELETE FROM a"${')'.repeat(MAX_NESTING)}`;
    const { pieces } = await find('typescript', `x = ${deep};\nq("DELETE FROM b");`);
    expect(pieces.map(({ declined, sql }) => declined?.reason ?? sql.text)).toEqual([
      'DELETE FROM b',
      `The code here nests more than ${MAX_NESTING} deep.`,
    ]);
  });

  it('refuse a string that doubles on every line', async () => {
    const { declined } = await firstIn(
      'typescript',
      `let s = "DELETE FROM t WHERE a = ";\n${'s = s + s;\n'.repeat(80)}q(s);`,
    );
    expect(declined.reason).toContain(`over ${MAX_PARTS} parts`);
  });

  it('refuse a fragment that includes itself', async () => {
    const include = '<include refid="a"/>';
    const mapper = `<mapper><sql id="a">${include}${include}</sql><delete>DELETE ${include}</delete></mapper>`;
    expect((await firstIn('mybatis', mapper)).declined.reason).toMatch(/more than \d+/);
  });

  it('follow a concatenation of a thousand strings', async () => {
    const code = `q("DELETE FROM t WHERE a IN (0"\n${'+ ", 1"\n'.repeat(1000)} + ")")`;
    expect(await statementsIn('typescript', code)).toEqual([
      `DELETE FROM t WHERE a IN (0${', 1'.repeat(1000)})`,
    ]);
  });

  it('pass over minified code without parsing it', async () => {
    expect(await statementsIn('tsx', 'q("DELETE FROM t");'.repeat(5000))).toEqual([]);
  });
});
