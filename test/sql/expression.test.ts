import { describe, expect, it } from 'vitest';
import { children, parseExpression, parseStatement, walk } from '../../src/sql';

/** The tree in prefix notation, so that its shape shows. */
function shape(node) {
  if (node.kind === 'literal') return node.value || node.type;
  if (node.kind === 'column') return [node.database, node.table, node.name].filter(Boolean).join('.');
  if (node.kind === 'placeholder') return node.text;
  const below = node.kind === 'call' ? node.args : children(node);
  const head = node.operator ?? node.name ?? node.unit ?? node.kind;
  return `(${[node.negated ? `not-${head}` : head, ...below.map(shape)].join(' ')})`;
}

describe('precedence', () => {
  it.each([
    ['a OR b AND c', '(or a (and b c))'],
    ['a AND b OR c AND d OR e', '(or (and a b) (and c d) e)'],
    ['a OR b XOR c AND d', '(or a (xor b (and c d)))'],
    ['a || b && c', '(or a (and b c))'],
    ['(a OR b) AND c', '(and (or a b) c)'],
    ['NOT a = b AND c', '(and (not (= a b)) c)'],
    ['!a = b', '(= (not a) b)'],
    ['a = b = c', '(= (= a b) c)'],
    ['a != b IS NOT NULL', '(not-is (<> a b))'],
    ['a = b IN (1, 2)', '(= a (in b 1 2))'],
    ['a BETWEEN 1 AND 2 AND b', '(and (between a 1 2) b)'],
    ['a NOT BETWEEN b + 1 AND c - 1', '(not-between a (+ b 1) (- c 1))'],
    ["a NOT LIKE 'x' ESCAPE '!' OR b", '(or (not-like a x !) b)'],
    ['a - b - c', '(- (- a b) c)'],
    ['a | b & c << d + e * f ^ g', '(| a (& b (<< c (+ d (* e (^ f g))))))'],
    ['-a ^ b', '(^ (- a) b)'],
    ['a DIV b MOD c', '(% (div a b) c)'],
    ['1--1', '(- 1 (- 1))'],
    ['BINARY a = b COLLATE utf8mb4_bin', '(= (cast a) (collate b))'],
    ['(a, b) > ROW(1, 2)', '(> (row a b) (row 1 2))'],
    ['d - INTERVAL 1 + 1 DAY < e', '(< (date_sub d (day (+ 1 1))) e)'],
    ['@n := a + 1', '(n (+ a 1))'],
  ])('%s', (text, expected) => expect(shape(parseExpression(text))).toBe(expected));
});

describe('special syntax becomes plain calls', () => {
  it.each([
    ['COUNT(*)', '(count)'],
    ['CURRENT_TIMESTAMP', '(current_timestamp)'],
    ['INTERVAL (1) DAY + d', '(date_add d (day 1))'],
    ['INTERVAL(a, 1, 2)', '(interval a 1 2)'],
    ['ADDDATE(d, 3)', '(date_add d (day 3))'],
    ['TIMESTAMPADD(SQL_TSI_HOUR, 3, d)', '(date_add d (hour 3))'],
    ['TIMESTAMPDIFF(DAY, a, b)', '(timestampdiff day a b)'],
    ['EXTRACT(YEAR_MONTH FROM d)', '(extract year_month d)'],
    ['TRIM(s)', '(trim s)'],
    ['TRIM(x FROM s)', '(trim s x)'],
    ['TRIM(LEADING FROM s)', '(ltrim s)'],
    ['TRIM(TRAILING x FROM s)', '(rtrim s x)'],
    ['SUBSTR(s FROM 1 FOR 2)', '(substring s 1 2)'],
    ['SUBSTRING(s, 1)', '(substring s 1)'],
    ['POSITION(x IN s)', '(locate x s)'],
    ['MOD(a, 2)', '(% a 2)'],
    ["t.j->>'$.a'", '(json_unquote (json_extract t.j $.a))'],
    ['a NOT RLIKE b', '(not (regexp_like a b))'],
    ['1 MEMBER OF (j)', '(member_of 1 j)'],
    ['a SOUNDS LIKE b', '(= (soundex a) (soundex b))'],
    ['CHAR(65 USING ascii)', '(cast (char 65))'],
    ["JSON_VALUE(j, '$.a' RETURNING SIGNED NULL ON ERROR)", '(cast (json_value j $.a))'],
    ['IF(LEFT(a, 1), VALUES(b), DEFAULT(c))', '(if (left a 1) (values b) (default c))'],
    ['{fn NOW()}', '(now)'],
  ])('%s', (text, expected) => expect(shape(parseExpression(text))).toBe(expected));
});

