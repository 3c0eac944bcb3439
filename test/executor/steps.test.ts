import { describe, expect, test } from 'vitest';
import { command, ITEMS, lockLine, play, rowsOf } from './play';

describe('a step', () => {
  test('under autocommit reports the locks that it held while it ran', () => {
    const { last, server } = play(['A: UPDATE item SET qty = 0 WHERE id = 20']);
    expect(last.locks.filter(({ outcome }) => outcome === 'granted').map(lockLine)).toEqual([
      'A IX item',
      'A X,REC_NOT_GAP 20',
    ]);
    expect([...last.changes.values()]).toEqual([1]);
    expect(server.dataLocks()).toEqual([]);
    expect(server.metadataLocks()).toEqual([]);
  });

  test('that waits for a row names the statement that locked it', () => {
    const { last } = play([
      'A: BEGIN',
      'A: DELETE FROM item WHERE id = 20',
      'A: SELECT 1',
      'B: DELETE FROM item WHERE id = 20',
    ]);
    expect(last.result).toMatchObject({
      outcome: 'waits',
      blockers: [{ kind: 'innodb', blocking: { statement: 2 } }],
    });
  });

  test('that queues behind a waiting ALTER names the ALTER', () => {
    const { taken } = play([
      'A: BEGIN',
      'A: SELECT * FROM item',
      'B: ALTER TABLE item ADD x INT',
      'C: SELECT * FROM item',
    ]);
    expect(taken[2].result.blockers).toMatchObject([
      { blocking: { statement: 2, mode: 'SHARED_READ', status: 'GRANTED' } },
    ]);
    expect(taken[3].result.blockers).toMatchObject([
      { blocking: { statement: 3, mode: 'EXCLUSIVE', status: 'PENDING' } },
    ]);
  });

  test('gives the cycle of a deadlock to its victim', () => {
    const { last } = play([
      'A: BEGIN',
      'A: SELECT * FROM item WHERE id = 10 FOR UPDATE',
      'B: BEGIN',
      'B: UPDATE item SET qty = 0 WHERE id >= 20',
      'A: DELETE FROM item WHERE id = 20',
      'B: DELETE FROM item WHERE id = 10',
    ]);
    expect(last.result.outcome).toBe('ok');
    const [{ id, result }] = last.resumed;
    expect([id, result.deadlock.victim]).toEqual([5, 'A']);
    expect(result.deadlock.cycle.map(({ blocking }) => blocking.statement).sort()).toEqual([2, 4]);
  });

  test('tells of an implicit commit only where a transaction was open', () => {
    const { taken } = play(['A: TRUNCATE item', 'A: BEGIN', 'A: TRUNCATE item', 'A: BEGIN', 'A: COMMIT']);
    expect(taken.map(({ implicitCommit }) => implicitCommit)).toEqual([false, false, true, false, false]);
  });

  test('lists the statements of a trigger with their own text', () => {
    const trigger = 'CREATE TRIGGER note AFTER DELETE ON item FOR EACH ROW INSERT INTO log VALUES (OLD.id)';
    const { last } = play(['A: DELETE FROM item'], {
      setUp: `${ITEMS} CREATE TABLE log (id INT); ${trigger};`,
    });
    expect(last.inner).toMatchObject([{ program: { kind: 'trigger', name: 'note' }, sql: trigger }]);
    expect([...last.changes].map(([table, count]) => [table.name, count])).toEqual([
      ['item', 3],
      ['log', 3],
    ]);
  });

  test('says which values it made up', () => {
    const { taken } = play(['A: SELECT NOW(), UUID()', 'A: SET timestamp = 86400', 'A: SELECT NOW()']);
    expect(taken[0].madeUp.toSorted()).toEqual(['NOW', 'UUID']);
    expect([taken[2].madeUp, rowsOf(taken[2])]).toEqual([[], [['1970-01-02 00:00:00']]]);
  });
});

