import type { Statement } from '../sql';
import { DdlContext, type DdlOptions } from './ddl-context';
import { alterDatabase, createDatabase, dropDatabase } from './ddl/databases';
import { Edit } from './ddl/edit';
import { createRoutine, createTrigger, createView, dropObjects } from './ddl/programs';
import { alterTable, createTable, dropTables, renameTables } from './ddl/tables';
import { Dictionary } from './dictionary';
import { keysNaming, parentTableOf, referenceTo } from './references';
import type { ForeignKey, ObjectName, Reference, Routine, Table, TableChange, View } from './schema';

/** What has been worked out about one state of the schema. */
class Version {
  readonly found = new Map<string, Table | View | undefined>();
  readonly parents = new WeakMap<ForeignKey, Reference>();
  readonly children = new WeakMap<Table, readonly Reference[]>();
}

/** The schema. It is mutable; what it holds is not. */
export class Catalog {
  private dictionary = new Dictionary();
  private current = new Version();

  /** Changes with every DDL statement, and is shared by a fork until one of them changes. */
  get version(): object {
    return this.current;
  }

  /** The database of unqualified names, as USE sets it. */
  get database(): string | undefined {
    return this.dictionary.database;
  }

  set database(name: string | undefined) {
    this.dictionary.database = name;
  }

  /** The connection that is asking. Its temporary tables hide other tables of the same name. */
  get connection(): string {
    return this.dictionary.connection;
  }

  set connection(name: string) {
    this.dictionary.connection = name;
  }

  /** An independent copy, in constant time. */
  fork(): Catalog {
    const fork = new Catalog();
    fork.dictionary = this.dictionary.copy();
    fork.current = this.current;
    return fork;
  }

  /** Applies DDL or USE whole, or throws and changes nothing. Any other statement does nothing. */
  apply(statement: Statement, options: DdlOptions): TableChange[] {
    const edit = new Edit(this.dictionary.copy(), new DdlContext(options));
    if (applyTo(edit, statement) === 'ignored') return [];
    this.dictionary = edit.dictionary;
    this.current = new Version();
    return edit.changes;
  }

  /** Takes over the tables, views and routines of another catalog whose names this one does not have. */
  adopt(other: Catalog): void {
    const own = this.dictionary.copy();
    for (const entry of other.dictionary.all()) if (!own.hides(entry)) this.dictionary.add(entry);
    this.current = new Version();
  }

  /** The exact name if it exists; otherwise the same in another case, or in the only database that has it. */
  find(name: ObjectName): Table | View | undefined {
    const { found } = this.current;
    const key = `${this.connection}\0${this.database}\0${name.database}\0${name.name}`;
    if (!found.has(key)) found.set(key, this.dictionary.find('relation', name));
    return found.get(key);
  }

  table(name: ObjectName): Table | undefined {
    const found = this.find(name);
    return found?.kind === 'table' ? found : undefined;
  }

  routine(kind: Routine['kind'], name: ObjectName): Routine | undefined {
    return this.dictionary.find(kind, name);
  }

  /** By name, without temporary tables. */
  tables(): Table[] {
    return this.dictionary.all().filter((entry) => entry.kind === 'table');
  }

  /** Undefined while the parent table or its index is missing. */
  parentOf(child: Table, foreignKey: ForeignKey): Reference | undefined {
    const known = this.current.parents.get(foreignKey);
    if (known) return known;
    const parent = parentTableOf(this.dictionary, { child, foreignKey });
    const reference = parent && referenceTo(parent, { child, foreignKey });
    if (reference) this.current.parents.set(foreignKey, reference);
    return reference;
  }

  /** The foreign keys that refer to a table, in the order in which InnoDB checks them. */
  referencesTo(parent: Table): readonly Reference[] {
    const references =
      this.current.children.get(parent) ??
      keysNaming(this.dictionary, parent).flatMap(
        ({ child, foreignKey }) => this.parentOf(child, foreignKey) ?? [],
      );
    this.current.children.set(parent, references);
    return references;
  }
}

function applyTo(edit: Edit, statement: Statement): 'ignored' | void {
  switch (statement.kind) {
    case 'create-table':
      return createTable(edit, statement);
    case 'alter-table':
      return alterTable(edit, statement);
    case 'rename-table':
      return renameTables(edit, statement);
    case 'drop-table':
      return dropTables(edit, statement);
    case 'create-view':
      return createView(edit, statement);
    case 'create-trigger':
      return createTrigger(edit, statement);
    case 'create-routine':
      return createRoutine(edit, statement);
    case 'drop-object':
      return dropObjects(edit, statement);
    case 'create-database':
      return createDatabase(edit, statement);
    case 'alter-database':
      return alterDatabase(edit, statement);
    case 'drop-database':
      return dropDatabase(edit, statement);
    case 'use':
      edit.dictionary.database = statement.database;
      return;
    default:
      return 'ignored';
  }
}
