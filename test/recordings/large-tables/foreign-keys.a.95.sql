#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id VARCHAR(40) NOT NULL,
  a DATETIME,
  b BIGINT UNSIGNED NOT NULL,
  c BIGINT UNSIGNED,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a_c_b (a, c, b)
);
CREATE TABLE q (
  id BIGINT UNSIGNED NOT NULL,
  p_id VARCHAR(40) NOT NULL,
  a VARCHAR(40) NOT NULL,
  b INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b_a (b DESC, a),
  KEY k_a_b (a, b),
  UNIQUE KEY uk_p_id_a (p_id, a),
  FOREIGN KEY (p_id) REFERENCES p (id) ON DELETE CASCADE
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
#> lock q|k_a_b|X,GAP 1
#> lock q|k_b_a|X,GAP 1
#> lock q|uk_p_id_a|S 1
#> lock q|uk_p_id_a|X,GAP 1
#> lock q||IX 1
