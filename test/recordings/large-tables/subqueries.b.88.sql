#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id DATETIME NOT NULL,
  a VARCHAR(40),
  b BIGINT UNSIGNED,
  c DATETIME,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b_c_a (b, c, a),
  UNIQUE KEY uk_b (b)
);
CREATE TABLE q (
  id INT NOT NULL AUTO_INCREMENT,
  p_b BIGINT UNSIGNED,
  a DATETIME,
  b DATETIME,
  c DECIMAL(12,2) NOT NULL,
  d DATETIME,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
(SELECT qty FROM q WHERE (id = ? OR id = ? OR id = ?) FOR SHARE) UNION (SELECT qty FROM q WHERE b >= ? FOR SHARE);
#> plan q by PRIMARY, q by null, <union1,2> by null
#> lock q|PRIMARY|S 5000
#> lock q|PRIMARY|S,GAP 3
#> lock q|PRIMARY|S,REC_NOT_GAP 3
#> lock q||IS 1
#> supremum q|PRIMARY|S
#> whole q
