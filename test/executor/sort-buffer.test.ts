import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SortBuffer } from '../../src/executor/read/sort-buffer';

const ascending = (a, b) => a - b;

test('with a limit it still has the first rows, in order', () => {
  const hasTheFirst = (items, keeps) => {
    const buffer = new SortBuffer(ascending, keeps);
    for (const item of items) buffer.add(item);
    expect(buffer.sorted().slice(0, keeps)).toEqual(items.toSorted(ascending).slice(0, keeps));
  };
  fc.assert(
    fc.property(fc.array(fc.nat(9), { size: 'medium' }), fc.integer({ min: 1, max: 12 }), hasTheFirst),
    { seed: 1 },
  );
});
