/** The cheapest way to read a table by constant conditions alone, if any is cheaper than reading all of it. */
import type { Index } from '../../catalog';
import { cheapest } from './cheapest';
import { PAGE_READ, ROW_EVALUATION } from './cost';
import { isHinted } from './hints';
import { searchParts, shortestIndex } from './keys';
import type { IndexMerge, LooseScan, RangeScan, SkipScan } from './path';
import { plantForest, type Forest } from './ranges/forest';
import type { Grouping } from './request';
import { bestIntersection } from './strategies/intersection';
import { bestLooseScan } from './strategies/loose-scan';
import { estimateRanges, type Costed, type RangeEstimate } from './strategies/range-scan';
import { bestSkipScan } from './strategies/skip-scan';
import { bestUnion } from './strategies/union';
import type { Subject } from './subject';

/** What the server adds to a table scan to tip a close call toward an index. */
const SCAN_PENALTY = 2.1;

export type RangePlan = Costed<RangeScan | IndexMerge | SkipScan | LooseScan>;

export interface RangeAnalysis {
  readonly impossible: boolean;
  readonly estimates: readonly RangeEstimate[];
  readonly best?: RangePlan;
  /** The lowest estimate of how many rows pass. */
  readonly matchingRows: number;
}

export interface RangeOptions {
  readonly indexes: readonly Index[];
  readonly limit?: number;
  /** False to guess the rows in each range. */
  readonly countsRanges?: boolean;
  /** For the only table of a SELECT, which may skip through an index. */
  readonly alone?: { readonly grouping?: Grouping };
  /** The rows are wanted last first, which only a plain range can give. */
  readonly backward?: boolean;
}

export function analyzeRanges(subject: Subject, options: RangeOptions): RangeAnalysis {
  const indexes = options.indexes.filter(
    (index) => !isHinted(subject.source, 'NO_RANGE_OPTIMIZATION', index),
  );
  const forest = plantForest(
    subject.restrictions,
    new Map(indexes.map((index) => [index, searchParts(index)])),
  );
  if (forest === 'impossible') return { impossible: true, estimates: [], matchingRows: 0 };
  const estimates = estimateRanges(subject, forest.trees, { guessed: options.countsRanges === false });
  const contest = new Contest(costOfReadingAll(subject, options.limit));
  if (options.alone && !options.backward) {
    const skipping = bestSkipping(subject, forest, options.alone.grouping);
    if (skipping?.path.kind === 'skip-scan' && isHinted(subject.source, 'SKIP_SCAN'))
      contest.settle(skipping);
    else contest.enter(skipping);
  }
  contest.enter(cheapest(estimates, (estimate) => estimate.cost));
  if (!options.backward && !contest.settled) enterMerges(subject, contest, forest, estimates);
  const matchingRows = Math.min(
    subject.statistics.rows,
    contest.fewestRows,
    ...estimates.map(({ rows }) => rows),
  );
  return { impossible: false, estimates, best: contest.winner, matchingRows };
}

class Contest {
  winner?: RangePlan;
  settled = false;
  fewestRows = Infinity;

  constructor(public costToBeat: number) {}

  enter(plan: RangePlan | undefined): void {
    this.fewestRows = Math.min(this.fewestRows, plan?.rows ?? Infinity);
    if (!plan || this.settled || plan.cost >= this.costToBeat) return;
    this.winner = plan;
    this.costToBeat = plan.cost;
  }

  /** A hint decides. */
  settle(plan: RangePlan): void {
    this.winner = plan;
    this.settled = true;
  }
}

function costOfReadingAll(subject: Subject, limit = Infinity): number {
  const { statistics, costs, searchable } = subject;
  if (subject.dictated) return Infinity;
  const evaluation = statistics.rows * ROW_EVALUATION;
  // A LIMIT is taken as a wish for an index: the scan is charged a page for each row.
  const pages = limit < statistics.rows ? statistics.rows * PAGE_READ + 2 : costs.tableScan + SCAN_PENALTY;
  const tableScan = searchable.forced ? Infinity : pages + evaluation;
  const covering = shortestIndex(subject.table, subject.covering);
  return covering
    ? Math.min(tableScan, costs.indexOnlyRead(covering, statistics.rows) + evaluation)
    : tableScan;
}

function bestSkipping(
  subject: Subject,
  { trees, merges }: Forest<Index>,
  grouping?: Grouping,
): RangePlan | undefined {
  const groups = grouping && (grouping.by.length > 0 || grouping.aggregates.some(({ distinct }) => distinct));
  // A skip scan pays only if the skipped parts have few values, which assumed figures cannot tell.
  const isWanted = subject.dictated !== undefined || isHinted(subject.source, 'SKIP_SCAN');
  if (!groups) return isWanted || !subject.statistics.assumed ? bestSkipScan(subject, trees) : undefined;
  return merges.length === 0 ? bestLooseScan(subject, grouping, trees) : undefined;
}

function enterMerges(
  subject: Subject,
  contest: Contest,
  { merges }: Forest<Index>,
  estimates: readonly RangeEstimate[],
): void {
  const forced = subject.mustMerge;
  const offer = (plan: RangePlan | undefined): void =>
    forced && plan ? contest.settle(plan) : contest.enter(plan);
  if (subject.mayIntersect) offer(bestIntersection(subject, estimates, contest.costToBeat));
  const unions = merges.map((alternatives) =>
    bestUnion(subject, alternatives, forced ? Infinity : contest.costToBeat),
  );
  offer(cheapest(unions, (union) => union.cost));
}
