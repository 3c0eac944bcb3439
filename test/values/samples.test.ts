import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  comparatorFor,
  printLiteral,
  sampleValue,
  store,
  valueAbove,
  valueBelow,
  valueBetween,
} from '../../src/values';
import { constant, typeOf } from './constants';

const ROOMY = [
  ...['SMALLINT', 'INT', 'BIGINT UNSIGNED', 'DECIMAL(10,2)', 'FLOAT', 'DOUBLE', 'BIT(32)'],
  ...[
    'DATE',
    'DATETIME',
    'TIMESTAMP(3)',
    'TIME',
    'VARCHAR(20)',
    'CHAR(36) COLLATE utf8mb4_bin',
    'TEXT',
    'BINARY(16)',
  ],
  'VARCHAR(9) CHARSET euckr',
  'VARCHAR(9) COLLATE utf8mb4_da_0900_ai_ci',
];
const CRAMPED = [
  ['TINYINT', 128],
  ['BIT(1)', 2],
  ['CHAR(1)', 36],
  ['DECIMAL(2,2)', 100],
  ["ENUM('z','a')", 2],
  ["SET('z','a')", 3],
  ['YEAR', 156],
];

function survivesAsLiteral(value, type) {
  const literal = constant(printLiteral(value, type));
  expect(store(literal.value, literal.type, type, 'k')).toEqual({ value });
}

describe.each(ROOMY)('samples of %s', (declaration) => {
  const type = typeOf(declaration);
  const compare = comparatorFor(type);

  test('rise, leave room between and around them, and can be written as literals', () => {
    const property = fc.property(fc.nat(2500), (n) => {
      const [low, high] = [sampleValue(type, n), sampleValue(type, n + 1)];
      const row = [valueBelow(low, type), low, valueBetween(low, high, type), high, valueAbove(high, type)];
      expect(row.slice(1).map((value, at) => compare(row[at], value))).toEqual([-1, -1, -1, -1]);
      for (const value of row) survivesAsLiteral(value, type);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });
});

test.each(CRAMPED)('%s has %i samples', (declaration, count) => {
  const type = typeOf(declaration);
  const samples = Array.from({ length: count }, (_, n) => sampleValue(type, n));
  expect([...new Set(samples.toReversed())].sort(comparatorFor(type))).toEqual(samples);
  expect(samples).not.toContain(undefined);
  expect(sampleValue(type, count)).toBeUndefined();
});

test('a neighbour is close, and missing only where the type has none', () => {
  expect(valueAbove(5n, typeOf('INT'))).toBe(6n);
  expect(valueBelow('5.25', typeOf('DECIMAL(5,2)'))).toBe('4.25');
  expect(valueAbove('2024-02-29', typeOf('DATE'))).toBe('2024-03-01');
  expect(valueBetween('1.00', '1.02', typeOf('DECIMAL(5,2)'))).toBe('1.01');
  expect(valueAbove('KR', typeOf('CHAR(2)'))).toBe('Ks');
  expect(valueAbove(127n, typeOf('TINYINT'))).toBeUndefined();
  expect(valueBelow('', typeOf('VARCHAR(5)'))).toBeUndefined();
  expect(valueBetween(1n, 2n, typeOf('INT'))).toBeUndefined();
});

test('any word has neighbours on both sides', () => {
  const type = typeOf('VARCHAR(12)');
  const compare = comparatorFor(type);
  const property = fc.property(fc.stringMatching(/^[a-zA-Z가-힣é@._ -]{1,11}$/), (word) => {
    expect(compare(valueAbove(word, type) ?? word, word)).toBe(1);
    expect(compare(valueBelow(word, type) ?? word, word)).toBe(-1);
  });
  fc.assert(property, { seed: 1 });
});
