import type { Index, KeyPart } from '../../catalog';
import { comparatorFor, prefixOf } from '../../values';
import type { Key, Row } from '../types';

/** Compares a record's key with `probe`, over as many parts as `probe` has. */
export type KeyOrder = (key: Key, probe: Key) => number;

export function keyOrderOf(index: Index): KeyOrder {
  const parts = index.recordParts.map((part) => ({
    compare: comparatorFor(part.column.type),
    sign: part.descending ? -1 : 1,
  }));
  return (key, probe) => {
    let position = 0;
    for (const { compare, sign } of parts) {
      if (position === probe.length) break;
      const order = compare(key[position] ?? null, probe[position] ?? null);
      if (order !== 0) return order * sign;
      position++;
    }
    return 0;
  };
}

/**
 * A number that orders keys as their first part does, or NaN if that part is no number. Where two differ
 * they decide a comparison, and a search need not chase the pointers to the key itself.
 */
export function magnitudeOf(index: Index, [first]: Key): number {
  if (typeof first !== 'bigint' && typeof first !== 'number') return NaN;
  return index.recordParts[0]?.descending ? -Number(first) : Number(first);
}

export function keyOf(parts: readonly KeyPart[], row: Row): Key {
  return parts.map(({ column, prefix }) => {
    const value = row[column.position] ?? null;
    return prefix === undefined ? value : prefixOf(value, prefix);
  });
}

/** The values that no second live row may have in this index. NULL equals nothing, so it never collides. */
export function uniqueKeyOf(index: Index, row: Row): Key | undefined {
  if (!index.unique || index.kind === 'row-id') return undefined;
  const key = keyOf(index.parts, row);
  return key.includes(null) ? undefined : key;
}

/** InnoDB tells a change by the bytes: 'a' to 'A' moves an entry even where the collation calls them equal. */
export function isIdentical(a: Key, b: Key): boolean {
  return a.every((value, position) => value === b[position]);
}
