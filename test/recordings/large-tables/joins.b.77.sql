#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id DECIMAL(12,2) NOT NULL,
  a DATETIME NOT NULL,
  b BIGINT UNSIGNED,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a)
);
CREATE TABLE q (
  id INT NOT NULL AUTO_INCREMENT,
  p_id DECIMAL(12,2),
  a DECIMAL(12,2),
  b INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a (a)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
UPDATE q JOIN p ON q.p_id = p.id SET p.qty = p.qty + 1 WHERE q.a <= ?;
#> plan q by uk_a, p by PRIMARY
#> lock p|PRIMARY|X,GAP 3
#> lock p|PRIMARY|X,REC_NOT_GAP 20
#> lock p||IX 1
#> lock q|PRIMARY|S,REC_NOT_GAP 26
#> lock q|uk_a|S 26
#> lock q||IS 1
