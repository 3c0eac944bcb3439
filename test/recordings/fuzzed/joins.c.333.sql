#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT UNSIGNED NOT NULL,
  a INT NOT NULL,
  b INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b_a (b, a),
  UNIQUE KEY uk_a (a)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_a INT NOT NULL,
  a BIGINT UNSIGNED,
  b INT NOT NULL,
  c INT UNSIGNED,
  d INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_c_b (c, b),
  UNIQUE KEY uk_d_c_b (d, c, b),
  UNIQUE KEY uk_d_b (d, b),
  KEY k_p_a (p_a DESC)
);
INSERT INTO p (id, a, b, qty) VALUES (20, 1, 11, 1), (100, 2, 10, 4), (30, 4, 10, 1), (60, 3, 9, 1);
INSERT INTO q (id, p_a, a, b, c, d, qty) VALUES (-20, 4, 42, 120, 110, NULL, 1), (-8, 3, 14, 100, 30, 20, 1), (4, 1, 42, 130, 130, NULL, 4), (8, 1, 20, 130, 190, -16, 2), (16, 4, 26, 30, 280, 20, 0), (20, 3, 6, 60, 240, 48, 0), (28, 2, 6, 175, 120, 112, 3), (32, 4, 12, 50, 420, 72, 1), (40, 1, NULL, 85, 380, 52, 4), (48, 1, NULL, 115, 150, 36, 0), (52, 4, 28, 150, 150, 36, 1), (56, 3, 40, 60, 300, -16, 1), (80, 4, 24, 75, 120, -20, 3), (92, 4, 42, 55, 370, 12, 2), (100, 2, 20, 140, 380, 64, 1), (112, 4, 38, 70, 290, 136, 4), (124, 3, 16, 150, NULL, 64, 4), (132, 4, 42, 205, 420, 32, 3), (136, 3, NULL, 85, 10, 104, 0), (140, 1, 16, 195, 350, NULL, 2);

-- session A
BEGIN;
UPDATE p JOIN q ON p.a = q.p_a SET q.b = 195 WHERE p.a < 1 AND q.id = 56;
#> plan (Impossible WHERE noticed after reading const tables)
#> + A p IS
#> + A p.uk_a S,REC_NOT_GAP (3, 60)
#> + A q IX
#> + A q.PRIMARY X,REC_NOT_GAP (56)
