/** Statements that come to one gap or one record, for "Would this wait?". */
import type { Index, Table } from '../../catalog';
import type { Key, Row } from '../../innodb';
import { printIdentifier } from '../../sql';
import { comparatorFor, printLiteral, valueAbove, type Value } from '../../values';
import { keyIn, keysWithin } from '../witness/keys';
import { RowMaker } from '../witness/rows';
import type { Labelled } from './labels';
import type { Moment } from './moment';
import { entriesAt, keyOrder, type Site } from './spots';
import type { Attempt } from './types';

const nameOf = ({ database, name }: Table): string =>
  [database, name].flatMap((part) => (part === undefined ? [] : printIdentifier(part))).join('.');

export class Visitors {
  /** The rows in the order of each unique index. */
  private readonly unique: ReadonlyMap<Index, readonly Row[]>;

  constructor(
    private readonly site: Site,
    moment: Moment,
  ) {
    const indexes = site.table.indexes.filter(({ unique, kind }) => unique && kind !== 'row-id');
    this.unique = new Map(
      indexes.map((index) => [index, entriesAt(moment, { ...site, index }).map(({ row }) => row)]),
    );
  }

  /** Undefined if no statement can name the place, or no value fits into the gap. */
  sqlFor(action: Attempt['action'], slot: Labelled): string | undefined {
    const [spot] = slot.spots;
    const isNameable = this.site.index.parts.every(
      ({ column, prefix }) => !column.hidden && !column.generated && !prefix,
    );
    if (!spot || !isNameable) return undefined;
    const key = spot.key === 'supremum' ? undefined : spot.key;
    if (action === 'insert') return this.insertBetween(slot.previous, key, spot.row);
    return key && `${this.select(key)} FOR ${action === 'share' ? 'SHARE' : 'UPDATE'}`;
  }

  private select(key: Key): string {
    const { table, index } = this.site;
    const isEnough = index.unique && !key.includes(null);
    const conditions = (isEnough ? index.parts : index.recordParts).flatMap(({ column }, position) => {
      const value = key[position] ?? null;
      if (column.hidden) return [];
      return `${printIdentifier(column.name)} ${value === null ? 'IS' : '='} ${printLiteral(value, column.type)}`;
    });
    const hint = index.clustered ? '' : ` FORCE INDEX (${printIdentifier(index.name)})`;
    return `SELECT * FROM ${nameOf(table)}${hint} WHERE ${conditions.join(' AND ')}`;
  }

  private insertBetween(
    low: Key | undefined,
    high: Key | undefined,
    neighbour: Row | undefined,
  ): string | undefined {
    const { table, index } = this.site;
    const bound = (key: Key | undefined): { key: Key; inclusive: false } | undefined =>
      key && { key, inclusive: false };
    const keys = [
      ...keysWithin(index, { low: bound(low), high: bound(high) }, 1),
      ...(low ? [low.slice(0, index.parts.length)] : []),
    ];
    const compare = keyOrder(index);
    const fits = (row: Row): boolean =>
      (!low || compare(low, keyIn(index, row)) < 0) && (!high || compare(keyIn(index, row), high) < 0);
    const row = keys
      .map((key) => this.rowWith(key, neighbour))
      .find((made) => fits(made) && !this.collides(made));
    if (!row) return undefined;
    const columns = table.columns.filter(({ hidden, generated }) => !hidden && !generated);
    const names = columns.map(({ name }) => printIdentifier(name));
    const values = columns.map(({ position, type }) => printLiteral(row[position] ?? null, type));
    return `INSERT INTO ${nameOf(table)} (${names.join(', ')}) VALUES (${values.join(', ')})`;
  }

  /** A copy of a real row, which suits the table's constraints, with this key and otherwise unused unique keys. */
  private rowWith(key: Key, neighbour: Row | undefined): Row {
    const { table, index } = this.site;
    const model = neighbour ?? this.unique.get(table.clustered)?.at(-1);
    const row: Value[] = [...(model ?? new RowMaker().rowWith(table, index, key))];
    for (const [{ parts }, rows] of this.unique) {
      const { column } = parts.at(-1) ?? {};
      const highest = column && rows.at(-1)?.[column.position];
      if (column && highest !== undefined) row[column.position] = valueAbove(highest, column.type) ?? highest;
    }
    index.recordParts
      .slice(0, key.length)
      .forEach(({ column }, part) => (row[column.position] = key[part] ?? null));
    return row;
  }

  private collides(row: Row): boolean {
    return [...this.unique].some(([{ parts }, rows]) => {
      const tests = parts.map(({ column: { position, type } }) => {
        const [compare, value] = [comparatorFor(type), row[position] ?? null];
        return (other: Row): boolean => value !== null && compare(value, other[position] ?? null) === 0;
      });
      return rows.some((other) => tests.every((isEqual) => isEqual(other)));
    });
  }
}
