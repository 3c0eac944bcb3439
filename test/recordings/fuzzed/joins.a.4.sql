#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT UNSIGNED NOT NULL AUTO_INCREMENT,
  a BIGINT UNSIGNED NOT NULL,
  b INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_b_a (b, a)
);
CREATE TABLE q (
  id INT NOT NULL AUTO_INCREMENT,
  p_id INT UNSIGNED,
  a INT UNSIGNED NOT NULL,
  b BIGINT NOT NULL,
  c BIGINT NOT NULL,
  d BIGINT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_c_d (c, d),
  UNIQUE KEY uk_c (c),
  UNIQUE KEY uk_a_b_d (a, b, d),
  KEY k_p_id (p_id)
);
CREATE TABLE r (
  id INT NOT NULL,
  q_id INT,
  a INT NOT NULL,
  b INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b),
  UNIQUE KEY uk_a (a)
);
INSERT INTO p (id, a, b, qty) VALUES (40, 2, 2, 2), (60, 10, 7, 4), (70, 8, 6, 4), (120, 4, 5, 0), (130, 4, 6, 2);
INSERT INTO r (id, q_id, a, b, qty) VALUES (15, NULL, 40, 1, 0), (25, NULL, 15, 4, 4), (50, NULL, 50, 1, 3), (55, NULL, 5, 1, 0);

-- session A
BEGIN;
SELECT * FROM q STRAIGHT_JOIN p ON q.p_id = p.id WHERE (q.p_id IN (60, '40', 80) OR q.a = 30 AND q.b >= 1 AND q.b < 2) AND p.b = 86 AND p.a = 4 LOCK IN SHARE MODE;
#> plan q ALL (Using where)
#> plan p eq_ref PRIMARY (Using where)
#> + A q IS
#> + A q.PRIMARY S (supremum pseudo-record)
