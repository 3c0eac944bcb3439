import { describe, expect, test } from 'vitest';
import {
  comparatorFor,
  equalityKey,
  keyLength,
  printCell,
  printLiteral,
  printLockData,
  store,
} from '../../src/values';
import { outcomeOf, recordedAnswers } from './answers';
import { constant, typeOf } from './constants';

/** The server types this literal as a BIGINT, and so overflows. We type it as a decimal. */
const KNOWN_DIFFERENCES = new Set(['ABS(-9223372036854775808)']);

const cases = (name) => recordedAnswers(new URL(`answers/${name}.txt`, import.meta.url));

function stored(literal, column) {
  const { value, type } = constant(literal);
  return store(value, type, column, 'k');
}

describe('an expression has the value that the server gives it', () => {
  test.each(cases('expressions'))('%s', (sql, answer) => {
    const cell = outcomeOf(() => {
      const { value, type } = constant(sql);
      return printCell(value, type);
    });
    if (KNOWN_DIFFERENCES.has(sql)) expect(cell).not.toBe(answer);
    else expect(cell).toBe(answer);
  });
});

describe('a column holds what it holds on the server', () => {
  test.each(cases('storage'))('%s', (question, answer) => {
    const [declaration, literal] = question.split(' <- ');
    const type = typeOf(declaration);
    const { value, problem } = stored(literal, type);
    expect([
      problem?.code ?? null,
      printCell(value, type),
      printLockData(value, type),
      keyLength(type),
    ]).toEqual(answer);
    expect(stored(printLiteral(value, type), type).value).toBe(value);
  });
});

describe('words sort as on the server', () => {
  test.each(cases('collations'))('%s', (question, answer) => {
    const [collation, list] = question.split(/: (.*)/);
    const type = typeOf(`VARCHAR(20) COLLATE ${collation}`);
    const compare = comparatorFor(type);
    const words = list.split('|').sort(compare);
    const joined = (same) =>
      words.map((word, n) => (n === 0 ? '' : same(words[n - 1], word) ? '=' : '|') + word).join('');
    expect(joined((a, b) => compare(a, b) === 0)).toBe(answer);
    expect(joined((a, b) => equalityKey(a, type) === equalityKey(b, type))).toBe(answer);
  });
});
