/** "Range checked for each record": a joined table whose ranges depend on the rows before it is planned anew for each. */
import { type Source, sourcesOf } from '../../resolver';
import { leavesOf, type Restriction } from './conditions/restriction';
import { startsWith } from './keys';
import type { AccessPath } from './path';
import { analyzeRanges, type RangeAnalysis } from './range-analysis';
import type { TableRequest } from './request';
import { fullScan } from './searched';
import { Subject } from './subject';

/** Constant ranges with fewer rows than this are good enough. */
const ROWS_WORTH_RECHECKING = 100;

/** The equalities of a lookup that lost to a scan do not count. */
export function isWorthRechecking(
  subject: Subject,
  { estimates, best }: RangeAnalysis,
  isEarlier: (source: Source) => boolean,
): boolean {
  if (estimates.length > 0 && (!best || best.rows < ROWS_WORTH_RECHECKING)) return false;
  const { source, searchable } = subject;
  const couldNarrow = (restriction: Restriction): boolean => {
    if (restriction.kind === 'and') return restriction.operands.some(couldNarrow);
    if (restriction.kind === 'or') return restriction.operands.every(couldNarrow);
    return (
      restriction.kind === 'test' && searchable.indexes.some((index) => startsWith(index, restriction.column))
    );
  };
  return subject.restrictions.some(
    (restriction) =>
      !(restriction.kind === 'test' && restriction.equality) &&
      couldNarrow(restriction) &&
      leavesOf(restriction).some((leaf) => leaf.kind === 'test' && !leaf.intervals) &&
      [...sourcesOf(restriction.condition)].every((other) => other === source || isEarlier(other)),
  );
}

/** The path for one row of the earlier tables, whose columns have become constants in the conditions. */
export function recheckedPath(request: TableRequest): AccessPath {
  const subject = new Subject(request);
  const { impossible, best } = analyzeRanges(subject, { indexes: subject.searchable.indexes });
  return impossible ? { kind: 'none' } : (best?.path ?? fullScan(subject.table.clustered));
}
