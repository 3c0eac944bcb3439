import { describe, expect, test } from 'vitest';
import {
  comparatorFor,
  comparisonOf,
  Declined,
  indexObstacle,
  keyBound,
  keyLength,
  likePrefix,
  likeRange,
  prefixOf,
  printLockData,
  storedLength,
  truthOf,
  zeroValue,
} from '../../src/values';
import { outcomeOf } from './answers';
import { constant, typeOf } from './constants';

const key = (value, side) => ({ kind: 'key', value, side });

describe('keyBound', () => {
  test.each([
    ['INT', '5', key(5n, 0)],
    ['INT', 'NULL', key(null, 0)],
    ['INT', '1.5', key(2n, 1)],
    ['INT', "'1.4'", key(1n, -1)],
    ['INT', "'x'", key(0n, 0)],
    ['INT', '1e30', { kind: 'above-all' }],
    ['INT UNSIGNED', '-1', { kind: 'below-all' }],
    ['BIGINT', "'9007199254740993'", key(9007199254740993n, 0)],
    ['DECIMAL(5,2)', '1.005', key('1.01', 1)],
    ['DECIMAL(5,2)', '-5000', { kind: 'below-all' }],
    ['FLOAT', '1.1', key(Math.fround(1.1), 1)],
    ['BIT(4)', '99', { kind: 'above-all' }],
    ['YEAR', '24', key(2024n, 0)],
    ['YEAR', '1000', { kind: 'incomparable' }],
    ['YEAR', '3000', { kind: 'above-all' }],
    ['DATE', "'2024-01-05 23:59:59.9'", key('2024-01-05', -1)],
    ['DATE', '20240105', key('2024-01-05', 0)],
    ['DATE', '5', { kind: 'incomparable' }],
    ['DATE', "'2024-02-30'", 'error 1525'],
    ['TIMESTAMP', "'2024-01-05 10:00:00.6'", key('2024-01-05 10:00:01', 1)],
    ['TIMESTAMP', "'1960-01-01'", { kind: 'below-all' }],
    ['TIMESTAMP', "'2050-01-01'", { kind: 'above-all' }],
    ['TIME', '5', key('00:00:05', 0)],
    ['TIME', "'900:00:00'", { kind: 'incomparable' }],
    ['VARCHAR(4)', "'123456'", key('1234', -1)],
    ['VARCHAR(4) CHARSET latin1', "'한'", 'error 3854'],
    ['BINARY(2)', "'a'", key('a\0', 1)],
    ["ENUM('z','a')", "'A'", key('a', 0)],
    ["ENUM('z','a')", "'q'", { kind: 'incomparable' }],
  ])('of a %s column for %s', (column, sql, expected) => {
    const { value, type } = constant(sql);
    expect(outcomeOf(() => keyBound(value, type, typeOf(column)))).toEqual(expected);
  });
});

describe('indexObstacle', () => {
  test.each([
    ['INT', "'1'", undefined],
    ['DATE', "'2024-01-01'", undefined],
    ['VARCHAR(4)', '0x31', undefined],
    ["ENUM('a')", '1', undefined],
    ['VARCHAR(4)', '1', 'string-as-number'],
    ['VARBINARY(4)', '1', 'string-as-number'],
    ['VARCHAR(4)', "DATE '2024-01-01'", 'type'],
    ['INT', "JSON_EXTRACT('1', '$')", 'type'],
    ['VARCHAR(4)', "'1' COLLATE utf8mb4_general_ci", 'collation'],
    ['VARCHAR(4)', "'1' COLLATE utf8mb4_bin", 'collation'],
  ])('between a %s column and %s', (column, sql, expected) => {
    expect(indexObstacle(typeOf(column), constant(sql).type)).toBe(expected);
  });

  test('in a join only the narrower character set loses its index', () => {
    const [narrow, wide] = [typeOf('CHAR(4) CHARSET utf8mb3'), typeOf('CHAR(4)')];
    expect([indexObstacle(narrow, wide), indexObstacle(wide, narrow)]).toEqual(['collation', undefined]);
  });

  test('columns in two collations of one character set do not compare', () => {
    const other = typeOf('CHAR(4) COLLATE utf8mb4_general_ci');
    expect(outcomeOf(() => comparisonOf(typeOf('CHAR(4)'), other))).toBe('error 1267');
  });
});

