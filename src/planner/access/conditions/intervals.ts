/** Sets of one column's values, as sorted, disjoint intervals. NULL is the least value. */
import type { Comparator, Value } from '../../../values';

/** A place between values. Cuts make open and closed ends alike: `[3, 5)` runs from before 3 to before 5. */
export type Cut = 'bottom' | 'top' | { readonly value: Value; readonly after: boolean };

export interface Interval {
  readonly from: Cut;
  readonly to: Cut;
}

export const before = (value: Value): Cut => ({ value, after: false });
export const after = (value: Value): Cut => ({ value, after: true });
export const point = (value: Value): Interval => ({ from: before(value), to: after(value) });

export function compareCuts(a: Cut, b: Cut, compare: Comparator): number {
  if (a === b) return 0;
  if (a === 'bottom' || b === 'top') return -1;
  if (a === 'top' || b === 'bottom') return 1;
  return compare(a.value, b.value) || Number(a.after) - Number(b.after);
}

/** The interval's only value; undefined if it has more. */
export function soleValue({ from, to }: Interval, compare: Comparator): Value | undefined {
  if (typeof from === 'string' || typeof to === 'string') return undefined;
  return compare(from.value, to.value) === 0 ? from.value : undefined;
}

/** Sorts intervals, drops the empty ones and joins those that touch. */
export function normalize(intervals: readonly Interval[], compare: Comparator): Interval[] {
  const sorted = intervals
    .filter(({ from, to }) => compareCuts(from, to, compare) < 0)
    .sort((a, b) => compareCuts(a.from, b.from, compare));
  const joined: Interval[] = [];
  for (const interval of sorted) {
    const last = joined.at(-1);
    if (!last || compareCuts(last.to, interval.from, compare) < 0) joined.push(interval);
    else if (compareCuts(last.to, interval.to, compare) < 0)
      joined[joined.length - 1] = { from: last.from, to: interval.to };
  }
  return joined;
}

export interface Overlap<T> extends Interval {
  readonly left?: T;
  readonly right?: T;
}

/** Cuts two sets at each other's ends, and tells for each piece which interval of each set covers it. */
export function overlay<T extends Interval>(
  lefts: readonly T[],
  rights: readonly T[],
  compare: Comparator,
): Overlap<T>[] {
  const pieces: Overlap<T>[] = [];
  const covers = (interval: T | undefined, cut: Cut): boolean =>
    interval !== undefined && compareCuts(interval.from, cut, compare) <= 0;
  let from: Cut = 'bottom';
  for (let l = 0, r = 0; l < lefts.length || r < rights.length;) {
    const left: T | undefined = covers(lefts[l], from) ? lefts[l] : undefined;
    const right: T | undefined = covers(rights[r], from) ? rights[r] : undefined;
    const leftCut: Cut = left?.to ?? lefts[l]?.from ?? 'top';
    const rightCut: Cut = right?.to ?? rights[r]?.from ?? 'top';
    const order = compareCuts(leftCut, rightCut, compare);
    const to: Cut = order <= 0 ? leftCut : rightCut;
    if (left || right) pieces.push({ from, to, left, right });
    if (left && order <= 0) l++;
    if (right && order >= 0) r++;
    from = to;
  }
  return pieces;
}
