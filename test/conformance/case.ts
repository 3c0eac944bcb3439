import { readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import type { Verdict } from '../../src/live';

/** Commands run from the project's root. */
export const RECORDINGS = resolve('test/recordings');

/** Where a family's answers cannot stand in the files themselves, they are in this one. */
export const EXPECTED = 'expected.json';

export const expectedIn = <Answers>(folder: string): Answers =>
  JSON.parse(readFileSync(join(folder, EXPECTED), 'utf8')) as Answers;

export interface Judgement {
  verdict: Verdict;
  /** Where the first difference is, then what it is. Empty when the verdict is `exact`. */
  details: string[];
}

/** One question on which a real server's answer is known. */
export interface Case {
  /** Starts with its family: `range/017`. */
  name: string;
  judge(): Judgement | Promise<Judgement>;
}

/** A recording from elsewhere goes by its path. */
export const caseName = (path: string): string =>
  resolve(path).startsWith(RECORDINGS)
    ? relative(RECORDINGS, path)
        .replaceAll(sep, '/')
        .replace(/\.sql$/, '')
    : path;

export const judged = (place: string, faults: string[]): Judgement =>
  faults.length === 0 ? { verdict: 'exact', details: [] } : { verdict: 'wrong', details: [place, ...faults] };

/** A crash is one more way to be wrong. */
export async function judgeSafely({ judge }: Case): Promise<Judgement> {
  try {
    return await judge();
  } catch (error) {
    return { verdict: 'wrong', details: String(error instanceof Error ? error.stack : error).split('\n', 4) };
  }
}
