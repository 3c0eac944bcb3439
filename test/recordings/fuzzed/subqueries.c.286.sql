#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id BIGINT NOT NULL,
  a INT,
  b BIGINT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a_b (a, b)
);
CREATE TABLE q (
  id INT UNSIGNED NOT NULL,
  p_id BIGINT NOT NULL,
  a INT UNSIGNED NOT NULL,
  b INT,
  c BIGINT UNSIGNED,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (a, id),
  KEY k_a (a),
  UNIQUE KEY uk_p_id_a (p_id, a)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, qty) VALUES (3, 0, 1, 4), (4, NULL, 4, 3), (6, -4, 1, 2), (12, -8, 7, 0), (13, NULL, 7, 2);
INSERT INTO q (id, p_id, a, b, c, qty) VALUES (40, 13, 20, 15, 2, 3), (40, 3, 50, 10, 8, 3), (70, 12, 20, 15, 10, 1);

-- session A
BEGIN;
DELETE FROM p WHERE p.id BETWEEN 9 AND 13 AND p.id = (SELECT p_id FROM q WHERE q.p_id = 3 AND q.a = 50);
#> plan p range PRIMARY (Using where)
#> plan q const uk_p_id_a (Using index)
#> + A p IX
#> + A p.PRIMARY X,REC_NOT_GAP (3)
#> + A q IS
#> + A q.uk_p_id_a S,REC_NOT_GAP (3, 50, 40)
