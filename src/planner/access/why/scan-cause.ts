/** Finds what is to blame when nothing narrows a search. */
import type { Column, Index } from '../../../catalog';
import { sourcesOf } from '../../../resolver';
import { cheapest } from '../cheapest';
import { isAtBottom } from '../conditions/bounds';
import {
  restrictedColumns,
  type ColumnTest,
  type Combination,
  type Restriction,
} from '../conditions/restriction';
import { columnsOf, isOrdered, startsWith } from '../keys';
import type { ScanCause } from '../reasons';
import type { Subject } from '../subject';

/** Of several causes the user hears of the one that is nearest to being cured: an index that nearly serves. */
const NEAREST_FIRST: readonly ScanCause['kind'][] = [
  'dictated',
  'hint',
  'invisible-index',
  'cost',
  'string-compared-with-number',
  'collation-mismatch',
  'function-on-column',
  'leading-wildcard',
  'incomparable-types',
  'row-comparison',
  'or',
  'skipped-leftmost-column',
  'no-index',
  'negation',
  'not-constant',
  'no-usable-condition',
];

export function scanCause(subject: Subject): ScanCause {
  const own = subject.restrictions.filter(
    ({ condition }) => condition.kind !== 'constant' && !isJoinCondition(subject, condition),
  );
  return causeOfAll(subject, own) ?? causeOfAll(subject, subject.restrictions) ?? { kind: 'no-where' };
}

function isJoinCondition({ source }: Subject, condition: Restriction['condition']): boolean {
  return [...sourcesOf(condition)].some((other) => other !== source);
}

export function exclusionOf(
  subject: Subject,
  index: Index,
): 'invisible-index' | 'dictated' | 'hint' | undefined {
  if (!index.visible) return 'invisible-index';
  if (subject.searchable.indexes.includes(index)) return undefined;
  return subject.dictated ? 'dictated' : 'hint';
}

function causeOfAll(subject: Subject, conjuncts: readonly Restriction[]): ScanCause | undefined {
  const isIndexed = (cause: ScanCause): boolean =>
    !('column' in cause) ||
    cause.kind === 'no-index' ||
    subject.table.indexes.some((index) => columnsOf(index.parts).includes(cause.column));
  return cheapest(
    conjuncts.map((conjunct) => causeOf(subject, conjunct)),
    (cause) =>
      NEAREST_FIRST.indexOf(cause.kind) + (isIndexed(cause) ? 0 : NEAREST_FIRST.indexOf('no-index') + 1),
  );
}

function causeOf(subject: Subject, restriction: Restriction): ScanCause | undefined {
  const { span } = restriction.condition;
  switch (restriction.kind) {
    case 'and':
      return causeOfAll(subject, restriction.operands);
    case 'or': {
      const causes = restriction.operands.map(
        (operand) => causeOf(subject, operand) ?? { kind: 'no-usable-condition' as const, span },
      );
      const branch = causes.find(({ kind }) => kind !== 'cost') ?? causes[0];
      if (branch?.kind === 'cost' && leavesOutOnlyMiddle(restriction, branch.column))
        return { kind: 'negation', span, column: branch.column };
      const isOneTest = restriction.condition.kind !== 'or' || branch?.kind === 'cost';
      return !branch || isOneTest ? branch : { kind: 'or', span, branch };
    }
    case 'test':
      return causeOfTest(subject, restriction);
    case 'opaque':
      return restriction.obstacle ?? { kind: 'no-usable-condition', span };
    case 'always':
    case 'never':
      return { kind: 'no-usable-condition', span };
  }
}

/** `a < 1 OR a > 9` is `a NOT BETWEEN 1 AND 9` in other words. */
function leavesOutOnlyMiddle({ operands }: Combination, column: Column): boolean {
  const intervals = operands.flatMap(
    (operand) => (operand.kind === 'test' && operand.column === column && operand.intervals) || [],
  );
  return intervals.some(({ from }) => isAtBottom(from, column)) && intervals.some(({ to }) => to === 'top');
}

function causeOfTest(
  subject: Subject,
  { column, condition: { span }, negated, intervals }: ColumnTest,
): ScanCause {
  if (negated) return { kind: 'negation', span, column };
  const indexes = subject.table.indexes.filter(isOrdered);
  const leading = indexes.filter((index) => startsWith(index, column));
  const index = leading.find((candidate) => !exclusionOf(subject, candidate)) ?? leading[0];
  if (index) {
    const exclusion = exclusionOf(subject, index);
    return exclusion || intervals
      ? { kind: exclusion ?? 'cost', span, column, index }
      : { kind: 'not-constant', span, column };
  }
  const restricted = restrictedColumns(subject.restrictions);
  for (const holder of indexes) {
    const columns = columnsOf(holder.parts);
    const missing = columns
      .slice(0, Math.max(0, columns.indexOf(column)))
      .find((earlier) => !restricted.has(earlier));
    if (missing) return { kind: 'skipped-leftmost-column', span, column, index: holder, missing };
  }
  return { kind: 'no-index', span, column };
}
