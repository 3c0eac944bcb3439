/** Index merge by intersection: several indexes vote on a row before it is fetched. */
import type { Column, KeyPart } from '../../../catalog';
import { cheapest } from '../cheapest';
import { KEY_COMPARISON } from '../cost';
import { mayJoinStrategy } from '../hints';
import { columnsOf, searchParts } from '../keys';
import type { Intersection } from '../path';
import { equalityRange, fixedParts } from '../ranges/key-ranges';
import type { Subject } from '../subject';
import type { Costed, RangeEstimate } from './range-scan';

/** A secondary index gives rows in clustered order where its parts that vary are the clustered key's first. */
export function isInClusteredOrder({ table }: Subject, { path: { index, ranges } }: RangeEstimate): boolean {
  if (index.clustered) return true;
  const [range, ...others] = ranges;
  if (!range || others.length > 0) return false;
  const fixed = fixedParts(range);
  const isPlain = ({ column, prefix, descending }: KeyPart): boolean =>
    prefix === undefined && !descending && column.generated?.stored !== false;
  return (
    (range.kind !== 'interval' || fixed >= index.parts.length) &&
    index.parts.every(isPlain) &&
    index.parts
      .slice(fixed)
      .every(({ column }, position) => column === table.clustered.parts[position]?.column)
  );
}

/** The scans chosen so far. */
interface Vote {
  readonly scans: readonly RangeEstimate[];
  readonly filter?: RangeEstimate;
  /** The columns that are read and that no scan so far supplies. */
  readonly missing: readonly Column[];
  readonly rows: number;
  readonly indexCost: number;
}

/** Adds indexes one by one while each drops more rows, and keeps the cheapest stage. */
export function bestIntersection(
  subject: Subject,
  estimates: readonly RangeEstimate[],
  costToBeat: number,
): Costed<Intersection> | undefined {
  const usable = estimates.filter(
    (estimate) =>
      isInClusteredOrder(subject, estimate) &&
      mayJoinStrategy(subject.source, 'INDEX_MERGE', estimate.path.index),
  );
  const forced = subject.mustMerge;
  if (usable.length < 2 || (subject.statistics.assumed && !forced)) return undefined;
  const costOf = (vote: Vote): number =>
    vote.indexCost + (vote.missing.length > 0 ? subject.costs.sweep(vote.rows) : 0);
  const stages = addScans(subject, usable, forced);
  const stage = forced ? stages.at(-1) : cheapest(stages, costOf);
  if (!stage) return undefined;
  const clustered = usable.find((estimate) => estimate.path.index.clustered);
  const filtered =
    clustered && (stage.missing.length > 0 || forced) ? withFilter(subject, stage, clustered) : undefined;
  const best = filtered && (forced || costOf(filtered) < costOf(stage)) ? filtered : stage;
  // The server judges the plan by its cost before the clustered filter, but credits it with the cost after.
  if ((best.scans.length < 2 && !best.filter) || (costOf(stage) >= costToBeat && !forced)) return undefined;
  return {
    path: {
      kind: 'intersection',
      scans: best.scans.map((scan) => scan.path),
      clusteredFilter: best.filter?.path,
    },
    rows: Math.max(1, Math.floor(best.rows)),
    cost: costOf(best),
  };
}

function addScans(subject: Subject, usable: readonly RangeEstimate[], forced: boolean): Vote[] {
  const { table, source, statistics, costs } = subject;
  const inEveryIndex = columnsOf(table.clustered.parts);
  const needed = table.columns.filter(
    (column) => source.usedColumns.has(column.position) && !inEveryIndex.includes(column),
  );
  const stages: Vote[] = [];
  let vote: Vote = { scans: [], missing: needed, rows: statistics.rows, indexCost: 0 };
  for (const scan of inVotingOrder(
    usable.filter(({ path }) => !path.index.clustered),
    needed,
  )) {
    const share = untestedShare(
      subject,
      scan,
      (column) => needed.includes(column) && !vote.missing.includes(column),
    );
    if (share === 1 && !forced) continue;
    vote = {
      scans: [...vote.scans, scan],
      missing: notSupplied(vote.missing, scan),
      rows: vote.rows * share,
      indexCost: vote.indexCost + costs.indexOnlyRead(scan.path.index, scan.rows),
    };
    stages.push(vote);
    if (vote.missing.length === 0 && !forced) break;
  }
  return stages;
}

function withFilter({ statistics }: Subject, vote: Vote, filter: RangeEstimate): Vote {
  const comparisons = vote.scans.reduce((sum, scan) => sum + scan.rows, 0);
  const rows = vote.rows * (filter.rows / statistics.rows);
  return { ...vote, filter, rows, indexCost: vote.indexCost + comparisons * KEY_COMPARISON };
}

/** First the index that supplies the most missing columns; of equals, the one with the fewest rows. */
function inVotingOrder(scans: readonly RangeEstimate[], missing: readonly Column[]): RangeEstimate[] {
  const stillMissing = (scan: RangeEstimate): number => notSupplied(missing, scan).length;
  const [first, ...rest] = scans.toSorted((a, b) => stillMissing(a) - stillMissing(b) || a.rows - b.rows);
  return first ? [first, ...inVotingOrder(rest, notSupplied(missing, first))] : [];
}

function notSupplied(columns: readonly Column[], { path }: RangeEstimate): Column[] {
  return columns.filter((column) => !path.index.parts.some((part) => part.column === column));
}

/** The share of rows that pass the scan's conditions on the columns that no earlier scan has tested. */
function untestedShare(
  { statistics }: Subject,
  scan: RangeEstimate,
  isTested: (column: Column) => boolean,
): number {
  const { index, ranges } = scan.path;
  const columns = columnsOf(searchParts(index).slice(0, scan.parts));
  if (!columns.some(isTested)) return scan.rows / statistics.rows;
  const rowsWith = (parts: number): number => {
    if (parts === 0) return statistics.rows;
    if (parts === scan.parts) return scan.rows;
    return statistics.rowsInRanges(
      index,
      ranges.map((range) => equalityRange(index, range.start.key.slice(0, parts))),
    );
  };
  return columns.reduce(
    (share, column, part) => (isTested(column) ? share : (share * rowsWith(part + 1)) / rowsWith(part)),
    1,
  );
}
