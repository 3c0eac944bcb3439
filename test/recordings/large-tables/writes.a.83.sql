#> Recorded on MySQL 9.7.4
CREATE TABLE t (
  id DECIMAL(12,2) NOT NULL,
  a DATETIME NOT NULL,
  b DECIMAL(12,2) NOT NULL,
  c VARCHAR(40),
  d INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a (a)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
UPDATE t SET qty = qty + 1 WHERE a IN (?, ?, ?) AND c IN (?, ?, ?, ?);
#> plan t by uk_a
#> lock t|PRIMARY|X,REC_NOT_GAP 3
#> lock t|uk_a|X,GAP 3
#> lock t|uk_a|X,REC_NOT_GAP 3
#> lock t||IX 1
