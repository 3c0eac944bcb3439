import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commandUri } from '../../src/server/commands';
import { escaped, linkOf, markdownOf, tableOf, titleOf } from '../../src/server/markdown';
import { inlineTokens, linksIn, markdown } from './links';

const PIECES = [
  ...'`*_[]()<>|\\"!&#~-: \n\ra1.',
  '[a](command:b)',
  '<a href="c">',
  'https://a.test',
  'a@b.test',
  '&lt;',
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(''));
const prose = fc.array(fc.oneof(text, fc.record({ code: text }), fc.record({ strong: text })), {
  maxLength: 5,
});
const RUNS = { seed: 1, numRuns: 1500 };

const markupIn = (page: string) =>
  inlineTokens(page).filter(
    ({ type }) => !/^(text|code_inline|strong_open|strong_close|em_open|em_close)$/.test(type),
  );

test('no prose makes a link, a tag or a picture', () => {
  fc.assert(
    fc.property(prose, (words) => {
      for (const page of [markdownOf(words), titleOf(words), tableOf(['a'], [[words]])])
        expect(markupIn(page)).toEqual([]);
    }),
    RUNS,
  );
});

test('escaped text is shown as it is', () => {
  const shown = (page: string) => inlineTokens(page).map(({ content }) => content);
  fc.assert(
    fc.property(text, (words) => {
      expect(shown(escaped(words)).join('')).toBe(words.replace(/\s+/g, ' ').trim());
    }),
    RUNS,
  );
});

test('no prose ends its cell of a table', () => {
  fc.assert(
    fc.property(prose, (words) => {
      expect(markdown.render(tableOf(['a', 'b'], [[words, ['last']]]))).toMatch(
        />last\s<\/td>\n<\/tr>\n<\/tbody>/,
      );
    }),
    RUNS,
  );
});

test("a link's label, tooltip and arguments cannot end it", () => {
  fc.assert(
    fc.property(text, text, text, (label, uri, tooltip) => {
      const link = linkOf(escaped(label), commandUri('lockLens.pickSchema', { uri }), tooltip);
      expect(linksIn(link)).toMatchObject([{ command: 'lockLens.pickSchema', args: [{ uri }] }]);
    }),
    RUNS,
  );
});
