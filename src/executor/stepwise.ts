/**
 * Work that stops now and then, so that its caller can show progress, answer others or give up.
 * It yields how far it has come, from 0 to 1.
 */
export type Stepwise<T> = Generator<number, T, void>;

export function atOnce<T>(work: Stepwise<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
