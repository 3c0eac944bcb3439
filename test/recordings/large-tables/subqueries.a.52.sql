#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL AUTO_INCREMENT,
  a BIGINT UNSIGNED,
  b BIGINT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b_a (b DESC, a)
);
CREATE TABLE q (
  id INT NOT NULL AUTO_INCREMENT,
  p_id INT,
  a VARCHAR(40),
  b BIGINT UNSIGNED,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a_b (a, b),
  KEY k_a (a),
  KEY k_p_id (p_id)
);
CREATE TABLE r (
  id BIGINT UNSIGNED NOT NULL,
  q_id INT,
  a DECIMAL(12,2) NOT NULL,
  b BIGINT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_b (b),
  KEY k_q_id (q_id)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
(SELECT qty FROM q WHERE id >= ? AND id <= ? AND id > ? FOR UPDATE) UNION (SELECT qty FROM p WHERE id = ? FOR SHARE) UNION (SELECT qty FROM q FOR UPDATE);
#> plan q by PRIMARY, p by PRIMARY, q by null, <union1,2,3> by null
#> lock p|PRIMARY|S,GAP 1
#> lock p|PRIMARY|S,REC_NOT_GAP 1
#> lock p||IS 1
#> lock q|PRIMARY|X 5000
#> lock q|PRIMARY|X,GAP 2
#> lock q|PRIMARY|X,REC_NOT_GAP 1
#> lock q||IX 1
#> supremum q|PRIMARY|X
#> whole q
