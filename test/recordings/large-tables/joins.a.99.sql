#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a DECIMAL(12,2),
  b INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a (a)
);
CREATE TABLE q (
  id INT NOT NULL AUTO_INCREMENT,
  p_id INT,
  a DECIMAL(12,2) NOT NULL,
  b INT,
  c DATETIME NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a),
  UNIQUE KEY uk_p_id_b (p_id, b)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
SELECT q.id, p.id FROM q JOIN p ON q.p_id = p.id FOR UPDATE;
#> plan q by uk_p_id_b, p by PRIMARY
#> lock p|PRIMARY|X,GAP 928
#> lock p|PRIMARY|X,REC_NOT_GAP 2700
#> lock p||IX 1
#> lock q|PRIMARY|X,REC_NOT_GAP 5000
#> lock q|uk_p_id_b|X 5000
#> lock q||IX 1
#> supremum q|uk_p_id_b|X
#> supremum p|PRIMARY|X
#> whole q
