#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id BIGINT NOT NULL,
  a TIMESTAMP,
  b INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b_a (b, a)
);
CREATE TABLE q (
  id INT NOT NULL,
  p_id BIGINT NOT NULL,
  a INT,
  b INT NOT NULL,
  c VARBINARY(12) NOT NULL,
  d ENUM('new','paid','sent','done','held'),
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a (a),
  KEY k_p_id (p_id)
);
CREATE TABLE archive (id INT AUTO_INCREMENT PRIMARY KEY, qty INT NOT NULL);
INSERT INTO p (id, a, b, qty) VALUES (1, NULL, 5, 4), (9, '2023-06-14 17:30:05', 15, 0), (10, '2023-03-14 00:00:00', 10, 4), (12, NULL, 15, 3), (14, '2023-09-27 17:30:05', 15, 3), (15, '2023-05-01 17:30:05', 5, 3);
INSERT INTO q (id, p_id, a, b, c, d, qty) VALUES (15, 9, 8, 1, 'rice', 'paid', 1), (20, 15, 6, 5, 'c-10', 'paid', 4), (25, 10, NULL, 5, '12', 'paid', 1);

-- session A
SET autocommit = 0;
DELETE FROM p WHERE p.id NOT IN (SELECT p_id FROM q WHERE q.c > 'c-10' AND q.c < 'rice');
#> plan p ALL
#> plan q ALL (Using where; Not exists)
#> + A p IX
#> + A p.PRIMARY X (1)
#> + A p.PRIMARY X (10)
#> + A p.PRIMARY X (12)
#> + A p.PRIMARY X (14)
#> + A p.PRIMARY X (15)
#> + A p.PRIMARY X (9)
#> + A p.PRIMARY X (supremum pseudo-record)
#> + A q IS
#> + A q.PRIMARY S (15)
#> + A q.PRIMARY S (20)
#> + A q.PRIMARY S (25)
#> + A q.PRIMARY S (supremum pseudo-record)
