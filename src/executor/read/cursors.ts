/** Cursors made of cursors. */
import type { Index } from '../../catalog';
import type { Cursor, Key, StoredRow, Task } from '../../innodb';
import { comparatorFor, prefixOf } from '../../values';

export type RowOrder = (a: StoredRow, b: StoredRow) => number;

/** The values of a row's record in an index. */
export function keyIn({ recordParts }: Index, { values }: StoredRow): Key {
  return recordParts.map(({ column, prefix }) => {
    const value = values[column.position] ?? null;
    return prefix === undefined ? value : prefixOf(value, prefix);
  });
}

/** Compares as many parts as the second key has. */
export function keyOrder({ recordParts }: Index): (a: Key, b: Key) => number {
  const parts = recordParts.map(({ column, descending }) => ({
    compare: comparatorFor(column.type),
    sign: descending ? -1 : 1,
  }));
  return (a, b) =>
    parts
      .slice(0, b.length)
      .reduce((found, { compare, sign }, i) => found || sign * compare(a[i] ?? null, b[i] ?? null), 0);
}

export function indexOrder(index: Index): RowOrder {
  const compare = keyOrder(index);
  return (a, b) => compare(keyIn(index, a), keyIn(index, b));
}

/** One after another. Each is opened only when the one before it has ended. */
export function concatenated<T>(items: readonly T[], open: (item: T) => Cursor): Cursor {
  return new Concatenation(items.values(), open);
}

class Concatenation<T> implements Cursor {
  private current: Cursor | undefined;

  constructor(
    private readonly remaining: Iterator<T>,
    private readonly open: (item: T) => Cursor,
  ) {}

  *next(): Task<StoredRow | undefined> {
    for (;;) {
      const row = this.current && (yield* this.current.next());
      if (row) return row;
      const following = this.remaining.next();
      if (following.done) return undefined;
      this.current = this.open(following.value);
    }
  }

  reject(): void {
    this.current?.reject();
  }
}

/** The first row of each is read, and locked, before any is returned. */
export function interleaved(cursors: readonly Cursor[], order: RowOrder): Cursor {
  const heads = new Map<Cursor, StoredRow>();
  let due = cursors;
  return {
    *next() {
      for (const cursor of due) {
        const row = yield* cursor.next();
        if (row) heads.set(cursor, row);
      }
      const [least] = [...heads].sort(
        ([a, first], [b, second]) => order(first, second) || cursors.indexOf(a) - cursors.indexOf(b),
      );
      due = least ? [least[0]] : [];
      if (least) heads.delete(least[0]);
      return least?.[1];
    },
    reject: () => due[0]?.reject(),
  };
}

/** A row with the cursor that can unlock it. */
export interface Found {
  readonly row: StoredRow;
  readonly cursor: Cursor;
}

export function* firstOf(cursor: Cursor): Task<Found | undefined> {
  const row = yield* cursor.next();
  return row && { row, cursor };
}

export function cursorOver(advance: () => Task<Found | undefined>): Cursor {
  let last: Found | undefined;
  return {
    *next() {
      last = yield* advance();
      return last?.row;
    },
    reject: () => last?.cursor.reject(),
  };
}
