/** What each lock of an answer without rows covers, in terms of the user's own condition. */
import type { Table } from '../../catalog';
import type { LockRule } from '../../innodb';
import type { LockLine } from '../explanation';
import type { CaseForecast, ForecastLock, Read } from '../witness/forecast';
import { columnList, conditionOf } from './cases';
import { limitText } from './headline';
import { lockName, RULE_SENTENCES } from './lock-names';
import { conditionText } from './plan';
import { code, joined, plain, say, type Prose } from './prose';

export function forecastLines(forecast: CaseForecast): LockLine[] {
  const tables = [...new Set(forecast.locks.map(({ table }) => table))];
  return tables.flatMap((table) => {
    const locks = forecast.locks.filter((lock) => lock.table === table && !isImplied(lock, forecast));
    const lines = new Map<string, { locks: ForecastLock[]; covers: Prose }>();
    for (const lock of inReadingOrder(locks)) {
      const covers = coverageOf(lock, forecast);
      const key = plain(say`${nameOf(lock)} ${covers}`);
      lines.set(key, { locks: [...(lines.get(key)?.locks ?? []), lock], covers });
    }
    return [...lines.values()].flatMap(({ locks: [lock, ...alike], covers }) => {
      if (!lock) return [];
      const on = lock.index ? indexList([lock, ...alike], table) : say`table ${code(table.name)}`;
      return [{ on, lock: nameOf(lock), covers, rule: say`${RULE_SENTENCES[lock.rule]}` }];
    });
  });
}

const WRITING: readonly LockRule[] = ['insert-intention', 'insert', 'modify'];

/** The table, then what the search locks in each index, then what the write adds, then what only a duplicate does. */
function inReadingOrder(locks: readonly ForecastLock[]): ForecastLock[] {
  const stage = ({ index, rule }: ForecastLock): number =>
    !index ? 0 : WRITING.includes(rule) ? 2 : rule === 'duplicate-check' || rule === 'inherited' ? 3 : 1;
  const firstUse = (lock: ForecastLock): number =>
    stage(lock) === 1 ? locks.findIndex(({ index }) => index === lock.index) : 0;
  return locks.toSorted((a, b) => stage(a) - stage(b) || firstUse(a) - firstUse(b));
}

function indexList(locks: readonly ForecastLock[], table: Table): Prose {
  const names = [...new Set(locks.flatMap(({ index }) => index?.name ?? []))];
  if (names.length > 2 && names.length >= table.indexes.length) return say`every index`;
  return names.length > 2 ? say`${names.length} indexes` : joined(names.map(code), ', ');
}

/** Whether a gap is the last of its index changes the spelling, and nothing else. */
const nameOf = (lock: ForecastLock): Prose => lockName(lock, lock.state);

/** Another line already tells of it. */
function isImplied(lock: ForecastLock, { locks, reads }: CaseForecast): boolean {
  const scansAll = reads.some(({ access }) => access.source === lock.source && access.path.kind === 'scan');
  if (scansAll && lock.onSupremum && !lock.foreignKey && lock.state === 'held') return true;
  // All that a scan still needs on a record that the statement has locked already.
  if (lock.rule === 'scan' && lock.coverage === 'gap') return true;
  const onSameIndex = locks.filter(({ table, index }) => table === lock.table && index === lock.index);
  if (lock.mode === 'IS') return onSameIndex.some(({ mode }) => mode === 'IX');
  if (lock.rule === 'child-check' && lock.coverage === 'record')
    return onSameIndex.some(({ rule }) => rule === 'cascade');
  if (lock.rule === 'modify')
    return (
      lock.index?.clustered === true ||
      lock.state !== 'implicit' ||
      onSameIndex.some(({ rule }) => rule === 'insert')
    );
  // A lock that an undone write had for a moment.
  if (lock.state === 'transient' && lock.rule !== 'insert-intention' && lock.rule !== 'auto-increment') {
    return locks.some(
      (other) => other.state !== 'transient' && other.index === lock.index && other.rule === lock.rule,
    );
  }
  return lock.rule === 'insert' && lock.state !== 'implicit';
}

