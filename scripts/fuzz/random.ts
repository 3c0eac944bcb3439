import { createHash } from 'node:crypto';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';

export type Weighted<T> = readonly (readonly [weight: number, make: () => T])[];

/** The same label always gives the same choices. */
export class Random {
  private readonly generator;

  constructor(label: string) {
    this.generator = mersenne(createHash('sha256').update(label).digest().readInt32BE());
  }

  /** Both ends are included. */
  between(low: number, high: number): number {
    return uniformInt(this.generator, low, high);
  }

  percent(chance: number): boolean {
    return this.between(1, 100) <= chance;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)] as T;
  }

  /** Up to `count` different items, in a random order. */
  sample<T>(items: readonly T[], count: number): T[] {
    const left = [...items];
    return Array.from({ length: Math.min(count, items.length) }).flatMap(() =>
      left.splice(this.between(0, left.length - 1), 1),
    );
  }

  times<T>(low: number, high: number, make: (position: number) => T): T[] {
    return Array.from({ length: this.between(low, high) }, (_, position) => make(position));
  }

  weighted<T>(choices: Weighted<T>): T {
    let ticket = this.between(
      1,
      choices.reduce((sum, [weight]) => sum + weight, 0),
    );
    for (const [weight, make] of choices) if ((ticket -= weight) <= 0) return make();
    throw new Error('No choice has any weight.');
  }
}
