/** Finds the tables that a statement opens. This goes by syntax alone, as locking comes before resolving. */
import type { Catalog, ObjectName, Routine, Table, Trigger, View } from '../../catalog';
import { children, type Insert, type NamedTable, type Node, type Span, type TableReference } from '../../sql';
import type { Connection } from '../connection/connection';
import type { MetadataObject } from './metadata-modes';

export type TableObject = Extract<MetadataObject, { type: 'TABLE' }>;
type Event = Trigger['event'];

export interface TableUse {
  readonly object: TableObject;
  readonly found: Table | View | undefined;
  readonly alias: string;
  /** FOR UPDATE opens a table for writing too. */
  readonly forWriting: boolean;
  readonly effect: 'read' | 'lock' | 'change';
  readonly via: 'statement' | 'view' | 'program' | 'foreign-key';
  readonly span?: Span;
}

/** What a statement means to do with a table. */
export interface Purpose {
  readonly forWriting: boolean;
  readonly locksRows: boolean;
  readonly events: readonly Event[];
}

interface Place {
  readonly via: TableUse['via'];
  readonly commonTables: ReadonlySet<string>;
  /** For a table that its own clause says nothing about. */
  readonly purpose: Purpose;
}

export const READING: Purpose = { forWriting: false, locksRows: false, events: [] };
const LOCKING: Purpose = { forWriting: false, locksRows: true, events: [] };

export function changing(...events: Event[]): Purpose {
  return { forWriting: true, locksRows: true, events };
}

export function tableObject({ database, name }: ObjectName): TableObject {
  return { type: 'TABLE', database, name };
}

/** A name is locked whether or not a table has it. */
export function objectNamed(name: ObjectName, catalog: Catalog): TableObject {
  return tableObject(catalog.find(name) ?? { database: name.database ?? catalog.database, name: name.name });
}

/** In the server's order: those that the text names, then those behind triggers, functions and foreign keys. */
export function tablesUsedBy(node: Node, connection: Connection): TableUse[] {
  const finder = new TableFinder(connection);
  finder.visit(node, { via: 'statement', commonTables: new Set(), purpose: READING });
  return finder.finish();
}

export class TableFinder {
  private readonly catalog: Catalog;
  private readonly followsForeignKeys: boolean;
  private readonly uses: TableUse[] = [];
  private readonly purposes = new Map<NamedTable, Purpose>();
  private readonly deferred: (() => void)[] = [];
  private readonly expanded = new Set<string | Routine>();
  private readonly expandedViews = new Map<View, Set<Purpose>>();

  constructor(
    { instance, variables }: Connection,
    followsForeignKeys = variables.flag('foreign_key_checks'),
  ) {
    this.catalog = instance.catalog;
    this.followsForeignKeys = followsForeignKeys;
  }

  finish(): TableUse[] {
    for (const expand of this.deferred) expand();
    return this.uses;
  }

  add(
    name: ObjectName & { span?: Span },
    alias: string | undefined,
    purpose: Purpose,
    via: TableUse['via'],
  ): void {
    const found = this.catalog.find(name);
    const { forWriting, locksRows, events } = purpose;
    const effect = events.length > 0 ? 'change' : locksRows ? 'lock' : 'read';
    const object = found ? tableObject(found) : objectNamed(name, this.catalog);
    const span = via === 'statement' ? name.span : undefined;
    this.uses.push({ object, found, alias: alias ?? name.name, forWriting, effect, via, span });
    if (found?.kind === 'view') this.addView(found, purpose);
    else if (found && via !== 'foreign-key')
      for (const event of events) this.deferEffects(found, event, true);
  }

  visit(node: Node, outer: Place): void {
    if (node.kind === 'literal' || node.kind === 'column') return;
    const [place, definitions] = this.enter(node, outer);
    this.noteOwnTables(node, place);
    if (node.kind === 'insert' && isSeedData(node)) return;
    for (const child of children(node)) if (!definitions.has(child)) this.visit(child, place);
  }

  /** Visits a WITH clause, whose names hide tables from there on. */
  private enter(node: Node, outer: Place): [Place, ReadonlySet<Node>] {
    const isWrite = node.kind === 'insert' || node.kind === 'update' || node.kind === 'delete';
    const place = isWrite ? { ...outer, purpose: LOCKING } : outer;
    const clause = 'with' in node ? node.with : undefined;
    if (!clause) return [place, NO_NODES];
    const commonTables = new Set(place.commonTables);
    for (const { name, query } of clause.tables) {
      if (clause.recursive) commonTables.add(name);
      this.visit(query, { ...place, commonTables });
      commonTables.add(name);
    }
    return [{ ...place, commonTables }, new Set(clause.tables.map(({ query }) => query))];
  }

