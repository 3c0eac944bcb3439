/** What counts as the same when a prediction is held against the server. */
import { outcomeText, rowLines, without, type PlayedStep, type Result, type Transcript } from './transcript';

export interface StepComparison {
  server: PlayedStep;
  predicted: PlayedStep | undefined;
  /** Empty when the two agree. */
  differences: string[];
}

export function compare(prediction: Transcript, server: Transcript): StepComparison[] {
  return server.map((step, position) => {
    const predicted = prediction[position];
    return { server: step, predicted, differences: differences(predicted, step) };
  });
}

/** Later steps start from another state, so the first difference is the one to read. */
export const firstDifference = (steps: readonly StepComparison[]): StepComparison | undefined =>
  steps.find((step) => step.differences.length > 0);

export type Verdict = 'exact' | 'wrong' | 'declined';

export function verdictOf(steps: readonly StepComparison[]): Verdict {
  const first = firstDifference(steps);
  if (!first) return 'exact';
  return first.predicted?.result.outcome === 'unknown' ? 'declined' : 'wrong';
}

function differences(predicted: PlayedStep | undefined, server: PlayedStep): string[] {
  if (predicted?.line !== server.line) return ['no prediction'];
  if (predicted.result.outcome === 'unknown') return [`declined: ${predicted.result.reason}`];
  const [ours, theirs] = [factsOf(predicted), factsOf(server)];
  return [
    ...without(theirs, ours).map((fact) => `server only:    ${fact}`),
    ...without(ours, theirs).map((fact) => `predicted only: ${fact}`),
  ];
}

/** Without ORDER BY, the order of rows is not the server's promise, so a step is a bag of facts. */
const factsOf = ({ result, resumed, locks }: PlayedStep): string[] => [
  ...resultFacts(result),
  ...resumed.flatMap((waiter) =>
    resultFacts(waiter.result).map((fact) => `${waiter.session} resumes: ${fact}`),
  ),
  ...locks,
];

const resultFacts = (result: Result): string[] => [outcomeText(result), ...rowLines(result)];
