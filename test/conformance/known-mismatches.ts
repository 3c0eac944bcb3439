/** The cases on which the engine is known to differ from the server: one name to a line. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RECORDINGS } from './case';

const PATH = join(RECORDINGS, 'known-mismatches.txt');

export const readKnownMismatches = (): Set<string> =>
  new Set(readFileSync(PATH, 'utf8').split('\n').filter(Boolean));

export const writeKnownMismatches = (names: Iterable<string>): void =>
  writeFileSync(
    PATH,
    [...names]
      .sort()
      .map((name) => `${name}\n`)
      .join(''),
  );
