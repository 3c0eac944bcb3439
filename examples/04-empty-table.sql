-- An empty table is one gap
-- With no records to divide it, a lock on one missing key covers every key.

CREATE TABLE reservations (
  seat INT PRIMARY KEY,
  guest VARCHAR(20) NOT NULL
);

-- session A
BEGIN;
-- The lock goes on the supremum, the marker at the end of the index.
SELECT * FROM reservations WHERE seat = 5 FOR UPDATE;
-- => returns no rows; locks PRIMARY (-∞, +∞)

-- session B
-- Locks on a gap do not stop each other, even exclusive ones.
SELECT * FROM reservations WHERE seat = 5 FOR UPDATE;
-- => passes
INSERT INTO reservations VALUES (900, 'bob');
-- => waits for A; under READ COMMITTED it passes

-- session A
COMMIT;
-- => lets B go on
