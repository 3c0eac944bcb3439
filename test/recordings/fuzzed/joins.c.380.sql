#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT UNSIGNED NOT NULL,
  a INT,
  b BIGINT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a_b (a, b)
);
CREATE TABLE q (
  id INT NOT NULL AUTO_INCREMENT,
  p_id INT UNSIGNED,
  a INT,
  b INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a_b (a, b),
  KEY k_p_id_b (p_id, b DESC),
  FOREIGN KEY (p_id) REFERENCES p (id) ON DELETE SET NULL ON UPDATE CASCADE
);
CREATE TABLE r (
  id INT NOT NULL,
  p_id INT UNSIGNED,
  q_id INT,
  a BIGINT NOT NULL,
  b INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b),
  UNIQUE KEY uk_b_a (b, a),
  KEY k_p_id (p_id),
  KEY k_q_id (q_id),
  FOREIGN KEY (p_id) REFERENCES p (id) ON DELETE SET NULL ON UPDATE CASCADE,
  FOREIGN KEY (q_id) REFERENCES q (id)
);
INSERT INTO p (id, a, b, qty) VALUES (30, -8, 1, 0), (50, NULL, 2, 1), (80, 0, 3, 2), (100, -4, 3, 1), (120, 52, 5, 3), (140, 32, 3, 2), (160, 16, 1, 3), (200, 4, 2, 4), (210, NULL, 2, 0);
INSERT INTO q (id, p_id, a, b, qty) VALUES (2, 30, 1, 20, 4), (6, 200, 3, 15, 3), (10, 80, 1, 25, 2), (11, 30, NULL, 20, 3);
INSERT INTO r (id, p_id, q_id, a, b, qty) VALUES (15, 100, NULL, 1, 8, 2), (30, 140, 10, 1, 2, 3), (35, 100, 2, 6, 10, 2), (50, 100, 2, 4, 6, 4), (75, 160, 10, 9, 9, 4), (80, 140, 10, 10, 17, 1), (85, 100, 2, 6, 7, 0), (90, 80, 11, 3, 19, 2);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
SELECT r.id, q.id FROM r LEFT JOIN q ON r.q_id = q.id JOIN p ON q.p_id = p.id WHERE r.p_id = 100 ORDER BY r.q_id, r.id DESC, q.id LIMIT 3 FOR UPDATE;
#> plan r ref k_p_id (Using temporary; Using filesort)
#> plan q eq_ref PRIMARY (Using where)
#> plan p eq_ref PRIMARY (Using index)
#> row ["85","2"]
#> row ["50","2"]
#> row ["35","2"]
#> + A p IX
#> + A p.PRIMARY X,REC_NOT_GAP (30)
#> + A q IX
#> + A q.PRIMARY X,REC_NOT_GAP (2)
#> + A r IX
#> + A r.PRIMARY X,REC_NOT_GAP (15)
#> + A r.PRIMARY X,REC_NOT_GAP (35)
#> + A r.PRIMARY X,REC_NOT_GAP (50)
#> + A r.PRIMARY X,REC_NOT_GAP (85)
#> + A r.k_p_id X,REC_NOT_GAP (100, 15)
#> + A r.k_p_id X,REC_NOT_GAP (100, 35)
#> + A r.k_p_id X,REC_NOT_GAP (100, 50)
#> + A r.k_p_id X,REC_NOT_GAP (100, 85)
