-- Phantoms, and the locks that prevent them
-- READ COMMITTED lets a new row into a range that was read. REPEATABLE READ locks the gaps to keep it out.

CREATE TABLE bookings (
  day INT PRIMARY KEY,
  guest VARCHAR(20) NOT NULL
);
INSERT INTO bookings VALUES (5, 'ada'), (12, 'bob'), (18, 'cyd'), (25, 'dot');

-- session A
SET TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT day FROM bookings WHERE day BETWEEN 10 AND 20 FOR UPDATE;
-- => returns 12, 18; locks PRIMARY 12 18

-- session B
INSERT INTO bookings VALUES (15, 'eve');
-- => passes

-- session A
SELECT day FROM bookings WHERE day BETWEEN 10 AND 20 FOR UPDATE;
-- => returns 12, 15, 18; sees a phantom
COMMIT;
-- Once more, under the default level.
BEGIN;
SELECT day FROM bookings WHERE day BETWEEN 10 AND 20 FOR UPDATE;
-- => locks PRIMARY (5, 12] (12, 15] (15, 18] (18, 25)

-- session B
INSERT INTO bookings VALUES (16, 'fay');
-- => waits for A

-- session A
SELECT day FROM bookings WHERE day BETWEEN 10 AND 20 FOR UPDATE;
-- => returns 12, 15, 18
COMMIT;
-- => lets B go on
