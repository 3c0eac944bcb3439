#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a BIGINT NOT NULL,
  b BIGINT UNSIGNED,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a (a),
  UNIQUE KEY uk_a_b (a, b)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_id INT NOT NULL,
  a INT,
  b VARCHAR(20) COLLATE utf8mb4_general_ci,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b),
  KEY k_b_a (b, a DESC),
  UNIQUE KEY uk_p_id_b (p_id, b)
);
INSERT INTO p (id, a, b, qty) VALUES (15, 12, 2, 0), (35, 2, NULL, 3), (40, 11, NULL, 0), (45, 5, 6, 0), (50, 10, 10, 0), (55, 7, 10, 3), (75, 8, 4, 3), (85, 4, 8, 4), (105, 6, 6, 3), (110, 1, 6, 4);
INSERT INTO q (id, p_id, a, b, qty) VALUES (-8, 15, 12, 'grape', 0), (-4, 45, 0, NULL, 2), (8, 105, 4, 'c-1', 3), (12, 110, -16, 'grape', 2), (20, 55, NULL, '茶', 1), (28, 105, NULL, 'Fig', 4), (44, 40, NULL, 'kiwi', 2);

-- session A
BEGIN;
UPDATE p LEFT JOIN q ON p.id = q.p_id SET q.qty = q.qty + 1 WHERE q.id IS NULL;
#> plan p index uk_a (Using index)
#> plan q ALL (Using where; Not exists)
#> + A p IS
#> + A p.uk_a S (1, 110)
#> + A p.uk_a S (10, 50)
#> + A p.uk_a S (11, 40)
#> + A p.uk_a S (12, 15)
#> + A p.uk_a S (2, 35)
#> + A p.uk_a S (4, 85)
#> + A p.uk_a S (5, 45)
#> + A p.uk_a S (6, 105)
#> + A p.uk_a S (7, 55)
#> + A p.uk_a S (8, 75)
#> + A p.uk_a S (supremum pseudo-record)
#> + A q IX
#> + A q.PRIMARY X (-4)
#> + A q.PRIMARY X (-8)
#> + A q.PRIMARY X (12)
#> + A q.PRIMARY X (20)
#> + A q.PRIMARY X (28)
#> + A q.PRIMARY X (44)
#> + A q.PRIMARY X (8)
#> + A q.PRIMARY X (supremum pseudo-record)
