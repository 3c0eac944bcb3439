import type { Column, Index, Table } from '../../catalog';
import type { Key, Row } from '../../innodb';
import { bindTable, evaluateOnRow } from '../../resolver';
import { sampleValue, zeroValue, type SqlType, type Value } from '../../values';

/** Rows' values start above those of placeholders, and leave room for a neighbour on each side. */
const FIRST_POSITION = 200;
const SPACING = 4;

/** Makes up rows, each different from the others and later in every index, except for the key that is asked for. */
export class RowMaker {
  private made = 0;

  rowWith(table: Table, index: Index, key: Key): Row {
    const serial = this.made++;
    const row = [...fillerRow(table, serial)];
    const keyColumns = index.recordParts.slice(0, key.length).map(({ column }) => column);
    keyColumns.forEach((column, part) => (row[column.position] = key[part] ?? null));
    if (table.columns.some((column) => column.generated)) {
      for (const { column, expression } of bindTable(table).generated) {
        if (!keyColumns.includes(column))
          row[column.position] = attempt(() => evaluateOnRow(expression, row));
      }
    }
    return row;
  }
}

const FILLER_ROWS = new WeakMap<Table, Row[]>();

/** Every trial on a table starts from the same few rows. */
function fillerRow(table: Table, serial: number): Row {
  const rows = FILLER_ROWS.get(table) ?? [];
  FILLER_ROWS.set(table, rows);
  return (rows[serial] ??= table.columns.map((column) => filler(distinctPartOf(column, table), serial)));
}

/** Rows must differ within the prefix that a unique index has of a column. */
function distinctPartOf(column: Column, { indexes }: Table): SqlType {
  const { type } = column;
  if (type.kind !== 'string') return type;
  let { length } = type;
  for (const { unique, parts } of indexes)
    for (const part of unique ? parts : [])
      if (part.column === column) length = Math.min(length, part.prefix ?? length);
  return length < type.length ? { ...type, length } : type;
}

function filler(type: SqlType, serial: number): Value {
  return (
    sampleValue(type, FIRST_POSITION + SPACING * serial) ??
    sampleValue(type, serial) ??
    sampleValue(type, 0) ??
    zeroValue(type)
  );
}

/** A made-up row need not suit the expressions of its table. */
function attempt(compute: () => Value): Value {
  try {
    return compute();
  } catch {
    return null;
  }
}
