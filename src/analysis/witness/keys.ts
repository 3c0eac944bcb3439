/** Keys that lie just before, inside and just after a range of an index. */
import type { Index, KeyPart, Table } from '../../catalog';
import type { Key, KeyBound, KeyRange, Row } from '../../innodb';
import { comparatorFor, valueAbove, valueBelow, valueBetween, type Value } from '../../values';
import { sample } from './inputs';

export interface Bounds {
  readonly low: KeyBound | undefined;
  readonly high: KeyBound | undefined;
}

export function boundsOf(range: KeyRange): Bounds {
  const real = (bound: KeyBound | undefined): KeyBound | undefined => (bound?.key.length ? bound : undefined);
  if (range.kind === 'between') return { low: real(range.low), high: real(range.high) };
  const bound = real({ key: range.key, inclusive: true });
  return { low: bound, high: bound };
}

/** Up to `count` keys on one side of a key, the nearest first. */
export function keysBeyond(index: Index, start: Key, side: 'before' | 'after', count: number): Key[] {
  const keys: Key[] = [];
  for (let key; keys.length < count && (key = keyBeyond(index, keys.at(-1) ?? start, side));) keys.push(key);
  return keys;
}

/** How many of an index's first parts no two rows can share, because they hold the columns of some unique key. */
export function decisiveLength({ indexes }: Table, { recordParts }: Index): number {
  const lengthToHold = ({ column }: KeyPart): number =>
    recordParts.findIndex((part) => part.column === column) + 1 || Infinity;
  return Math.min(
    ...indexes.filter(({ unique }) => unique).map(({ parts }) => Math.max(...parts.map(lengthToHold))),
  );
}

/** As near as the types allow; undefined if the index has no room there. */
function keyBeyond(index: Index, key: Key, side: 'before' | 'after'): Key | undefined {
  for (let position = key.length - 1; position >= 0; position--) {
    const part = index.recordParts[position];
    const value = part && step(part, key[position] ?? null, side);
    if (value !== undefined) return [...key.slice(0, position), value];
  }
  return undefined;
}

/** Up to `count` keys inside a range, in index order. Where there is no room, a key is repeated if the index allows. */
export function keysWithin(index: Index, { low, high }: Bounds, count: number): Key[] {
  const keys: Key[] = [];
  const beyond = (key: Key | undefined): KeyBound | undefined => key && { key, inclusive: false };
  while (keys.length < count) {
    const [first, last] = [keys[0], keys.at(-1)];
    const later = keyWithin(index, beyond(last) ?? low, high);
    const earlier = later ? undefined : keyWithin(index, low, beyond(first) ?? high);
    if (later) keys.push(later);
    else if (earlier) keys.unshift(earlier);
    else if (last && !(index.unique && last.length >= index.parts.length && !last.includes(null)))
      keys.push(last);
    else break;
  }
  return keys;
}

function keyWithin(index: Index, low: KeyBound | undefined, high: KeyBound | undefined): Key | undefined {
  const shared = sharedLength(index, low?.key ?? [], high?.key ?? []);
  const prefix = low?.key.slice(0, shared) ?? [];
  const [from, to] = [low?.key[shared], high?.key[shared]];
  if (from === undefined && to === undefined)
    return low?.inclusive === false || high?.inclusive === false ? undefined : prefix;
  const part = index.recordParts[shared];
  const value = part && between(part, from, to);
  if (value !== undefined) return [...prefix, value];
  // A row at the lower bound is locked in another way, and is a case of its own.
  return [high, low].find((bound) => bound?.inclusive && bound.key.length > shared)?.key;
}

/** A row's values in the columns of an index, not cut to their prefixes. */
export const keyIn = ({ recordParts }: Index, row: Row): Key =>
  recordParts.map(({ column }) => row[column.position] ?? null);

export function hasKey(index: Index, row: Row, key: Key): boolean {
  return sharedLength(index, keyIn(index, row), key) >= key.length;
}

export function sharedLength(index: Index, a: Key, b: Key): number {
  const differs = index.recordParts.findIndex(({ column }, position) => {
    const [x, y] = [a[position], b[position]];
    return x === undefined || y === undefined || comparatorFor(column.type)(x, y) !== 0;
  });
  return differs < 0 ? index.recordParts.length : differs;
}

/** A value strictly between two, in the part's order. An undefined end is open, and NULL is below everything. */
function between(
  { column, descending }: KeyPart,
  from: Value | undefined,
  to: Value | undefined,
): Value | undefined {
  const [low = null, high] = descending ? [to, from] : [from, to];
  if (high === null) return undefined;
  if (low === null) return high === undefined ? sample(column.type, 20) : valueBelow(high, column.type);
  return high === undefined ? valueAbove(low, column.type) : valueBetween(low, high, column.type);
}

const step = (part: KeyPart, value: Value, side: 'before' | 'after'): Value | undefined =>
  side === 'after' ? between(part, value, undefined) : between(part, undefined, value);
