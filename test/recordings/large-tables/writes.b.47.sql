#> Recorded on MySQL 9.7.4
CREATE TABLE t (
  id DECIMAL(12,2) NOT NULL,
  a VARCHAR(40),
  b INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
INSERT INTO t (id, a, b, qty) VALUES (?, ?, ?, ?), (?, ?, ?, ?), (?, ?, ?, ?);
#> plan t by null
#> lock t|PRIMARY|S,REC_NOT_GAP 1
#> lock t|PRIMARY|X,GAP 2
#> lock t|k_a|X,GAP 2
#> lock t||IX 1
#> supremum t|PRIMARY|X
