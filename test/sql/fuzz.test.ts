import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Declined, detectDialect, parseStatement, ServerError, splitScript, walk } from '../../src/sql';

const SCRIPTS = [
  "CREATE TABLE t (id INT PRIMARY KEY, s ENUM('a') DEFAULT 'a', KEY k (s(1) DESC), FOREIGN KEY (id) REFERENCES p (id) ON DELETE CASCADE) ENGINE=InnoDB PARTITION BY HASH (id);",
  '-- session A\nBEGIN;\nWITH c AS (SELECT 1) SELECT /*+ INDEX(t k) */ t.*, SUM(a) OVER (ORDER BY b) FROM t JOIN (c, d) ON x LEFT JOIN ((SELECT 1) UNION (SELECT 2)) u USING (id) LIMIT ? FOR UPDATE OF t NOWAIT;',
  "UPDATE t SET a = CASE WHEN b IN (SELECT 1) THEN TRIM(BOTH 'x' FROM s) END, d = d + INTERVAL %s DAY WHERE j->>'$.a' LIKE :p AND e BETWEEN 0x1 AND #{e};\nDELETE a FROM a, b;",
  "INSERT INTO t (a) VALUES (_binary'x'), (@v := 1.5e3) AS n ON DUPLICATE KEY UPDATE a = n.a; SET @@session.x = ON; ALTER TABLE t ADD b INT FIRST, DROP KEY k, LOCK=NONE;",
  'DELIMITER //\n/*!50003 CREATE*/ PROCEDURE p (a INT) l: BEGIN DECLARE b INT; IF a THEN LEAVE l; END IF; END //\nDELIMITER ;\nCREATE TRIGGER g BEFORE INSERT ON t FOR EACH ROW BEGIN SET NEW.a = 1; END;',
  'mysql> SELECT 1\n    -> FROM t\\G\n+---+\n| t | CREATE TABLE t (\n a INT) |\n+---+\n1 row in set\n',
];

const FRAGMENTS = [
  ...'\'"`()\\;,.@%:?#{}\r\n\u00a0‘😀',
  '/*',
  '*/',
  '/*!',
  '/*+',
  '-- ',
  '\nSELECT ',
  ' END ',
  '\nDELIMITER ',
];

const edit = fc.record({ at: fc.nat(300), removed: fc.nat(12), inserted: fc.constantFrom('', ...FRAGMENTS) });

const mutated = fc
  .tuple(fc.constantFrom(...SCRIPTS), fc.array(edit, { minLength: 1, maxLength: 4 }))
  .map(([script, edits]) =>
    edits.reduce((text, { at, removed, inserted }) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + inserted + text.slice(start + removed);
    }, script),
  );

function spansOf(text) {
  const spans = [];
  try {
    walk(parseStatement(text), ({ span }) => void spans.push(span));
  } catch (error) {
    if (!(error instanceof ServerError || error instanceof Declined)) throw error;
    spans.push(error.span);
  }
  return spans;
}

function outside(spans, start, end) {
  return spans.filter((span) => !(start <= span.start && span.start <= span.end && span.end <= end));
}

function expectSound(script) {
  let position = 0;
  for (const { text, span, problem } of splitScript(script).statements) {
    expect(outside([span, problem?.span ?? span], position, script.length)).toEqual([]);
    expect(text.length).toBe(span.end - span.start);
    expect(outside(spansOf(text), 0, text.length)).toEqual([]);
    position = span.end;
  }
  expect(outside(spansOf(script), 0, script.length)).toEqual([]);
  detectDialect(script);
}

it('starts from scripts that parse', () => {
  for (const { text, problem } of SCRIPTS.flatMap((script) => splitScript(script).statements)) {
    expect(problem).toBeUndefined();
    expect(() => parseStatement(text)).not.toThrow();
  }
});

it('survives every truncation, with spans in bounds', () => {
  for (const script of SCRIPTS)
    for (let end = 0; end < script.length; end++) expectSound(script.slice(0, end));
});

it('survives mutations, with spans in bounds', () => {
  fc.assert(fc.property(mutated, expectSound), { seed: 1064, numRuns: 1500 });
});
