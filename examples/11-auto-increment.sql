-- Auto-increment keys all go into the last gap
-- Inserts do not wait for each other, but one lock past the last row stops them all.

CREATE TABLE events (
  id INT AUTO_INCREMENT PRIMARY KEY,
  kind VARCHAR(10) NOT NULL
);
INSERT INTO events (kind) VALUES ('open'), ('click'), ('close');

-- session A
BEGIN;
INSERT INTO events (kind) VALUES ('open');
-- => locks PRIMARY 4

-- session B
INSERT INTO events (kind) VALUES ('click');
-- => passes

-- session A
-- A number that was handed out is not used again.
ROLLBACK;
BEGIN;
SELECT id FROM events WHERE id > 3 FOR UPDATE;
-- => returns 5; locks PRIMARY (3, 5] (5, +∞)

-- session B
INSERT INTO events (kind) VALUES ('close');
-- => waits for A; under READ COMMITTED it passes

-- session A
COMMIT;
-- => lets B go on
