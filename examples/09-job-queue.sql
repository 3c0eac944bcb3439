-- A job queue with SKIP LOCKED
-- Workers that ask for the first free job stand in line, unless they skip what is locked.

CREATE TABLE jobs (
  id INT PRIMARY KEY,
  done BOOL NOT NULL DEFAULT FALSE
);
INSERT INTO jobs (id) VALUES (1), (2), (3), (4);

-- session A
BEGIN;
-- The LIMIT ends the scan, so the later jobs stay free.
SELECT id FROM jobs WHERE NOT done ORDER BY id LIMIT 1 FOR UPDATE;
-- => returns 1; locks PRIMARY (-∞, 1]

-- session B
BEGIN;
SELECT id FROM jobs WHERE NOT done ORDER BY id LIMIT 1 FOR UPDATE SKIP LOCKED;
-- => returns 2

-- session C
SELECT id FROM jobs WHERE NOT done ORDER BY id LIMIT 1 FOR UPDATE NOWAIT;
-- => fails with 3572
SELECT id FROM jobs WHERE NOT done ORDER BY id LIMIT 1 FOR UPDATE;
-- => waits for A

-- session A
UPDATE jobs SET done = TRUE WHERE id = 1;
-- C reads job 1 again, finds it done, and runs into B's job.
COMMIT;
-- => lets nobody go on

-- session B
UPDATE jobs SET done = TRUE WHERE id = 2;
COMMIT;
-- => lets C go on
