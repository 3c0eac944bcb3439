/**
 * The keys of one index that a condition lets through: intervals of one part, each with a tree for
 * the later parts. An undefined tree lets every key through; a tree without branches, none.
 */
import type { KeyPart } from '../../../catalog';
import { comparatorFor, prefixOf, type Comparator } from '../../../values';
import {
  after,
  before,
  compareCuts,
  normalize,
  overlay,
  type Cut,
  type Interval,
  type Overlap,
} from '../conditions/intervals';

export interface KeyTree {
  /** The position of the key part. A tree that does not start at 0 gives no ranges until it is hung under one that does. */
  readonly part: number;
  readonly compare: Comparator;
  readonly branches: readonly Branch[];
}

export interface Branch extends Interval {
  readonly next?: KeyTree;
}

export function leafTree(
  part: number,
  { column, prefix }: KeyPart,
  intervals: readonly Interval[],
): KeyTree | undefined {
  const compare = comparatorFor(column.type);
  if (prefix === undefined) return unlessEverything({ part, compare, branches: intervals });
  // Values on both sides of a bound can share its prefix, so the bound's own prefix is always read.
  const widen = (cut: Cut, side: typeof before): Cut =>
    typeof cut === 'string' || cut.value === null ? cut : side(prefixOf(cut.value, prefix));
  const widened = intervals.map(({ from, to }) => ({ from: widen(from, before), to: widen(to, after) }));
  return unlessEverything({ part, compare, branches: normalize(widened, compare) });
}

export function isEmpty(tree: KeyTree | undefined): boolean {
  return tree?.branches.length === 0;
}

export function intersect(a: KeyTree | undefined, b: KeyTree | undefined): KeyTree | undefined {
  if (!a || !b) return a ?? b;
  if (a.part > b.part) return intersect(b, a);
  const narrow = rememberingLast(intersect);
  const branches =
    a.part < b.part
      ? a.branches.map(({ from, to, next }) => ({ from, to, next: narrow(next, b) }))
      : overlay(a.branches, b.branches, a.compare).flatMap(({ from, to, left, right }) =>
          left && right ? [{ from, to, next: narrow(left.next, right.next) }] : [],
        );
  return { ...a, branches: branches.filter((branch) => !isEmpty(branch.next)) };
}

export function unite(a: KeyTree | undefined, b: KeyTree | undefined): KeyTree | undefined {
  if (!a || !b || a.part !== b.part) return undefined;
  const widen = rememberingLast(unite);
  const branches: Branch[] = [];
  let previous: Overlap<Branch> | undefined;
  for (const piece of overlay(a.branches, b.branches, a.compare)) {
    const { from, to, left, right } = piece;
    const next = left && right ? widen(left.next, right.next) : (left ?? right)?.next;
    const last = branches.at(-1);
    const touches = last && compareCuts(last.to, from, a.compare) === 0 && isSameTree(last.next, next);
    if (touches && previous && isJoinedTo(previous, piece)) branches[branches.length - 1] = { ...last, to };
    else branches.push({ from, to, next });
    previous = piece;
  }
  return unlessEverything({ ...a, branches });
}

/** The server grafts the right side onto the left. Where it had to cut around a subtree, it never mends the cut. */
function isJoinedTo(a: Overlap<Branch>, b: Overlap<Branch>): boolean {
  return (
    (a.right ?? b.right) !== undefined && isSameTree((a.left ?? a.right)?.next, (b.left ?? b.right)?.next)
  );
}

function isSameTree(a: KeyTree | undefined, b: KeyTree | undefined): boolean {
  if (a === b) return true;
  if (!a || !b || a.part !== b.part || a.branches.length !== b.branches.length) return false;
  return a.branches.every(({ from, to, next }, position) => {
    const other = b.branches[position];
    return (
      other !== undefined &&
      compareCuts(from, other.from, a.compare) === 0 &&
      compareCuts(to, other.to, a.compare) === 0 &&
      isSameTree(next, other.next)
    );
  });
}

function unlessEverything(tree: KeyTree): KeyTree | undefined {
  const [first] = tree.branches;
  return first?.from === 'bottom' && first.to === 'top' ? undefined : tree;
}

type TreeOperation = (a: KeyTree | undefined, b: KeyTree | undefined) => KeyTree | undefined;

/** Neighbouring branches mostly share their subtrees. Sharing the results keeps IN lists from multiplying. */
function rememberingLast(operation: TreeOperation): TreeOperation {
  let last: { a?: KeyTree; b?: KeyTree; result?: KeyTree } = {};
  return (a, b) => {
    if (a !== last.a || b !== last.b) last = { a, b, result: operation(a, b) };
    return last.result;
  };
}

/** A tree that is a plain conjunction, as one tree for each restricted part; undefined if the parts depend on each other. */
export function levelsOf(tree: KeyTree): KeyTree[] | undefined {
  const next = tree.branches[0]?.next;
  if (!tree.branches.every((branch) => isSameTree(branch.next, next))) return undefined;
  const rest = next ? levelsOf(next) : [];
  return rest && [tree, ...rest];
}

/** What the tree says of the first `parts` parts. */
export function truncate(tree: KeyTree | undefined, parts: number): KeyTree | undefined {
  if (!tree || tree.part >= parts) return undefined;
  return {
    ...tree,
    branches: tree.branches.map(({ from, to, next }) => ({ from, to, next: truncate(next, parts) })),
  };
}
