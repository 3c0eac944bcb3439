// The server's rules for which indexes a table has, what they are called and how they are ordered.

import type { DdlContext } from '../ddl-context';
import { named, sameName } from '../names';
import type { Column, Index, KeyPart } from '../schema';
import type { IndexDraft, PartDraft } from './draft';
import { without } from './elements';

export type NamedIndex = IndexDraft & { readonly name: string };
/** An index whose place in the table is not yet known. */
export type DeclaredIndex = Omit<Index, 'clustered' | 'recordParts'>;

export const isOrdered = ({ kind }: Pick<Index, 'kind'>): boolean =>
  kind !== 'fulltext' && kind !== 'spatial';

/** An implicit index yields to any that starts with its columns. Of two equal ones, the later stays. */
export function withoutRedundant(indexes: readonly IndexDraft[]): IndexDraft[] {
  return indexes.filter(
    (index, position) =>
      !index.implicit ||
      !indexes.some((other, otherPosition) => {
        const isBetter =
          !other.implicit || other.parts.length > index.parts.length || otherPosition > position;
        return isBetter && isOrdered(other) && index.parts.every((part, n) => samePart(part, other.parts[n]));
      }),
  );
}

function samePart(a: PartDraft, b: PartDraft | undefined): boolean {
  if (typeof a.of !== 'string' || typeof b?.of !== 'string') return false;
  return sameName(a.of, b.of) && a.prefix === b.prefix && a.descending === b.descending;
}

/** An unnamed index takes the name of its first column, with `_2`, `_3`… if an earlier index has that. */
export function nameIndexes(
  indexes: readonly IndexDraft[],
  columns: readonly Column[],
  ddl: DdlContext,
): NamedIndex[] {
  let done: NamedIndex[] = [];
  for (const index of indexes) {
    const name = index.name ?? freeName(stemOf(index, columns), done);
    const twin = named(done, name);
    if (twin?.kind === 'primary') ddl.refuse(1068, 'Multiple primary key defined');
    else if (twin) ddl.refuse(1061, `Duplicate key name '${name}'`);
    done = [...without(done, twin), { ...index, name }];
  }
  return done;
}

function stemOf({ parts: [first] }: IndexDraft, columns: readonly Column[]): string {
  return typeof first?.of === 'string' ? (named(columns, first.of)?.name ?? first.of) : 'functional_index';
}

function freeName(stem: string, taken: readonly NamedIndex[]): string {
  let name = stem;
  for (let n = 2; named(taken, name) || sameName(name, 'PRIMARY'); n++) name = `${stem}_${n}`;
  return name;
}

/** Keys that can tell rows apart come first, the most reliable in front, so that duplicates show early. */
function rank({ kind, parts }: DeclaredIndex): number {
  if (kind === 'primary') return 0;
  if (kind !== 'unique') return kind === 'fulltext' ? 6 : 5;
  const nullable = parts.some(({ column }) => column.nullable);
  return 1 + (nullable ? 2 : 0) + (parts.some(({ prefix }) => prefix) ? 1 : 0);
}

export const inServerOrder = (indexes: readonly DeclaredIndex[]): DeclaredIndex[] =>
  indexes.toSorted((a, b) => rank(a) - rank(b));

/** Without a primary key, InnoDB clusters on the first unique key of whole, stored, NOT NULL columns. */
export function canCluster({ kind, parts }: DeclaredIndex): boolean {
  const isSolid = ({ column, prefix }: KeyPart): boolean =>
    !column.nullable && prefix === undefined && column.generated?.stored !== false;
  return kind === 'primary' || (kind === 'unique' && parts.every(isSolid));
}

export function rowIdIndex(column: Column): DeclaredIndex {
  const parts = [{ column, descending: false }];
  return { name: 'GEN_CLUST_INDEX', kind: 'row-id', unique: true, parts, visible: true, implicit: false };
}

/** A secondary record ends with the parts of the clustered key that it does not already hold whole. */
export function secondaryIndex(index: DeclaredIndex, clustered: DeclaredIndex): Index {
  const holdsWhole = (column: Column): boolean =>
    index.parts.some((part) => part.column === column && !part.prefix);
  const appended = clustered.parts.filter(({ column }) => !holdsWhole(column));
  return { clustered: false, recordParts: [...index.parts, ...appended], ...index };
}

/** The index through which InnoDB finds rows by these columns: the first whose records start with them. */
export function indexStartingWith(indexes: readonly Index[], columns: readonly Column[]): Index | undefined {
  const startsWithThem = (parts: readonly KeyPart[]): boolean =>
    columns.every((column, n) => parts[n]?.column === column && !parts[n].prefix);
  return indexes.find((index) => isOrdered(index) && startsWithThem(index.recordParts));
}
