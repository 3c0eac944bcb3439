#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL AUTO_INCREMENT,
  a BIGINT UNSIGNED,
  b INT,
  c VARCHAR(255) NOT NULL,
  d INT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_d_b (d, b)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_id INT NOT NULL,
  a BIGINT UNSIGNED,
  b VARCHAR(20) COLLATE utf8mb4_general_ci,
  c INT UNSIGNED NOT NULL,
  d MEDIUMINT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_d (d),
  KEY k_c_b (c, b)
);
INSERT INTO p (id, a, b, c, d, qty) VALUES (6, 6, -20, 'mint', 80, 0), (7, NULL, -8, 'Ångström', 60, 1), (4, 8, -8, 'lime', 90, 4);
INSERT INTO q (id, p_id, a, b, c, d, qty) VALUES (1, 7, 8, NULL, 10, -210, 2), (4, 6, 4, 'lime', 20, -180, 4), (5, 6, 2, 'mint', 10, -300, 0), (8, 6, 6, 'lime', 20, NULL, 3), (9, 4, NULL, 'ab', 20, -300, 0), (13, 7, 10, 'crème', 30, -210, 3), (17, 6, 6, NULL, 20, -210, 3);

-- session A
BEGIN;
SELECT COUNT(*), SUM(p.qty) FROM q STRAIGHT_JOIN p ON q.p_id = p.id FOR SHARE;
#> plan q ALL
#> plan p ALL (Using where; Using join buffer (hash join))
#> row ["7","6"]
#> + A p IS
#> + A p.PRIMARY S (4)
#> + A p.PRIMARY S (6)
#> + A p.PRIMARY S (7)
#> + A p.PRIMARY S (supremum pseudo-record)
#> + A q IS
#> + A q.PRIMARY S (1)
#> + A q.PRIMARY S (13)
#> + A q.PRIMARY S (17)
#> + A q.PRIMARY S (4)
#> + A q.PRIMARY S (5)
#> + A q.PRIMARY S (8)
#> + A q.PRIMARY S (9)
#> + A q.PRIMARY S (supremum pseudo-record)
