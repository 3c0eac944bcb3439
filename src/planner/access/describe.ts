/** Completes a chosen path with all that its reader and the analysis need. */
import type { Expression } from '../../resolver';
import { holdsColumn } from './keys';
import type { AccessPath, TableAccess } from './path';
import { divideConditions } from './pushdown';
import { indexesOf } from './searched';
import type { Subject } from './subject';
import { reasonsFor, type Decision } from './why/choice';

interface Outcome extends Decision {
  readonly rows: number;
  readonly conditions: readonly Expression[];
  /** The table is joined through a join buffer. */
  readonly buffered?: boolean;
}

export function describeAccess(subject: Subject, outcome: Outcome): TableAccess {
  const { path, ordered, conditions, buffered = false } = outcome;
  return {
    source: subject.source,
    path,
    covering: isCovering(subject, path),
    ...divideConditions(subject, path, conditions, buffered),
    ordered,
    rows: subject.dictated?.rows ?? outcome.rows,
    reasons: reasonsFor(subject, outcome),
  };
}

/** A union always fetches its rows, as it has only their keys by the time that it is done. */
function isCovering({ source }: Subject, path: AccessPath): boolean {
  if (source.role === 'target' || path.kind === 'union' || path.kind === 'sort-union') return false;
  const indexes = indexesOf(path).filter((index) => !index.clustered);
  return (
    indexes.length > 0 &&
    [...source.usedColumns].every((position) => indexes.some((index) => holdsColumn(index, position)))
  );
}
