/** Spells out a key tree as the ranges that InnoDB is asked for. */
import type { Index, KeyPart } from '../../../catalog';
import { Declined, type Value } from '../../../values';
import { soleValue } from '../conditions/intervals';
import { MAX_RANGES } from '../limits';
import type { KeyRange, RangeEnd } from '../path';
import type { Branch, KeyTree } from './key-tree';

export type Key = Pick<Index, 'name' | 'parts' | 'recordParts' | 'unique'>;

export interface KeyRanges {
  readonly ranges: readonly KeyRange[];
  /** How many leading parts divide the index: the fixed ones, and the first that is not. */
  readonly parts: number;
}

const EDGE: RangeEnd = { key: [], inclusive: true };
export const WHOLE_INDEX: KeyRange = { start: EDGE, end: EDGE, kind: 'interval' };

export function equalityRange(index: Key, key: readonly Value[]): KeyRange {
  const bound = { key, inclusive: true };
  const unique = index.unique && key.length === index.parts.length && !key.includes(null);
  return { start: bound, end: bound, kind: unique ? 'unique' : 'equality' };
}

export function keyRanges(index: Key, root: KeyTree): KeyRanges {
  const ranges: KeyRange[] = [];
  let parts = 0;
  const descend = (tree: KeyTree, prefix: readonly Value[]): void => {
    parts = Math.max(parts, tree.part + 1);
    for (const branch of inIndexOrder(tree, index.recordParts)) {
      const value = soleValue(branch, tree.compare);
      const next = adjoining(tree, branch);
      if (value !== undefined && next) descend(next, [...prefix, value]);
      else if (value !== undefined) ranges.push(equalityRange(index, [...prefix, value]));
      else {
        const start = rangeEnd('start', tree, branch, prefix, index.recordParts);
        ranges.push({
          start,
          end: rangeEnd('end', tree, branch, prefix, index.recordParts),
          kind: 'interval',
        });
      }
    }
    if (ranges.length > MAX_RANGES)
      throw new Declined(`The condition makes more than ${MAX_RANGES} ranges on the index ${index.name}.`);
  };
  descend(root, []);
  return { ranges, parts };
}

/** Later parts cannot divide an interval, but where it includes its end they move that end inward. */
function rangeEnd(
  which: 'start' | 'end',
  tree: KeyTree,
  branch: Branch,
  prefix: readonly Value[],
  parts: readonly KeyPart[],
): RangeEnd {
  const isLow = (which === 'start') !== parts[tree.part]?.descending;
  const cut = isLow ? branch.from : branch.to;
  if (typeof cut === 'string') return { key: prefix, inclusive: true };
  const key = [...prefix, cut.value];
  const inclusive = cut.after !== isLow;
  const next = inclusive ? adjoining(tree, branch) : undefined;
  const outermost = next && inIndexOrder(next, parts).at(which === 'start' ? 0 : -1);
  return next && outermost ? rangeEnd(which, next, outermost, key, parts) : { key, inclusive };
}

function adjoining(tree: KeyTree, { next }: Branch): KeyTree | undefined {
  return next?.part === tree.part + 1 ? next : undefined;
}

function inIndexOrder(tree: KeyTree, parts: readonly KeyPart[]): readonly Branch[] {
  return parts[tree.part]?.descending ? tree.branches.toReversed() : tree.branches;
}

/** How many leading parts have one value throughout the range. */
export function fixedParts({ start, end }: KeyRange): number {
  const differing = start.key.findIndex((value, position) => value !== end.key[position]);
  return differing < 0 ? start.key.length : differing;
}

/** Whether an interval runs, on this side, to the last value that is not NULL. */
export function isOpenAt(which: 'start' | 'end', range: KeyRange): boolean {
  const value = range[which].key[fixedParts(range)];
  return range.kind === 'interval' && (value === undefined || value === null);
}

/** Whether the ranges are those of a negation, which leave out only the middle of their last part. */
export function reachBothEdges(ranges: readonly KeyRange[]): boolean {
  return ranges.some((range) => isOpenAt('start', range)) && ranges.some((range) => isOpenAt('end', range));
}

/** The ranges of one later part on its own, to be appended to the values of the parts before it. */
export function partRanges(index: Key, tree: KeyTree): readonly KeyRange[] {
  const parts = index.recordParts.slice(tree.part, tree.part + 1);
  const branches = tree.branches.map(({ from, to }) => ({ from, to }));
  return keyRanges(
    { name: index.name, parts, recordParts: parts, unique: false },
    { ...tree, part: 0, branches },
  ).ranges;
}
