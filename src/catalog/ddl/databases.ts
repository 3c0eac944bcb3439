import type { AlterDatabase, CreateDatabase, DropDatabase } from '../../sql';
import { DEFAULT_COLLATION, writtenCollation } from '../../values';
import type { Edit } from './edit';

export function createDatabase(
  { dictionary, ddl }: Edit,
  { name, ifNotExists, options, span }: CreateDatabase,
): void {
  if (!dictionary.databases.has(name))
    dictionary.databases.set(name, writtenCollation(options) ?? DEFAULT_COLLATION);
  else if (!ifNotExists) ddl.refuse(1007, `Can't create database '${name}'; database exists`, span);
}

/** The database that is current before any USE has no name. */
export function alterDatabase({ dictionary }: Edit, { name, options }: AlterDatabase): void {
  const collation = writtenCollation(options);
  if (collation) dictionary.databases.set(name ?? dictionary.database ?? '', collation);
}

/** A database that we have not seen created may well exist, so neither USE nor DROP refuses one. */
export function dropDatabase(edit: Edit, { name }: DropDatabase): void {
  const { dictionary } = edit;
  for (const entry of dictionary.all()) if (entry.database === name) edit.drop(entry);
  dictionary.databases.delete(name);
  if (dictionary.database === name) dictionary.database = undefined;
}
