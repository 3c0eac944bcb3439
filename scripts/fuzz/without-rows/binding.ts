/** Values for a question's placeholders: keys that hit, miss and collide, and ranges that few rows meet. */
import type { Column, Table } from '../generate/tables';
import type { Random } from '../random';
import { literalOf, ROWS, SPACING, type Population, type StoredRow } from './population';
import { MARK, type Question } from './question';

/** How many rows a range with one open end holds at most. */
const ROWS_AT_EDGE = ROWS / 200;

interface Place {
  readonly table: Table;
  readonly column: Column;
  /** `from` and `to` are the ends of one range; `above` and `below` have no other end. */
  readonly use: 'value' | 'from' | 'to' | 'above' | 'below';
}

export class Binder {
  private readonly places: Place[];
  private readonly edges = new Map<Place, StoredRow[]>();

  constructor(
    private readonly question: Question,
    private readonly population: Population,
    private readonly random: Random,
  ) {
    const { template, tables } = question;
    this.places = [...template.matchAll(MARK)].map(({ 0: mark, 1: tableName, 2: columnName, index }) => {
      const table = tables.find(({ name }) => name === tableName) as Table;
      const column = table.columns.find(({ name }) => name === columnName) as Column;
      return {
        table,
        column,
        use: useOf(template.slice(0, index), mark, template.slice(index + mark.length)),
      };
    });
  }

  /** The statement with new values. Those that hit are of one row of each table, where that can be. */
  next(): string {
    const { random } = this;
    const hits = this.hits();
    // A batch that repeats its own key is the caller's mistake, and no case of an answer.
    const repeats = !/^(INSERT|REPLACE)/.test(this.question.template) && random.percent(33);
    const percentOfOthers = random.pick([0, 0, 0, 40]);
    const targets = this.targets();
    const seen = new Set<Column>();
    const values = this.places.map((place) => {
      const { table, column, use } = place;
      const isFresh = use === 'value' && ((seen.has(column) && !repeats) || random.percent(percentOfOthers));
      seen.add(column);
      const row = isFresh ? random.pick(this.rowsOf(table)) : targets.get(table);
      const shift = hits(column) ? 0 : SPACING / 2;
      return literalOf(column, this.numberFor(place, row?.get(column) ?? SPACING) + shift);
    });
    return this.question.template.replace(MARK, () => values.shift() ?? '');
  }

  /** Which values are to be found: any share of them, or only those of one index and of the links. */
  private hits(): (column: Column) => boolean {
    const { random } = this;
    const { tables } = this.question;
    const indexes = tables.flatMap((table) => table.indexes);
    if (indexes.length > 0 && random.percent(35)) {
      const keys = [random.pick(indexes), ...tables.flatMap(({ links }) => links)];
      return (column) => keys.some(({ columns }) => columns.includes(column));
    }
    const percent = random.pick([100, 100, 80, 50, 20, 0]);
    return () => random.percent(percent);
  }

  private numberFor(place: Place, stored: number): number {
    const { use, column } = place;
    if (use === 'value') return stored;
    if (use === 'from') return stored - SPACING * this.random.between(0, 1);
    if (use === 'to') return stored + SPACING * this.random.between(1, 2);
    return this.edgeOf(place).at(-1)?.get(column) ?? stored;
  }

  /** A row of each table that the open ranges reach, and that mostly refer to one another. */
  private targets(): Map<Table, StoredRow> {
    const targets = new Map<Table, StoredRow>();
    for (const table of this.question.tables.toReversed()) {
      const open = this.places.find(
        (place) => place.table === table && ['above', 'below'].includes(place.use),
      );
      const row = open
        ? this.random.pick(this.edgeOf(open))
        : (targets.get(table) ?? this.random.pick(this.rowsOf(table)));
      targets.set(table, row);
      for (const { columns, parent, parentColumns } of table.links) {
        const isReferred = (other: StoredRow): boolean =>
          columns.every((column, part) => row.get(column) === other.get(parentColumns[part] as Column));
        const referred = this.rowsOf(parent).find(isReferred);
        if (referred && this.random.percent(70)) targets.set(parent, referred);
      }
    }
    return targets;
  }

  /** From the open end inwards. */
  private edgeOf(place: Place): StoredRow[] {
    const { table, column, use } = place;
    const sign = use === 'above' ? -1 : 1;
    const edge =
      this.edges.get(place) ??
      this.rowsOf(table)
        .filter((row) => row.get(column) !== null)
        .sort((a, b) => sign * ((a.get(column) ?? 0) - (b.get(column) ?? 0)))
        .slice(0, ROWS_AT_EDGE);
    this.edges.set(place, edge);
    return edge;
  }

  private rowsOf(table: Table): readonly StoredRow[] {
    return this.population.get(table) ?? [];
  }
}

function useOf(before: string, mark: string, after: string): Place['use'] {
  if (before.endsWith('BETWEEN ')) return 'from';
  if (before.endsWith(`BETWEEN ${mark} AND `)) return 'to';
  if (new RegExp(`>=? ${mark} AND [\\w.]+ <=? $`).test(before)) return 'to';
  if (/>=? $/.test(before) && !before.endsWith('<=> '))
    return new RegExp(`^ AND [\\w.]+ <=? ${mark}`).test(after) ? 'from' : 'above';
  if (/> \($/.test(before) || /^ <=? /.test(after)) return 'above';
  return /<=? \(?$/.test(before) || /^ >=? /.test(after) ? 'below' : 'value';
}
