#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id DATETIME NOT NULL,
  a VARCHAR(40) NOT NULL,
  b INT,
  c INT NOT NULL,
  d DATETIME,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_c (c)
);
CREATE TABLE q (
  id DECIMAL(12,2) NOT NULL,
  p_id DATETIME NOT NULL,
  a INT NOT NULL,
  b DATETIME NOT NULL,
  c BIGINT UNSIGNED,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a (a),
  KEY k_b_a (b, a),
  KEY k_p_id (p_id),
  FOREIGN KEY (p_id) REFERENCES p (id) ON DELETE RESTRICT ON UPDATE CASCADE
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
INSERT INTO q (id, p_id, a, b, c, qty) VALUES (?, ?, ?, ?, ?, ?), (?, ?, ?, ?, ?, ?);
#> plan q by null
#> lock p|PRIMARY|S,GAP 1
#> lock p|PRIMARY|S,REC_NOT_GAP 2
#> lock p||IS 1
#> lock q|PRIMARY|S,REC_NOT_GAP 1
#> lock q|PRIMARY|X,GAP 2
#> lock q|k_b_a|X,GAP 2
#> lock q|k_p_id|X,GAP 1
#> lock q|uk_a|S 1
#> lock q|uk_a|X,GAP 2
#> lock q||IX 1
