import { describe, expect, it } from 'vitest';
import { statementsIn } from './find';
import { idiomsOf, LANGUAGES } from './idioms';

describe.each(LANGUAGES)('%s', (language) => {
  it.each(idiomsOf(language).map((idiom) => [idiom.name, idiom]))('%s', async (_, { code, expected }) => {
    expect(await statementsIn(language, code)).toEqual(expected);
    expect(await statementsIn(language, code.replaceAll('\n', '\r\n'))).toEqual(expected);
  });
});
