import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { find } from './find';
import { idiomsOf, LANGUAGES } from './idioms';

const FRAGMENTS = [
  ...'"\'`\\{}()<>$#%?+;\n\0\uFFFC\uD83D',
  '${',
  '"""',
  '/*',
  '-->',
  '<![CDATA[',
  '😀',
  '<<~A',
];

const edit = fc.record({ at: fc.nat(), removed: fc.nat(12), inserted: fc.constantFrom('', ...FRAGMENTS) });

function damaged(code, edits, cut) {
  const edited = edits.reduce((text, { at, removed, inserted }) => {
    const start = at % (text.length + 1);
    return text.slice(0, start) + inserted + text.slice(start + removed);
  }, code);
  return cut === null ? edited : edited.slice(0, cut % (edited.length + 1));
}

function spansOf({ pieces, comments }) {
  const whole = (sql) => ({ start: 0, end: sql.text.length });
  return [
    ...comments.map(({ span }) => span),
    ...pieces.flatMap(({ span, use, declined, variants, transaction, sql }) => [
      span,
      use,
      declined?.span ?? span,
      transaction?.span ?? span,
      sql.toFile(whole(sql)),
      ...sql.sourcesOf(whole(sql)),
      ...variants.map((variant) => variant.span),
    ]),
  ];
}

describe.each(LANGUAGES)('damaged %s', (language) => {
  it('is searched without a crash, and every span is in the file', async () => {
    const sample = fc.constantFrom(...idiomsOf(language).map(({ code }) => code));
    const property = fc.asyncProperty(
      sample,
      fc.array(edit),
      fc.option(fc.nat(), { freq: 2 }),
      async (...args) => {
        const code = damaged(...args);
        const outside = spansOf(await find(language, code)).filter(
          ({ start, end }) => !(0 <= start && start <= end && end <= code.length),
        );
        expect(outside).toEqual([]);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 120) });
  });
});

describe('text that could make a pattern backtrack', () => {
  it.each(['/* a */ ', '(', ' ', '\n', 'a, ', 'a ', "'", '{', '%', '@a ', 'from ', 'join a ', '<a'])(
    'ends on many of %j',
    async (unit) => {
      for (const opening of ['', 'SELECT ', 'UPDATE t ', 'DELETE ', 'DELETE FROM t WHERE ']) {
        const code = `db.query(\`${opening}${unit.repeat(15_000)}!\`);\nq("DELETE FROM last");${'\n'.repeat(100)}`;
        expect((await find('typescript', code)).pieces.at(-1).sql.text).toBe('DELETE FROM last');
      }
    },
  );
});
