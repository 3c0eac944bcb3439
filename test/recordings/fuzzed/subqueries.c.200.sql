#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a VARCHAR(20) CHARACTER SET utf8mb3 NOT NULL,
  b INT NOT NULL,
  c INT NOT NULL,
  d BIGINT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (b, id),
  UNIQUE KEY uk_a_c_b (a, c, b),
  UNIQUE KEY uk_d_a (d, a),
  KEY k_d_b (d, b)
);
CREATE TABLE q (
  id BIGINT UNSIGNED NOT NULL,
  p_d BIGINT UNSIGNED NOT NULL,
  p_a VARCHAR(20) CHARACTER SET utf8mb3 NOT NULL,
  a INT,
  b BIGINT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (p_d, id),
  KEY k_b (b)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, c, d, qty) VALUES (-20, 'Sage', 5, 2, 2, 0), (8, 'lime', 15, 2, 2, 0), (8, 'a_b', 10, 3, 4, 3), (16, 'peach', 5, 2, 4, 1), (28, 'dill', 25, 3, 2, 2), (32, 'abc', 5, 4, 2, 3), (40, 'lime', 10, 2, 6, 2);
INSERT INTO q (id, p_d, p_a, a, b, qty) VALUES (2, 4, 'peach', 4, 2, 1), (18, 2, 'abc', 20, 2, 0), (22, 2, 'abc', -12, 2, 1), (24, 6, 'lime', 4, NULL, 4), (26, 4, 'peach', 0, 2, 2), (30, 2, 'abc', 36, 2, 4);

-- session A
BEGIN;
UPDATE q SET qty = qty + 1 WHERE NOT EXISTS (SELECT 1 FROM p WHERE p.d = q.p_d AND p.a = q.p_a AND (p.d < 2 OR p.a >= 'lime' AND p.c NOT IN (4, 4, 2, 3)));
#> plan q ALL
#> plan p eq_ref uk_d_a (Using where; Not exists)
#> + A p IS
#> + A p.PRIMARY S,REC_NOT_GAP (10, 40)
#> + A p.PRIMARY S,REC_NOT_GAP (5, 16)
#> + A p.PRIMARY S,REC_NOT_GAP (5, 32)
#> + A p.uk_d_a S,REC_NOT_GAP (2, 'abc', 5, 32)
#> + A p.uk_d_a S,REC_NOT_GAP (4, 'peach', 5, 16)
#> + A p.uk_d_a S,REC_NOT_GAP (6, 'lime', 10, 40)
#> + A q IX
#> + A q.PRIMARY X (2, 18)
#> + A q.PRIMARY X (2, 22)
#> + A q.PRIMARY X (2, 30)
#> + A q.PRIMARY X (4, 2)
#> + A q.PRIMARY X (4, 26)
#> + A q.PRIMARY X (6, 24)
#> + A q.PRIMARY X (supremum pseudo-record)
