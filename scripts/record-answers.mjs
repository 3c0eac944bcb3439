// Asks a throw-away server each question in test/values/answers and test/catalog/answers, and writes its
// answer after the ` => `. To add a case, add a line with the question alone and run:
//
//   node scripts/record-answers.mjs mysql://root@127.0.0.1:33306
import { readFileSync, writeFileSync } from 'node:fs';
import { createConnection } from 'mysql2/promise';

const DATABASE = 'locklens_answers';
const connection = await createConnection({
  uri: process.argv[2],
  charset: 'utf8mb4_0900_ai_ci',
  multipleStatements: true,
  rowsAsArray: true,
  typeCast: (field) => field.string('utf8'),
});
const rows = async (sql, values) => (await connection.query(sql, values))[0];
const cell = async (sql) => (await rows(sql))[0][0];
const errorOf = (promise) =>
  promise.then(
    () => null,
    (error) => error.errno,
  );

async function startAfresh() {
  await rows(`DROP DATABASE IF EXISTS ${DATABASE}; CREATE DATABASE ${DATABASE}; USE ${DATABASE}`);
}

/** `expression` gives its value. */
const evaluate = (expression) => cell(`SELECT ${expression}`);

/** `type <- literal` gives the strict error, the value under IGNORE, its LOCK_DATA and the key's length. */
async function store(question) {
  const [type, literal] = question.split(' <- ');
  await rows(`DROP TABLE IF EXISTS t; CREATE TABLE t (k ${type} NOT NULL PRIMARY KEY); BEGIN`);
  const error = await errorOf(rows(`INSERT INTO t VALUES (${literal})`));
  await rows(`ROLLBACK; INSERT IGNORE INTO t VALUES (${literal}); BEGIN`);
  const value = await cell('SELECT k FROM t FOR UPDATE');
  const lockData = await cell(
    `SELECT lock_data FROM performance_schema.data_locks WHERE object_schema = '${DATABASE}' AND lock_data <> 'supremum pseudo-record'`,
  );
  const plan = await rows('EXPLAIN FORMAT=TRADITIONAL SELECT k FROM t');
  await rows('ROLLBACK');
  return [error, value, lockData, Number(plan[0][7])];
}

/** `collation: words` gives the words in order, the equal ones joined by `=`. */
async function sort(question) {
  const [collation, list] = question.split(/: (.*)/);
  const charset = collation.split('_')[0];
  const ranked = await rows(
    `SELECT word, RANK() OVER (ORDER BY CONVERT(word USING ${charset}) COLLATE ${collation}) AS place
     FROM JSON_TABLE(?, '$[*]' COLUMNS (n FOR ORDINALITY, word VARCHAR(20) PATH '$')) AS words
     ORDER BY place, n`,
    [JSON.stringify(list.split('|'))],
  );
  return ranked
    .map(([word, place], n) => (n === 0 ? '' : place === ranked[n - 1][1] ? '=' : '|') + word)
    .join('');
}

/** A script gives the definition of each table that it leaves. */
async function define(script) {
  await startAfresh();
  await rows(script);
  const definitions = [];
  for (const [name] of await rows(`SHOW FULL TABLES WHERE table_type = 'BASE TABLE'`))
    definitions.push((await rows('SHOW CREATE TABLE ??', [name]))[0][1].replace(/\n */g, ' '));
  return definitions;
}

async function record(path, ask) {
  const file = new URL(`../test/${path}.txt`, import.meta.url);
  const lines = [];
  await startAfresh();
  for (const line of readFileSync(file, 'utf8').split('\n')) {
    const [question] = line.split(' => ');
    if (question === '' || question.startsWith('#')) lines.push(line);
    else
      lines.push(
        `${question} => ${await ask(question).then(JSON.stringify, (error) => `error ${error.errno}`)}`,
      );
  }
  writeFileSync(file, lines.join('\n'));
}

await record('values/answers/expressions', evaluate);
await record('values/answers/storage', store);
await record('values/answers/collations', sort);
await record('catalog/answers/ddl', define);
await rows(`DROP DATABASE ${DATABASE}`);
await connection.end();
