import type { Answer } from '../answer';
import { coversGap, coversRecord, isKept, type LockGroup } from '../locks/groups';
import { code, say, strong, type Prose } from './prose';

export const PLAIN_READS_GO_ON: Prose = say`A plain ${code('SELECT')} goes on.`;

export const untilWhen = (answer: Answer): string =>
  answer.enclosure === 'autocommit' ? 'While it runs' : 'Until commit';

/** What other transactions cannot do while these locks are held. `isWhole`: they cover every row of a table. */
export function whoWaits(answer: Answer, groups: readonly LockGroup[], isWhole: boolean): Prose[] {
  const kept = groups.filter(isKept);
  const [records, gaps] = [kept.filter(coversRecord), kept.filter(coversGap)];
  const actions = isWhole
    ? [`${gaps.length > 0 ? 'insert, ' : ''}${verbsAgainst(records)} any row`]
    : [...(records.length > 0 ? [onRows(records)] : []), ...(gaps.length > 0 ? [onGaps(gaps)] : [])];
  if (actions.length === 0)
    return kept.length > 0 ? [say`No other reader or writer of rows has to wait for it.`] : [];
  const others = answer.isolation === 'SERIALIZABLE' ? [] : say` ${PLAIN_READS_GO_ON}`;
  return [say`${untilWhen(answer)}, others ${strong('wait')} to ${actions.join(', and to ')}.${others}`];
}

/** Others may still share a row that is only shared. */
function verbsAgainst(records: readonly LockGroup[]): string {
  const exclusive = new Set(records.filter(({ strength }) => strength === 'X').map(({ table }) => table));
  return records.every(({ table }) => exclusive.has(table)) ? 'update, delete or lock' : 'update or delete';
}

function onRows(records: readonly LockGroup[]): string {
  if (records.every(({ rule }) => rule === 'insert'))
    return 'change or lock a new row, or to insert the same unique key';
  const isOne = records.every(
    ({ rule, count, table }) =>
      count === 1 && rule !== 'scan' && rule !== 'cascade' && table === records[0]?.table,
  );
  return `${verbsAgainst(records)} ${isOne ? 'that row' : 'those rows'}`;
}

function onGaps(gaps: readonly LockGroup[]): string {
  const isOne = gaps.length === 1 && gaps.every(({ count, rule }) => count === 1 && rule !== 'scan');
  return `insert into ${isOne ? 'that gap' : 'those gaps'}${gaps.some(({ onSupremum }) => onSupremum) ? ', as any append does' : ''}`;
}
