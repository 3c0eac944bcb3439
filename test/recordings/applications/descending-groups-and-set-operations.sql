#> Recorded on MySQL 9.7.4
CREATE TABLE d (a INT NOT NULL, b INT NOT NULL, c INT, n INT NOT NULL DEFAULT 0, PRIMARY KEY (a DESC, b), KEY k (c DESC));
INSERT INTO d (a, b, c) VALUES (10, 1, NULL), (10, 2, 20), (10, 3, 30), (20, 1, 40), (20, 2, 50), (20, 3, 60), (30, 1, NULL), (30, 2, 10), (30, 3, 20), (40, 1, 30), (40, 2, 40), (40, 3, 50), (50, 1, NULL), (50, 2, 70), (50, 3, 10), (60, 1, 20), (60, 2, 30), (60, 3, 40), (70, 1, NULL), (70, 2, 60), (70, 3, 70);
CREATE TABLE s (id INT UNSIGNED NOT NULL AUTO_INCREMENT, url VARCHAR(60) NOT NULL, h BINARY(4), f FLOAT, y YEAR, t TIME, bt BIT(8), st SET('a','b','c'), ti TINYINT UNSIGNED, n INT NOT NULL DEFAULT 0, PRIMARY KEY (url(6)), KEY (id), KEY (h), KEY (f), KEY (y), KEY (t), KEY (bt), KEY (st), KEY (ti));
INSERT INTO s (url, h, f, y, t, bt, st, ti) VALUES ('u10/abcdef', 'h10', 10.1, 2010, '00:10:00', 10, 1, 10), ('u15/abcdef', 'h15', 15.1, 2015, '00:15:00', 15, 2, 15), ('u20/abcdef', 'h20', 20.1, 2020, '00:20:00', 20, 3, 20), ('u30/abcdef', 'h30', 30.1, 2030, '00:30:00', 30, 5, 30), ('u35/abcdef', 'h35', 35.1, 2035, '00:35:00', 35, 6, 35), ('u40/abcdef', 'h40', 40.1, 2040, '00:40:00', 40, 7, 40), ('u45/abcdef', 'h45', 45.1, 2045, '00:45:00', 45, 0, 45), ('u50/abcdef', 'h50', 50.1, 2050, '00:50:00', 50, 1, 50), ('u55/abcdef', 'h55', 55.1, 2055, '00:55:00', 55, 2, 55), ('u60/abcdef', 'h60', 60.1, 2060, '00:0:00', 60, 3, 60), ('u65/abcdef', 'h65', 65.1, 2065, '00:5:00', 65, 4, 65), ('u70/abcdef', 'h70', 70.1, 2070, '00:10:00', 70, 5, 70), ('u75/abcdef', 'h75', 75.1, 2075, '00:15:00', 75, 6, 75), ('u80/abcdef', 'h80', 80.1, 2080, '00:20:00', 80, 7, 80), ('u85/abcdef', 'h85', 85.1, 2085, '00:25:00', 85, 0, 85), ('u90/abcdef', 'h90', 90.1, 2090, '00:30:00', 90, 1, 90);
CREATE TABLE q (id INT PRIMARY KEY, g INT NOT NULL, v INT NOT NULL, n INT NOT NULL DEFAULT 0, KEY kg (g), KEY kv (v));
INSERT INTO q (id, g, v) VALUES (10, 20, 80), (20, 30, 150), (30, 40, 20), (40, 50, 90), (50, 10, 160), (60, 20, 30), (70, 30, 100), (80, 40, 170), (90, 50, 40), (100, 10, 110), (110, 20, 180), (120, 30, 50), (130, 40, 120), (140, 50, 190), (150, 10, 60), (160, 20, 130), (170, 30, 200), (180, 40, 70), (190, 50, 140), (200, 10, 10);
CREATE TABLE aud (id INT AUTO_INCREMENT PRIMARY KEY, ref INT, n INT DEFAULT 0, UNIQUE KEY (ref));
CREATE TABLE w (id INT PRIMARY KEY, n INT NOT NULL);
INSERT INTO w VALUES (10, 0), (20, 0), (30, 0);

