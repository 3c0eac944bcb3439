/** Which requests of one transaction could run into which locks of another, judged by the kinds of lock alone. */
import { recordModesConflict } from '../../innodb';
import { coversRecord, isKept } from '../locks/groups';
import { quote } from '../script/script';
import { DUPLICATE_KEY } from '../witness/case';
import type { ForecastLock, Read } from '../witness/forecast';
import { definitionOf, tablesLockedBy, type Line, type Party } from './parties';
import { isUsual, mayMeetDuplicate, picksRows, variablesOf } from './variables';

export function blocks(held: ForecastLock, request: ForecastLock): boolean {
  if (held.coverage === 'table' || request.coverage === 'table') return false;
  return (
    held.table.name === request.table.name &&
    held.index?.name === request.index?.name &&
    definitionOf(held.table) === definitionOf(request.table) &&
    recordModesConflict(
      { strength: request.strength, coverage: request.coverage },
      { strength: held.strength, coverage: held.coverage },
    )
  );
}

const HELD = new WeakMap<Line, ForecastLock[]>();

/** A statement that fails usually ends its transaction, and then what it leaves behind does not count. */
function heldBy(line: Line): ForecastLock[] {
  let held = HELD.get(line);
  if (!held) {
    const goesOn = ({ cases }: ForecastLock): boolean =>
      cases.some(
        ({ errorCode }) => errorCode === undefined || (errorCode === DUPLICATE_KEY && mayMeetDuplicate(line)),
      );
    held = line.forecast?.locks.filter((lock) => lock.index && isKept(lock) && goesOn(lock)) ?? [];
    HELD.set(line, held);
  }
  return held;
}

export function mayWait({ rule, index, source }: ForecastLock): boolean {
  const givesUp = source?.intent.kind === 'clause' && source.intent.wait !== 'wait';
  return index !== undefined && rule !== 'insert' && rule !== 'inherited' && !givesUp;
}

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
  if (picksRowsFor(earlier, line, request)) return true;
  if (
    request.rule !== 'unique-hit' &&
    request.rule !== 'clustered-behind-secondary' &&
    request.rule !== 'parent-check'
  )
    return false;
  // An insert that meets a duplicate is left with a shared lock only.
  if (heldBy(earlier).some(({ rule, strength }) => rule === 'duplicate-check' && strength === 'S'))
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

/** Code that locks a set of rows, as a worker does in a queue, usually goes on to write some of those, by their keys. */
function picksRowsFor(earlier: Line, line: Line, { table, rule }: ForecastLock): boolean {
  const { statement } = earlier;
  if (statement.kind !== 'select' || line.statement.kind === 'select') return false;
  const readsBy = ({ forecast }: Line): Read[] =>
    forecast?.reads.filter(({ access }) => access.source.table.name === table.name) ?? [];
  // `IN (?)` is how a driver is given a whole list.
  const locksSet = ({ access: { source, path } }: Read): boolean =>
    source.intent.kind === 'clause' &&
    source.intent.mode === 'X' &&
    (path.kind !== 'lookup' || path.type !== 'const' || statement.where?.kind === 'in');
  const isByKey = ({ access }: Read): boolean => access.reasons.chosen.kind === 'unique-key';
  return (
    readsBy(earlier).some(locksSet) &&
    (rule === 'parent-check' || readsBy(line).some(isByKey)) &&
    isUsual(line)
  );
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

export type Presence = 'present' | 'absent';

/** A request of one party's line that a lock of the other's could stop. */
export interface Collision {
  readonly waits: Line;
  readonly holds: Line;
  readonly table: string;
  readonly pairs: readonly { readonly request: ForecastLock; readonly held: ForecastLock }[];
}

export function collisions(waiter: Party, holder: Party): Collision[] {
  const found: Collision[] = [];
  for (const holds of holder.lines) {
    const kept = heldBy(holds);
    for (const [waits, requests] of requestsOf(waiter)) {
      if (!shareTable(holds, waits)) continue;
      const pairs = [];
      for (const request of requests)
        for (const held of kept) if (blocks(held, request)) pairs.push({ request, held });
      if (pairs[0]) found.push({ waits, holds, table: definitionOf(pairs[0].request.table), pairs });
    }
  }
  return found;
}

/** Whether a line takes any of these locks when its row is there, and when it is not. */
export function presencesFor({ statement }: Line, locks: readonly ForecastLock[]): Presence[] {
  const cases = locks.flatMap(({ cases }) => cases);
  const finds = cases.map(({ deviations }) => !deviations.some(({ kind }) => kind === 'absent'));
  const isAbsent = statement.kind === 'insert' || finds.includes(false);
  return [
    ...(finds.includes(true) ? (['present'] as const) : []),
    ...(isAbsent ? (['absent'] as const) : []),
  ];
}

const TABLE_NAMES = new WeakMap<Line, string[]>();

function tableNamesOf(line: Line): string[] {
  let names = TABLE_NAMES.get(line);
  if (!names) TABLE_NAMES.set(line, (names = [...tablesLockedBy([line])].map(({ name }) => name)));
  return names;
}

export function shareTable(a: Line, b: Line): boolean {
  const others = tableNamesOf(b);
  for (const name of tableNamesOf(a)) if (others.includes(name)) return true;
  return false;
}
