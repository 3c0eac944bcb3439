import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deadlockLogAsJson, explainDeadlockLog, looksLikeDeadlockLog } from '../../src/analysis';
import { analysed, sample, SAMPLES, schemaOf } from './samples';

const textsOf = (extension) =>
  readdirSync(SAMPLES)
    .filter((name) => name.endsWith(extension))
    .map(sample);
const options = {
  schema: schemaOf(...textsOf('.sql')),
  analyses: textsOf('.sql').map((text) => analysed(text)),
};

const SPLINTERS = [
  '\n',
  '\\n',
  "'",
  '`',
  '/*',
  'ff',
  '00',
  '9',
  '*** (7) HOLDS',
  'TRANSACTION 1, ACTIVE',
  ' waiting',
  '\ud83d',
];

const edit = fc.record({
  at: fc.noBias(fc.nat(9999)),
  removed: fc.oneof(fc.nat(3), fc.nat(400), fc.constant(Infinity)),
  inserted: fc.oneof(fc.constantFrom('', ...SPLINTERS), fc.string({ maxLength: 4 })),
});

function applied(text, { at, removed, inserted }) {
  const start = Math.floor((text.length * at) / 10_000);
  return text.slice(0, start) + inserted + text.slice(start + removed);
}

function expectSound(text) {
  const log = explainDeadlockLog(text, options);
  const lineCount = text.split(/\r\n?|\n/).length;
  expect(log.problem === undefined).toBe(log.deadlocks.length > 0);
  expect(JSON.stringify(deadlockLogAsJson(log))).not.toMatch(/undefined|NaN|\[object/);
  for (const { line, transactions } of log.deadlocks) {
    const numbers = transactions.map(({ number }) => number);
    for (const each of [line, ...transactions.map((party) => party.line)])
      expect(each).toBeLessThanOrEqual(lineCount);
    for (const { blockedBy } of transactions) expect([null, ...numbers]).toContain(blockedBy);
  }
}

test('a truncated or mutated log never breaks the reader', () => {
  const log = fc.constantFrom(...textsOf('.txt'));
  fc.assert(
    fc.property(log, fc.array(edit, { minLength: 1, maxLength: 8 }), (text, edits) =>
      expectSound(edits.reduce(applied, text)),
    ),
    { seed: 7, numRuns: 300 },
  );
});

test('nor do any bytes in a field of any type', () => {
  const log = sample('error-log-verbosity-2.txt');
  fc.assert(
    fc.property(fc.infiniteStream(fc.noBias(fc.nat(15))), (digits) =>
      expectSound(
        log.replace(/(?<=len (?!6|7)\d+; hex )\w+/g, (hex) =>
          hex.replace(/./g, (digit) => (digits.next().value ? digit : digits.next().value.toString(16))),
        ),
      ),
    ),
    { seed: 7, numRuns: 60 },
  );
});

test.each([
  ' ',
  '(',
  '(1), ',
  '1, ',
  '`',
  'RECORD LOCKS index ',
  '\\n',
  'TRANSACTION 1, ACTIVE ',
  '\n-----',
  ' thread id ',
])('nor does a flood of %j in a statement hang it', (piece) => {
  const text = sample('status-vertical.txt').replace("(2, 'new')", piece.repeat(2 ** 18 / piece.length));
  expect(looksLikeDeadlockLog(text)).toBe(true);
  expect(explainDeadlockLog(text, options).deadlocks).not.toEqual([]);
});
