#> Recorded on MySQL 9.7.4
CREATE TABLE t (
  id BIGINT UNSIGNED NOT NULL,
  a VARCHAR(40) NOT NULL,
  b VARCHAR(40) NOT NULL,
  c DECIMAL(12,2) NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  UNIQUE KEY uk_a_b_c (a, b, c),
  UNIQUE KEY uk_c (c),
  KEY k_a_c_b (a, c, b)
);
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT a, c, b FROM t WHERE (c < ? OR a = ? AND c >= ?) ORDER BY a DESC, b DESC, c DESC, id DESC LIMIT 3 FOR UPDATE;
#> plan t by uk_c
#> lock t|uk_a_b_c|X,REC_NOT_GAP 25
#> lock t|uk_c|X,REC_NOT_GAP 25
#> lock t||IX 1
