/**
 * Remembers what the last analysis of a document worked out, so that an edit costs only the statements that
 * it touched. Whatever one whole analysis does not ask for again is forgotten, which bounds the memory.
 */
export class AnalysisCache {
  private current = new Map<Slot<unknown>, Map<string, unknown>>();
  private previous = new Map<Slot<unknown>, Map<string, unknown>>();
  private isAnalysing = false;

  /** @internal An analysis that was given up has not yet asked for all that it needed, so nothing is forgotten. */
  startAnalysis(): void {
    if (this.isAnalysing) return;
    this.isAnalysing = true;
    this.previous = this.current;
    this.current = new Map();
  }

  /** @internal */
  endAnalysis(): void {
    this.isAnalysing = false;
  }

  /** @internal For an analysis on the side, which may use what this one has but leaves it as it is. */
  lend(): AnalysisCache {
    const loan = new AnalysisCache();
    loan.current = this.current;
    return loan;
  }

  /** @internal */
  has(slot: Slot<unknown>, key: string): boolean {
    return [this.current, this.previous].some((values) => values.get(slot)?.has(key));
  }

  /** @internal */
  recall<T extends object | number>(slot: Slot<T>, key: string, compute: () => T): T {
    let values = this.current.get(slot);
    if (!values) this.current.set(slot, (values = new Map<string, unknown>()));
    const known = values.get(key) as T | undefined;
    if (known !== undefined) return known;
    const value = (this.previous.get(slot)?.get(key) as T | undefined) ?? compute();
    values.set(key, value);
    return value;
  }
}

/** Names one kind of cached value, and gives it its type. */
export class Slot<T> {
  declare private readonly value: T;
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/** A number that stands for an object in a cache key. */
export function identityOf(object: object): number {
  let identity = identities.get(object);
  if (identity === undefined) identities.set(object, (identity = ++lastIdentity));
  return identity;
}
