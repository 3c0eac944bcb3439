#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id DECIMAL(12,2) NOT NULL,
  a DATETIME,
  b INT,
  c VARCHAR(40) NOT NULL,
  d INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b),
  KEY k_c (c)
);
CREATE TABLE q (
  id VARCHAR(40) NOT NULL,
  p_id DECIMAL(12,2),
  a INT NOT NULL,
  b VARCHAR(40) NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_b (b),
  UNIQUE KEY uk_a (a),
  KEY k_p_id (p_id)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
UPDATE p JOIN (SELECT p_id, SUM(qty) AS total FROM q WHERE p_id BETWEEN ? AND ? GROUP BY p_id) AS part ON p.id = part.p_id SET p.qty = p.qty + 1;
#> plan <derived2> by null, p by PRIMARY, q by k_p_id
#> lock p|PRIMARY|X,GAP 2
#> lock p|PRIMARY|X,REC_NOT_GAP 4
#> lock p||IX 1
#> lock q|PRIMARY|S,REC_NOT_GAP 9
#> lock q|k_p_id|S 9
#> lock q||IS 1
