/**
 * Stands in for the rows that we don't have. Just before the engine searches an index, this plants what the
 * search is to meet there: a match, a row that fails the rest of the condition, and a neighbour on each side.
 * The locks then come from the same rules as when the rows are known.
 */
import type { ForeignKey, Index, Table } from '../../catalog';
import type { World } from '../../executor';
import type { Key, KeyBound, Plant, Row, SearchNotice } from '../../innodb';
import type { TableAccess } from '../../planner';
import type { Input, ResolvedStatement } from '../../resolver';
import { Declined } from '../../sql';
import type { TypedValue } from '../../values';
import { MAX_NEIGHBOUR_DISTANCE, MAX_PLANTED_ROWS } from '../limits';
import { accessOf } from '../locks/holdings';
import { sameDeviation, type Deviation } from './deviation';
import { Inputs } from './inputs';
import { boundsOf, decisiveLength, hasKey, keysBeyond, keysWithin, type Bounds } from './keys';
import { followsForeignKey, isGeneratedKey, needsParent } from './possibility';
import { RowMaker } from './rows';

/** A `miss` lies in the searched range but fails the rest of the condition. `before` and `after` lie outside it. */
export type RowRole = 'match' | 'miss' | 'before' | 'after';

export interface PlantedRow {
  readonly row: Row;
  readonly role: RowRole;
  readonly search: SearchNotice;
}

/** A key at which a search is to find nothing. */
export interface Vacancy {
  readonly table: Table;
  readonly index: Index;
  readonly key: Key;
}

export class WitnessWorld implements World {
  /** The deviations that this run came across, whether or not it took them. */
  readonly possible: Deviation[] = [];
  readonly planted: PlantedRow[] = [];
  /** Those in which the neighbour of an earlier search already stood, as when the keys are 1 and 2. */
  readonly spoiled: Vacancy[] = [];
  private readonly inputs = new Inputs();
  private readonly rows = new RowMaker();
  /** Positions in `planted`, by the identity of the row. */
  private readonly positions = new Map<string, number>();
  /** How many rows there were when each access began its latest search. */
  private readonly horizons = new Map<unknown, number>();
  private readonly searched = new Set<string>();
  private readonly cascaded = new Set<ForeignKey>();

  constructor(
    private readonly statement: ResolvedStatement,
    private readonly deviations: readonly Deviation[],
    /** No neighbour may stand in these. */
    readonly vacancies: readonly Vacancy[],
  ) {}

  valueOf(input: Input): TypedValue {
    return this.inputs.valueOf(input);
  }

  matches(table: Table, row: Row, access: TableAccess, conditions: 'pushed' | 'residual' | 'join'): boolean {
    const position = this.positions.get(identify(table, row)) ?? -1;
    if (conditions === 'join' || this.planted[position]?.role !== 'miss') return true;
    return conditions === 'pushed' && !access.reasons.unserved.every((part) => access.pushed.includes(part));
  }

  isLatecomer(access: TableAccess, row: Row): boolean {
    const horizon = this.horizons.get(access) ?? Infinity;
    return (
      horizon < this.planted.length &&
      horizon <= (this.positions.get(identify(access.source.table, row)) ?? -1)
    );
  }

  beforeSearch(search: SearchNotice, plant: Plant): void {
    this.furnish(search, plant);
    if (search.purpose === 'scan') this.horizons.set(search.tag, this.planted.length);
  }

  private furnish(search: SearchNotice, plant: Plant): void {
    const bounds = boundsOf(search.range);
    const place = [search.table.id, search.index.name, bounds.low?.key, '', bounds.high?.key].join('\0');
    if (this.searched.has(place)) return;
    this.searched.add(place);

    const access = search.purpose === 'scan' ? accessOf(search.tag) : undefined;
    const isOpenEnded = !bounds.low !== !bounds.high;
    if (jumps(access) && isOpenEnded) return;
    const inside = access ? this.rowsForScan(search, access, bounds) : this.rowsForCheck(search, bounds);
    if (!inside) return;
    if (inside.length === 0) this.expectNothing(search);
    const outer = outerBounds(access, bounds);
    const isFirst =
      !access || !this.planted.some((earlier) => earlier.search.tag === access) || outer === bounds;
    if (isFirst && outer.low) this.plantNeighbour(search, outer.low, 'before', plant);
    for (const [key, role] of inside)
      this.plant(search, this.rows.rowWith(search.table, search.index, key), role, plant);
    if (isFirst && outer.high && !jumps(access)) this.plantNeighbour(search, outer.high, 'after', plant);
  }

  private expectNothing({ table, index, range }: SearchNotice): void {
    if (range.kind !== 'equal') return;
    const vacancy = { table, index, key: range.key };
    const isSpoiled = this.planted.some(
      ({ role, row, search }) => (role === 'before' || role === 'after') && fills(vacancy, search.table, row),
    );
    if (isSpoiled) this.spoiled.push(vacancy);
  }

