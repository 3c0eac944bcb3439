#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id DECIMAL(12,2) NOT NULL,
  a DECIMAL(12,2),
  b BIGINT UNSIGNED,
  c DATETIME,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b)
);
CREATE TABLE q (
  id DECIMAL(12,2) NOT NULL,
  p_id DECIMAL(12,2) NOT NULL,
  a VARCHAR(40) NOT NULL,
  b INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_b_a (b, a),
  UNIQUE KEY uk_a (a),
  KEY k_p_id (p_id),
  FOREIGN KEY (p_id) REFERENCES p (id) ON DELETE CASCADE ON UPDATE RESTRICT
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
INSERT INTO q (id, p_id, a, b, qty) VALUES (?, ?, ?, ?, ?), (?, ?, ?, ?, ?), (?, ?, ?, ?, ?);
#> plan q by null
#> lock p|PRIMARY|S,GAP 1
#> lock p|PRIMARY|S,REC_NOT_GAP 3
#> lock p||IS 1
#> lock q|PRIMARY|S,REC_NOT_GAP 1
#> lock q|PRIMARY|X,GAP 2
#> lock q|k_p_id|X,GAP 1
#> lock q|uk_a|S 1
#> lock q|uk_a|X,GAP 2
#> lock q|uk_b_a|X,GAP 2
#> lock q||IX 1
