/** One table of a figure: its indexes, slot by slot. */
import type { Table } from '../../catalog';
import type { TableAccess } from '../../planner';
import { accessOf } from '../locks/holdings';
import { gather, pass, type Stepwise } from '../steps';
import { conditionText } from '../wording/plan';
import { columnName, type Labelled } from './labels';
import { differencesIn, type Lanes } from './marks';
import { rowId, tableId, type Moment } from './moment';
import { groupSpots } from './runs';
import { noteSearches, searchesIn, tallyOf, type Search } from './search';
import { siteId, spotsOf, type PlacedLock, type Site, type Spot } from './spots';
import type { Attempt, IndexFigure, Slot, TableFigure, Tally } from './types';
import { Visitors } from './visitors';

/** What a figure is drawn from. */
export interface Scene {
  /** The statement's own level, then the other. */
  readonly moments: readonly [Moment, ...Moment[]];
  readonly lanes: Lanes;
  /** Indexes to draw even while nothing in them is locked, so that they stay put from step to step. */
  readonly fixtures: readonly Site[];
  readonly hasRows: boolean;
  /** Whether a statement can be tried against what is drawn. */
  readonly takesVisitors: boolean;
  /** Each group of spots may become a slot. */
  label(site: Site, groups: readonly Spot[][]): Labelled[];
  /** The text that the spans of an access refer to. */
  textOf(access: TableAccess): string;
}

interface Strip {
  readonly site: Site;
  readonly locks: readonly PlacedLock[];
  readonly searches: readonly Search[];
  readonly slots: readonly Labelled[];
}

export function* tablesOf(scene: Scene): Stepwise<TableFigure[]> {
  const sites = new Map(scene.fixtures.map((site) => [siteId(site), { site, locks: [] as PlacedLock[] }]));
  const tables = new Map(scene.fixtures.map(({ table }) => [tableId(table), table]));
  for (const [moment, { locks }] of scene.moments.entries()) {
    yield* pass(locks, ({ lock, state, isEarlier }) => {
      if (!tables.has(tableId(lock.table))) tables.set(tableId(lock.table), lock.table);
      if (lock.kind === 'table') return;
      const id = siteId(lock);
      const known = sites.get(id) ?? { site: lock, locks: [] };
      sites.set(id, known);
      known.locks.push({ lock, state, isEarlier, moment });
    });
  }
  const figures: TableFigure[] = [];
  for (const [id, table] of tables) {
    const strips: Strip[] = [];
    for (const { site, locks } of sites.values())
      if (tableId(site.table) === id) strips.push(yield* stripOf(site, locks, scene));
    figures.push(yield* tableOf(table, strips, scene));
  }
  return figures;
}

function* stripOf(site: Site, locks: readonly PlacedLock[], scene: Scene): Stepwise<Strip> {
  const [own] = scene.moments;
  const spots = yield* spotsOf(site, scene.moments, locks);
  const searches = yield* searchesIn(own, site);
  yield* noteSearches(spots, searches, own, site.table);
  const groups = scene.hasRows ? yield* groupSpots(spots) : spots.map((spot) => [spot]);
  return { site, locks, searches, slots: scene.label(site, groups) };
}

function* tableOf(table: Table, strips: readonly Strip[], scene: Scene): Stepwise<TableFigure> {
  const { moments, lanes } = scene;
  const marks = moments.flatMap(({ locks }, moment) =>
    locks
      .filter(({ lock }) => lock.kind === 'table' && tableId(lock.table) === tableId(table))
      .map((seen) => lanes.markOf({ ...seen, moment })),
  );
  const tallies: Tally[] = [];
  for (const [position, moment] of scene.hasRows ? moments.entries() : []) {
    const tally = yield* tallyOf(moment, table);
    if (tally) tallies.push({ ...tally, lane: lanes.of(position, moment.step.session) });
  }
  const rank = (strip: Strip): number => (strip.site.index.clustered ? 1 : leads(strip, scene) ? 0 : 2);
  const indexes: IndexFigure[] = [];
  for (const strip of strips.toSorted((a, b) => a.site.partition - b.site.partition || rank(a) - rank(b))) {
    const clustered = strips.find(
      ({ site }) => site.index.clustered && site.partition === strip.site.partition,
    );
    indexes.push(yield* indexOf(strip, clustered === strip ? undefined : clustered, scene));
  }
  const distinct = new Map(marks.map((mark) => [[mark.lane, mark.letter, mark.state].join(), mark]));
  return { name: table.name, marks: [...distinct.values()], indexes, tallies };
}

