/**
 * Foreign keys, checked inside InnoDB index by index, as each record is written.
 *
 * Version: so do 8.0 and 8.4. By default 9.7 checks them in the SQL layer, with other locks.
 */
import type { ForeignKey, Reference, ReferentialAction, Table } from '../../catalog';
import { ServerError, store } from '../../values';
import { MAX_CASCADE_DEPTH } from '../limits';
import { mustRetry } from '../locks/locker';
import { WRITE_LOCK, locksGaps } from '../locks/modes';
import { isIdentical } from '../storage/keys';
import type { OrderedIndex } from '../storage/ordered-index';
import type { IndexRecord, Slot } from '../storage/record';
import type { Key, Row, Task } from '../types';
import { causeOf, lineageOf, type Change } from './change';

/** A write that a referential action asks for. Without `row`, it is a deletion. */
export interface Cascade {
  readonly change: Change;
  readonly record: IndexRecord;
  readonly row: Row | undefined;
}

interface Probe {
  readonly purpose: 'parent-check' | 'child-check';
  readonly foreignKey: ForeignKey;
  readonly index: OrderedIndex;
  readonly key: Key;
}

/** Before a record goes into `index`: each foreign key on that index needs a parent, changed or not. */
export function* checkParents(change: Change, index: OrderedIndex, row: Row): Task<void> {
  if (change.options.foreignKeyChecks === false) return;
  const { table, context } = change;
  for (const foreignKey of table.foreignKeys) {
    // The parent of a cascading update does not have its new record yet.
    if (foreignKey.index.name !== index.definition.name || foreignKey === change.cascade?.foreignKey)
      continue;
    const key = index.keyOf(row).slice(0, foreignKey.columns.length);
    if (key.includes(null)) continue;
    const reference = context.host.catalog.parentOf(table, foreignKey);
    if (!reference) throw missingParent(table, foreignKey);
    const parents = context.tables.store(reference.parent).index(reference.parentIndex);
    const probe: Probe = { purpose: 'parent-check', foreignKey, index: parents, key };
    yield* openProbe(change, probe);
    if (!(yield* nextMatch(change, probe, undefined))) throw missingParent(table, foreignKey);
  }
}

/** After a record of `index` was delete-marked: refuses, or has `apply` deal with each row that refers to it. */
export function* checkChildren(
  change: Change,
  index: OrderedIndex,
  rows: { readonly before: Row; readonly after: Row | undefined },
  apply: (cascade: Cascade) => Task<void>,
): Task<void> {
  if (change.options.foreignKeyChecks === false) return;
  const { table, context } = change;
  for (const reference of context.host.catalog.referencesTo(table)) {
    if (reference.parentIndex.name !== index.definition.name) continue;
    const { foreignKey, child } = reference;
    const key = index.keyOf(rows.before).slice(0, foreignKey.columns.length);
    const newKey = rows.after && index.keyOf(rows.after);
    if (key.includes(null) || (newKey && isIdentical(key, newKey))) continue;
    const children = context.tables.store(child).index(foreignKey.index);
    const probe: Probe = { purpose: 'child-check', foreignKey, index: children, key };
    yield* openProbe(change, probe);
    let match = yield* nextMatch(change, probe, undefined);
    while (match) {
      const cascade = yield* prepareCascade(change, reference, match.clustered, newKey);
      if (cascade) yield* apply(cascade);
      match = yield* nextMatch(change, probe, match);
    }
  }
}

function* openProbe(change: Change, { purpose, foreignKey, index, key }: Probe): Task<void> {
  const { context, options } = change;
  yield* context.locker.lockTable(index.store, 'IS', causeOf(change, 'intention', foreignKey));
  context.announce({
    purpose,
    table: index.store.table,
    index: index.definition,
    range: { kind: 'equal', key },
    direction: 'forward',
    tag: options.tag,
    foreignKey,
  });
}

/**
 * Share-locks its way to the next live record with the key. That record alone proves the point, so its gap
 * stays free; the absence of one is kept true by locking the gaps.
 */
