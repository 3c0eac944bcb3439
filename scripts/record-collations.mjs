// Asks a real server for the weight of every character, and writes src/values/strings/weights.json.
//
//   node scripts/record-collations.mjs mysql://root@127.0.0.1:33306
//
// The format is described in src/values/strings/weights.ts.
import { writeFileSync } from 'node:fs';
import { createConnection } from 'mysql2/promise';

const pagesBetween = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const BASIC_PLANE = [...pagesBetween(0, 0xd7), ...pagesBetween(0xe0, 0xff)];
const EMOJI = pagesBetween(0x1f0, 0x1fa);
const WINDOWS_1252 = [0, 1, 2, 0x20, 0x21];

/** For each collation, the hex digits in one weight and the pages of 256 code points to record. */
const COLLATIONS = {
  utf8mb4_0900_ai_ci: [4, [...BASIC_PLANE, ...EMOJI]],
  utf8mb4_unicode_520_ci: [4, [...BASIC_PLANE, ...EMOJI]],
  utf8mb4_unicode_ci: [4, BASIC_PLANE],
  utf8mb4_general_ci: [4, BASIC_PLANE],
  latin1_swedish_ci: [2, WINDOWS_1252],
  latin1_general_ci: [2, WINDOWS_1252],
  latin1_general_cs: [2, WINDOWS_1252],
};

async function weightsOfPage(connection, collation, digits, page) {
  const charset = collation.split('_')[0];
  const [rows] = await connection.query(
    `WITH RECURSIVE point (n) AS (SELECT ? UNION ALL SELECT n + 1 FROM point WHERE n < ?)
     SELECT HEX(WEIGHT_STRING(CONVERT(CHAR(n USING utf32) USING ${charset}) COLLATE ${collation})) AS hex
     FROM point ORDER BY n`,
    [page * 256, page * 256 + 255],
  );
  const weight = new RegExp(`.{${digits}}`, 'g');
  return rows.map(({ hex }) => (hex.match(weight) ?? []).map((text) => parseInt(text, 16)));
}

/** Whether `next` is `previous` with its last weight raised by `step`. */
function follows(previous, next, step) {
  const last = next.length - 1;
  return previous.length === next.length && next.every((w, i) => w === previous[i] + (i === last ? step : 0));
}

function encodeRuns(characters) {
  const runs = [];
  for (let start = 0, end; start < characters.length; start = end) {
    const step = follows(characters[start], characters[start + 1] ?? [], 0) ? 0 : 1;
    end = start + 1;
    while (end < characters.length && follows(characters[end - 1], characters[end], step)) end++;
    const count = end - start > 1 ? `${step ? '+' : '='}${end - start}` : '';
    runs.push(characters[start].map((weight) => weight.toString(36)).join('.') + count);
  }
  return runs.join(' ');
}

const connection = await createConnection(process.argv[2]);
const tables = {};
for (const [collation, [digits, pages]] of Object.entries(COLLATIONS)) {
  tables[collation] = {};
  for (const page of pages)
    tables[collation][page] = encodeRuns(await weightsOfPage(connection, collation, digits, page));
}
await connection.end();
writeFileSync(
  new URL('../src/values/strings/weights.json', import.meta.url),
  `${JSON.stringify(tables, null, 2)}\n`,
);
