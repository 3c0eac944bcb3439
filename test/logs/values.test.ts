import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromHex, printLockData, store, storedValue, TEXT } from '../../src/values';
import { schemaOf } from './samples';

const typeOf = (sql) => schemaOf(`CREATE TABLE t (c ${sql})`).catalog.table({ name: 't' }).columns[0].type;
const digits = (length) => fc.stringMatching(new RegExp(`^\\d{${length}}$`));
const sign = fc.constantFrom('', '-');
const moment = (min, max) =>
  fc
    .tuple(fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true }), digits(3))
    .map(([date, micro]) => date.toISOString().replace('T', ' ').replace('Z', micro));
const fraction = fc.nat(6);

const decimals = fc
  .tuple(fc.nat(35), fc.nat(30))
  .filter(([whole, scale]) => whole + scale > 0)
  .chain(([whole, scale]) =>
    fc
      .tuple(sign, digits(whole), digits(scale))
      .map(([s, a, b]) => [`DECIMAL(${whole + scale}, ${scale})`, `${s}0${a}.${b}0`]),
  );
const times = fc
  .tuple(fraction, sign, fc.nat(837), fc.nat(59), fc.nat(59), digits(6))
  .map(([n, s, hour, minute, second, micro]) => [`TIME(${n})`, `${s}${hour}:${minute}:${second}.${micro}`]);

test.each([
  ['decimals', decimals],
  ['times', times],
  [
    'datetimes',
    fc.tuple(
      fraction.map((n) => `DATETIME(${n})`),
      moment('1000-01-01', '9999-12-30'),
    ),
  ],
  [
    'timestamps',
    fc.tuple(
      fraction.map((n) => `TIMESTAMP(${n})`),
      moment('1970-01-02', '2038-01-18'),
    ),
  ],
])('%s come back from the bytes that data_locks shows', (_, cases) => {
  fc.assert(
    fc.property(cases, ([sql, text]) => {
      const type = typeOf(sql);
      const value = store(text, TEXT, type, 'c').value;
      expect(storedValue(fromHex(printLockData(value, type).slice(2)), type)).toBe(value);
    }),
    { seed: 7, numRuns: 200 },
  );
});

test.each([
  ['INT', '800000'],
  ["ENUM('a')", '02'],
  ['DECIMAL(2, 0)', 'E4'],
  ['DATE', '8FD1E1'],
  ['VARCHAR(9)', 'C328'],
  ['JSON', '00010016000B00'],
])('no %s is stored as %s', (sql, hex) => {
  expect(storedValue(fromHex(hex), typeOf(sql))).toBeUndefined();
});
