#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id BIGINT NOT NULL,
  a INT,
  b INT NOT NULL,
  c INT,
  d INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_b_c_a (b, c, a),
  KEY k_b (b),
  KEY k_b_d (b DESC, d DESC)
);
CREATE TABLE q (
  id BIGINT NOT NULL,
  p_id BIGINT NOT NULL,
  a FLOAT NOT NULL,
  b INT,
  c BIGINT UNSIGNED,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (p_id, id),
  KEY k_a_c (a, c),
  KEY k_p_id (p_id)
);
INSERT INTO p (id, a, b, c, d, qty) VALUES (3, NULL, 1, 15, -16, 0), (6, -12, 2, 50, -4, 4), (9, -4, 1, 15, -12, 0), (11, -16, 2, 20, -8, 1);
INSERT INTO q (id, p_id, a, b, c, qty) VALUES (2, 11, 24.50, 7, 6, 4), (4, 11, 6.50, 3, 2, 1), (6, 3, 24.50, 7, NULL, 1), (9, 3, 24.50, 1, 4, 1), (10, 6, 6.50, 2, 2, 2), (14, 11, 6.50, 7, 4, 2), (16, 6, 6.50, 12, 2, 2), (19, 9, 26.00, 7, 2, 0), (20, 6, 6.50, 12, 2, 4), (22, 9, 26.00, 8, 2, 0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
DELETE q FROM q LEFT JOIN p ON q.p_id = p.id WHERE q.p_id = 11 AND q.id = 10;
#> plan (no matching row in const table)
#> + A p IS
#> + A p.PRIMARY S,REC_NOT_GAP (11)
#> + A q IX
