import { describe, expect, test } from 'vitest';
import { casesOf, familyNames } from './families';
import { readKnownMismatches } from './known-mismatches';

const known = readKnownMismatches();
const families = familyNames().map((family) => ({ family, cases: casesOf(family) }));

describe.each(families)('$family', ({ cases }) => {
  for (const { name, judge } of cases) {
    if (known.has(name))
      test(`${name} is a known mismatch`, async () => {
        expect((await judge()).verdict, 'It passes now: take it off known-mismatches.txt').not.toBe('exact');
      });
    else
      test(`${name} is as on the server`, async () => {
        expect(await judge()).toEqual({ verdict: 'exact', details: [] });
      });
  }
});

test('every known mismatch names a case', () => {
  const names = new Set(families.flatMap(({ cases }) => cases.map(({ name }) => name)));
  expect([...known].filter((name) => !names.has(name))).toEqual([]);
});
