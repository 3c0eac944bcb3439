#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL AUTO_INCREMENT,
  a INT,
  b BIGINT UNSIGNED NOT NULL,
  c BIGINT NOT NULL,
  d INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_id INT,
  a INT UNSIGNED NOT NULL,
  b BIGINT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a),
  KEY k_p_id_a (p_id, a)
);
CREATE TABLE r (
  id INT NOT NULL,
  q_id INT NOT NULL,
  a BIGINT UNSIGNED NOT NULL,
  b ENUM('new','paid','sent','done','held'),
  c BIGINT,
  d INT,
  qty INT NOT NULL DEFAULT 0,
  UNIQUE KEY uk_b_c_d (b, c, d),
  KEY k_c (c),
  KEY k_q_id (q_id)
);
INSERT INTO p (id, a, b, c, d, qty) VALUES (3, 5, 10, 1, 15, 1), (4, NULL, 10, 3, 10, 2), (5, 5, 6, 2, 25, 4), (7, 10, 8, 1, 25, 3), (12, 10, 8, 2, 25, 0), (14, NULL, 8, 1, 10, 1), (15, 5, 8, 2, 25, 2), (16, 5, 6, 2, 20, 2), (19, 10, 4, 1, 10, 0);
INSERT INTO q (id, p_id, a, b, qty) VALUES (-16, 12, 10, 12, 4), (-8, 3, 10, 14, 2), (-4, 19, 10, 6, 1), (8, NULL, 30, 22, 2), (12, 15, 20, 5, 3), (16, 12, 20, 16, 1), (20, 14, 30, 16, 0), (32, NULL, 20, 24, 0), (36, 4, 30, 22, 0), (44, 16, 20, 17, 4), (48, 14, 20, 16, 2), (64, 15, 10, NULL, 4), (72, 19, 30, 14, 3), (80, 14, 10, 11, 0), (92, 16, 10, 16, 1), (100, 19, 30, NULL, 4), (104, 12, 10, 21, 3), (112, 19, 20, 2, 2), (116, 3, 20, NULL, 1), (124, 7, 20, 6, 3), (140, 19, 30, 18, 3), (144, NULL, 30, 24, 2), (172, 3, 10, NULL, 3);
INSERT INTO r (id, q_id, a, b, c, d, qty) VALUES (15, 64, 16, 'held', 9, 3, 1), (15, 44, 14, 'sent', 5, 1, 4), (20, 44, 10, 'paid', 1, 1, 3), (25, -8, 8, 'sent', 9, 3, 1), (35, 116, 20, NULL, 4, 3, 4), (40, 92, 20, 'new', 7, 1, 4), (45, 32, 24, NULL, NULL, 2, 2), (90, 80, 14, 'held', 12, 1, 3), (90, 92, 6, NULL, 12, 1, 4), (110, 48, 16, NULL, 2, 1, 2);

-- session A
BEGIN;
SELECT r.* FROM r JOIN q ON r.q_id = q.id JOIN p ON q.p_id = p.id WHERE COALESCE(r.b, 'done') = 'done' AND r.d NOT IN (3, 3, 3, 1) AND q.id >= 100 ORDER BY r.q_id DESC, q.id LIMIT 3 FOR UPDATE;
#> plan r range k_q_id (Using index condition; Using where; Backward index scan)
#> plan q eq_ref PRIMARY (Using where)
#> plan p eq_ref PRIMARY (Using index)
#> + A r IX
#> + A r.GEN_CLUST_INDEX X,REC_NOT_GAP (ROW_ID)
#> + A r.k_q_id X (116, ROW_ID)
#> + A r.k_q_id X (92, ROW_ID)
#> + A r.k_q_id X (supremum pseudo-record)
