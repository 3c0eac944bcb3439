#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a INT,
  b INT UNSIGNED,
  c INT,
  d BIGINT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_d (d),
  KEY k_a_b (a, b)
);
CREATE TABLE q (
  id BIGINT UNSIGNED NOT NULL,
  p_id INT NOT NULL,
  a BIGINT UNSIGNED,
  b INT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (p_id, id),
  KEY k_b_a (b, a)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, c, d, qty) VALUES (-16, -8, 100, 7, 6, 3), (0, 36, 140, 3, 8, 1), (4, 24, 20, 7, 10, 3), (8, 24, 10, 5, 8, 4), (24, 4, 10, 1, 4, 0), (28, -16, 50, 2, 6, 3), (32, 16, 100, 10, 6, 2), (52, 32, 60, 7, 8, 1);
INSERT INTO q (id, p_id, a, b, qty) VALUES (4, 24, 18446744073709551000, 10, 4), (16, 24, 18446744073709551003, 30, 2), (18, 24, NULL, 20, 2), (18, 0, 18446744073709551024, 10, 2), (18, 4, NULL, 30, 3), (22, 28, 18446744073709551012, 30, 1), (32, 4, 18446744073709551009, 30, 2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
SET autocommit = 0;
DELETE FROM p WHERE (p.id = 32 OR p.id = -20 OR p.a = 32 AND p.b = 60) AND EXISTS (SELECT 1 FROM q WHERE q.p_id = p.id);
#> plan p ALL (Using where)
#> plan q ref PRIMARY (Using index; FirstMatch(p))
#> + A p IX
#> + A p.PRIMARY X,REC_NOT_GAP (32)
#> + A p.PRIMARY X,REC_NOT_GAP (52)
#> + A q IS