  private plantNeighbour(
    search: SearchNotice,
    bound: KeyBound,
    side: 'before' | 'after',
    plant: Plant,
  ): void {
    const { table, index } = search;
    // Keys that follow one another would spoil a trial each, so every spoiled one doubles the distance.
    const distance = Math.min(2 ** this.vacancies.length, MAX_NEIGHBOUR_DISTANCE);
    const keys = keysBeyond(
      index,
      bound.key.slice(0, decisiveLength(table, index)),
      side,
      distance + this.vacancies.length,
    );
    for (const key of keys.slice(Math.min(distance, keys.length) - 1)) {
      const row = this.rows.rowWith(table, index, key);
      if (!this.vacancies.some((vacancy) => fills(vacancy, table, row)))
        return this.plant(search, row, side, plant);
    }
  }

  private rowsForScan(search: SearchNotice, access: TableAccess, bounds: Bounds): [Key, RowRole][] {
    const { index, range, direction } = search;
    const { source, reasons } = access;
    const isWhole = !bounds.low && !bounds.high;
    if (!isWhole && !followsForeignKey(access) && this.takes({ kind: 'absent', source })) return [];

    const hasMiss = reasons.unserved.length > 0 && !isUniqueSearch(search);
    const roles: RowRole[] = hasMiss ? ['miss', 'match'] : ['match'];
    if (isWhole) roles.push(hasMiss ? 'miss' : 'match');
    if (this.deviations.some(({ meets }) => meets) && !isUniqueSearch(search)) roles.push('match');
    if (direction === 'backward') roles.reverse();
    const keys = keysWithin(index, bounds, roles.length);
    const rows = keys.map((key, n): [Key, RowRole] => [
      key,
      (keys.length > 1 ? roles[n] : undefined) ?? 'match',
    ]);

    const { low } = bounds;
    const startsAtKey = range.kind === 'between' && low?.inclusive && low.key.length === index.parts.length;
    if (startsAtKey && index.clustered && this.takes({ kind: 'at-bound', source }))
      rows.unshift([low.key, 'match']);
    return rows;
  }

  /** Undefined where nothing may be planted at all. */
  private rowsForCheck(search: SearchNotice, bounds: Bounds): [Key, RowRole][] | undefined {
    if (search.purpose === 'duplicate-check' && isGeneratedKey(this.statement, search)) return undefined;
    return bounds.low && this.checkFindsRow(search) ? [[bounds.low.key, 'match']] : [];
  }

  private checkFindsRow(search: SearchNotice): boolean {
    const { purpose, table, index, foreignKey } = search;
    if (!foreignKey || purpose === 'duplicate-check') return this.takes({ kind: 'duplicate', table, index });
    if (purpose === 'parent-check')
      return (
        this.planted.some((child) => needsParent(child, search)) ||
        !this.takes({ kind: 'no-parent', table, foreignKey })
      );
    const action = this.statement.kind === 'delete' ? foreignKey.onDelete : foreignKey.onUpdate;
    if (action !== 'cascade' && action !== 'set-null')
      return this.takes({ kind: 'children', table, foreignKey });
    // One generation shows every lock, and a table that refers to itself would otherwise never end.
    if (this.cascaded.has(foreignKey)) return false;
    this.cascaded.add(foreignKey);
    return !this.takes({ kind: 'no-children', table, foreignKey });
  }

  private takes(deviation: Deviation): boolean {
    const isFirst = !this.possible.some((known) => sameDeviation(known, deviation));
    if (isFirst) this.possible.push(deviation);
    const spared = isFirst ? 'later' : 'first';
    return this.deviations.some((taken) => sameDeviation(taken, deviation) && taken.meets !== spared);
  }

  private plant(search: SearchNotice, row: Row, role: RowRole, plant: Plant): void {
    if (this.planted.length >= MAX_PLANTED_ROWS)
      throw new Declined(
        `Without rows, it would take more than ${MAX_PLANTED_ROWS.toLocaleString('en')} made-up ones to tell`,
      );
    if (!plant(search.table, row)) return;
    this.positions.set(identify(search.table, row), this.planted.length);
    this.planted.push({ row, role, search });
  }
}

const fills = ({ table, index, key }: Vacancy, owner: Table, row: Row): boolean =>
  owner === table && hasKey(index, row, key);

/** A scan that jumps from group to group would never end if each search left a further group for it to find. */
const jumps = (access: TableAccess | undefined): boolean =>
  access?.path.kind === 'loose-scan' || access?.path.kind === 'skip-scan';

/** The neighbours of a list of ranges stand outside all of them, or one would be found by the next search. */
function outerBounds(access: TableAccess | undefined, own: Bounds): Bounds {
  const ranges = access?.path.kind === 'range' ? access.path.ranges : [];
  if (ranges.length < 2) return own;
  return boundsOf({ kind: 'between', low: ranges[0]?.start, high: ranges.at(-1)?.end });
}

const isUniqueSearch = ({ table, index, range }: SearchNotice): boolean =>
  range.kind === 'equal' && range.key.length >= decisiveLength(table, index) && !range.key.includes(null);

export const identify = (table: Table, row: Row): string =>
  [table.id, ...table.clustered.parts.map(({ column }) => row[column.position])].join('\0');
