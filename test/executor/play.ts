import { Catalog } from '../../src/catalog';
import { Server } from '../../src/executor';
import { lockDataText, lockModeText } from '../../src/innodb';
import { parseStatement, splitScript } from '../../src/sql';
import { printCell } from '../../src/values';

/** Plays a scenario on the executor alone. A step's id is its line. */
export function play(text, options = {}) {
  const server = new Server({ catalog: new Catalog(), ...options });
  const setUp = server.connect('');
  const sessions = new Map();
  const steps = [];
  for (const { text: sql, span, session: name } of splitScript(text).statements) {
    const id = text.slice(0, span.start).split('\n').length;
    const command = { id, sql, statement: parseStatement(sql) };
    if (name === undefined) {
      const { result } = setUp.load(command);
      if (result.outcome !== 'ok')
        throw result.fault ?? result.error ?? new Error(`${result.reason}: ${sql}`);
      continue;
    }
    if (sessions.size === 0) server.finishSetUp();
    if (!sessions.has(name)) sessions.set(name, server.connect(name));
    steps.push({ ...sessions.get(name).execute(command), sql, dataLocks: server.dataLocks().map(lockLine) });
  }
  return { server, sessions, steps, last: steps.at(-1) };
}

export function lockLine(lock) {
  const [index, data] = lock.kind === 'record' ? [lock.index.name, lockDataText(lock)] : ['', ''];
  return [lock.transaction.owner, lock.table.name, index, lockModeText(lock), lock.status, data].join('|');
}

export function rowsOf({ result: { resultSet } }) {
  return resultSet?.rows.map((row) =>
    resultSet.columns.map(({ type }, position) => printCell(row[position], type)),
  );
}
