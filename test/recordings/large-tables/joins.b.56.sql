#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL AUTO_INCREMENT,
  a VARCHAR(40),
  b BIGINT UNSIGNED,
  c DATETIME,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b_c (b, c),
  UNIQUE KEY uk_c (c)
);
CREATE TABLE q (
  id DECIMAL(12,2) NOT NULL,
  p_id INT NOT NULL,
  a DATETIME NOT NULL,
  b INT,
  c INT NOT NULL,
  d DECIMAL(12,2),
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (a, id),
  KEY k_d_a (d, a),
  KEY k_c (c),
  KEY k_p_id_b (p_id, b)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
UPDATE q STRAIGHT_JOIN p ON q.p_id = p.id SET q.a = ? WHERE p.b > ? AND p.b < ?;
#> plan q by null, p by PRIMARY
#> lock p|PRIMARY|S,GAP 936
#> lock p|PRIMARY|S,REC_NOT_GAP 2737
#> lock p||IS 1
#> lock q|PRIMARY|X 5000
#> lock q|PRIMARY|X,GAP 19
#> lock q||IX 1
#> supremum p|PRIMARY|S
#> supremum q|PRIMARY|X
#> whole q
