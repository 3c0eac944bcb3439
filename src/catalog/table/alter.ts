import type { AlterAction, AlterTable } from '../../sql';
import { writtenCollation } from '../../values';
import type { DdlContext } from '../ddl-context';
import { named, numberConstraints } from '../names';
import type { Table } from '../schema';
import { alterColumns, convertColumns, isColumnAction } from './alter-columns';
import { draftOf, type TableDraft } from './draft';
import { addConstraint, constraintsOn, setOptions, without } from './elements';
import { alterPartitions, partitioningOf } from './partitions';

/**
 * The server does not run the clauses one after another. It takes the old definition, leaves out and changes
 * what they name, and then appends what is new. RENAME TO is the caller's.
 */
export function alteredDraft(table: Table, actions: readonly AlterAction[], ddl: DdlContext): TableDraft {
  const draft = draftOf(table);
  for (const action of actions) alterExisting(draft, action, ddl);
  alterColumns(draft, actions.filter(isColumnAction), table, ddl);
  for (const action of actions) addNew(draft, action, ddl);
  // The number of a foreign key that this statement drops is not used again.
  draft.foreignKeys = numberConstraints(draft.foreignKeys, `${table.name}_ibfk_`, table.foreignKeys);
  return draft;
}

/** InnoDB appends an index that it builds in place. After any other change it reads the definition afresh. */
export function keepsWriteOrder({ actions, algorithm }: AlterTable): boolean {
  const isIndexChange = (action: AlterAction): boolean =>
    action.kind === 'drop-index' ||
    (action.kind === 'add-constraint' && action.constraint.kind === 'index-definition');
  return algorithm !== 'copy' && actions.every(isIndexChange);
}

function alterExisting(draft: TableDraft, action: AlterAction, ddl: DdlContext): void {
  /** Replaces the named item by what `change` gives. */
  function edit<T extends { name?: string }>(
    items: T[],
    name: string,
    code: number,
    change: (item: T) => T | [],
  ): T[] {
    const item = named(items, name);
    if (!item)
      ddl.refuse(code, `Table '${draft.name}' has no such key or constraint: '${name}'`, action.span);
    return items.flatMap((each) => (each === item ? change(item) : each));
  }
  switch (action.kind) {
    case 'drop-index':
      draft.indexes = edit(draft.indexes, action.name, 1091, () => []);
      break;
    case 'rename-index':
      draft.indexes = edit(draft.indexes, action.name, 1176, (index) => ({
        ...index,
        name: action.to,
        implicit: false,
      }));
      break;
    case 'index-visibility':
      draft.indexes = edit(draft.indexes, action.name, 1176, (index) => ({
        ...index,
        visible: !action.invisible,
      }));
      break;
    case 'drop-foreign-key':
      draft.foreignKeys = edit(draft.foreignKeys, action.name, 1091, () => []);
      break;
    case 'enforce-check':
      draft.checks = edit(draft.checks, action.name, 3821, (check) => ({
        ...check,
        enforced: action.enforced,
      }));
      break;
    case 'drop-constraint':
      return dropConstraint(draft, action, ddl);
    case 'set-options':
      return setOptions(draft, action.options, ddl);
    default:
  }
}

function dropConstraint(
  draft: TableDraft,
  { name, span }: Extract<AlterAction, { kind: 'drop-constraint' }>,
  ddl: DdlContext,
): void {
  const check = named(draft.checks, name);
  const foreignKey = named(draft.foreignKeys, name);
  const key = named(
    draft.indexes.filter(({ kind }) => kind === 'primary' || kind === 'unique'),
    name,
  );
  if (check) draft.checks = without(draft.checks, check);
  else if (foreignKey) draft.foreignKeys = without(draft.foreignKeys, foreignKey);
  else if (key) draft.indexes = without(draft.indexes, key);
  else ddl.refuse(3940, `Constraint '${name}' does not exist`, span);
}

function addNew(draft: TableDraft, action: AlterAction, ddl: DdlContext): void {
  switch (action.kind) {
    case 'add-column':
    case 'change-column':
      return constraintsOn(action.column).forEach((constraint) => addConstraint(draft, constraint, ddl));
    case 'add-constraint':
      return addConstraint(draft, action.constraint, ddl);
    case 'convert-charset':
      return convertColumns(draft, writtenCollation(action) ?? draft.collation);
    case 'set-partitioning':
      draft.partitioning = action.partitioning && partitioningOf(action.partitioning, draft, ddl);
      break;
    case 'add-partitions':
    case 'drop-partitions':
    case 'coalesce-partitions':
    case 'reorganize-partitions':
      return alterPartitions(draft, action, ddl);
    default:
  }
}
