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
