#> Recorded on MySQL 9.7.4
CREATE TABLE t (
  id INT NOT NULL,
  a DATETIME NOT NULL,
  b INT,
  qty INT NOT NULL DEFAULT 0,
  UNIQUE KEY uk_b_a (b, a),
  KEY k_b (b),
  UNIQUE KEY uk_a (a)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
INSERT INTO t (id, a, b, qty) VALUES (?, ?, ?, ?), (?, ?, ?, ?), (?, ?, ?, ?);
#> plan t by null
#> lock t|k_b|X,GAP 2
#> lock t|uk_a|S,REC_NOT_GAP 1
#> lock t|uk_a|X,GAP 2
#> lock t|uk_b_a|X,GAP 2
#> lock t||IX 1
