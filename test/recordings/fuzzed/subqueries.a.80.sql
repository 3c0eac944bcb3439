#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a VARCHAR(255) NOT NULL,
  b BIGINT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a (a),
  KEY k_a_b (a, b)
);
CREATE TABLE q (
  id BIGINT NOT NULL,
  p_id INT NOT NULL,
  a INT NOT NULL,
  b BIGINT UNSIGNED NOT NULL,
  c INT UNSIGNED,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_b_c (b, c),
  KEY k_p_id (p_id)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, qty) VALUES (-20, 'Date', 2, 2), (0, 'beet', 1, 3), (4, 'abc', 7, 1), (16, 'oak', 6, 4), (20, 'dill', 8, 2), (24, 'Vine', 10, 4), (40, 'kiwi', 10, 4), (44, 'c-1', 3, 0);
INSERT INTO q (id, p_id, a, b, c, qty) VALUES (40, 20, -16, 12, 10, 3), (17, 16, 36, 10, NULL, 2), (8, 20, -20, 30, NULL, 2), (14, -20, 32, 12, 280, 0), (29, 16, 72, 26, 220, 1), (20, -20, 132, 40, NULL, 4), (10, 4, 136, 6, 110, 2), (6, 24, 40, 10, NULL, 3), (9, -20, 72, 8, 110, 1), (32, -20, -4, 16, 370, 1), (3, 20, 12, 14, 370, 0), (37, 20, 32, 8, 170, 2), (23, -20, -8, 42, 200, 2), (31, 20, 108, 34, 350, 4), (12, 0, 20, 6, 220, 4), (27, 40, 4, 10, NULL, 0), (2, 40, 96, 10, 160, 3), (24, -20, 88, 34, 150, 1), (38, 16, 96, 40, 130, 1);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
DELETE FROM p WHERE p.id NOT IN (SELECT p_id FROM q WHERE q.a = 108 AND q.id BETWEEN 15 AND 18 FOR UPDATE);
#> plan p ALL
#> plan <subquery2> eq_ref <auto_distinct_key> (Using where; Not exists)
#> plan q ALL (Using where)
#> + A p IX
#> + A p.PRIMARY X (-20)
#> + A p.PRIMARY X (0)
#> + A p.PRIMARY X (16)
#> + A p.PRIMARY X (20)
#> + A p.PRIMARY X (24)
#> + A p.PRIMARY X (4)
#> + A p.PRIMARY X (40)
#> + A p.PRIMARY X (44)
#> + A p.PRIMARY X (supremum pseudo-record)
#> + A q IX
#> + A q.PRIMARY X (10)
#> + A q.PRIMARY X (12)
#> + A q.PRIMARY X (14)
#> + A q.PRIMARY X (17)
#> + A q.PRIMARY X (2)
#> + A q.PRIMARY X (20)
#> + A q.PRIMARY X (23)
#> + A q.PRIMARY X (24)
#> + A q.PRIMARY X (27)
#> + A q.PRIMARY X (29)
#> + A q.PRIMARY X (3)
#> + A q.PRIMARY X (31)
#> + A q.PRIMARY X (32)
#> + A q.PRIMARY X (37)
#> + A q.PRIMARY X (38)
#> + A q.PRIMARY X (40)
#> + A q.PRIMARY X (6)
#> + A q.PRIMARY X (8)
#> + A q.PRIMARY X (9)
#> + A q.PRIMARY X (supremum pseudo-record)
