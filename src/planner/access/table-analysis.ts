/** Plans the reading of one table of a query block, at any place in the join order. */
import type { Column, Index } from '../../catalog';
import { nodesOf, sourcesOf, type Source } from '../../resolver';
import { restrictedColumns } from './conditions/restriction';
import { PAGE_READ, ROW_EVALUATION } from './cost';
import { describeAccess } from './describe';
import { passingShare } from './filtering';
import { columnsOf, holdsColumn, searchParts, shortestIndex } from './keys';
import { orderOf } from './ordering';
import type { AccessPath, FullScan, Lookup, TableAccess } from './path';
import { analyzeRanges, type RangeAnalysis } from './range-analysis';
import type { JoinPrefix, Placement, ReadRequest, TableRequest } from './request';
import { searchedColumns } from './searched';
import { OrderPlanner, tableScan } from './select-order';
import { bestLookup, constLookupOn } from './strategies/lookup';
import type { Costed } from './strategies/range-scan';
import { Subject } from './subject';

const JOIN_BUFFER_BYTES = 262_144;

/** A way to read the table after some join prefix. */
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
}

/** The read of the one row that constants name through a unique key, if they do. */
export function constLookup(request: TableRequest): TableAccess | undefined {
  const subject = new Subject(request);
  const path = subject.isImpossible ? undefined : constLookupOn(subject);
  return path && describeAccess(subject, { path, rows: 1, ordered: true, conditions: request.conditions });
}

export function analyzeTable(request: ReadRequest): TableAnalysis {
  return new TableAnalysis(request);
}

export class TableAnalysis {
  private readonly subject: Subject;
  private readonly restricted: readonly Index[];
  private readonly ranges: RangeAnalysis;

  constructor(private readonly request: ReadRequest) {
    const subject = new Subject(request);
    const { singleTable, grouping, order = [] } = request;
    const columns = restrictedColumns(subject.restrictions);
    this.subject = subject;
    this.restricted = subject.searchable.indexes.filter(({ parts: [first] }) => first && columns.has(first.column));
    const skippable = singleTable ? subject.searchable.indexes.filter((index) => maySkipThrough(subject, index, request)) : [];
    this.ranges = analyzeRanges(subject, {
      indexes: [...new Set([...this.restricted, ...skippable])],
      limit: order.length > 0 || grouping ? undefined : request.limit,
      alone: singleTable && subject.statement === 'select' ? { grouping } : undefined,
    });
  }

  get impossible(): boolean {
    return this.subject.isImpossible || this.ranges.impossible;
  }

  /** How many rows are read if no other table helps. */
  get rows(): number {
    return this.ranges.best?.rows ?? this.subject.statistics.rows;
  }

  /** The other tables whose columns could be looked up in an index of this one. */
  get keyDependencies(): ReadonlySet<Source> {
    const { equalities, searchable } = this.subject;
    const indexed = new Set(searchable.indexes.flatMap((index) => columnsOf(searchParts(index))));
    return new Set(equalities.flatMap(({ column, value }) => (indexed.has(column) ? [...sourcesOf(value)] : [])));
  }

  bestAccess(prefix: JoinPrefix): Candidate {
    const lookup = this.mayLookUp ? bestLookup(this.subject, this.ranges.estimates, prefix) : undefined;
    if (!lookup) return this.reading(prefix);
    const { path, rows, cost } = lookup;
    const filter = this.filter(searchedColumns(path), rows, prefix.available);
    const candidate = { type: path.type, index: path.index, path, readCost: cost, rowsFetched: rows, filter, usesJoinBuffer: false };
    if (this.isPlainlyBest(lookup)) return candidate;
    const totalCost = ({ readCost, rowsFetched }: Candidate): number => readCost + prefix.rows * rowsFetched * ROW_EVALUATION;
    const reading = this.reading(prefix);
    return totalCost(reading) < totalCost(candidate) ? reading : candidate;
  }

  finish(candidate: Candidate, placement: Placement): TableAccess {
    const { subject, ranges } = this;
    const { conditions } = placement;
    if (this.impossible) return describeAccess(subject, { path: { kind: 'none' }, rows: 0, ordered: true, conditions });
    const order = orderOf(subject, placement.order, placement.grouping);
    const { path, ordered } = order
      ? new OrderPlanner(subject, order, {
          analysis: ranges,
          restricted: this.restricted,
          readCost: candidate.readCost,
          expectedRows: candidate.rowsFetched * candidate.filter,
          limit: placement.limit,
          fanout: placement.laterFanout ?? 1,
          joined: !this.request.singleTable,
        }).plan(candidate.path)
      : { path: candidate.path, ordered: true };
    const rows = candidate.path.kind === 'lookup' ? candidate.rowsFetched : this.rows;
    const { estimates } = ranges;
    return describeAccess(subject, { path, rows, ordered, order, conditions, estimates, buffered: candidate.usesJoinBuffer });
  }

  private get mayLookUp(): boolean {
    const type = this.subject.dictated?.type;
    return type === undefined || !['range', 'index_merge', 'index', 'ALL'].includes(type);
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
    const { costs, searchable } = this.subject;
    const { rows } = this;
    const best = this.subject.dictated?.type === 'index' ? undefined : this.ranges.best;
    const path = best?.path ?? this.fullScan();
    const searched = searchedColumns(path);
    const rowsFetched = rows * this.filter(searched, rows, () => false);
    const usesJoinBuffer = prefix.joinBuffer && !prefix.first;
    const passes = usesJoinBuffer && !best ? 1 + ((prefix.rowBytes ?? 0) * prefix.rows) / JOIN_BUFFER_BYTES : prefix.rows;
    const scanCost = searchable.forced ? (rows + 1) * PAGE_READ : costs.tableScan;
    return {
      type: best ? 'range' : 'scan',
      index: 'index' in path ? path.index : undefined,
      path,
      readCost: passes * ((best?.cost ?? scanCost) + (rows - rowsFetched) * ROW_EVALUATION),
      rowsFetched,
      filter: Math.min(1, (rows * this.filter(searched, rows, prefix.available)) / rowsFetched),
      usesJoinBuffer,
    };
  }

  private fullScan(): FullScan {
    const { table, covering, searchable, dictated } = this.subject;
    const index = shortestIndex(table, dictated?.type === 'index' ? searchable.indexes : covering);
    return index ? { kind: 'scan', index, direction: 'forward' } : tableScan(this.subject);
  }

  private filter(searched: readonly Column[], rows: number, available: JoinPrefix['available']): number {
    return passingShare(this.subject, this.ranges.estimates, { searched, rows, available });
  }
}

/** An index without a condition on its first part is still analysed if a skip or loose scan might read it. */
function maySkipThrough({ source, restrictions }: Subject, index: Index, { grouping }: ReadRequest): boolean {
  const keys = grouping ? [...grouping.by, ...grouping.aggregates.flatMap((call) => (call.distinct ? call.operands : []))] : [];
  const expressions = keys.length > 0 ? keys : restrictions.map(({ condition }) => condition);
  const columns = expressions.flatMap((expression) => nodesOf(expression, 'column'));
  return columns.length > 0 && columns.every((node) => node.source !== source || holdsColumn(index, node.position));
}