const isWrite = ({ lock, state }: PlacedLock): boolean =>
  ['insert', 'modify', 'insert-intention'].includes(lock.rule) &&
  (state === 'implicit' || state === 'released');

/** Whether searches go through it, and so on to the clustered index. */
function leads({ site, locks }: Strip, { fixtures }: Scene): boolean {
  return fixtures.some((fixture) => siteId(fixture) === siteId(site)) || !locks.every(isWrite);
}

function* indexOf(strip: Strip, clustered: Strip | undefined, scene: Scene): Stepwise<IndexFigure> {
  const { table, index, partition } = strip.site;
  const rows = new Map<string, { spot: Spot; position: number }>();
  for (const [position, { spots }] of clustered?.slots.entries() ?? [])
    yield* pass(spots, (spot) => spot.row && rows.set(rowId(table, spot.row), { spot, position }));
  const visitors = scene.takesVisitors ? new Visitors(strip.site, scene.moments[0]) : undefined;
  const slots: Slot[] = [];
  for (const labelled of strip.slots) {
    // A search passes over a delete-marked entry without going on to its row.
    const behind = yield* gather(
      labelled.spots,
      ({ presence, row }) => !presence && row && rows.get(rowId(table, row)),
    );
    const slot = yield* slotOf(
      labelled,
      behind.map(({ spot }) => spot),
      visitors,
      scene,
    );
    slots.push({ ...slot, leadsTo: [...new Set(behind.map(({ position }) => position))] });
  }
  return {
    name: index.name,
    partition: scene.hasRows ? table.partitioning?.partitions[partition]?.name : undefined,
    kind: index.clustered ? 'clustered' : index.unique ? 'unique' : 'secondary',
    columns: index.parts.map(({ column, descending }) => `${columnName(column)}${descending ? ' DESC' : ''}`),
    condition: conditionOn(strip, scene),
    isMinor: !index.clustered && !leads(strip, scene),
    slots,
  };
}

function conditionOn({ searches }: Strip, scene: Scene): string | undefined {
  const search = searches.find(({ rule }) => rule !== 'clustered-behind-secondary');
  const access = accessOf(search?.tag);
  if (!access || access.reasons.served.length === 0) return undefined;
  const condition = conditionText({ text: scene.textOf(access) }, access.reasons.served);
  return typeof condition === 'object' && 'code' in condition ? condition.code : undefined;
}

function* slotOf(
  labelled: Labelled,
  rows: readonly Spot[],
  visitors: Visitors | undefined,
  { lanes, moments }: Scene,
): Stepwise<Omit<Slot, 'leadsTo'>> {
  const { kind, label, detail, isSymbolic, names, values, spots } = labelled;
  const common = <Value>(read: (spot: Spot) => Value): Value | undefined => {
    const first = spots[0] && read(spots[0]);
    return spots.every((spot) => read(spot) === first) ? first : undefined;
  };
  const actions = kind === 'supremum' ? (['insert'] as const) : (['insert', 'exclusive', 'share'] as const);
  const attempts: Attempt[] = [];
  for (const action of kind === 'unknown' ? [] : actions)
    attempts.push({
      ...(yield* lanes.attemptOn(action, spots, rows)),
      sql: visitors?.sqlFor(action, labelled),
    });
  return {
    ...{ kind, label, detail, isSymbolic, names, values },
    count: spots.length,
    fate: common(({ fate }) => fate),
    presence: common(({ presence }) => presence),
    sought: common(({ sought }) => sought),
    marks: yield* lanes.marksOn(spots),
    differs: moments.length > 1 ? yield* differencesIn(spots) : [],
    attempts,
  };
}
