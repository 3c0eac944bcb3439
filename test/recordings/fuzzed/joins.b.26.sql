#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a INT,
  b BIGINT UNSIGNED NOT NULL,
  c INT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_c_a_b (c DESC, a, b),
  KEY k_a (a)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_id INT,
  a INT NOT NULL,
  b INT,
  c CHAR(8) CHARACTER SET ascii NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b)
);
CREATE TABLE r (
  id BIGINT NOT NULL,
  p_id INT,
  q_id INT,
  a BIGINT NOT NULL,
  b DOUBLE,
  c BIGINT NOT NULL,
  d INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_d (d DESC),
  UNIQUE KEY uk_a (a),
  KEY k_p_id (p_id),
  KEY k_q_id (q_id)
);
INSERT INTO p (id, a, b, c, qty) VALUES (1, 25, 6, 40, 4), (3, NULL, 2, 170, 2), (5, 10, 8, 80, 1), (6, 10, 4, 60, 3), (8, NULL, 6, 140, 1), (9, 20, 6, 410, 0), (10, NULL, 2, 120, 2), (11, 20, 8, 270, 1), (12, 15, 6, 80, 3), (18, 5, 2, 40, 4), (20, 5, 10, 230, 1), (21, 5, 4, 220, 0), (23, 20, 4, 60, 3), (30, 5, 10, 140, 4), (32, 15, 10, 180, 4), (33, 20, 4, 480, 4), (37, 10, 8, 70, 0), (39, 15, 6, 80, 2), (41, 25, 4, 90, 3), (43, NULL, 8, 470, 4), (44, 25, 8, 200, 4), (45, 15, 8, 190, 3), (48, 10, 8, 180, 1);
INSERT INTO q (id, p_id, a, b, c, qty) VALUES (1, 43, 7, NULL, 'bean', 0), (5, 18, 7, 10, 'Zest', 3), (6, 48, 6, 15, 'bean', 1), (7, 10, 22, 10, 'bean', 1), (12, 48, 7, 15, 'Zest', 2), (14, 8, 21, 10, 'Zest', 0), (18, 44, 19, 10, 'bean', 0), (19, NULL, 1, 15, 'bean', 4), (20, 6, 14, 15, 'bean', 4), (22, 1, 17, 10, 'Zest', 4);
INSERT INTO r (id, p_id, q_id, a, b, c, d, qty) VALUES (7, 41, 12, 43, 10.80, 1, 10, 1), (47, 10, 20, 35, 0.00, 4, 15, 1), (10, 39, NULL, 23, 18.60, 2, 5, 4), (8, 32, NULL, 41, 13.80, 1, NULL, 3), (14, 18, NULL, 9, 14.40, 5, 15, 1), (21, 20, 12, 1, 12.00, 5, 15, 2), (4, 41, 6, 12, 12.00, 2, NULL, 1), (6, 48, NULL, 37, -0.60, 1, NULL, 4), (1, 20, 18, 16, 18.60, 4, NULL, 0), (49, 10, 1, 17, 3.90, 5, 15, 1), (17, 10, 6, 21, NULL, 1, 5, 0), (15, 9, 7, 27, 0.60, 3, NULL, 0), (39, NULL, NULL, 25, 19.80, 1, 10, 0), (43, 5, 14, 15, 0.60, 3, NULL, 3), (11, 3, 18, 19, 0.00, 5, 15, 1), (28, 8, 19, 42, 12.00, 4, 15, 4), (46, 5, 20, 44, 0.00, 2, NULL, 2), (42, 8, 18, 40, 7.20, 1, 5, 4), (45, 43, 18, 46, 3.60, 2, NULL, 3), (38, 18, 5, 18, NULL, 5, 10, 4), (27, 20, 1, 2, 15.00, 1, 15, 4), (30, 32, 22, 29, NULL, 3, 10, 3), (2, 43, 14, 6, 2.40, 1, 15, 2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT * FROM p LEFT JOIN q ON p.id = q.p_id JOIN r ON r.p_id = p.id WHERE p.c = 60 AND p.a > -1 ORDER BY p.id, q.id LIMIT 2 FOR UPDATE;
#> plan p range k_c_a_b (Using index condition; Using temporary; Using filesort)
#> plan r ref k_p_id
#> plan q ALL (Using where; Using join buffer (hash join))
#> + A p IX
#> + A p.PRIMARY X,REC_NOT_GAP (23)
#> + A p.PRIMARY X,REC_NOT_GAP (6)
#> + A p.k_c_a_b X,REC_NOT_GAP (60, 10, 4, 6)
#> + A p.k_c_a_b X,REC_NOT_GAP (60, 20, 4, 23)
#> + A r IX
