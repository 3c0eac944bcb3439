#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id DECIMAL(12,2) NOT NULL,
  a INT NOT NULL,
  b VARCHAR(40) NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (b, id),
  UNIQUE KEY uk_b (b),
  UNIQUE KEY uk_b_a (b, a)
);
CREATE TABLE q (
  id DATETIME NOT NULL,
  p_b VARCHAR(40) NOT NULL,
  p_id DECIMAL(12,2) NOT NULL,
  a DATETIME NOT NULL,
  b DECIMAL(12,2),
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_b (b),
  FOREIGN KEY (p_b, p_id) REFERENCES p (b, id) ON DELETE CASCADE
);
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
INSERT INTO q (id, p_b, p_id, a, b, qty) VALUES (?, ?, ?, ?, ?, ?) ON DUPLICATE KEY UPDATE b = ?;
#> plan q by null
#> lock p|PRIMARY|S,REC_NOT_GAP 1
#> lock p||IS 1
#> lock q|PRIMARY|X,REC_NOT_GAP 1
#> lock q|uk_b|X 2
#> lock q||IX 1
