-- No index locks the whole table
-- InnoDB locks what it reads, not what it changes, and without an index it reads everything.

CREATE TABLE users (
  id INT PRIMARY KEY,
  nickname VARCHAR(20) NOT NULL,
  active BOOL NOT NULL DEFAULT TRUE
);
INSERT INTO users (id, nickname) VALUES (1, 'ada'), (4, 'bob'), (7, 'cyd'), (9, 'dot');

-- session A
BEGIN;
UPDATE users SET active = FALSE WHERE nickname = 'bob';
-- => changes 1 row; locks PRIMARY (-∞, 1] (1, 4] (4, 7] (7, 9] (9, +∞)

-- session B
-- A plain SELECT reads a snapshot, and needs no row lock.
SELECT active FROM users WHERE id = 4;
-- => returns 1
-- This row has nothing to do with bob.
UPDATE users SET active = FALSE WHERE id = 9;
-- => waits for A; under READ COMMITTED it passes

-- session C
INSERT INTO users (id, nickname) VALUES (50, 'eve');
-- => waits for A; under READ COMMITTED it passes

-- session A
COMMIT;
-- => lets B and C go on
