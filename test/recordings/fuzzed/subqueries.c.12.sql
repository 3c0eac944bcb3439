#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT UNSIGNED NOT NULL,
  a INT UNSIGNED,
  b INT UNSIGNED NOT NULL,
  c BOOLEAN NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (c, id),
  KEY k_b (b),
  KEY k_a (a)
);
CREATE TABLE q (
  id BIGINT UNSIGNED NOT NULL AUTO_INCREMENT,
  p_c BOOLEAN,
  p_id INT UNSIGNED,
  a BIGINT UNSIGNED,
  b INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b DESC),
  KEY k_a_b (a, b)
);
CREATE TABLE r (
  id INT NOT NULL,
  p_c BOOLEAN,
  p_id INT UNSIGNED,
  q_id BIGINT UNSIGNED,
  a VARCHAR(20) NOT NULL,
  b INT UNSIGNED,
  c INT,
  d INT,
  qty INT NOT NULL DEFAULT 0,
  UNIQUE KEY uk_id (id),
  UNIQUE KEY uk_a_c (a, c),
  KEY k_d (d),
  UNIQUE KEY uk_c_d_a (c, d, a),
  KEY k_p_c_p_id (p_c, p_id),
  KEY k_q_id (q_id)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, c, qty) VALUES (50, 40, 10, FALSE, 3), (90, 50, 50, FALSE, 3), (120, NULL, 40, FALSE, 4), (140, 20, 40, TRUE, 2), (170, 50, 50, TRUE, 1), (170, 30, 40, FALSE, 1), (180, 50, 40, TRUE, 2), (190, 40, 40, TRUE, 2), (220, 10, 20, TRUE, 3), (230, NULL, 40, TRUE, 3);
INSERT INTO q (id, p_c, p_id, a, b, qty) VALUES (4, TRUE, 220, 8, -12, 4), (8, NULL, 170, 4, -12, 3), (12, TRUE, 170, 60, -20, 4), (14, TRUE, 180, 32, -16, 4), (20, FALSE, 120, 2, -20, 3), (28, TRUE, NULL, 64, -20, 2), (38, NULL, 170, 62, -20, 4), (40, TRUE, 190, 62, -20, 2), (44, TRUE, 230, 2, -12, 3), (48, TRUE, 140, 38, -16, 1), (50, NULL, 120, 40, -12, 0), (56, TRUE, NULL, 46, -20, 4), (58, TRUE, 140, 40, -16, 3), (60, FALSE, 90, 72, -20, 2), (68, TRUE, 170, 36, -20, 4), (74, TRUE, 140, 62, -20, 4), (76, FALSE, 120, 52, -12, 1), (78, NULL, 230, 30, -16, 0);
INSERT INTO r (id, p_c, p_id, q_id, a, b, c, d, qty) VALUES (3, NULL, 170, 56, 'чай', 10, 15, NULL, 4), (6, NULL, 120, 28, 'Борщ', NULL, 10, 1, 0), (8, NULL, 170, NULL, 'чай', NULL, 5, 1, 4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
SET autocommit = 0;
WITH part AS (SELECT p_c, p_id, SUM(qty) AS total FROM q WHERE b < -12 GROUP BY p_c, p_id LOCK IN SHARE MODE) SELECT p.id FROM p JOIN part ON p.c = part.p_c AND p.id = part.p_id FOR UPDATE;
#> plan <derived2> ALL (Using where)
#> plan p eq_ref PRIMARY (Using index)
#> plan q ALL (Using where; Using temporary)
#> row ["170"]
#> row ["180"]
#> row ["120"]
#> row ["190"]
#> row ["140"]
#> row ["90"]
#> + A p IX
#> + A p.PRIMARY X,REC_NOT_GAP (0, 120)
#> + A p.PRIMARY X,REC_NOT_GAP (0, 90)
#> + A p.PRIMARY X,REC_NOT_GAP (1, 140)
#> + A p.PRIMARY X,REC_NOT_GAP (1, 170)
#> + A p.PRIMARY X,REC_NOT_GAP (1, 180)
#> + A p.PRIMARY X,REC_NOT_GAP (1, 190)
#> + A q IS
#> + A q.PRIMARY S,REC_NOT_GAP (12)
#> + A q.PRIMARY S,REC_NOT_GAP (14)
#> + A q.PRIMARY S,REC_NOT_GAP (20)
#> + A q.PRIMARY S,REC_NOT_GAP (28)
#> + A q.PRIMARY S,REC_NOT_GAP (38)
#> + A q.PRIMARY S,REC_NOT_GAP (40)
#> + A q.PRIMARY S,REC_NOT_GAP (48)
#> + A q.PRIMARY S,REC_NOT_GAP (56)
#> + A q.PRIMARY S,REC_NOT_GAP (58)
#> + A q.PRIMARY S,REC_NOT_GAP (60)
#> + A q.PRIMARY S,REC_NOT_GAP (68)
#> + A q.PRIMARY S,REC_NOT_GAP (74)
#> + A q.PRIMARY S,REC_NOT_GAP (78)
