/** Derived tables, views and CTEs: merged into the query that uses them, or else materialised. */
import type { View } from '../../catalog';
import type * as ast from '../../sql';
import { Declined, ServerError } from '../../sql';
import { BIGINT, declaredType } from '../../values';
import { sourcesOf } from '../dependencies';
import type { Block, ComputedSource, DerivedSource, Query, RecursionSource, ResultColumn } from '../query';
import { contains } from '../walk';
import { bindDefinition, type Definition, type Recursion, withCommonTables } from './common-tables';
import { bind } from './expression';
import { type From, fromOne } from './from';
import { hintsOn } from './hints';
import { bindQuery, bindSelect } from './query';
import { type Draft, relocated } from './resolution';
import {
  fieldsOf,
  NOTHING_VISIBLE,
  type Relation,
  rootScope,
  sameName,
  type Scope,
  visibleThrough,
} from './scope';

/** Where a FROM clause names a query. */
interface Use {
  readonly alias: string;
  readonly span: ast.Span;
  /** Those of the block whose FROM clause it is. */
  readonly hints: readonly ast.OptimizerHint[];
}

export function bindDerivedTable(node: ast.DerivedTable, scope: Scope, hints: Use['hints']): From {
  const query = bindQuery(node.query, node.lateral ? scope : { ...scope, ...NOTHING_VISIBLE });
  const use = { alias: node.alias, span: node.span, hints };
  const columns = renamed(query.columns, node.columns, node.span);
  if (isMergeable(query) && prefersMerging(query, use, scope)) return merged(query, columns, use);
  return materialized(derivedSource(query, columns, use));
}

/** It sees the tables to its left, as a LATERAL table does. */
export function bindJsonTable(node: ast.JsonTable, scope: Scope): From {
  const { alias, path, span } = node;
  const definitions = node.columns.map((column) => {
    if (column.role === 'nested' || (column.role !== 'ordinality' && column.onEmpty))
      throw new Declined('NESTED PATH and defaults in JSON_TABLE are not modelled', span);
    return column.role === 'ordinality'
      ? { ...column, type: BIGINT, path: '$' }
      : { ...column, type: declaredType(column.type) };
  });
  const columns = definitions.map(({ name, type }) => ({ name, type, nullable: true }));
  const source: ComputedSource = { kind: 'computed', alias };
  const query: Block = {
    kind: 'block',
    from: { members: [], conditions: [] },
    unnesting: { document: bind(node.document, scope), path, columns: definitions, source },
    columns,
    outputs: fieldsOf(source, columns, span).map(({ expression }) => expression),
    distinct: false,
    orderBy: [],
    hints: { straightJoin: false, precedence: [], countsAllRows: false },
    span,
  };
  return materialized({
    kind: 'derived',
    alias,
    span,
    query,
    columns,
    outerJoined: false,
    acceptsConditions: false,
  });
}

export function bindCommonTable(meaning: Definition | Recursion, use: Use, scope: Scope): From {
  const { alias, span } = use;
  if (meaning.kind === 'recursion') {
    const source: RecursionSource = {
      kind: 'recursion',
      alias,
      span,
      columns: meaning.columns,
      outerJoined: false,
    };
    meaning.uses.push(source);
    return materialized(source);
  }
  const query = bindDefinition(meaning);
  const columns = renamed(query.columns, meaning.syntax.columns, span);
  if (meaning.uses.length === 0 && isMergeable(query) && prefersMerging(query, use, scope))
    return merged(query, columns, use);
  const source = derivedSource(query, columns, use);
  meaning.uses.push(source);
  if (meaning.uses.length > 1) for (const shared of meaning.uses) shared.acceptsConditions = false;
  return materialized(source);
}

