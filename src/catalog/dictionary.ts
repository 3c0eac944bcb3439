import BTree from 'sorted-btree';
import type { Collation } from '../values';
import { sameName } from './names';
import type { ObjectName, Routine, Table, View } from './schema';

export type Entry = Table | View | Routine;
/** Tables and views share their names. A table also claims those of its triggers and constraints. */
export type Namespace = 'relation' | Routine['kind'] | 'trigger' | 'foreign-key' | 'check' | 'child-of';

const SYSTEM_DATABASES = new Set(['mysql', 'information_schema', 'performance_schema', 'sys']);

const prefixOf = (namespace: Namespace, name: string): string => `${namespace}\0${name.toLowerCase()}\0`;
const byKey = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Everything that DDL has defined, as seen by one connection. Copies share the nodes of their trees. */
export class Dictionary {
  /** The database of unqualified names. */
  database: string | undefined;
  /** Whose temporary tables are seen. */
  connection = '';

  constructor(
    private readonly entries = new BTree<string, Entry>(undefined, byKey),
    /** The default collation of each database. */
    readonly databases = new BTree<string, Collation>(undefined, byKey),
  ) {}

  copy(): Dictionary {
    const copy = new Dictionary(this.entries.clone(), this.databases.clone());
    return Object.assign(copy, { database: this.database, connection: this.connection });
  }

  qualify({ database, name }: ObjectName): ObjectName {
    return { database: database ?? this.database, name };
  }

  add(entry: Entry): void {
    for (const key of this.keysOf(entry)) this.entries.set(key, entry);
  }

  remove(entry: Entry): void {
    for (const key of this.keysOf(entry)) this.entries.delete(key);
  }

  /** Tables, views and routines, without temporary tables. */
  all(): Entry[] {
    return ['relation', 'procedure', 'function'].flatMap((namespace) => this.startingWith(`${namespace}\0`));
  }

  /** What a statement that creates this name would collide with. Only tables and views mind their case. */
  exactly<N extends Namespace>(namespace: N, name: ObjectName): EntryOf<N>[] {
    const { database } = this.qualify(name);
    return this.homonyms(namespace, name.name).filter(
      (entry) => entry.database === database && (namespace !== 'relation' || entry.name === name.name),
    );
  }

  /**
   * What a statement means by a name. The schema that we read and the statements that use it often disagree
   * on the database and on letter case, so a near match serves if there is no better one.
   */
  find<N extends Namespace>(
    namespace: N,
    name: ObjectName,
    admits: (entry: Entry) => boolean = () => true,
  ): EntryOf<N> | undefined {
    const candidates = this.inDatabase(this.homonyms(namespace, name.name).filter(admits), name.database);
    return candidates.find((entry) => entry.name === name.name) ?? candidates[0];
  }

  /** Whether something here goes by the entry's name. Two named databases keep their tables apart. */
  hides(entry: Entry): boolean {
    return this.homonyms(namespaceOf(entry), entry.name).some(
      ({ database }) => !database || !entry.database || sameName(database, entry.database),
    );
  }

  /** In all databases and in any case; temporary tables first. */
  homonyms<N extends Namespace>(namespace: N, name: string): EntryOf<N>[] {
    const prefix = prefixOf(namespace, name);
    return [
      ...this.startingWith(this.temporaryPrefix + prefix),
      ...this.startingWith(prefix),
    ] as EntryOf<N>[];
  }

  private get temporaryPrefix(): string {
    return `temporary\0${this.connection}\0`;
  }

  private inDatabase<T extends Entry>(entries: T[], written: string | undefined): T[] {
    const wanted = written ?? this.database;
    const within = entries.filter(({ database }) => sameName(database ?? '', wanted ?? ''));
    if (within.length > 0 || SYSTEM_DATABASES.has(written?.toLowerCase() ?? '')) return within;
    const unqualified = entries.filter(({ database }) => database === undefined);
    if (unqualified.length > 0) return unqualified;
    const isElsewhere = written !== undefined && this.databases.has(written);
    return !isElsewhere && entries.every(({ database }) => database === entries[0]?.database) ? entries : [];
  }

  private startingWith(prefix: string): Entry[] {
    return this.entries.getRange(prefix, `${prefix}\uffff`).map(([, entry]) => entry);
  }

  private keysOf(entry: Entry): string[] {
    const owner = isTemporary(entry) ? this.temporaryPrefix : '';
    return claimsOf(entry).map(
      ([namespace, name]) => `${owner}${prefixOf(namespace, name)}${entry.database ?? ''}\0${entry.name}`,
    );
  }
}

export type EntryOf<N extends Namespace> = N extends 'relation'
  ? Table | View
  : N extends Routine['kind']
    ? Routine
    : Table;

export const isTemporary = (entry: Entry): boolean => entry.kind === 'table' && entry.temporary;

const namespaceOf = ({ kind }: Entry): Namespace => (kind === 'table' || kind === 'view' ? 'relation' : kind);

function claimsOf(entry: Entry): (readonly [Namespace, string])[] {
  if (entry.kind !== 'table') return [[namespaceOf(entry), entry.name]];
  return [
    ['relation', entry.name],
    ...entry.triggers.map(({ name }) => ['trigger', name] as const),
    ...entry.checks.map(({ name }) => ['check', name] as const),
    ...entry.foreignKeys.flatMap(({ name, parent }) => [
      ['foreign-key', name] as const,
      ['child-of', parent.name] as const,
    ]),
  ];
}
