#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT UNSIGNED NOT NULL AUTO_INCREMENT,
  a VARCHAR(20) COLLATE utf8mb4_general_ci NOT NULL,
  b INT,
  c INT,
  d INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_id INT UNSIGNED,
  a BIGINT UNSIGNED NOT NULL,
  b INT NOT NULL,
  c INT NOT NULL,
  d INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (a, id),
  UNIQUE KEY uk_d (d),
  KEY k_a (a),
  KEY k_p_id_b (p_id, b DESC)
);
INSERT INTO p (id, a, b, c, d, qty) VALUES (100, 'ab', 10, 1, 1, 1), (70, 'ab', 5, 2, 1, 0), (150, 'ab', NULL, 3, 2, 3), (10, '사과', 15, 5, 3, 2), (80, 'Guava', 15, 2, 1, 4), (120, 'Guava', 15, 2, 3, 3);
INSERT INTO q (id, p_id, a, b, c, d, qty) VALUES (20, 80, 6, 2, -12, 40, 1), (72, 80, 8, 2, -12, -20, 4), (100, 120, 4, 2, -16, 8, 4), (44, NULL, 6, 3, -20, 44, 2), (72, 150, 4, 1, -12, 24, 1), (-16, 150, 2, 1, -16, NULL, 0), (68, 80, 6, 3, -16, 32, 1), (4, 120, 4, 2, -12, -12, 3), (72, 120, 10, 3, -20, 0, 1), (36, 70, 2, 1, -12, -16, 1), (4, 100, 10, 2, -20, 36, 1), (56, 70, 8, 3, -12, 20, 4), (8, NULL, 8, 3, -12, 4, 1), (92, NULL, 6, 3, -16, NULL, 4), (0, 70, 4, 1, -16, NULL, 3), (28, 120, 6, 1, -16, NULL, 2);

-- session A
BEGIN;
DELETE p FROM q LEFT JOIN p ON q.p_id = p.id WHERE q.a BETWEEN 10 AND 10;
#> plan q index_merge k_a,PRIMARY (Using intersect(k_a,PRIMARY); Using where)
#> plan p eq_ref PRIMARY
#> + A p IX
#> + A p.PRIMARY X,REC_NOT_GAP (100)
#> + A p.PRIMARY X,REC_NOT_GAP (120)
#> + A q IS
#> + A q.PRIMARY S,REC_NOT_GAP (10, 4)
#> + A q.PRIMARY S,REC_NOT_GAP (10, 72)
#> + A q.k_a S (10, 4)
#> + A q.k_a S (10, 72)
#> + A q.k_a S (supremum pseudo-record)
