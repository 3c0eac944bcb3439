/** Lookup against range against scan: the ways to read a table after some join prefix, and what each costs. */
import type { Column, Index } from '../../catalog';
import { cheapest } from './cheapest';
import { PAGE_READ, ROW_EVALUATION } from './cost';
import { passingShare } from './filtering';
import { columnsOf, searchParts, shortestIndex } from './keys';
import type { AccessPath, FullScan, Lookup } from './path';
import type { RangeAnalysis } from './range-analysis';
import { isWorthRechecking } from './recheck';
import type { JoinPrefix } from './request';
import { fullScan, searchedColumns } from './searched';
import { bestLookup, costedLookup } from './strategies/lookup';
import type { Costed } from './strategies/range-scan';
import type { Subject } from './subject';

const JOIN_BUFFER_BYTES = 262_144;
/** EXPLAIN's names for the ways to read that are no lookup. */
const READING_TYPES = ['range', 'index_merge', 'index', 'ALL'];

export interface Candidate {
  readonly type: Lookup['type'] | 'range' | 'scan';
  readonly index?: Index;
  readonly path: AccessPath;
  /** For all rows of the prefix. Evaluating the rows that are fetched comes on top. */
  readonly readCost: number;
  /** For each row of the prefix. */
  readonly rowsFetched: number;
  /** The share of those that pass the conditions. */
  readonly filter: number;
  readonly usesJoinBuffer: boolean;
  /** "Range checked for each record", which rules out the join buffer that the costs counted on. */
  readonly rechecked: boolean;
}

export class Candidates {
  constructor(
    private readonly subject: Subject,
    private readonly ranges: RangeAnalysis,
  ) {}

  /** How many rows are read if no other table helps. */
  get rows(): number {
    return this.ranges.best?.rows ?? this.subject.statistics.rows;
  }

  best(prefix: JoinPrefix): Candidate {
    const mayLookUp = !READING_TYPES.includes(this.subject.dictated?.type ?? '');
    const lookup = mayLookUp ? bestLookup(this.subject, this.ranges.estimates, prefix) : undefined;
    if (!lookup) return this.reading(prefix);
    const candidate = this.candidate(lookup, prefix);
    if (this.isPlainlyBest(lookup)) return candidate;
    const totalCost = ({ readCost, rowsFetched }: Candidate): number =>
      readCost + prefix.rows * rowsFetched * ROW_EVALUATION;
    const reading = this.reading(prefix);
    return totalCost(reading) < totalCost(candidate) ? reading : candidate;
  }

  /** The cheapest read in which rows that agree on `columns` come together. It counts one row for each group. */
  grouped(columns: readonly Column[], prefix: JoinPrefix): Candidate | undefined {
    const candidates = this.subject.searchable.indexes.map((index) => this.groupedOn(index, columns, prefix));
    return cheapest(candidates, ({ readCost }) => readCost);
  }

  private groupedOn(index: Index, columns: readonly Column[], prefix: JoinPrefix): Candidate | undefined {
    const { subject, ranges } = this;
    const { statistics, costs } = subject;
    const lookup = costedLookup(subject, index, ranges.estimates, prefix);
    const parts = searchParts(index).filter((part) => part.prefix === undefined);
    const depth = Math.max(...columns.map((column) => columnsOf(parts).indexOf(column))) + 1;
    const leading = columnsOf(searchParts(index).slice(0, depth));
    const bound = lookup ? searchedColumns(lookup.path) : [];
    const isGrouped =
      columns.every((column) => leading.includes(column)) &&
      leading.every((column) => columns.includes(column) || bound.includes(column));
    if (!isGrouped) return undefined;
    const range = ranges.estimates.find(
      (estimate) => estimate === ranges.best && estimate.path.index === index,
    );
    const scan = subject.isCoveredBy(index)
      ? { path: fullScan(index), rows: statistics.rows, cost: costs.indexOnlyRead(index, statistics.rows) }
      : undefined;
    // The server prices the cheaper of the two, but keeps the ranges where it has them.
    const priced = cheapest([scan, range], ({ cost }) => cost);
    const plan = lookup ?? (priced && { ...priced, path: (range ?? priced).path });
    return (
      plan && {
        ...this.candidate(plan, prefix),
        rowsFetched: plan.rows / statistics.rowsPerKey(index, depth),
      }
    );
  }

  /** The server's shortcuts, by which a lookup wins without a comparison of full costs. */
  private isPlainlyBest({ path, rows, cost }: Costed<Lookup>): boolean {
    const { costs, covering, searchable, dictated } = this.subject;
    const { best, estimates } = this.ranges;
    if (dictated || (rows < this.rows && cost <= (best?.cost ?? costs.tableScan))) return true;
    if (!best) return covering.length > 0 || searchable.forced;
    if (best.path.kind === 'intersection') return covering.length > 0 && cost < best.cost;
    const range = estimates.find((estimate) => estimate === best);
    return range?.path.index === path.index && range.parts <= path.parts.length;
  }

  /** Reading by constant conditions alone: again for each row of the prefix, or once for each buffer of them. */
  private reading(prefix: JoinPrefix): Candidate {
    const { costs, searchable, dictated } = this.subject;
    const { rows } = this;
    const best = dictated?.type === 'index' ? undefined : this.ranges.best;
    const path = best?.path ?? this.shortestScan();
    const usesJoinBuffer = prefix.joinBuffer && !prefix.first;
    const buffers = 1 + ((prefix.rowBytes ?? 0) * prefix.rows) / JOIN_BUFFER_BYTES;
    const passes = usesJoinBuffer && !best ? buffers : prefix.rows;
    const scanCost = searchable.forced ? (rows + 1) * PAGE_READ : costs.tableScan;
    const rowsFetched = rows * this.filter(path, rows, () => false);
    const cost = passes * ((best?.cost ?? scanCost) + (rows - rowsFetched) * ROW_EVALUATION);
    const candidate = this.candidate({ path, rows, cost }, prefix);
    return {
      ...candidate,
      rowsFetched,
      filter: Math.min(1, (rows * candidate.filter) / rowsFetched),
      usesJoinBuffer,
      rechecked: !prefix.first && isWorthRechecking(this.subject, this.ranges, prefix.available),
    };
  }

  private candidate({ path, rows, cost }: Costed<AccessPath>, prefix: JoinPrefix): Candidate {
    return {
      type: path.kind === 'lookup' ? path.type : path.kind === 'scan' ? 'scan' : 'range',
      index: 'index' in path ? path.index : undefined,
      path,
      readCost: cost,
      rowsFetched: rows,
      filter: this.filter(path, rows, prefix.available),
      usesJoinBuffer: false,
      rechecked: false,
    };
  }

  private shortestScan(): FullScan {
    const { source, table, covering, searchable, dictated } = this.subject;
    if (source.role === 'target' && !dictated) return fullScan(table.clustered);
    return fullScan(
      shortestIndex(table, dictated?.type === 'index' ? searchable.indexes : covering) ?? table.clustered,
    );
  }

  private filter(path: AccessPath, rows: number, available: JoinPrefix['available']): number {
    return passingShare(this.subject, this.ranges.estimates, {
      searched: searchedColumns(path),
      rows,
      available,
    });
  }
}
