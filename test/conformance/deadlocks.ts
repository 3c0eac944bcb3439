import { join } from 'node:path';
import { without } from '../../src/live';
import { caseName, expectedIn, judged, type Case } from './case';
import { locklensJson } from './command-line';

export interface Witness {
  withinStatement: boolean;
  scenario: string;
}

/** Those that a scenario can force. */
export async function witnessesIn(...args: string[]): Promise<Witness[]> {
  const { deadlocks } = await locklensJson<{ deadlocks: Witness[] }>('deadlocks', ...args);
  return deadlocks.filter(({ withinStatement }) => !withinStatement);
}

/** The search finds a deadlock between whole statements exactly where some order of them deadlocked on the server. */
export const searchCases = (folder: string): Case[] =>
  Object.entries(expectedIn<Record<string, { deadlock: boolean; order?: number[] }>>(folder)).map(
    ([file, { deadlock, order }]) => ({
      name: caseName(join(folder, file)),
      async judge() {
        const found = (await witnessesIn(join(folder, file))).length > 0;
        const fault = deadlock ? `missed: the server deadlocks on lines ${order?.join(', ')}` : 'false alarm';
        return judged(file, found === deadlock ? [] : [fault]);
      },
    }),
  );

interface Logs {
  files: { deadlocks: { transactions: { waitsFor?: Record<string, string | null> }[] }[] }[];
}

/** Every awaited lock in a log is decoded to the row that `data_locks` showed for it. */
export const logCases = (folder: string): Case[] =>
  Object.entries(expectedIn<Record<string, { schema: string; awaited: string[] }>>(folder)).map(
    ([file, { schema, awaited }]) => ({
      name: caseName(join(folder, file)),
      async judge() {
        const { files } = await locklensJson<Logs>(
          'deadlock-log',
          '--schema',
          join(folder, schema),
          join(folder, file),
        );
        const decoded = (files[0]?.deadlocks[0]?.transactions ?? []).map(({ waitsFor }) =>
          ['table', 'index', 'mode', 'data'].map((field) => waitsFor?.[field]).join('|'),
        );
        return judged(file, [
          ...without(awaited, decoded).map((lock) => `server only:  ${lock}`),
          ...without(decoded, awaited).map((lock) => `decoded only: ${lock}`),
        ]);
      },
    }),
  );
