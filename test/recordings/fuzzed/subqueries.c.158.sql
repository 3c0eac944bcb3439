#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT UNSIGNED NOT NULL,
  a INT,
  b INT NOT NULL,
  c BIGINT UNSIGNED NOT NULL,
  d BIGINT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_d (d)
);
CREATE TABLE q (
  id BIGINT UNSIGNED NOT NULL,
  p_id INT UNSIGNED,
  a BIGINT UNSIGNED NOT NULL,
  b INT NOT NULL,
  c INT NOT NULL,
  d BIGINT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a),
  KEY k_b (b)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, c, d, qty) VALUES (20, -12, 25, 2, 5, 0), (40, -8, 25, 4, 4, 3), (60, -4, 10, 4, 4, 2), (110, -4, 10, 6, 6, 3), (120, -16, 25, 2, 7, 0);
INSERT INTO q (id, p_id, a, b, c, d, qty) VALUES (32, 110, 4, 2, -20, 5, 2), (30, 120, 2, 3, -12, 4, 4), (18, 60, 4, 1, -8, 3, 4), (14, 20, 10, 3, -8, 5, 0), (16, 110, 10, 2, -20, 5, 2), (38, 120, 8, 1, -20, 2, 1), (8, 60, 6, 3, -8, 3, 3), (4, 20, 4, 3, -4, 1, 1);

-- session A
BEGIN;
UPDATE p SET qty = qty + 1 WHERE p.id IN (SELECT p_id FROM q WHERE (q.b IN (2, 1, 3, 3) OR q.b BETWEEN 3 AND 3 OR q.b < 3) LOCK IN SHARE MODE);
#> plan p ALL
#> plan <subquery2> eq_ref <auto_distinct_key>
#> plan q ALL (Using where)
#> + A p IX
#> + A p.PRIMARY X (110)
#> + A p.PRIMARY X (120)
#> + A p.PRIMARY X (20)
#> + A p.PRIMARY X (40)
#> + A p.PRIMARY X (60)
#> + A p.PRIMARY X (supremum pseudo-record)
#> + A q IS
#> + A q.PRIMARY S (14)
#> + A q.PRIMARY S (16)
#> + A q.PRIMARY S (18)
#> + A q.PRIMARY S (30)
#> + A q.PRIMARY S (32)
#> + A q.PRIMARY S (38)
#> + A q.PRIMARY S (4)
#> + A q.PRIMARY S (8)
#> + A q.PRIMARY S (supremum pseudo-record)
