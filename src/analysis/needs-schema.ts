import type { Statement, TableName } from '../sql';
import { AnalysisCache } from './cache';
import { readSource } from './script/reading';
import { isScenario, statementOf, type Source } from './script/script';
import { atOnce, between, READ, type Stepwise } from './steps';
import { tablesNamedIn } from './witness/unknown-tables';

/** Whether the file uses a table or procedure that it does not define, so that a project's schema is worth looking for. */
export const needsSchema = (source: Source): boolean => atOnce(needsSchemaInSteps(source));

/** Its progress is that of the whole analysis, of which it does the first part. */
export function* needsSchemaInSteps(source: Source, cache = new AnalysisCache()): Stepwise<boolean> {
  const { scripts } = yield* between(0, READ, readSource(source, cache));
  const statements = scripts.flatMap(({ units }) => units.flatMap((unit) => statementOf(unit) ?? []));
  const defined = new Set(statements.flatMap(namesDefinedBy).map(({ name }) => name.toLowerCase()));
  if (defined.size > 0 && scripts.every(isScenario)) return false;
  return statements.some((statement) =>
    namesUsedBy(statement).some(({ name }) => !defined.has(name.toLowerCase())),
  );
}

function namesDefinedBy(statement: Statement): TableName[] {
  if (statement.kind === 'rename-table') return statement.renames.map(({ to }) => to);
  if (statement.kind === 'create-view') return [statement.view];
  if (statement.kind === 'create-routine') return [statement.name];
  return statement.kind === 'create-table' ? [statement.table] : [];
}

function namesUsedBy(statement: Statement): TableName[] {
  switch (statement.kind) {
    case 'create-table':
      return statement.like ? [statement.like] : statement.query ? tablesNamedIn(statement.query) : [];
    case 'rename-table':
      return statement.renames.map(({ from }) => from);
    case 'alter-table':
    case 'truncate-table':
      return [statement.table];
    case 'lock-tables':
      return statement.tables.map(({ table }) => table);
    case 'call-procedure':
      return [statement.procedure];
    default:
      return tablesNamedIn(statement);
  }
}
