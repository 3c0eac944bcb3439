/** The unknown values of a transaction, and which of them are one and the same. */
import type { Column, ForeignKey, Table } from '../../catalog';
import type { HostValue } from '../../embedded';
import type { Input } from '../../resolver';
import { writtenBy } from '../script/known-rows';
import { nameOf } from '../witness/inputs';
import { isGeneratedKey } from '../witness/possibility';
import { inputsOf } from './inputs';
import type { Line, Party } from './parties';

export interface Occurrence {
  readonly input: Input;
  /** Occurrences of one variable stand for the same row, whichever of its columns they are compared with. */
  readonly variable: string;
  readonly table: Table | undefined;
  /** The literal of application code that it always is. */
  readonly constant: string | undefined;
  /** The row is one that the transaction makes, without having looked for it. */
  readonly isNew: boolean;
  /** The row is one that the transaction reads and then goes on to change, so it was there. */
  readonly isFound: boolean;
}

const VARIABLES = new WeakMap<Party, ReadonlyMap<Line, Occurrence[]>>();

export function variablesOf(party: Party): ReadonlyMap<Line, Occurrence[]> {
  let variables = VARIABLES.get(party);
  if (!variables) {
    const naming = new Naming(party);
    variables = new Map(party.lines.map((line) => [line, naming.occurrencesIn(line)]));
    VARIABLES.set(party, variables);
  }
  return variables;
}

/**
 * In a script, a name is one value throughout the transaction. Application code says less, since `item.id` and
 * `itemId` are likely the same, and a `?` says nothing. There we assume what is usual: the first SELECT, the
 * first UPDATE and the first INSERT on a table are about one row, and a second statement of a kind about another.
 */
class Naming {
  /** The variable behind each way to tell a row: by an expression, or as the nth of its table. */
  private readonly variables = new Map<string, string>();
  /** For each kind of statement and table, what has been about a row of its own. */
  private readonly claims = new Map<string, Claim[]>();

  /** How each variable was first used. */
  private readonly beginnings = new Map<string, Pick<Occurrence, 'isNew' | 'isFound'>>();

  constructor(private readonly party: Party) {}

  occurrencesIn(line: Line): Occurrence[] {
    const resolved = line.forecast?.resolved;
    if (!resolved) return [];
    const { host, locals } = line.answer.unit;
    return inputsOf(resolved).map((input) => {
      const { column } = input.role;
      const table = column && resolved.sources.find((source) => source.table.columns.includes(column))?.table;
      const value = hostValueOf(line, input);
      const name = value?.expression ?? (isNamed(input) ? nameOf(input.name) : undefined);
      const common = { input, table, constant: value?.constant ? value.expression : undefined };
      if (name && !host && !locals) return { ...common, variable: name, isNew: false, isFound: false };
      const variable = this.variableFor(this.labelsOf(line, input, table, name));
      const beginning = this.beginnings.get(variable) ?? this.beginningIn(line, common);
      this.beginnings.set(variable, beginning);
      return { variable, ...common, ...beginning };
    });
  }

  private beginningIn(
    line: Line,
    place: Pick<Occurrence, 'input' | 'table'>,
  ): Pick<Occurrence, 'isNew' | 'isFound'> {
    const { table, input } = place;
    const isWholeKey =
      table?.indexes.some(
        ({ unique, parts }) => unique && parts.length === 1 && parts[0]?.column === input.role.column,
      ) ?? false;
    const writes = this.party.lines
      .slice(this.party.lines.indexOf(line) + 1)
      .filter(
        ({ forecast }) => forecast && writtenBy(forecast.resolved).some(({ name }) => name === table?.name),
      );
    const isOnlyChanged = writes.length > 0 && writes.every(({ statement }) => statement.kind !== 'insert');
    return {
      isNew: bringsKey(place, line) || this.isNumberedEarlier(place, line),
      isFound: isWholeKey && line.statement.kind === 'select' && isOnlyChanged,
    };
  }

  /** A number that first turns up after the server has numbered a row of that table is that row's. */
  private isNumberedEarlier(
    { table, input: { role } }: Pick<Occurrence, 'input' | 'table'>,
    line: Line,
  ): boolean {
    const owner = role.column?.autoIncrement ? table : foreignKeyOn(table, role.column)?.parent;
    const { lines } = this.party;
    return lines.slice(0, lines.indexOf(line)).some((earlier) => {
      const numbered = tableNumberedBy(earlier);
      return numbered !== undefined && numbered.name.toLowerCase() === owner?.name.toLowerCase();
    });
  }

