/** What every step of planning needs to know about one table of one statement. */
import type { Column, Index, Table } from '../../catalog';
import { conjunctsOf, type Expression, type TableSource } from '../../resolver';
import { equalitiesOf, isConstant, type Equality } from './conditions/equalities';
import { restrictionOf } from './conditions/predicates';
import { reconciled } from './conditions/reconcile';
import { withoutNullRanges, type Restriction } from './conditions/restriction';
import { Costs } from './cost';
import { allowedIndexes, isHinted, type Allowance, type Purpose } from './hints';
import { holdsColumn } from './keys';
import type { ReadRequest, TableRequest, TargetRequest } from './request';
import type { DictatedAccess, TableStatistics } from './statistics';

export class Subject {
  readonly source: TableSource;
  readonly table: Table;
  readonly statistics: TableStatistics;
  readonly costs: Costs;
  readonly dictated?: DictatedAccess;
  readonly statement: 'select' | 'update' | 'delete';
  /** A single-table DELETE removes each row as it finds it, which the scans of an intersection could not survive. */
  readonly mayIntersect: boolean;
  /** One for each conjunct. */
  readonly restrictions: readonly Restriction[];
  readonly equalities: readonly Equality[];
  readonly filters: readonly Expression[];
  /** The indexes that may be searched. */
  readonly searchable: Allowance;
  /** Those of them that can stand in for the table. A row that will be changed is always read whole, but a
   * multi-table DELETE learns that only after it has compared the costs. */
  readonly covering: readonly Index[];

  constructor(
    request: TableRequest & Partial<Pick<TargetRequest, 'statement'>> & Pick<ReadRequest, 'joinedBy'>,
  ) {
    const { source, dictated, joinedBy } = request;
    this.source = source;
    this.table = source.table;
    this.statistics = request.statistics.of(source.table);
    this.costs = new Costs(source.table, this.statistics);
    this.dictated = dictated;
    this.statement = request.statement ?? joinedBy?.kind ?? 'select';
    this.mayIntersect = this.statement !== 'delete' || (joinedBy?.kind === 'delete' && joinedBy.multiTable);
    const restrictions = request.conditions
      .flatMap(conjunctsOf)
      .map((condition) => restrictionOf(condition, source));
    // Assumed figures come with made-up values, and have no average that could stand in for a range of NULL.
    if (this.statistics.assumed) this.restrictions = reconciled(restrictions);
    else this.restrictions = request.isOuterJoined ? restrictions.map(withoutNullRanges) : restrictions;
    this.filters = request.filters ?? this.restrictions.map(({ condition }) => condition);
    this.equalities = this.restrictions.flatMap(equalitiesOf);
    this.searchable = this.allowed('join');
    const used = [...source.usedColumns];
    const mayCover = source.role !== 'target' || (joinedBy?.kind === 'delete' && !request.statement);
    this.covering = this.searchable.indexes.filter(
      (index) => mayCover && used.every((position) => holdsColumn(index, position)),
    );
  }

  allowed(purpose: Purpose): Allowance {
    return allowedIndexes(this.source, purpose, this.dictated);
  }

  isCoveredBy(index: Index): boolean {
    return this.covering.includes(index);
  }

  /** Whether the column has the same value in every row that passes. */
  isFixed(column: Column): boolean {
    return this.equalities.some((equality) => equality.column === column && isConstant(equality));
  }

  get mustMerge(): boolean {
    return isHinted(this.source, 'INDEX_MERGE') || (this.dictated?.indexes.length ?? 0) > 1;
  }

  get isImpossible(): boolean {
    return this.restrictions.some((restriction) => restriction.kind === 'never');
  }
}
