#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id DECIMAL(12,2) NOT NULL,
  a VARCHAR(40),
  b BIGINT UNSIGNED,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a)
);
CREATE TABLE q (
  id DECIMAL(12,2) NOT NULL,
  p_id DECIMAL(12,2),
  a BIGINT UNSIGNED NOT NULL,
  b VARCHAR(40),
  c DECIMAL(12,2),
  d BIGINT UNSIGNED,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_c_a (c, a),
  KEY k_c (c),
  KEY k_p_id (p_id)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
UPDATE q JOIN p ON q.p_id = p.id SET q.qty = q.qty + 1 WHERE q.c = ?;
#> plan q by k_c_a, p by PRIMARY
#> lock p|PRIMARY|S,GAP 4
#> lock p|PRIMARY|S,REC_NOT_GAP 11
#> lock p||IS 1
#> lock q|PRIMARY|X,REC_NOT_GAP 11
#> lock q|k_c_a|X 11
#> lock q|k_c_a|X,GAP 1
#> lock q||IX 1