/** A mergeable view passes locking clauses and writes on to its tables, which a derived table never does. */
export function bindView(view: View, use: Use, scope: Scope): From {
  const { resolution } = scope;
  const { alias, span } = use;
  const firstSource = resolution.sources.length;
  const { query, from } = resolution.insideView(view, span, () =>
    bindViewQuery(relocated(view.query, span), { ...rootScope(resolution), depth: scope.depth }),
  );
  resolution.views.push({ view, alias, span, sources: resolution.sources.slice(firstSource) });

  const columns = renamed(query.columns, view.columns, span);
  if (!from || view.algorithm === 'temptable' || !isMergeable(query))
    return materialized(derivedSource(query, columns, use));
  const tables = from.relations.flatMap((relation) => relation.tables);
  const checks = view.checkOption
    ? query.from.conditions
    : from.relations.flatMap((relation) => relation.checks ?? []);
  const merges = view.algorithm === 'merge' || prefersMerging(query, use, scope);
  return merges
    ? merged(query, columns, use, { tables, checks })
    : materialized(derivedSource(query, columns, use), tables);
}

function bindViewQuery(node: ast.Query, scope: Scope): { query: Query; from?: From } {
  if (node.kind !== 'select') return { query: bindQuery(node, scope) };
  const { block, from } = bindSelect(node, withCommonTables(node.with, scope));
  return { query: block, from };
}

export function renamed(
  columns: readonly ResultColumn[],
  names: readonly string[] | undefined,
  span: ast.Span,
): readonly ResultColumn[] {
  if (names && names.length !== columns.length)
    throw new ServerError(
      1353,
      'In definition of view, derived table or common table expression, SELECT list and column names list have different column counts',
      span,
    );
  const result = columns.map((column, position) => ({ ...column, name: names?.[position] ?? column.name }));
  const repeated = result.find(
    ({ name }, position) => result.findIndex((other) => sameName(other.name, name)) < position,
  );
  if (repeated) throw new ServerError(1060, `Duplicate column name '${repeated.name}'`, span);
  return result;
}

/** Each of its rows is one row of its tables. */
function isMergeable(query: Query): query is Block {
  if (query.kind !== 'block') return false;
  const { from, grouping, having, distinct, limit, windowing } = query;
  return from.members.length > 0 && !grouping && !having && !distinct && !limit && !windowing;
}

/**
 * Merging would repeat a correlated subquery or an assignment of the select list wherever the column is used.
 * And a subquery of a write materialises its tables, which is what lets it read the table that is written.
 */
function prefersMerging(block: Block, use: Use, { depth, resolution }: Scope): boolean {
  const hinted = hintsOn(use.alias, use.hints);
  if (hinted.has('MERGE') || hinted.has('NO_MERGE')) return hinted.has('MERGE');
  if (depth > 0 && resolution.intent.kind !== 'plain') return false;
  return !block.outputs.some((output) =>
    contains(
      output,
      (node) => node.kind === 'assignment' || (node.kind === 'subquery' && sourcesOf(node).size > 0),
    ),
  );
}

function merged(
  block: Block,
  columns: readonly ResultColumn[],
  { alias }: Use,
  reach: Pick<Relation, 'tables' | 'checks'> = { tables: [] },
): From {
  const fields = block.outputs.map((expression, position) => ({
    name: columns[position]?.name ?? '',
    expression,
  }));
  const { from, hints, orderBy } = block;
  return {
    ...from,
    ...visibleThrough({ alias, fields, ...reach }),
    precedence: hints.precedence,
    inheritedOrder: orderBy,
  };
}

function derivedSource(
  query: Query,
  columns: readonly ResultColumn[],
  { alias, span, hints }: Use,
): Draft<DerivedSource> {
  const acceptsConditions = !hintsOn(alias, hints).has('NO_DERIVED_CONDITION_PUSHDOWN');
  return { kind: 'derived', alias, span, query, columns, outerJoined: false, acceptsConditions };
}

function materialized(source: DerivedSource | RecursionSource, tables: Relation['tables'] = []): From {
  return fromOne(source, {
    alias: source.alias,
    fields: fieldsOf(source, source.columns, source.span),
    tables,
  });
}
