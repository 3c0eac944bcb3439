import { expect, test } from 'vitest';
import { scenarioText } from '../../scripts/fuzz/generate/script';
import { generate, SHAPES } from '../../scripts/fuzz/generate/shapes';
import { shrink } from '../../scripts/fuzz/shrink';
import { readScenario } from '../../src/live';
import { assertPlayable } from '../../src/live/play/refusals';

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
