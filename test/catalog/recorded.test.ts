import { describe, expect, test } from 'vitest';
import { printCreateTable } from '../../src/catalog';
import { typeName } from '../../src/values';
import { outcomeOf, recordedAnswers } from '../values/answers';
import { catalogOf, names } from './scripts';

const cases = recordedAnswers(new URL('answers/ddl.txt', import.meta.url));
const accepted = cases.filter(([, answer]) => Array.isArray(answer));
const refused = cases.filter(([, answer]) => !Array.isArray(answer));

/** All but the text of expressions, which the server respells. */
function outline(table) {
  return {
    options: [table.name, table.engine, table.collation.name, table.autoIncrementStart],
    columns: table.columns.map((column) => [
      ...[column.name, typeName(column.type), column.type.collation?.name, column.nullable],
      ...[column.autoIncrement, column.onUpdateNow, column.invisible, column.generated?.stored],
      column.default !== undefined && column.default.type !== 'null',
    ]),
    indexes: table.indexes.map(({ name, kind, visible, parts }) => [
      ...[name, kind, visible],
      parts.map(({ column, prefix, descending }) => [column.name, prefix, descending]),
    ]),
    foreignKeys: table.foreignKeys.map((key) => [
      ...[key.name, names(key.columns), key.parent.name, key.parentColumns, key.onDelete, key.onUpdate],
    ]),
    checks: table.checks.map(({ name, enforced }) => [name, enforced]),
    partitions: table.partitioning?.partitions.map(({ name, values }) => [name, values.flat().length]),
  };
}

const outlinesOf = (script, options) => catalogOf(script, options).tables().map(outline);
const load = (definitions) => outlinesOf(definitions.join(';'), { foreignKeyChecks: false });
const keyNames = (definition) =>
  [...definition.matchAll(/PRIMARY KEY|KEY `(.+?)`/g)].map(([, name = 'PRIMARY']) => name);

describe.each(accepted)('%s', (script, definitions) => {
  test('leaves the tables that it leaves on the server', () => {
    expect(outlinesOf(script)).toEqual(load(definitions));
    expect(outlinesOf(script, { lenient: true })).toEqual(load(definitions));
  });

  test('orders their indexes as the server does', () => {
    const declared = (table) => names(table.indexes.filter(({ kind }) => kind !== 'row-id'));
    expect(catalogOf(script).tables().map(declared)).toEqual(definitions.map(keyNames));
  });

  test('prints tables that read back the same', () => {
    expect(load(catalogOf(script).tables().map(printCreateTable))).toEqual(outlinesOf(script));
  });
});

describe("DDL is refused with the server's code", () => {
  test.each(refused)('%s', (script, answer) => {
    expect(outcomeOf(() => outlinesOf(script))).toBe(answer);
  });
});
