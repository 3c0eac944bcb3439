-- Deadlock: two rows in opposite orders
-- Each transfer holds one account and needs the other's.

CREATE TABLE accounts (
  id INT PRIMARY KEY,
  balance INT NOT NULL
);
INSERT INTO accounts VALUES (1, 100), (2, 100), (3, 100);

-- session A
BEGIN;
UPDATE accounts SET balance = balance - 10 WHERE id = 1;
-- => locks PRIMARY 1

-- session B
BEGIN;
UPDATE accounts SET balance = balance - 25 WHERE id = 2;
-- => locks PRIMARY 2

-- session A
UPDATE accounts SET balance = balance + 10 WHERE id = 2;
-- => waits for B

-- session B
UPDATE accounts SET balance = balance + 25 WHERE id = 1;
-- => deadlocks; lets A go on; under READ COMMITTED it deadlocks

-- session A
COMMIT;
-- The whole of B's transaction was undone, not only its last statement.
SELECT balance FROM accounts;
-- => returns 90, 110, 100
