#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a BIGINT NOT NULL,
  b BIGINT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b DESC),
  UNIQUE KEY uk_b_a (b, a)
);
CREATE TABLE q (
  id VARCHAR(20) CHARACTER SET latin1 NOT NULL,
  p_id INT NOT NULL,
  a BIGINT UNSIGNED NOT NULL,
  b INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a_b (a, b),
  KEY k_p_id (p_id)
);
CREATE TABLE r (
  id INT NOT NULL AUTO_INCREMENT,
  q_id VARCHAR(20) CHARACTER SET latin1,
  a INT,
  b INT,
  c INT NOT NULL,
  d DATETIME,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_c_d (c, d),
  KEY k_q_id (q_id)
);
INSERT INTO p (id, a, b, qty) VALUES (50, 1, 2, 1), (15, 3, 3, 1), (40, 4, 1, 2), (60, 4, 2, 4), (95, 2, 3, 2), (20, 2, 1, 4), (70, 5, 1, 3), (80, 5, 3, 4), (85, 1, 3, 3);
INSERT INTO q (id, p_id, a, b, qty) VALUES ('a_b', 80, 22, 25, 3), ('Abd', 95, 24, 25, 0), ('acorn', 70, 4, 10, 2), ('Banana', 80, 2, 25, 0), ('Berry', 85, 10, 30, 2), ('cherry', 60, 2, 35, 1), ('Lemon', 60, 18, 50, 1), ('pear', 60, 10, 40, 0), ('rice', 70, 14, 20, 3), ('rye', 15, 10, 10, 2), ('wheat', 15, 16, 55, 0);
INSERT INTO r (id, q_id, a, b, c, d, qty) VALUES (3, 'pear', 24, 7, -4, '2023-02-27 00:00:00', 2), (16, 'a_b', 20, NULL, -16, '2023-04-27 17:30:05', 3), (20, 'wheat', 40, 16, -8, '2023-07-01 17:30:05', 3), (7, 'Abd', 16, 11, -12, '2023-06-27 17:30:05', 4), (19, 'acorn', -12, 13, -16, '2023-02-01 00:00:00', 2), (15, 'rye', 40, 18, -4, '2023-07-01 17:30:05', 0), (10, 'a_b', 16, NULL, -16, NULL, 1), (9, 'cherry', -12, 20, -4, '2023-12-01 00:00:00', 4), (2, 'acorn', -8, NULL, -16, '2023-12-01 00:00:00', 3);

-- session A
BEGIN;
DELETE r FROM r JOIN q ON r.q_id = q.id LEFT JOIN p ON q.p_id = p.id WHERE r.q_id IS NULL AND r.d <=> 20230301 AND q.b < 30;
#> plan r ref k_q_id (Using where)
#> plan q eq_ref PRIMARY (Using where)
#> plan p eq_ref PRIMARY (Using index)
#> + A r IX
#> + A r.k_q_id X,GAP ('Abd', 7)
