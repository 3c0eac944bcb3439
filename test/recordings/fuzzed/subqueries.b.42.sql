#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL AUTO_INCREMENT,
  a BIGINT UNSIGNED NOT NULL,
  b BIGINT UNSIGNED NOT NULL,
  c INT NOT NULL,
  d BIGINT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a_b_c (a, b, c),
  KEY k_c (c)
);
CREATE TABLE q (
  id BIGINT UNSIGNED NOT NULL AUTO_INCREMENT,
  p_id INT NOT NULL,
  a BIGINT UNSIGNED,
  b BIGINT NOT NULL,
  c INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b_c (b, c),
  UNIQUE KEY uk_b (b),
  KEY k_c (c),
  KEY k_p_id (p_id)
);
CREATE TABLE r (
  id BIGINT UNSIGNED NOT NULL AUTO_INCREMENT,
  p_id INT,
  q_id BIGINT UNSIGNED NOT NULL,
  a BIGINT UNSIGNED NOT NULL,
  b INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a),
  KEY k_b (b),
  KEY k_q_id (q_id)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, c, d, qty) VALUES (15, 2, 4, 15, 8, 3), (25, 4, 2, 20, 4, 0), (30, 10, 4, 25, 11, 4), (40, 10, 4, 20, 10, 1), (65, 6, 6, 15, 8, 4);
INSERT INTO q (id, p_id, a, b, c, qty) VALUES (6, 30, NULL, 5, 40, 4), (14, 30, 16, 1, 40, 1), (16, 65, 10, 6, 40, 2), (22, 25, 2, 3, 15, 0);
INSERT INTO r (id, p_id, q_id, a, b, qty) VALUES (12, 25, 6, 4, 5, 4), (14, 40, 14, 10, 10, 0), (22, 25, 6, 10, 15, 4), (30, 30, 6, 2, 15, 4), (32, 25, 14, 8, 10, 2), (36, 15, 22, 10, 5, 1), (38, 25, 14, 8, 15, 4), (42, 25, 22, 8, 10, 4), (44, 30, 16, 2, 5, 1), (48, 30, 14, 10, 5, 1), (50, 65, 22, 6, 5, 4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM q WHERE NOT EXISTS (SELECT 1 FROM p WHERE p.id = q.p_id AND p.qty > 2 AND p.qty < 4);
#> plan q ALL
#> plan p eq_ref PRIMARY (Using where; Not exists)
#> + A p IS
#> + A p.PRIMARY S,REC_NOT_GAP (25)
#> + A q IX
#> + A q.PRIMARY X,REC_NOT_GAP (14)
#> + A q.PRIMARY X,REC_NOT_GAP (16)
#> + A q.PRIMARY X,REC_NOT_GAP (22)
#> + A q.PRIMARY X,REC_NOT_GAP (6)
