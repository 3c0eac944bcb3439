import { describe, expect, it } from 'vitest';
import { parseExpression, parseStatement } from '../../src/sql';

function tables(reference) {
  if (reference.kind !== 'join') return reference.alias ?? reference.table.name;
  const condition = reference.on ? ` on ${reference.on.name}` : '';
  return `(${tables(reference.left)} ${reference.type} ${tables(reference.right)}${condition})`;
}

describe('joins', () => {
  it.each([
    ['a JOIN b ON x LEFT OUTER JOIN c ON y', '((a inner b on x) left c on y)'],
    ['a, b JOIN c ON x', '(a inner (b inner c on x))'],
    ['a JOIN b JOIN c ON x ON y', '(a inner (b inner c on x) on y)'],
    ['a CROSS JOIN b JOIN c LEFT JOIN d ON x', '(((a inner b) inner c) left d on x)'],
    ['a JOIN (b LEFT JOIN c ON x)', '(a inner (b left c on x))'],
    ['a NATURAL RIGHT JOIN b STRAIGHT_JOIN c USING (id)', '((a right b) inner c)'],
    ['((SELECT 1) a JOIN b ON x)', '(a inner b on x)'],
    ['((SELECT 1) UNION (SELECT 2)) u, LATERAL (SELECT u.x) l', '(u inner l)'],
    ["JSON_TABLE('[]', '$[*]' COLUMNS (n FOR ORDINALITY, v INT PATH '$' DEFAULT '0' ON EMPTY)) j", 'j'],
  ])('%s', (from, expected) => expect(tables(parseStatement(`SELECT * FROM ${from}`).from)).toBe(expected));
});

describe('queries', () => {
  it.each([
    ['SELECT * FROM t LOCK IN SHARE MODE', { locking: [{ strength: 'share', wait: 'wait' }] }],
    [
      'SELECT * FROM a, b LIMIT 1 FOR UPDATE OF a SKIP LOCKED FOR SHARE OF b NOWAIT',
      {
        locking: [
          { strength: 'update', of: [{ name: 'a' }], wait: 'skip-locked' },
          { strength: 'share', wait: 'nowait' },
        ],
      },
    ],
    [
      'SELECT 1 UNION ALL SELECT 2 ORDER BY 1 DESC LIMIT 3, 4 FOR UPDATE',
      {
        all: true,
        left: { locking: [] },
        right: { locking: [{ strength: 'update' }], orderBy: [] },
        orderBy: [{ descending: true }],
        limit: { offset: { value: '3' }, count: { value: '4' } },
      },
    ],
    ['SELECT 1 EXCEPT SELECT 2 INTERSECT SELECT 3', { operator: 'except', right: { operator: 'intersect' } }],
    [
      '(SELECT a FROM t LIMIT 5) ORDER BY a',
      { from: { kind: 'derived', query: { limit: { count: { value: '5' } } } }, orderBy: [{}] },
    ],
    ['(SELECT a FROM t ORDER BY a) LIMIT 5', { from: { kind: 'table' }, orderBy: [{}], limit: {} }],
    [
      'WITH RECURSIVE c (n) AS (SELECT 1 UNION SELECT n + 1 FROM c) TABLE c',
      { with: { recursive: true, tables: [{ name: 'c', columns: ['n'] }] }, items: [{ kind: 'star' }] },
    ],
    [
      'VALUES ROW(1, 2), ROW(3, 4)',
      {
        kind: 'values',
        rows: [
          [{}, {}],
          [{}, {}],
        ],
      },
    ],
    ['SELECT a INTO @a FROM t', { into: { targets: [{ name: 'a' }] } }],
    ['SELECT a FROM t FOR UPDATE INTO @a', { into: { targets: [{ name: 'a' }] }, locking: [{}] }],
    ["SELECT a FROM t INTO OUTFILE 'f' FIELDS TERMINATED BY ','", { into: { targets: [] } }],
    [
      "SELECT DISTINCT SQL_CALC_FOUND_ROWS d.t.*, a + 1 'x', b y FROM DUAL",
      {
        distinct: true,
        modifiers: ['sql_calc_found_rows'],
        from: undefined,
        items: [{ database: 'd', table: 't' }, { alias: 'x', text: 'a + 1' }, { alias: 'y' }],
      },
    ],
    [
      'SELECT 1 FROM t PARTITION (p0) x FORCE INDEX FOR ORDER BY (PRIMARY, k) USE KEY ()',
      {
        from: {
          partitions: ['p0'],
          alias: 'x',
          indexHints: [
            { action: 'force', scope: 'order', indexes: ['PRIMARY', 'k'] },
            { action: 'use', indexes: [] },
          ],
        },
      },
    ],
    [
      'SELECT SUM(a) OVER (w ROWS BETWEEN 1 PRECEDING AND CURRENT ROW) FROM t GROUP BY b WITH ROLLUP WINDOW w AS (PARTITION BY b)',
      {
        rollup: true,
        windows: [{ name: 'w' }],
        items: [
          {
            expression: {
              over: { base: 'w', frame: { start: { side: 'preceding' }, end: { side: 'current' } } },
            },
          },
        ],
      },
    ],
    [
      'SELECT /*!40001 SQL_NO_CACHE */ 1 /*!999999 nonsense */',
      { modifiers: ['sql_no_cache'], items: [{ alias: undefined }] },
    ],
  ])('%s', (text, expected) => expect(parseStatement(text)).toMatchObject(expected));

  it.each([
    ['a IN ((SELECT 1))', { kind: 'quantified', operator: '=', quantifier: 'any' }],
    ['a NOT IN (SELECT 1)', { kind: 'quantified', operator: '<>', quantifier: 'all' }],
    ['a IN ((SELECT 1), 2)', { kind: 'in', list: [{ kind: 'subquery' }, {}] }],
    ['a > SOME (SELECT 1)', { kind: 'quantified', quantifier: 'any' }],
    ['(((SELECT (1))) + 1)', { kind: 'binary', left: { kind: 'subquery' } }],
    ['((SELECT 1) LIMIT 1)', { kind: 'subquery' }],
    ["MATCH (a, b) AGAINST ('x' IN BOOLEAN MODE)", { kind: 'match', mode: 'boolean' }],
    ["GROUP_CONCAT(DISTINCT a ORDER BY a SEPARATOR '')", { distinct: true, separator: '', orderBy: [{}] }],
  ])('%s', (text, expected) => expect(parseExpression(text)).toMatchObject(expected));
});

