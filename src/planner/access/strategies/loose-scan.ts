/** Loose index scan: GROUP BY or DISTINCT that needs only the first or last record of each group. */
import type { Column, Index } from '../../../catalog';
import { nodesOf, type Aggregate } from '../../../resolver';
import { cheapest } from '../cheapest';
import { columnOf, leavesOf } from '../conditions/restriction';
import { KEY_COMPARISON, PAGE_READ, ROW_EVALUATION } from '../cost';
import { columnsOf, searchParts } from '../keys';
import type { LooseScan } from '../path';
import { keyRanges, partRanges, WHOLE_INDEX } from '../ranges/key-ranges';
import { levelsOf, truncate, type KeyTree } from '../ranges/key-tree';
import type { Grouping } from '../request';
import type { Subject } from '../subject';
import type { Costed } from './range-scan';

/** What is wanted of each group. */
interface Summary {
  readonly by: readonly Column[];
  /** GROUP BY must follow the index's order of columns; DISTINCT need not. */
  readonly inOrder: boolean;
  /** The argument of MIN and MAX. */
  readonly extreme?: Column;
  readonly min: boolean;
  readonly max: boolean;
}

export function bestLooseScan(
  subject: Subject,
  grouping: Grouping,
  trees: ReadonlyMap<Index, KeyTree>,
): Costed<LooseScan> | undefined {
  const summary = summaryOf(subject, grouping);
  if (!summary || !hasPlainConditions(subject, summary)) return undefined;
  const { indexes } = subject.allowed('group');
  const fitting = subject.covering.filter((index) => indexes.includes(index) && fits(index, summary));
  return cheapest(
    fitting.map((index) => looseScan(subject, index, summary, trees.get(index))),
    (plan) => plan.cost,
  );
}

function summaryOf({ source }: Subject, { by, aggregates, distinct }: Grouping): Summary | undefined {
  const isExtreme = ({ name }: Aggregate): boolean => name === 'MIN' || name === 'MAX';
  const keys = by.map((key) => columnOf(key, source));
  const operands = aggregates.flatMap((aggregate) =>
    aggregate.operands.map((operand) => columnOf(operand, source)),
  );
  if (!keys.every((key) => key !== undefined) || !operands.every((operand) => operand !== undefined))
    return undefined;
  if (keys.length === 0) {
    const countsDistinct = aggregates.every((aggregate) => aggregate.distinct && !isExtreme(aggregate));
    return countsDistinct && operands.length > 0
      ? { by: [...new Set(operands)], inOrder: false, min: false, max: false }
      : undefined;
  }
  const [extreme] = operands;
  if (!aggregates.every(isExtreme) || operands.some((operand) => operand !== extreme)) return undefined;
  const uses = (name: string): boolean => aggregates.some((aggregate) => aggregate.name === name);
  return { by: [...new Set(keys)], inOrder: !distinct, extreme, min: uses('MIN'), max: uses('MAX') };
}

/** A condition on anything but the group could be false of its first record and true of a later one. */
function hasPlainConditions({ restrictions, source }: Subject, { by, extreme }: Summary): boolean {
  return restrictions.every((restriction) => {
    const columns = nodesOf(restriction.condition, 'column').map((node) => columnOf(node, source));
    if (columns.every((column) => column && by.includes(column))) return true;
    return leavesOf(restriction).every(
      (leaf) => leaf.kind === 'test' && leaf.column === extreme && leaf.intervals,
    );
  });
}

function fits(index: Index, { by, inOrder, extreme }: Summary): boolean {
  const columns = columnsOf(searchParts(index));
  const leading = columns.slice(0, by.length);
  return (
    by.every((column, position) => (inOrder ? leading[position] === column : leading.includes(column))) &&
    (!extreme || columns[by.length] === extreme)
  );
}

function looseScan(
  subject: Subject,
  index: Index,
  summary: Summary,
  tree: KeyTree | undefined,
): Costed<LooseScan> {
  const { statistics, costs } = subject;
  const { min, max } = summary;
  const groupParts = summary.by.length;
  const groupTree = tree?.part === 0 ? truncate(tree, groupParts) : undefined;
  const extremeTree = tree && levelsOf(tree)?.find((level) => level.part === groupParts);
  const share =
    tree?.part === 0 ? statistics.rowsInRanges(index, keyRanges(index, tree).ranges) / statistics.rows : 1;
  const perGroup = statistics.rowsPerKey(index, groupParts);
  const groups = Math.max(1, Math.round((Math.floor(statistics.rows / perGroup) + 1) * share));
  const perPage = costs.keysPerPage(index);
  const pages = perGroup > perPage ? groups + Number(min && max) : Math.floor(statistics.rows / perPage) + 1;
  const height = Math.ceil(Math.log(statistics.rows) / Math.log(perPage));
  const prefixes = groupTree ? keyRanges(index, groupTree).ranges : [WHOLE_INDEX];
  const ranges = extremeTree ? partRanges(index, extremeTree) : [WHOLE_INDEX];
  return {
    path: { kind: 'loose-scan', index, prefixes, groupParts, ranges, min, max },
    rows: groups,
    cost: pages * PAGE_READ + groups * (height * KEY_COMPARISON + ROW_EVALUATION),
  };
}
