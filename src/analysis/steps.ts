/** An analysis as work in steps. */
import type { Stepwise } from '../executor';

export { atOnce, type Stepwise } from '../executor';

/** Roughly how far an analysis has come when its file has been read, played and reviewed. */
export const [READ, PLAYED, REVIEWED] = [0.1, 0.3, 0.95];

/** A part of a larger work, which takes that from one mark to another. */
export function* between<T>(from: number, to: number, part: Stepwise<T>): Stepwise<T> {
  for (;;) {
    const step = part.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}

const MAX_STRIDE = 16;

/** Each item ends a step, unless there are hundreds: stopping costs as much as a statement that is in the cache. */
export const endsStep = (done: number, total: number): boolean =>
  done % Math.min(Math.ceil(total / 100), MAX_STRIDE) === 0;

export function* mapInSteps<Item, T>(items: readonly Item[], map: (item: Item) => T): Stepwise<T[]> {
  const results: T[] = [];
  for (const item of items) {
    const done = results.push(map(item));
    if (endsStep(done, items.length)) yield done / items.length;
  }
  return results;
}

const ITEMS_IN_PASS_STEP = 500;

/** One of many quick passes over a list that can be as long as a table. It stops now and then, but shows no progress. */
export function* pass<Item>(items: Iterable<Item>, visit: (item: Item) => void): Stepwise<void> {
  let done = 0;
  for (const item of items) {
    visit(item);
    if (++done % ITEMS_IN_PASS_STEP === 0) yield 0;
  }
}

/** A pass that keeps what `pick` makes of each item, unless that is false or undefined. */
export function* gather<Item, T>(
  items: Iterable<Item>,
  pick: (item: Item) => T | false | undefined,
): Stepwise<T[]> {
  const picked: T[] = [];
  yield* pass(items, (item) => {
    const result = pick(item);
    if (result !== undefined && result !== false) picked.push(result);
  });
  return picked;
}
