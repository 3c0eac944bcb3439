#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a INT UNSIGNED NOT NULL,
  b INT UNSIGNED NOT NULL,
  c BIGINT,
  d INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (b, id),
  UNIQUE KEY uk_d (d)
);
CREATE TABLE q (
  id INT UNSIGNED NOT NULL,
  p_b INT UNSIGNED,
  p_id INT,
  a VARCHAR(40) COLLATE utf8mb4_unicode_ci NOT NULL,
  b INT NOT NULL,
  c INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_c (c),
  KEY k_c_a (c, a),
  KEY k_b (b),
  KEY k_p_b_p_id (p_b, p_id)
);
CREATE TABLE r (
  id INT NOT NULL,
  q_id INT UNSIGNED,
  a BIGINT NOT NULL,
  b BIGINT NOT NULL,
  c INT UNSIGNED,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (b, id),
  KEY k_c (c),
  UNIQUE KEY uk_b_c (b, c),
  KEY k_q_id (q_id)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, c, d, qty) VALUES (5, 20, 40, 2, 5, 2), (5, 40, 20, 8, 8, 3), (20, 30, 10, 8, 4, 2), (35, 40, 50, 1, 6, 0), (60, 30, 30, 8, 1, 3), (65, 10, 70, NULL, 2, 3);
INSERT INTO q (id, p_b, p_id, a, b, c, qty) VALUES (40, 40, 5, 'Борщ', 20, -16, 2), (60, 40, 5, 'b', 20, -12, 0), (90, 10, 20, 'Lemon', 25, -20, 4), (120, 10, 20, 'Борщ', 15, -20, 4), (140, NULL, 60, 'Sage', 20, -16, 1), (150, 30, 60, 'Kale', 20, -16, 1), (170, 20, 5, 'cherry', 25, -16, 3), (190, 50, 35, 'ugli', 5, -20, 1);
INSERT INTO r (id, q_id, a, b, c, qty) VALUES (25, 40, 9, 2, 20, 3), (30, 90, 4, 2, 30, 3), (45, 40, 2, 1, 10, 2), (50, 60, 6, 1, 30, 0);

-- session A
BEGIN;
UPDATE p JOIN (SELECT p_b, p_id, qty AS total FROM q WHERE c >= -16 AND a = 'Sage' AND p_id BETWEEN 5 AND 25) AS part ON p.b = part.p_b AND p.id = part.p_id SET p.qty = p.qty + 1;
#> plan q range k_c_a (Using where)
#> plan p eq_ref PRIMARY
#> + A q IS
#> + A q.PRIMARY S,REC_NOT_GAP (140)
#> + A q.PRIMARY S,REC_NOT_GAP (40)
#> + A q.PRIMARY S,REC_NOT_GAP (60)
#> + A q.k_c_a S (-12, 'b', 60)
#> + A q.k_c_a S (-16, 'Sage', 140)
#> + A q.k_c_a S (-16, 'Борщ', 40)
#> + A q.k_c_a S (supremum pseudo-record)
