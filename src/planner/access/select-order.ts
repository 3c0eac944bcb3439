/** How ORDER BY, GROUP BY and LIMIT change the way that a SELECT reads its first table. */
import type { Index } from '../../catalog';
import { sourcesOf } from '../../resolver';
import { cheapest } from './cheapest';
import { holdsColumn, keyBytes, searchParts } from './keys';
import {
  betterOrderedIndex,
  inDirection,
  indexOrder,
  type Incumbent,
  type IndexOrder,
  type Order,
} from './ordering';
import type { AccessPath, Lookup } from './path';
import { analyzeRanges, type RangeAnalysis } from './range-analysis';
import { fullScan } from './searched';
import { isNarrowerAsRange, lookupOn } from './strategies/lookup';
import type { RangeEstimate } from './strategies/range-scan';
import type { Subject } from './subject';

export interface Situation {
  readonly analysis: RangeAnalysis;
  /** The indexes with a constant condition on their first part, or that could be skipped through. */
  readonly analysed: readonly Index[];
  readonly readCost: number;
  /** After filtering. */
  readonly expectedRows: number;
  readonly limit?: number;
  readonly fanout: number;
  readonly joined: boolean;
}

export interface OrderedPath {
  readonly path: AccessPath;
  readonly ordered: boolean;
}

export class OrderPlanner {
  /** The indexes that hints allow to give the order. */
  private readonly indexes: readonly Index[];

  constructor(
    private readonly subject: Subject,
    private readonly order: Order,
    private readonly situation: Situation,
  ) {
    this.indexes = order.allowance.indexes;
  }

  plan(path: AccessPath): OrderedPath {
    const ordered = this.inOrder(path);
    return { path: ordered ?? path, ordered: ordered !== undefined };
  }

  /**
   * With a LIMIT below the expected rows, the ranges are chosen again, among the indexes that give the order.
   * Without ORDER BY every index does, and an index merge can give way to a scan.
   */
  reconsideredForLimit(path: AccessPath): AccessPath {
    const { subject, order } = this;
    const { limit = Infinity, expectedRows, analysed } = this.situation;
    if (path.kind === 'lookup' || order.grouping || limit >= expectedRows || analysed.length === 0)
      return path;
    const current =
      path.kind !== 'scan' && 'index' in path ? indexOrder(subject, path.index, order) : undefined;
    if (current?.direction === 'forward') return path;
    if (path.kind === 'range' && current?.suitsRanges) return inDirection(path, current);
    const indexes = order.allowance.forced
      ? analysed.filter((index) => this.indexes.includes(index))
      : analysed;
    const better = betterOrderedIndex(subject, order, indexes, this.incumbent(path, undefined));
    if (!better) return path;
    const unsearched = path.kind === 'scan' ? path : fullScan(subject.table.clustered);
    return this.rangesOn(better) ?? unsearched;
  }

  private inOrder(path: AccessPath): AccessPath | undefined {
    switch (path.kind) {
      case 'none':
        return path;
      case 'intersection':
      case 'union':
      case 'sort-union':
        return undefined;
      case 'lookup':
        if (path.type === 'ref_or_null') return undefined;
        return path.type === 'ref' ? this.orderedSearch(this.onSiblingIndex(path)) : path;
      case 'range':
        return path.direction === 'backward' ? path : this.orderedSearch(this.onSiblingIndex(path));
      case 'scan':
      case 'skip-scan':
      case 'loose-scan':
        return this.orderedSearch(path);
    }
  }

  /** Keeps a search that runs forward in the right order; anything else must stand a comparison of costs. */
  private orderedSearch(path: Extract<AccessPath, { index: Index }>): AccessPath | undefined {
    const { subject, order } = this;
    const isTableScan = path.kind === 'scan' && !subject.isCoveredBy(path.index);
    const own =
      !isTableScan && this.indexes.includes(path.index) ? indexOrder(subject, path.index, order) : undefined;
    if (own?.direction === 'forward') return path;
    const searched = path.kind === 'scan' && !own ? undefined : path.index;
    const better = betterOrderedIndex(subject, order, this.indexes, this.incumbent(path, searched));
    if (!better || (own && better.direction === 'backward')) return own && backward(path, own);
    if (isTableScan && this.prefersJoinBuffer(better.index)) return undefined;
    const hasRanges =
      better.suitsRanges &&
      this.situation.analysis.estimates.some((estimate) => estimate.path.index === better.index);
    const ranges = hasRanges ? this.rangesOn(better) : undefined;
    if (ranges?.kind === 'range') return inDirection(ranges, better);
    return fullScan(better.index, better.direction);
  }

