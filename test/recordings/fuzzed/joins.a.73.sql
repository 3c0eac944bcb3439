#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id BIGINT UNSIGNED NOT NULL AUTO_INCREMENT,
  a VARCHAR(20) COLLATE utf8mb4_0900_bin,
  b BIGINT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a DESC),
  KEY k_b_a (b, a(3))
);
CREATE TABLE q (
  id BIGINT NOT NULL,
  p_id BIGINT UNSIGNED,
  a INT NOT NULL,
  b BIGINT NOT NULL,
  c INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_c_a (c, a),
  KEY k_b_a_c (b, a, c),
  KEY k_a (a)
);
INSERT INTO p (id, a, b, qty) VALUES (4, 'Guava', 18, 0), (10, 'elm', 4, 0), (12, 'leek', 18, 0);
INSERT INTO q (id, p_id, a, b, c, qty) VALUES (20, 12, -16, 4, 75, 3), (13, 12, -16, 4, 10, 3), (27, 12, -16, 2, 10, 4), (30, 4, -16, 5, 45, 4), (25, 10, -16, 3, 30, 1), (10, 12, -20, 1, 80, 3), (22, 12, -12, 5, 30, 0), (1, 4, -20, 5, 75, 3), (31, 12, -16, 2, 45, 2), (26, NULL, -20, 1, 60, 3), (5, 10, -16, 5, 15, 1), (19, 10, -16, 4, 40, 2), (14, 10, -20, 3, 5, 3), (3, 4, -20, 5, 55, 4);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
SET autocommit = 0;
SELECT COUNT(*), SUM(p.qty) FROM q STRAIGHT_JOIN p ON q.p_id = p.id WHERE q.b = 3 AND q.p_id = 12 AND p.a = 'elm' FOR SHARE;
#> plan q ref k_b_a_c (Using where)
#> plan p const PRIMARY (Using where)
#> row ["0",null]
#> + A q IS