describe('index order', () => {
  test.each([
    ["ENUM('z','a')", [null, '', 'z', 'a']],
    ["SET('z','a')", ['', 'z', 'a', 'z,a']],
    ['DECIMAL(5,1)', ['-10.0', '-9.5', '0.0', '9.5', '10.0']],
    ['TIME', ['-100:00:00', '-09:00:00', '00:00:00', '99:00:00', '100:00:00']],
    ['VARBINARY(3)', ['', '\0', 'A', 'a', 'a ', '\xff']],
  ])('of %s', (type, ordered) => {
    expect(ordered.toReversed().sort(comparatorFor(typeOf(type)))).toEqual(ordered);
  });

  test('a collation without weights is declined only where its own rules would decide', () => {
    const compare = comparatorFor(typeOf('VARCHAR(9) COLLATE utf8mb4_da_0900_ai_ci'));
    expect([compare('århus', 'århus'), compare('m1', 'm2')]).toEqual([0, -1]);
    expect(() => compare('aa', 'z')).toThrow(Declined);
  });
});

describe('prefix keys', () => {
  test('count characters', () => {
    expect(prefixOf('a😀bc', 2)).toBe('a😀');
    expect([keyLength(typeOf('TEXT'), 3), keyLength(typeOf('CHAR(9) CHARSET latin1'), 3)]).toEqual([14, 3]);
  });

  test.each([
    ['TEXT', 'abcdef', '0x616263'],
    ['VARCHAR(10)', 'abcdef', "'abc'"],
    ['CHAR(10)', 'a', "'a  '"],
    ['CHAR(10)', '한글한글', "'한글한'"],
  ])('of %s in LOCK_DATA', (type, value, expected) => {
    expect(printLockData(value, typeOf(type), 3)).toBe(expected);
  });
});

describe('LIKE as a range', () => {
  test('the prefix ends at the first wildcard that is not escaped', () => {
    expect(likePrefix('a\\_b_c%')).toEqual({ prefix: 'a_b', exact: false });
    expect(likePrefix('a|%', '|')).toEqual({ prefix: 'a%', exact: true });
    expect(likeRange('%a', typeOf('CHAR(5)'))).toBeUndefined();
  });

  test.each([
    ['utf8mb4_0900_ai_ci', 0],
    ['utf8mb4_bin', 0],
    ['utf8mb4_general_ci', -1],
    ['latin1_swedish_ci', -1],
  ])('under %s', (collation, lowAgainstPrefix) => {
    const type = typeOf(`VARCHAR(5) COLLATE ${collation}`);
    const { low, high } = likeRange('ab%', type);
    const compare = comparatorFor(type);
    expect([compare(low, 'ab'), compare(high, 'abzé'), compare(high, 'ac')]).toEqual([
      lowAgainstPrefix,
      1,
      -1,
    ]);
  });
});

test.each([
  ['INT', 0n],
  ['YEAR', 0n],
  ['DECIMAL(4,2)', '0.00'],
  ['DATETIME(1)', '0000-00-00 00:00:00.0'],
  ['BINARY(2)', '\0\0'],
  ["ENUM('z','a')", 'z'],
])('the zero value of %s', (type, expected) => {
  expect(zeroValue(typeOf(type))).toBe(expected);
});

test('a CHAR takes at least its length in a record, and a VARCHAR its bytes', () => {
  expect([storedLength('é', typeOf('CHAR(5)')), storedLength('é', typeOf('VARCHAR(5)'))]).toEqual([5, 2]);
});

test('a string is true if it starts with a number other than zero', () => {
  const type = typeOf('VARCHAR(5)');
  expect(['0.1x', 'x', null].map((value) => truthOf(value, type))).toEqual([true, false, null]);
});
