#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a VARCHAR(40) NOT NULL,
  b DATETIME,
  c DECIMAL(12,2) NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_c (c)
);
CREATE TABLE q (
  id BIGINT UNSIGNED NOT NULL,
  p_id INT,
  a DECIMAL(12,2),
  b INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_b (b),
  UNIQUE KEY uk_a_b (a, b)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
WITH part AS (SELECT p_id, qty AS total FROM q WHERE id >= ? AND id <= ? ORDER BY id LIMIT 2 FOR UPDATE) SELECT p.id FROM p JOIN part ON p.id = part.p_id FOR UPDATE;
#> plan <derived2> by null, p by PRIMARY, q by PRIMARY
#> lock p|PRIMARY|X,GAP 2
#> lock p|PRIMARY|X,REC_NOT_GAP 2
#> lock p||IX 1
#> lock q|PRIMARY|X 2
#> lock q|PRIMARY|X,GAP 1
#> lock q|PRIMARY|X,REC_NOT_GAP 1
#> lock q||IX 1
#> supremum q|PRIMARY|X
