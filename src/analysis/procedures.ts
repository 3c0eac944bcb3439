/** A CALL without rows is answered by the statements of its procedure, with every branch taken. */
import type { Routine } from '../catalog';
import type { Answer } from './answer';
import { Performance } from './performance';
import { bodyOf } from './script/routines';
import type { Unit } from './script/script';
import { atOnce } from './steps';

/** Those of the procedures that it calls in turn are among them. Empty for any other statement. */
export function statementsCalledBy(call: Answer, seen = new Set<Routine>()): Answer[] {
  const { statement, turn, performance, unit } = call;
  if (statement?.kind !== 'call-procedure' || turn.ranOnRows) return [];
  const routine = turn.catalog.routine('procedure', statement.procedure);
  if (!routine || seen.has(routine)) return [];
  seen.add(routine);
  const definition: Unit = {
    ...unit,
    text: routine.sql,
    parsed: { kind: 'statement', statement: routine.definition, hasPlaceholders: true },
    host: undefined,
    locate: () => unit.span,
    editable: () => undefined,
  };
  const body = bodyOf(definition, turn.catalog, () => unit.line);
  const stage = { ...performance.stage, catalog: turn.catalog, isolation: call.isolation };
  const answers = body ? atOnce(Performance.of(body, stage, performance.context, call.epoch)).answers : [];
  return answers.flatMap((answer) => [answer, ...statementsCalledBy(answer, seen)]);
}
