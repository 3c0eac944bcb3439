#> Recorded on MySQL 9.7.4
CREATE TABLE t (
  id BIGINT UNSIGNED NOT NULL,
  a DECIMAL(12,2) NOT NULL,
  b INT,
  c BIGINT UNSIGNED,
  d BIGINT UNSIGNED,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
INSERT INTO t (id, a, b, c, d, qty) VALUES (?, ?, ?, ?, ?, ?), (?, ?, ?, ?, ?, ?), (?, ?, ?, ?, NULL, ?);
#> plan t by null
#> lock t|PRIMARY|S,REC_NOT_GAP 1
#> lock t|PRIMARY|X,GAP 2
#> lock t||IX 1