function coverageOf(lock: ForecastLock, forecast: CaseForecast): Prose {
  const read = forecast.reads.find(({ access }) => access.source === lock.source);
  const condition = conditionOf(lock, forecast);
  const provided = condition ? say`if ${condition}: ` : [];
  const andGap = lock.coverage === 'next-key' ? ', and the gap before it' : '';
  const key = columnList(lock.foreignKey?.columns ?? lock.index?.parts.map(({ column }) => column) ?? []);
  switch (lock.rule) {
    case 'intention':
    case 'lock-tables':
      return [];
    case 'auto-increment':
      return say`the counter, until the statement ends`;
    case 'insert-intention':
      return say`the gap for a new entry, for a moment`;
    case 'insert':
      return forecast.resolved.kind === 'update'
        ? say`the old and the new entry of each changed row`
        : say`each new entry`;
    case 'modify':
      return forecast.resolved.kind === 'delete'
        ? say`the entry of each deleted row`
        : say`the old entry of each changed row`;
    case 'duplicate-check':
      return say`${provided}${lock.coverage === 'gap' ? 'the gap after that key' : `the ${nounOf(lock)} with that key${andGap}`}`;
    case 'parent-check':
      return lock.coverage === 'gap'
        ? say`if ${key} has no parent, the gap where it would be`
        : say`the parent row of ${key}${andGap}`;
    case 'child-check':
      return lock.coverage === 'gap'
        ? say`the gap where a further child would go`
        : say`${provided}each child ${nounOf(lock)}${andGap}`;
    case 'cascade':
      return say`each child row, to ${forecast.resolved.kind === 'delete' && lock.foreignKey?.onDelete === 'cascade' ? 'delete' : 'update'} it`;
    case 'inherited':
      return say`${provided}the gap ${lock.onSupremum ? 'after the last entry' : 'around the place of the new entry'}`;
    default:
      return read ? searchCoverage(lock, read) : say`${provided}the ${nounOf(lock)} with that key${andGap}`;
  }
}

const nounOf = ({ index }: ForecastLock): string => (index?.clustered ? 'row' : 'entry');

function searchCoverage(lock: ForecastLock, read: Read): Prose {
  const { served, unserved, chosen } = read.access.reasons;
  const noun = nounOf(lock);
  const withCondition = served.length > 0 ? say` with ${conditionText(read, served)}` : [];
  const hasGap = lock.coverage === 'next-key';
  const limit = read.stopsAfter === undefined ? [] : say` that it reads ${limitText(read)}`;
  const unmatched = unserved.length > 0 ? say`; let go at once unless ${conditionText(read, unserved)}` : [];
  const released = lock.coverage === 'record' && read.releases ? unmatched : [];
  switch (lock.rule) {
    case 'unique-hit':
      return say`${lock.most > 1 ? 'each' : 'the'} ${noun}${withCondition}${hasGap ? ', and the gap before it' : ''}`;
    case 'range-start':
      return say`a row exactly at the start of the range`;
    case 'backward-start':
      return say`the gap above the highest ${noun}${withCondition}`;
    case 'clustered-behind-secondary':
      return say`the row behind ${lock.most === 1 ? 'that' : 'each such'} entry${released}`;
    case 'range-end':
      if (lock.onSupremum) return say`the gap after the last ${noun} of the index`;
      if (lock.coverage !== 'gap')
        return say`the first ${noun} past the range${hasGap ? ', and the gap before it' : ''}`;
      return chosen.kind === 'unique-key' ||
        (read.access.path.kind === 'range' && read.access.path.ranges.every(({ kind }) => kind === 'unique'))
        ? say`if there is none, the gap where it would be`
        : say`the gap after the last of them, or where they would be`;
    default:
      if (read.whole) return say`every ${noun}${hasGap ? ', and the gap after the last' : ''}`;
      return say`each ${noun}${withCondition}${limit}${hasGap ? ', and the gap before it' : ''}${released}`;
  }
}