describe('optimizer hints', () => {
  const hints = (comment) => parseStatement(`SELECT /*+ ${comment} */ 1`).hints;

  it.each([
    [
      'no_index(t@q PRIMARY, k)',
      { name: 'NO_INDEX', queryBlock: 'q', tables: ['t'], indexes: ['PRIMARY', 'k'] },
    ],
    ['NO_ICP(`t`)', { tables: ['t'], indexes: [] }],
    ['JOIN_ORDER(b, a)', { tables: ['b', 'a'] }],
    ['SEMIJOIN(@q FIRSTMATCH, LOOSESCAN)', { queryBlock: 'q', args: ['FIRSTMATCH', 'LOOSESCAN'] }],
    ["SET_VAR(optimizer_switch = 'mrr=off')", { args: ['optimizer_switch', 'mrr=off'] }],
  ])('%s', (comment, expected) => expect(hints(comment)).toMatchObject([expected]));

  it('keeps the hints before a malformed one, with their spans', () => {
    expect(hints('BKA() NONSENSE(t) BNL()')).toMatchObject([{ name: 'BKA', span: { start: 11, end: 16 } }]);
  });

  it('takes a hint that does not follow the verb for a comment', () => {
    expect(parseStatement('SELECT 1 /*+ BKA() */ FROM t').hints).toEqual([]);
  });
});

describe('writes', () => {
  it.each([
    ['INSERT t () VALUES ()', { columns: undefined, source: { rows: [[]] } }],
    [
      'INSERT LOW_PRIORITY IGNORE INTO t SET a = 1, b = DEFAULT',
      {
        ignore: true,
        columns: [{ name: 'a' }, { name: 'b' }],
        source: { rows: [[{ value: '1' }, { kind: 'default' }]] },
      },
    ],
    [
      'INSERT INTO t VALUE (1) AS new (x) ON DUPLICATE KEY UPDATE a = x',
      { rowAlias: { name: 'new', columns: ['x'] }, onDuplicate: [{ column: { name: 'a' } }] },
    ],
    [
      'INSERT INTO t SELECT * FROM a JOIN b ON DUPLICATE KEY UPDATE c = 1',
      { source: { kind: 'query' }, onDuplicate: [{}] },
    ],
    ['REPLACE INTO t (SELECT 1)', { replace: true, source: { kind: 'query' } }],
    [
      'WITH c AS (SELECT 1) UPDATE /*+ INDEX(t k) */ t, c SET t.a = 1',
      { kind: 'update', with: {}, hints: [{ name: 'INDEX' }], from: { kind: 'join' }, span: { start: 0 } },
    ],
    ['DELETE QUICK IGNORE FROM t x ORDER BY a LIMIT 1', { ignore: true, from: { alias: 'x' }, limit: {} }],
    ['DELETE a.*, b FROM a JOIN b', { targets: [{ name: 'a' }, { name: 'b' }] }],
    ['DELETE FROM a USING a JOIN b', { targets: [{ name: 'a' }], from: { kind: 'join' } }],
  ])('%s', (text, expected) => expect(parseStatement(text)).toMatchObject(expected));
});
