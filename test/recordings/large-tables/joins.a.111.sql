#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL AUTO_INCREMENT,
  a DATETIME NOT NULL,
  b DECIMAL(12,2) NOT NULL,
  c INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_c_b_a (c, b DESC, a),
  UNIQUE KEY uk_c (c)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_id INT,
  a BIGINT UNSIGNED NOT NULL,
  b DECIMAL(12,2) NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a),
  KEY k_b (b)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
DELETE q FROM p JOIN q ON p.id = q.p_id WHERE q.b >= ?;
#> plan q by k_b, p by PRIMARY
#> lock p|PRIMARY|S,GAP 6
#> lock p|PRIMARY|S,REC_NOT_GAP 18
#> lock p||IS 1
#> lock q|PRIMARY|X,REC_NOT_GAP 25
#> lock q|k_b|X 25
#> lock q||IX 1
#> supremum q|k_b|X
#> supremum p|PRIMARY|S