  private labelsOf(line: Line, input: Input, table: Table | undefined, name: string | undefined): string[] {
    if (!table || !picksRows({ input, table }, line)) return [];
    const key = foreignKeyOn(table, input.role.column);
    const [own, parent] = [table.name.toLowerCase(), key?.parent.name.toLowerCase()];
    const isNewReference = key && input.role.use === 'assigned';
    const kind = `${line.statement.kind} ${own}`;
    return [
      ...(name ? [`${parent ?? own}: ${name}`] : []),
      ...(isNewReference ? [] : [`${own} ${this.nth(kind, { line, name })}`]),
      ...(parent ? [`${parent} ${this.nth(`${kind} ${parent}`, { line, name, key })}`] : []),
    ];
  }

  private nth(kind: string, claim: Claim): number {
    const claims = this.claims.get(kind) ?? [];
    this.claims.set(kind, claims);
    const position = claims.findIndex((earlier) => isSameRow(earlier, claim));
    return position < 0 ? claims.push(claim) : position + 1;
  }

  /** The first label that is known decides, and lends its variable to the new ones. */
  private variableFor(labels: readonly string[]): string {
    const variable = labels.map((label) => this.variables.get(label)).find(Boolean) ?? labels[0] ?? '';
    for (const label of labels) if (!this.variables.has(label)) this.variables.set(label, variable);
    return variable;
  }
}

interface Claim {
  readonly line: Line;
  readonly name: string | undefined;
  readonly key?: ForeignKey;
}

function isSameRow(a: Claim, b: Claim): boolean {
  if (a.key?.name !== b.key?.name) return false;
  return a.line === b.line || (a.name !== undefined && a.name === b.name) || setsOtherColumns(a.line, b.line);
}

/** Two rows are updated for the same thing, as in a transfer. Two updates for different things are of one row. */
function setsOtherColumns(a: Line, b: Line): boolean {
  const [xs, ys] = [a, b].map(({ statement }) =>
    statement.kind === 'update'
      ? statement.assignments.map(({ column }) => column.name.toLowerCase())
      : undefined,
  );
  return xs !== undefined && ys !== undefined && !xs.some((name) => ys.includes(name));
}

const isNamed = ({ name }: Input): boolean => name.kind !== 'placeholder' || !/^(\?\d*|%s)$/.test(name.text);

const hostValueOf = (
  {
    answer: {
      unit: { host },
    },
  }: Line,
  { span }: Input,
): HostValue | undefined => host?.piece.values.find(({ offset }) => offset === host.offset + span.start);

const foreignKeyOn = (table: Table | undefined, column: Column | undefined): ForeignKey | undefined =>
  column && table?.foreignKeys.find(({ columns }) => columns.includes(column));

/** Whether it says which rows a statement is about, and not only what to write into them. */
export function picksRows(place: Pick<Occurrence, 'input' | 'table'>, line: Line): boolean {
  const { role } = place.input;
  if (!role.column) return false;
  if (role.use !== 'assigned') return true;
  if (line.statement.kind !== 'insert') return foreignKeyOn(place.table, role.column) !== undefined;
  return isIndexed(place);
}

export const isIndexed = ({ input, table }: Pick<Occurrence, 'input' | 'table'>): boolean =>
  table?.indexes.some(({ parts }) => parts.some(({ column }) => column === input.role.column)) ?? false;

const isPlainInsert = ({ statement }: Line): boolean =>
  statement.kind === 'insert' &&
  !statement.replace &&
  !statement.ignore &&
  statement.onDuplicate.length === 0;

function tableNumberedBy(line: Line): Table | undefined {
  const resolved = line.forecast?.resolved;
  if (resolved?.kind !== 'insert' || !isPlainInsert(line)) return undefined;
  const { table } = resolved.target;
  return isGeneratedKey(resolved, { table, index: table.clustered }) ? table : undefined;
}

/** A plain INSERT of a unique key is meant to bring a new one. */
export function bringsKey(
  { table, input: { role } }: Pick<Occurrence, 'input' | 'table'>,
  line: Line,
): boolean {
  if (!isPlainInsert(line) || !table || foreignKeyOn(table, role.column)) return false;
  return table.indexes.some(
    ({ unique, parts }) => unique && parts.some(({ column }) => column === role.column),
  );
}

/** A script says nothing of the values of its names, so we assume nothing of them either. */
export const takesAnyValue = ({ forecast, answer: { unit } }: Line): boolean =>
  !unit.host && !unit.locals && forecast !== undefined && inputsOf(forecast.resolved).some(isNamed);

/** Whether it has unknown values, of which we assume what is usual. */
export const isUsual = (line: Line): boolean =>
  line.forecast !== undefined && inputsOf(line.forecast.resolved).length > 0 && !takesAnyValue(line);

/** Its key may be taken, and the script goes on after the error. */
export const mayMeetDuplicate = (line: Line): boolean =>
  line.statement.kind === 'insert' && takesAnyValue(line);
