import { readFileSync } from 'node:fs';
import { analyse, explainDeadlockLog, plain, SchemaBuilder } from '../../src/analysis';

export const SAMPLES = 'test/logs/samples';

export const sample = (name) => readFileSync(`${SAMPLES}/${name}`, 'utf8');
export const recorded = (name) => readFileSync(`test/recordings/deadlock-logs/${name}.txt`, 'utf8');

export function schemaOf(...texts) {
  const builder = new SchemaBuilder();
  for (const text of texts) builder.add({ path: 'schema.sql', text });
  return builder.build();
}

export const analysed = (text, options = {}) => analyse({ path: 'code.sql', text }, options);

export const firstIn = (text, options = {}) => explainDeadlockLog(text, options).deadlocks[0];

export const lockText = (lock) =>
  lock && [lock.table, lock.index, lock.mode, lock.data, lock.queued && 'queued'].filter(Boolean).join(' ');

/** The facts of a report, without the lines that they stand on. */
export const outline = ({ victim, transactions }) => ({
  victim,
  transactions: transactions.map(({ number, sql, holds, waitsFor, blockedBy }) => ({
    number,
    sql,
    holds: holds.map(lockText),
    waitsFor: lockText(waitsFor),
    blockedBy,
  })),
});

export const notesOf = ({ notes }) => notes.map(plain).join('\n');
