import { relative, resolve, sep } from 'node:path';
import type { Verdict } from '../../src/live';

/** Commands run from the project's root. */
export const RECORDINGS = resolve('test/recordings');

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
