#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a INT NOT NULL,
  b INT NOT NULL,
  c BIGINT UNSIGNED NOT NULL,
  d INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b)
);
CREATE TABLE q (
  id VARCHAR(40) NOT NULL,
  p_id INT,
  a DECIMAL(12,2) NOT NULL,
  b VARCHAR(40),
  c DATETIME NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (c, id),
  UNIQUE KEY uk_c (c),
  KEY k_c_a (c, a),
  KEY k_b (b),
  KEY k_p_id (p_id),
  FOREIGN KEY (p_id) REFERENCES p (id) ON DELETE SET NULL
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
UPDATE q IGNORE INDEX (k_p_id) SET c = ? WHERE b = ?;
#> plan q by k_b
#> lock p|PRIMARY|S,REC_NOT_GAP 1
#> lock p||IS 1
#> lock q|PRIMARY|X,GAP 1
#> lock q|PRIMARY|X,REC_NOT_GAP 10
#> lock q|k_b|X 10
#> lock q|k_b|X,GAP 2
#> lock q|k_c_a|X,GAP 1
#> lock q|k_p_id|X,GAP 1
#> lock q|uk_c|S 1
#> lock q|uk_c|S,GAP 1
#> lock q|uk_c|X,GAP 1
#> lock q||IX 1
