import type { Answer } from '../answer';
import { coversGap, coversRecord, isKept, type LockGroup } from '../locks/groups';
import { code, say, strong, type Prose } from './prose';

export const PLAIN_READS_GO_ON: Prose = say`Plain ${code('SELECT')}s go on.`;

export const untilWhen = (answer: Answer): string =>
  answer.enclosure === 'autocommit' ? 'While it runs' : 'Until commit';

/** What other transactions cannot do while these locks are held. `isWhole`: they cover every row of a table. */
export function whoWaits(answer: Answer, groups: readonly LockGroup[], isWhole: boolean): Prose[] {
  const kept = groups.filter(isKept);
  const records = kept.filter(coversRecord);
  const existing = records.filter(({ rule }) => rule !== 'insert');
  const [exclusive, shared] = (['X', 'S'] as const).map((wanted) =>
    existing.some(({ strength }) => strength === wanted),
  );
  const gaps = kept.filter(coversGap);

  const actions: string[] = [];
  if (isWhole)
    actions.push(
      `${gaps.length > 0 ? 'insert, ' : ''}${exclusive && !shared ? 'update, delete or lock' : 'update or delete'} any row`,
    );
  else {
    if (exclusive)
      actions.push(
        shared ? 'change any locked row or lock one held exclusively' : 'update, delete or lock a locked row',
      );
    else if (shared) actions.push('update, delete or exclusively lock a locked row');
    else if (records.length > 0) actions.push('change or lock a new row, or insert the same unique key');
    if (gaps.length > 0)
      actions.push(
        `insert into a locked gap${gaps.some((gap) => gap.onSupremum) ? ', as any append does' : ''}`,
      );
  }
  if (actions.length === 0)
    return kept.length > 0 ? [say`No other reader or writer of rows has to wait for it.`] : [];
  const others = answer.isolation === 'SERIALIZABLE' ? [] : say` ${PLAIN_READS_GO_ON}`;
  return [say`${untilWhen(answer)}, others ${strong('wait')} to ${actions.join(', and to ')}.${others}`];
}
