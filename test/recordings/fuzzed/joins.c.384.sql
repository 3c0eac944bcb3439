#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id BIGINT UNSIGNED NOT NULL,
  a INT NOT NULL,
  b INT UNSIGNED,
  c VARCHAR(20),
  d TIME NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (d, id),
  UNIQUE KEY uk_a_c_b (a, c, b),
  UNIQUE KEY uk_b_d (b, d)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_d TIME,
  p_id BIGINT UNSIGNED,
  a BIGINT UNSIGNED NOT NULL,
  b BIGINT NOT NULL,
  c INT UNSIGNED NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_c_a (c DESC, a),
  KEY k_a_c (a, c),
  KEY k_p_d_p_id (p_d, p_id)
);
CREATE TABLE r (
  id BIGINT NOT NULL AUTO_INCREMENT,
  p_d TIME,
  p_id BIGINT UNSIGNED,
  a BIGINT,
  b INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_a_b (a, b),
  KEY k_p_d_p_id (p_d DESC, p_id)
);
INSERT INTO p (id, a, b, c, d, qty) VALUES (8, 7, 60, 'fir', '07:00:00', 4), (10, 10, 30, 'чай', '11:30:00', 4), (10, 1, 20, 'apple', '04:30:00', 1), (14, 7, NULL, 'rice', '08:30:00', 3), (22, 1, 50, 'Abd', '01:30:00', 4), (24, 7, 50, 'crème', '09:00:00', 2), (40, 9, 100, 'чай', '11:30:00', 2), (42, 10, 90, '12', '13:30:00', 0), (42, 8, 30, 'Vine', '18:30:00', 1);
INSERT INTO q (id, p_d, p_id, a, b, c, qty) VALUES (1, '01:30:00', 22, 24, 2, 30, 1), (2, '11:30:00', 40, 24, 2, 50, 3), (4, '07:00:00', 8, 6, 3, 50, 3), (5, '18:30:00', 42, 4, 1, 20, 3), (12, '09:00:00', 24, 26, 4, 30, 1);
INSERT INTO r (id, p_d, p_id, a, b, qty) VALUES (3, '01:30:00', 22, 4, 3, 0), (8, '18:30:00', 42, 5, NULL, 3), (9, '11:30:00', NULL, 4, 6, 0), (14, '09:00:00', 24, 2, 9, 1), (15, '13:30:00', 42, NULL, 4, 4), (16, '11:30:00', 10, 1, 8, 2), (17, '09:00:00', 24, 4, NULL, 3);

-- session A
BEGIN;
UPDATE q LEFT JOIN p ON q.p_d = p.d AND q.p_id = p.id JOIN r ON r.p_d = p.d AND r.p_id = p.id SET q.qty = q.qty + 1 WHERE p.id IS NULL;
#> plan p index uk_b_d (Using where; Using index)
#> plan q ref k_p_d_p_id (Using where)
#> plan r ref k_p_d_p_id (Using where; Using index)
#> + A p IS
#> + A p.uk_b_d S (100, 0x80B780, 40)
#> + A p.uk_b_d S (20, 0x804780, 10)
#> + A p.uk_b_d S (30, 0x80B780, 10)
#> + A p.uk_b_d S (30, 0x812780, 42)
#> + A p.uk_b_d S (50, 0x801780, 22)
#> + A p.uk_b_d S (50, 0x809000, 24)
#> + A p.uk_b_d S (60, 0x807000, 8)
#> + A p.uk_b_d S (90, 0x80D780, 42)
#> + A p.uk_b_d S (NULL, 0x808780, 14)
#> + A p.uk_b_d S (supremum pseudo-record)
