#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id DECIMAL(8,2) NOT NULL,
  a DATETIME NOT NULL,
  b INT UNSIGNED,
  c INT,
  d INT,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (a, id),
  KEY k_a_d (a, d),
  UNIQUE KEY uk_d_c (d, c)
);
CREATE TABLE q (
  id INT UNSIGNED NOT NULL AUTO_INCREMENT,
  p_a DATETIME NOT NULL,
  p_id DECIMAL(8,2) NOT NULL,
  a BIGINT NOT NULL,
  b INT NOT NULL,
  c INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b_c_a (b, c, a),
  KEY k_a (a),
  KEY k_b (b),
  KEY k_p_a_p_id (p_a, p_id)
);
INSERT INTO p (id, a, b, c, d, qty) VALUES (-1.25, '2023-03-01 00:00:00', 30, 1, NULL, 3), (2.25, '2023-09-01 00:00:00', 30, 5, 9, 0), (8.25, '2023-09-01 00:00:00', 10, 8, NULL, 0), (8.25, '2023-07-14 17:30:05', 30, 3, 12, 3), (10.75, '2023-07-14 17:30:05', 30, 15, 4, 1), (10.75, '2023-09-01 00:00:00', NULL, 14, 17, 1), (16.00, '2023-07-14 17:30:05', 30, 1, NULL, 0);
INSERT INTO q (id, p_a, p_id, a, b, c, qty) VALUES (10, '2023-03-01 00:00:00', -1.25, 31, 2, 50, 1), (20, '2023-09-01 00:00:00', 2.25, 2, 2, 100, 0), (50, '2023-09-01 00:00:00', 8.25, 26, 2, 35, 1), (60, '2023-07-14 17:30:05', 10.75, 22, 2, 105, 3), (130, '2023-09-01 00:00:00', 2.25, 25, 1, 150, 0), (140, '2023-07-14 17:30:05', 16.00, 10, 2, 80, 2), (190, '2023-09-01 00:00:00', 8.25, 14, 1, 85, 3), (210, '2023-09-01 00:00:00', 2.25, 17, 2, 25, 2), (220, '2023-07-14 17:30:05', 16.00, 25, 3, 85, 4), (230, '2023-07-14 17:30:05', 8.25, 23, 3, 125, 4), (260, '2023-03-01 00:00:00', -1.25, 15, 3, 25, 1), (290, '2023-09-01 00:00:00', 10.75, 25, 1, 85, 1), (300, '2023-09-01 00:00:00', 8.25, 25, 2, 145, 4), (310, '2023-07-14 17:30:05', 10.75, 28, 1, 140, 0);

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT q.id, p.qty FROM q LEFT JOIN p ON q.p_a = p.a AND q.p_id = p.id WHERE p.id IS NULL FOR UPDATE OF q;
#> plan q index k_p_a_p_id (Using index)
#> plan p ALL (Using where; Not exists; Using join buffer (hash join))
#> + A p IS
#> + A p.PRIMARY S (0x99AF820000, 0x7FFFFEE6)
#> + A p.PRIMARY S (0x99B09D1785, 0x80000819)
#> + A p.PRIMARY S (0x99B09D1785, 0x80000A4B)
#> + A p.PRIMARY S (0x99B09D1785, 0x80001000)
#> + A p.PRIMARY S (0x99B1020000, 0x80000219)
#> + A p.PRIMARY S (0x99B1020000, 0x80000819)
#> + A p.PRIMARY S (0x99B1020000, 0x80000A4B)
#> + A p.PRIMARY S (supremum pseudo-record)
#> + A q IX
#> + A q.PRIMARY X,REC_NOT_GAP (10)
#> + A q.PRIMARY X,REC_NOT_GAP (130)
#> + A q.PRIMARY X,REC_NOT_GAP (140)
#> + A q.PRIMARY X,REC_NOT_GAP (190)
#> + A q.PRIMARY X,REC_NOT_GAP (20)
#> + A q.PRIMARY X,REC_NOT_GAP (210)
#> + A q.PRIMARY X,REC_NOT_GAP (220)
#> + A q.PRIMARY X,REC_NOT_GAP (230)
#> + A q.PRIMARY X,REC_NOT_GAP (260)
#> + A q.PRIMARY X,REC_NOT_GAP (290)
#> + A q.PRIMARY X,REC_NOT_GAP (300)
#> + A q.PRIMARY X,REC_NOT_GAP (310)
#> + A q.PRIMARY X,REC_NOT_GAP (50)
#> + A q.PRIMARY X,REC_NOT_GAP (60)
#> + A q.k_p_a_p_id X (0x99AF820000, 0x7FFFFEE6, 10)
#> + A q.k_p_a_p_id X (0x99AF820000, 0x7FFFFEE6, 260)
#> + A q.k_p_a_p_id X (0x99B09D1785, 0x80000819, 230)
#> + A q.k_p_a_p_id X (0x99B09D1785, 0x80000A4B, 310)
#> + A q.k_p_a_p_id X (0x99B09D1785, 0x80000A4B, 60)
#> + A q.k_p_a_p_id X (0x99B09D1785, 0x80001000, 140)
#> + A q.k_p_a_p_id X (0x99B09D1785, 0x80001000, 220)
#> + A q.k_p_a_p_id X (0x99B1020000, 0x80000219, 130)
#> + A q.k_p_a_p_id X (0x99B1020000, 0x80000219, 20)
#> + A q.k_p_a_p_id X (0x99B1020000, 0x80000219, 210)
#> + A q.k_p_a_p_id X (0x99B1020000, 0x80000819, 190)
#> + A q.k_p_a_p_id X (0x99B1020000, 0x80000819, 300)
#> + A q.k_p_a_p_id X (0x99B1020000, 0x80000819, 50)
#> + A q.k_p_a_p_id X (0x99B1020000, 0x80000A4B, 290)
#> + A q.k_p_a_p_id X (supremum pseudo-record)
