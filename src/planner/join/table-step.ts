/** The step that reads one base table of a join. */
import {
  type Expression,
  operandsOf,
  type Source,
  sourcesOf,
  tableColumnOf,
  type TableSource,
} from '../../resolver';
import type { Candidate, Placement } from '../access';
import { prunedPartitions } from '../partitions';
import type { TableStep } from '../plan';
import type { BaseTable, Placed } from './table';

export function tableStep(table: BaseTable, candidate: Candidate, placement: Placement): TableStep {
  const { source, analysis, request } = table;
  return {
    kind: 'table',
    access: analysis.finish(candidate, placement),
    partitions: prunedPartitions(source, request.conditions),
    dynamic:
      candidate.type === 'scan' &&
      !placement.order &&
      placement.conditions.some((condition) => boundsIndex(condition, source, () => true)),
  };
}

/** A table that would be scanned is instead searched for each earlier row, if that row bounds an index of it. */
export function isRangeChecked(
  { table, candidate }: Placed,
  isEarlier: (source: Source) => boolean,
): boolean {
  return (
    table.kind === 'base' &&
    candidate?.type === 'scan' &&
    table.request.conditions.some((condition) => boundsIndex(condition, table.source, isEarlier))
  );
}

function boundsIndex(
  condition: Expression,
  source: TableSource,
  isEarlier: (source: Source) => boolean,
): boolean {
  const operands = operandsOf(condition);
  if (condition.kind === 'and' || condition.kind === 'or') {
    const bounds = (operand: Expression): boolean => boundsIndex(operand, source, isEarlier);
    return condition.kind === 'and'
      ? operands.some(bounds)
      : operands.some(bounds) && operands.every((operand) => namesIndex(operand, source));
  }
  if (condition.kind !== 'comparison' && condition.kind !== 'between' && condition.kind !== 'in')
    return false;
  const others = operands
    .filter((operand) => !leadsIndex(operand, source))
    .flatMap((operand) => [...sourcesOf(operand)]);
  return (
    namesIndex(condition, source) &&
    others.length > 0 &&
    others.every((other) => other !== source && isEarlier(other))
  );
}

function namesIndex(condition: Expression, source: TableSource): boolean {
  return operandsOf(condition).some((operand) =>
    condition.kind === 'and' ? namesIndex(operand, source) : leadsIndex(operand, source),
  );
}

function leadsIndex(operand: Expression, source: TableSource): boolean {
  if (operand.kind !== 'column' || operand.source !== source) return false;
  return source.table.indexes.some(
    ({ visible, parts }) => visible && parts[0]?.column === tableColumnOf(operand),
  );
}
