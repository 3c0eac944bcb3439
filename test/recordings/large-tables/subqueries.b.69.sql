#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL AUTO_INCREMENT,
  a VARCHAR(40) NOT NULL,
  b DATETIME,
  c INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_c (c),
  UNIQUE KEY uk_c_b (c, b),
  UNIQUE KEY uk_a_b_c (a, b, c)
);
CREATE TABLE q (
  id INT NOT NULL AUTO_INCREMENT,
  p_id INT NOT NULL,
  a DECIMAL(12,2),
  b INT,
  c DATETIME NOT NULL,
  d VARCHAR(40),
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a),
  KEY k_c_a_b (c, a, b)
);
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE FROM q WHERE q.p_id IN (SELECT id FROM p WHERE p.c > ? AND p.c < ?);
#> plan p by uk_c, q by null
#> lock p|uk_c|S,REC_NOT_GAP 3
#> lock p||IS 1
#> lock q|PRIMARY|X,REC_NOT_GAP 4
#> lock q||IX 1
