/** The one-line consequence of a statement without rows. */
import type { Table } from '../../catalog';
import { coversGap, coversRecord, isKept } from '../locks/groups';
import type { CaseForecast, ForecastLock, Read } from '../witness/forecast';
import { failureHeadline } from './outcome';
import { conditionText } from './plan';
import { code, counted, listed, plain, say, type Prose } from './prose';

export const SNAPSHOT_HEADLINE: Prose = say`Reads a snapshot and takes no row locks`;

const MAX_PARTS = 4;

interface Part {
  readonly table: Table;
  readonly isWhole: boolean;
  readonly phrase: Prose;
}

export function forecastHeadline(forecast: CaseForecast): Prose {
  const { locks, reads, cases } = forecast;
  // What inserts only the rows that are missing inserts none in the ordinary case.
  const telling = locks.find((lock) => lock.rule === 'insert' && isKept(lock))?.cases[0] ?? cases[0];
  const ordinary = locks.filter((lock) => isKept(lock) && telling && lock.cases.includes(telling));
  const parts: Part[] = [
    ...reads
      .filter((read) => read.locking && !isOutdone(read, reads))
      .map((read) => ({
        table: read.access.source.table,
        isWhole: read.whole,
        phrase: readPhrase(read, locks),
      })),
    ...ordinary
      .toSorted((a, b) => Number(b.rule === 'insert') - Number(a.rule === 'insert'))
      .flatMap((lock) =>
        writePhrase(lock, forecast).map((phrase) => ({ table: lock.table, isWhole: false, phrase })),
      ),
  ];
  const distinct = [...new Map(parts.map((part) => [plain(part.phrase), part])).values()];
  if (distinct.length > 0) return say`Locks ${listed(abridged(distinct))}`;
  // A statement that fails is undone, and so keeps no row.
  if (cases[0]?.errorCode) return failureHeadline(cases[0].errorCode);
  const { kind, sources } = forecast.resolved;
  return kind === 'select' && locks.length === 0 && sources.some(({ intent }) => intent.kind !== 'clause')
    ? SNAPSHOT_HEADLINE
    : say`Takes no row locks`;
}

/** Triggers and foreign keys can bring in a dozen tables. The first is named, and then those that are locked whole. */
function abridged(parts: readonly Part[]): Prose[] {
  if (parts.length <= MAX_PARTS) return parts.map(({ phrase }) => phrase);
  const rank = (part: Part): number => (part === parts[0] ? 0 : part.isWhole ? 1 : 2);
  const named = parts.toSorted((a, b) => rank(a) - rank(b)).slice(0, MAX_PARTS - 1);
  const others = new Set(parts.map(({ table }) => table));
  for (const { table } of named) others.delete(table);
  const rest = others.size > 0 ? say`rows of ${counted(others.size, 'other table')}` : say`more`;
  return [...named.map(({ phrase }) => phrase), rest];
}

/** One mention of a table is enough once all of it is locked. */
function isOutdone(read: Read, reads: readonly Read[]): boolean {
  const whole = reads.filter(
    ({ whole, access }) => whole && access.source.table === read.access.source.table,
  );
  const widest = whole.find(({ access }) => access.source.intent.kind === 'target') ?? whole[0];
  return widest !== undefined && widest !== read && read.access.source.intent.kind !== 'target';
}

/** MIN and MAX stop early too. */
export const limitText = ({ text }: Read): Prose =>
  /\blimit\b/i.test(text) ? say`up to its ${code('LIMIT')}` : say`until it has its answer`;

function readPhrase(read: Read, all: readonly ForecastLock[]): Prose {
  const { source, reasons, path } = read.access;
  const locks = all.filter(
    (lock) => lock.source === source && !lock.foreignKey && isKept(lock) && lock.rule !== 'inherited',
  );
  const hasGaps = locks.some((lock) => coversGap(lock) && lock.rule !== 'duplicate-check');
  const shared = locks.some((lock) => lock.strength === 'X') ? '' : ' (shared)';
  const table = say`${code(source.table.name)}${shared}`;
  if (read.whole) return say`every row ${hasGaps ? 'and gap ' : ''}of ${table}`;
  if (read.stopsAfter !== undefined && reasons.chosen.kind !== 'unique-key') {
    return say`the rows ${hasGaps ? 'and gaps ' : ''}of ${table} that it reads ${limitText(read)}`;
  }
  if (path.kind === 'scan')
    return say`the ${read.releases ? 'matching rows' : 'rows that it reads'} of ${table}`;
  const most = Math.max(0, ...locks.filter(({ rule }) => rule === 'unique-hit').map((lock) => lock.most));
  if (most === Infinity && path.kind === 'lookup' && path.type === 'eq_ref')
    return say`each joined row of ${table}`;
  if (most > 0 && most < Infinity)
    return say`${most === 1 ? 'one row' : say`up to ${most} rows`} of ${table}`;
  if (reasons.served.length === 0 || read.releases)
    return say`the matching rows ${hasGaps ? 'and gaps ' : ''}of ${table}`;
  return say`the rows ${hasGaps ? 'and gaps ' : ''}of ${table} with ${conditionText(read, reasons.served)}`;
}

function writePhrase(lock: ForecastLock, { resolved, reads }: CaseForecast): Prose[] {
  const table = code(lock.table.name);
  if (!coversRecord(lock)) return [];
  const isMany = lock.most > 1;
  if (lock.rule === 'parent-check')
    return [
      say`${isMany && resolved.kind === 'insert' ? 'the parent rows' : 'a parent row'} in ${table} (shared)`,
    ];
  if (lock.rule === 'cascade') return [say`the child rows in ${table}`];
  const isMoved =
    resolved.kind !== 'insert' && reads.some(({ access }) => access.source.table === lock.table);
  if (lock.rule !== 'insert' || !lock.index?.clustered || isMoved || lock.foreignKey) return [];
  return [say`the new ${isMany ? 'rows' : 'row'} of ${table}`];
}
