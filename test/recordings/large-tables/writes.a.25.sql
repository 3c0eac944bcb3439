#> Recorded on MySQL 9.7.4
CREATE TABLE t (
  id INT NOT NULL AUTO_INCREMENT,
  a DECIMAL(12,2) NOT NULL,
  b INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a_b (a, b)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
INSERT INTO t (id, a, b, qty) VALUES (?, ?, ?, ?), (?, ?, ?, ?), (?, ?, ?, ?);
#> plan t by null
#> lock t|PRIMARY|S,REC_NOT_GAP 1
#> lock t|PRIMARY|X,GAP 1
#> lock t|k_a_b|X,GAP 1
#> lock t||IX 1
