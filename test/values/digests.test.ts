import { expect, test } from 'vitest';
import { constant } from './constants';

// MySQL 9.7 has these only as a component, so the answers are those of 8.4.2.
test.each([
  ["MD5('가')", 'c0c6e70680bf5a0abf36c4a5b1f3a1b2'],
  ["SHA1('가')", 'efd23dd5edb260c81988052ac59b5bacfac31cb0'],
])('%s', (sql, digest) => {
  expect(constant(sql).value).toBe(digest);
});
