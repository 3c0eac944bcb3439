/** Cases that the schema rules out, and that an answer must therefore not list. */
import type { SearchNotice } from '../../innodb';
import type { TableAccess } from '../../planner';
import type { Expression, ResolvedStatement } from '../../resolver';
import { sharedLength } from './keys';
import type { PlantedRow } from './world';

/** A join from a child row to its parent always finds it. */
export function followsForeignKey({ path, source }: TableAccess): boolean {
  if (path.kind !== 'lookup') return false;
  return path.parts.every(({ value }, part) => {
    const from = value.kind === 'constant' ? value.origin : value;
    if (from?.kind !== 'column' || from.source.kind !== 'table') return false;
    return from.source.table.foreignKeys.some(
      ({ columns, parent, parentColumns }) =>
        parent.name.toLowerCase() === source.table.name.toLowerCase() &&
        columns.length === path.parts.length &&
        columns[part]?.position === from.position &&
        (parentColumns[part] ?? source.table.clustered.parts[part]?.column.name)?.toLowerCase() ===
          path.index.parts[part]?.column.name.toLowerCase(),
    );
  });
}

/** A change that leaves a foreign key's columns alone may check the parent again, and always finds it. */
export function needsParent(
  { row, role, search }: PlantedRow,
  { foreignKey, index, range }: SearchNotice,
): boolean {
  if (role !== 'match' || !foreignKey || !search.table.foreignKeys.includes(foreignKey)) return false;
  const key = foreignKey.columns.map(({ position }) => row[position] ?? null);
  return range.kind === 'equal' && sharedLength(index, key, range.key) >= key.length;
}

/** A key that the server numbers itself is above all others, and is never a duplicate. */
export function isGeneratedKey(
  statement: ResolvedStatement,
  { table, index }: Pick<SearchNotice, 'table' | 'index'>,
): boolean {
  const counter = index.parts.find(
    ({ column }) => column.autoIncrement || column.hidden === 'row-id',
  )?.column;
  if (!counter) return false;
  if (statement.kind === 'update') return !statement.assignments.some(({ column }) => column === counter);
  if (statement.kind !== 'insert' || statement.target.table !== table) return true;
  const position = statement.columns.indexOf(counter);
  if (position < 0) return true;
  return statement.rows.kind === 'values' && statement.rows.rows.every((row) => asksForNumber(row[position]));
}

const asksForNumber = (value: Expression | 'default' = 'default'): boolean =>
  value === 'default' || (value.kind === 'constant' && (value.value === null || value.value === 0n));
