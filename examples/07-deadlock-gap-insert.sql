-- Deadlock: check, then insert
-- Both find no row and lock the same gap. Then each one's insert waits for the other's lock.

CREATE TABLE carts (
  user_id INT PRIMARY KEY,
  items INT NOT NULL
);
INSERT INTO carts VALUES (10, 2), (20, 1);

-- session A
BEGIN;
SELECT * FROM carts WHERE user_id = 14 FOR UPDATE;
-- => returns no rows; locks PRIMARY (10, 20)

-- session B
BEGIN;
-- Another user, the same gap.
SELECT * FROM carts WHERE user_id = 17 FOR UPDATE;
-- => returns no rows; locks PRIMARY (10, 20)

-- session A
INSERT INTO carts VALUES (14, 1);
-- => waits for B

-- session B
INSERT INTO carts VALUES (17, 1);
-- => deadlocks; lets A go on; under READ COMMITTED it passes

-- session A
COMMIT;
