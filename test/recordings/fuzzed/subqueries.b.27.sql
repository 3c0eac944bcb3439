#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL AUTO_INCREMENT,
  a INT,
  b BIGINT UNSIGNED NOT NULL,
  c INT UNSIGNED,
  d INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_c (c)
);
CREATE TABLE q (
  id INT NOT NULL AUTO_INCREMENT,
  p_id INT,
  a BIGINT UNSIGNED NOT NULL,
  b INT NOT NULL,
  c INT UNSIGNED NOT NULL,
  d ENUM('new','paid','sent','done','held') NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a),
  UNIQUE KEY uk_b_c_d (b, c, d),
  UNIQUE KEY uk_a_b (a, b),
  KEY k_p_id_c (p_id, c)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, c, d, qty) VALUES (1, 10, 30, 20, 10, 4), (2, 85, 28, 10, 10, 2), (3, NULL, 20, 30, 10, 4), (4, 70, 12, 20, 15, 4), (5, 80, 16, 20, 10, 1), (7, NULL, 32, 30, 15, 1), (11, 60, 32, 30, 5, 2), (12, 5, 28, 20, 10, 2), (20, 45, 26, 30, 5, 1), (22, 45, 20, 20, 15, 4), (23, 85, 34, 30, 5, 4), (24, 5, 30, 20, 5, 3), (28, NULL, 32, 10, 10, 4), (30, 35, 24, 10, 5, 1), (33, 15, 4, 20, 10, 2);
INSERT INTO q (id, p_id, a, b, c, d, qty) VALUES (1, 12, 2, -12, 30, 'held', 3), (5, 1, 4, 8, 20, 'done', 4), (8, 33, 6, 16, 30, 'new', 0), (9, NULL, 6, -12, 10, 'sent', 0), (11, 12, 2, -16, 20, 'paid', 3), (13, 30, 6, -16, 10, 'sent', 2), (14, 23, 4, -20, 30, 'new', 3), (19, 30, 4, 12, 10, 'sent', 4);

-- session A
BEGIN;
DELETE FROM q WHERE q.b >= -12 AND q.b <= 8 AND q.p_id IN (SELECT id FROM p WHERE p.id % 2 = 0);
#> plan q range uk_b_c_d (Using where)
#> plan p eq_ref PRIMARY (Using where; Using index)
#> + A p IS
#> + A p.PRIMARY S,REC_NOT_GAP (1)
#> + A p.PRIMARY S,REC_NOT_GAP (12)
#> + A q IX
#> + A q.PRIMARY X,REC_NOT_GAP (1)
#> + A q.PRIMARY X,REC_NOT_GAP (19)
#> + A q.PRIMARY X,REC_NOT_GAP (5)
#> + A q.PRIMARY X,REC_NOT_GAP (9)
#> + A q.uk_b_c_d X (-12, 10, 3, 9)
#> + A q.uk_b_c_d X (-12, 30, 5, 1)
#> + A q.uk_b_c_d X (12, 10, 3, 19)
#> + A q.uk_b_c_d X (8, 20, 4, 5)
