/** The expressions in a table's definition. */
import type { Table } from '../../catalog';
import type * as ast from '../../sql';
import { ServerError } from '../../sql';
import { store } from '../../values';
import { application, nullConstant } from '../build';
import { tableColumnOf } from '../dependencies';
import type { Expression } from '../expression';
import type { BoundTable, Names } from '../statement';
import { bind } from './expression';
import { relocated, Resolution } from './resolution';
import { rootScope, tableRelation, visibleThrough } from './scope';

const NO_NAMES: Names = { find: () => undefined, typeOf: () => undefined };
const NOWHERE: ast.Span = { start: 0, end: 0 };

/** Binds expressions that see one row of the table and nothing else. */
export function definitionBinder(table: Table): {
  source: BoundTable['source'];
  bindOwn: (node: ast.Expression) => Expression;
} {
  const resolution = new Resolution(NO_NAMES, { kind: 'plain' }, { kind: 'default', span: NOWHERE });
  const source = resolution.addSource(table, table.name, 'target', NOWHERE);
  const scope = { ...rootScope(resolution), ...visibleThrough(tableRelation(source)) };
  return { source, bindOwn: (node) => bind(relocated(node, NOWHERE), scope) };
}

const boundTables = new WeakMap<Table, BoundTable>();

export function bindTable(table: Table): BoundTable {
  const known = boundTables.get(table);
  if (known) return known;
  const { source, bindOwn } = definitionBinder(table);
  const bound: BoundTable = {
    source,
    defaults: table.columns.map((column) => column.default && bindOwn(column.default)),
    generated: table.columns.flatMap((column) =>
      column.generated ? [{ column, expression: bindOwn(column.generated.expression) }] : [],
    ),
    checks: table.checks
      .filter(({ enforced }) => enforced)
      .map(({ name, expression }) => ({ name, expression: bindOwn(expression) })),
  };
  boundTables.set(table, bound);
  return bound;
}

/** `DEFAULT(operand)` */
export function defaultOf(operand: Expression): Expression {
  const { span } = operand;
  const column = tableColumnOf(operand);
  if (!column || operand.kind !== 'column' || operand.source.kind !== 'table')
    throw new ServerError(1064, 'DEFAULT takes the name of a column', span);
  const value = bindTable(operand.source.table).defaults[column.position];
  if (!value && column.nullable) return nullConstant(span);
  if (!value) throw new ServerError(1364, `Field '${column.name}' doesn't have a default value`, span);
  const { type, name } = column;
  return application(
    'DEFAULT',
    { type, evaluate: ([given = null]) => store(given, value.type, type, name).value },
    [value],
    span,
  );
}
