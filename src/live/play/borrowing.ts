/** A scenario may leave its tables to the project's schema. The scratch database then needs them too. */
import type { Schema } from '../../analysis';
import { printCreateTable, type Catalog, type Routine, type Table, type View } from '../../catalog';
import { tokenize } from '../../sql';
import type { Scenario, ScenarioStatement } from './scenario';

type Definition = Table | View | Routine;

export function withDefinitionsFrom({ catalog }: Schema, { setup, steps }: Scenario): Scenario {
  const seen = new Set<Definition>();
  const ordered: Definition[] = [];
  function add(definition: Definition): void {
    if (seen.has(definition)) return;
    seen.add(definition);
    for (const sql of statementsOf(definition)) namedIn(sql, catalog).forEach(add);
    ordered.push(definition);
    // Changing a parent row locks rows in its children.
    if (definition.kind === 'table') for (const { child } of catalog.referencesTo(definition)) add(child);
  }
  for (const { sql } of [...setup, ...steps]) namedIn(sql, catalog).forEach(add);

  const statements = [
    'SET foreign_key_checks = 0',
    ...ordered.flatMap(statementsOf),
    'SET foreign_key_checks = 1',
  ];
  return { setup: [...statements.map((sql): ScenarioStatement => ({ sql, line: 0 })), ...setup], steps };
}

/** Any word that names something counts: a table too many does no harm. */
const namedIn = (sql: string, catalog: Catalog): Definition[] =>
  tokenize(sql)
    .filter(({ kind }) => kind === 'word' || kind === 'quoted-name')
    .flatMap(
      ({ value: name }) =>
        catalog.find({ name }) ??
        catalog.routine('procedure', { name }) ??
        catalog.routine('function', { name }) ??
        [],
    );

function statementsOf(definition: Definition): string[] {
  if (definition.kind !== 'table') return [definition.sql];
  const foreignKeys = definition.foreignKeys.map((key) => ({ ...key, parent: { name: key.parent.name } }));
  const table = printCreateTable({ ...definition, database: undefined, foreignKeys });
  return [table, ...definition.triggers.map(({ sql }) => sql)];
}
