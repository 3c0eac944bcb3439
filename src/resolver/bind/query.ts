/** Binds a query. */
import type * as ast from '../../sql';
import { ServerError } from '../../sql';
import { columnRef } from '../build';
import { isNullable, sourcesIn } from '../dependencies';
import { qualified } from '../errors';
import type { Expression } from '../expression';
import type { Block, Grouping, Query, ResultColumn } from '../query';
import { sameExpression } from '../same';
import { rewrite } from '../walk';
import { withCommonTables } from './common-tables';
import { bind, bindConditions } from './expression';
import { bindFrom, type From } from './from';
import { applyHints } from './hints';
import { bindGroupBy, bindLimit, bindOrderBy } from './order';
import { type Computed, type Field, findRelation, innerScope, sameName, type Scope } from './scope';
import { bindSetOperation, bindValuesQuery, operandsOfChain } from './set-operation';

export function bindQuery(node: ast.Query, outer: Scope): Query {
  const scope = withCommonTables(node.with, outer);
  switch (node.kind) {
    case 'select':
      return bindSelect(node, scope).block;
    case 'set-operation':
      return bindSetOperation(node, operandsOfChain(node), scope);
    case 'values':
      return bindValuesQuery(node, scope);
  }
}

/** The node's WITH clause must already be in `outer`. */
export function bindSelect(node: ast.Select, outer: Scope): { block: Block; from: From } {
  outer.resolution.countBlock(node.span);
  const from = bindFrom(node.from, innerScope(outer), node.hints);
  applyLockingClauses(node.locking, from);
  const computed = nothingComputed(from, node);
  const tables: Scope = { computed, ...innerScope(outer), relations: from.relations, fields: from.fields };
  const items = node.items.flatMap((item) => bindItem(item, { allows: 'windows', ...tables }));
  const where = bindConditions(node.where, { ...tables, clause: 'where clause' });

  const results: Scope = { aliases: items, allows: 'windows', ...tables };
  const keys = bindGroupBy(node.groupBy, results);
  const having = node.having && bind(node.having, havingScope(results, keys));
  const orderBy = bindOrderBy(node.orderBy, results);
  const { aggregates, group, windowCalls, window } = computed;
  const grouped = keys.length > 0 || aggregates.length > 0;

  const block: Block = {
    kind: 'block',
    from: { members: from.members, conditions: [...where, ...from.conditions] },
    columns: items.map((item) => resultColumn(item, grouped && keys.length === 0, computed)),
    outputs: items.map(({ expression }) => expression),
    distinct: node.distinct,
    grouping: grouped ? { keys, rollup: node.rollup, aggregates, source: group } : undefined,
    having,
    windowing: windowCalls.length > 0 ? { calls: windowCalls, source: window } : undefined,
    orderBy: orderBy.length > 0 || grouped || node.distinct ? orderBy : from.inheritedOrder,
    limit: bindLimit(node.limit, tables),
    hints: applyHints(node, from),
    span: node.span,
  };
  return { block: block.grouping?.rollup ? withRolledUpKeys(block, block.grouping) : block, from };
}

function nothingComputed(from: From, node: ast.Select): Computed {
  return {
    sources: new Set(sourcesIn(from)),
    aggregates: [],
    group: { kind: 'computed', alias: 'group' },
    windowCalls: [],
    window: { kind: 'computed', alias: 'window' },
    namedWindows: node.windows,
  };
}

/** A locking clause reaches the tables of its own FROM clause and those behind merged views, and no others. */
function applyLockingClauses(clauses: readonly ast.LockingClause[], from: From): void {
  const locked = new Set<object>();
  for (const { strength, of, wait, span } of clauses) {
    const named = of.map(({ name, database, span }) => {
      const relation = findRelation(from, name, database);
      if (!relation)
        throw new ServerError(3568, `Unresolved table name \`${name}\` in locking clause.`, span);
      return relation;
    });
    for (const relation of named.length > 0 ? named : from.relations) {
      if (locked.has(relation))
        throw new ServerError(3569, `Table ${relation.alias} appears in multiple locking clauses.`, span);
      locked.add(relation);
      for (const table of relation.tables)
        table.intent = { kind: 'clause', mode: strength === 'update' ? 'X' : 'S', wait, span };
    }
  }
}

function bindItem(item: ast.SelectItem, scope: Scope): readonly Field[] {
  if (item.kind === 'star') return expandStar(item, scope);
  const { expression, alias, text } = item;
  const isString = expression.kind === 'literal' && expression.type === 'string';
  const name = expression.kind === 'column' ? expression.name : isString ? expression.value : text;
  return [{ name: alias ?? name, expression: bind(expression, scope) }];
}

function expandStar({ table, database, span }: ast.Star, scope: Scope): Field[] {
  if (scope.relations.length === 0) throw new ServerError(1096, 'No tables used', span);
  const fields = table === undefined ? scope.fields : findRelation(scope, table, database)?.fields;
  if (!fields) throw new ServerError(1051, `Unknown table '${qualified(database, table)}'`, span);
  return fields.filter(({ invisible }) => !invisible);
}

function resultColumn({ name, expression }: Field, oneGroup: boolean, computed: Computed): ResultColumn {
  const isAggregate = expression.kind === 'column' && expression.source === computed.group;
  const isCount = isAggregate && computed.aggregates[expression.position]?.name === 'COUNT';
  const nullable = !isCount && (isNullable(expression) || (oneGroup && expression.kind !== 'constant'));
  return { name, type: expression.type, nullable };
}

/** Outside its aggregates HAVING sees the grouped columns first, then the select list, and no other column. */
function havingScope(results: Scope, keys: readonly Expression[]): Scope {
  const items = results.aliases ?? [];
  const isAmong = (field: Field, expressions: readonly Expression[]): boolean =>
    expressions.some((expression) => sameExpression(expression, field.expression));
  const selected = items.map(({ expression }) => expression);
  const fields = results.fields.filter(
    (field) =>
      isAmong(field, keys) ||
      (isAmong(field, selected) && !items.some(({ name }) => sameName(name, field.name))),
  );
  return { ...results, fields, tableFields: results.fields, clause: 'having clause', allows: 'aggregates' };
}

/** Under ROLLUP a key is read from the group, where it is NULL in the rows that sum over it. */
function withRolledUpKeys(block: Block, { keys, aggregates, source }: Grouping): Block {
  const fromGroup = (expression: Expression): Expression =>
    rewrite(expression, (node) => {
      const index = keys.findIndex((key) => sameExpression(key, node));
      return index < 0 ? undefined : columnRef(source, aggregates.length + index, node.type, node.span);
    });
  return {
    ...block,
    columns: block.columns.map((column) => ({ ...column, nullable: true })),
    outputs: block.outputs.map(fromGroup),
    having: block.having && fromGroup(block.having),
    orderBy: block.orderBy.map((term) => ({ ...term, expression: fromGroup(term.expression) })),
  };
}
