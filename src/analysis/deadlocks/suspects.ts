/**
 * Which statements of two transactions could close a cycle, judged by the kinds of lock alone. Nearly every
 * pair ends here, which is what keeps the search quick; what is left is decided by playing it.
 */
import { recordModesConflict } from '../../innodb';
import { coversRecord, isKept } from '../locks/groups';
import { quote } from '../script/script';
import type { ForecastLock } from '../witness/forecast';
import { definitionOf, type Line, type Party } from './parties';
import { picksRows, variablesOf } from './variables';

/** One party's share in a cycle: it takes a lock in `holds`, and later asks for another in `waits`. */
export interface Half {
  readonly party: Party;
  readonly holds: Line;
  readonly waits: Line;
}

export interface Suspect {
  readonly halves: readonly [Half, Half];
  /** The definitions of the tables on which the two would wait. */
  readonly tables: ReadonlySet<string>;
}

function blocks(held: ForecastLock, request: ForecastLock): boolean {
  if (held.coverage === 'table' || request.coverage === 'table') return false;
  return (
    held.index?.name === request.index?.name &&
    definitionOf(held.table) === definitionOf(request.table) &&
    recordModesConflict(
      { strength: request.strength, coverage: request.coverage },
      { strength: held.strength, coverage: held.coverage },
    )
  );
}

/** A statement that fails usually ends its transaction, so what it leaves behind does not count. */
const heldBy = ({ forecast }: Line): ForecastLock[] =>
  forecast?.locks.filter(
    (lock) => isKept(lock) && lock.cases.some(({ errorCode }) => errorCode === undefined),
  ) ?? [];

const mayWait = ({ rule, index }: ForecastLock): boolean =>
  index !== undefined && rule !== 'insert' && rule !== 'inherited';

const REQUESTS = new WeakMap<Party, Map<Line, ForecastLock[]>>();

/** The requests of each line that can have to wait: not those for a row that the party has locked already. */
function requestsOf(party: Party): Map<Line, ForecastLock[]> {
  let requests = REQUESTS.get(party);
  if (requests) return requests;
  requests = new Map(
    party.lines.map((line, position) => {
      const own = line.forecast?.locks.filter(mayWait) ?? [];
      const earlier = party.lines.slice(0, position);
      return [line, own.filter((request) => !earlier.some((other) => covers(party, other, line, request)))];
    }),
  );
  REQUESTS.set(party, requests);
  return requests;
}

function covers(party: Party, earlier: Line, line: Line, request: ForecastLock): boolean {
  if (
    request.rule !== 'unique-hit' &&
    request.rule !== 'clustered-behind-secondary' &&
    request.rule !== 'parent-check'
  )
    return false;
  const isHeld = heldBy(earlier).some(
    (held) =>
      held.index?.name === request.index?.name &&
      held.table.name === request.table.name &&
      coversRecord(held) &&
      (held.strength === 'X' || request.strength === 'S'),
  );
  return isHeld && rowsNamedBy(party, earlier, request) === rowsNamedBy(party, line, request);
}

function rowsNamedBy(party: Party, line: Line, { table }: ForecastLock): string {
  const occurrences = variablesOf(party).get(line) ?? [];
  const reads = line.forecast?.reads.filter(({ access }) => access.source.table.name === table.name) ?? [];
  const served = reads.flatMap(({ access }) => access.reasons.served);
  const isServed = (start: number): boolean =>
    served.some(({ span }) => span.start <= start && start < span.end);
  const keys = occurrences.filter((occurrence) =>
    reads.length > 0 ? isServed(occurrence.input.span.start) : picksRows(occurrence, line),
  );
  if (keys.length > 0) return [...new Set(keys.map(({ variable }) => variable))].sort().join();
  return served.length > 0 ? served.map(({ span }) => quote(line, span)).join() : line.text;
}

interface Collision {
  readonly waits: Line;
  readonly holds: Line;
  readonly table: string;
}

function collisions(waiter: Party, holder: Party): Collision[] {
  const found: Collision[] = [];
  for (const holds of holder.lines) {
    const held = heldBy(holds);
    for (const [waits, requests] of requestsOf(waiter)) {
      const request = requests.find((wanted) => held.some((lock) => blocks(lock, wanted)));
      if (request) found.push({ waits, holds, table: definitionOf(request.table) });
    }
  }
  return found;
}

/**
 * Cycles that the order of whole statements can close. One of the two may hold and wait in a single statement:
 * it has locked some rows when it meets the other's, or merely stands ahead in a queue.
 */
export function suspectsOf(a: Party, b: Party): Suspect[] {
  const forward = collisions(a, b);
  const backward = forward.length > 0 ? collisions(b, a) : [];
  const suspects = forward.flatMap((first) =>
    backward.flatMap((second): Suspect[] => {
      const halves = [
        { party: a, holds: second.holds, waits: first.waits },
        { party: b, holds: first.holds, waits: second.waits },
      ] as const;
      const spans = halves.map(reach);
      const isMirrored = a === b && a.lines.indexOf(first.waits) < b.lines.indexOf(second.waits);
      if (Math.min(...spans) < 0 || Math.max(...spans) === 0 || isMirrored) return [];
      return [{ halves, tables: new Set([first.table, second.table]) }];
    }),
  );
  const singles = ({ halves }: Suspect): number => halves.filter((half) => reach(half) === 0).length;
  return suspects.sort((x, y) => singles(x) - singles(y));
}

const reach = ({ party, holds, waits }: Half): number =>
  party.lines.indexOf(waits) - party.lines.indexOf(holds);

/** Cycles between two single statements, which reach the same rows by different ways. */
export function crossingsOf(a: Party, b: Party): Suspect[] {
  return collisions(a, b).flatMap(({ waits: x, holds: y, table }) => {
    const halves = [
      { party: a, holds: x, waits: x },
      { party: b, holds: y, waits: y },
    ] as const;
    return takeIndexesCrosswise(x, y) || meetRowsCrosswise(x, y)
      ? [{ halves, tables: new Set([table]) }]
      : [];
  });
}

function takeIndexesCrosswise(x: Line, y: Line): boolean {
  const [xs = [], ys = []] = [x, y].map(({ forecast }) => forecast?.locks.filter(mayWait));
  const inOrder = (locks: ForecastLock[]): [ForecastLock, ForecastLock][] =>
    locks.flatMap((first, position) =>
      locks
        .slice(position + 1)
        .flatMap((second): [ForecastLock, ForecastLock][] =>
          isKept(first) && first.index !== second.index ? [[first, second]] : [],
        ),
    );
  const others = inOrder(ys);
  return inOrder(xs).some(([x1, x2]) => others.some(([y1, y2]) => blocks(x1, y2) && blocks(y1, x2)));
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