-- session A
BEGIN;
SELECT a, COUNT(*) FROM d WHERE a <= 20 + 20 GROUP BY a LIMIT 1 FOR UPDATE;
#> plan d range PRIMARY (Using where; Using index)
#> row ["40","3"]
#> + A d IX
#> + A d.PRIMARY X (30, 1)
#> + A d.PRIMARY X (40, 1)
#> + A d.PRIMARY X (40, 2)
#> + A d.PRIMARY X (40, 3)
ROLLBACK;
#> - A d IX
#> - A d.PRIMARY X (30, 1)
#> - A d.PRIMARY X (40, 1)
#> - A d.PRIMARY X (40, 2)
#> - A d.PRIMARY X (40, 3)
BEGIN;
SELECT a, COUNT(*) FROM d WHERE a <= 25 + 20 GROUP BY a LIMIT 1 FOR UPDATE;
#> plan d range PRIMARY (Using where; Using index)
#> row ["40","3"]
#> + A d IX
#> + A d.PRIMARY X (30, 1)
#> + A d.PRIMARY X (40, 1)
#> + A d.PRIMARY X (40, 2)
#> + A d.PRIMARY X (40, 3)
ROLLBACK;
#> - A d IX
#> - A d.PRIMARY X (30, 1)
#> - A d.PRIMARY X (40, 1)
#> - A d.PRIMARY X (40, 2)
#> - A d.PRIMARY X (40, 3)
BEGIN;
SELECT a, COUNT(*) FROM d WHERE a <= 99 + 20 GROUP BY a LIMIT 1 FOR UPDATE;
#> plan d index PRIMARY (Using where; Using index)
#> row ["70","3"]
#> + A d IX
#> + A d.PRIMARY X (60, 1)
#> + A d.PRIMARY X (70, 1)
#> + A d.PRIMARY X (70, 2)
#> + A d.PRIMARY X (70, 3)
ROLLBACK;
#> - A d IX
#> - A d.PRIMARY X (60, 1)
#> - A d.PRIMARY X (70, 1)
#> - A d.PRIMARY X (70, 2)
#> - A d.PRIMARY X (70, 3)
BEGIN;
SELECT a, COUNT(*) FROM d WHERE a <= 20 + 20 GROUP BY a ORDER BY a LIMIT 1 FOR UPDATE;
#> plan d range PRIMARY (Using where; Backward index scan; Using index)
#> row ["10","3"]
#> + A d IX
#> + A d.PRIMARY X (10, 1)
#> + A d.PRIMARY X (10, 2)
#> + A d.PRIMARY X (10, 3)
#> + A d.PRIMARY X (20, 3)
#> + A d.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A d IX
#> - A d.PRIMARY X (10, 1)
#> - A d.PRIMARY X (10, 2)
#> - A d.PRIMARY X (10, 3)
#> - A d.PRIMARY X (20, 3)
#> - A d.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT a, COUNT(*) FROM d WHERE a <= 25 + 20 GROUP BY a ORDER BY a LIMIT 1 FOR UPDATE;
#> plan d range PRIMARY (Using where; Backward index scan; Using index)
#> row ["10","3"]
#> + A d IX
#> + A d.PRIMARY X (10, 1)
#> + A d.PRIMARY X (10, 2)
#> + A d.PRIMARY X (10, 3)
#> + A d.PRIMARY X (20, 3)
#> + A d.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A d IX
#> - A d.PRIMARY X (10, 1)
#> - A d.PRIMARY X (10, 2)
#> - A d.PRIMARY X (10, 3)
#> - A d.PRIMARY X (20, 3)
#> - A d.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT a, COUNT(*) FROM d WHERE a <= 99 + 20 GROUP BY a ORDER BY a LIMIT 1 FOR UPDATE;
#> plan d index PRIMARY (Using where; Backward index scan; Using index)
#> row ["10","3"]
#> + A d IX
#> + A d.PRIMARY X (10, 1)
#> + A d.PRIMARY X (10, 2)
#> + A d.PRIMARY X (10, 3)
#> + A d.PRIMARY X (20, 3)
#> + A d.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A d IX
#> - A d.PRIMARY X (10, 1)
#> - A d.PRIMARY X (10, 2)
#> - A d.PRIMARY X (10, 3)
#> - A d.PRIMARY X (20, 3)
#> - A d.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT a, b, SUM(n) FROM d WHERE a <= 20 + 20 GROUP BY a, b ORDER BY a LIMIT 1 FOR UPDATE;
#> plan d range PRIMARY (Using where; Backward index scan)
#> row ["10","3","0"]
#> + A d IX
#> + A d.PRIMARY X (10, 2)
#> + A d.PRIMARY X (10, 3)
#> + A d.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A d IX
#> - A d.PRIMARY X (10, 2)
#> - A d.PRIMARY X (10, 3)
#> - A d.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT a, b, SUM(n) FROM d WHERE a <= 25 + 20 GROUP BY a, b ORDER BY a LIMIT 1 FOR UPDATE;
#> plan d range PRIMARY (Using where; Backward index scan)
#> row ["10","3","0"]
#> + A d IX
#> + A d.PRIMARY X (10, 2)
#> + A d.PRIMARY X (10, 3)
#> + A d.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A d IX
#> - A d.PRIMARY X (10, 2)
#> - A d.PRIMARY X (10, 3)
#> - A d.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT a, b, SUM(n) FROM d WHERE a <= 99 + 20 GROUP BY a, b ORDER BY a LIMIT 1 FOR UPDATE;
#> plan d range PRIMARY (Using where; Backward index scan)
#> row ["10","3","0"]
#> + A d IX
#> + A d.PRIMARY X (10, 2)
#> + A d.PRIMARY X (10, 3)
#> + A d.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A d IX
#> - A d.PRIMARY X (10, 2)
#> - A d.PRIMARY X (10, 3)
#> - A d.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT a, SUM(n) FROM d WHERE a <= 20 GROUP BY a WITH ROLLUP LIMIT 1 FOR UPDATE;
#> plan d range PRIMARY (Using where)
#> row ["20","0"]
#> + A d IX
#> + A d.PRIMARY X (10, 1)
#> + A d.PRIMARY X (20, 1)
#> + A d.PRIMARY X (20, 2)
#> + A d.PRIMARY X (20, 3)
ROLLBACK;
#> - A d IX
#> - A d.PRIMARY X (10, 1)
#> - A d.PRIMARY X (20, 1)
#> - A d.PRIMARY X (20, 2)
#> - A d.PRIMARY X (20, 3)
BEGIN;
SELECT a, SUM(n) FROM d WHERE a <= 25 GROUP BY a WITH ROLLUP LIMIT 1 FOR UPDATE;
#> plan d range PRIMARY (Using where)
#> row ["20","0"]
#> + A d IX
#> + A d.PRIMARY X (10, 1)
#> + A d.PRIMARY X (20, 1)
#> + A d.PRIMARY X (20, 2)
#> + A d.PRIMARY X (20, 3)
ROLLBACK;
#> - A d IX
#> - A d.PRIMARY X (10, 1)
#> - A d.PRIMARY X (20, 1)
#> - A d.PRIMARY X (20, 2)
#> - A d.PRIMARY X (20, 3)
BEGIN;
SELECT a, SUM(n) FROM d WHERE a <= 99 GROUP BY a WITH ROLLUP LIMIT 1 FOR UPDATE;
#> plan d range PRIMARY (Using where)
#> row ["70","0"]
#> + A d IX
#> + A d.PRIMARY X (60, 1)
#> + A d.PRIMARY X (70, 1)
#> + A d.PRIMARY X (70, 2)
#> + A d.PRIMARY X (70, 3)
ROLLBACK;
#> - A d IX
#> - A d.PRIMARY X (60, 1)
#> - A d.PRIMARY X (70, 1)
#> - A d.PRIMARY X (70, 2)
#> - A d.PRIMARY X (70, 3)
BEGIN;
SELECT id FROM q WHERE g = 20 INTERSECT SELECT id FROM w FOR UPDATE;
#> plan q ref kg (Using index)
#> plan w index PRIMARY (Using index)
#> plan <intersect1,2> ALL (Using temporary)
#> row ["10"]
#> + A w IX
#> + A w.PRIMARY X (10)
#> + A w.PRIMARY X (20)
#> + A w.PRIMARY X (30)
#> + A w.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A w IX
#> - A w.PRIMARY X (10)
#> - A w.PRIMARY X (20)
#> - A w.PRIMARY X (30)
#> - A w.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT id FROM q WHERE g = 25 INTERSECT SELECT id FROM w FOR UPDATE;
#> plan q ref kg (Using index)
#> plan w index PRIMARY (Using index)
#> plan <intersect1,2> ALL (Using temporary)
ROLLBACK;
BEGIN;
SELECT id FROM q WHERE g = 99 INTERSECT SELECT id FROM w FOR UPDATE;
#> plan q ref kg (Using index)
#> plan w index PRIMARY (Using index)
#> plan <intersect1,2> ALL (Using temporary)
ROLLBACK;
BEGIN;
(SELECT id FROM q WHERE g = 20 FOR UPDATE) EXCEPT (SELECT id FROM w FOR SHARE);
#> plan q ref kg (Using index)
#> plan w index PRIMARY (Using index)
#> plan <except1,2> ALL (Using temporary)
#> row ["60"]
#> row ["110"]
#> row ["160"]
#> + A q IX
#> + A q.PRIMARY X,REC_NOT_GAP (10)
#> + A q.PRIMARY X,REC_NOT_GAP (110)
#> + A q.PRIMARY X,REC_NOT_GAP (160)
#> + A q.PRIMARY X,REC_NOT_GAP (60)
#> + A q.kg X (20, 10)
#> + A q.kg X (20, 110)
#> + A q.kg X (20, 160)
#> + A q.kg X (20, 60)
#> + A q.kg X,GAP (30, 20)
#> + A w IS
#> + A w.PRIMARY S (10)
#> + A w.PRIMARY S (20)
#> + A w.PRIMARY S (30)
#> + A w.PRIMARY S (supremum pseudo-record)
ROLLBACK;
#> - A q IX
#> - A q.PRIMARY X,REC_NOT_GAP (10)
#> - A q.PRIMARY X,REC_NOT_GAP (110)
#> - A q.PRIMARY X,REC_NOT_GAP (160)
#> - A q.PRIMARY X,REC_NOT_GAP (60)
#> - A q.kg X (20, 10)
#> - A q.kg X (20, 110)
#> - A q.kg X (20, 160)
#> - A q.kg X (20, 60)
#> - A q.kg X,GAP (30, 20)
#> - A w IS
#> - A w.PRIMARY S (10)
#> - A w.PRIMARY S (20)
#> - A w.PRIMARY S (30)
#> - A w.PRIMARY S (supremum pseudo-record)
BEGIN;
(SELECT id FROM q WHERE g = 25 FOR UPDATE) EXCEPT (SELECT id FROM w FOR SHARE);
#> plan q ref kg (Using index)
#> plan w index PRIMARY (Using index)
#> plan <except1,2> ALL (Using temporary)
#> + A q IX
#> + A q.kg X,GAP (30, 20)
ROLLBACK;
#> - A q IX
#> - A q.kg X,GAP (30, 20)
BEGIN;
(SELECT id FROM q WHERE g = 99 FOR UPDATE) EXCEPT (SELECT id FROM w FOR SHARE);
#> plan q ref kg (Using index)
#> plan w index PRIMARY (Using index)
#> plan <except1,2> ALL (Using temporary)
#> + A q IX
#> + A q.kg X (supremum pseudo-record)
ROLLBACK;
#> - A q IX
#> - A q.kg X (supremum pseudo-record)
BEGIN;
INSERT INTO aud (id, ref) TABLE w;
#> error 1062
#> + A aud IX
#> + A aud.PRIMARY X (supremum pseudo-record)
#> + A aud.ref S (supremum pseudo-record)
#> + A aud.ref X (supremum pseudo-record)
#> + A w IS
#> + A w.PRIMARY S (10)
#> + A w.PRIMARY S (20)
INSERT INTO aud (ref) VALUES (999);
#> + A aud.PRIMARY X,GAP (21)
#> + A aud.ref S,GAP (999, 21)
#> + A aud.ref X,GAP (999, 21)
SELECT MAX(id) FROM aud;
#> plan (No matching min/max row)
#> row ["21"]
ROLLBACK;
#> - A aud IX
#> - A aud.PRIMARY X (supremum pseudo-record)
#> - A aud.PRIMARY X,GAP (21)
#> - A aud.ref S (supremum pseudo-record)
#> - A aud.ref S,GAP (999, 21)
#> - A aud.ref X (supremum pseudo-record)
#> - A aud.ref X,GAP (999, 21)
#> - A w IS
#> - A w.PRIMARY S (10)
#> - A w.PRIMARY S (20)
