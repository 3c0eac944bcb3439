/**
 * Work that stops between statements, so that its caller can show progress, answer others or give up.
 * It yields how far it has come, from 0 to 1.
 */
export type Stepwise<T> = Generator<number, T, void>;

/** Roughly how far an analysis has come when its file has been read, played and reviewed. */
export const [READ, PLAYED, REVIEWED] = [0.1, 0.3, 0.95];

export function atOnce<T>(work: Stepwise<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** A part of a larger work, which takes that from one mark to another. */
export function* between<T>(from: number, to: number, part: Stepwise<T>): Stepwise<T> {
  for (;;) {
    const step = part.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}

const MAX_STRIDE = 16;

/** Each item is a step, unless there are hundreds: stopping costs as much as a statement that is in the cache. */
export function* mapInSteps<Item, T>(
  items: readonly Item[],
  map: (item: Item, position: number) => T,
): Stepwise<T[]> {
  const results: T[] = [];
  const stride = Math.min(Math.ceil(items.length / 100), MAX_STRIDE);
  for (const item of items) {
    const done = results.push(map(item, results.length));
    if (done % stride === 0) yield done / items.length;
  }
  return results;
}
