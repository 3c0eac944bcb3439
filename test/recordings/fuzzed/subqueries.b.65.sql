#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a BIGINT NOT NULL,
  b BIGINT NOT NULL,
  c INT UNSIGNED NOT NULL,
  d INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (b, id),
  UNIQUE KEY uk_b_c_a (b, c, a),
  KEY k_c (c)
);
CREATE TABLE q (
  id BIGINT NOT NULL,
  p_b BIGINT NOT NULL,
  p_id INT NOT NULL,
  a BIGINT UNSIGNED,
  b INT NOT NULL,
  c INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_c (c),
  KEY k_a_b (a, b),
  KEY k_c_a (c, a)
);
CREATE TABLE r (
  id INT NOT NULL,
  q_id BIGINT NOT NULL,
  a BIGINT UNSIGNED NOT NULL,
  b VARBINARY(12) NOT NULL,
  c BIGINT UNSIGNED NOT NULL,
  d VARCHAR(20) COLLATE utf8mb4_bin NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a),
  KEY k_c (c),
  KEY k_q_id (q_id)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, c, d, qty) VALUES (1, 4, 1, 10, 10, 3), (2, 4, 3, 30, 5, 2), (5, 4, 3, 10, 25, 1), (5, 1, 1, 20, 15, 0), (8, 1, 5, 10, 5, 1), (8, 3, 2, 20, 5, 3), (10, 4, 5, 30, 5, 2), (11, 3, 5, 30, NULL, 1), (11, 5, 1, 20, 15, 0), (17, 1, 3, 10, 15, 1), (27, 5, 3, 20, 5, 4), (28, 5, 2, 10, 15, 4), (31, 5, 2, 20, 20, 0), (32, 2, 5, 20, 15, 4), (33, 2, 2, 30, 15, 3), (35, 5, 5, 20, 25, 1);
INSERT INTO q (id, p_b, p_id, a, b, c, qty) VALUES (4, 5, 32, 16, -16, 50, 1), (7, 5, 10, NULL, -20, 40, 3), (8, 1, 1, 4, -16, 60, 2), (9, 3, 27, 6, -12, 35, 1), (10, 5, 35, 4, -12, 35, 3), (12, 2, 33, 8, -20, 65, 0);
INSERT INTO r (id, q_id, a, b, c, d, qty) VALUES (5, 8, 10, 'a b', 4, 'wheat', 3), (10, 9, 4, 'corn', 10, 'elm', 0), (15, 8, 6, 'fir', 2, 'elm', 0), (25, 10, 2, 'a', 8, 'wheat', 1), (30, 8, 16, 'hazel', 4, 'elm', 0), (70, 10, 8, 'hazel', 8, 'wheat', 4), (75, 4, 6, 'a', 4, 'Berry', 0);

-- session A
BEGIN;
UPDATE r SET qty = qty + 1 WHERE r.q_id = (SELECT MAX(q.id) FROM q WHERE q.c = 440 AND q.a = 12 FOR UPDATE);
#> plan (Impossible WHERE)
#> plan (No matching min/max row)
#> + A q IX
#> + A q.PRIMARY X,REC_NOT_GAP (12)
#> + A q.k_c_a X (65, 8, 12)
#> + A q.k_c_a X (supremum pseudo-record)
