import { LineIndex } from '../sql';
import { AnalysisCache } from './cache';
import { readSource } from './script/reading';
import { isScenario, statementOf, type Source } from './script/script';
import { tablesNamedIn } from './witness/unknown-tables';

/** Whether the file uses a table that it does not define, so that a project's schema is worth looking for. */
export function needsSchema(source: Source, cache = new AnalysisCache()): boolean {
  const { scripts } = readSource(source, new LineIndex(source.text), cache);
  const statements = scripts.flatMap(({ units }) => units.flatMap((unit) => statementOf(unit) ?? []));
  const defined = new Set<string>();
  const used = statements.flatMap((statement) => {
    switch (statement.kind) {
      case 'create-table':
        defined.add(statement.table.name.toLowerCase());
        return statement.like ?? [];
      case 'create-view':
        defined.add(statement.view.name.toLowerCase());
        return tablesNamedIn(statement);
      case 'rename-table':
        for (const { to } of statement.renames) defined.add(to.name.toLowerCase());
        return statement.renames.map(({ from }) => from);
      case 'alter-table':
      case 'truncate-table':
        return statement.table;
      case 'lock-tables':
        return statement.tables.map(({ table }) => table);
      default:
        return tablesNamedIn(statement);
    }
  });
  if (defined.size > 0 && scripts.every(isScenario)) return false;
  return used.some(({ name }) => !defined.has(name.toLowerCase()));
}
