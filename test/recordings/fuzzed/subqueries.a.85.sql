#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id BIGINT UNSIGNED NOT NULL,
  a INT NOT NULL,
  b INT,
  c INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b),
  KEY k_a (a)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_id BIGINT UNSIGNED,
  a INT NOT NULL,
  b INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a (a DESC)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, c, qty) VALUES (6, 10, -20, -16, 3), (14, 20, -20, 32, 0), (16, 5, -20, 28, 4), (18, 20, -20, 4, 0), (24, 5, NULL, 4, 3), (28, 15, -16, 32, 3);
INSERT INTO q (id, p_id, a, b, qty) VALUES (85, 18, 15, 8, 2), (65, 14, 15, 8, 4), (40, NULL, 15, 5, 4), (5, 18, 10, 9, 3), (35, 14, 10, 1, 4), (15, 24, 15, 4, 3), (25, 18, 10, 6, 1);

-- session A
BEGIN;
SELECT * FROM q WHERE q.p_id = (SELECT id FROM p WHERE p.a = 20) FOR UPDATE;
#> error 1242
