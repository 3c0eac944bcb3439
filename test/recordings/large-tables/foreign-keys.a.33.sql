#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL AUTO_INCREMENT,
  a DECIMAL(12,2) NOT NULL,
  b VARCHAR(40) NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_b (b),
  KEY k_b_a (b, a DESC)
);
CREATE TABLE q (
  id INT NOT NULL AUTO_INCREMENT,
  p_id INT NOT NULL,
  a DATETIME NOT NULL,
  b DECIMAL(12,2),
  c DATETIME,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b),
  KEY k_c_a (c, a),
  UNIQUE KEY uk_c (c),
  KEY k_p_id (p_id),
  FOREIGN KEY (p_id) REFERENCES p (id) ON DELETE RESTRICT
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
INSERT INTO p (a, b, qty) VALUES (?, ?, ?), (?, ?, ?), (?, ?, ?) AS fresh ON DUPLICATE KEY UPDATE a = fresh.a;
#> plan p by null
#> lock p|PRIMARY|X,GAP 2
#> lock p|PRIMARY|X,REC_NOT_GAP 3
#> lock p|uk_b|X 3
#> lock p||IX 1
#> supremum p|PRIMARY|X
