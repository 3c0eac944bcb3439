#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a VARCHAR(20) COLLATE utf8mb4_0900_bin,
  b BIGINT UNSIGNED,
  c BIGINT UNSIGNED,
  d BIGINT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_c (c),
  UNIQUE KEY uk_a_d_c (a, d, c)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_id INT NOT NULL,
  a INT,
  b INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b),
  KEY k_p_id (p_id)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, c, d, qty) VALUES (10, 'c-2', 10, 8, 2, 3), (15, 'c-2', 2, 2, 4, 1);
INSERT INTO q (id, p_id, a, b, qty) VALUES (2, 10, 3, 26, 3), (5, 10, 1, 21, 1), (7, 15, 4, 19, 3), (8, 15, 3, 20, 1), (11, 15, 2, 10, 0), (14, 15, 2, 11, 4), (15, 15, 4, 18, 4), (17, 10, 5, 8, 1), (19, 15, 1, 25, 1), (20, 10, 2, 22, 2), (21, 10, 5, 18, 1), (22, 10, NULL, 21, 1), (25, 10, 4, 21, 3), (27, 10, 1, 3, 0), (28, 10, 3, 18, 0), (33, 10, 5, 21, 4), (34, 15, 2, 10, 3), (36, 10, 1, 24, 3), (41, 10, 5, 22, 1), (43, 15, 4, 10, 4), (44, 15, 5, 19, 2), (46, 10, NULL, 20, 2), (47, 15, 4, 18, 0), (48, 15, 4, 19, 4);

-- session A
BEGIN;
DELETE FROM p WHERE p.c = 8 AND NOT EXISTS (SELECT 1 FROM q WHERE q.p_id = p.id AND q.b = 101 AND q.p_id = 15);
#> plan p const uk_c
#> plan q ref k_b (Using index condition; Using where; Not exists)
#> + A p IX
#> + A p.PRIMARY X,REC_NOT_GAP (10)
#> + A p.uk_c X,REC_NOT_GAP (8, 10)
#> + A q IS
#> + A q.k_b S (supremum pseudo-record)
