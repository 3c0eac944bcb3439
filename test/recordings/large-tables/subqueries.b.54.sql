#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id VARCHAR(40) NOT NULL,
  a VARCHAR(40),
  b VARCHAR(40),
  c DATETIME NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a_b (a, b),
  KEY k_a (a)
);
CREATE TABLE q (
  id BIGINT UNSIGNED NOT NULL,
  p_id VARCHAR(40),
  a DATETIME,
  b VARCHAR(40) NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (b, id),
  KEY k_a (a),
  KEY k_p_id (p_id)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
SELECT p.id, total FROM p JOIN (SELECT p_id, qty AS total FROM q) AS part ON p.id = part.p_id FOR UPDATE;
#> plan q by null, p by PRIMARY
#> lock p|PRIMARY|X,GAP 876
#> lock p|PRIMARY|X,REC_NOT_GAP 2783
#> lock p||IX 1
#> supremum p|PRIMARY|X
