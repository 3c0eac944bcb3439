/** The four ways to keep a semijoin from repeating outer rows, each priced as soon as a prefix allows it. */
import { type Source, sourcesOf, tableColumnOf } from '../../resolver';
import type { JoinPrefix } from '../access';
import type { JoinOrder, OrderProblem } from './order';
import { costOf, EMPTY, fanoutOf, type Position, type Pricer, type Resolution, type Totals } from './prefix';
import type { Semijoin } from './semijoin';
import { type JoinTable, placeAs, type Placed } from './table';

/** The server's prices for a temporary table in memory. */
const TEMPORARY_TABLE = 1;
export const TEMPORARY_ROW = 0.1;

/** A prefix that ends in a stretch of tables, from the first one that may repeat outer rows. */
interface Stretch {
  readonly pricer: Pricer;
  readonly positions: readonly Position[];
  readonly start: number;
  readonly semijoins: readonly Semijoin[];
}

export function resolveSemijoins(
  { pricer, semijoins }: OrderProblem,
  prefix: readonly Position[],
  position: Position,
): Position {
  const own = semijoins.filter(({ inner }) => inner.has(position.table.source));
  const open = [...new Set([...(prefix.at(-1)?.open ?? []), ...own])];
  const positions = [...prefix, position];
  const available = pricer.availableAfter(positions);
  const isComplete = ({ inner, dependsOn }: Semijoin): boolean => [...inner, ...dependsOn].every(available);
  if (open.length === 0 || !open.every(isComplete)) return { ...position, open };

  const start = prefix.findLastIndex((earlier) => earlier.open.length === 0) + 1;
  const stretch: Stretch = { pricer, positions, start, semijoins: open };
  const allowed = [firstMatch(stretch) ?? looseScan(stretch), materialization(stretch), weedout(stretch)]
    .filter((resolution) => resolution !== undefined)
    .filter(({ strategy }) => open.every(({ allows }) => allows(strategy)));
  const resolution = allowed.reduce(
    (best, other) => (other.cost < best.cost ? other : best),
    allowed[0] ?? weedout(stretch),
  );
  return { ...position, cost: resolution.cost, rows: resolution.rows, open: [], resolution };
}

function totalsBefore({ positions, start }: Stretch): Totals {
  return positions[start - 1] ?? EMPTY;
}

function isInner({ semijoins }: Stretch, { table }: Placed): boolean {
  return semijoins.some(({ inner }) => inner.has(table.source));
}

function isAtHand(stretch: Stretch, sources: ReadonlySet<Source>): boolean {
  const { pricer, positions, start, semijoins } = stretch;
  const available = pricer.availableAfter(positions.slice(0, start));
  return [...sources].every(
    (source) => available(source) || semijoins.some(({ inner }) => inner.has(source) && semijoins.length > 1),
  );
}

/** Prices the stretch again, with `replace` choosing each table's access. The subquery's fanout is not passed on. */
function repriced(
  stretch: Stretch,
  replace: (position: Position, before: readonly Placed[], rows: number) => Placed,
): Omit<Resolution, 'strategy'> {
  const { positions, start, semijoins } = stretch;
  let { cost, rows } = totalsBefore(stretch);
  let innerFanout = 1;
  const placed: Placed[] = [];
  for (const position of positions.slice(start)) {
    const next = replace(position, [...positions.slice(0, start), ...placed], rows * innerFanout);
    cost += costOf(next, rows * innerFanout);
    if (isInner(stretch, next)) innerFanout *= fanoutOf(next);
    else rows *= fanoutOf(next);
    placed.push(next);
  }
  return { semijoins, start, placed, cost, rows };
}

function unbuffered(
  { pricer }: Stretch,
  position: Position,
  before: readonly Placed[],
  rows: number,
): Placed {
  return position.estimate.usesJoinBuffer ? pricer.place(position.table, before, rows, false) : position;
}

/** The subquery's tables come after all that they depend on, and are left at their first match. */
function firstMatch(stretch: Stretch): Resolution | undefined {
  if (!stretch.semijoins.every(({ dependsOn }) => isAtHand(stretch, dependsOn))) return undefined;
  const isOneTable = stretch.positions.length - stretch.start === 1;
  const priced = repriced(stretch, (position, before, rows) =>
    isOneTable ? position : unbuffered(stretch, position, before, rows),
  );
  return { ...priced, strategy: 'first-match' };
}

/** The one semijoin of the stretch, if its tables are together at the stretch's start. */
function leadingSemijoin(stretch: Stretch): Semijoin | undefined {
  const {
    positions,
    start,
    semijoins: [semijoin, second],
  } = stretch;
  if (!semijoin || second) return undefined;
  return positions.slice(start, start + semijoin.inner.size).every((position) => isInner(stretch, position))
    ? semijoin
    : undefined;
}

