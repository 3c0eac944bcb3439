#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a VARBINARY(12),
  b INT NOT NULL,
  c BIGINT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a_c_b (a, c, b),
  UNIQUE KEY uk_a_c (a, c),
  KEY k_c (c)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_id INT,
  a INT UNSIGNED NOT NULL,
  b BIGINT UNSIGNED,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a),
  KEY k_b_a (b, a),
  KEY k_p_id (p_id)
);
CREATE TABLE r (
  id INT NOT NULL,
  p_id INT,
  q_id INT,
  a INT NOT NULL,
  b INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a),
  KEY k_p_id (p_id)
);
INSERT INTO p (id, a, b, c, qty) VALUES (-20, 'Date', 10, 2, 2), (-8, NULL, 5, 1, 2), (-4, 'c-2', 9, 1, 4), (16, 'pea', 3, 3, 0), (20, 'acorn', 10, 1, 0), (40, 'iris', 10, 2, 0), (44, 'quince', 4, 3, 2), (48, 'b', 2, 3, 4);
INSERT INTO q (id, p_id, a, b, qty) VALUES (20, 48, 160, NULL, 3), (25, -8, 100, 4, 1), (40, -4, 150, 4, 0), (45, 40, 170, 6, 4), (65, -20, 120, 4, 3), (75, 20, 170, 6, 0), (80, -4, 50, 4, 0);
INSERT INTO r (id, p_id, q_id, a, b, qty) VALUES (-20, 40, 80, 25, 2, 1), (-16, -4, NULL, 25, 7, 0), (12, -8, NULL, 15, 1, 1);

-- session A
BEGIN;
DELETE r FROM r JOIN p ON r.p_id = p.id WHERE r.p_id <= -8 AND r.p_id <=> 40 AND r.a = 15;
#> plan (Impossible WHERE)
