/** UPDATE and DELETE. */
import type { Column } from '../../catalog';
import type * as ast from '../../sql';
import { ServerError } from '../../sql';
import { columnRef } from '../build';
import { expressionsOf, sourcesIn, tableColumnOf } from '../dependencies';
import { qualified } from '../errors';
import type { Expression } from '../expression';
import type { Block, TableSource } from '../query';
import type { Assignment, Names, ResolvedDelete, ResolvedUpdate } from '../statement';
import { withCommonTables } from './common-tables';
import { bind, bindConditions } from './expression';
import { bindFrom, type From } from './from';
import { applyHints } from './hints';
import { inRole } from './inputs';
import { bindLimit, bindOrderBy } from './order';
import { type Draft, Resolution } from './resolution';
import {
  findField,
  findRelation,
  innerScope,
  type Relation,
  rootScope,
  type Scope,
  unknownColumn,
} from './scope';
import { checkTargetsAreNotRead } from './self-reference';

export function resolveUpdate(node: ast.Update, names: Names): ResolvedUpdate {
  const single = node.from.kind !== 'join';
  if (!single && (node.limit || node.orderBy.length > 0))
    throw new ServerError(
      1221,
      `Incorrect usage of UPDATE and ${node.orderBy.length > 0 ? 'ORDER BY' : 'LIMIT'}`,
      node.span,
    );
  const resolution = new Resolution(names, { kind: 'feeds-write', snapshotWithoutGapLocks: single }, node);
  const { from, scope } = bindTables(node, resolution);
  const assignments = node.assignments.map((assignment) => bindAssignment(assignment, scope, scope));
  const targets = [...new Set(assignments.map(({ target }) => target))];
  const values = assignments.flatMap(({ value }) => (value === 'default' ? [] : [value]));
  const block = bindSearch(node, from, scope, values);
  checkTargetsAreNotRead(targets, expressionsOf(block), resolution.views);
  if (!single) forbidPushdown(resolution);
  const viewChecks = from.relations.flatMap(({ checks = [], tables }) =>
    tables.some((table) => targets.includes(table)) ? checks : [],
  );
  const assigned = assignments.map(({ target, column }) =>
    columnRef(target, column.position, column.type, node.span),
  );
  return { kind: 'update', block, targets, assignments, viewChecks, ...resolution.finish([block], assigned) };
}

export function resolveDelete(node: ast.Delete, names: Names): ResolvedDelete {
  const resolution = new Resolution(names, { kind: 'feeds-write', snapshotWithoutGapLocks: false }, node);
  const { from, scope } = bindTables(node, resolution);
  const relations = node.targets?.map((name) => deletedRelation(name, from)) ?? from.relations;
  const targets = relations.map((relation) => asTarget(onlyTableOf(relation, from, node.span)));
  const block = bindSearch(node, from, scope, []);
  checkTargetsAreNotRead(targets, expressionsOf(block), resolution.views);
  if (node.targets) forbidPushdown(resolution);
  return {
    kind: 'delete',
    block,
    targets,
    multiTable: node.targets !== undefined,
    ...resolution.finish([block], []),
  };
}

/** A statement that is written as a join uses index condition pushdown nowhere, not even in its subqueries. */
function forbidPushdown({ sources }: Resolution): void {
  for (const source of sources)
    source.hints = [...source.hints, { name: 'NO_ICP', indexes: [], span: source.span }];
}

function bindTables(node: ast.Update | ast.Delete, resolution: Resolution): { from: From; scope: Scope } {
  const outer = innerScope(withCommonTables(node.with, rootScope(resolution)));
  const from = bindFrom(node.from, outer, node.hints);
  return { from, scope: { ...outer, relations: from.relations, fields: from.fields } };
}

function bindSearch(
  node: ast.Update | ast.Delete,
  from: From,
  scope: Scope,
  outputs: readonly Expression[],
): Block {
  const where = bindConditions(node.where, { ...scope, clause: 'where clause' });
  return {
    kind: 'block',
    from: { members: from.members, conditions: [...where, ...from.conditions] },
    columns: outputs.map(({ type }) => ({ name: '', type, nullable: true })),
    outputs,
    distinct: false,
    orderBy: bindOrderBy(node.orderBy, scope),
    limit: bindLimit(node.limit, scope),
    hints: applyHints(node, from),
    span: node.span,
  };
}

function deletedRelation({ name, database, span }: ast.TableName, from: From): Relation {
  const relation = findRelation(from, name, database);
  if (!relation) throw new ServerError(1109, `Unknown table '${name}' in MULTI DELETE`, span);
  return relation;
}

function onlyTableOf({ tables, alias }: Relation, from: From, span: ast.Span): Draft<TableSource> {
  const [table, second] = tables;
  if (!table || !sourcesIn(from).includes(table))
    throw new ServerError(1288, `The target table ${alias} of the DELETE is not updatable`, span);
  if (second) throw new ServerError(1395, `Can not delete from join view '${alias}'`, span);
  return table;
}

export function asTarget(source: Draft<TableSource>): TableSource {
  source.role = 'target';
  source.intent = { kind: 'target' };
  return source;
}

/** The base table's column that a name in a SET clause or a column list stands for. */
export function assignedColumn(name: ast.ColumnRef, scope: Scope): { target: TableSource; column: Column } {
  const { span } = name;
  const expression = findField(scope, name)?.expression;
  if (!expression) throw unknownColumn(qualified(name.table, name.name), 'field list', span);
  const column = tableColumnOf(expression);
  const tables = scope.relations.flatMap((relation) => relation.tables);
  const target = tables.find((table) => expression.kind === 'column' && table === expression.source);
  if (column && target) return { target: asTarget(target), column };
  if (expression.kind !== 'column')
    throw new ServerError(1348, `Column '${name.name}' is not updatable`, span);
  throw new ServerError(
    1288,
    `The target table ${name.table ?? expression.source.alias} of the UPDATE is not updatable`,
    span,
  );
}

export function bindAssignment(
  { column: name, value, span }: ast.Assignment,
  targets: Scope,
  values: Scope,
): Assignment {
  const { target, column } = assignedColumn(name, targets);
  return { target, column, value: bindAssignedValue(value, target, column, values), span };
}

export function bindAssignedValue(
  node: ast.Expression,
  target: TableSource,
  column: Column,
  scope: Scope,
): Assignment['value'] {
  if (node.kind === 'default') return 'default';
  if (column.generated) throw generatedColumnAssigned(target, column, node.span);
  return inRole(bind(node, scope), column.type, { use: 'assigned', column });
}

export function generatedColumnAssigned({ table }: TableSource, column: Column, span: ast.Span): ServerError {
  return new ServerError(
    3105,
    `The value specified for generated column '${column.name}' in table '${table.name}' is not allowed.`,
    span,
  );
}
