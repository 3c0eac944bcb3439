/** How a step ended, and what it set off. */
import type { Progress } from '../../executor';
import type { Answer } from '../answer';
import type { Explanation } from '../explanation';
import { anomalyText, cycleStepText, distinctBlockers, partiesOf, victimText, waitText } from './conflicts';
import { code, listed, say, type Prose } from './prose';

export const failureHeadline = (errorCode: number): Prose => say`Fails with error ${String(errorCode)}`;

export const failure = (errorCode: number, reason: string): Partial<Explanation> => ({
  headline: failureHeadline(errorCode),
  why: [sentence(reason)],
});

export const declined = (reason: string): Partial<Explanation> => ({
  headline: say`Not analysed`,
  why: [sentence(reason)],
});

const sentence = (text: string): Prose => say`${text}${/[.?!]$/.test(text) ? '' : '.'}`;

/** Puts a wait, a deadlock or an error ahead of what the statement locks. */
export function withOutcome(
  answer: Answer,
  locks: Partial<Explanation> | undefined,
): Partial<Explanation> | undefined {
  const { result } = answer.turn.step;
  const notes = [...aftermath(answer), ...(locks?.notes ?? [])];
  switch (result.outcome) {
    case 'declined':
      return declined(result.reason);
    case 'error': {
      const { headline, why = [] } = failure(result.error.code, result.error.message);
      const keeps = answer.enclosure === 'transaction' && locks?.locks?.length;
      return {
        ...locks,
        headline: say`${headline ?? []}${keeps ? ', and keeps its locks' : ''}`,
        why: [...why, ...(locks?.why ?? [])],
        notes,
      };
    }
    case 'waits': {
      const edges = distinctBlockers(result.blockers);
      const sessions = [...new Set(edges.map((edge) => partiesOf(edge).blocker.session))];
      const headline = say`Waits for ${sessions.length > 1 ? 'sessions' : 'session'} ${listed(sessions)}`;
      return {
        ...locks,
        headline,
        why: [...edges.map((edge) => waitText(edge, answer)), ...(locks?.why ?? [])],
        waits: [],
        notes,
      };
    }
    case 'deadlock': {
      const why = [
        ...result.deadlock.cycle.map((edge) => cycleStepText(edge, answer)),
        victimText(result.deadlock),
      ];
      return {
        ...locks,
        headline: say`Deadlocks, and session ${result.deadlock.victim} is rolled back`,
        why,
        waits: [],
        notes,
      };
    }
    default:
      return locks ? { ...locks, notes } : control(answer, notes);
  }
}

/** A statement that locks nothing has something to say only if it ends a transaction or sets something off. */
function control({ turn, statement }: Answer, notes: Prose[]): Partial<Explanation> | undefined {
  const ends = statement?.kind === 'commit' || statement?.kind === 'rollback' || turn.step.implicitCommit;
  if (ends) return { headline: say`Ends the transaction and releases its locks`, notes };
  if (statement?.kind === 'rollback-to-savepoint')
    return { headline: say`Undoes the changes since the savepoint, but keeps the row locks`, notes };
  return notes.length > 0 ? { headline: say`Takes no locks`, notes } : undefined;
}

function aftermath(answer: Answer): Prose[] {
  const { step } = answer.turn;
  const { answers } = answer.performance;
  const lineOf = (id: number): string => String(answers[id]?.unit.line);
  const notes = step.resumed.map(
    (other) => say`Session ${other.session}'s statement on line ${lineOf(other.id)} ${fate(other)}.`,
  );
  if (step.implicitCommit) notes.unshift(say`It first commits the open transaction.`);
  if (answer.ending) {
    const { result } = answer.ending;
    const endedBy = answers.find(({ turn }) => turn.step.resumed.some(({ id }) => id === answer.id));
    notes.push(say`At line ${String(endedBy?.unit.line)} it ${fate(answer.ending)}.`);
    if (result.outcome === 'deadlock')
      notes.push(...result.deadlock.cycle.map((edge) => cycleStepText(edge, answer)));
  }
  notes.push(...(answer.ending ?? step).anomalies.map((anomaly) => anomalyText(anomaly, answer)));
  if (answer.turn.ranOnRows && step.madeUp.length > 0) {
    notes.push(
      say`The value of ${listed(step.madeUp.map((name) => code(`${name}()`)))} is made up here, so a real run may meet other rows.`,
    );
  }
  if (answer.turn.ranOnRows && step.dependsOn.length > 0) {
    notes.push(
      say`This may be wrong: it depends on line ${listed(step.dependsOn.slice(0, 3).map(lineOf))}, which was not analysed.`,
    );
  }
  return notes;
}

function fate({ result }: Progress): string {
  switch (result.outcome) {
    case 'ok':
      return 'stops waiting and goes through';
    case 'deadlock':
      return 'is rolled back as the victim of a deadlock (1213)';
    case 'timeout':
      return 'times out (1205): the statement is undone, and its transaction keeps its locks';
    case 'error':
      return `stops waiting and fails with error ${result.error.code}`;
    default:
      return 'stops waiting, and is not analysed further';
  }
}
