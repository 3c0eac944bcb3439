import { Catalog } from '../../src/catalog';
import { Server } from '../../src/executor';
import { lockDataText, lockModeText } from '../../src/innodb';
import { parseStatement, splitScript } from '../../src/sql';
import { printCell } from '../../src/values';

export function lockLine(lock) {
  const place = lock.kind === 'record' ? lockDataText(lock) : lock.table.name;
  return `${lock.transaction.owner} ${lockModeText(lock)} ${place}`;
}

export function rowsOf({ result: { resultSet } }) {
  return resultSet?.rows.map((row) =>
    resultSet.columns.map(({ type }, position) => printCell(row[position], type)),
  );
}

export const command = (sql, id = 1) => ({ id, sql, statement: parseStatement(sql) });

export const ITEMS = `CREATE TABLE item (id INT PRIMARY KEY, qty INT);
INSERT INTO item VALUES (10, 1), (20, 2), (30, 3);
`;

/** Plays steps such as `A: BEGIN`. The id of a step is its position, from 1. */
export function play(list, { setUp = ITEMS, ...options } = {}) {
  const server = new Server({ catalog: new Catalog(), ...options });
  const loader = server.connect('');
  for (const { text } of splitScript(setUp).statements) loader.load(command(text, 0));
  server.finishSetUp();
  const sessions = {};
  const taken = list.map((step, position) => {
    const [name, sql] = [step[0], step.slice(3)];
    sessions[name] ??= server.connect(name);
    return sessions[name].execute(command(sql, position + 1));
  });
  return { server, sessions, taken, last: taken.at(-1) };
}
