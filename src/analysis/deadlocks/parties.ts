/** The transactions that a search sets against each other. */
import type { Table } from '../../catalog';
import { printCreateTable } from '../../catalog';
import type { Statement } from '../../sql';
import type { Answer } from '../answer';
import type { Document } from '../document';
import { MAX_SEARCHED_STATEMENTS } from '../limits';
import type { Performance } from '../performance';
import { insertsValues } from '../script/queries';
import { hasPlaceholders, isScenario } from '../script/script';
import type { Isolation } from '../settings';
import { transactionsOf } from '../transactions';
import type { CaseForecast } from '../witness/forecast';
import { pathsThrough } from './paths';

/** One statement of a party. A remedy may have changed it from what its answer has. */
export interface Line {
  readonly answer: Answer;
  readonly statement: Statement;
  /** What the statement's spans refer to. */
  readonly text: string;
  /** Undefined for a statement that reads and writes no rows. */
  readonly forecast: CaseForecast | undefined;
}

export interface Party {
  readonly lines: readonly Line[];
  /** The statement that opens it. */
  readonly first: Answer;
  readonly isolation: Isolation;
  /** A session of a scenario with rows is played as written. Any other party is put inside a BEGIN. */
  readonly verbatim: boolean;
}

export interface Parties {
  /** The sessions of each scenario, which meet only each other. */
  readonly scenarios: Party[][];
  readonly transactions: Party[];
}

export function partiesIn({ performances }: Document): Parties {
  const parties: Parties = { scenarios: [], transactions: [] };
  for (const performance of performances) {
    if (isScenario(performance.script)) parties.scenarios.push(sessionsOf(performance));
    else
      parties.transactions.push(...transactionsOf(performance).flatMap((answers) => partyOf(answers, false)));
  }
  return parties;
}

/** Seed rows are no contenders. */
export function loneStatementsIn({ performances }: Document): Party[] {
  return performances
    .filter(({ script }) => !isScenario(script))
    .flatMap(({ answers }) => answers)
    .filter(
      ({ turn, statement }) =>
        turn.transaction === undefined && !(turn.ranOnRows && statement?.kind === 'insert'),
    )
    .flatMap((answer) => partyOf([answer], false));
}

function sessionsOf({ answers, script }: Performance): Party[] {
  const names = [...new Set(answers.flatMap(({ unit }) => unit.session ?? []))];
  const levelSetters = new Set(answers.map(({ turn }) => turn.state.isolationSetBy?.statement));
  return names.flatMap((name) =>
    partyOf(
      answers.filter(({ unit, id }) => unit.session === name && !levelSetters.has(id)),
      !hasPlaceholders(script),
    ),
  );
}

function partyOf(answers: readonly Answer[], verbatim: boolean): Party[] {
  const all = answers.flatMap((answer) => lineOf(answer) ?? []);
  const locking = all.filter(takesLocks);
  const [first] = answers;
  const isolation = (locking[0] ?? all.at(-1))?.answer.isolation;
  if (!first || !isolation || (!verbatim && (locking.length === 0 || isSeedData(locking)))) return [];
  return (verbatim ? [all] : pathsThrough(locking)).map((lines) => ({ lines, first, isolation, verbatim }));
}

/** A file that loads many literal rows in one transaction is not run against itself. */
const isSeedData = (lines: readonly Line[]): boolean =>
  lines.length > MAX_SEARCHED_STATEMENTS &&
  lines.every(
    ({ statement, answer: { unit } }) =>
      insertsValues(statement) && unit.parsed.kind === 'statement' && !unit.parsed.hasPlaceholders,
  );

export const isTooLong = ({ lines }: Party): boolean => lines.length > MAX_SEARCHED_STATEMENTS;

const SEARCHED_PARTS = new WeakMap<Party, Party>();

/** What is searched of it on made-up rows. */
export function searchedPartOf(party: Party): Party {
  if (!isTooLong(party)) return party;
  const part = SEARCHED_PARTS.get(party) ?? {
    ...party,
    lines: party.lines.slice(0, MAX_SEARCHED_STATEMENTS),
  };
  SEARCHED_PARTS.set(party, part);
  return part;
}

export function lineOf(answer: Answer, isolation = answer.isolation): Line | undefined {
  const { statement, unit } = answer;
  const outlook = answer.outlook(isolation);
  const forecast = outlook?.kind === 'cases' && answer.category === 'data' ? outlook : undefined;
  return statement && { answer, statement, text: unit.text, forecast };
}

export const takesLocks = ({ forecast }: Line): boolean =>
  forecast?.ordinaryLocks.some(({ index }) => index) ?? false;

/** The tables whose rows can make it fail, by referring to a row that it deletes or changes. */
export const refusersOf = ({ forecast }: Line): Table[] =>
  forecast?.cases.flatMap(({ deviations }) =>
    deviations.flatMap((each) => (each.kind === 'children' ? each.table : [])),
  ) ?? [];

const DEFINITIONS = new WeakMap<Table, string>();

/** Tells tables apart across files, which each have their own objects, and may each define a `users`. */
export function definitionOf(table: Table): string {
  let definition = DEFINITIONS.get(table);
  if (definition === undefined) {
    // Made-up rows need not pass the checks, which have no bearing on locks.
    definition = printCreateTable({ ...table, database: undefined, checks: [], autoIncrementStart: 1n });
    DEFINITIONS.set(table, definition);
  }
  return definition;
}

export const tablesLockedBy = (lines: readonly Line[]): Set<Table> =>
  new Set(lines.flatMap(({ forecast }) => forecast?.locks.map(({ table }) => table) ?? []));
