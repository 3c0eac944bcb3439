/** INSERT and REPLACE. */
import type { Column } from '../../catalog';
import type * as ast from '../../sql';
import { ServerError } from '../../sql';
import { columnRef } from '../build';
import { sourcesIn, tableColumnOf } from '../dependencies';
import type { Block, ComputedSource, TableSource } from '../query';
import type { InsertedRows, Names, ResolvedInsert } from '../statement';
import {
  assignedColumn,
  asTarget,
  bindAssignedValue,
  bindAssignment,
  generatedColumnAssigned,
} from './change';
import { withCommonTables } from './common-tables';
import { bindFrom } from './from';
import { inRole } from './inputs';
import { bindQuery, bindSelect } from './query';
import { Resolution } from './resolution';
import { NOTHING_VISIBLE, rootScope, type Scope, type Visible, visibleThrough } from './scope';
import { checkTargetsAreNotRead } from './self-reference';

/** The table that is written, and the columns that each row gives. */
interface Destination {
  readonly target: TableSource;
  readonly columns: readonly Column[];
  readonly scope: Scope;
}

export function resolveInsert(node: ast.Insert, names: Names): ResolvedInsert {
  const { source } = node;
  const resolution = new Resolution(
    names,
    { kind: 'feeds-write', snapshotWithoutGapLocks: source.kind === 'query' },
    node,
  );
  const destination = bindDestination(node, resolution);
  const { target, columns, scope } = destination;
  const proposed: ComputedSource = { kind: 'computed', alias: node.rowAlias?.name ?? 'VALUES' };
  const { rows, visible } =
    source.kind === 'query'
      ? bindSelectedRows(source.query, destination)
      : { rows: bindValueRows(source, destination, node), visible: rowAlias(node, destination, proposed) };

  const values: Scope = {
    proposed,
    ...scope,
    relations: [...scope.relations, ...visible.relations],
    fields: [...scope.fields, ...visible.fields],
  };
  const assignments = node.onDuplicate.map((assignment) => bindAssignment(assignment, scope, values));
  const given = [
    ...(rows.kind === 'values' ? rows.rows.flat() : []),
    ...assignments.map(({ value }) => value),
  ];
  const expressions = given
    .filter((value) => value !== 'default')
    .filter((value) => value.kind !== 'constant');
  checkTargetsAreNotRead([target], expressions, resolution.views, true);
  return {
    kind: 'insert',
    target,
    columns,
    rows,
    onDuplicate: assignments.length > 0 ? assignments : undefined,
    proposed,
    viewChecks: scope.relations.flatMap(({ checks = [] }) => checks),
    ...resolution.finish(rows.kind === 'query' ? [rows.query] : [], expressions),
  };
}

function bindDestination(node: ast.Insert, resolution: Resolution): Destination {
  const { table, partitions } = node;
  const root = rootScope(resolution);
  const from = bindFrom({ kind: 'table', table, partitions, indexHints: [], span: table.span }, root, []);
  const scope: Scope = { ...root, relations: from.relations, fields: from.fields };
  const [first] = sourcesIn(from);
  if (first?.kind !== 'table' || from.fields.some(({ expression }) => !tableColumnOf(expression)))
    throw new ServerError(
      1471,
      `The target table ${table.name} of the INSERT is not insertable-into`,
      table.span,
    );
  if (!node.columns) {
    const columns = from.fields.flatMap(({ expression, invisible }) =>
      invisible ? [] : (tableColumnOf(expression) ?? []),
    );
    return { target: asTarget(first), columns, scope };
  }
  const seen = new Set<Column>();
  const named = node.columns.map((name) => {
    const assigned = assignedColumn(name, scope);
    if (seen.has(assigned.column))
      throw new ServerError(1110, `Column '${assigned.column.name}' specified twice`, name.span);
    seen.add(assigned.column);
    return assigned;
  });
  return { target: named[0]?.target ?? asTarget(first), columns: [...seen], scope };
}

function wrongValueCount(row: number, span: ast.Span): ServerError {
  return new ServerError(1136, `Column count doesn't match value count at row ${row}`, span);
}

function bindValueRows(
  source: Exclude<ast.InsertSource, { kind: 'query' }>,
  { target, columns, scope }: Destination,
  node: ast.Insert,
): InsertedRows {
  const written = source.kind === 'rows' ? source.rows : [columns.map(() => source.placeholder)];
  const expected = !node.columns && written[0]?.length === 0 ? 0 : columns.length;
  const rows = written.map((row, index) => {
    if (row.length !== expected) throw wrongValueCount(index + 1, row[0]?.span ?? node.span);
    return row.map((value, i) => {
      const column = columns[i];
      return column && !(column.generated && source.kind === 'bulk')
        ? bindAssignedValue(value, target, column, scope)
        : 'default';
    });
  });
  return { kind: 'values', rows };
}

/** `VALUES (…) AS new (a, b)`. */
function rowAlias(
  { rowAlias: alias, span }: ast.Insert,
  { columns }: Destination,
  proposed: ComputedSource,
): Visible {
  if (!alias) return NOTHING_VISIBLE;
  const fields = columns.map(({ name, position, type }, i) => ({
    name: alias.columns?.[i] ?? name,
    expression: columnRef(proposed, position, type, span),
  }));
  return visibleThrough({ alias: alias.name, fields, tables: [] });
}

/** ON DUPLICATE KEY UPDATE also sees the tables of a SELECT that does not group. */
function bindSelectedRows(
  node: ast.Query,
  { target, columns, scope }: Destination,
): { rows: InsertedRows; visible: Visible } {
  const { resolution } = scope;
  const root = rootScope(resolution);
  const select = node.kind === 'select' ? bindSelect(node, withCommonTables(node.with, root)) : undefined;
  const query = select ? typedByColumns(select.block, columns) : bindQuery(node, root);
  if (query.columns.length !== columns.length) throw wrongValueCount(1, node.span);
  const generated = columns.find((column) => column.generated);
  if (generated) throw generatedColumnAssigned(target, generated, node.span);
  const buffered = resolution.sources.some((source) => source !== target && source.table === target.table);
  return {
    rows: { kind: 'query', query, buffered },
    visible: select && !select.block.grouping ? select.from : NOTHING_VISIBLE,
  };
}

/** In `INSERT … SELECT ?, ?` each placeholder takes the type of the column that it fills. */
function typedByColumns(block: Block, columns: readonly Column[]): Block {
  const outputs = block.outputs.map((output, i) => {
    const column = columns[i];
    return column ? inRole(output, column.type, { use: 'assigned', column }) : output;
  });
  return {
    ...block,
    outputs,
    columns: block.columns.map((column, i) => ({ ...column, type: outputs[i]?.type ?? column.type })),
  };
}