function* nextMatch(
  change: Change,
  probe: Probe,
  last: IndexRecord | undefined,
): Task<IndexRecord | undefined> {
  const { index, key } = probe;
  const { locker, transaction } = change.context;
  const withGaps = locksGaps(transaction.isolation);
  const cause = causeOf(change, probe.purpose, probe.foreignKey);
  const start = (): Slot => last?.next ?? index.seek(key);
  for (let slot = start(); ;) {
    const match = index.startsWith(slot, key) ? slot : undefined;
    if (!match && !withGaps) return undefined;
    const coverage = !match ? 'gap' : match.deleteMarked && withGaps ? 'next-key' : 'record';
    if (mustRetry(yield* locker.lockForConstraint(slot, { strength: 'S', coverage }, cause))) slot = start();
    else if (match?.deleteMarked) slot = match.next;
    else return match;
  }
}

/** Locks a child row and works out what becomes of it; undefined if a circular cascade has deleted it. */
function* prepareCascade(
  parent: Change,
  reference: Reference,
  record: IndexRecord,
  newKey: Key | undefined,
): Task<Cascade | undefined> {
  const { foreignKey, child } = reference;
  const action = newKey ? foreignKey.onUpdate : foreignKey.onDelete;
  const kind = action === 'cascade' && !newKey ? 'delete' : 'update';
  const change: Change = { ...parent, kind, table: child, cascade: { foreignKey, from: parent } };
  refuseUnlessAllowed(change, reference, action);

  const { locker } = parent.context;
  yield* locker.lockTable(record.index.store, 'IX', causeOf(change, 'intention'));
  while (mustRetry(yield* locker.lockRecord(record, WRITE_LOCK, causeOf(change, 'cascade'))));
  if (record.deleteMarked) return undefined;
  if (kind === 'delete') return { change, record, row: undefined };
  const row = withForeignKey(record.version.row, reference, action === 'cascade' ? newKey : undefined);
  return { change, record, row: parent.context.host.regenerate?.(child, row) ?? row };
}

/** An update that cascades back into a table that it is updating might never end, so InnoDB restricts it. */
function refuseUnlessAllowed(change: Change, reference: Reference, action: ReferentialAction): void {
  const ancestors = lineageOf(change).slice(1);
  const isCircular =
    change.kind === 'update' &&
    ancestors.some(({ kind, table }) => kind === 'update' && table.id === change.table.id);
  if (isCircular || (action !== 'cascade' && action !== 'set-null')) throw stillReferenced(reference);
  if (ancestors.length >= MAX_CASCADE_DEPTH)
    throw new ServerError(
      3008,
      `Foreign key cascade delete/update exceeds max depth of ${MAX_CASCADE_DEPTH}.`,
    );
}

/** The child row with its foreign key set to `key`, or to NULL. A value that does not fit restricts the update. */
function withForeignKey(row: Row, reference: Reference, key: Key | undefined): Row {
  const changed = [...row];
  reference.foreignKey.columns.forEach((column, part) => {
    const from = reference.parentColumns[part]?.type ?? column.type;
    const { value, problem } = store(key?.[part] ?? null, from, column.type, column.name);
    if (problem || (value === null && !column.nullable)) throw stillReferenced(reference);
    changed[column.position] = value;
  });
  return changed;
}

function missingParent(child: Table, foreignKey: ForeignKey): ServerError {
  return new ServerError(1452, `Cannot add or update a child row: ${failureOf(child, foreignKey)}`);
}

function stillReferenced({ child, foreignKey }: Reference): ServerError {
  return new ServerError(1451, `Cannot delete or update a parent row: ${failureOf(child, foreignKey)}`);
}

function failureOf(child: Table, { name, parent }: ForeignKey): string {
  return `a foreign key constraint fails (\`${child.name}\`, CONSTRAINT \`${name}\` REFERENCES \`${parent.name}\`)`;
}
