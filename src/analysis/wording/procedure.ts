/** The explanation of a CALL without rows, from those of the procedure's statements. */
import type { Answer } from '../answer';
import type { Explanation } from '../explanation';
import { takesRowLocks } from '../transactions';
import { shortened } from './lock-names';
import { code, counted, listed, plain, say, strong, type Prose } from './prose';
import { untilWhen } from './who-waits';

const MAX_STATEMENTS = 6;

export function explainCall(
  call: Answer,
  called: readonly Answer[],
  headlineOf: (answer: Answer) => Prose,
): Partial<Explanation> {
  const locking = called.filter(takesRowLocks);
  const unknown = called.filter((answer) => /declined|error/.test(answer.outlook()?.kind ?? ''));
  const tables = [...new Set(locking.flatMap(tablesLockedBy))].map(code);
  const lines = locking.map(
    (answer) => say`${code(shortened(answer.unit.sql.replace(/\s+/g, ' '), 40))}: ${headlineOf(answer)}.`,
  );
  const why = [...new Map(lines.map((line) => [plain(line), line])).values()];
  const further = why.splice(MAX_STATEMENTS).length;
  return {
    headline:
      tables.length > 0 ? say`Locks rows of ${listed(tables)}` : say`Takes no row locks that we know of`,
    why:
      further > 0
        ? [...why, say`${counted(further, 'further statement')} of the procedure may lock too.`]
        : why,
    waits: tables.length > 0 ? [say`${untilWhen(call)}, others ${strong('wait')} for those rows.`] : [],
    notes: [
      say`Every branch of the procedure is counted. Each statement in its definition has a full answer.`,
      ...(unknown.length > 0
        ? [say`${counted(unknown.length, 'statement')} of it could not be analysed.`]
        : []),
    ],
  };
}

function tablesLockedBy(answer: Answer): string[] {
  const outlook = answer.outlook();
  if (outlook?.kind === 'no-schema')
    return outlook.uses.filter(({ strength }) => strength).map(({ table }) => table);
  return outlook?.kind === 'cases' ? outlook.ordinaryLocks.map(({ table }) => table.name) : [];
}
