/** What locks, records and gaps are called. */
import type { Index } from '../../catalog';
import type { Key, LockInfo, LockRule, RecordLockInfo } from '../../innodb';
import { printLiteral } from '../../values';
import { coversGap, kindOf, type LockKind } from '../locks/groups';
import type { HoldingState } from '../locks/holdings';
import { code, say, type Prose } from './prose';

/** "next-key `X`": the kind in words, then the mode as `data_locks` spells it. */
export function lockName(kind: Pick<LockKind, 'coverage' | 'mode'>, state?: HoldingState): Prose {
  if (state === 'implicit') return say`implicit ${code('X')}`;
  if (kind.coverage === 'insert-intention') return say`insert intention`;
  const table = kind.mode.startsWith('I') ? 'intention' : 'table';
  return say`${kind.coverage === 'table' ? table : kind.coverage} ${code(kind.mode)}`;
}

/** As `SHOW ENGINE INNODB STATUS` words a lock. */
export function statusText({ coverage, mode, strength, onSupremum }: LockKind, waiting = false): string {
  const words = [
    coverage === 'table'
      ? `lock mode ${mode.replace('_', '-')}`
      : strength === 'S'
        ? 'lock mode S'
        : 'lock_mode X',
  ];
  if (coverage === 'record') words.push('locks rec but not gap');
  if ((coverage === 'gap' || coverage === 'insert-intention') && !onSupremum)
    words.push('locks gap before rec');
  if (coverage === 'insert-intention') words.push('insert intention');
  if (waiting) words.push('waiting');
  return words.join(' ');
}

const MAX_VALUE_LENGTH = 24;

/** The values of a record. A unique index is told by its own columns, another by the row's key too. */
export function keyText(index: Index, key: Key): string {
  const isEnough = index.unique && !key.slice(0, index.parts.length).includes(null);
  const values = (isEnough ? index.parts : index.recordParts).map(({ column }, position) => {
    const value = key[position] ?? null;
    return column.hidden === 'row-id'
      ? `row ${value}`
      : shortened(printLiteral(value, column.type), MAX_VALUE_LENGTH);
  });
  return values.length === 1 ? values.join() : `(${values.join(', ')})`;
}

export const shortened = (text: string, length: number): string =>
  text.length <= length ? text : `${[...text].slice(0, length - 1).join('')}…`;

/** `5` for a record, `(3, 6)` for a gap, `(3, 6]` for both. */
export function intervalText(lock: RecordLockInfo): string {
  const { index, key, previous } = lock;
  const kind = kindOf(lock);
  const end = key === 'supremum' ? '+∞' : keyText(index, key);
  if (!coversGap(kind) && kind.coverage !== 'insert-intention') return end;
  return `(${previous ? keyText(index, previous) : '-∞'}, ${end}${kind.coverage === 'next-key' ? ']' : ')'}`;
}

/** "a next-key `X` lock on `(3, 6]` in `PRIMARY` of `users`". After another lock, it leaves out what that has said. */
export function lockPhrase(lock: LockInfo, after?: LockInfo): Prose {
  const kind = kindOf(lock);
  const table = code(lock.table.name);
  const name =
    kind.coverage === 'insert-intention'
      ? say`an insert intention`
      : withArticle(say`${lockName(kind)} lock`);
  if (lock.kind === 'table') return say`${name} on ${table}`;
  const interval = intervalText(lock);
  if (after?.kind !== 'record' || after.index !== lock.index)
    return say`${name} on ${code(interval)} in ${code(lock.index.name)} of ${table}`;
  return interval === intervalText(after) ? say`${name} there` : say`${name} on ${code(interval)}`;
}

const withArticle = (name: Prose): Prose =>
  say`${typeof name[0] === 'string' && /^[aeiou]/.test(name[0]) ? 'an' : 'a'} ${name}`;

/** Why the server takes each lock. */
export const RULE_SENTENCES: Readonly<Record<LockRule, string>> = {
  intention: 'Announces row locks in the table. It conflicts only with locks on the whole table.',
  'lock-tables': 'LOCK TABLES also locks the table inside InnoDB while autocommit is off.',
  'auto-increment': 'Keeps the numbers of one statement consecutive. It ends with the statement.',
  scan: 'InnoDB locks each record as it reads it, before the rest of the condition is checked.',
  'unique-hit': 'A whole unique key can match no second record, so the gap needs no lock.',
  'range-start': 'The range starts exactly at this key, so the gap before it lies outside.',
  'range-end':
    'The search has to look at what follows to learn that it is over, and no new match may appear there.',
  'backward-start': 'A backward scan starts above its first match, and no new match may appear there.',
  'clustered-behind-secondary':
    'A secondary entry only points to the row, which is locked where it is stored.',
  'duplicate-check':
    'The existing key must not change while the statement relies on it, at any isolation level.',
  'parent-check': 'The parent row must not vanish while a child refers to it.',
  'child-check': 'No child row may appear or change while its parent is deleted or given another key.',
  cascade: 'The foreign key changes the child rows too.',
  'insert-intention': 'An insert waits for gap locks on its place, but not for other inserts.',
  insert:
    'A new record carries the id of its transaction. The lock is listed only once someone runs into it.',
  modify:
    'A changed record carries the id of its transaction. The lock is listed only once someone runs into it.',
  inherited:
    'When a record appears in a locked gap or leaves the index, its neighbour takes over the lock on the gap.',
};
