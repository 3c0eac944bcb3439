/** Index merge by union: each branch of an OR searches its own index. */
import type { Index } from '../../../catalog';
import { cheapest } from '../cheapest';
import { KEY_COMPARISON, ROW_EVALUATION } from '../cost';
import { mayJoinStrategy } from '../hints';
import type { SortUnion, Union } from '../path';
import type { Alternatives } from '../ranges/forest';
import type { Subject } from '../subject';
import { bestIntersection, isInClusteredOrder } from './intersection';
import { estimateRanges, type Costed, type RangeEstimate } from './range-scan';

type Branches = readonly (readonly RangeEstimate[])[];

export function bestUnion(
  subject: Subject,
  alternatives: Alternatives<Index>,
  limit: number,
): Costed<Union | SortUnion> | undefined {
  const branches = alternatives.map(({ trees }) =>
    estimateRanges(subject, trees, { keysOnly: true }).filter(({ path }) =>
      mayJoinStrategy(subject.source, 'INDEX_MERGE', path.index),
    ),
  );
  const scans = cheapestOfEach(branches, limit);
  if (!scans || scans.some(({ path }) => path.index.parts.some((part) => part.descending))) return undefined;
  const readsEverything = total(scans, 'rows') >= subject.statistics.rows;
  if (total(scans, 'cost') > limit || (readsEverything && limit !== Infinity)) return undefined;
  const isOrdered = (scan: RangeEstimate): boolean => isInClusteredOrder(subject, scan);
  if (scans.every(isOrdered)) return within(limit, orderedUnion(subject, branches, scans));

  const sorted = within(limit, sortUnion(subject, scans));
  if (!subject.mayIntersect) return sorted;
  const tighter = sorted?.cost ?? limit;
  const inOrder = cheapestOfEach(
    branches.map((branch) => branch.filter(isOrdered)),
    tighter,
  );
  return (inOrder && within(tighter, orderedUnion(subject, branches, inOrder))) ?? sorted;
}

function cheapestOfEach(branches: Branches, limit: number): RangeEstimate[] | undefined {
  const scans = branches.map((branch) =>
    within(
      limit,
      cheapest(branch, (scan) => scan.cost),
    ),
  );
  return scans.every((scan) => scan !== undefined) ? scans : undefined;
}

function orderedUnion(subject: Subject, branches: Branches, scans: readonly RangeEstimate[]): Costed<Union> {
  const { costs, statistics } = subject;
  const members = scans.map((scan, position) => {
    const alone = costs.rowRead(scan.path.index, 1, scan.rows) + scan.rows * ROW_EVALUATION;
    return bestIntersection(subject, branches[position] ?? [], alone) ?? scan;
  });
  const inAll = members.reduce((rows, member) => rows * (member.rows / statistics.rows), statistics.rows);
  const rows = total(members, 'rows') - Math.floor(inAll);
  const queue = rows * Math.log2(members.length) * KEY_COMPARISON;
  const path = { kind: 'union', scans: members.map((member) => member.path) } as const;
  return { path, rows, cost: total(members, 'cost') + costs.sweep(rows) + queue };
}

function sortUnion({ costs, statistics }: Subject, scans: readonly RangeEstimate[]): Costed<SortUnion> {
  const secondary = scans.filter(({ path }) => !path.index.clustered);
  const keys = total(secondary, 'rows');
  const comparisons = (secondary.length < scans.length ? keys : 0) + 2 * log2Factorial(keys + 1);
  return {
    path: { kind: 'sort-union', scans: scans.map((scan) => scan.path) },
    rows: Math.min(total(scans, 'rows'), statistics.rows),
    cost: total(scans, 'cost') + costs.sweep(keys) + comparisons * KEY_COMPARISON,
  };
}

/** By Stirling's formula: the comparisons that it takes to sort. */
function log2Factorial(n: number): number {
  return Math.log2(2 * Math.PI * n) / 2 + n * Math.log2(n / Math.E);
}

function total(plans: readonly { rows: number; cost: number }[], figure: 'rows' | 'cost'): number {
  return plans.reduce((sum, plan) => sum + plan[figure], 0);
}

function within<Plan extends { cost: number }>(limit: number, plan: Plan | undefined): Plan | undefined {
  return plan && plan.cost < limit ? plan : undefined;
}
