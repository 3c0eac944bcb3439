#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id BIGINT NOT NULL,
  a BIGINT,
  b INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b),
  KEY k_a_b (a, b)
);
CREATE TABLE q (
  id BIGINT UNSIGNED NOT NULL AUTO_INCREMENT,
  p_id BIGINT,
  a INT,
  b INT NOT NULL,
  c INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b_a_c (b, a, c),
  KEY k_c (c),
  UNIQUE KEY uk_p_id_c (p_id, c)
);
INSERT INTO p (id, a, b, qty) VALUES (2, 21, 5, 2), (5, 15, 10, 4), (8, 4, 10, 0), (10, 19, 5, 3), (13, 11, 5, 1), (14, 2, 5, 4), (15, 6, 10, 4), (17, 8, 15, 3), (20, NULL, 10, 2), (23, 13, 15, 3);
INSERT INTO q (id, p_id, a, b, c, qty) VALUES (8, 10, NULL, 15, 6, 0), (12, 14, 15, 20, 4, 1), (14, 15, 25, 20, 2, 4), (20, 17, 15, 25, 1, 0), (24, 8, NULL, 25, 10, 1), (28, 15, 25, 15, 5, 1);

-- session A
BEGIN;
DELETE q FROM q LEFT JOIN p ON q.p_id = p.id WHERE q.c BETWEEN 1 AND 3;
#> plan q ALL (Using where)
#> plan p eq_ref PRIMARY (Using index)
#> + A p IS
#> + A p.PRIMARY S,REC_NOT_GAP (15)
#> + A p.PRIMARY S,REC_NOT_GAP (17)
#> + A q IX
#> + A q.PRIMARY X (12)
#> + A q.PRIMARY X (14)
#> + A q.PRIMARY X (20)
#> + A q.PRIMARY X (24)
#> + A q.PRIMARY X (28)
#> + A q.PRIMARY X (8)
#> + A q.PRIMARY X (supremum pseudo-record)
