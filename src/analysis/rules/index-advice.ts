/** The index that would serve a statement. */
import type { Column, Table } from '../../catalog';
import type { WantedIndex } from '../../planner';
import { printIdentifier } from '../../sql';

/** Equalities first. Behind a range no further column can be used, not even for the order. */
export const columnsOf = ({ equality, range, order }: WantedIndex): Column[] => [
  ...new Set([...equality, ...(range ? [range] : order)]),
];

export const isNewIndex = ({ indexes }: Table, columns: readonly Column[]): boolean =>
  !indexes.some(
    ({ visible, parts }) => visible && columns.every((column, part) => parts[part]?.column === column),
  );

const MAX_NAME_LENGTH = 64;

export function indexStatement(table: Table, columns: readonly Column[]): string {
  const name = `idx_${columns.map((column) => column.name).join('_')}`.slice(0, MAX_NAME_LENGTH);
  return `CREATE INDEX ${printIdentifier(name)} ON ${printIdentifier(table.name)} (${columns.map(keyPart).join(', ')})`;
}

/** At four bytes a character, this much fits a key in every row format. */
const SAFE_PREFIX = 191;

function keyPart({ name, type }: Column): string {
  const needsPrefix = type.kind === 'string' && (type.storage === 'text' || type.length > 2 * SAFE_PREFIX);
  return `${printIdentifier(name)}${needsPrefix ? `(${SAFE_PREFIX})` : ''}`;
}
