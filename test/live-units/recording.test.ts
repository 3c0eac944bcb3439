import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compare, readScenario, verdictOf } from '../../src/live';
import { formatRecording, parseRecording, withoutAnswers } from '../conformance/recording';

const text = readFileSync('test/recordings/basics/deadlock-gap-then-insert.sql', 'utf8');
const recorded = () => parseRecording(text).transcript;

test('a recording is written as it was read, with the settings that are unusual', () => {
  const scenario = withoutAnswers(text);
  const steps = readScenario(scenario).steps.map((step, position) => ({ ...recorded()[position], ...step }));
  expect(formatRecording(scenario, steps, { name: 'MySQL 9.7.4', settings: {} })).toBe(text);
  const settings = { autoincLockMode: 1, binlogFormat: 'STATEMENT' };
  expect(
    parseRecording(formatRecording(scenario, steps, { name: 'MySQL 9.7.4', settings })).settings,
  ).toEqual(settings);
});

describe('a prediction', () => {
  function verdictAfter(change) {
    const prediction = recorded();
    change(prediction.at(-1), prediction);
    return verdictOf(compare(prediction, recorded()));
  }

  test.each([
    ['in another order', 'exact', (step) => step.locks.reverse()],
    ['with a lock too few', 'wrong', (step) => step.locks.pop()],
    ['with a lock twice', 'wrong', (step) => step.locks.push(step.locks[0])],
    ['with another outcome', 'wrong', (step) => (step.result.outcome = 'ok')],
    ['with a row too many', 'wrong', (step) => (step.result.rows = [['1']])],
    ['with a waiter that stays', 'wrong', (step) => step.resumed.pop()],
    ['with a step too few', 'wrong', (_, steps) => steps.pop()],
    ['with an unknown outcome', 'declined', (step) => (step.result.outcome = 'unknown')],
  ])('%s is %s', (_, verdict, change) => {
    expect(verdictAfter(change)).toBe(verdict);
  });
});
