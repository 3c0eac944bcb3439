/** Plans how an UPDATE or DELETE finds its rows. */
import type { Column } from '../catalog';
import {
  bindTable,
  expressionsOf,
  nodesIn,
  nodesOf,
  type ResolvedDelete,
  type ResolvedUpdate,
  type TableSource,
} from '../resolver';
import { Declined } from '../sql';
import { indexesOf, planTargetAccess, type TableAccess } from './access';
import type { Planning } from './context';
import { Assembler } from './join/assemble';
import { readConstTables } from './join/const-tables';
import { Join } from './join/join';
import { prunedPartitions } from './partitions';
import { type ChangePlan, NO_ROWS, type Step, tableStepsOf } from './plan';
import type { Planner } from './planner';
import { isInOrExists } from './rewrite/semijoins';
import { subqueryUses, usesIn } from './subquery';

type Change = ResolvedUpdate | ResolvedDelete;

const NOTHING: ChangePlan = { step: NO_ROWS, multiTable: false, immediate: [] };

export function* planChange(statement: Change, planner: Planner): Planning<ChangePlan> {
  const join = new Join(planner, statement.block, statement);
  yield* join.prepare();
  if (join.graph.top.impossible) return NOTHING;
  if (statement.kind === 'delete') declineLockingSubqueries(join);
  const [target] = statement.targets;
  const isMultiTableDelete = statement.kind === 'delete' && statement.multiTable;
  const isSingle = join.graph.sources.length === 1 && !isMultiTableDelete && !hopesForSemijoin(statement);
  return yield* target && isSingle ? planOneTable(statement, target, join) : planJoined(statement, join);
}

/** A defect of the server: once such a table is merged into the join, it takes it for a target. */
function declineLockingSubqueries({ graph }: Join): void {
  for (const source of graph.sources)
    if (source.kind === 'table' && source.intent.kind === 'clause' && source.intent.mode === 'X')
      throw new Declined(
        'MySQL can also delete the rows that a FOR UPDATE subquery of a DELETE finds. Use FOR SHARE there, or lock them in a statement of their own',
        source.span,
      );
}

/** With IN or EXISTS, and neither order nor limit, the server plans a join even if no subquery then becomes one. */
function hopesForSemijoin({ block }: Change): boolean {
  return (
    !block.limit && block.orderBy.length === 0 && nodesIn(expressionsOf(block), 'subquery').some(isInOrExists)
  );
}

/** Its subqueries are planned only when a row first needs them. */
function* planOneTable(statement: Change, target: TableSource, join: Join): Planning<ChangePlan> {
  const { planner, graph, generated } = join;
  const limit = yield* planner.rowLimit(statement.block);
  const order = statement.block.orderBy.map((term) => ({
    ...term,
    expression: generated.inTerm(term.expression),
  }));
  const request = join.requestFor(target);
  const conditions = [
    ...request.conditions,
    ...graph.top.propagated.others.filter((other) => !request.conditions.includes(other)),
  ];
  const access = planTargetAccess({
    statement: statement.kind,
    ...request,
    conditions,
    order,
    limit: limit?.count,
    changedColumns: changedColumns(statement, target),
  });
  planner.expect(conditions.flatMap((condition) => usesIn(condition, 1)));

  const sorts = !access.ordered;
  const table: Step = {
    kind: 'table',
    access,
    partitions: prunedPartitions(target, conditions),
    keepsOrder: order.length > 0 && !sorts,
    semiConsistent: statement.kind === 'update' && !sorts ? 'alone' : undefined,
    sorts,
    stopsAfter: sorts ? undefined : limit?.count,
  };
  const input: Step = sorts ? { kind: 'sort', input: table, order, carried: [target] } : table;
  const step: Step = limit ? { kind: 'limit', input, ...limit, countsAllRows: false } : input;
  yield* planner.adopt(step, []);
  return { step, multiTable: false, immediate: access.buffered ? [] : [target] };
}

/** Each target's row must be the current one of its table, so the server uses no hash join here. */
function* planJoined(statement: Change, join: Join): Planning<ChangePlan> {
  const { planner, graph } = join;
  const order = (yield* readConstTables(join)) && join.chooseOrder({}, undefined);
  if (!order) return NOTHING;
  const wish = { semiConsistent: statement.kind === 'update' };
  const { step } = new Assembler(graph, order.positions, wish, false).assemble();
  const constants = planner.tableSteps.filter(({ access }) => graph.has(access.source));
  yield* planner.adopt(step, subqueryUses(statement.block, graph, order));

  const first = tableStepsOf(step)
    .slice(0, 1)
    .filter(({ access }) => access.source === order.positions[0]?.table.source);
  const leading = [...constants, ...first].map(({ access }) => access);
  const isReadOnce = ({ source }: TableAccess): boolean =>
    !graph.sources.some(
      (other) => other !== source && other.kind === 'table' && other.table === source.table,
    );
  const safe =
    statement.kind === 'delete'
      ? leading
      : leading.slice(0, 1).filter((access) => staysInPlace(access, statement));
  return { step, multiTable: true, immediate: safe.filter(isReadOnce).map(({ source }) => source) };
}

/** A row that moves within the index that is being read could be met again. */
function staysInPlace({ source, path }: TableAccess, statement: Change): boolean {
  if (path.kind === 'lookup' && path.type === 'const') return true;
  const changed = changedColumns(statement, source);
  return !indexesOf(path).some(({ recordParts }) =>
    recordParts.some(({ column }) => changed.includes(column)),
  );
}

function changedColumns(statement: Change, source: TableSource): Column[] {
  if (statement.kind === 'delete') return [];
  const { table } = source;
  const assigned = statement.assignments
    .filter(({ target }) => target === source)
    .map(({ column }) => column);
  const changed = [...assigned, ...table.columns.filter(({ onUpdateNow }) => onUpdateNow)];
  for (const { column, expression } of bindTable(table).generated)
    if (
      nodesOf(expression, 'column').some(({ position }) =>
        changed.some((other) => other.position === position),
      )
    )
      changed.push(column);
  return changed;
}
