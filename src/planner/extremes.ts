/** MIN and MAX over all rows are read from one end of an index, during planning. */
import {
  type Aggregate,
  constant,
  type Expression,
  type Grouping,
  hasSubquery,
  sourcesOf,
  tableColumnOf,
} from '../resolver';
import { minMaxAccess } from './access';
import type { Planning } from './context';
import type { Join } from './join/join';
import { prunedPartitions } from './partitions';
import type { TableStep } from './plan';

/**
 * The aggregates' values if indexes gave them all, `no-rows` if one of them found no row, and otherwise
 * undefined. An index is read for each aggregate that it can answer even if another needs the whole join.
 */
export function* readExtremes(
  { keys, aggregates }: Grouping,
  join: Join,
): Planning<Expression[] | 'no-rows' | undefined> {
  if (keys.length > 0) return undefined;
  const { planner, graph } = join;
  const values: Expression[] = [];
  for (const aggregate of aggregates) {
    const step = extremeStep(aggregate, join);
    const [operand] = aggregate.operands;
    if (!step || !operand) continue;
    if ((yield* planner.readFirst(step)) === 'missing') return 'no-rows';
    values.push(
      constant({ value: yield* planner.context.evaluate(operand), type: aggregate.type }, aggregate.span),
    );
  }
  const read = new Set(
    aggregates.flatMap(({ operands }) => operands.flatMap((operand) => [...sourcesOf(operand)])),
  );
  return values.length === aggregates.length && graph.sources.every((source) => read.has(source))
    ? values
    : undefined;
}

function extremeStep({ name, operands: [operand] }: Aggregate, join: Join): TableStep | undefined {
  const { graph } = join;
  const column = operand && tableColumnOf(operand);
  const source = operand?.kind === 'column' ? operand.source : undefined;
  if ((name !== 'MIN' && name !== 'MAX') || !column || source?.kind !== 'table') return undefined;
  const isOwn = (condition: Expression): boolean =>
    !hasSubquery(condition) && [...sourcesOf(condition)].every((other) => other === source);
  if (!graph.has(source) || graph.levelOf(source) !== graph.top || !graph.top.conditions.every(isOwn))
    return undefined;
  const request = join.requestFor(source);
  const access = minMaxAccess(request, column, name === 'MIN' ? 'min' : 'max');
  const partitions = prunedPartitions(source, request.conditions);
  return access && { kind: 'table', access, partitions, extreme: true, keepsOrder: true, stopsAfter: 1 };
}
