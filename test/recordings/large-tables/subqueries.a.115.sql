#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id VARCHAR(40) NOT NULL,
  a DATETIME,
  b BIGINT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a_b (a, b)
);
CREATE TABLE q (
  id DATETIME NOT NULL,
  p_id VARCHAR(40),
  a DATETIME,
  b DECIMAL(12,2),
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b),
  KEY k_a (a),
  KEY k_p_id (p_id)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
SELECT * FROM p WHERE p.id IN (SELECT p_id FROM q WHERE q.a >= ?) ORDER BY p.id DESC FOR UPDATE;
#> plan <subquery2> by null, p by PRIMARY, q by k_a
#> lock p|PRIMARY|X,GAP 7
#> lock p|PRIMARY|X,REC_NOT_GAP 18
#> lock p||IX 1
