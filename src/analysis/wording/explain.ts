/** Chooses the words for an answer, by what the answer rests on. */
import type { Answer } from '../answer';
import type { Explanation } from '../explanation';
import { reasonOf } from '../script/parsing';
import type { Forecast } from '../witness/forecast';
import { explainMetadata } from './metadata';
import { explainWithoutSchema } from './no-schema';
import { declined, failure, withOutcome } from './outcome';
import { explainRun } from './with-rows';
import { explainForecast } from './without-rows';

export function explain(answer: Answer): Explanation | undefined {
  const told = attempt(answer);
  if (!told) return undefined;
  return {
    headline: [],
    isolation: answer.isolation,
    basis: answer.basis,
    planFromServer: false,
    why: [],
    locks: [],
    waits: [],
    notes: [],
    plan: [],
    definitions: definitionsOf(answer),
    unknownTables: [],
    ...told,
  };
}

function attempt(answer: Answer): Partial<Explanation> | undefined {
  try {
    return tell(answer);
  } catch (error) {
    return declined(reasonOf(error));
  }
}

function tell(answer: Answer): Partial<Explanation> | undefined {
  const { unit, turn } = answer;
  if (unit.parsed.kind === 'problem') return declined(unit.parsed.reason);
  const outlook = turn.ranOnRows ? undefined : answer.outlook();
  if (outlook) return tellOutlook(answer, outlook);
  const usesRows =
    turn.step.accesses.length > 0 || turn.step.locks.some(({ rule }) => rule !== 'lock-tables');
  const metadata = explainMetadata(turn.step);
  const isAboutRows = metadata
    ? answer.category === 'data' && usesRows
    : answer.category === 'data' || usesRows;
  return withOutcome(answer, isAboutRows ? explainRun(answer) : metadata);
}

export function tellOutlook(answer: Answer, outlook: Forecast): Partial<Explanation> {
  switch (outlook.kind) {
    case 'cases':
      return (outlook.reads.length === 0 && explainMetadata(outlook)) || explainForecast(answer, outlook);
    case 'no-schema':
      return explainWithoutSchema(answer, outlook.uses);
    case 'error':
      return failure(outlook.code, outlook.reason);
    case 'declined':
      return declined(outlook.reason);
  }
}

function definitionsOf(answer: Answer): Explanation['definitions'] {
  const { step, catalog, ranOnRows } = answer.turn;
  const outlook = ranOnRows ? undefined : answer.outlook();
  const resolved = outlook?.kind === 'cases' ? outlook.resolved : step.resolved;
  const tables = new Set(resolved?.sources.map(({ table }) => catalog.table(table)));
  return [...tables].flatMap((table) => (table?.origin ? [{ table: table.name, ...table.origin }] : []));
}
