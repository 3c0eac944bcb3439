#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a BINARY(4),
  b YEAR,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b)
);
CREATE TABLE q (
  id BIGINT UNSIGNED NOT NULL,
  p_id INT,
  a ENUM('new','paid','sent','done','held') NOT NULL,
  b BIGINT UNSIGNED NOT NULL,
  c BIGINT NOT NULL,
  d BIGINT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_d (d),
  KEY k_b_c_d (b, c, d DESC),
  KEY k_c (c),
  UNIQUE KEY uk_p_id_d (p_id, d)
);
CREATE TABLE r (
  id INT NOT NULL,
  p_id INT NOT NULL,
  a BIGINT UNSIGNED,
  b INT,
  c BIGINT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a_c (a, c),
  KEY k_c (c)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, qty) VALUES (25, X'7040d120', 2039, 2), (9, X'6d3fcc19', 2017, 0), (19, X'10203040', 2019, 0), (18, X'10203040', 2016, 2), (1, NULL, NULL, 0), (29, X'9a4f1782', 2037, 4), (24, X'312b678d', 1999, 1), (6, X'5838a8e8', 2015, 0), (3, X'10203040', 1996, 3), (15, X'19233f55', 2017, 3), (13, X'9d501c89', 1994, 2), (5, X'944d0d74', 2003, 3), (33, X'643cbd04', 1994, 0), (30, X'7f45ea43', 1996, 4), (27, X'6d3fcc19', 2019, 1);
INSERT INTO q (id, p_id, a, b, c, d, qty) VALUES (2, 15, 'new', 10, 2, 2, 3), (4, 19, 'sent', 6, 2, 1, 4), (16, 29, 'sent', 4, 4, 4, 4), (20, NULL, 'held', 8, 2, 5, 0);
INSERT INTO r (id, p_id, a, b, c, qty) VALUES (0, 3, 6, -12, 9, 3), (4, 25, 2, -20, 3, 4), (12, 29, 6, -16, 12, 0), (16, 24, 2, -16, 18, 1), (24, 13, 8, -8, 16, 2), (28, 29, 10, -4, 13, 3), (32, 33, 10, -4, 19, 3), (36, 33, 8, -8, 2, 3), (52, 13, 6, -16, 4, 2), (68, 24, NULL, -12, 15, 2), (72, 9, 4, -8, 17, 4), (76, 19, NULL, -20, 4, 4), (84, 5, 2, -16, 17, 4), (88, 25, NULL, -8, 5, 0), (104, 9, NULL, -8, 20, 4), (116, 6, 2, -12, 1, 2), (124, 3, 4, -12, 16, 1), (132, 1, 6, -16, 6, 2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ UNCOMMITTED;
BEGIN;
DELETE FROM q WHERE q.p_id = 19 AND q.d = 5 AND q.d <=> NULL AND q.p_id IN (SELECT id FROM p WHERE p.id <= 300 FOR UPDATE);
#> plan (no matching row in const table)
#> + A p IX
#> + A p.PRIMARY X,REC_NOT_GAP (19)
