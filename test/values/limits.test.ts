import { expect, test } from 'vitest';
import { Declined, scalarFunction } from '../../src/values';
import { outcomeOf } from './answers';
import { constant } from './constants';

test.each([
  "REPEAT('ab', 1e9)",
  "LPAD('a', 1e10, 'x')",
  "CAST('a' AS BINARY(4000000000))",
  "'aaa' REGEXP '(a+)+b'",
  "DATE '2024-01-01' = TIME '10:00:00'",
])('%s is declined', (sql) => {
  expect(() => constant(sql)).toThrow(Declined);
});

test('a huge exponent in a string stops at the largest double', () => {
  expect(constant("'1e999999999' + 0").value).toBe(Number.MAX_VALUE);
});

test('a document that is nested too deeply is refused', () => {
  expect(outcomeOf(() => constant(`CAST('${'['.repeat(200)}${']'.repeat(200)}' AS JSON)`))).toBe(
    'error 3157',
  );
});

test('a function that is not modelled is not found', () => {
  expect(scalarFunction('constructor', [])).toBeUndefined();
});
