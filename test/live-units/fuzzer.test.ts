import { expect, test } from 'vitest';
import { scenarioText } from '../../scripts/fuzz/generate/script';
import { generate, SHAPES } from '../../scripts/fuzz/generate/shapes';
import { Random } from '../../scripts/fuzz/random';
import { shrink } from '../../scripts/fuzz/shrink';
import { Binder } from '../../scripts/fuzz/without-rows/binding';
import { populate } from '../../scripts/fuzz/without-rows/population';
import { questionFor, SHAPES as QUESTIONS, textOf } from '../../scripts/fuzz/without-rows/question';
import { analyse } from '../../src/analysis';
import { readScenario } from '../../src/live';
import { assertPlayable } from '../../src/live/play/refusals';
import { judgeOnLargeTables } from '../conformance/large-tables';

test.each(Object.keys(SHAPES))('%s are scenarios that parse, and depend on nothing but the seed', (shape) => {
  const texts = (seed) =>
    Array.from({ length: 20 }, (_, number) => scenarioText(generate(shape, seed, number)));
  for (const text of texts('a')) expect(() => assertPlayable(readScenario(text), true), text).not.toThrow();
  expect(texts('a')).toEqual(texts('a'));
  expect(new Set([...texts('a'), ...texts('b')]).size).toBe(40);
});

test('shrinking keeps what the disagreement needs, and nothing else', async () => {
  const draft = generate('writes', 'a', 1);
  const trialOf = (text) => ({
    text,
    transcript: [],
    verdict: /qty INT[^]*BEGIN/.test(text) ? 'wrong' : 'exact',
  });
  const { text } = await shrink(draft, trialOf(scenarioText(draft)), { try: async (text) => trialOf(text) });
  expect(text).toBe('CREATE TABLE t (\n  qty INT NOT NULL DEFAULT 0\n);\n\n-- session A\nBEGIN;\n');
});

test.each(Object.keys(QUESTIONS))(
  '%s without rows are answered, and get a literal for each placeholder',
  (shape) => {
    const questions = Array.from({ length: 10 }, (_, number) => questionFor(shape, 'a', number));
    for (const text of questions.map(textOf))
      expect(analyse({ path: 'a.sql', text }).report.statements.at(-1).outcome, text).toBe('ok');
    const question = questions.find(({ template }) => template.includes('«'));
    const bound = () => {
      const random = new Random('values');
      return new Binder(question, populate(random, question.tables, question.hasForeignKeys), random).next();
    };
    expect(bound()).not.toMatch(/[«?]/);
    expect(bound()).toBe(bound());
  },
);

test.each([
  ['#> lock t|PRIMARY|X,REC_NOT_GAP 1', undefined],
  ['#> lock t|PRIMARY|S 1', 'server only: t|PRIMARY|S'],
  ['#> lock t|PRIMARY|X,REC_NOT_GAP 9', 'predicted on one record, and taken on 9: t|PRIMARY|X,REC_NOT_GAP'],
  ['#> whole t', 'whole tables: predicted [], server [t]'],
])('an answer without rows is held against %s', (answer, fault) => {
  const recording = `CREATE TABLE t (id INT PRIMARY KEY);\nDELETE FROM t WHERE id = ?;\n${answer}\n`;
  expect(judgeOnLargeTables(recording).details[1]).toBe(fault);
});
