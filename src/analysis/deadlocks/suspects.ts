/**
 * Which statements of two transactions could close a cycle. Nearly every pair ends here, which is what keeps
 * the search quick; what is left is decided by playing it.
 */
import { isKept } from '../locks/groups';
import type { ForecastLock } from '../witness/forecast';
import {
  blocks,
  collisions,
  mayWait,
  presencesFor,
  shareTable,
  type Collision,
  type Presence,
} from './collisions';
import type { Line, Party } from './parties';

/** One party's share in a cycle: it takes a lock in `holds`, and later asks for another in `waits`. */
export interface Half {
  readonly party: Party;
  readonly holds: Line;
  readonly waits: Line;
  /** What can be true of the row of each of the two, if the locks are to meet. */
  readonly presences: readonly [holds: readonly Presence[], waits: readonly Presence[]];
}

export interface Suspect {
  readonly halves: readonly [Half, Half];
  /** The definitions of the tables on which the two would wait. */
  readonly tables: ReadonlySet<string>;
}

/**
 * Cycles that the order of whole statements can close come first. In those, one of the two may hold and wait in
 * a single statement: it has locked some rows when it meets the other's, or merely stands ahead in a queue.
 */
export function* suspectsOf(
  a: Party,
  b: Party,
  withinStatements: boolean,
  /** Whether a cycle over these tables is still of interest. */
  isOpen: (...tables: string[]) => boolean,
): Generator<Suspect> {
  const [meeting, ...further] = a.lines.flatMap((x) =>
    b.lines.filter((y) => shareTable(x, y)).map((y) => [x, y] as const),
  );
  if (!meeting || (further.length === 0 && !(withinStatements && cross(...meeting)))) return;
  const forward = collisions(a, b);
  const backward = a === b ? forward : forward.length > 0 ? collisions(b, a) : [];
  for (const singles of withinStatements ? [0, 1, 2] : [0, 1]) {
    for (const [position, first] of forward.entries()) {
      // Between two copies, a cycle and its mirror image are one.
      for (const second of a === b ? backward.slice(0, position + 1) : backward) {
        if (Number(second.holds === first.waits) + Number(first.holds === second.waits) !== singles) continue;
        if (
          !isInOrder(a, second, first) ||
          !isInOrder(b, first, second) ||
          !isOpen(first.table, second.table)
        )
          continue;
        if (singles === 2 && !cross(first.waits, first.holds)) continue;
        const halves = [halfOf(a, second, first), halfOf(b, first, second)] as const;
        if (!takeTurns(...halves)) yield { halves, tables: new Set([first.table, second.table]) };
      }
    }
  }
}

const isInOrder = ({ lines }: Party, caused: Collision, suffered: Collision): boolean =>
  lines.indexOf(caused.holds) <= lines.indexOf(suffered.waits) && holdsBeforeItWaits(caused, suffered);

function halfOf(party: Party, caused: Collision, suffered: Collision): Half {
  const [{ holds }, { waits }] = [caused, suffered];
  const held = presencesFor(
    holds,
    caused.pairs.map(({ held }) => held),
  );
  const awaited = presencesFor(
    waits,
    suffered.pairs.map(({ request }) => request),
  );
  // A row that was not there may be one that the other has just made.
  if (suffered.holds.statement.kind === 'insert') awaited.push('absent');
  return { party, holds, waits, presences: [held, awaited] };
}

/** Within one statement, the lock that is in the way has to come before the one that is waited for. */
function holdsBeforeItWaits(caused: Collision, suffered: Collision): boolean {
  const locks = caused.holds === suffered.waits ? caused.holds.forecast?.locks : undefined;
  if (!locks) return true;
  const passesManyRows = locks.some(({ rule, count }) => rule === 'scan' || count > 1);
  return caused.pairs.some(({ held, request: behind }) =>
    suffered.pairs.some(({ request, held: ahead }) => {
      // It stands in the queue between the other's lock and the stronger one that the other wants there next.
      const isOvertaken =
        behind.coverage === 'insert-intention' || (ahead.strength === 'S' && behind.strength === 'X');
      const isComparable = held.cases[0] === request.cases[0];
      if (held === request) return passesManyRows || isOvertaken;
      return passesManyRows || !isComparable || locks.indexOf(held) < locks.indexOf(request);
    }),
  );
}

/** Two that have each locked all of one table cannot both have got that far. */
function takeTurns(a: Half, b: Half): boolean {
  const [xs = [], ys = []] = [a, b].map(({ party: { lines }, waits }) =>
    lines
      .slice(0, lines.indexOf(waits))
      .flatMap(({ forecast }) => forecast?.reads ?? [])
      .filter(({ whole, access: { source } }) => whole && source.intent.kind === 'target')
      .map(({ access }) => access.source.table.name),
  );
  return xs.some((table) => ys.includes(table));
}

/** Whether two single statements reach the same rows by different ways. */
const cross = (x: Line, y: Line): boolean => takeIndexesCrosswise(x, y) || meetRowsCrosswise(x, y);

function takeIndexesCrosswise(x: Line, y: Line): boolean {
  const others = successionsIn(y);
  return successionsIn(x).some(([x1, x2]) => others.some(([y1, y2]) => blocks(x1, y2) && blocks(y1, x2)));
}

const SUCCESSIONS = new WeakMap<Line, (readonly [ForecastLock, ForecastLock])[]>();

/** Each lock that a line keeps, with each that it then asks for in another index. */
function successionsIn(line: Line): (readonly [ForecastLock, ForecastLock])[] {
  let successions = SUCCESSIONS.get(line);
  if (!successions) {
    const locks = line.forecast?.locks.filter(mayWait) ?? [];
    successions = locks.flatMap((first, position) =>
      locks
        .slice(position + 1)
        .filter(
          (second) =>
            isKept(first) &&
            first.index !== second.index &&
            first.cases.some((each) => second.cases.includes(each)),
        )
        .map((second) => [first, second] as const),
    );
    SUCCESSIONS.set(line, successions);
  }
  return successions;
}

/** Both pass several rows of one table, in opposite directions or in the orders of different indexes. */
export function meetRowsCrosswise(x: Line, y: Line): boolean {
  const [xs = [], ys = []] = [x, y].map(({ forecast }) =>
    forecast?.reads.filter(({ locking }) => locking).map(({ access }) => access),
  );
  return xs.some(({ path: p, source }) =>
    ys.some(({ path: q, source: other }) => {
      if (!('direction' in p && 'direction' in q) || source.table.name !== other.table.name) return false;
      if ([p, q].some((path) => path.kind === 'lookup' && path.type !== 'ref')) return false;
      const ranges = [p, q].some(
        (path) =>
          path.kind === 'range' &&
          !path.index.clustered &&
          path.ranges.some(({ kind }) => kind === 'interval'),
      );
      return p.direction !== q.direction || (p.index.name !== q.index.name && ranges);
    }),
  );
}
