#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id VARCHAR(40) NOT NULL,
  a VARCHAR(40),
  b DATETIME,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a (a)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_id VARCHAR(40),
  a BIGINT UNSIGNED,
  b DATETIME,
  c DATETIME NOT NULL,
  d BIGINT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_d_b_c (d, b, c),
  UNIQUE KEY uk_c_b (c, b),
  KEY k_a (a),
  KEY k_p_id_d (p_id DESC, d)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
SELECT COUNT(*), SUM(q.qty) FROM p JOIN q ON p.id = q.p_id WHERE p.id < ? FOR UPDATE;
#> plan p by PRIMARY, q by k_p_id_d
#> lock p|PRIMARY|X 25
#> lock p|PRIMARY|X,GAP 1
#> lock p||IX 1
#> lock q|PRIMARY|X,REC_NOT_GAP 24
#> lock q|k_p_id_d|X 24
#> lock q|k_p_id_d|X,GAP 6
#> lock q||IX 1
