/** Which well-known deadlock a report shows. */
import { fingerprintOf } from './fingerprint';
import type { PrintedDeadlock, PrintedLock, PrintedRecordLock } from './printed';
import type { PatternName } from './report';
import { onSameIndex, onSameTable, onSameThing, waitsBehind, type Wait } from './waits';

/** `isUnique` is undefined for an index that no known table has. */
export function patternOf(
  { tooDeep }: PrintedDeadlock,
  waits: readonly Wait[],
  isUnique: (lock: PrintedRecordLock) => boolean | undefined,
): PatternName {
  if (tooDeep) return 'search-too-deep';
  if (waits.some(({ wanted }) => wanted.kind === 'table')) return 'table-lock';
  if (waits.length < 2) return 'unknown';
  if (waits.some((wait) => insertsBehindWaiter(wait, waits))) return 'insert-behind-waiter';
  if (waits.every(isPlainInsert) && waits.some((wait) => meetsDuplicateCheck(wait, isUnique)))
    return 'duplicate-key';
  if (waits.every(waitsForGap)) return 'gap-then-insert';
  if (waits.some(upgrades)) return 'shared-then-exclusive';
  if (waits.some(widensBehindWaiter)) return 'lock-behind-waiter';
  if (waits.some((wait) => waitsForGap(wait) && holdsGapThere(wait))) return 'gap-then-insert';
  return meetInOneRow(waits) ? 'two-indexes' : 'lock-order';
}

const modeOf = (lock: PrintedLock | undefined): PrintedRecordLock['mode'] | undefined =>
  lock?.kind === 'record' ? lock.mode : undefined;

const waitsForGap = ({ wanted }: Wait): boolean => modeOf(wanted)?.coverage === 'insert-intention';

/** An upsert checks for duplicates with exclusive locks instead. */
const isPlainInsert = ({ waiter }: Wait): boolean =>
  /^ insert (?!.* on duplicate key )/.test(fingerprintOf(waiter.sql).shape);

/** The insert waits for a request, which itself waits for the inserter's lock on the next record. */
function insertsBehindWaiter(wait: Wait, waits: readonly Wait[]): boolean {
  const other = waits.find(({ waiter }) => waiter === wait.holder);
  if (!waitsForGap(wait) || !other || wait.held?.waiting === false) return false;
  return waitsBehind(wait.wanted, other.wanted);
}

/** Only a check for duplicates makes an INSERT take a shared lock in its own table. */
function meetsDuplicateCheck(
  { held, holder }: Wait,
  isUnique: (lock: PrintedRecordLock) => boolean | undefined,
): boolean {
  if (held?.kind !== 'record' || held.mode.strength !== 'S' || isUnique(held) === false) return false;
  return holder?.waitsFor !== undefined && onSameIndex(held, holder.waitsFor);
}

function upgrades(wait: Wait): boolean {
  if (waitsForGap(wait) || modeOf(wait.wanted)?.strength !== 'X') return false;
  return wait.waiter.holds.some(
    (held) => !held.waiting && modeOf(held)?.strength === 'S' && waitsBehind(wait.wanted, held),
  );
}

/** It holds the record alone, and now asks for it with its gap, behind another's request for it. */
function widensBehindWaiter({ waiter, wanted, holder, held }: Wait): boolean {
  if (modeOf(wanted)?.coverage !== 'next-key' || held?.waiting === false) return false;
  return waiter.holds.some(
    (own) =>
      modeOf(own)?.coverage === 'record' && onSameThing(own, wanted) && waitsBehind(holder?.waitsFor, own),
  );
}

const holdsGapThere = ({ waiter, wanted }: Wait): boolean =>
  waiter.holds.some(
    (held) => !held.waiting && onSameThing(held, wanted) && modeOf(held)?.coverage !== 'record',
  );

/** A secondary record ends with the key of its row, which is how the clustered record starts. */
function meetInOneRow(waits: readonly Wait[]): boolean {
  const locks = waits.flatMap(({ wanted }) => (wanted.kind === 'record' ? [wanted] : []));
  const clustered = locks.find(({ index }) => index === 'PRIMARY' || index === 'GEN_CLUST_INDEX');
  const secondary = locks.find(
    (lock) => clustered && onSameTable(lock, clustered) && !onSameIndex(lock, clustered),
  );
  if (waits.length !== 2 || !clustered || !secondary || waits.some(waitsForGap)) return false;
  const [first] = clustered.record?.fields ?? [];
  const fields = secondary.record?.fields ?? [];
  return (
    !first || fields.length === 0 || fields.some((field) => JSON.stringify(field) === JSON.stringify(first))
  );
}
