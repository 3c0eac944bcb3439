#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id DATETIME NOT NULL,
  a INT,
  b VARCHAR(40) NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a),
  KEY k_b_a (b DESC, a),
  UNIQUE KEY uk_a_b (a, b)
);
CREATE TABLE q (
  id VARCHAR(40) NOT NULL,
  p_id DATETIME,
  a INT NOT NULL,
  b VARCHAR(40) NOT NULL,
  c DATETIME,
  d VARCHAR(40),
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a),
  UNIQUE KEY uk_d_c (d, c),
  FOREIGN KEY (p_id) REFERENCES p (id) ON DELETE CASCADE
);
CREATE TABLE r (
  id DATETIME NOT NULL,
  q_id VARCHAR(40),
  a DECIMAL(12,2),
  b VARCHAR(40) NOT NULL,
  c DECIMAL(12,2),
  d DECIMAL(12,2),
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a (a),
  KEY k_a_c_d (a, c, d),
  FOREIGN KEY (q_id) REFERENCES q (id) ON DELETE SET NULL ON UPDATE CASCADE
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
INSERT INTO r (id, q_id, a, b, c, d, qty) VALUES (?, ?, ?, ?, ?, ?, ?), (?, NULL, NULL, ?, ?, ?, ?), (?, ?, ?, ?, ?, ?, ?);
#> plan r by null
#> lock q|PRIMARY|S,GAP 1
#> lock q|PRIMARY|S,REC_NOT_GAP 2
#> lock q||IS 1
#> lock r|PRIMARY|S,REC_NOT_GAP 1
#> lock r|PRIMARY|X,GAP 3
#> lock r|k_a_c_d|X,GAP 3
#> lock r|q_id|X,GAP 2
#> lock r|uk_a|S 1
#> lock r|uk_a|X,GAP 3
#> lock r||IX 1
