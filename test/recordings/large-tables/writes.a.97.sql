#> Recorded on MySQL 9.7.4
CREATE TABLE t (
  id DATETIME NOT NULL,
  a BIGINT UNSIGNED NOT NULL,
  b BIGINT UNSIGNED,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a (a),
  KEY k_b (b)
);
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE t SET a = ? WHERE b = ?;
#> plan t by k_b
#> lock t|PRIMARY|X,REC_NOT_GAP 2
#> lock t|k_b|X,REC_NOT_GAP 2
#> lock t|uk_a|S 1
#> lock t|uk_a|S,GAP 1
#> lock t|uk_a|X,GAP 1
#> lock t||IX 1
