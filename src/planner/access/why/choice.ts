/** Gathers the reasons for a path that has been chosen. */
import type { Column, Index } from '../../../catalog';
import { sourcesOf } from '../../../resolver';
import { cheapest } from '../cheapest';
import { leavesOf, type Restriction } from '../conditions/restriction';
import { columnsOf, firstColumn, isOrdered } from '../keys';
import type { Order } from '../ordering';
import type { AccessPath } from '../path';
import { fixedParts, reachBothEdges } from '../ranges/key-ranges';
import type { ChoiceReason, LostIndex, Reasons } from '../reasons';
import { indexesOf, searchedColumns } from '../searched';
import type { RangeEstimate } from '../strategies/range-scan';
import type { Subject } from '../subject';
import { exclusionOf, scanCause } from './scan-cause';
import { wantedIndex } from './wanted-index';

/** Counted rows must be within this factor of the winner's for other data to turn the choice round. */
const CLOSE_CALL = 3;

export interface Decision {
  readonly path: AccessPath;
  readonly ordered: boolean;
  readonly order?: Order;
  readonly estimates?: readonly RangeEstimate[];
}

export function reasonsFor(subject: Subject, decision: Decision): Reasons {
  const { path } = decision;
  const chosen = choiceReason(subject, decision);
  const searched = chosen.kind === 'scan' ? [] : searchedColumns(path);
  const own = subject.restrictions.filter(({ condition }) => sourcesOf(condition).has(subject.source));
  const isServed = (restriction: Restriction): boolean =>
    leavesOf(restriction).every(
      (leaf) =>
        leaf.kind === 'test' &&
        searched.includes(leaf.column) &&
        (leaf.intervals !== undefined || (leaf.equality !== undefined && path.kind === 'lookup')),
    );
  const used = indexesOf(path);
  const lost = subject.table.indexes
    .filter((index) => isOrdered(index) && !used.includes(index) && path.kind !== 'none')
    .map((index) => ({ index, why: lossOf(subject, index, chosen, decision) }));
  return {
    chosen,
    lost,
    runnerUp: runnerUp(subject, lost, decision),
    served: own.filter(isServed).map(({ condition }) => condition),
    unserved: own.filter((restriction) => !isServed(restriction)).map(({ condition }) => condition),
    wanted: wantedIndex(subject, decision.order),
  };
}

function choiceReason(subject: Subject, { path, order, ordered }: Decision): ChoiceReason {
  const columns = searchedColumns(path);
  switch (path.kind) {
    case 'none':
      return { kind: 'impossible' };
    case 'lookup':
      return { kind: path.type === 'const' || path.type === 'eq_ref' ? 'unique-key' : 'equality', columns };
    case 'range':
      if (path.ranges.every((range) => range.kind === 'unique')) return { kind: 'unique-key', columns };
      if (path.ranges.every((range) => fixedParts(range) >= Math.max(1, columns.length)))
        return { kind: 'equality', columns };
      if (!subject.statistics.assumed || columns.length > 1 || !reachBothEdges(path.ranges))
        return { kind: 'range', columns };
      return { kind: 'scan', cause: scanCause(subject), purpose: order && ordered ? 'order' : 'rows' };
    case 'scan': {
      const purpose = order && ordered ? 'order' : path.index.clustered ? 'rows' : 'covering';
      return { kind: 'scan', cause: scanCause(subject), purpose };
    }
    case 'intersection':
    case 'union':
    case 'sort-union':
      return { kind: 'merge' };
    case 'skip-scan':
    case 'loose-scan':
      return { kind: path.kind };
  }
}

function lossOf(subject: Subject, index: Index, chosen: ChoiceReason, decision: Decision): LostIndex['why'] {
  const column = firstColumn(index);
  const leaves = subject.restrictions.flatMap(leavesOf);
  const estimate = decision.estimates?.find(({ path }) => path.index === index);
  const exclusion = exclusionOf(subject, index);
  if (exclusion) return { kind: exclusion };
  if (!estimate && !subject.restrictions.some((restriction) => narrows(restriction, column))) {
    const obstacle = leaves.flatMap((leaf) =>
      leaf.kind === 'opaque' && leaf.obstacle?.column === column ? [leaf.obstacle] : [],
    )[0];
    return obstacle ? { kind: 'obstacle', obstacle } : { kind: 'no-condition', column };
  }
  if (chosen.kind === 'unique-key') return { kind: 'unique-key-wins' };
  const winner = decision.estimates?.find(({ path }) => indexesOf(decision.path).includes(path.index));
  if (decision.order && decision.ordered && estimate && estimate.cost < (winner?.cost ?? Infinity))
    return { kind: 'order-wins' };
  const { statistics } = subject;
  return {
    kind: 'cost',
    rows: estimate?.rows ?? statistics.rowsPerKey(index, 1),
    isAssumed: statistics.assumed,
  };
}

function narrows(restriction: Restriction, column: Column): boolean {
  if (restriction.kind === 'and') return restriction.operands.some((operand) => narrows(operand, column));
  if (restriction.kind === 'or') return restriction.operands.every((operand) => narrows(operand, column));
  return restriction.kind === 'test' && restriction.column === column;
}

/** Where the rows are unknown, any index that lost only on an assumed cost could win on real ones. */
function runnerUp(
  { statistics }: Subject,
  lost: readonly LostIndex[],
  { path, estimates = [] }: Decision,
): Index | undefined {
  const rowsOn = (index: Index): number =>
    estimates.find((estimate) => estimate.path.index === index)?.rows ?? statistics.rowsPerKey(index, 1);
  const winnerRows = Math.min(
    ...indexesOf(path).map((index) => (path.kind === 'scan' ? statistics.rows : rowsOn(index))),
  );
  const searched = searchedColumns(path);
  const isPlausible = ({ index, why }: LostIndex): boolean => {
    if (why.kind !== 'cost') return why.kind === 'order-wins';
    if (!statistics.assumed) return why.rows <= winnerRows * CLOSE_CALL;
    const estimate = estimates.find((candidate) => candidate.path.index === index);
    const columns = estimate ? searchedColumns(estimate.path) : columnsOf(index.parts.slice(0, 1));
    return why.rows < statistics.rows && columns.some((column) => !searched.includes(column));
  };
  return cheapest(lost.filter(isPlausible), ({ index }) => rowsOn(index))?.index;
}
