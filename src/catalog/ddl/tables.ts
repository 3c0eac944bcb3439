import type { AlterTable, CreateTable, DropTable, RenameTable, TableName } from '../../sql';
import { DEFAULT_COLLATION } from '../../values';
import { type Entry, isTemporary } from '../dictionary';
import { displayName, named } from '../names';
import { keysNaming, parentTableOf, referenceTo, validateReference } from '../references';
import type { ObjectName, Table } from '../schema';
import { alteredDraft, keepsWriteOrder } from '../table/alter';
import { buildTable } from '../table/build';
import { copiedDraft, createdDraft } from '../table/create';
import { draftOf, type TableDraft } from '../table/draft';
import type { Edit } from './edit';
import { followParent } from './parents';

export function createTable(edit: Edit, statement: CreateTable): void {
  const { dictionary, ddl } = edit;
  const name = dictionary.qualify(statement.table);
  const twin = dictionary
    .exactly('relation', name)
    .find((entry) => isTemporary(entry) === statement.temporary);
  if (twin && statement.ifNotExists) return;
  if (twin) ddl.refuse(1050, `Table '${name.name}' already exists`, statement.table.span);

  const original = statement.like && edit.requireTable(statement.like);
  if (statement.like && !original) return;
  const collation = dictionary.databases.get(name.database ?? '') ?? DEFAULT_COLLATION;
  const draft = original
    ? copiedDraft(name, statement, original, ddl)
    : createdDraft(name, statement, collation, ddl);
  // Without the columns of its query, a table is better unknown than wrong.
  if (statement.query && !ddl.options.selected && ddl.options.lenient) return;
  if (twin) edit.drop(twin);
  const table = buildTable(draft, ddl);
  edit.create(table);
  validateLinks(edit, table);
}

export function alterTable(edit: Edit, statement: AlterTable): void {
  const rename = statement.actions.findLast((action) => action.kind === 'rename-to');
  if (rename && statement.actions.length === 1) return renameRelation(edit, statement.table, rename.to);
  const before = edit.requireTable(statement.table);
  if (!before) return;
  const draft = alteredDraft(before, statement.actions, edit.ddl);
  if (rename) renameDraft(edit, draft, rename.to);
  replaceTable(
    edit,
    before,
    draft,
    keepsWriteOrder(statement) ? before.writeOrder.map(({ name }) => name) : [],
  );
}

export function renameTables(edit: Edit, { renames }: RenameTable): void {
  for (const { from, to } of renames) renameRelation(edit, from, to);
}

function renameRelation(edit: Edit, from: TableName, to: TableName): void {
  const view = edit.dictionary.find('relation', from);
  if (view?.kind === 'view') {
    edit.drop(view);
    return edit.create({ ...view, ...claimName(edit, view, to) });
  }
  const before = edit.requireTable(from);
  if (!before) return;
  const draft = draftOf(before);
  renameDraft(edit, draft, to);
  replaceTable(
    edit,
    before,
    draft,
    before.writeOrder.map(({ name }) => name),
  );
}

/** Frees the name that something is renamed to. */
function claimName(edit: Edit, renamed: ObjectName & { temporary?: boolean }, to: TableName): ObjectName {
  const name = { database: to.database ?? edit.dictionary.database ?? renamed.database, name: to.name };
  if (name.database === renamed.database && name.name === renamed.name) return name;
  const twin = edit.dictionary
    .exactly('relation', name)
    .find((entry) => isTemporary(entry) === Boolean(renamed.temporary));
  if (twin) {
    edit.ddl.refuse(1050, `Table '${name.name}' already exists`, to.span);
    edit.drop(twin);
  }
  return name;
}

/** Constraints that the server named after the table are renamed with it. */
function renameDraft(edit: Edit, draft: TableDraft, to: TableName): void {
  const { database, name } = claimName(edit, draft, to);
  const follow = <T extends { name?: string }>(constraints: T[], infix: string): T[] =>
    constraints.map((each) =>
      each.name?.startsWith(draft.name + infix)
        ? { ...each, name: name + each.name.slice(draft.name.length) }
        : each,
    );
  draft.foreignKeys = follow(draft.foreignKeys, '_ibfk_');
  draft.checks = follow(draft.checks, '_chk_');
  Object.assign(draft, { database, name });
}

function replaceTable(edit: Edit, before: Table, draft: TableDraft, writeOrder: readonly string[]): void {
  const children = followParent(edit, before, draft);
  const after = edit.replace(before, draft, writeOrder);
  for (const [child, childDraft] of children)
    edit.replace(
      child,
      childDraft,
      child.writeOrder.map(({ name }) => name),
    );
  validateLinks(edit, after, before);
}

/** Refuses what is wrong between a new or altered table and the rest of the schema. */
function validateLinks({ dictionary, ddl }: Edit, table: Table, before?: Table): void {
  if (ddl.options.lenient) return;
  const isTaken = (namespace: 'foreign-key' | 'check', name: string): boolean =>
    !table.temporary &&
    dictionary
      .homonyms(namespace, name)
      .some((owner) => owner !== table && owner.database === table.database);
  for (const { name } of table.checks)
    if (isTaken('check', name)) ddl.refuse(3822, `Duplicate check constraint name '${name}'`);
  for (const foreignKey of table.foreignKeys) {
    if (isTaken('foreign-key', foreignKey.name))
      ddl.refuse(1826, `Duplicate foreign key constraint name '${foreignKey.name}'`);
    const key = { child: table, foreignKey };
    const parent = parentTableOf(dictionary, key);
    if (parent || !before || !named(before.foreignKeys, foreignKey.name)) validateReference(parent, key, ddl);
  }
  for (const key of keysNaming(dictionary, table)) {
    if (before && !referenceTo(table, key))
      ddl.refuse(1553, `Cannot drop the index that foreign key '${key.foreignKey.name}' needs`);
    validateReference(table, key, ddl);
  }
}

export function dropTables(edit: Edit, { tables: names, temporary, ifExists }: DropTable): void {
  const { dictionary, ddl } = edit;
  const admits = (entry: Entry): boolean => entry.kind === 'table' && (entry.temporary || !temporary);
  const tables = names.flatMap((name) => {
    const found = edit.findToDrop('relation', name, ifExists, admits);
    if (!found && !ifExists) ddl.refuse(1051, `Unknown table '${displayName(name)}'`, name.span);
    return found?.kind === 'table' ? found : [];
  });
  const dropped = new Set(tables);
  for (const table of ddl.checksForeignKeys && !ddl.options.lenient ? dropped : []) {
    const key = keysNaming(dictionary, table).find(({ child }) => !dropped.has(child));
    if (key)
      ddl.refuse(
        3730,
        `Cannot drop table '${table.name}': '${key.child.name}' refers to it by '${key.foreignKey.name}'`,
      );
  }
  for (const table of dropped) edit.drop(table);
}
