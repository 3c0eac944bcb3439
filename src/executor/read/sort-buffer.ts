/**
 * What a sort holds on to. With a LIMIT the server keeps one place more than it needs, in a heap, and
 * writes each further row over the greatest. That decides which of several equal rows come first.
 */
export class SortBuffer<T> {
  private readonly places: { item: T }[] = [];
  /** The same places, with the greatest first. */
  private readonly heap: { item: T }[] = [];

  constructor(
    private readonly compare: (a: T, b: T) => number,
    private readonly keeps = Infinity,
  ) {}

  add(item: T): void {
    const [greatest] = this.heap;
    if (greatest && this.places.length > this.keeps) {
      greatest.item = item;
      return this.sink(0);
    }
    const place = { item };
    this.places.push(place);
    if (this.keeps !== Infinity) this.raise(this.heap.push(place) - 1);
  }

  sorted(): T[] {
    return this.places.map(({ item }) => item).sort(this.compare);
  }

  private raise(child: number): void {
    const parent = (child - 1) >> 1;
    if (child === 0 || this.isBelow(child, parent)) return;
    this.swap(child, parent);
    this.raise(parent);
  }

  private sink(parent: number): void {
    const greatest = [2 * parent + 1, 2 * parent + 2].reduce(
      (best, child) => (this.isBelow(best, child) ? child : best),
      parent,
    );
    if (greatest === parent) return;
    this.swap(parent, greatest);
    this.sink(greatest);
  }

  private isBelow(one: number, other: number): boolean {
    const [a, b] = [this.heap[one], this.heap[other]];
    return a !== undefined && b !== undefined && this.compare(a.item, b.item) < 0;
  }

  private swap(one: number, other: number): void {
    const [a, b] = [this.heap[one], this.heap[other]];
    if (a && b) [this.heap[one], this.heap[other]] = [b, a];
  }
}
