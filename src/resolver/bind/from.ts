/** Binds a FROM clause into one nest of inner joins, with a nest inside it for each outer join. */
import type { Table } from '../../catalog';
import type * as ast from '../../sql';
import { ServerError } from '../../sql';
import { sourcesIn } from '../dependencies';
import { UnknownTable } from '../errors';
import type { Expression } from '../expression';
import { MAX_JOINED_TABLES } from '../limits';
import type { BlockHints, JoinedSource, Nest, OrderTerm } from '../query';
import { findCommonTable } from './common-tables';
import { bindCommonTable, bindDerivedTable, bindJsonTable, bindView } from './derived';
import { bindConditions } from './expression';
import { bindIndexHint } from './hints';
import { compared } from './predicate';
import type { Draft } from './resolution';
import {
  ambiguousColumn,
  type Field,
  NOTHING_VISIBLE,
  type Relation,
  sameName,
  type Scope,
  tableRelation,
  unknownColumn,
  type Visible,
  visibleThrough,
} from './scope';

export interface From extends Nest, Visible {
  readonly precedence: BlockHints['precedence'];
  /** The ORDER BY of a merged view or derived table that is the only table. */
  readonly inheritedOrder: readonly OrderTerm[];
}

const NO_TABLES: From = {
  ...NOTHING_VISIBLE,
  members: [],
  conditions: [],
  precedence: [],
  inheritedOrder: [],
};

export function fromOne(source: JoinedSource, relation: Relation): From {
  return { ...NO_TABLES, ...visibleThrough(relation), members: [source] };
}

/** `scope` holds the tables to the left, which only a LATERAL table sees. */
export function bindFrom(
  node: ast.TableReference | undefined,
  scope: Scope,
  hints: readonly ast.OptimizerHint[],
): From {
  switch (node?.kind) {
    case undefined:
      return NO_TABLES;
    case 'table':
      return bindNamedTable(node, scope, hints);
    case 'derived':
      return bindDerivedTable(node, scope, hints);
    case 'join':
      return bindJoin(node, scope, hints);
    case 'json-table':
      return bindJsonTable(node, scope);
  }
}

function bindNamedTable(node: ast.NamedTable, scope: Scope, hints: readonly ast.OptimizerHint[]): From {
  const alias = node.alias ?? node.table.name;
  const common = findCommonTable(scope, node.table);
  if (common) return bindCommonTable(common, { alias, span: node.span, hints }, scope);
  const found = scope.resolution.names.find(node.table);
  if (!found) throw new UnknownTable(node.table);
  if (found.kind === 'view') return bindView(found, { alias, span: node.span, hints }, scope);

  const source = scope.resolution.addSource(found, alias, scope.depth > 0 ? 'subquery' : 'source', node.span);
  source.indexHints = node.indexHints.map((hint) => bindIndexHint(hint, source));
  source.partitions = node.partitions
    ?.map((name) => partitionNamed(found, name, node.span))
    .sort((a, b) => a - b);
  return fromOne(source, tableRelation(source));
}

function partitionNamed(table: Table, name: string, span: ast.Span): number {
  if (!table.partitioning) throw new ServerError(1747, 'PARTITION () clause on non partitioned table', span);
  const position = table.partitioning.partitions.findIndex((partition) => sameName(partition.name, name));
  if (position < 0) throw new ServerError(1735, `Unknown partition '${name}' in table '${table.name}'`, span);
  return position;
}

function bindJoin(node: ast.Join, scope: Scope, hints: readonly ast.OptimizerHint[]): From {
  const left = bindFrom(node.left, scope, hints);
  const right = bindFrom(node.right, { ...scope, ...together(scope, left) }, hints);
  checkJoinable(left, right, node.right.span);
  const [outer, inner] = node.type === 'right' ? [right, left] : [left, right];
  if (node.type !== 'inner')
    for (const source of sourcesIn(inner)) (source as Draft<JoinedSource>).outerJoined = true;

  const visible = together(
    node.type === 'right' ? nullable(left) : left,
    node.type === 'left' ? nullable(right) : right,
  );
  const common = commonColumns(node, outer, node.type === 'inner' ? inner : nullable(inner));
  const on =
    common?.conditions ??
    bindConditions(node.on, { ...scope, ...together(left, right), clause: 'on clause' });
  const joined: Nest =
    node.type === 'inner'
      ? {
          members: [...left.members, ...right.members],
          conditions: [...left.conditions, ...right.conditions, ...on],
        }
      : {
          members: [
            ...outer.members,
            { kind: 'left', members: inner.members, conditions: [...on, ...inner.conditions] },
          ],
          conditions: outer.conditions,
        };
  return {
    ...joined,
    relations: visible.relations,
    fields: common?.fields ?? visible.fields,
    precedence: [...left.precedence, ...right.precedence, ...(node.straight ? allBefore(left, right) : [])],
    inheritedOrder: [],
  };
}

function together(left: Visible, right: Visible): Visible {
  return { relations: [...left.relations, ...right.relations], fields: [...left.fields, ...right.fields] };
}

function allBefore(left: From, right: From): BlockHints['precedence'] {
  return sourcesIn(left).flatMap((first) => sourcesIn(right).map((then) => ({ first, then })));
}

function checkJoinable(left: From, right: From, span: ast.Span): void {
  for (const { alias, database } of right.relations)
    if (left.relations.some((other) => other.alias === alias && other.database === database))
      throw new ServerError(1066, `Not unique table/alias: '${alias}'`, span);
  if (sourcesIn(left).length + sourcesIn(right).length > MAX_JOINED_TABLES)
    throw new ServerError(
      1116,
      `Too many tables; MySQL can only use ${MAX_JOINED_TABLES} tables in a join`,
      span,
    );
}

/** The inner side of an outer join as seen from outside, where even a merged constant may be NULL. */
function nullable(inner: From): Visible {
  const [source] = sourcesIn(inner);
  const guarded = (field: Field): Field => {
    const { expression: operand } = field;
    if (!source || operand.kind === 'column') return field;
    return {
      ...field,
      expression: { kind: 'outer-joined', source, operand, type: operand.type, span: operand.span },
    };
  };
  return {
    relations: inner.relations.map((relation) => ({ ...relation, fields: relation.fields.map(guarded) })),
    fields: inner.fields.map(guarded),
  };
}

/** USING and NATURAL: each common column appears once, first, with the outer side's value. */
function commonColumns(
  node: ast.Join,
  outer: Visible,
  inner: Visible,
): { conditions: Expression[]; fields: Field[] } | undefined {
  if (!node.using && !node.natural) return undefined;
  const { span } = node;
  const only = (side: Visible, name: string): Field => {
    const [field, second] = side.fields.filter((candidate) => sameName(candidate.name, name));
    if (!field) throw unknownColumn(name, 'from clause', span);
    if (second) throw ambiguousColumn(name, 'from clause', span);
    return field;
  };
  const isShared = ({ name, invisible }: Field): boolean =>
    !invisible && inner.fields.some((field) => sameName(field.name, name));
  const names = node.using ?? outer.fields.filter(isShared).map(({ name }) => name);
  const isCommon = (field: Field): boolean => names.some((name) => sameName(name, field.name));
  return {
    conditions: names.map((name) =>
      compared('=', only(outer, name).expression, only(inner, name).expression, span),
    ),
    fields: [
      ...outer.fields.filter(isCommon),
      ...[...outer.fields, ...inner.fields].filter((field) => !isCommon(field)),
    ],
  };
}
