#> Recorded on MySQL 9.7.4
CREATE TABLE t (
  id INT NOT NULL AUTO_INCREMENT,
  a BIGINT,
  b BIGINT UNSIGNED NOT NULL,
  c INT,
  d DECIMAL(8,2) NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id)
);
INSERT INTO t (id, a, b, c, d, qty) VALUES (15, 9, 6, 5, 9.25, 3), (25, 3, 4, 5, -1.25, 0), (30, 7, 2, 5, 17.00, 2), (35, 2, 2, 5, -1.00, 2), (40, 1, 4, 10, 9.25, 3), (80, NULL, 2, 15, 7.25, 0), (85, 8, 4, 5, 17.00, 1);

-- session B
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
-- session C
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
-- session C
BEGIN;
-- session A
BEGIN;
-- session B
INSERT INTO t (a, b, c, d, qty) VALUES (3, 4, 5, 7.25, 2) ON DUPLICATE KEY UPDATE id = 65, qty = qty + 1;
#> + B t IX
-- session A
INSERT INTO t (a, b, c, d, qty) VALUES (NULL, 6, 5, -1.00, 1);
#> + A t IX
-- session C
SELECT * FROM t WHERE id <= 40 AND id + 0 = 15 FOR UPDATE SKIP LOCKED;
#> plan t range PRIMARY (Using where)
#> row ["15","9","6","5","9.25","3"]
#> + C t IX
#> + C t.PRIMARY X (15)
#> + C t.PRIMARY X (25)
#> + C t.PRIMARY X (30)
#> + C t.PRIMARY X (35)
#> + C t.PRIMARY X (40)
INSERT INTO t (a, b, c, d, qty) VALUES (3, 4, 5, 7.25, 2) ON DUPLICATE KEY UPDATE id = 65, qty = qty + 1;
-- session B
SELECT * FROM t WHERE id <= 40 AND id + 0 = 15 FOR UPDATE SKIP LOCKED;
#> plan t range PRIMARY (Using where)
#> + B t.PRIMARY X,GAP (80)
-- session A
INSERT INTO t (a, b, c, d, qty) VALUES (3, 4, 5, 7.25, 2) ON DUPLICATE KEY UPDATE id = 65, qty = qty + 1;
-- session B
INSERT INTO t (a, b, c, d, qty) VALUES (NULL, 6, 5, -1.00, 1);
-- session A
COMMIT;
#> - A t IX
-- session C
COMMIT;
#> - C t IX
#> - C t.PRIMARY X (15)
#> - C t.PRIMARY X (25)
#> - C t.PRIMARY X (30)
#> - C t.PRIMARY X (35)
#> - C t.PRIMARY X (40)
-- session B
ROLLBACK;
#> - B t IX
#> - B t.PRIMARY X,GAP (80)
