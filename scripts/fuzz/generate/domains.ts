/** Column types, each with values to store and to search for. */
import type { Random } from '../random';

export interface Domain {
  type: string;
  kind: 'integer' | 'fraction' | 'text' | 'bytes' | 'date' | 'other';
  /** Literals that differ under the type's own comparison, in about ascending order. */
  values: readonly string[];
  /** Literals that need a conversion, lie outside the type, or equal another only under some collations. */
  oddities: readonly string[];
}

const series = (count: number, make: (position: number) => string | number | bigint): string[] =>
  Array.from({ length: count }, (_, position) => String(make(position)));
const quoted = (words: string): string[] => words.split('|').map((word) => `'${word}'`);
const twoDigits = (number: number): string => String(number).padStart(2, '0');
const day = (position: number): string =>
  `${2023 + Math.floor(position / 36)}-${twoDigits(1 + (Math.floor(position / 3) % 12))}-${twoDigits(1 + (position % 3) * 13)}`;

function integers(type: string, first: bigint, step: bigint): Domain {
  const values = series(120, (position) => first + step * BigInt(position));
  const some = first + step * 3n;
  const oddities = [`'${some}'`, `${some}.0`, `${some}.5`, `${some} + 1`, '-1', '0', '300', '99999999999'];
  return { type, kind: 'integer', values, oddities };
}

const ASCII_WORDS =
  '007|12|7up|a|a b|a_b|ab|abc|Abd|acorn|apple|Apricot|b|Banana|bean|beet|Berry|c-1|c-10|c-2|cherry|corn|Date|dill|' +
  'elm|Fig|fir|grape|Guava|hazel|iris|Kale|kiwi|leek|Lemon|lime|Mango|melon|mint|nut|oak|Olive|pea|peach|pear|Plum|' +
  'quince|rice|rye|Sage|tea|ugli|Vine|wheat|yam|Zest';
const ACCENTED_WORDS = 'élan|Éclair|ñame|über|Ångström|crème';
const OTHER_SCRIPTS = 'αλφα|Борщ|чай|가지|감자|사과|한글|寿司|茶';

function text(type: string, ...alphabets: string[]): Domain {
  const oddities = [...quoted('|APPLE|banana|pea |Elan|FIG|kiwi  |zzz|B|m'), '12', '0'];
  return { type, kind: 'text', values: quoted([ASCII_WORDS, ...alphabets].join('|')), oddities };
}

const unicode = (type: string): Domain => text(type, ACCENTED_WORDS, OTHER_SCRIPTS);

function moments(type: string, fraction = ''): Domain {
  const values = series(
    72,
    (n) => `'${day(Math.floor(n / 2))} ${n % 2 ? `17:30:05${fraction}` : '00:00:00'}'`,
  );
  const oddities = [
    `'${day(4)}'`,
    `'${day(9)} 17:30:05.4'`,
    `DATE '${day(6)}'`,
    `'${day(12)}' - INTERVAL 1 MONTH`,
    '20230301',
  ];
  return { type, kind: 'date', values, oddities };
}

function fractions(type: string, step: number): Domain {
  const values = series(80, (position) => ((position - 6) * step).toFixed(2));
  return {
    type,
    kind: 'fraction',
    values,
    oddities: ['1', '3', "'2.5'", '1.005', '25e-1', '-100', '123456789'],
  };
}

export const PLAIN_INTEGER = integers('INT', 1n, 1n);

const INTEGERS = [
  PLAIN_INTEGER,
  integers('INT', 5n, 5n),
  integers('INT', -20n, 4n),
  integers('INT UNSIGNED', 10n, 10n),
  integers('BIGINT', 1n, 1n),
  integers('BIGINT UNSIGNED', 2n, 2n),
];

const RARER = [
  integers('TINYINT', -10n, 1n),
  integers('SMALLINT UNSIGNED', 100n, 50n),
  integers('MEDIUMINT', -300n, 30n),
  integers('BIGINT', 9007199254740985n, 1n),
  integers('BIGINT UNSIGNED', 18446744073709551000n, 3n),
  fractions('DECIMAL(8,2)', 0.25),
  fractions('DECIMAL(14,4)', 1.1),
  fractions('DOUBLE', 0.3),
  fractions('FLOAT', 0.5),
  unicode('VARCHAR(20)'),
  unicode('VARCHAR(255)'),
  unicode('CHAR(10)'),
  unicode('VARCHAR(20) COLLATE utf8mb4_bin'),
  unicode('VARCHAR(20) COLLATE utf8mb4_general_ci'),
  unicode('VARCHAR(40) COLLATE utf8mb4_unicode_ci'),
  unicode('VARCHAR(20) COLLATE utf8mb4_0900_as_cs'),
  unicode('VARCHAR(20) COLLATE utf8mb4_0900_bin'),
  unicode('VARCHAR(20) CHARACTER SET utf8mb3'),
  text('VARCHAR(20) CHARACTER SET latin1'),
  text('CHAR(8) CHARACTER SET ascii'),
  moments('DATETIME'),
  moments('DATETIME(3)', '.250'),
  moments('TIMESTAMP'),
  {
    type: 'DATE',
    kind: 'date',
    values: series(72, (position) => `'${day(position)}'`),
    oddities: [
      `'${day(3)} 00:00:00'`,
      `'${day(5)} 12:00:00'`,
      "'2023-3-1'",
      '20230214',
      `'${day(9)}' + INTERVAL 13 DAY`,
    ],
  },
  {
    type: 'TIME',
    kind: 'other',
    values: series(48, (n) => `'${twoDigits(Math.floor(n / 2))}:${n % 2 ? 30 : '00'}:00'`),
    oddities: ["'3:30'", '20000', "'25:00:00'"],
  },
  { type: 'YEAR', kind: 'other', values: series(50, (n) => 1990 + n), oddities: ["'1995'", '1800'] },
  {
    type: 'VARBINARY(12)',
    kind: 'bytes',
    values: quoted(ASCII_WORDS),
    oddities: ["'APPLE'", "X'6162'", "''"],
  },
  {
    type: 'BINARY(4)',
    kind: 'bytes',
    values: series(60, (n) => `X'${(0x10203040 + n * 0x03010507).toString(16)}'`),
    oddities: ["UNHEX('13213547')", "X'1020'", "'abcd'"],
  },
] satisfies Domain[];

/** Too few values for a key of their own. */
const FLAGS = [
  {
    type: "ENUM('new','paid','sent','done','held')",
    kind: 'other',
    values: quoted('new|paid|sent|done|held'),
    oddities: ["'PAID'", '2', "'lost'"],
  },
  { type: 'BOOLEAN', kind: 'other', values: ['FALSE', 'TRUE'], oddities: ['0', '1', '2', "'1'"] },
] satisfies Domain[];

/** `variety` is the chance, in percent, of something other than an everyday integer. */
export const keyDomain = (random: Random, variety: number): Domain =>
  random.pick(random.percent(variety) ? RARER : INTEGERS);

export const anyDomain = (random: Random, variety: number): Domain =>
  random.percent(variety / 6) ? random.pick(FLAGS) : keyDomain(random, variety);
