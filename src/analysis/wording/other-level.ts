/** What changes, without rows, under the other of REPEATABLE READ and READ COMMITTED. */
import type { Answer } from '../answer';
import { coversGap, coversRecord, isKept } from '../locks/groups';
import { locksGaps, otherLevelOf } from '../settings';
import type { CaseForecast } from '../witness/forecast';
import { code, listed, say, type Prose } from './prose';

export function otherLevel(answer: Answer, forecast: CaseForecast): Prose | undefined {
  const level = otherLevelOf(answer.isolation);
  const other = answer.outlook(level);
  if (other?.kind === 'error') return say`Under ${level} it fails with error ${String(other.code)}.`;
  if (other?.kind !== 'cases' || other.locks.length + forecast.locks.length === 0) return undefined;
  const changes = locksGaps(level) ? gains(forecast, other) : losses(forecast, other);
  return say`Under ${level} ${changes.length > 0 ? listed(changes) : 'it takes the same locks'}.`;
}

const keptGaps = ({ locks }: CaseForecast): typeof locks =>
  locks.filter((lock) => isKept(lock) && coversGap(lock));

/** The tables that are locked at the stricter level, and only read at the looser. */
function onlyLockedIn(strict: CaseForecast, loose: CaseForecast): Prose | undefined {
  const tablesOf = ({ locks }: CaseForecast): string[] =>
    locks.filter(coversRecord).map(({ table }) => table.name);
  const tables = [...new Set(tablesOf(strict))].filter((table) => !tablesOf(loose).includes(table));
  return tables.length > 0 ? listed(tables.map(code)) : undefined;
}

function losses(strict: CaseForecast, loose: CaseForecast): Prose[] {
  const changes: Prose[] = [];
  const unlocked = onlyLockedIn(strict, loose);
  if (unlocked) changes.push(say`${unlocked} is read from a snapshot, with no locks`);
  if (loose.reads.some(({ releases }) => releases)) changes.push(say`only the matching rows stay locked`);
  const remaining = keptGaps(loose);
  if (remaining.length === 0 && keptGaps(strict).length > 0 && changes.length === 0)
    changes.push(say`no gap is locked`);
  else if (remaining.length > 0 && remaining.length < keptGaps(strict).length)
    changes.push(
      say`only the ${remaining.some(({ foreignKey }) => foreignKey) ? 'foreign-key' : 'duplicate'} check still locks a gap`,
    );
  return changes;
}

function gains(loose: CaseForecast, strict: CaseForecast): Prose[] {
  const whole = strict.reads.filter(({ whole }) => whole).map(({ access }) => code(access.source.table.name));
  if (whole.length > 0) return [say`every row and gap of ${listed(whole)} stays locked`];
  const changes: Prose[] = [];
  const locked = onlyLockedIn(strict, loose);
  if (locked) changes.push(say`the rows that it reads in ${locked} are locked too`);
  if (loose.reads.some(({ releases }) => releases))
    changes.push(say`rows that fail the condition stay locked`);
  if (keptGaps(strict).length > keptGaps(loose).length)
    changes.push(say`gaps are locked too, so inserts wait`);
  return changes;
}
