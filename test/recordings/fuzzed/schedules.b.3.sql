#> Recorded on MySQL 9.7.4
CREATE TABLE t (
  id BIGINT NOT NULL,
  a VARCHAR(20) CHARACTER SET latin1,
  b BIGINT,
  c INT,
  d BIGINT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_d (d),
  UNIQUE KEY uk_c (c)
);
INSERT INTO t (id, a, b, c, d, qty) VALUES (2, NULL, 2, NULL, 8, 4), (5, 'lime', 1, 2, 10, 2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
-- session A
INSERT INTO t (id, a, b, c, d, qty) VALUES (4, 'nut', 2, 5, 4, 2);
#> + A t IX
SELECT * FROM t USE INDEX (uk_d) WHERE c = 4 LOCK IN SHARE MODE;
#> plan t ALL (Using where)
#> + A t.PRIMARY X,REC_NOT_GAP (4)
-- session B
SELECT * FROM t WHERE d < 8 ORDER BY c DESC LIMIT 2 FOR UPDATE;
#> plan t index uk_c (Using where; Backward index scan)
#> waits
#> + A t.uk_c X,REC_NOT_GAP (5, 4)
#> + B t IX
#> + B t.uk_c X,REC_NOT_GAP (5, 4) WAITING
REPLACE INTO t (id, a, b, c, d, qty) VALUES (7, 'lime', 5, 4, 12, 4);
#> B resumes: timeout
#> - B t.uk_c X,REC_NOT_GAP (5, 4) WAITING
INSERT INTO t (id, a, b, c, d, qty) VALUES (1, 'abc', 2, 5, 14, 1), (4, NULL, 3, 3, 14, 1);
#> waits
#> + B t.uk_c S (5, 4) WAITING
ROLLBACK;
#> B resumes: timeout
#> - B t IX
#> - B t.uk_c S (5, 4) WAITING
