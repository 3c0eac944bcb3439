#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id BIGINT UNSIGNED NOT NULL AUTO_INCREMENT,
  a INT,
  b YEAR,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a_b (a, b)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_id BIGINT UNSIGNED NOT NULL,
  a BIGINT UNSIGNED,
  b INT,
  c BIGINT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (p_id, id),
  KEY k_c (c),
  KEY k_p_id_a (p_id, a)
);
CREATE TABLE r (
  id BIGINT UNSIGNED NOT NULL,
  q_p_id BIGINT UNSIGNED,
  q_id INT,
  a VARCHAR(20) CHARACTER SET latin1 NOT NULL,
  b INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a_b (a, b),
  UNIQUE KEY uk_b_a (b, a),
  KEY k_q_p_id_q_id (q_p_id DESC, q_id)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, qty) VALUES (30, 40, 2007, 1), (20, 40, 1997, 1), (26, 15, NULL, 2), (28, 30, 2031, 0), (24, 5, 2005, 0), (14, 20, 2015, 3);
INSERT INTO q (id, p_id, a, b, c, qty) VALUES (15, 26, 4, 15, 3, 2), (20, 24, 8, 10, 2, 2), (15, 30, 10, NULL, 3, 4);
INSERT INTO r (id, q_p_id, q_id, a, b, qty) VALUES (40, 24, 20, 'beet', NULL, 2), (28, NULL, 15, 'abc', 6, 2), (46, 24, 20, 'abc', 23, 2), (10, 26, 15, 'Olive', NULL, 0), (26, NULL, NULL, 'acorn', 9, 3), (6, 30, 15, 'lime', 18, 1), (18, 30, 15, 'ab', NULL, 0), (32, 24, 20, 'Date', NULL, 4), (24, 24, 20, 'iris', 11, 3), (4, 26, 15, 'Olive', 18, 1);

-- session A
BEGIN;
DELETE FROM r WHERE r.q_p_id >= 24 AND r.id = 18 AND (r.q_p_id, r.q_id) = (SELECT p_id, id FROM q WHERE q.p_id = 30 AND q.a = 72 FOR UPDATE);
#> plan r range PRIMARY (Using where)
#> plan q ref PRIMARY (Using where)
#> + A q IX
#> + A q.PRIMARY X (30, 15)
#> + A q.PRIMARY X (supremum pseudo-record)
#> + A r IX
#> + A r.PRIMARY X,REC_NOT_GAP (18)
