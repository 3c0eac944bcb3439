/** What a connected server expects of a statement. */
import { isFollowed, isScanOfTinyTable } from '../server-plan';
import type { ServerAccess } from '../settings';
import type { Read } from '../witness/forecast';
import { code, counted, say, type Prose } from './prose';

export function estimates(plan: readonly ServerAccess[] | undefined, reads: readonly Read[]): Prose[] {
  const follows: boolean = isFollowed(plan);
  return (plan ?? []).flatMap((access, position) => {
    const read = reads.find((each) => each.access.source.alias === access.alias);
    if (!read?.locking) return [];
    if (follows) return [estimateOf(access, read, position > 0)];
    if (!isScanOfTinyTable(access) || read.access.reasons.chosen.kind === 'scan') return [];
    return [
      say`The connected server scans ${code(access.alias)}, but only because it has ${counted(access.tableRows, 'row')}. This answer is for a large table.`,
    ];
  });
}

/** EXPLAIN counts the rows of one search, which a join repeats, and before any LIMIT. */
function estimateOf(
  { alias, scansAll, estimatedRows, tableRows }: ServerAccess,
  read: Read,
  isInner: boolean,
): Prose {
  const total = counted(tableRows, 'row');
  const amount = scansAll ? say`all of about ${total}` : say`about ${estimatedRows} of ${total}`;
  const often = isInner && !scansAll ? ', each time that it searches it' : '';
  const limit = read.stopsAfter === undefined ? '' : say`, unless the ${code('LIMIT')} stops it sooner`;
  return say`By the server's estimate it ${read.releases ? 'reads' : 'locks'} ${amount} in ${code(alias)}${often}${limit}.`;
}
