/** An index as the optimizer sees it. */
import { type Column, type Index, isMultiValued, type KeyPart, type Table } from '../../catalog';
import { keyLength } from '../../values';
import { cheapest } from './cheapest';

const MAX_KEY_PARTS = 16;
const ROW_ID_BYTES = 6;

/** Full-text, spatial and multi-valued indexes have no order of rows, and the hidden clustered index has no name to search by. */
export function isOrdered(index: Index): boolean {
  return (
    index.kind === 'primary' || ((index.kind === 'unique' || index.kind === 'plain') && !isMultiValued(index))
  );
}

/** The record parts that a statement can name, which leaves out the hidden row id. */
function namedParts(index: Index): readonly KeyPart[] {
  const last = index.recordParts.at(-1);
  return last?.column.hidden === 'row-id' ? index.recordParts.slice(0, -1) : index.recordParts;
}

/** The optimizer extends an index with the primary key that InnoDB appends, unless it is unique without. */
export function searchParts(index: Index): readonly KeyPart[] {
  if (index.unique) return index.parts;
  const parts = namedParts(index);
  return parts.length > MAX_KEY_PARTS ? parts.slice(0, MAX_KEY_PARTS) : parts;
}

/** For ORDER BY the optimizer appends the whole primary key, even the parts that the index already has. */
export function orderingParts({ clustered }: Table, index: Index): readonly KeyPart[] {
  return index.clustered || clustered.kind === 'row-id' ? index.parts : [...index.parts, ...clustered.parts];
}

export function columnsOf(parts: readonly KeyPart[]): Column[] {
  return parts.map((part) => part.column);
}

export function startsWith(index: Index, column: Column): boolean {
  return index.parts[0]?.column === column;
}

/** Whether the optimizer would read the column at `position` from the index. It distrusts any that has a prefix of it. */
export function holdsColumn(index: Index, position: number): boolean {
  const part = index.recordParts.find(({ column }) => column.position === position);
  return part !== undefined && part.prefix === undefined;
}

/** As EXPLAIN's key_len counts the declared parts. */
export function keyBytes(index: Index): number {
  return index.parts.reduce(
    (sum, { column, prefix }) => sum + keyLength(column.type, prefix) + (column.nullable ? 1 : 0),
    0,
  );
}

/** The size of what identifies a row. */
export function rowReferenceBytes(table: Table): number {
  return table.clustered.kind === 'row-id' ? ROW_ID_BYTES : keyBytes(table.clustered);
}

/** The clustered index holds whole rows, so it is the shortest only if the other has every column too. */
export function shortestIndex(table: Table, indexes: readonly Index[]): Index | undefined {
  const secondary = cheapest(
    indexes.filter((index) => !index.clustered),
    keyBytes,
  );
  if (secondary && secondary.parts.length < table.columns.length) return secondary;
  return indexes.find((index) => index.clustered) ?? secondary;
}

export function firstColumn(index: Index): Column {
  const [first] = index.parts;
  if (!first) throw new Error(`The index ${index.name} has no parts.`);
  return first.column;
}
