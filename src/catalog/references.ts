// Finds the other end of foreign keys.

import type { SqlType } from '../values';
import type { DdlContext } from './ddl-context';
import { type Dictionary, isTemporary } from './dictionary';
import { byName, displayName, findColumn, sameName } from './names';
import type { Column, ForeignKey, Reference, Table } from './schema';
import { indexStartingWith } from './table/indexes';

export interface ChildKey {
  readonly child: Table;
  readonly foreignKey: ForeignKey;
}

export function parentTableOf(
  dictionary: Dictionary,
  { child, foreignKey: { parent } }: ChildKey,
): Table | undefined {
  const name = { database: parent.database ?? child.database, name: parent.name };
  const found = dictionary.find('relation', name, (entry) => !isTemporary(entry));
  return found?.kind === 'table' ? found : undefined;
}

/** The foreign keys that name a table, in the order in which InnoDB checks them: by database and name. */
export function keysNaming(dictionary: Dictionary, parent: Table): ChildKey[] {
  const fullName = ({ child, foreignKey }: ChildKey): { name: string } => ({
    name: `${child.database ?? ''}/${foreignKey.name}`,
  });
  return dictionary
    .homonyms('child-of', parent.name)
    .flatMap((child) => child.foreignKeys.map((foreignKey) => ({ child, foreignKey })))
    .filter(
      (key) =>
        sameName(key.foreignKey.parent.name, parent.name) && parentTableOf(dictionary, key)?.id === parent.id,
    )
    .sort((a, b) => byName(fullName(a), fullName(b)));
}

function parentColumnsOf({ parentColumns }: ForeignKey, parent: Table): Column[] {
  if (parentColumns.length > 0) return parentColumns.flatMap((name) => findColumn(parent, name) ?? []);
  return parent.clustered.kind === 'primary' ? parent.clustered.parts.map(({ column }) => column) : [];
}

/** Undefined if the parent lacks the columns or an index on them. */
export function referenceTo(parent: Table, { child, foreignKey }: ChildKey): Reference | undefined {
  const parentColumns = parentColumnsOf(foreignKey, parent);
  if (parentColumns.length !== foreignKey.columns.length || parent.engine !== 'InnoDB') return undefined;
  const parentIndex = indexStartingWith(parent.writeOrder, parentColumns);
  return parentIndex && { foreignKey, child, parent, parentIndex, parentColumns };
}

/** Refuses a foreign key that its parent cannot serve. Any index will do, as in 8.0; 8.4 wants a unique one. */
export function validateReference(parent: Table | undefined, key: ChildKey, ddl: DdlContext): void {
  const { foreignKey } = key;
  if (parent?.engine !== 'InnoDB') {
    if (ddl.checksForeignKeys)
      ddl.refuse(1824, `Failed to open the referenced table '${displayName(foreignKey.parent)}'`);
    return;
  }
  const failure = `Foreign key '${foreignKey.name}' cannot refer to '${parent.name}'`;
  const columns = parentColumnsOf(foreignKey, parent);
  if (parent.partitioning) ddl.refuse(1506, `${failure}, which is partitioned`);
  if (columns.length !== foreignKey.columns.length)
    ddl.refuse(3734, `${failure}, which lacks a referenced column`);
  if (!foreignKey.columns.every(({ type }, n) => areCompatible(type, columns[n]?.type ?? type)))
    ddl.refuse(3780, `${failure}: the columns are incompatible`);
  if (!referenceTo(parent, key)) ddl.refuse(6125, `${failure}, which has no key on the referenced columns`);
}

/** InnoDB compares the stored bytes: integers need one size and sign, and strings one collation. */
function areCompatible(a: SqlType, b: SqlType): boolean {
  if (a.kind === 'integer' && b.kind === 'integer') return a.bytes === b.bytes && a.unsigned === b.unsigned;
  if (a.kind === 'string' && b.kind === 'string') return a.collation === b.collation;
  return a.kind === b.kind || ![a.kind, b.kind].some((kind) => kind === 'integer' || kind === 'string');
}
