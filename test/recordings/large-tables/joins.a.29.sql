#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id VARCHAR(40) NOT NULL,
  a BIGINT UNSIGNED,
  b BIGINT UNSIGNED,
  c BIGINT UNSIGNED,
  d VARCHAR(40) NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a)
);
CREATE TABLE q (
  id VARCHAR(40) NOT NULL,
  p_id VARCHAR(40),
  a VARCHAR(40),
  b DECIMAL(12,2),
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a),
  KEY k_b (b),
  KEY k_p_id (p_id)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
SELECT * FROM q JOIN p ON q.p_id = p.id ORDER BY q.a, p.id LIMIT 2 FOR UPDATE;
#> plan q by null, p by PRIMARY
#> lock p|PRIMARY|X,GAP 871
#> lock p|PRIMARY|X,REC_NOT_GAP 2786
#> lock p||IX 1
#> lock q|PRIMARY|X 5000
#> lock q||IX 1
#> supremum p|PRIMARY|X
#> supremum q|PRIMARY|X
#> whole q
