import type { TableName } from '../../sql';
import type { DdlContext } from '../ddl-context';
import type { Dictionary, Entry, EntryOf, Namespace } from '../dictionary';
import { displayName } from '../names';
import type { Column, Table, TableChange, Trigger } from '../schema';
import { buildTable, sourcesOf } from '../table/build';
import type { TableDraft } from '../table/draft';

/** The changes of one statement, made to a copy of the dictionary that is kept only if all succeed. */
export class Edit {
  readonly changes: TableChange[] = [];

  constructor(
    readonly dictionary: Dictionary,
    readonly ddl: DdlContext,
  ) {}

  requireTable(name: TableName): Table | undefined {
    const found = this.dictionary.find('relation', name);
    if (found?.kind === 'table') return found;
    if (found) return this.ddl.refuse(1347, `'${displayName(name)}' is not BASE TABLE`, name.span);
    return this.ddl.refuse(1146, `Table '${displayName(name)}' doesn't exist`, name.span);
  }

  /** Dumps drop each name before they create it, so a drop never reaches into another database, and IF EXISTS takes no near match at all. */
  findToDrop<N extends Namespace>(
    namespace: N,
    name: TableName,
    ifExists: boolean,
    admits: (entry: Entry) => boolean = () => true,
  ): EntryOf<N> | undefined {
    const exact = this.dictionary.exactly(namespace, name).find(admits);
    const near = exact || ifExists ? undefined : this.dictionary.find(namespace, name, admits);
    const { database } = this.dictionary.qualify(name);
    return exact ?? (database && near?.database && near.database !== database ? undefined : near);
  }

  create(entry: Entry): void {
    this.dictionary.add(entry);
    if (entry.kind === 'table') this.changes.push({ kind: 'created', table: entry });
  }

  drop(entry: Entry): void {
    this.dictionary.remove(entry);
    if (entry.kind === 'table') this.changes.push({ kind: 'dropped', table: entry });
  }

  replace(before: Table, draft: TableDraft, writeOrder: readonly string[]): Table {
    const after = buildTable(draft, this.ddl, writeOrder);
    this.swap(before, after, sourcesOf(after, draft, before));
    return after;
  }

  setTriggers(table: Table, triggers: readonly Trigger[]): void {
    this.swap(table, { ...table, triggers }, table.columns);
  }

  private swap(before: Table, after: Table, sources: readonly (Column | undefined)[]): void {
    this.dictionary.remove(before);
    this.dictionary.add(after);
    this.changes.push({ kind: 'altered', before, after, sources });
  }
}
