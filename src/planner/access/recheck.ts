/** "Range checked for each record": a joined table whose ranges depend on the rows before it is planned anew for each. */
import { sourcesOf, type Expression } from '../../resolver';
import { restrictionOf } from './conditions/predicates';
import { leavesOf, type Restriction } from './conditions/restriction';
import { describeAccess } from './describe';
import { startsWith } from './keys';
import type { TableAccess } from './path';
import { analyzeRanges, type RangeAnalysis } from './range-analysis';
import type { ReadRequest } from './request';
import { fullScan } from './searched';
import { Subject } from './subject';

/** Constant ranges with fewer rows than this are good enough. */
const ROWS_WORTH_RECHECKING = 100;

export function isWorthRechecking(
  subject: Subject,
  { estimates, best }: RangeAnalysis,
  conditions: readonly Expression[],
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
  return conditions
    .filter((condition) => [...sourcesOf(condition)].some((other) => other !== source))
    .map((condition) => restrictionOf(condition, source))
    .some(
      (restriction) =>
        couldNarrow(restriction) &&
        leavesOf(restriction).some((leaf) => leaf.kind === 'test' && !leaf.intervals),
    );
}

/** The access for one row of the earlier tables, whose columns have become constants in the conditions. */
export function recheckedAccess(request: Omit<ReadRequest, 'singleTable'>): TableAccess {
  const subject = new Subject(request);
  const { impossible, best, estimates } = analyzeRanges(subject, { indexes: subject.searchable.indexes });
  const path = impossible ? ({ kind: 'none' } as const) : (best?.path ?? fullScan(subject.table.clustered));
  const { conditions } = request;
  const rows = best?.rows ?? subject.statistics.rows;
  return {
    ...describeAccess(subject, { path, rows, ordered: true, conditions, estimates }),
    pushed: [],
    residual: conditions,
  };
}