describe('a paused statement', () => {
  test('lets another session overtake it, and goes on from where it stopped', () => {
    const { server, sessions } = play(['A: BEGIN', 'B: BEGIN']);
    const paused = sessions.A.execute({ ...command('SELECT id FROM item FOR UPDATE', 3), pauseBefore: 2 });
    expect(paused.result.outcome).toBe('paused');
    expect(server.dataLocks().map(lockLine)).toEqual(['A IX item', 'A X 10']);
    sessions.B.execute(command('DELETE FROM item WHERE id = 20', 4));
    expect(sessions.A.proceed().result.outcome).toBe('waits');
    const [resumed] = sessions.B.execute(command('COMMIT', 5)).resumed;
    expect(rowsOf(resumed)).toEqual([['10'], ['30']]);
  });

  test('is run to its end before its session does anything else', () => {
    const { sessions } = play(['A: BEGIN']);
    sessions.A.execute({ ...command('DELETE FROM item', 2), pauseBefore: 1 });
    const next = sessions.A.execute(command('SELECT * FROM item', 3));
    expect([next.resumed[0].result.outcome, rowsOf(next)]).toEqual(['ok', []]);
  });
});

describe('a declined statement', () => {
  const DECLINED = 'UPDATE item SET qty = ST_AREA(qty) WHERE id = 10';
  const setUp = `${ITEMS} CREATE TABLE other (id INT PRIMARY KEY); CREATE TABLE third (id INT PRIMARY KEY);`;
  const dependencies = (steps) => play(steps, { setUp }).taken.map(({ dependsOn }) => dependsOn);

  test('costs only itself', () => {
    const { taken } = play([`A: ${DECLINED}`, 'A: SELECT COUNT(*) FROM other'], { setUp });
    expect(taken[0].result).toMatchObject({
      outcome: 'declined',
      reason: expect.stringContaining('ST_AREA'),
    });
    expect([rowsOf(taken[1]), taken[1].dependsOn]).toEqual([[['0']], []]);
  });

  test('casts doubt on its transaction and its table, until a rollback', () => {
    const steps = [
      'A: BEGIN',
      `A: ${DECLINED}`,
      'A: DELETE FROM other',
      'B: SELECT * FROM item',
      'B: SELECT * FROM third',
      'A: ROLLBACK',
      'B: SELECT * FROM item',
    ];
    expect(dependencies(steps)).toEqual([[], [], [2], [2], [], [], []]);
  });

  test('casts lasting doubt on what it may have changed, and on copies of that', () => {
    const steps = [
      `A: ${DECLINED}`,
      'B: INSERT INTO other SELECT id FROM item',
      'B: SELECT * FROM other',
      'B: SELECT * FROM third',
    ];
    expect(dependencies(steps)).toEqual([[], [1], [1], []]);
  });

  test('that could not be read casts doubt on the tables that it names', () => {
    const { sessions } = play(['A: DO 1'], { setUp });
    expect(sessions.A.passOver(2, 'UPDATE other SET SET').result.outcome).toBe('declined');
    expect(sessions.A.execute(command('SELECT * FROM other', 3)).dependsOn).toEqual([2]);
    expect(sessions.A.execute(command('SELECT * FROM item', 4)).dependsOn).toEqual([]);
  });

  test('leaves its variables unknown, not NULL', () => {
    const { last } = play([
      'A: SELECT ST_AREA(qty) INTO @id FROM item LIMIT 1',
      'A: DELETE FROM item WHERE id = @id',
    ]);
    expect(last.result).toMatchObject({ outcome: 'declined', reason: expect.stringContaining('@id') });
  });

  test('may be a setting, which bears on its own session only', () => {
    const steps = [
      "A: SET optimizer_switch = 'index_merge=off'",
      'A: SELECT * FROM item',
      'B: SELECT * FROM item',
    ];
    expect(dependencies(steps)).toEqual([[], [1], []]);
  });

  test('may be one that never ends', () => {
    const { taken } = play([
      'A: CREATE PROCEDURE spin() spin: LOOP ITERATE spin; END LOOP',
      'A: CALL spin()',
      'A: SELECT 1',
    ]);
    expect(taken[1].result).toMatchObject({
      outcome: 'declined',
      reason: expect.stringContaining('more than'),
    });
    expect(rowsOf(taken[2])).toEqual([['1']]);
  });

  test('may be a chain of triggers that is too deep', () => {
    const tables = Array.from({ length: 70 }, (_, n) => `CREATE TABLE t${n} (id INT);`);
    const triggers = tables
      .slice(1)
      .map(
        (_, n) => `CREATE TRIGGER r${n} AFTER INSERT ON t${n} FOR EACH ROW INSERT INTO t${n + 1} VALUES (1);`,
      );
    const { last } = play(['A: INSERT INTO t0 VALUES (1)'], { setUp: [...tables, ...triggers].join('\n') });
    expect(last.result).toMatchObject({ outcome: 'declined', reason: expect.stringContaining('deep') });
  });
});
