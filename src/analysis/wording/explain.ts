/** Chooses the words for an answer, by what the answer rests on. */
import type { MetadataEvent } from '../../executor';
import type { Answer } from '../answer';
import type { Explanation, Levels } from '../explanation';
import { statementsCalledBy } from '../procedures';
import { callsOf } from '../script/calls';
import { quote } from '../script/script';
import { reasonOf } from '../script/parsing';
import type { Stepwise } from '../steps';
import type { CaseForecast, Forecast } from '../witness/forecast';
import { explainMetadata } from './metadata';
import { explainWithoutSchema } from './no-schema';
import { declined, failure, withOutcome } from './outcome';
import { explainCall } from './procedure';
import { say, type Prose } from './prose';
import { explainRun } from './with-rows';
import { explainForecast } from './without-rows';

export function* explain(answer: Answer, levels: Levels): Stepwise<Explanation | undefined> {
  const told = yield* attempt(answer, levels);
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

function* attempt(answer: Answer, levels: Levels): Stepwise<Partial<Explanation> | undefined> {
  try {
    return yield* tell(answer, levels);
  } catch (error) {
    return declined(reasonOf(error));
  }
}

function* tell(answer: Answer, levels: Levels): Stepwise<Partial<Explanation> | undefined> {
  const { unit, turn } = answer;
  if (unit.parsed.kind === 'problem') return declined(unit.parsed.reason);
  const outlook = turn.ranOnRows ? undefined : answer.outlook();
  if (outlook) return tellOutlook(answer, outlook);
  const called = statementsCalledBy(answer);
  if (called.length > 0) return explainCall(answer, called, headlineWithoutRows);
  const usesRows =
    turn.step.accesses.length > 0 || turn.step.locks.some(({ rule }) => rule !== 'lock-tables');
  const metadata = explainMetadata(turn.step);
  if (answer.lacksTable) return metadata;
  const isAboutRows = metadata
    ? answer.category === 'data' && usesRows
    : answer.category === 'data' || usesRows;
  return withOutcome(answer, isAboutRows ? yield* explainRun(answer, levels) : metadata);
}

export function headlineWithoutRows(answer: Answer): Prose {
  const outlook = answer.outlook();
  return (outlook && tellOutlook(answer, outlook).headline) ?? [];
}

const NO_SUCH_COLUMN = 1054;
const MAY_BE_STALE = say`If the column exists, the schema that was found is out of date: migrations written in code are not read.`;

function tellOutlook(answer: Answer, outlook: Forecast): Partial<Explanation> {
  switch (outlook.kind) {
    case 'cases':
      return (
        (outlook.reads.length === 0 &&
          explainMetadata({ metadataLocks: withWrittenNames(answer, outlook) })) ||
        explainForecast(answer, outlook)
      );
    case 'no-schema':
      return explainWithoutSchema(answer, outlook.uses);
    case 'error':
      return {
        ...failure(outlook.code, outlook.reason),
        notes: outlook.code === NO_SUCH_COLUMN ? [MAY_BE_STALE] : [],
      };
    case 'declined':
      return declined(outlook.reason);
  }
}

/** The name of a lock is made up where it comes from a placeholder, so the user's expression stands for it. */
function withWrittenNames(answer: Answer, { metadataLocks }: CaseForecast): readonly MetadataEvent[] {
  const name = callsOf(answer, /get_lock/)[0]?.args[0];
  if (!name || name.kind === 'literal') return metadataLocks;
  return metadataLocks.map((event) =>
    event.object.type === 'USER LEVEL LOCK'
      ? { ...event, object: { ...event.object, name: quote(answer.unit, name.span) } }
      : event,
  );
}

function definitionsOf(answer: Answer): Explanation['definitions'] {
  const { step, catalog, ranOnRows } = answer.turn;
  const outlook = ranOnRows ? undefined : answer.outlook();
  const resolved = outlook?.kind === 'cases' ? outlook.resolved : step.resolved;
  const tables = new Set(resolved?.sources.map(({ table }) => catalog.table(table)));
  return [...tables].flatMap((table) => (table?.origin ? [{ table: table.name, ...table.origin }] : []));
}
