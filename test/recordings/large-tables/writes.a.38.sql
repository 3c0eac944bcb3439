#> Recorded on MySQL 9.7.4
CREATE TABLE t (
  id BIGINT UNSIGNED NOT NULL,
  a BIGINT UNSIGNED NOT NULL,
  b INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a (a)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
UPDATE t SET qty = qty + 1 WHERE a IN (?, ?);
#> plan t by uk_a
#> lock t|PRIMARY|X,REC_NOT_GAP 2
#> lock t|uk_a|X,GAP 2
#> lock t|uk_a|X,REC_NOT_GAP 2
#> lock t||IX 1
#> supremum t|uk_a|X
