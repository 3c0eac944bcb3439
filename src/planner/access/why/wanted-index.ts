/** The index that would serve a statement's conditions and order. */
import type { Column } from '../../../catalog';
import { comparatorFor } from '../../../values';
import { soleValue } from '../conditions/intervals';
import { leavesOf, type ColumnTest, type Restriction } from '../conditions/restriction';
import type { Order } from '../ordering';
import type { WantedIndex } from '../reasons';
import type { Subject } from '../subject';

export function wantedIndex({ restrictions }: Subject, order: Order | undefined): WantedIndex {
  const groups = restrictions.flatMap(testsByColumn);
  const columnsWhere = (holds: (test: ColumnTest) => boolean): Column[] => [
    ...new Set(groups.filter(({ tests }) => tests.every(holds)).map(({ column }) => column)),
  ];
  const fixed = columnsWhere((test) => test.equality !== undefined);
  const equality = [...new Set([...fixed, ...columnsWhere(isListOfValues)])];
  const ranged = columnsWhere((test) => !test.negated).filter((column) => !equality.includes(column));
  const ordering = order?.terms.flatMap(({ column }) => column ?? []) ?? [];
  const isServable = ordering.length === order?.terms.length;
  const range = ranged.find((column) => column === ordering[0]) ?? ranged[0];
  return {
    equality,
    range,
    order: isServable ? ordering.filter((column) => !equality.includes(column)) : [],
  };
}

/** The columns that every row that passes is tested on, each with the tests of which it passes one. */
function testsByColumn(restriction: Restriction): { column: Column; tests: ColumnTest[] }[] {
  if (restriction.kind === 'test') return [{ column: restriction.column, tests: [restriction] }];
  if (restriction.kind === 'and') return restriction.operands.flatMap(testsByColumn);
  if (restriction.kind !== 'or') return [];
  const [first = [], ...others] = restriction.operands.map(testsByColumn);
  const tests = leavesOf(restriction).filter((leaf) => leaf.kind === 'test');
  return first
    .filter(({ column }) => others.every((branch) => branch.some((group) => group.column === column)))
    .map(({ column }) => ({ column, tests: tests.filter((test) => test.column === column) }));
}

function isListOfValues({ column, intervals }: ColumnTest): boolean {
  const compare = comparatorFor(column.type);
  return intervals?.every((interval) => soleValue(interval, compare) !== undefined) ?? false;
}
