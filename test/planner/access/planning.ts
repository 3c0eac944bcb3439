import { Catalog } from '../../../src/catalog';
import { analyzeTable, constLookup, LARGE_TABLES, planTargetAccess } from '../../../src/planner/access';
import {
  conjunctsOf,
  constant,
  evaluateOnRow,
  resolveStatement,
  rewrite,
  sourcesOf,
} from '../../../src/resolver';
import { parseStatement } from '../../../src/sql';

export const ALONE = { available: () => false, rows: 1, first: true, joinBuffer: false };

export function catalogOf(...definitions) {
  const catalog = new Catalog();
  for (const sql of definitions) catalog.apply(parseStatement(sql), { sql });
  return catalog;
}

const foldConstants = (expression) =>
  rewrite(expression, (node) =>
    node.kind === 'application' && sourcesOf(node).size === 0
      ? constant({ value: evaluateOnRow(node, []), type: node.type }, node.span)
      : undefined,
  );

/** What the statement planner would ask about the statement's last table. */
export function requestFor(catalog, sql, options = {}) {
  const resolved = resolveStatement(parseStatement(sql), {
    find: (name) => catalog.find(name),
    typeOf: () => undefined,
  });
  const block = resolved.kind === 'select' ? resolved.query : resolved.block;
  const { grouping } = block;
  return {
    source: resolved.sources.at(-1),
    conditions: block.from.conditions.flatMap(conjunctsOf).map(foldConstants),
    statistics: LARGE_TABLES,
    singleTable: resolved.sources.length === 1,
    statement: resolved.kind === 'select' ? undefined : resolved.kind,
    order: block.orderBy,
    limit: block.limit && Number(block.limit.count.value),
    grouping: grouping && { by: grouping.keys, aggregates: grouping.aggregates },
    changedColumns: resolved.assignments?.map(({ column }) => column) ?? [],
    ...options,
  };
}

export function plan(catalog, sql, options) {
  const request = requestFor(catalog, sql, options);
  if (request.statement) return planTargetAccess(request);
  const analysis = analyzeTable(request);
  return constLookup(request) ?? analysis.finish(analysis.bestAccess(ALONE), request);
}

/** `[1 2, 1 5)`: a key's parts are set apart by spaces. */
export function printRange({ start, end, kind }) {
  const key = (bound) => bound.key.map(String).join(' ');
  if (kind !== 'interval') return `=${key(start)}`;
  return `${start.inclusive ? '[' : '('}${key(start)}, ${key(end)}${end.inclusive ? ']' : ')'}`;
}

export function printPath(path) {
  if (path.kind === 'none') return 'none';
  if (path.scans) return `${path.kind}(${path.scans.map((scan) => scan.index.name).join(', ')})`;
  return `${path.type ?? path.kind} ${path.index.name}${path.direction === 'backward' ? ' backward' : ''}`;
}
