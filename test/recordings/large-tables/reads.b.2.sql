#> Recorded on MySQL 9.7.4
CREATE TABLE t (
  id INT NOT NULL AUTO_INCREMENT,
  a BIGINT UNSIGNED,
  b DECIMAL(12,2),
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a_b (a, b),
  UNIQUE KEY uk_a (a)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
SELECT id FROM t WHERE a = ? AND b = ? FOR SHARE;
#> plan t by uk_a_b
#> lock t|uk_a_b|S,GAP 1
#> lock t|uk_a_b|S,REC_NOT_GAP 1
#> lock t||IS 1
