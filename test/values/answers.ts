import { readFileSync } from 'node:fs';
import { ServerError } from '../../src/sql';

/** The cases of a file that `scripts/record-answers.mjs` has filled in from a real server. */
export function recordedAnswers(file) {
  return readFileSync(file, 'utf8')
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => line.split(' => '))
    .map(([question, answer]) => [question, answer.startsWith('error') ? answer : JSON.parse(answer)]);
}

/** What a function returns, or its error as the files spell it. */
export function outcomeOf(run) {
  try {
    return run();
  } catch (error) {
    if (error instanceof ServerError) return `error ${error.code}`;
    throw error;
  }
}
