/** The key trees that one condition gives on all of a table's indexes together. */
import type { KeyPart } from '../../../catalog';
import type { ColumnTest, Restriction } from '../conditions/restriction';
import { intersect, isEmpty, leafTree, unite, type KeyTree } from './key-tree';

export interface Forest<K> {
  /** Each of these holds every row that passes. */
  readonly trees: ReadonlyMap<K, KeyTree>;
  /** So does each of these: an OR whose branches need different indexes. */
  readonly merges: readonly Alternatives<K>[];
}

export type Alternatives<K> = readonly Forest<K>[];

const UNRESTRICTED: Forest<never> = { trees: new Map<never, KeyTree>(), merges: [] };

export function plantForest<K>(
  conjuncts: readonly Restriction[],
  keys: ReadonlyMap<K, readonly KeyPart[]>,
): Forest<K> | 'impossible' {
  const plant = (restriction: Restriction): Forest<K> | 'impossible' => {
    switch (restriction.kind) {
      case 'and': {
        const operands = restriction.operands.map(plant);
        // The server gives up on a row constructor whose first column is in no index.
        return restriction.condition.kind === 'in' && isUnrestricted(operands[0])
          ? UNRESTRICTED
          : inPairs(operands, both);
      }
      case 'or':
        return inPairs(restriction.operands.map(plant), either);
      case 'test':
        return ofTest(restriction, keys);
      case 'never':
        return 'impossible';
      case 'always':
      case 'opaque':
        return UNRESTRICTED;
    }
  };
  return inPairs(conjuncts.map(plant), both);
}

type Grown<K> = Forest<K> | 'impossible';

function isUnrestricted<K>(forest: Grown<K> | undefined): boolean {
  return typeof forest === 'object' && forest.trees.size === 0 && forest.merges.length === 0;
}

/** Halving keeps a long OR from being merged into an ever longer list, one branch at a time. */
function inPairs<K>(forests: readonly Grown<K>[], join: (a: Grown<K>, b: Grown<K>) => Grown<K>): Grown<K> {
  if (forests.length <= 1) return forests[0] ?? UNRESTRICTED;
  const half = Math.ceil(forests.length / 2);
  return join(inPairs(forests.slice(0, half), join), inPairs(forests.slice(half), join));
}

function ofTest<K>({ column, intervals }: ColumnTest, keys: ReadonlyMap<K, readonly KeyPart[]>): Grown<K> {
  if (!intervals) return UNRESTRICTED;
  const trees = new Map<K, KeyTree>();
  for (const [key, parts] of keys) {
    const position = parts.findIndex((part) => part.column === column);
    const part = parts[position];
    const tree = part && leafTree(position, part, intervals);
    if (isEmpty(tree)) return 'impossible';
    if (tree) trees.set(key, tree);
  }
  return { trees, merges: [] };
}

function both<K>(a: Grown<K>, b: Grown<K>): Grown<K> {
  if (a === 'impossible' || b === 'impossible') return 'impossible';
  const trees = new Map(a.trees);
  for (const [key, tree] of b.trees) {
    const narrowed = intersect(trees.get(key), tree);
    if (isEmpty(narrowed)) return 'impossible';
    if (narrowed) trees.set(key, narrowed);
  }
  return { trees, merges: [...a.merges, ...b.merges] };
}

function either<K>(a: Grown<K>, b: Grown<K>): Grown<K> {
  if (a === 'impossible') return b;
  if (b === 'impossible') return a;
  if (shareAnIndex(a, b)) return uniteForests(a, b);
  const lefts = asAlternatives(a);
  const rights = asAlternatives(b);
  // Of several merges on each side, the server combines only the first two.
  const pairs =
    lefts.length > 1 && rights.length > 1
      ? [[lefts[0], rights[0]]]
      : lefts.flatMap((left) => rights.map((right) => [left, right]));
  const merges = pairs.map(([left, right]) => right?.reduce(withAlternative, left));
  return { trees: UNRESTRICTED.trees, merges: merges.filter((merge) => merge !== undefined) };
}

function shareAnIndex<K>(a: Forest<K>, b: Forest<K>): boolean {
  return [...a.trees].some(([key, tree]) => b.trees.get(key)?.part === tree.part);
}

function uniteForests<K>(a: Forest<K>, b: Forest<K>): Forest<K> {
  const trees = new Map<K, KeyTree>();
  for (const [key, tree] of a.trees) {
    const widened = unite(tree, b.trees.get(key));
    if (widened) trees.set(key, widened);
  }
  return { trees, merges: [] };
}

/** The ways in which a branch of an OR can take part in an index merge. Plain ranges displace its own merges. */
function asAlternatives<K>({ trees, merges }: Forest<K>): readonly Alternatives<K>[] {
  if (trees.size === 0) return merges;
  const searchable = new Map([...trees].filter(([, tree]) => tree.part === 0));
  return searchable.size > 0 ? [[{ trees: searchable, merges: [] }]] : [];
}

/** Undefined once some alternative lets every row through. */
function withAlternative<K>(
  alternatives: Alternatives<K> | undefined,
  added: Forest<K>,
): Alternatives<K> | undefined {
  if (!alternatives) return undefined;
  const sibling = alternatives.find((alternative) => shareAnIndex(alternative, added));
  if (!sibling) return [...alternatives, added];
  const united = uniteForests(sibling, added);
  return united.trees.size > 0 ? alternatives.with(alternatives.indexOf(sibling), united) : undefined;
}
