#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id DECIMAL(12,2) NOT NULL,
  a DECIMAL(12,2),
  b BIGINT UNSIGNED,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b)
);
CREATE TABLE q (
  id INT NOT NULL AUTO_INCREMENT,
  p_id DECIMAL(12,2),
  a INT,
  b DECIMAL(12,2),
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a (a),
  UNIQUE KEY uk_b (b),
  KEY k_p_id (p_id),
  FOREIGN KEY (p_id) REFERENCES p (id) ON DELETE CASCADE
);
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE q SET b = ? WHERE b BETWEEN ? AND ? ORDER BY id DESC LIMIT 2;
#> plan q by uk_b
#> lock q|PRIMARY|X,REC_NOT_GAP 3
#> lock q|uk_b|S 1
#> lock q|uk_b|S,GAP 1
#> lock q|uk_b|X,GAP 1
#> lock q|uk_b|X,REC_NOT_GAP 3
#> lock q||IX 1
