/** Skip scan: a condition on a later part of a covering index, tried under each value of the earlier ones. */
import type { Index } from '../../../catalog';
import { cheapest } from '../cheapest';
import { soleValue } from '../conditions/intervals';
import { KEY_COMPARISON, ROW_EVALUATION } from '../cost';
import { guessedShare } from '../filtering';
import { mayJoinStrategy } from '../hints';
import type { SkipScan } from '../path';
import { keyRanges, partRanges, WHOLE_INDEX } from '../ranges/key-ranges';
import { levelsOf, type KeyTree } from '../ranges/key-tree';
import type { Subject } from '../subject';
import type { Costed } from './range-scan';

export function bestSkipScan(
  subject: Subject,
  trees: ReadonlyMap<Index, KeyTree>,
): Costed<SkipScan> | undefined {
  const plans = subject.covering.map((index) => {
    const tree = trees.get(index);
    return tree && mayJoinStrategy(subject.source, 'SKIP_SCAN', index)
      ? skipScan(subject, index, tree)
      : undefined;
  });
  return cheapest(plans, (plan) => plan.cost);
}

function skipScan(subject: Subject, index: Index, tree: KeyTree): Costed<SkipScan> | undefined {
  const levels = levelsOf(tree) ?? [];
  const leading = levels.filter((level, position) => level.part === position);
  const searched = levels[leading.length];
  const isEquality = (level: KeyTree): boolean =>
    level.branches.every((branch) => soleValue(branch, level.compare) !== undefined);
  if (searched?.branches.length !== 1 || !leading.every(isEquality)) return undefined;

  const { statistics, costs } = subject;
  const prefixes = leading.length > 0 ? keyRanges(index, tree).ranges : [WHOLE_INDEX];
  const candidates = leading.length > 0 ? statistics.rowsInRanges(index, prefixes) : statistics.rows;
  const perGroup = statistics.rowsPerKey(index, searched.part);
  const groups = Math.floor(candidates / perGroup) + 1;
  const distinct = Math.max(
    1,
    Math.floor(Math.floor(perGroup) / Math.floor(statistics.rowsPerKey(index, searched.part + 1))),
  );
  const share = guessedShare(
    subject,
    distinct,
    (column) => column === index.recordParts[searched.part]?.column,
  );
  const rows = Math.max(1, Math.floor(candidates * share));
  const descents = 2 * groups * Math.ceil(Math.log2(statistics.rows));
  return {
    path: {
      kind: 'skip-scan',
      index,
      prefixes,
      groupParts: searched.part,
      ranges: partRanges(index, searched),
    },
    rows,
    cost: costs.indexOnlyRead(index, rows) + (descents + rows) * KEY_COMPARISON + rows * ROW_EVALUATION,
  };
}
