#> Recorded on MySQL 9.7.4
CREATE TABLE t (
  id INT NOT NULL,
  a CHAR(10) NOT NULL,
  b INT,
  c INT NOT NULL,
  d INT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b_d (b, d),
  UNIQUE KEY uk_a (a)
);
INSERT INTO t (id, a, b, c, d, qty) VALUES (7, 'Berry', NULL, -12, 30, 4), (14, 'wheat', 3, -12, 10, 4), (2, 'nut', 3, -8, 10, 0), (17, 'b', 1, -16, 30, 3), (6, 'melon', 3, -12, 10, 1), (16, 'Plum', 3, -4, 30, 1), (12, '寿司', NULL, -16, 30, 0);

-- session A
BEGIN;
-- session C
BEGIN;
-- session B
BEGIN;
SELECT MAX(a) FROM t WHERE a = 'peach' FOR SHARE;
#> plan (No matching min/max row)
#> row [null]
#> + B t IS
#> + B t.uk_a S ('nut       ', 2)
#> + B t.uk_a S,GAP ('Plum      ', 16)
-- session A
SELECT MAX(a) FROM t WHERE a = 'peach' FOR SHARE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IS
#> + A t.uk_a S ('nut       ', 2)
#> + A t.uk_a S,GAP ('Plum      ', 16)
-- session B
INSERT INTO t (id, a, b, c, d, qty) VALUES (5, 'nut', 2, -8, 20, 4) ON DUPLICATE KEY UPDATE id = VALUES(id);
#> waits
#> + B t IX
#> + B t.uk_a X ('nut       ', 2) WAITING
-- session C
INSERT INTO t (id, a, b, c, d, qty) VALUES (5, 'nut', 2, -8, 20, 4) ON DUPLICATE KEY UPDATE id = VALUES(id);
#> waits
#> + B t.PRIMARY X,REC_NOT_GAP (5)
#> + C t IX
#> + C t.PRIMARY X,REC_NOT_GAP (5) WAITING
-- session A
INSERT IGNORE INTO t (id, a, b, c, d, qty) VALUES (13, '寿司', 1, -16, 10, 2);
#> + A t IX
#> + A t.PRIMARY X,GAP (14)
#> + A t.uk_a S ('寿司    ', 12)
-- session B
INSERT IGNORE INTO t (id, a, b, c, d, qty) VALUES (13, '寿司', 1, -16, 10, 2);
#> waits
#> B resumes: timeout
#> - B t.PRIMARY X,REC_NOT_GAP (5)
#> - B t.uk_a X ('nut       ', 2) WAITING
#> - C t.PRIMARY X,REC_NOT_GAP (5) WAITING
#> + B t.PRIMARY X,GAP (6)
#> + B t.PRIMARY X,GAP,INSERT_INTENTION (14) WAITING
#> + C t.PRIMARY X,GAP (6)
#> + C t.PRIMARY X,GAP,INSERT_INTENTION (6) WAITING
-- session C
INSERT IGNORE INTO t (id, a, b, c, d, qty) VALUES (13, '寿司', 1, -16, 10, 2);
#> waits
#> C resumes: timeout
#> - C t.PRIMARY X,GAP,INSERT_INTENTION (6) WAITING
#> + C t.PRIMARY X,GAP,INSERT_INTENTION (14) WAITING
SELECT MAX(a) FROM t WHERE a = 'peach' FOR SHARE;
#> plan (No matching min/max row)
#> row [null]
#> C resumes: timeout
#> - C t.PRIMARY X,GAP,INSERT_INTENTION (14) WAITING
#> + C t.uk_a S ('nut       ', 2)
#> + C t.uk_a S,GAP ('Plum      ', 16)
-- session B
COMMIT;
#> B resumes: timeout
#> - B t IS
#> - B t IX
#> - B t.PRIMARY X,GAP (6)
#> - B t.PRIMARY X,GAP,INSERT_INTENTION (14) WAITING
#> - B t.uk_a S ('nut       ', 2)
#> - B t.uk_a S,GAP ('Plum      ', 16)
-- session A
COMMIT;
#> - A t IS
#> - A t IX
#> - A t.PRIMARY X,GAP (14)
#> - A t.uk_a S ('nut       ', 2)
#> - A t.uk_a S ('寿司    ', 12)
#> - A t.uk_a S,GAP ('Plum      ', 16)
