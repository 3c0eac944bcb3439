import type { AlterAction, ColumnPosition, Span } from '../../sql';
import { BINARY_COLLATION, type Collation } from '../../values';
import type { DdlContext } from '../ddl-context';
import { named, sameName } from '../names';
import type { Formula, Table } from '../schema';
import type { ColumnDraft, PartDraft, TableDraft } from './draft';
import { draftColumn, withDefault, without } from './elements';
import { columnsIn, usesColumn } from './formulas';

type ColumnAction = Extract<AlterAction, { kind: `${string}-column` | 'set-default' | 'column-visibility' }>;

export const isColumnAction = (action: AlterAction): action is ColumnAction =>
  action.kind.endsWith('-column') || action.kind === 'set-default' || action.kind === 'column-visibility';

/** The clauses of one ALTER name columns as they were before it, so that two can swap their names. */
export function alterColumns(
  draft: TableDraft,
  actions: readonly ColumnAction[],
  before: Table,
  ddl: DdlContext,
): void {
  const placements: { name: string; position: ColumnPosition; span: Span }[] = [];
  for (const action of actions) {
    alterColumn(draft, action, ddl);
    if ('position' in action && action.position)
      placements.push({ name: action.column.name, position: action.position, span: action.span });
  }
  draft.columns = distinctColumns(draft.columns, ddl);
  for (const { name, position, span } of placements) moveColumn(draft, name, position, span, ddl);
  if (draft.columns.length === 0) ddl.refuse(1090, "You can't delete all columns with ALTER TABLE");
  followColumns(draft, before, ddl);
}

function alterColumn(draft: TableDraft, action: ColumnAction, ddl: DdlContext): void {
  if (action.kind === 'add-column') {
    draft.columns.push(draftColumn(action.column, draft, ddl));
    return;
  }
  const column =
    draft.columns.find(({ source }) => source && sameName(source.name, action.name)) ??
    named(draft.columns, action.name);
  if (!column) {
    const code = action.kind === 'drop-column' ? 1091 : 1054;
    return ddl.refuse(code, `Unknown column '${action.name}' in '${draft.name}'`, action.span);
  }
  draft.columns = draft.columns.flatMap((each) =>
    each === column ? changed(column, action, draft, ddl) : each,
  );
}

function changed(
  column: ColumnDraft,
  action: ColumnAction,
  draft: TableDraft,
  ddl: DdlContext,
): ColumnDraft[] {
  switch (action.kind) {
    case 'add-column':
    case 'change-column':
      return [{ ...draftColumn(action.column, draft, ddl), source: column.source }];
    case 'rename-column':
      return [{ ...column, name: action.to }];
    case 'set-default':
      return [withDefault(column, action.value, ddl)];
    case 'column-visibility':
      return [{ ...column, invisible: action.invisible }];
    case 'drop-column':
      return [];
  }
}

/** Of two columns with one name, leniency keeps the first: indexes may refer to it. */
export function distinctColumns(columns: readonly ColumnDraft[], ddl: DdlContext): ColumnDraft[] {
  const seen = new Set<string>();
  return columns.filter(({ name }) => {
    if (seen.has(name.toLowerCase())) return ddl.refuse(1060, `Duplicate column name '${name}'`);
    return seen.add(name.toLowerCase());
  });
}

function moveColumn(
  draft: TableDraft,
  name: string,
  position: ColumnPosition,
  span: Span,
  ddl: DdlContext,
): void {
  const column = named(draft.columns, name);
  if (!column) return;
  const others = without(draft.columns, column);
  const previous =
    position === 'first' ? -1 : others.findIndex((each) => sameName(each.name, position.after));
  if (position !== 'first' && previous < 0)
    return ddl.refuse(1054, `Unknown column '${position.after}' in '${draft.name}'`, span);
  draft.columns = others.toSpliced(previous + 1, 0, column);
}

/** Indexes and foreign keys follow a renamed column. An index loses a dropped one, and goes with its last. */
function followColumns(draft: TableDraft, before: Table, ddl: DdlContext): void {
  const successors = new Map(draft.columns.map((column) => [column.source?.name, column]));
  for (const { name, hidden } of before.columns)
    if (!hidden && !named(draft.columns, name)) releaseColumn(draft, name, !successors.has(name), ddl);
  const successorOf = (name: string): ColumnDraft | undefined =>
    successors.get(name) ?? named(draft.columns, name);

  function followPart(part: PartDraft): PartDraft[] {
    if (typeof part.of !== 'string') return [part];
    const column = successorOf(part.of);
    if (!column) return [];
    const keepsPrefix = column.type.kind === 'string' && (part.prefix ?? 0) < column.type.length;
    return [{ ...part, of: column.name, prefix: keepsPrefix ? part.prefix : undefined }];
  }
  draft.indexes = draft.indexes
    .map((index) => ({ ...index, parts: index.parts.flatMap(followPart) }))
    .filter(({ parts }) => parts.length > 0);
  draft.foreignKeys = draft.foreignKeys.flatMap((key) => {
    const columns = key.columns.flatMap((name) => successorOf(name)?.name ?? []);
    if (columns.length === key.columns.length) return { ...key, columns };
    return ddl.refuse(1828, `Cannot drop a column that foreign key '${key.name}' needs`) ?? [];
  });
}

/** Expressions do not follow a column. Only a check on that column alone is dropped with it. */
function releaseColumn(draft: TableDraft, name: string, dropped: boolean, ddl: DdlContext): void {
  function isFree(formula: Formula | string | undefined, code: number, user: string): boolean {
    if (typeof formula !== 'object' || !usesColumn(formula.expression, name)) return true;
    return ddl.refuse(code, `Column '${name}' cannot be dropped or renamed: ${user} uses it`) ?? false;
  }
  const isOwnCheck = ({ expression }: Formula): boolean =>
    dropped && usesColumn(expression, name) && columnsIn(expression).every((used) => sameName(used, name));
  draft.checks = draft.checks.filter((check) => !isOwnCheck(check) && isFree(check, 3959, 'a check'));
  draft.indexes = draft.indexes.filter(({ parts }) =>
    parts.every(({ of }) => isFree(of, 3837, 'a functional index')),
  );
  draft.columns = draft.columns.map((column) =>
    isFree(column.generated, 3108, 'a generated column') ? column : { ...column, generated: undefined },
  );
}

/** CONVERT TO CHARACTER SET leaves binary strings alone. */
export function convertColumns(draft: TableDraft, collation: Collation): void {
  draft.collation = collation;
  draft.columns = draft.columns.map((column) =>
    'collation' in column.type && column.type.collation !== BINARY_COLLATION
      ? { ...column, type: { ...column.type, collation } }
      : column,
  );
}
