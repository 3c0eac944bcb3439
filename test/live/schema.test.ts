import { expect, test } from 'vitest';
import { analyse } from '../../src/analysis';
import { LiveServer } from '../../src/live';
import { splitScript } from '../../src/sql';
import { execute, root, useDatabase, useReader } from './server';

const database = useDatabase('locklens_test_schema', [
  'CREATE TABLE team (id INT AUTO_INCREMENT PRIMARY KEY, size INT NOT NULL)',
  'CREATE TABLE `선수 ``list` (id INT PRIMARY KEY, team_id INT, FOREIGN KEY (team_id) REFERENCES team (id))',
  'CREATE TABLE member (id INT PRIMARY KEY, team_id INT, FOREIGN KEY (team_id) REFERENCES team (id))',
  'CREATE VIEW small AS SELECT * FROM team WHERE size < 5',
  'CREATE VIEW first_small AS SELECT * FROM small WHERE id = 1',
  'CREATE TRIGGER joined AFTER INSERT ON member FOR EACH ROW BEGIN UPDATE team SET size = size + 1 WHERE id = NEW.team_id; END',
  'INSERT INTO team (size) VALUES (1), (2)',
]);
const copy = useDatabase('locklens_test_copy', []);
const reader = useReader('locklens_test_schema', database);

async function read(address) {
  const server = await LiveServer.connect(address);
  server.close();
  return server;
}

function statementOn(server, text, options = {}) {
  const source = { path: 'query.sql', text };
  return analyse(source, server.optionsFor(source, options)).report.statements[0];
}

test('tables and triggers come from the server', async () => {
  const { basis, locks } = statementOn(await read(database), 'INSERT INTO member VALUES (?, ?)');
  expect(basis).toBe('schema-only');
  expect(locks).toContainEqual(
    expect.objectContaining({ table: 'team', index: 'PRIMARY', mode: 'X,REC_NOT_GAP' }),
  );
});

test('the saved schema loads into an empty database and comes out the same', async () => {
  const { schemaText } = await read(database);
  expect(schemaText).not.toMatch(/AUTO_INCREMENT=|DEFINER=|locklens_test/);
  await execute(copy, ...splitScript(schemaText).statements.map(({ text }) => text));
  expect((await read(copy)).schemaText).toBe(schemaText);
});

test('what an account may not read is left out, with a notice', async () => {
  const { schemaText, notices } = await read(reader);
  expect(schemaText).toContain('CREATE TABLE `team`');
  expect(notices).toContainEqual(expect.stringMatching(/view small is left out.*SHOW VIEW/));
});

test("the server's isolation level holds unless the user sets one", async () => {
  const [[before]] = await execute(root, 'SELECT @@global.transaction_isolation');
  await execute(root, "SET GLOBAL transaction_isolation = 'READ-COMMITTED'");
  const server = await read(database).finally(() =>
    execute(root, `SET GLOBAL transaction_isolation = '${before}'`),
  );
  expect(statementOn(server, 'DELETE FROM team').isolation).toBe('READ COMMITTED');
  expect(statementOn(server, 'DELETE FROM team', { isolation: 'SERIALIZABLE' }).isolation).toBe(
    'SERIALIZABLE',
  );
});

test('a refresh finds a new table', async () => {
  const server = await LiveServer.connect(copy);
  await execute(copy, 'CREATE TABLE later (id INT PRIMARY KEY)');
  expect(statementOn(server, 'DELETE FROM later').basis).toBe('no-schema');
  await server.refresh();
  server.close();
  expect(statementOn(server, 'DELETE FROM later').basis).toBe('schema-only');
});