  private noteOwnTables(node: Node, place: Place): void {
    switch (node.kind) {
      case 'table':
        if (node.table.database === undefined && place.commonTables.has(node.table.name)) return;
        return this.add(node.table, node.alias, this.purposes.get(node) ?? place.purpose, place.via);
      case 'insert': {
        const onDuplicate: Event[] = node.replace
          ? ['delete']
          : node.onDuplicate.length > 0
            ? ['update']
            : [];
        return this.add(node.table, undefined, changing('insert', ...onDuplicate), place.via);
      }
      case 'update':
        return this.mark(node.from, [], changing('update'));
      case 'delete':
        return this.mark(node.from, node.targets ?? [], changing('delete'));
      case 'select':
        for (const { of, strength } of node.locking)
          this.mark(node.from, of, { ...LOCKING, forWriting: strength === 'update' });
        return;
      case 'call':
        return this.deferRoutine(this.catalog.routine('function', node));
      case 'call-procedure':
        return this.deferRoutine(this.catalog.routine('procedure', node.procedure));
      default:
        return;
    }
  }

  /** Gives a purpose to the tables of a FROM clause: to those named, or to all. */
  private mark(from: TableReference | undefined, names: readonly ObjectName[], purpose: Purpose): void {
    if (from?.kind === 'join') for (const side of [from.left, from.right]) this.mark(side, names, purpose);
    if (from?.kind !== 'table') return;
    const alias = (from.alias ?? from.table.name).toLowerCase();
    if (names.length === 0 || names.some(({ name }) => name.toLowerCase() === alias))
      this.purposes.set(from, purpose);
  }

  private addView(view: View, purpose: Purpose): void {
    const purposes = this.expandedViews.get(view) ?? new Set();
    if (purposes.has(purpose)) return;
    this.expandedViews.set(view, purposes.add(purpose));
    if (view.query.kind === 'select') this.mark(view.query.from, [], purpose);
    const inner = purpose.locksRows ? LOCKING : READING;
    this.visit(view.query, { via: 'view', commonTables: new Set(), purpose: inner });
  }

  private deferRoutine(routine: Routine | undefined): void {
    if (!routine || this.expanded.has(routine)) return;
    this.expanded.add(routine);
    this.deferred.push(() => this.visit(routine.definition, IN_PROGRAM));
  }

  /** A cascade fires no triggers. */
  private deferEffects(table: Table, event: Event, firesTriggers: boolean): void {
    const key = `${table.id} ${event} ${firesTriggers}`;
    if (this.expanded.has(key)) return;
    this.expanded.add(key);
    this.deferred.push(() => {
      for (const trigger of firesTriggers ? table.triggers : [])
        if (trigger.event === event) this.visit(trigger.body, IN_PROGRAM);
      if (this.followsForeignKeys) this.addRelatives(table, event);
    });
  }

  /** The other end of a foreign key is locked too, so that no DDL changes it under a check or a cascade. */
  private addRelatives(table: Table, event: Event): void {
    if (event !== 'delete')
      for (const { parent } of table.foreignKeys) this.add(parent, undefined, LOCKING, 'foreign-key');
    if (event === 'insert') return;
    for (const { child, foreignKey } of this.catalog.referencesTo(table)) {
      const action = event === 'delete' ? foreignKey.onDelete : foreignKey.onUpdate;
      const cascades = action === 'cascade' || action === 'set-null';
      const childEvent = action === 'cascade' ? event : 'update';
      this.add(child, undefined, cascades ? changing(childEvent) : LOCKING, 'foreign-key');
      if (cascades) this.deferEffects(child, childEvent, false);
    }
  }
}

/** Literal rows name no table, and there can be very many. */
function isSeedData({ source, onDuplicate }: Insert): boolean {
  return (
    source.kind === 'rows' &&
    onDuplicate.length === 0 &&
    source.rows.every((row) => row.every(({ kind }) => kind === 'literal'))
  );
}

const NO_NODES: ReadonlySet<Node> = new Set();
const IN_PROGRAM: Place = { via: 'program', commonTables: new Set(), purpose: LOCKING };