/** The subquery's first table comes before the outer tables, in an index order that puts equal keys together. */
function looseScan(stretch: Stretch): Resolution | undefined {
  const { pricer, positions, start } = stretch;
  const semijoin = leadingSemijoin(stretch);
  const first = positions[start];
  if (!semijoin || semijoin.anti || !first || !isAtHand(stretch, semijoin.correlated)) return undefined;
  const driver = inKeyOrder(
    first.table,
    semijoin,
    pricer.prefixOf(positions.slice(0, start), totalsBefore(stretch).rows, false),
  );
  if (!driver) return undefined;
  const priced = repriced(stretch, (position, before, rows) => {
    if (position === first) return driver;
    return isInner(stretch, position) ? unbuffered(stretch, position, before, rows) : position;
  });
  return { ...priced, strategy: 'loose-scan' };
}

function inKeyOrder(table: JoinTable, { keys }: Semijoin, prefix: JoinPrefix): Placed | undefined {
  const open = keys.filter(({ sought }) => ![...sourcesOf(sought)].every(prefix.available));
  const columns = open.flatMap(({ stored }) =>
    sourcesOf(stored).has(table.source) ? (tableColumnOf(stored) ?? []) : [],
  );
  if (table.kind !== 'base' || open.length === 0 || columns.length < open.length) return undefined;
  const candidate = table.analysis.orderedBy(columns, prefix);
  return candidate && placeAs(table, candidate);
}

/** The subquery is run once into a table without repeats, which is looked up or, ahead of the outer tables, scanned. */
function materialization(stretch: Stretch): Resolution | undefined {
  const { pricer, positions, start, semijoins } = stretch;
  const semijoin = leadingSemijoin(stretch);
  if (!semijoin?.alone) return undefined;
  const { alone, inner, keys } = semijoin;
  const before = totalsBefore(stretch);
  const filling = before.cost + fillingCost(alone);
  const common = { strategy: 'materialization', semijoins, start } as const;
  if (isAtHand(stretch, semijoin.dependsOn))
    return {
      ...common,
      placed: alone.positions,
      cost: filling + before.rows * TEMPORARY_ROW,
      rows: before.rows,
    };
  if (semijoin.level.parent) return undefined;

  const stored = distinctRowsOf(
    alone,
    keys.flatMap(({ stored }) => [...sourcesOf(stored)]),
  );
  const placed: Placed[] = [...alone.positions];
  let cost = filling + before.rows * stored * TEMPORARY_ROW;
  let rows = before.rows;
  for (const { table } of positions.slice(start + inner.size)) {
    const next = pricer.place(table, [...positions.slice(0, start), ...placed], rows * stored);
    cost += costOf(next, rows * stored);
    rows *= fanoutOf(next);
    placed.push(next);
  }
  return { ...common, placed, cost, rows };
}

export function fillingCost({ cost, rows }: Totals): number {
  return cost + TEMPORARY_TABLE + rows * TEMPORARY_ROW;
}

function distinctRowsOf({ positions, rows }: JoinOrder, keySources: readonly Source[]): number {
  const suppliers = positions.filter(({ table }) => keySources.includes(table.source));
  return Math.min(
    rows,
    suppliers.reduce((product, { estimate }) => product * estimate.rowsFetched, 1),
  );
}

/** The tables are joined as if it were an inner join, and a temporary table remembers the outer rows seen. */
function weedout(stretch: Stretch): Resolution {
  const { positions, start, semijoins } = stretch;
  const before = totalsBefore(stretch);
  const placed = positions.slice(start);
  let { cost } = before;
  let [innerFanout, outerFanout, mostOuterRows] = [1, 1, 1];
  for (const position of placed) {
    cost += costOf(position, before.rows * innerFanout * outerFanout);
    if (isInner(stretch, position)) {
      innerFanout *= fanoutOf(position);
      continue;
    }
    // An outer table that is reached through the subquery's rows is taken to give different rows for each.
    outerFanout *= Math.max(1, innerFanout) * fanoutOf(position);
    innerFanout = Math.min(1, innerFanout);
    mostOuterRows *= position.table.totalRows;
  }
  const rows = before.rows * Math.min(outerFanout, mostOuterRows);
  cost += TEMPORARY_TABLE + (rows + before.rows * innerFanout * outerFanout) * TEMPORARY_ROW;
  return { strategy: 'weedout', semijoins, start, placed, cost, rows };
}
