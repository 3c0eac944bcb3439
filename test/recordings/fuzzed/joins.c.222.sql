#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT UNSIGNED NOT NULL,
  a INT NOT NULL,
  b INT UNSIGNED NOT NULL,
  c INT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b),
  UNIQUE KEY uk_a_b (a, b)
);
CREATE TABLE q (
  id BIGINT NOT NULL,
  p_id INT UNSIGNED NOT NULL,
  a INT UNSIGNED NOT NULL,
  b INT UNSIGNED,
  c INT UNSIGNED NOT NULL,
  d BIGINT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_c_a (c, a),
  UNIQUE KEY uk_a (a),
  UNIQUE KEY uk_b (b),
  UNIQUE KEY uk_p_id_a (p_id, a),
  FOREIGN KEY (p_id) REFERENCES p (id)
);
INSERT INTO p (id, a, b, c, qty) VALUES (10, 35, 70, 40, 1), (20, 35, 30, 10, 2), (50, 35, 10, 80, 2);
INSERT INTO q (id, p_id, a, b, c, d, qty) VALUES (3, 50, 10, 20, 40, 1, 1), (6, 50, 20, 10, 10, 3, 1);

-- session A
BEGIN;
SELECT * FROM p JOIN q ON p.id = q.p_id WHERE p.b = 30 ORDER BY p.b DESC, q.id LIMIT 1 FOR UPDATE;
#> plan p ref k_b (Using temporary; Using filesort)
#> plan q ALL (Using where; Using join buffer (hash join))
#> + A p IX
#> + A p.PRIMARY X,REC_NOT_GAP (20)
#> + A p.k_b X (30, 20)
#> + A p.k_b X,GAP (70, 10)
#> + A q IX
#> + A q.PRIMARY X (3)
#> + A q.PRIMARY X (6)
#> + A q.PRIMARY X (supremum pseudo-record)
