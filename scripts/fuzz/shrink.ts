import { cuts, type Cut, type Draft } from './draft';
import { scenarioText } from './generate/script';
import type { Referee, Trial } from './trial';

const errorCodes = ({ transcript }: Trial): number[] =>
  transcript.flatMap(({ result }) => result.errorCode ?? []);

/** A cut that breaks the SQL may disagree too, but about something else. */
const showsTheSame = (smaller: Trial, original: Trial): boolean =>
  smaller.verdict === original.verdict &&
  errorCodes(smaller).every((code) => errorCodes(original).includes(code));

/** Leaves out steps, rows, columns, indexes and clauses for as long as the disagreement stays. */
export async function shrink(draft: Draft, original: Trial, referee: Referee): Promise<Trial> {
  const omitted = new Set<Cut[number]>();
  const tried = new Set([original.text]);
  let smallest = original;
  for (let before: Trial | undefined; before !== smallest;) {
    before = smallest;
    for (const cut of cuts(draft, omitted)) {
      const text = scenarioText(draft, new Set([...omitted, ...cut]));
      if (tried.has(text)) continue;
      tried.add(text);
      const trial = await referee.try(text);
      if (!trial || !showsTheSame(trial, original)) continue;
      for (const part of cut) omitted.add(part);
      smallest = trial;
    }
  }
  return smallest;
}
