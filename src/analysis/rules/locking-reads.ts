import type { Answer } from '../answer';
import type { Document } from '../document';
import { atOnce, mapInSteps, type Stepwise } from '../steps';
import type { CaseForecast, Read } from '../witness/forecast';

export interface LockingRead {
  readonly answer: Answer;
  readonly forecast: CaseForecast;
  readonly read: Read;
}

const READS = new WeakMap<Document, LockingRead[]>();

/** Every table access that locks rows, by the plan of a large table. */
export const lockingReads = (document: Document): LockingRead[] => atOnce(lockingReadsInSteps(document));

export function* lockingReadsInSteps(document: Document): Stepwise<LockingRead[]> {
  const reads = READS.get(document) ?? (yield* mapInSteps(document.answers, readsOf)).flat();
  READS.set(document, reads);
  return reads;
}

function readsOf(answer: Answer): LockingRead[] {
  const { statement, turn, unit } = answer;
  // Rows of plain values read no table. Passing them over keeps a file of seed data cheap.
  if (statement?.kind === 'insert' && turn.ranOnRows && turn.step.accesses.length === 0) return [];
  const forecast = answer.outlook();
  if (forecast?.kind !== 'cases' || forecast.isSnapshot) return [];
  return forecast.reads
    .filter(({ locking, text }) => locking && text === unit.text)
    .map((read) => ({ answer, forecast, read }));
}