  /** An index that starts with the parts that are searched, and goes on in the right order, serves as well. */
  private onSiblingIndex(
    path: Extract<AccessPath, { kind: 'lookup' | 'range' }>,
  ): Extract<AccessPath, { index: Index }> {
    const { subject, order } = this;
    const holdsOrder = (index: Index): boolean =>
      this.indexes.includes(index) &&
      order.terms.every(({ column }) => column && holdsColumn(index, column.position));
    if (holdsOrder(path.index)) return path;
    const count = path.kind === 'lookup' ? path.parts.length : (this.estimateOn(path.index)?.parts ?? 1);
    const searched = searchParts(path.index).slice(0, count);
    const siblings = this.indexes.filter(
      (index) =>
        searched.every(({ column }, position) => index.parts[position]?.column === column) &&
        (subject.isCoveredBy(index) || !subject.isCoveredBy(path.index)) &&
        subject.searchable.indexes.includes(index),
    );
    const found = cheapest(
      siblings.map((index) => indexOrder(subject, index, order)).filter((sibling) => sibling?.suitsRanges),
      ({ index }) => keyBytes(index),
    );
    if (!found) return path;
    const moved = path.kind === 'lookup' ? this.lookupLike(path, found.index) : undefined;
    const ranges = moved ? undefined : this.rangesOn(found);
    return moved ?? (ranges?.kind === 'range' ? ranges : path);
  }

  private lookupLike({ parts }: Lookup, index: Index): Lookup | undefined {
    const sources = new Set(parts.flatMap(({ value }) => [...sourcesOf(value)]));
    const lookup = lookupOn(this.subject, index, (source) => sources.has(source));
    return lookup && lookup.type !== 'ref_or_null' && !isNarrowerAsRange(lookup, this.estimateOn(index))
      ? lookup
      : undefined;
  }

  /** A join that reads the whole table anyway would rather sort than give up its buffer. */
  private prefersJoinBuffer(index: Index): boolean {
    const { joined, limit = Infinity } = this.situation;
    return (
      joined && !index.clustered && !this.order.allowance.forced && limit >= this.subject.statistics.rows
    );
  }

  private rangesOn({ index, direction }: IndexOrder): AccessPath | undefined {
    const options = { indexes: [index], limit: this.situation.limit, backward: direction === 'backward' };
    return analyzeRanges(this.subject, options).best?.path;
  }

  private estimateOn(index: Index): RangeEstimate | undefined {
    return this.situation.analysis.estimates.find(({ path }) => path.index === index);
  }

  private incumbent(path: AccessPath, index: Index | undefined): Incumbent {
    const { analysis, readCost, limit, fanout } = this.situation;
    const matchingRows =
      path.kind === 'lookup'
        ? (this.estimateOn(path.index)?.rows ??
          this.subject.statistics.rowsPerKey(path.index, path.parts.length))
        : analysis.matchingRows;
    return {
      index,
      readsAll: path.kind === 'scan',
      readCost,
      matchingRows,
      estimates: analysis.estimates,
      limit,
      fanout,
    };
  }
}

function backward(path: Extract<AccessPath, { index: Index }>, found: IndexOrder): AccessPath | undefined {
  switch (path.kind) {
    case 'range':
      return found.suitsRanges ? inDirection(path, found) : undefined;
    case 'lookup':
      return path.parts.length <= found.parts ? { ...path, direction: 'backward' } : path;
    case 'scan':
      return { ...path, direction: 'backward' };
    case 'skip-scan':
    case 'loose-scan':
      return undefined;
  }
}
