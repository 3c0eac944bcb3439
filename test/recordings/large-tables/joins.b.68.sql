#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id VARCHAR(40) NOT NULL,
  a DATETIME,
  b BIGINT UNSIGNED NOT NULL,
  c DECIMAL(12,2) NOT NULL,
  d DATETIME NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_b (b)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_b BIGINT UNSIGNED,
  a BIGINT UNSIGNED NOT NULL,
  b INT,
  c BIGINT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_c_b (c, b),
  UNIQUE KEY uk_a (a),
  UNIQUE KEY uk_p_b_a (p_b, a)
);
SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ;
BEGIN;
UPDATE q JOIN p ON q.p_b = p.b SET q.p_b = q.p_b + 2, q.c = ? WHERE q.c <= ? AND q.p_b IN (?, ?, ?) AND p.id <= ?;
#> plan p by uk_b, q by uk_p_b_a
#> lock p|uk_b|S,GAP 3
#> lock p|uk_b|S,REC_NOT_GAP 3
#> lock p||IS 1
