#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id BIGINT NOT NULL AUTO_INCREMENT,
  a INT NOT NULL,
  b BIGINT,
  c INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_c_a_b (c, a, b)
);
CREATE TABLE q (
  id INT UNSIGNED NOT NULL AUTO_INCREMENT,
  p_id BIGINT,
  a INT,
  b BIGINT,
  c INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b),
  KEY k_b_a (b, a),
  KEY k_p_id (p_id)
);
INSERT INTO p (id, a, b, c, qty) VALUES (3, -16, 6, -20, 1), (4, 16, 6, -8, 2), (7, -12, 8, NULL, 0), (9, -8, 1, -12, 2), (12, -8, 4, NULL, 2), (17, -16, NULL, -12, 0), (18, -12, 9, -20, 2), (19, -8, 9, -4, 1);
INSERT INTO q (id, p_id, a, b, c, qty) VALUES (50, 9, NULL, 2, 15, 3), (60, NULL, 15, 1, 20, 4);

-- session A
BEGIN;
SELECT * FROM p LEFT JOIN q ON p.id = q.p_id WHERE q.id IS NULL FOR UPDATE;
#> plan p ALL
#> plan q ALL (Using where; Not exists; Using join buffer (hash join))
#> row ["3","-16","6","-20","1",null,null,null,null,null,null]
#> row ["4","16","6","-8","2",null,null,null,null,null,null]
#> row ["7","-12","8",null,"0",null,null,null,null,null,null]
#> row ["12","-8","4",null,"2",null,null,null,null,null,null]
#> row ["17","-16",null,"-12","0",null,null,null,null,null,null]
#> row ["18","-12","9","-20","2",null,null,null,null,null,null]
#> row ["19","-8","9","-4","1",null,null,null,null,null,null]
#> + A p IX
#> + A p.PRIMARY X (12)
#> + A p.PRIMARY X (17)
#> + A p.PRIMARY X (18)
#> + A p.PRIMARY X (19)
#> + A p.PRIMARY X (3)
#> + A p.PRIMARY X (4)
#> + A p.PRIMARY X (7)
#> + A p.PRIMARY X (9)
#> + A p.PRIMARY X (supremum pseudo-record)
#> + A q IX
#> + A q.PRIMARY X (50)
#> + A q.PRIMARY X (60)
#> + A q.PRIMARY X (supremum pseudo-record)
