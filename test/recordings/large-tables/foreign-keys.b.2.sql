#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id DECIMAL(12,2) NOT NULL,
  a DECIMAL(12,2),
  b VARCHAR(40) NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a_b (a, b)
);
CREATE TABLE q (
  id BIGINT UNSIGNED NOT NULL,
  p_id DECIMAL(12,2),
  a DECIMAL(12,2) NOT NULL,
  b VARCHAR(40) NOT NULL,
  c INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_b_c_a (b, c, a),
  KEY k_c (c),
  KEY k_p_id (p_id),
  FOREIGN KEY (p_id) REFERENCES p (id) ON DELETE CASCADE ON UPDATE SET NULL
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
INSERT INTO p (id, a, b, qty) VALUES (?, ?, ?, ?), (?, NULL, ?, ?) ON DUPLICATE KEY UPDATE id = ?;
#> plan p by null
#> lock p|PRIMARY|X,GAP 1
#> lock p|PRIMARY|X,REC_NOT_GAP 2
#> lock p|k_a_b|X,GAP 1
#> lock p||IX 1
#> lock q|PRIMARY|X,REC_NOT_GAP 4
#> lock q|k_p_id|S,GAP 2
#> lock q|k_p_id|S,REC_NOT_GAP 4
#> lock q|k_p_id|X,GAP 4
#> lock q||IS 1
#> lock q||IX 1
