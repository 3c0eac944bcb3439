#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT UNSIGNED NOT NULL,
  a INT UNSIGNED NOT NULL,
  b INT,
  c BOOLEAN NOT NULL,
  d INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_c_d_a (c, d, a),
  UNIQUE KEY uk_a_c_b (a, c, b),
  KEY k_b (b)
);
CREATE TABLE q (
  id BIGINT NOT NULL AUTO_INCREMENT,
  p_id INT UNSIGNED,
  a INT NOT NULL,
  b INT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a_b (a, b),
  UNIQUE KEY uk_b_a (b, a),
  KEY k_p_id (p_id)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, c, d, qty) VALUES (20, 70, 3, TRUE, 10, 2), (40, 10, 1, TRUE, 10, 2), (60, 60, 2, TRUE, 25, 2);
INSERT INTO q (id, p_id, a, b, qty) VALUES (1, 20, 11, 50, 2), (3, 20, 5, 40, 2), (6, 20, 10, 40, 2), (8, 20, 5, 30, 1), (9, NULL, 3, 30, 0), (10, 40, 8, 10, 2), (11, 60, 8, 50, 1), (14, 60, 3, 10, 4), (19, 40, 6, 10, 1), (20, 60, 12, 40, 0), (22, 40, 9, 50, 2);

-- session A
BEGIN;
UPDATE p SET qty = qty + 1 WHERE p.c = TRUE AND p.d = 25 AND p.a >= 40 AND p.a <= 90 AND EXISTS (SELECT 1 FROM q WHERE q.p_id = p.id AND q.id > 2 AND q.id <= 3);
#> plan p range k_c_d_a (Using where)
#> plan q range PRIMARY (Using where; FirstMatch(p))
#> + A p IX
#> + A p.PRIMARY X,REC_NOT_GAP (60)
#> + A p.k_c_d_a X (1, 25, 60, 60)
#> + A p.k_c_d_a X (supremum pseudo-record)
#> + A q IS
#> + A q.PRIMARY S (3)
