#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a INT NOT NULL,
  b TIMESTAMP NOT NULL,
  c SMALLINT UNSIGNED,
  d INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a_d (a, d),
  KEY k_d (d)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_a INT,
  p_d INT,
  a INT NOT NULL,
  b BIGINT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b),
  KEY k_p_a_p_d (p_a, p_d)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, c, d, qty) VALUES (10, 35, '2023-06-01 00:00:00', 350, 90, 3), (15, 45, '2023-06-01 00:00:00', 450, 50, 1), (20, 35, '2023-08-14 00:00:00', 150, 70, 3), (45, 10, '2023-08-14 00:00:00', 250, 55, 2), (50, 30, '2023-08-14 00:00:00', 350, 45, 0), (55, 15, '2023-06-01 00:00:00', 250, 25, 4), (60, 45, '2023-08-14 00:00:00', 450, 90, 0), (80, 50, '2023-08-14 00:00:00', 550, 45, 3);
INSERT INTO q (id, p_a, p_d, a, b, qty) VALUES (5, NULL, 90, -20, 9007199254740985, 3), (10, 10, 55, -16, 9007199254740990, 4), (25, 45, NULL, 12, 9007199254740988, 2), (30, 45, 50, -8, 9007199254740992, 4), (35, 30, 45, -8, NULL, 1), (50, 10, 55, 8, 9007199254740987, 0), (70, 45, 50, -16, 9007199254740991, 2);

-- session A
BEGIN;
DELETE FROM p WHERE (p.a, p.d) = (SELECT p_a, p_d FROM q WHERE q.id = 30 FOR SHARE);
#> plan p ALL (Using where)
#> plan q const PRIMARY
#> + A p IX
#> + A p.PRIMARY X (10)
#> + A p.PRIMARY X (15)
#> + A p.PRIMARY X (20)
#> + A p.PRIMARY X (45)
#> + A p.PRIMARY X (50)
#> + A p.PRIMARY X (55)
#> + A p.PRIMARY X (60)
#> + A p.PRIMARY X (80)
#> + A p.PRIMARY X (supremum pseudo-record)
#> + A q IS
#> + A q.PRIMARY S,REC_NOT_GAP (30)
