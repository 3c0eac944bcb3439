// Views, triggers and routines, which are kept as they were written.

import type { CreateRoutine, CreateTrigger, CreateView, DropObject, TableName } from '../../sql';
import { isTemporary } from '../dictionary';
import { displayName, named, sameName } from '../names';
import type { Table, Trigger } from '../schema';
import type { Edit } from './edit';

const MISSING_CODE = { view: 1051, trigger: 1360, procedure: 1305, function: 1305 };

export function createView(edit: Edit, statement: CreateView): void {
  const { view, columns, query, algorithm, checkOption, orReplace, ifNotExists } = statement;
  const { sql, origin } = edit.ddl.options;
  const twin = edit.dictionary.exactly('relation', view).find((entry) => !isTemporary(entry));
  if (twin && ifNotExists) return;
  if (twin && !orReplace) edit.ddl.refuse(1050, `Table '${view.name}' already exists`, view.span);
  if (twin?.kind === 'table') edit.ddl.refuse(1347, `'${view.name}' is not VIEW`, view.span);
  if (twin) edit.drop(twin);
  const definition = { columns, query, algorithm, checkOption: checkOption !== undefined };
  edit.create({ kind: 'view', ...edit.dictionary.qualify(view), ...definition, sql, origin });
}

export function createRoutine(edit: Edit, definition: CreateRoutine): void {
  const { type: kind, name, ifNotExists } = definition;
  const { sql, origin } = edit.ddl.options;
  const [twin] = edit.dictionary.exactly(kind, name);
  if (twin) {
    if (ifNotExists) return;
    edit.ddl.refuse(1304, `${kind.toUpperCase()} ${name.name} already exists`, name.span);
    edit.drop(twin);
  }
  edit.create({ kind, ...edit.dictionary.qualify(name), definition, sql, origin });
}

export function createTrigger(edit: Edit, statement: CreateTrigger): void {
  const { name, timing, event, order, body } = statement;
  const { sql, origin } = edit.ddl.options;
  const twin = ownerOfTrigger(edit, name);
  if (twin && statement.ifNotExists) return;
  if (twin) {
    edit.ddl.refuse(1359, `Trigger '${name.name}' already exists`, name.span);
    dropTrigger(edit, twin, name);
  }
  const table = edit.requireTable(statement.table);
  if (!table) return;
  const trigger: Trigger = { database: table.database, name: name.name, timing, event, body, sql, origin };
  const neighbour = order && named(table.triggers, order.trigger);
  if (order && !neighbour)
    edit.ddl.refuse(3011, `Referenced trigger '${order.trigger}' does not exist`, name.span);
  const position = neighbour
    ? table.triggers.indexOf(neighbour) + Number(order.position === 'follows')
    : Infinity;
  edit.setTriggers(table, table.triggers.toSpliced(position, 0, trigger));
}

function ownerOfTrigger({ dictionary }: Edit, name: TableName): Table | undefined {
  const { database } = dictionary.qualify(name);
  return dictionary
    .homonyms('trigger', name.name)
    .find((table) => !database || !table.database || table.database === database);
}

function dropTrigger(edit: Edit, table: Table, { name }: TableName): void {
  edit.setTriggers(
    table,
    table.triggers.filter((trigger) => !sameName(trigger.name, name)),
  );
}

export function dropObjects(edit: Edit, { object, names, ifExists }: DropObject): void {
  // Events are not kept: nothing refers to one.
  if (object === 'event') return;
  for (const name of names) {
    const found =
      object === 'trigger'
        ? ownerOfTrigger(edit, name)
        : edit.findToDrop(
            object === 'view' ? 'relation' : object,
            name,
            ifExists,
            ({ kind }) => kind === object,
          );
    if (found?.kind === 'table') dropTrigger(edit, found, name);
    else if (found) edit.drop(found);
    else if (!ifExists)
      edit.ddl.refuse(MISSING_CODE[object], `Unknown ${object} '${displayName(name)}'`, name.span);
  }
}
