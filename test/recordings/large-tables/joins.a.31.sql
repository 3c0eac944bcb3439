#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id BIGINT UNSIGNED NOT NULL,
  a INT NOT NULL,
  b DECIMAL(12,2) NOT NULL,
  c VARCHAR(40),
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (b, id),
  KEY k_a_c (a, c),
  UNIQUE KEY uk_b (b)
);
CREATE TABLE q (
  id VARCHAR(40) NOT NULL,
  p_b DECIMAL(12,2),
  p_id BIGINT UNSIGNED,
  a VARCHAR(40),
  b INT,
  c BIGINT UNSIGNED NOT NULL,
  d INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_c (c),
  UNIQUE KEY uk_b_c (b, c),
  UNIQUE KEY uk_p_b_p_id_a (p_b, p_id, a)
);
CREATE TABLE r (
  id DATETIME NOT NULL,
  q_id VARCHAR(40) NOT NULL,
  a INT,
  b BIGINT UNSIGNED,
  c DATETIME,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (q_id, id),
  KEY k_a (a),
  KEY k_b_a_c (b, a, c),
  KEY k_q_id (q_id)
);
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT q.* FROM r STRAIGHT_JOIN q ON r.q_id = q.id LEFT JOIN p ON q.p_b = p.b AND q.p_id = p.id WHERE r.c = ? ORDER BY q.id LIMIT 6 FOR UPDATE;
#> plan r by k_b_a_c, q by PRIMARY, p by PRIMARY
#> lock p|PRIMARY|X,REC_NOT_GAP 9
#> lock p||IX 1
#> lock q|PRIMARY|X,REC_NOT_GAP 11
#> lock q||IX 1
#> lock r|PRIMARY|X,REC_NOT_GAP 12
#> lock r|k_b_a_c|X,REC_NOT_GAP 12
#> lock r||IX 1
