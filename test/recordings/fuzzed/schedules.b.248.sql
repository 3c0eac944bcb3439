#> Recorded on MySQL 9.7.4
CREATE TABLE p (
  id INT NOT NULL,
  a INT,
  b INT UNSIGNED NOT NULL,
  c BIGINT UNSIGNED NOT NULL,
  d BIGINT UNSIGNED,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  UNIQUE KEY uk_a_c (a, c)
);
CREATE TABLE q (
  id INT NOT NULL AUTO_INCREMENT,
  p_a INT NOT NULL,
  p_c BIGINT UNSIGNED NOT NULL,
  a INT UNSIGNED,
  b INT NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (id),
  KEY k_b (b),
  UNIQUE KEY uk_a (a),
  KEY k_p_a_p_c (p_a, p_c),
  FOREIGN KEY (p_a, p_c) REFERENCES p (a, c) ON DELETE RESTRICT
);
CREATE TABLE r (
  id INT NOT NULL,
  p_id INT,
  a INT UNSIGNED NOT NULL,
  b INT UNSIGNED NOT NULL,
  c BINARY(4) NOT NULL,
  qty INT NOT NULL DEFAULT 0,
  PRIMARY KEY (c, id),
  UNIQUE KEY uk_c_b (c, b),
  UNIQUE KEY uk_b (b),
  UNIQUE KEY uk_p_id_a (p_id, a),
  FOREIGN KEY (p_id) REFERENCES p (id) ON UPDATE RESTRICT
);
INSERT INTO p (id, a, b, c, d, qty) VALUES (-20, 16, 20, 18, 4, 2), (-12, NULL, 20, 18, 6, 4), (-4, NULL, 20, 12, 4, 2), (8, NULL, 30, 20, 8, 1);
INSERT INTO q (id, p_a, p_c, a, b, qty) VALUES (2, 16, 18, 20, -20, 1), (4, 16, 18, 50, -12, 0), (6, 16, 18, 10, -12, 1);
INSERT INTO r (id, p_id, a, b, c, qty) VALUES (30, -20, 20, 20, X'c15c58dd', 1), (30, -4, 20, 100, X'2e2a6286', 1), (50, 8, 10, 40, X'312b678d', 3), (55, -12, 30, 150, X'312b678d', 4), (60, 8, 20, 30, X'4f3599d3', 3), (75, -4, 10, 140, X'ac5535ac', 4);

-- session C
BEGIN;
-- session A
BEGIN;
-- session B
BEGIN;
REPLACE INTO q (p_a, p_c, a, b, qty) VALUES (16, 18, 50, -16, 3);
#> + B p IS
#> + B p.uk_a_c S,REC_NOT_GAP (16, 18, -20)
#> + B q IX
#> + B q.PRIMARY X (supremum pseudo-record)
#> + B q.PRIMARY X,GAP (7)
#> + B q.PRIMARY X,REC_NOT_GAP (4)
#> + B q.uk_a X (50, 4)
#> + B q.uk_a X (supremum pseudo-record)
#> + B q.uk_a X,GAP (50, 7)
SELECT * FROM r WHERE p_id IN (-12, 12) FOR UPDATE;
#> plan r range uk_p_id_a (Using index condition)
#> row ["55","-12","30","150","1+g�","4"]
#> + B r IX
#> + B r.PRIMARY X,REC_NOT_GAP (0x312B678D, 55)
#> + B r.uk_p_id_a X (-12, 30, 0x312B678D, 55)
#> + B r.uk_p_id_a X (supremum pseudo-record)
#> + B r.uk_p_id_a X,GAP (-4, 10, 0xAC5535AC, 75)
-- session C
SELECT a, c FROM p WHERE (id IN (8, 20, -4) OR a = 8 AND c >= 4 AND c < 10 OR id IN (-20, -8, 124, 12)) ORDER BY id DESC LIMIT 1 FOR UPDATE;
#> plan p index PRIMARY (Using where; Backward index scan)
#> row [null,"20"]
#> + C p IX
#> + C p.PRIMARY X (8)
#> + C p.PRIMARY X (supremum pseudo-record)
-- session B
INSERT INTO r (id, p_id, a, b, c, qty) VALUES (10, -12, 20, 10, X'312b678d', 0);
#> + B p.PRIMARY S,REC_NOT_GAP (-12)
#> + B r.uk_p_id_a X,GAP (-12, 20, 0x312B678D, 10)
-- session C
SELECT * FROM p WHERE id = 0 FOR UPDATE;
#> plan (no matching row in const table)
-- session A
DELETE FROM q WHERE p_c IN (18, 18, 22, 6);
#> plan q ALL (Using where)
#> waits
#> + A q IX
#> + A q.PRIMARY X (2)
#> + A q.PRIMARY X (4) WAITING
SELECT id FROM r WHERE p_id = 20 AND a = 40 AND qty IN (0, 1) ORDER BY c DESC, id DESC LIMIT 1 FOR UPDATE SKIP LOCKED;
#> plan (no matching row in const table)
#> A resumes: timeout
#> - A q.PRIMARY X (4) WAITING
#> + A r IX
#> + A r.uk_p_id_a X (supremum pseudo-record)
-- session C
UPDATE r SET qty = 3, b = 150 WHERE c = X'312b678d' AND b = 40;
#> plan r index_merge uk_c_b,PRIMARY (Using intersect(uk_c_b,PRIMARY); Using where; Using temporary)
#> error 1062
#> + C r IX
#> + C r.PRIMARY X,REC_NOT_GAP (0x312B678D, 50)
#> + C r.uk_c_b S (0x312B678D, 150, 55)
#> + C r.uk_c_b X,REC_NOT_GAP (0x312B678D, 40, 50)
-- session B
ROLLBACK;
#> - B p IS
#> - B p.PRIMARY S,REC_NOT_GAP (-12)
#> - B p.uk_a_c S,REC_NOT_GAP (16, 18, -20)
#> - B q IX
#> - B q.PRIMARY X (supremum pseudo-record)
#> - B q.PRIMARY X,GAP (7)
#> - B q.PRIMARY X,REC_NOT_GAP (4)
#> - B q.uk_a X (50, 4)
#> - B q.uk_a X (supremum pseudo-record)
#> - B q.uk_a X,GAP (50, 7)
#> - B r IX
#> - B r.PRIMARY X,REC_NOT_GAP (0x312B678D, 55)
#> - B r.uk_p_id_a X (-12, 30, 0x312B678D, 55)
#> - B r.uk_p_id_a X (supremum pseudo-record)
#> - B r.uk_p_id_a X,GAP (-12, 20, 0x312B678D, 10)
#> - B r.uk_p_id_a X,GAP (-4, 10, 0xAC5535AC, 75)
-- session A
UPDATE p SET qty = qty + 1, qty = 3 WHERE id <> -12;
#> plan p range PRIMARY (Using where)
#> waits
#> + A p IX
#> + A p.PRIMARY X (-20)
#> + A p.PRIMARY X (-4)
#> + A p.PRIMARY X (8) WAITING
#> + A p.PRIMARY X,GAP (-12)
ROLLBACK;
#> A resumes: timeout
#> - A p IX
#> - A p.PRIMARY X (-20)
#> - A p.PRIMARY X (-4)
#> - A p.PRIMARY X (8) WAITING
#> - A p.PRIMARY X,GAP (-12)
#> - A q IX
#> - A q.PRIMARY X (2)
#> - A r IX
#> - A r.uk_p_id_a X (supremum pseudo-record)
