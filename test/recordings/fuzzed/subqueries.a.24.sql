#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id BIGINT UNSIGNED NOT NULL AUTO_INCREMENT,
  a BIGINT UNSIGNED NOT NULL,
  b TIME,
  c INT,
  d BIGINT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_c (c)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_id BIGINT UNSIGNED,
  a BIGINT UNSIGNED NOT NULL,
  b BIGINT UNSIGNED NOT NULL,
  c INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a),
  KEY k_b_a (b, a),
  KEY k_p_id (p_id DESC)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, c, d, qty) VALUES (76, 14, '22:00:00', NULL, NULL, 2), (66, 14, '17:30:00', -8, 1, 2), (38, 2, '06:30:00', NULL, 10, 0), (24, 8, '01:30:00', -12, 13, 3), (78, 28, NULL, -20, 21, 2), (60, 24, '12:00:00', -12, 18, 4), (62, 2, '20:30:00', -20, 1, 3), (72, 2, '23:00:00', -16, 19, 3), (68, 32, '05:00:00', -12, NULL, 2), (4, 6, '00:00:00', -8, 18, 4), (28, 30, '23:00:00', -20, 13, 3), (32, 26, '23:00:00', -20, 6, 3), (58, 34, '00:00:00', -12, 7, 3), (52, 14, '09:30:00', -4, 20, 2), (42, 36, '15:30:00', -16, 10, 0), (34, 14, '16:00:00', -16, 9, 0), (22, 8, '12:00:00', NULL, 21, 2), (18, 10, '02:30:00', -4, 21, 4), (36, 18, NULL, -12, 11, 1), (44, 38, NULL, -12, 3, 2);
INSERT INTO q (id, p_id, a, b, c, qty) VALUES (-8, 66, 6, 20, 20, 2), (0, 76, 2, 10, 30, 2), (4, NULL, 6, 4, 15, 1), (20, NULL, 4, 12, 5, 2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM q WHERE q.p_id IN (SELECT id FROM p WHERE (72 >= p.id OR p.id = 52 OR p.c IN (-20, -16))) FOR UPDATE;
#> plan q ALL (Using where)
#> plan p eq_ref PRIMARY (Using where)
#> row ["-8","66","6","20","20","2"]
#> + A q IX
#> + A q.PRIMARY X,REC_NOT_GAP (-8)
#> + A q.PRIMARY X,REC_NOT_GAP (0)
