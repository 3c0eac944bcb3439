#> Recorded on MySQL 9.7.4
CREATE TABLE t (
  id INT NOT NULL,
  a BIGINT,
  b INT,
  c YEAR,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_b_a (b, a),
  UNIQUE KEY uk_c (c)
);
INSERT INTO t (id, a, b, c, qty) VALUES (-20, 2, -16, NULL, 2), (-8, 2, NULL, 2011, 4), (0, 3, -20, 2037, 0), (12, 1, -20, 2006, 3);

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
-- session A
BEGIN;
-- session C
SELECT b, a FROM t WHERE id >= 0 FOR UPDATE SKIP LOCKED;
#> plan t index uk_b_a (Using where; Using index)
#> row ["-20","1"]
#> row ["-20","3"]
SELECT c, SUM(qty) FROM t WHERE (c = 2011 OR b = -20 AND a = 3) GROUP BY c FOR UPDATE SKIP LOCKED;
#> plan t index_merge uk_c,uk_b_a (Using union(uk_c,uk_b_a); Using where; Using temporary)
#> row ["2011","4"]
#> row ["2037","0"]
-- session B
SELECT b, a FROM t WHERE id >= 0 FOR UPDATE SKIP LOCKED;
#> plan t index uk_b_a (Using where; Using index)
#> row ["-20","1"]
#> row ["-20","3"]
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (0)
#> + B t.PRIMARY X,REC_NOT_GAP (12)
#> + B t.uk_b_a X,REC_NOT_GAP (-20, 1, 12)
#> + B t.uk_b_a X,REC_NOT_GAP (-20, 3, 0)
-- session C
SELECT * FROM t WHERE id = 0 FOR SHARE;
#> plan t const PRIMARY
#> waits
#> + C t IS
#> + C t.PRIMARY S,REC_NOT_GAP (0) WAITING
-- session A
SELECT c, SUM(qty) FROM t WHERE (c = 2011 OR b = -20 AND a = 3) GROUP BY c FOR UPDATE SKIP LOCKED;
#> plan t index_merge uk_c,uk_b_a (Using union(uk_c,uk_b_a); Using where; Using temporary)
#> waits
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (-8)
#> + A t.uk_b_a X,REC_NOT_GAP (-20, 3, 0) WAITING
#> + A t.uk_c X,REC_NOT_GAP (111, -8)
-- session C
COMMIT;
#> C resumes: timeout
#> - C t IS
#> - C t.PRIMARY S,REC_NOT_GAP (0) WAITING
-- session B
SELECT * FROM t WHERE id = 0 FOR SHARE;
#> plan t const PRIMARY
#> row ["0","3","-20","2037","0"]
-- session A
SELECT * FROM t WHERE id = 0 FOR SHARE;
#> plan t const PRIMARY
#> waits
#> A resumes: timeout
#> - A t.uk_b_a X,REC_NOT_GAP (-20, 3, 0) WAITING
#> + A t.PRIMARY S,REC_NOT_GAP (0) WAITING
COMMIT;
#> A resumes: timeout
#> - A t IX
#> - A t.PRIMARY S,REC_NOT_GAP (0) WAITING
#> - A t.PRIMARY X,REC_NOT_GAP (-8)
#> - A t.uk_c X,REC_NOT_GAP (111, -8)
-- session B
SELECT c, SUM(qty) FROM t WHERE (c = 2011 OR b = -20 AND a = 3) GROUP BY c FOR UPDATE SKIP LOCKED;
#> plan t index_merge uk_c,uk_b_a (Using union(uk_c,uk_b_a); Using where; Using temporary)
#> row ["2011","4"]
#> row ["2037","0"]
#> + B t.PRIMARY X,REC_NOT_GAP (-8)
#> + B t.uk_c X,REC_NOT_GAP (111, -8)