describe('literals', () => {
  it.each([
    ['18446744073709551615', { type: 'integer', value: '18446744073709551615' }],
    ['.50', { type: 'decimal', value: '.50' }],
    ['1e-3', { type: 'float', value: '1e-3' }],
    [String.raw`'it''s\n\%\q' " ""x"""`, { type: 'string', value: 'it\'s\n\\%q "x"' }],
    ['0xABC', { type: 'hex', value: '0ABC' }],
    ["x''", { type: 'hex', value: '' }],
    ["B'101'", { type: 'bit', value: '101' }],
    ['_binary 0x00', { type: 'hex', charset: 'binary' }],
    ["N'가'", { type: 'string', value: '가', charset: 'utf8mb3' }],
    ["DATE '2024-01-31'", { type: 'date', value: '2024-01-31' }],
    ["{ts '2024-01-31 10:00:00'}", { type: 'timestamp' }],
    ['true', { type: 'boolean', value: '1' }],
  ])('%s', (text, expected) => expect(parseExpression(text)).toMatchObject({ kind: 'literal', ...expected }));

  it.each(["x'F'", "b'2'"])('refuses %s', (text) =>
    expect(() => parseExpression(text)).toThrow(/literal holds/),
  );
});

describe('names', () => {
  it.each([
    'user',
    'mode',
    'comment',
    'date',
    '2fa_code',
    '주문.번호',
    't.order',
    'order.id',
    't.1e3',
    'd.t.c',
    '_id',
    '0xyz',
  ])('%s is a column', (text) =>
    expect(parseExpression(text).kind === 'column' && shape(parseExpression(text))).toBe(text),
  );

  it('unquotes backticks, in which a backslash is plain', () => {
    expect(parseExpression('`a``b\\`')).toMatchObject({ name: 'a`b\\' });
  });

  it.each([
    ['@My.Var', { scope: 'user', name: 'my.var' }],
    ["@'a b'", { scope: 'user', name: 'a b' }],
    ['@@autocommit', { scope: 'system', name: 'autocommit' }],
    ['@@GLOBAL.binlog_format', { scope: 'global', name: 'binlog_format' }],
  ])('%s is a variable', (text, expected) => expect(parseExpression(text)).toMatchObject(expected));
});

describe('placeholders', () => {
  function placeholders(text) {
    const found = [];
    walk(parseStatement(text), (node) => {
      if (node.kind === 'placeholder') found.push(node.name ?? node.number);
    });
    return found;
  }

  it.each([
    ['SELECT ?, ?7, :id, %s, %(name)s, #{user.id,jdbcType=INT}, :2', [1, 7, 'id', 2, 'name', 'user.id', 2]],
    ['SELECT a % s, a %s, a %% %s FROM t', [1]],
    [
      'SELECT a FROM t WHERE a IN ? AND b IN (:ids) AND c NOT IN %s LIMIT %s OFFSET :from',
      [1, 'ids', 2, 3, 'from'],
    ],
    ['SELECT NOW() - INTERVAL %s DAY', [1]],
    ['INSERT INTO t (a, b) VALUES ?', ['a', 'b']],
    ['INSERT INTO t VALUES %s', [1]],
    ["SELECT '?', `:a` # ?", []],
  ])('%s', (text, expected) => expect(placeholders(text)).toEqual(expected));
});

it('gives every node the span of its text', () => {
  const text = "UPDATE t SET a = '😀' /* c */ WHERE (b + 1) * 2 > %(n)s AND f(c) IS NULL";
  const texts = [];
  walk(parseStatement(text), ({ span }) => void texts.push(text.slice(span.start, span.end)));
  expect(texts).toEqual([
    text,
    't',
    'a',
    "'😀'",
    '(b + 1) * 2 > %(n)s AND f(c) IS NULL',
    '(b + 1) * 2 > %(n)s',
    '(b + 1) * 2',
    'b + 1',
    'b',
    '1',
    '2',
    '%(n)s',
    'f(c) IS NULL',
    'f(c)',
    'c',
  ]);
});
