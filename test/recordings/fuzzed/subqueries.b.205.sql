#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id BIGINT UNSIGNED NOT NULL AUTO_INCREMENT,
  a INT NOT NULL,
  b INT UNSIGNED,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a),
  KEY k_b_a (b, a DESC)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_id BIGINT UNSIGNED NOT NULL,
  a DECIMAL(14,4),
  b BIGINT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a),
  KEY k_b (b),
  KEY k_p_id (p_id)
);
CREATE TABLE r (
  id BIGINT NOT NULL,
  q_id INT,
  a VARBINARY(12),
  b INT NOT NULL,
  c INT UNSIGNED NOT NULL,
  d INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a_b_c (a, b, c),
  KEY k_q_id (q_id)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, qty) VALUES (2, 11, 90, 4), (12, 17, 30, 0), (24, 15, 80, 0), (28, 11, NULL, 4), (18, 6, NULL, 4), (8, 19, 90, 3), (34, 8, 10, 1), (10, 7, 30, 2);
INSERT INTO q (id, p_id, a, b, qty) VALUES (3, 28, 50.60, 2, 4), (4, 24, 79.20, 3, 4), (5, 24, NULL, 1, 2), (6, 10, 64.90, 2, 4), (8, 10, 59.40, 3, 3), (13, 2, 79.20, 1, 0);
INSERT INTO r (id, q_id, a, b, c, d, qty) VALUES (1, 6, 'Olive', 1, 20, 10, 0), (3, 13, 'Olive', 2, 30, 5, 4), (6, 3, 'pear', 3, 20, 10, 3);

-- session A
BEGIN;
DELETE FROM q WHERE EXISTS (SELECT 1 FROM r WHERE r.q_id = q.id AND r.a <> 'Olive' AND r.b BETWEEN 1 AND 3 AND r.d = 10);
#> plan <subquery2> ALL (Using where)
#> plan q eq_ref PRIMARY
#> plan r range k_a_b_c (Using index condition; Using where)
#> + A q IX
#> + A q.PRIMARY X,REC_NOT_GAP (3)
#> + A r IS
#> + A r.PRIMARY S,REC_NOT_GAP (6)
#> + A r.k_a_b_c S (0x4F6C697665, 1, 20, 1)
#> + A r.k_a_b_c S (0x70656172, 3, 20, 6)
#> + A r.k_a_b_c S (supremum pseudo-record)
