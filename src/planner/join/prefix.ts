/** The first tables of a join order, and what they cost. */
import { outerSourcesOf, type SemijoinStrategy, type Source } from '../../resolver';
import { type JoinPrefix, ROW_EVALUATION } from '../access';
import type { Semijoin } from './semijoin';
import { type JoinTable, place, type Placed } from './table';

export interface Totals {
  readonly cost: number;
  readonly rows: number;
}

/** A table in a join order, with the totals of all tables up to it. */
export type Position = Placed &
  Totals & {
    /** The semijoins whose tables have begun to repeat outer rows, with no strategy yet to remove the repeats. */
    readonly open: readonly Semijoin[];
    /** The strategy whose stretch of tables ends here. */
    readonly resolution?: Resolution;
  };

/** A semijoin strategy applied to a stretch of the order. */
export interface Resolution extends Totals {
  readonly strategy: SemijoinStrategy;
  readonly semijoins: readonly Semijoin[];
  readonly start: number;
  /** The stretch's tables as the strategy reads them. */
  readonly placed: readonly Placed[];
}

export const EMPTY: Totals = { cost: 0, rows: 1 };

export function fanoutOf({ estimate }: Placed): number {
  return estimate.rowsFetched * estimate.filter;
}

export function costOf({ estimate }: Placed, prefixRows: number): number {
  return estimate.readCost + prefixRows * estimate.rowsFetched * ROW_EVALUATION;
}

/** Prices tables behind prefixes, within one query block. */
export class Pricer {
  /** `isPending` tells the block's tables from const tables and those of outer blocks, which are always at hand. */
  constructor(readonly isPending: (source: Source) => boolean) {}

  availableAfter(before: readonly Placed[]): (source: Source) => boolean {
    return (source) => !this.isPending(source) || before.some(({ table }) => table.source === source);
  }

  place(table: JoinTable, before: readonly Placed[], rows: number, joinBuffer = true): Placed {
    return place(table, this.prefixOf(before, rows, joinBuffer && this.mayBuffer(table)));
  }

  prefixOf(before: readonly Placed[], rows: number, joinBuffer: boolean): JoinPrefix {
    return {
      available: this.availableAfter(before),
      rows,
      distinctRows: (sources) => distinctRows(before, sources),
      first: before.length === 0,
      joinBuffer,
      rowBytes: before.reduce((sum, placed) => sum + placed.table.rowBytes, 0),
    };
  }

  private mayBuffer({ source }: JoinTable): boolean {
    if (source.kind === 'derived') return ![...outerSourcesOf(source.query)].some(this.isPending);
    return source.kind !== 'table' || !source.hints.some(({ name }) => name === 'NO_BNL');
  }
}

/** How many different keys the prefix supplies: the fanout of the tables that they come from, directly or not. */
function distinctRows(before: readonly Placed[], sources: ReadonlySet<Source>): number {
  const suppliers = new Set(sources);
  return before.reduceRight((rows, placed) => {
    if (!suppliers.has(placed.table.source)) return rows * Math.min(1, fanoutOf(placed));
    for (const source of placed.estimate.keySources) suppliers.add(source);
    return rows * fanoutOf(placed);
  }, 1);
}
