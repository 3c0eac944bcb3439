import { describe, expect, it } from 'vitest';
import { parseStatement, walk } from '../../src/sql';

describe('table elements', () => {
  it.each([
    ['a INTEGER(5) ZEROFILL NOT NULL', { type: { name: 'int', length: 5, unsigned: true }, nullable: false }],
    ['a BOOL DEFAULT -1', { type: { name: 'tinyint', length: 1 }, default: { kind: 'unary' } }],
    ['a NUMERIC(10, 2)', { type: { name: 'decimal', length: 10, scale: 2 } }],
    ['a SERIAL', { type: { name: 'bigint' }, autoIncrement: true, constraints: [{ type: 'unique' }] }],
    [
      'a NATIONAL CHAR VARYING(3) BINARY',
      { type: { name: 'varchar', charset: 'utf8mb3', binaryCollation: true } },
    ],
    [
      "a ENUM('x', 0x79) CHARSET Latin1 DEFAULT 'x' COLLATE latin1_bin COMMENT 'c'",
      {
        type: { members: ['x', 'y'], charset: 'latin1', collation: 'latin1_bin' },
        default: { kind: 'literal' },
      },
    ],
    [
      'a TIMESTAMP(6) DEFAULT NOW(6) ON UPDATE CURRENT_TIMESTAMP(6)',
      { default: { name: 'now' }, onUpdate: { args: [{}] } },
    ],
    [
      'a INT GENERATED ALWAYS AS (b + 1) STORED /*!80023 INVISIBLE */',
      { generated: { stored: true }, invisible: true },
    ],
    [
      'a INT KEY CHECK (a > 0) NOT NULL',
      { constraints: [{ type: 'primary' }, { enforced: true }], nullable: false },
    ],
    ['a INT REFERENCES p (id)', { references: { columns: ['a'], parentColumns: ['id'] } }],
    ['CONSTRAINT u UNIQUE (a)', { type: 'unique', name: 'u' }],
    ['PRIMARY KEY USING BTREE (a)', { type: 'primary', name: undefined }],
    [
      "KEY type (a(3) DESC, (LOWER(b))) USING HASH COMMENT 'c' INVISIBLE",
      {
        name: 'type',
        invisible: true,
        parts: [{ prefixLength: 3, descending: true }, { expression: { kind: 'call' } }],
      },
    ],
    ['FULLTEXT KEY f (a) /*!50100 WITH PARSER `ngram` */', { type: 'fulltext' }],
    [
      'CONSTRAINT c FOREIGN KEY i (a ASC) REFERENCES d.p (id) ON UPDATE CASCADE ON DELETE SET NULL',
      {
        name: 'c',
        indexName: 'i',
        columns: ['a'],
        parent: { database: 'd' },
        onUpdate: 'cascade',
        onDelete: 'set-null',
      },
    ],
  ])('%s', (text, expected) =>
    expect(parseStatement(`CREATE TABLE t (${text})`).elements).toMatchObject([expected]),
  );
});

describe('ALTER TABLE', () => {
  it.each([
    [
      'ADD a INT AFTER b, ADD INDEX (a)',
      [{ kind: 'add-column', position: { after: 'b' } }, { kind: 'add-constraint' }],
    ],
    ['ADD COLUMN (a INT, UNIQUE (a))', [{ kind: 'add-column' }, { kind: 'add-constraint' }]],
    [
      'CHANGE a b INT FIRST',
      [{ kind: 'change-column', name: 'a', column: { name: 'b' }, position: 'first' }],
    ],
    ['MODIFY COLUMN a INT', [{ kind: 'change-column', name: 'a' }]],
    ['DROP a, DROP PRIMARY KEY', [{ kind: 'drop-column' }, { kind: 'drop-index', name: 'PRIMARY' }]],
    ['DROP FOREIGN KEY f, DROP CHECK c', [{ kind: 'drop-foreign-key' }, { kind: 'drop-constraint' }]],
    ['ALTER a SET DEFAULT 1, ALTER INDEX k INVISIBLE', [{ value: { value: '1' } }, { invisible: true }]],
    ['RENAME KEY a TO b, RENAME u', [{ kind: 'rename-index', to: 'b' }, { to: { name: 'u' } }]],
    ['CONVERT TO CHARACTER SET utf8mb4', [{ kind: 'convert-charset', charset: 'utf8mb4' }]],
    ['ENGINE = InnoDB AUTO_INCREMENT = 7', [{ options: { engine: 'innodb', autoIncrement: 7n } }]],
    ['FORCE PARTITION BY KEY () PARTITIONS 2', [{ verb: 'FORCE' }, { partitioning: { count: 2 } }]],
    ['DISABLE KEYS', [{ verb: 'DISABLE KEYS' }]],
    ['DROP PARTITION a, b', [{ kind: 'drop-partitions', names: ['a', 'b'] }]],
    [
      'REORGANIZE PARTITION a INTO (PARTITION b VALUES IN (1))',
      [{ names: ['a'], partitions: [{ name: 'b' }] }],
    ],
  ])('%s', (text, expected) =>
    expect(parseStatement(`ALTER TABLE t ${text}`).actions).toMatchObject(expected),
  );
});

