import { expect, test } from 'vitest';
import { schemaOf } from './analysing';

const TABLE = 'CREATE TABLE t (id INT PRIMARY KEY, a INT, b INT, KEY old (b));\n';
const RUN = 'PREPARE s FROM @sql; EXECUTE s; DEALLOCATE PREPARE s;';
const ADD = 'ALTER TABLE t ADD KEY fresh (a)';
const procedure = (parameters, body) =>
  `DELIMITER //\nCREATE PROCEDURE p(${parameters}) BEGIN ${body} END//\nDELIMITER ;\n`;

function indexesAfter(text) {
  const { catalog, problems } = schemaOf(TABLE + text);
  expect(problems).toEqual([]);
  return catalog
    .table({ name: 't' })
    .indexes.slice(1)
    .map(({ name }) => name);
}

test.each([
  ['a prepared literal', `PREPARE s FROM '${ADD}'; EXECUTE s;`],
  ['IF', `SET @sql := IF(@n > 0, 'SELECT 1', '${ADD}'); ${RUN}`],
  ['CASE', `SET @sql = CASE WHEN @n = 0 THEN '${ADD}' ELSE 'DO 0' END; ${RUN}`],
  [
    'a subquery and CONCAT',
    `SET @T = 't'; SET @sql = (SELECT IF(COUNT(*), 'DO 0', CONCAT('CREATE INDEX fresh ON ', @t, ' (a)'))
       FROM information_schema.statistics); ${RUN}`,
  ],
  ['a procedure', `${procedure('', `IF NOT EXISTS (SELECT 1) THEN ${ADD}; END IF;`)}CALL p();`],
  [
    'a procedure with parameters',
    `${procedure('Name TEXT, col TEXT', `SET @sql = CONCAT('ALTER TABLE t ADD KEY ', name, ' (', col, ')'); ${RUN}`)}
     CALL p('fresh', 'a'); CALL p('old', 'a');`,
  ],
  [
    'the branch that fits',
    `${procedure('', `IF @x THEN ALTER TABLE t DROP gone; DROP INDEX old ON t; ELSE ${ADD}; END IF;`)}CALL p();`,
  ],
])('an index is added through %s', (_, text) => {
  expect(indexesAfter(text)).toEqual(['old', 'fresh']);
});

test.each([
  ['is only prepared', `SET @sql = '${ADD}'; PREPARE s FROM @sql;`],
  ['is in a procedure that nobody calls', procedure('', `${ADD};`)],
  ['has a part that is not known', `SET @sql = CONCAT('ALTER TABLE t ADD KEY (', @col, ')'); ${RUN}`],
  ['has been replaced', `SET @sql = '${ADD}'; SET @sql = f(); ${RUN}`],
  ['calls itself', `${procedure('', 'CALL p(); CALL p();')}CALL p();`],
  ['doubles without end', `SET @sql = 'x'; ${'SET @sql = CONCAT(@sql, @sql);'.repeat(40)} ${RUN}`],
])('nothing comes of what %s', (_, text) => {
  expect(indexesAfter(text)).toEqual(['old']);
});
