import fc from 'fast-check';
import { expect, test } from 'vitest';
import { metadataModesConflict } from '../../src/executor';
import { command, ITEMS, play } from './play';

const STATEMENTS = [
  'BEGIN',
  'BEGIN',
  'COMMIT',
  'ROLLBACK',
  'SET autocommit = 0',
  'SELECT * FROM item',
  'SELECT * FROM other JOIN item USING (id) FOR SHARE',
  'UPDATE item SET qty = qty + 1 WHERE id = 10',
  'INSERT IGNORE INTO other SELECT id FROM item',
  'LOCK TABLES item READ',
  'LOCK TABLES other WRITE, item WRITE',
  'UNLOCK TABLES',
  'FLUSH TABLES WITH READ LOCK',
  'ALTER TABLE item FORCE',
  'ALTER TABLE other ALGORITHM=COPY',
  'RENAME TABLE other TO swapped, swapped TO other',
  'TRUNCATE other',
  "DO GET_LOCK('a', 9)",
  "DO GET_LOCK('b', 9)",
  'DO RELEASE_ALL_LOCKS()',
];
const SESSIONS = ['A', 'B', 'C'];
const schedules = fc.array(fc.tuple(fc.constantFrom(...SESSIONS), fc.constantFrom(...STATEMENTS)), {
  minLength: 5,
  maxLength: 30,
});

function forEverySchedule(afterStep, atEnd = () => {}) {
  const check = (schedule) => {
    const setUp = `${ITEMS} CREATE TABLE other (id INT PRIMARY KEY);`;
    const { server, sessions } = play(
      SESSIONS.map((name) => `${name}: DO 1`),
      { setUp },
    );
    for (const [name, sql] of schedule) afterStep(sessions[name].execute(command(sql)), server, sessions);
    atEnd(server, sessions);
  };
  fc.assert(fc.property(schedules, check), { seed: 4, numRuns: 150 });
}

test('no two sessions hold conflicting metadata locks', () => {
  forEverySchedule((_, server) => {
    const granted = server
      .metadataLocks()
      .filter(({ status, object }) => status === 'GRANTED' && object.type !== 'TABLE FLUSH');
    const conflicts = granted.filter((a) =>
      granted.some(
        (b) =>
          a.session !== b.session &&
          JSON.stringify(a.object) === JSON.stringify(b.object) &&
          metadataModesConflict(a.mode, b.mode),
      ),
    );
    expect(conflicts).toEqual([]);
  });
});

test('nothing is declined, and whoever waits has a blocker', () => {
  forEverySchedule((step, _, sessions) => {
    for (const { result } of [step, ...step.resumed]) expect(result.reason).toBeUndefined();
    for (const { pending } of Object.values(sessions)) expect(pending?.result.blockers).not.toEqual([]);
  });
});

test('sessions that give everything back leave no lock behind', () => {
  forEverySchedule(
    () => {},
    (server, sessions) => {
      for (const sql of ['DO 1', 'ROLLBACK', 'UNLOCK TABLES', 'DO RELEASE_ALL_LOCKS()'])
        for (const session of Object.values(sessions)) session.execute(command(sql));
      expect([server.dataLocks(), server.metadataLocks()]).toEqual([[], []]);
    },
  );
});
