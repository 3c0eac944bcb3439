import { sameName } from '../names';
import { keysNaming } from '../references';
import type { Table } from '../schema';
import { draftOf, type ForeignKeyDraft, type TableDraft } from '../table/draft';
import type { Edit } from './edit';

/**
 * Foreign keys follow their parent when it, or a column that they refer to, is renamed. Edits the parent's own
 * keys in its draft, and returns drafts of the other tables that change.
 */
export function followParent(
  { dictionary, ddl }: Edit,
  before: Table,
  parent: TableDraft,
): Map<Table, TableDraft> {
  const drafts = new Map<Table, TableDraft>();
  const newNames = new Map(parent.columns.map(({ source, name }) => [source?.name.toLowerCase(), name]));
  const isRenamed = parent.name !== before.name || parent.database !== before.database;
  const keepsColumns = before.columns.every(
    ({ name, hidden }) => hidden || newNames.get(name.toLowerCase()) === name,
  );
  if (!isRenamed && keepsColumns) return drafts;

  function follow(key: ForeignKeyDraft): ForeignKeyDraft {
    const parentColumns = key.parentColumns.map(
      (name) =>
        newNames.get(name.toLowerCase()) ??
        ddl.refuse(1829, `Cannot drop column '${name}': foreign key '${key.name}' refers to it`) ??
        name,
    );
    if (!isRenamed && parentColumns.every((name, n) => sameName(name, key.parentColumns[n] ?? '')))
      return key;
    return { ...key, parent: { database: parent.database, name: parent.name }, parentColumns };
  }

  for (const { child, foreignKey } of keysNaming(dictionary, before)) {
    const draft = child === before ? parent : (drafts.get(child) ?? draftOf(child));
    const key = draft.foreignKeys.find((each) => each.parent === foreignKey.parent);
    const followed = key && follow(key);
    if (!followed || followed === key) continue;
    draft.foreignKeys = draft.foreignKeys.map((each) => (each === key ? followed : each));
    if (child !== before) drafts.set(child, draft);
  }
  return drafts;
}
