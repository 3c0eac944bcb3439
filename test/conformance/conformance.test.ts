import { describe, expect, test } from 'vitest';
import { judgeSafely } from './case';
import { casesOf, familyNames } from './families';
import { readKnownMismatches } from './known-mismatches';

const known = readKnownMismatches();
const families = familyNames().map((family) => ({ family, cases: casesOf(family) }));

describe.each(families)('$family', ({ cases }) => {
  for (const one of cases) {
    const { name } = one;
    if (known.has(name))
      test(`${name} is a known mismatch`, async () => {
        expect((await judgeSafely(one)).verdict, 'It passes now: take it off known-mismatches.txt').not.toBe(
          'exact',
        );
      });
    else
      test(`${name} is as on the server`, async () => {
        expect(await judgeSafely(one)).toEqual({ verdict: 'exact', details: [] });
      });
  }
});

test('every known mismatch names a case', () => {
  const names = new Set(families.flatMap(({ cases }) => cases.map(({ name }) => name)));
  expect([...known].filter((name) => !names.has(name))).toEqual([]);
});
