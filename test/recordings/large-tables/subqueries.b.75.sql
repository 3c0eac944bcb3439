#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id BIGINT UNSIGNED NOT NULL,
  a BIGINT UNSIGNED NOT NULL,
  b DECIMAL(12,2),
  c INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_b (b),
  KEY k_b_a (b, a)
);
CREATE TABLE q (
  id INT NOT NULL AUTO_INCREMENT,
  p_b DECIMAL(12,2) NOT NULL,
  a VARCHAR(40) NOT NULL,
  b VARCHAR(40),
  c DECIMAL(12,2) NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a_b (a, b),
  KEY k_a (a),
  KEY k_b (b),
  UNIQUE KEY uk_p_b_a (p_b, a)
);
CREATE TABLE r (
  id VARCHAR(40) NOT NULL,
  q_p_b DECIMAL(12,2),
  q_a VARCHAR(40),
  a VARCHAR(40),
  b DATETIME NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a_b (a, b),
  KEY k_q_p_b_q_a (q_p_b, q_a)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
UPDATE q JOIN (SELECT b, qty AS total FROM p WHERE a < ?) AS part ON q.p_b = part.b SET q.qty = q.qty + 1;
#> plan p by k_b_a, q by uk_p_b_a
#> lock p|k_b_a|S 5000
#> lock p||IS 1
#> lock q|PRIMARY|X,REC_NOT_GAP 19
#> lock q|uk_p_b_a|X 19
#> lock q|uk_p_b_a|X,GAP 28
#> lock q||IX 1
#> supremum p|k_b_a|S
#> whole p