describe('other definitions', () => {
  it.each([
    [
      "CREATE TABLE user (mode INT) ENGINE=MyISAM, DEFAULT CHARSET=utf8 COMMENT='c' /*!50100 PARTITION BY RANGE (mode) (PARTITION a VALUES LESS THAN (5) ENGINE = InnoDB, PARTITION b VALUES LESS THAN MAXVALUE) */",
      {
        options: { engine: 'myisam', charset: 'utf8' },
        partitioning: {
          method: 'range',
          partitions: [{ lessThan: [{ value: '5' }] }, { lessThan: ['maxvalue'] }],
        },
      },
    ],
    [
      'CREATE TEMPORARY TABLE IF NOT EXISTS t (LIKE u)',
      { temporary: true, ifNotExists: true, like: { name: 'u' } },
    ],
    ['CREATE TABLE t (SELECT 1)', { elements: [], query: { kind: 'select' } }],
    [
      'CREATE UNIQUE INDEX k ON t (a) ALGORITHM INPLACE LOCK = NONE',
      {
        kind: 'alter-table',
        algorithm: 'inplace',
        lock: 'none',
        actions: [{ constraint: { type: 'unique', name: 'k' } }],
      },
    ],
    [
      'DROP INDEX `PRIMARY` ON t',
      { kind: 'alter-table', actions: [{ kind: 'drop-index', name: 'PRIMARY' }] },
    ],
    [
      'CREATE OR REPLACE ALGORITHM=MERGE DEFINER=root@127.0.0.1 SQL SECURITY INVOKER VIEW v AS SELECT 1 WITH CHECK OPTION',
      { kind: 'create-view', orReplace: true, algorithm: 'merge', checkOption: 'cascaded' },
    ],
    ['RENAME TABLE a TO b, c TO a', { renames: [{ to: { name: 'b' } }, { from: { name: 'c' } }] }],
    ['DROP TABLE IF EXISTS a, b CASCADE', { kind: 'drop-table', ifExists: true, tables: [{}, {}] }],
    ['DROP TRIGGER d.g', { kind: 'drop-object', object: 'trigger' }],
    ['TRUNCATE t', { kind: 'truncate-table' }],
    [
      "CREATE DATABASE /*!32312 IF NOT EXISTS*/ d /*!40100 DEFAULT COLLATE utf8_bin */ /*!80016 DEFAULT ENCRYPTION='N' */",
      { name: 'd', ifNotExists: true, options: { collation: 'utf8_bin' } },
    ],
    [
      '/*!50003 CREATE*/ /*!50017 DEFINER=`root`@`%`*/ /*!50003 TRIGGER g BEFORE UPDATE ON t FOR EACH ROW FOLLOWS f SET NEW.a = 1 */',
      {
        timing: 'before',
        event: 'update',
        order: { trigger: 'f' },
        body: { assignments: [{ target: { table: 'NEW' } }] },
      },
    ],
    [
      'CREATE FUNCTION f (a INT) RETURNS INT DETERMINISTIC READS SQL DATA RETURN a',
      { deterministic: true, returns: { name: 'int' }, body: { kind: 'return' } },
    ],
    ['CREATE EVENT e ON SCHEDULE EVERY 1 DAY DO DELETE FROM t', { body: { kind: 'delete' } }],
  ])('%s', (text, expected) => expect(parseStatement(text)).toMatchObject(expected));

  it('reads a compound body, and tells its variables from system variables', () => {
    const routine = parseStatement(`CREATE PROCEDURE p (OUT total INT) main:BEGIN
      DECLARE done, n INT DEFAULT 0;
      DECLARE c CURSOR FOR SELECT a FROM t FOR UPDATE;
      DECLARE CONTINUE HANDLER FOR NOT FOUND, SQLSTATE '23000' SET done = 1;
      OPEN c;
      rows_left: REPEAT
        FETCH c INTO n;
        IF n < 0 THEN LEAVE rows_left; ELSEIF n = 0 THEN ITERATE rows_left; ELSE SET total = n, autocommit = 0; END IF;
      UNTIL done END REPEAT rows_left;
      CASE n WHEN 1 THEN SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'no'; END CASE;
      WHILE n DO COMMIT; END WHILE;
    END main`);
    const kinds = [];
    walk(routine, (node) => {
      if (node.kind === 'set')
        kinds.push(node.assignments.map(({ target }) => `set-${target.kind}`).join(' '));
      else if (!['column', 'literal', 'comparison', 'variable', 'item', 'table'].includes(node.kind))
        kinds.push(node.kind);
    });
    expect(kinds.join(' ')).toBe(
      'create-routine block declare-variables declare-cursor select declare-handler set-column cursor loop cursor ' +
        'branch leave iterate set-column set-variable branch signal loop commit',
    );
  });
});
