/** Plans the reading of one table of a query block, at any place in the join order. */
import type { Column, Index } from '../../catalog';
import { hasSubquery, nodesIn, sourcesOf, type Source } from '../../resolver';
import { Candidates, type Candidate } from './candidates';
import { restrictedColumns } from './conditions/restriction';
import { describeAccess } from './describe';
import { columnsOf, holdsColumn, searchParts, startsWith } from './keys';
import { orderOf, writtenOrder } from './ordering';
import type { AccessPath, TableAccess } from './path';
import { analyzeRanges, type RangeAnalysis } from './range-analysis';
import { fullScan } from './searched';
import type { JoinPrefix, Placement, ReadRequest, TableRequest } from './request';
import { OrderPlanner, type Situation } from './select-order';
import { constLookupOn } from './strategies/lookup';
import { Subject } from './subject';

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
  private readonly analysed: readonly Index[];
  private readonly ranges: RangeAnalysis;
  private readonly candidates: Candidates;

  constructor(private readonly request: ReadRequest) {
    const { singleTable, grouping, order = [] } = request;
    const subject = new Subject(request);
    const columns = restrictedColumns(subject.restrictions);
    this.subject = subject;
    this.restricted = subject.searchable.indexes.filter(
      ({ parts: [first] }) => first && columns.has(first.column),
    );
    const skippable = singleTable
      ? subject.searchable.indexes.filter((index) => maySkipThrough(subject, index, request))
      : [];
    this.analysed = subject.searchable.indexes.filter(
      (index) => this.restricted.includes(index) || skippable.includes(index),
    );
    this.ranges = analyzeRanges(subject, {
      indexes: [...new Set([...this.restricted, ...skippable])],
      limit: order.length > 0 || grouping ? undefined : request.limit,
      countsRanges: !(
        singleTable &&
        isForcedOntoOneIndex(subject) &&
        order.length === 0 &&
        !grouping?.by.length
      ),
      alone: singleTable && subject.statement === 'select' ? { grouping } : undefined,
    });
    this.candidates = new Candidates(subject, this.ranges);
  }

  get impossible(): boolean {
    return this.subject.isImpossible || this.ranges.impossible;
  }

  /** How many rows are read if no other table helps. */
  get rows(): number {
    return this.candidates.rows;
  }

  /** The other tables whose columns could be looked up in an index of this one. */
  get keyDependencies(): ReadonlySet<Source> {
    const { equalities, searchable } = this.subject;
    const indexed = new Set(searchable.indexes.flatMap((index) => columnsOf(searchParts(index))));
    return new Set(
      equalities.flatMap(({ column, value }) => (indexed.has(column) ? [...sourcesOf(value)] : [])),
    );
  }

  /** Whether some index can be searched by other tables' columns, and by no constant. */
  get hasIndexForJoinAlone(): boolean {
    const { equalities, searchable } = this.subject;
    const joined = equalities.filter(({ value }) => sourcesOf(value).size > 0);
    return searchable.indexes.some(
      (index) => !this.restricted.includes(index) && joined.some(({ column }) => startsWith(index, column)),
    );
  }

  bestAccess(prefix: JoinPrefix): Candidate {
    return this.candidates.best(prefix);
  }

  /** For a semijoin's loose scan: a read in which equal values of `columns` come together. */
  orderedBy(columns: readonly Column[], prefix: JoinPrefix): Candidate | undefined {
    return this.candidates.grouped(columns, prefix);
  }

  finish(candidate: Candidate, placement: Placement): TableAccess {
    const { subject, ranges } = this;
    const { conditions } = placement;
    if (this.impossible)
      return describeAccess(subject, { path: { kind: 'none' }, rows: 0, ordered: true, conditions });
    if (candidate.rechecked) {
      const path = fullScan(subject.table.clustered);
      return {
        ...describeAccess(subject, { path, rows: this.rows, ordered: true, conditions }),
        rechecked: true,
      };
    }
    const order = orderOf(subject, placement.order, placement.grouping);
    // Outside EXPLAIN, the server estimates a lone table's other conditions only where an order depends on them.
    const isFiltered = !this.request.singleTable || placement.order !== undefined;
    const situation = {
      analysis: ranges,
      analysed: this.analysed,
      readCost: candidate.readCost,
      expectedRows: isFiltered ? candidate.rowsFetched * candidate.filter : this.rows,
      limit: placement.limit,
      fanout: placement.laterFanout ?? 1,
      joined: !this.request.singleTable,
    };
    const limited = this.reconsideredForLimit(candidate.path, {
      ...situation,
      limit: placement.writtenLimit,
    });
    const { path, ordered } = order
      ? new OrderPlanner(subject, order, situation).plan(limited)
      : { path: limited, ordered: true };
    const rows = candidate.path.kind === 'lookup' ? candidate.rowsFetched : this.rows;
    const { estimates } = ranges;
    return describeAccess(subject, {
      path,
      rows,
      ordered,
      order,
      conditions,
      estimates,
      buffered: candidate.usesJoinBuffer,
    });
  }

  /** The server looks at the LIMIT before it drops the constant terms of the order. */
  private reconsideredForLimit(path: AccessPath, situation: Situation): AccessPath {
    if (situation.limit === undefined) return path;
    const written = writtenOrder(this.subject, this.request.order ?? []);
    return new OrderPlanner(this.subject, written, situation).reconsideredForLimit(path);
  }
}

/** Then nothing is left to choose, and the server saves itself the counting of records. */
function isForcedOntoOneIndex({ searchable, restrictions }: Subject): boolean {
  return (
    searchable.forced &&
    searchable.indexes.length === 1 &&
    !restrictions.some(({ condition }) => hasSubquery(condition))
  );
}

/** An index without a condition on its first part is still analysed if a skip or loose scan might read it. */
function maySkipThrough({ source, restrictions }: Subject, index: Index, { grouping }: ReadRequest): boolean {
  const keys = grouping
    ? [...grouping.by, ...grouping.aggregates.flatMap((call) => (call.distinct ? call.operands : []))]
    : [];
  const expressions = keys.length > 0 ? keys : restrictions.map(({ condition }) => condition);
  const columns = nodesIn(expressions, 'column');
  return (
    columns.length > 0 && columns.every((node) => node.source !== source || holdsColumn(index, node.position))
  );
}
