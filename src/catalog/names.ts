import type { Column, Index, ObjectName, Table } from './schema';

interface Named {
  readonly name: string;
}

/** Columns, indexes and constraints are named without regard to case. */
export const sameName = (a: string, b: string): boolean => a === b || a.toLowerCase() === b.toLowerCase();

export const named = <T extends Partial<Named>>(items: readonly T[], name: string): T | undefined =>
  items.find((item) => item.name !== undefined && sameName(item.name, name));

const columnsByName = new WeakMap<Table, Map<string, Column>>();

/** In any case. Hidden columns are not found. */
export function findColumn(table: Table, name: string): Column | undefined {
  let columns = columnsByName.get(table);
  if (!columns) {
    columns = new Map(
      table.columns.flatMap((column) => (column.hidden ? [] : [[column.name.toLowerCase(), column]])),
    );
    columnsByName.set(table, columns);
  }
  return columns.get(name.toLowerCase());
}

/** In any case. GEN_CLUST_INDEX is not found. */
export function findIndex(table: Table, name: string): Index | undefined {
  const index = named(table.indexes, name);
  return index?.kind === 'row-id' ? undefined : index;
}

export const displayName = ({ database, name }: ObjectName): string =>
  database ? `${database}.${name}` : name;

/** The server names a foreign key `t_ibfk_1` and a check `t_chk_1`, counting on from the highest. */
export function numberConstraints<T extends Partial<Named>>(
  constraints: readonly T[],
  prefix: string,
  former: readonly Named[] = [],
): (T & Named)[] {
  const numbers = [...former, ...constraints].map(({ name }) =>
    name?.startsWith(prefix) ? Number(name.slice(prefix.length)) || 0 : 0,
  );
  let last = Math.max(0, ...numbers);
  return constraints.map((constraint) => ({ ...constraint, name: constraint.name ?? `${prefix}${++last}` }));
}

/** InnoDB keeps foreign keys in the byte order of their names. */
export const byName = (a: Named, b: Named): number => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0);

/** An index on `CAST(… AS type ARRAY)`, which has an entry for each element of a JSON array. */
export function isMultiValued({ parts }: Index): boolean {
  return parts.some(
    ({ column: { generated } }) => generated?.expression.kind === 'cast' && generated.expression.array,
  );
}
