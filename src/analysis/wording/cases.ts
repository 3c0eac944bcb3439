/** The conditions under which a statement without rows takes a lock. */
import type { Column } from '../../catalog';
import { sameDeviation, type Deviation } from '../witness/deviation';
import type { CaseForecast, ForecastLock } from '../witness/forecast';
import { code, listed, say, type Phrase, type Prose } from './prose';

export function columnList(columns: readonly Column[]): Phrase {
  const names = columns.map(({ name, hidden }) => (hidden === 'functional' ? 'expression' : name));
  return code(names.length === 1 ? names.join() : `(${names.join(', ')})`);
}

/** What holds in the case, and what holds in the ordinary one instead. */
function bothWays(deviation: Deviation): [Prose, Prose] {
  if ('source' in deviation) {
    const table = code(deviation.source.alias);
    if (deviation.kind === 'absent') return [say`no row of ${table} matches`, say`a row of ${table} matches`];
    return [
      say`a row of ${table} is at the start of the range`,
      say`no row of ${table} is at the start of the range`,
    ];
  }
  const table = code(deviation.table.name);
  if (deviation.kind === 'duplicate') {
    const key = columnList(deviation.index.parts.map(({ column }) => column));
    return [say`${key} is a duplicate`, say`${key} is no duplicate`];
  }
  if (deviation.kind === 'no-parent') {
    return [say`the parent row in ${table} is missing`, say`the parent row in ${table} exists`];
  }
  const [some, none] = [say`${table} has child rows`, say`${table} has no child rows`];
  return deviation.kind === 'children' ? [some, none] : [none, some];
}

export const deviationText = (deviation: Deviation): Prose => bothWays(deviation)[0];
export const ordinaryText = (deviation: Deviation): Prose => bothWays(deviation)[1];

/** Undefined for a lock that is always taken. */
export function conditionOf(lock: ForecastLock, { cases }: CaseForecast): Prose | undefined {
  if (lock.cases.length === cases.length) return undefined;
  const [first] = lock.cases;
  if (first && first.deviations.length > 0) {
    const least = lock.cases.filter(({ deviations }) => deviations.length === first.deviations.length);
    return listed(
      least.map(({ deviations }) => listed(deviations.map(deviationText))),
      'or',
    );
  }
  const spoilers = cases
    .filter((other) => !lock.cases.includes(other))
    .flatMap(({ deviations }) => deviations.slice(0, 1));
  const distinct = spoilers.filter(
    (spoiler, position) => spoilers.findIndex((s) => sameDeviation(s, spoiler)) === position,
  );
  return listed(distinct.map(ordinaryText));
}
