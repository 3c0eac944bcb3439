-- A missing key locks a gap
-- An UPDATE that finds no row still stops inserts, into the whole gap where the row would be.

CREATE TABLE accounts (
  id INT PRIMARY KEY,
  balance INT NOT NULL
);
INSERT INTO accounts VALUES (10, 100), (20, 200), (30, 300);

-- session A
BEGIN;
-- There is no account 15, and none may appear until A ends.
UPDATE accounts SET balance = 0 WHERE id = 15;
-- => locks PRIMARY (10, 20)

-- session B
-- The rows at the ends of the gap are free, and so are the other gaps.
UPDATE accounts SET balance = 1 WHERE id = 20;
-- => passes
INSERT INTO accounts VALUES (25, 0);
-- => passes
-- A never asked for 12, but 12 lies in the same gap.
INSERT INTO accounts VALUES (12, 0);
-- => waits for A; under READ COMMITTED it passes

-- session A
COMMIT;
-- => lets B go on
