#> Recorded on MySQL 9.7.4
CREATE TABLE usr (id BIGINT PRIMARY KEY, email VARCHAR(40) NOT NULL, phone VARCHAR(20), org INT NOT NULL, st TINYINT NOT NULL, v INT NOT NULL, UNIQUE KEY u_e (email), UNIQUE KEY u_p (phone), KEY k_o (org), KEY k_s (st));
INSERT INTO usr VALUES (10, 'e01', 'p30', 1, 1, 1), (20, 'e02', 'p29', 2, 2, 2), (30, 'e03', 'p28', 3, 0, 3), (40, 'e04', 'p27', 4, 1, 0), (50, 'e05', NULL, 5, 2, 1), (60, 'e06', 'p25', 0, 0, 2), (70, 'e07', 'p24', 1, 1, 3), (80, 'e08', 'p23', 2, 2, 0), (90, 'e09', 'p22', 3, 0, 1), (100, 'e10', NULL, 4, 1, 2), (110, 'e11', 'p20', 5, 2, 3), (120, 'e12', 'p19', 0, 0, 0), (130, 'e13', 'p18', 1, 1, 1), (140, 'e14', 'p17', 2, 2, 2), (150, 'e15', NULL, 3, 0, 3), (160, 'e16', 'p15', 4, 1, 0), (170, 'e17', 'p14', 5, 2, 1), (180, 'e18', 'p13', 0, 0, 2), (190, 'e19', 'p12', 1, 1, 3), (200, 'e20', NULL, 2, 2, 0), (210, 'e21', 'p10', 3, 0, 1), (220, 'e22', 'p09', 4, 1, 2), (230, 'e23', 'p08', 5, 2, 3), (240, 'e24', 'p07', 0, 0, 0), (250, 'e25', NULL, 1, 1, 1), (260, 'e26', 'p05', 2, 2, 2), (270, 'e27', 'p04', 3, 0, 3), (280, 'e28', 'p03', 4, 1, 0), (290, 'e29', 'p02', 5, 2, 1), (300, 'e30', NULL, 0, 0, 2);
CREATE TABLE job (id INT AUTO_INCREMENT PRIMARY KEY, q VARCHAR(10) NOT NULL, st ENUM('new','run','done') NOT NULL, prio INT NOT NULL, run_at DATETIME NOT NULL, locked_at DATETIME, usr_id BIGINT, tries INT NOT NULL DEFAULT 0, KEY k_poll (q, st, prio DESC, run_at), KEY k_l (locked_at), KEY k_r (run_at), KEY k_u (usr_id), FOREIGN KEY (usr_id) REFERENCES usr (id));
INSERT INTO job (q, st, prio, run_at, locked_at, usr_id) VALUES ('b', 2, 1, '2024-01-02', NULL, 20), ('a', 3, 2, '2024-01-03', NULL, 30), ('b', 1, 3, '2024-01-04', NULL, 40), ('a', 2, 0, '2024-01-05', '2024-02-05', 50), ('b', 3, 1, '2024-01-06', NULL, 60), ('a', 1, 2, '2024-01-07', NULL, 70), ('b', 2, 3, '2024-01-08', NULL, 80), ('a', 3, 0, '2024-01-09', '2024-02-09', 90), ('b', 1, 1, '2024-01-10', NULL, 100), ('a', 2, 2, '2024-01-11', NULL, 110), ('b', 3, 3, '2024-01-12', NULL, 120), ('a', 1, 0, '2024-01-13', '2024-02-04', 10), ('b', 2, 1, '2024-01-14', NULL, 20), ('a', 3, 2, '2024-01-15', NULL, 30), ('b', 1, 3, '2024-01-16', NULL, 40), ('a', 2, 0, '2024-01-17', '2024-02-08', 50), ('b', 3, 1, '2024-01-18', NULL, 60), ('a', 1, 2, '2024-01-19', NULL, 70), ('b', 2, 3, '2024-01-20', NULL, 80), ('a', 3, 0, '2024-01-21', '2024-02-03', 90), ('b', 1, 1, '2024-01-22', NULL, 100), ('a', 2, 2, '2024-01-23', NULL, 110), ('b', 3, 3, '2024-01-24', NULL, 120), ('a', 1, 0, '2024-01-25', '2024-02-07', 10), ('b', 2, 1, '2024-01-26', NULL, 20), ('a', 3, 2, '2024-01-27', NULL, 30), ('b', 1, 3, '2024-01-28', NULL, 40), ('a', 2, 0, '2024-01-01', '2024-02-02', 50), ('b', 3, 1, '2024-01-02', NULL, 60), ('a', 1, 2, '2024-01-03', NULL, 70), ('b', 2, 3, '2024-01-04', NULL, 80), ('a', 3, 0, '2024-01-05', '2024-02-06', 90), ('b', 1, 1, '2024-01-06', NULL, 100), ('a', 2, 2, '2024-01-07', NULL, 110), ('b', 3, 3, '2024-01-08', NULL, 120), ('a', 1, 0, '2024-01-09', '2024-02-01', 10), ('b', 2, 1, '2024-01-10', NULL, 20), ('a', 3, 2, '2024-01-11', NULL, 30), ('b', 1, 3, '2024-01-12', NULL, 40), ('a', 2, 0, '2024-01-13', '2024-02-05', 50);
CREATE TABLE pair (a BIGINT NOT NULL, b BIGINT NOT NULL, w INT, PRIMARY KEY (a, b), KEY k_b (b));
INSERT INTO pair VALUES (10, 20, 1), (10, 50, 1), (10, 80, 1), (20, 10, 2), (20, 40, 2), (20, 70, 2), (30, 30, 3), (30, 60, 3), (40, 20, 4), (40, 50, 4), (40, 80, 4), (50, 10, 5), (50, 40, 5), (50, 70, 5), (60, 30, 6), (60, 60, 6), (70, 20, 7), (70, 50, 7), (70, 80, 7), (80, 10, 8), (80, 40, 8), (80, 70, 8);

-- session A
BEGIN;
SELECT EXISTS (SELECT 1 FROM usr WHERE org = 2 OR st = 1 FOR UPDATE);
#> plan (No tables used)
#> plan usr ALL (Using where)
#> row ["1"]
#> + A usr IX
#> + A usr.PRIMARY X (10)
ROLLBACK;
#> - A usr IX
#> - A usr.PRIMARY X (10)
BEGIN;
SELECT EXISTS (SELECT 1 FROM usr WHERE org = 2 OR email = 'e07' FOR UPDATE);
#> plan (No tables used)
#> plan usr ALL (Using where)
#> row ["1"]
#> + A usr IX
#> + A usr.PRIMARY X (10)
#> + A usr.PRIMARY X (20)
ROLLBACK;
#> - A usr IX
#> - A usr.PRIMARY X (10)
#> - A usr.PRIMARY X (20)
BEGIN;
SELECT DISTINCT org FROM usr WHERE org = 2 OR email = 'e07' LIMIT 1 FOR UPDATE;
#> plan usr ALL (Using where; Using temporary)
#> row ["2"]
#> + A usr IX
#> + A usr.PRIMARY X (10)
#> + A usr.PRIMARY X (20)
ROLLBACK;
#> - A usr IX
#> - A usr.PRIMARY X (10)
#> - A usr.PRIMARY X (20)
BEGIN;
INSERT INTO usr SELECT 5, 'n', 'n', 1, 1, 1 FROM DUAL WHERE NOT EXISTS (SELECT * FROM usr WHERE email = 'e04' OR org = 3);
#> plan (Impossible WHERE)
#> plan usr ALL (Using where)
#> + A usr IS
#> + A usr.PRIMARY S (10)
#> + A usr.PRIMARY S (20)
#> + A usr.PRIMARY S (30)
ROLLBACK;
#> - A usr IS
#> - A usr.PRIMARY S (10)
#> - A usr.PRIMARY S (20)
#> - A usr.PRIMARY S (30)
BEGIN;
SELECT * FROM usr WHERE id IN (10, 20, 30) OR org = 5 HAVING v > 0 LIMIT 1 FOR UPDATE;
#> plan usr ALL (Using where)
#> row ["10","e01","p30","1","1","1"]
#> + A usr IX
#> + A usr.PRIMARY X (10)
ROLLBACK;
#> - A usr IX
#> - A usr.PRIMARY X (10)
BEGIN;
SELECT EXISTS (SELECT v FROM usr WHERE org > 0 AND v = 1 FOR UPDATE);
#> plan (No tables used)
#> plan usr range k_o (Using index condition; Using where)
#> row ["1"]
#> + A usr IX
#> + A usr.PRIMARY X,REC_NOT_GAP (10)
#> + A usr.k_o X (1, 10)
ROLLBACK;
#> - A usr IX
#> - A usr.PRIMARY X,REC_NOT_GAP (10)
#> - A usr.k_o X (1, 10)
BEGIN;
SELECT EXISTS (SELECT * FROM usr WHERE org > 0 FOR UPDATE);
#> plan (No tables used)
#> plan usr range k_o (Using where; Using index)
#> row ["1"]
#> + A usr IX
#> + A usr.PRIMARY X,REC_NOT_GAP (10)
#> + A usr.k_o X (1, 10)
ROLLBACK;
#> - A usr IX
#> - A usr.PRIMARY X,REC_NOT_GAP (10)
#> - A usr.k_o X (1, 10)
BEGIN;
SELECT EXISTS (SELECT * FROM job WHERE run_at > '2024-01-03' AND tries = 0 FOR SHARE);
#> plan (No tables used)
#> plan job range k_r (Using index condition; Using where)
#> row ["1"]
#> + A job IS
#> + A job.PRIMARY S,REC_NOT_GAP (3)
#> + A job.k_r S (0x99B2480000, 3)
ROLLBACK;
#> - A job IS
#> - A job.PRIMARY S,REC_NOT_GAP (3)
#> - A job.k_r S (0x99B2480000, 3)
BEGIN;
SELECT EXISTS (SELECT * FROM job WHERE run_at > '2024-01-03' AND tries = 0 LIMIT 30 FOR SHARE);
#> plan (No tables used)
#> plan job range k_r (Using index condition; Using where)
#> row ["1"]
#> + A job IS
#> + A job.PRIMARY S,REC_NOT_GAP (3)
#> + A job.k_r S (0x99B2480000, 3)
ROLLBACK;
#> - A job IS
#> - A job.PRIMARY S,REC_NOT_GAP (3)
#> - A job.k_r S (0x99B2480000, 3)
BEGIN;
SELECT EXISTS (SELECT * FROM job WHERE run_at > '2024-01-03' AND tries = 0 ORDER BY id FOR SHARE);
#> plan (No tables used)
#> plan job range k_r (Using index condition; Using where)
#> row ["1"]
#> + A job IS
#> + A job.PRIMARY S,REC_NOT_GAP (3)
#> + A job.k_r S (0x99B2480000, 3)
ROLLBACK;
#> - A job IS
#> - A job.PRIMARY S,REC_NOT_GAP (3)
#> - A job.k_r S (0x99B2480000, 3)
BEGIN;
SELECT EXISTS (SELECT * FROM job j JOIN usr u ON u.id = j.usr_id WHERE run_at > '2024-01-03' AND tries = 0 FOR SHARE);
#> plan (No tables used)
#> plan j range k_r (Using index condition; Using where)
#> plan u eq_ref PRIMARY (Using index)
#> row ["1"]
#> + A job IS
#> + A job.PRIMARY S,REC_NOT_GAP (3)
#> + A job.k_r S (0x99B2480000, 3)
#> + A usr IS
#> + A usr.PRIMARY S,REC_NOT_GAP (40)
ROLLBACK;
#> - A job IS
#> - A job.PRIMARY S,REC_NOT_GAP (3)
#> - A job.k_r S (0x99B2480000, 3)
#> - A usr IS
#> - A usr.PRIMARY S,REC_NOT_GAP (40)
BEGIN;
INSERT INTO pair SELECT 1, 1, 1 FROM DUAL WHERE NOT EXISTS (SELECT * FROM job WHERE run_at BETWEEN '2024-01-03' AND '2024-01-25' AND tries = 1);
#> plan pair ALL
#> plan job range k_r (Using index condition; Using where)
#> + A job IS
#> + A job.PRIMARY S,REC_NOT_GAP (10)
#> + A job.PRIMARY S,REC_NOT_GAP (11)
#> + A job.PRIMARY S,REC_NOT_GAP (12)
#> + A job.PRIMARY S,REC_NOT_GAP (13)
#> + A job.PRIMARY S,REC_NOT_GAP (14)
#> + A job.PRIMARY S,REC_NOT_GAP (15)
#> + A job.PRIMARY S,REC_NOT_GAP (16)
#> + A job.PRIMARY S,REC_NOT_GAP (17)
#> + A job.PRIMARY S,REC_NOT_GAP (18)
#> + A job.PRIMARY S,REC_NOT_GAP (19)
#> + A job.PRIMARY S,REC_NOT_GAP (2)
#> + A job.PRIMARY S,REC_NOT_GAP (20)
#> + A job.PRIMARY S,REC_NOT_GAP (21)
#> + A job.PRIMARY S,REC_NOT_GAP (22)
#> + A job.PRIMARY S,REC_NOT_GAP (23)
#> + A job.PRIMARY S,REC_NOT_GAP (24)
#> + A job.PRIMARY S,REC_NOT_GAP (3)
#> + A job.PRIMARY S,REC_NOT_GAP (30)
#> + A job.PRIMARY S,REC_NOT_GAP (31)
#> + A job.PRIMARY S,REC_NOT_GAP (32)
#> + A job.PRIMARY S,REC_NOT_GAP (33)
#> + A job.PRIMARY S,REC_NOT_GAP (34)
#> + A job.PRIMARY S,REC_NOT_GAP (35)
#> + A job.PRIMARY S,REC_NOT_GAP (36)
#> + A job.PRIMARY S,REC_NOT_GAP (37)
#> + A job.PRIMARY S,REC_NOT_GAP (38)
#> + A job.PRIMARY S,REC_NOT_GAP (39)
#> + A job.PRIMARY S,REC_NOT_GAP (4)
#> + A job.PRIMARY S,REC_NOT_GAP (40)
#> + A job.PRIMARY S,REC_NOT_GAP (5)
#> + A job.PRIMARY S,REC_NOT_GAP (6)
#> + A job.PRIMARY S,REC_NOT_GAP (7)
#> + A job.PRIMARY S,REC_NOT_GAP (8)
#> + A job.PRIMARY S,REC_NOT_GAP (9)
#> + A job.k_r S (0x99B2460000, 2)
#> + A job.k_r S (0x99B2460000, 30)
#> + A job.k_r S (0x99B2480000, 3)
#> + A job.k_r S (0x99B2480000, 31)
#> + A job.k_r S (0x99B24A0000, 32)
#> + A job.k_r S (0x99B24A0000, 4)
#> + A job.k_r S (0x99B24C0000, 33)
#> + A job.k_r S (0x99B24C0000, 5)
#> + A job.k_r S (0x99B24E0000, 34)
#> + A job.k_r S (0x99B24E0000, 6)
#> + A job.k_r S (0x99B2500000, 35)
#> + A job.k_r S (0x99B2500000, 7)
#> + A job.k_r S (0x99B2520000, 36)
#> + A job.k_r S (0x99B2520000, 8)
#> + A job.k_r S (0x99B2540000, 37)
#> + A job.k_r S (0x99B2540000, 9)
#> + A job.k_r S (0x99B2560000, 10)
#> + A job.k_r S (0x99B2560000, 38)
#> + A job.k_r S (0x99B2580000, 11)
#> + A job.k_r S (0x99B2580000, 39)
#> + A job.k_r S (0x99B25A0000, 12)
#> + A job.k_r S (0x99B25A0000, 40)
#> + A job.k_r S (0x99B25C0000, 13)
#> + A job.k_r S (0x99B25E0000, 14)
#> + A job.k_r S (0x99B2600000, 15)
#> + A job.k_r S (0x99B2620000, 16)
#> + A job.k_r S (0x99B2640000, 17)
#> + A job.k_r S (0x99B2660000, 18)
#> + A job.k_r S (0x99B2680000, 19)
#> + A job.k_r S (0x99B26A0000, 20)
#> + A job.k_r S (0x99B26C0000, 21)
#> + A job.k_r S (0x99B26E0000, 22)
#> + A job.k_r S (0x99B2700000, 23)
#> + A job.k_r S (0x99B2720000, 24)
#> + A job.k_r S (0x99B2740000, 25)
#> + A pair IX
ROLLBACK;
#> - A job IS
#> - A job.PRIMARY S,REC_NOT_GAP (10)
#> - A job.PRIMARY S,REC_NOT_GAP (11)
#> - A job.PRIMARY S,REC_NOT_GAP (12)
#> - A job.PRIMARY S,REC_NOT_GAP (13)
#> - A job.PRIMARY S,REC_NOT_GAP (14)
#> - A job.PRIMARY S,REC_NOT_GAP (15)
#> - A job.PRIMARY S,REC_NOT_GAP (16)
#> - A job.PRIMARY S,REC_NOT_GAP (17)
#> - A job.PRIMARY S,REC_NOT_GAP (18)
#> - A job.PRIMARY S,REC_NOT_GAP (19)
#> - A job.PRIMARY S,REC_NOT_GAP (2)
#> - A job.PRIMARY S,REC_NOT_GAP (20)
#> - A job.PRIMARY S,REC_NOT_GAP (21)
#> - A job.PRIMARY S,REC_NOT_GAP (22)
#> - A job.PRIMARY S,REC_NOT_GAP (23)
#> - A job.PRIMARY S,REC_NOT_GAP (24)
#> - A job.PRIMARY S,REC_NOT_GAP (3)
#> - A job.PRIMARY S,REC_NOT_GAP (30)
#> - A job.PRIMARY S,REC_NOT_GAP (31)
#> - A job.PRIMARY S,REC_NOT_GAP (32)
#> - A job.PRIMARY S,REC_NOT_GAP (33)
#> - A job.PRIMARY S,REC_NOT_GAP (34)
#> - A job.PRIMARY S,REC_NOT_GAP (35)
#> - A job.PRIMARY S,REC_NOT_GAP (36)
#> - A job.PRIMARY S,REC_NOT_GAP (37)
#> - A job.PRIMARY S,REC_NOT_GAP (38)
#> - A job.PRIMARY S,REC_NOT_GAP (39)
#> - A job.PRIMARY S,REC_NOT_GAP (4)
#> - A job.PRIMARY S,REC_NOT_GAP (40)
#> - A job.PRIMARY S,REC_NOT_GAP (5)
#> - A job.PRIMARY S,REC_NOT_GAP (6)
#> - A job.PRIMARY S,REC_NOT_GAP (7)
#> - A job.PRIMARY S,REC_NOT_GAP (8)
#> - A job.PRIMARY S,REC_NOT_GAP (9)
#> - A job.k_r S (0x99B2460000, 2)
#> - A job.k_r S (0x99B2460000, 30)
#> - A job.k_r S (0x99B2480000, 3)
#> - A job.k_r S (0x99B2480000, 31)
#> - A job.k_r S (0x99B24A0000, 32)
#> - A job.k_r S (0x99B24A0000, 4)
#> - A job.k_r S (0x99B24C0000, 33)
#> - A job.k_r S (0x99B24C0000, 5)
#> - A job.k_r S (0x99B24E0000, 34)
#> - A job.k_r S (0x99B24E0000, 6)
#> - A job.k_r S (0x99B2500000, 35)
#> - A job.k_r S (0x99B2500000, 7)
#> - A job.k_r S (0x99B2520000, 36)
#> - A job.k_r S (0x99B2520000, 8)
#> - A job.k_r S (0x99B2540000, 37)
#> - A job.k_r S (0x99B2540000, 9)
#> - A job.k_r S (0x99B2560000, 10)
#> - A job.k_r S (0x99B2560000, 38)
#> - A job.k_r S (0x99B2580000, 11)
#> - A job.k_r S (0x99B2580000, 39)
#> - A job.k_r S (0x99B25A0000, 12)
#> - A job.k_r S (0x99B25A0000, 40)
#> - A job.k_r S (0x99B25C0000, 13)
#> - A job.k_r S (0x99B25E0000, 14)
#> - A job.k_r S (0x99B2600000, 15)
#> - A job.k_r S (0x99B2620000, 16)
#> - A job.k_r S (0x99B2640000, 17)
#> - A job.k_r S (0x99B2660000, 18)
#> - A job.k_r S (0x99B2680000, 19)
#> - A job.k_r S (0x99B26A0000, 20)
#> - A job.k_r S (0x99B26C0000, 21)
#> - A job.k_r S (0x99B26E0000, 22)
#> - A job.k_r S (0x99B2700000, 23)
#> - A job.k_r S (0x99B2720000, 24)
#> - A job.k_r S (0x99B2740000, 25)
#> - A pair IX
BEGIN;
UPDATE usr SET v = 9 WHERE id = 10 AND EXISTS (SELECT * FROM job WHERE run_at > '2024-01-03' AND tries = 0);
#> plan usr const PRIMARY
#> plan job ALL (Using where; FirstMatch(usr))
#> + A job IS
#> + A job.PRIMARY S (1)
#> + A job.PRIMARY S (2)
#> + A job.PRIMARY S (3)
#> + A usr IX
#> + A usr.PRIMARY X,REC_NOT_GAP (10)
ROLLBACK;
#> - A job IS
#> - A job.PRIMARY S (1)
#> - A job.PRIMARY S (2)
#> - A job.PRIMARY S (3)
#> - A usr IX
#> - A usr.PRIMARY X,REC_NOT_GAP (10)
BEGIN;
UPDATE usr SET v = EXISTS (SELECT * FROM job WHERE run_at > '2024-01-03' AND tries = v) WHERE id = 40;
#> plan usr const PRIMARY
#> plan job range k_r (Using index condition; Using where)
#> + A job IS
#> + A job.PRIMARY S,REC_NOT_GAP (3)
#> + A job.k_r S (0x99B2480000, 3)
#> + A usr IX
#> + A usr.PRIMARY X,REC_NOT_GAP (40)
ROLLBACK;
#> - A job IS
#> - A job.PRIMARY S,REC_NOT_GAP (3)
#> - A job.k_r S (0x99B2480000, 3)
#> - A usr IX
#> - A usr.PRIMARY X,REC_NOT_GAP (40)
BEGIN;
SELECT * FROM usr WHERE org > 0 HAVING v > 0 LIMIT 1 FOR UPDATE;
#> plan usr range k_o (Using index condition)
#> row ["10","e01","p30","1","1","1"]
#> + A usr IX
#> + A usr.PRIMARY X,REC_NOT_GAP (10)
#> + A usr.k_o X (1, 10)
ROLLBACK;
#> - A usr IX
#> - A usr.PRIMARY X,REC_NOT_GAP (10)
#> - A usr.k_o X (1, 10)
BEGIN;
SELECT * FROM usr WHERE org > 0 AND id > 20 HAVING v > 0 ORDER BY org LIMIT 1 FOR UPDATE;
#> plan usr range k_o (Using index condition; Using where)
#> row ["70","e07","p24","1","1","3"]
#> + A usr IX
#> + A usr.PRIMARY X,REC_NOT_GAP (70)
#> + A usr.k_o X (1, 10)
#> + A usr.k_o X (1, 70)
ROLLBACK;
#> - A usr IX
#> - A usr.PRIMARY X,REC_NOT_GAP (70)
#> - A usr.k_o X (1, 10)
#> - A usr.k_o X (1, 70)
BEGIN;
SELECT * FROM usr WHERE org > 3 AND id > 20 HAVING v > 0 ORDER BY id LIMIT 1 FOR UPDATE;
#> plan usr range PRIMARY (Using where)
#> row ["50","e05",null,"5","2","1"]
#> + A usr IX
#> + A usr.PRIMARY X (30)
#> + A usr.PRIMARY X (40)
#> + A usr.PRIMARY X (50)
ROLLBACK;
#> - A usr IX
#> - A usr.PRIMARY X (30)
#> - A usr.PRIMARY X (40)
#> - A usr.PRIMARY X (50)
BEGIN;
SELECT DISTINCT v FROM usr WHERE org > 0 LIMIT 1 FOR UPDATE;
#> plan usr range k_o (Using index condition; Using temporary)
#> row ["1"]
#> + A usr IX
#> + A usr.PRIMARY X,REC_NOT_GAP (10)
#> + A usr.k_o X (1, 10)
ROLLBACK;
#> - A usr IX
#> - A usr.PRIMARY X,REC_NOT_GAP (10)
#> - A usr.k_o X (1, 10)
BEGIN;
SELECT DISTINCT v, id FROM usr WHERE org > 3 AND id > 20 ORDER BY id LIMIT 1 FOR UPDATE;
#> plan usr range PRIMARY (Using where)
#> row ["0","40"]
#> + A usr IX
#> + A usr.PRIMARY X (30)
#> + A usr.PRIMARY X (40)
ROLLBACK;
#> - A usr IX
#> - A usr.PRIMARY X (30)
#> - A usr.PRIMARY X (40)
BEGIN;
SELECT * FROM usr WHERE org = 2 OR email = 'e07' ORDER BY v LIMIT 1 FOR UPDATE;
#> plan usr index_merge k_o,u_e (Using union(k_o,u_e); Using where; Using filesort)
#> row ["80","e08","p23","2","2","0"]
#> + A usr IX
#> + A usr.PRIMARY X,REC_NOT_GAP (140)
#> + A usr.PRIMARY X,REC_NOT_GAP (20)
#> + A usr.PRIMARY X,REC_NOT_GAP (200)
#> + A usr.PRIMARY X,REC_NOT_GAP (260)
#> + A usr.PRIMARY X,REC_NOT_GAP (70)
#> + A usr.PRIMARY X,REC_NOT_GAP (80)
#> + A usr.k_o X (2, 140)
#> + A usr.k_o X (2, 20)
#> + A usr.k_o X (2, 200)
#> + A usr.k_o X (2, 260)
#> + A usr.k_o X (2, 80)
#> + A usr.k_o X,GAP (3, 30)
#> + A usr.u_e X,REC_NOT_GAP ('e07', 70)
ROLLBACK;
#> - A usr IX
#> - A usr.PRIMARY X,REC_NOT_GAP (140)
#> - A usr.PRIMARY X,REC_NOT_GAP (20)
#> - A usr.PRIMARY X,REC_NOT_GAP (200)
#> - A usr.PRIMARY X,REC_NOT_GAP (260)
#> - A usr.PRIMARY X,REC_NOT_GAP (70)
#> - A usr.PRIMARY X,REC_NOT_GAP (80)
#> - A usr.k_o X (2, 140)
#> - A usr.k_o X (2, 20)
#> - A usr.k_o X (2, 200)
#> - A usr.k_o X (2, 260)
#> - A usr.k_o X (2, 80)
#> - A usr.k_o X,GAP (3, 30)
#> - A usr.u_e X,REC_NOT_GAP ('e07', 70)
BEGIN;
SELECT (SELECT v FROM usr WHERE org = 2 OR email = 'e07' LIMIT 1 FOR UPDATE);
#> plan (No tables used)
#> plan usr ALL (Using where)
#> row ["2"]
#> + A usr IX
#> + A usr.PRIMARY X (10)
#> + A usr.PRIMARY X (20)
ROLLBACK;
#> - A usr IX
#> - A usr.PRIMARY X (10)
#> - A usr.PRIMARY X (20)
BEGIN;
SELECT DISTINCT v FROM usr WHERE org > 0 ORDER BY v LIMIT 1 FOR UPDATE;
#> plan usr ALL (Using where; Using temporary; Using filesort)
#> row ["0"]
#> + A usr IX
#> + A usr.PRIMARY X (10)
#> + A usr.PRIMARY X (100)
#> + A usr.PRIMARY X (110)
#> + A usr.PRIMARY X (120)
#> + A usr.PRIMARY X (130)
#> + A usr.PRIMARY X (140)
#> + A usr.PRIMARY X (150)
#> + A usr.PRIMARY X (160)
#> + A usr.PRIMARY X (170)
#> + A usr.PRIMARY X (180)
#> + A usr.PRIMARY X (190)
#> + A usr.PRIMARY X (20)
#> + A usr.PRIMARY X (200)
#> + A usr.PRIMARY X (210)
#> + A usr.PRIMARY X (220)
#> + A usr.PRIMARY X (230)
#> + A usr.PRIMARY X (240)
#> + A usr.PRIMARY X (250)
#> + A usr.PRIMARY X (260)
#> + A usr.PRIMARY X (270)
#> + A usr.PRIMARY X (280)
#> + A usr.PRIMARY X (290)
#> + A usr.PRIMARY X (30)
#> + A usr.PRIMARY X (300)
#> + A usr.PRIMARY X (40)
#> + A usr.PRIMARY X (50)
#> + A usr.PRIMARY X (60)
#> + A usr.PRIMARY X (70)
#> + A usr.PRIMARY X (80)
#> + A usr.PRIMARY X (90)
#> + A usr.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A usr IX
#> - A usr.PRIMARY X (10)
#> - A usr.PRIMARY X (100)
#> - A usr.PRIMARY X (110)
#> - A usr.PRIMARY X (120)
#> - A usr.PRIMARY X (130)
#> - A usr.PRIMARY X (140)
#> - A usr.PRIMARY X (150)
#> - A usr.PRIMARY X (160)
#> - A usr.PRIMARY X (170)
#> - A usr.PRIMARY X (180)
#> - A usr.PRIMARY X (190)
#> - A usr.PRIMARY X (20)
#> - A usr.PRIMARY X (200)
#> - A usr.PRIMARY X (210)
#> - A usr.PRIMARY X (220)
#> - A usr.PRIMARY X (230)
#> - A usr.PRIMARY X (240)
#> - A usr.PRIMARY X (250)
#> - A usr.PRIMARY X (260)
#> - A usr.PRIMARY X (270)
#> - A usr.PRIMARY X (280)
#> - A usr.PRIMARY X (290)
#> - A usr.PRIMARY X (30)
#> - A usr.PRIMARY X (300)
#> - A usr.PRIMARY X (40)
#> - A usr.PRIMARY X (50)
#> - A usr.PRIMARY X (60)
#> - A usr.PRIMARY X (70)
#> - A usr.PRIMARY X (80)
#> - A usr.PRIMARY X (90)
#> - A usr.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT u.id FROM usr u JOIN job j ON j.tries = u.v WHERE u.org = 2 OR u.email = 'e07' LIMIT 1 FOR UPDATE;
#> plan u ALL (Using where)
#> plan j ALL (Using where; Using join buffer (hash join))
#> row ["200"]
#> + A job IX
#> + A job.PRIMARY X (1)
#> + A usr IX
#> + A usr.PRIMARY X (10)
#> + A usr.PRIMARY X (100)
#> + A usr.PRIMARY X (110)
#> + A usr.PRIMARY X (120)
#> + A usr.PRIMARY X (130)
#> + A usr.PRIMARY X (140)
#> + A usr.PRIMARY X (150)
#> + A usr.PRIMARY X (160)
#> + A usr.PRIMARY X (170)
#> + A usr.PRIMARY X (180)
#> + A usr.PRIMARY X (190)
#> + A usr.PRIMARY X (20)
#> + A usr.PRIMARY X (200)
#> + A usr.PRIMARY X (210)
#> + A usr.PRIMARY X (220)
#> + A usr.PRIMARY X (230)
#> + A usr.PRIMARY X (240)
#> + A usr.PRIMARY X (250)
#> + A usr.PRIMARY X (260)
#> + A usr.PRIMARY X (270)
#> + A usr.PRIMARY X (280)
#> + A usr.PRIMARY X (290)
#> + A usr.PRIMARY X (30)
#> + A usr.PRIMARY X (300)
#> + A usr.PRIMARY X (40)
#> + A usr.PRIMARY X (50)
#> + A usr.PRIMARY X (60)
#> + A usr.PRIMARY X (70)
#> + A usr.PRIMARY X (80)
#> + A usr.PRIMARY X (90)
#> + A usr.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X (1)
#> - A usr IX
#> - A usr.PRIMARY X (10)
#> - A usr.PRIMARY X (100)
#> - A usr.PRIMARY X (110)
#> - A usr.PRIMARY X (120)
#> - A usr.PRIMARY X (130)
#> - A usr.PRIMARY X (140)
#> - A usr.PRIMARY X (150)
#> - A usr.PRIMARY X (160)
#> - A usr.PRIMARY X (170)
#> - A usr.PRIMARY X (180)
#> - A usr.PRIMARY X (190)
#> - A usr.PRIMARY X (20)
#> - A usr.PRIMARY X (200)
#> - A usr.PRIMARY X (210)
#> - A usr.PRIMARY X (220)
#> - A usr.PRIMARY X (230)
#> - A usr.PRIMARY X (240)
#> - A usr.PRIMARY X (250)
#> - A usr.PRIMARY X (260)
#> - A usr.PRIMARY X (270)
#> - A usr.PRIMARY X (280)
#> - A usr.PRIMARY X (290)
#> - A usr.PRIMARY X (30)
#> - A usr.PRIMARY X (300)
#> - A usr.PRIMARY X (40)
#> - A usr.PRIMARY X (50)
#> - A usr.PRIMARY X (60)
#> - A usr.PRIMARY X (70)
#> - A usr.PRIMARY X (80)
#> - A usr.PRIMARY X (90)
#> - A usr.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT u.id FROM usr u JOIN job j ON j.tries = u.v WHERE u.org > 3 AND u.id > 20 ORDER BY u.id LIMIT 1 FOR UPDATE;
#> plan u range PRIMARY (Using where; Using temporary; Using filesort)
#> plan j ALL (Using where; Using join buffer (hash join))
#> row ["40"]
#> + A job IX
#> + A job.PRIMARY X (1)
#> + A job.PRIMARY X (10)
#> + A job.PRIMARY X (11)
#> + A job.PRIMARY X (12)
#> + A job.PRIMARY X (13)
#> + A job.PRIMARY X (14)
#> + A job.PRIMARY X (15)
#> + A job.PRIMARY X (16)
#> + A job.PRIMARY X (17)
#> + A job.PRIMARY X (18)
#> + A job.PRIMARY X (19)
#> + A job.PRIMARY X (2)
#> + A job.PRIMARY X (20)
#> + A job.PRIMARY X (21)
#> + A job.PRIMARY X (22)
#> + A job.PRIMARY X (23)
#> + A job.PRIMARY X (24)
#> + A job.PRIMARY X (25)
#> + A job.PRIMARY X (26)
#> + A job.PRIMARY X (27)
#> + A job.PRIMARY X (28)
#> + A job.PRIMARY X (29)
#> + A job.PRIMARY X (3)
#> + A job.PRIMARY X (30)
#> + A job.PRIMARY X (31)
#> + A job.PRIMARY X (32)
#> + A job.PRIMARY X (33)
#> + A job.PRIMARY X (34)
#> + A job.PRIMARY X (35)
#> + A job.PRIMARY X (36)
#> + A job.PRIMARY X (37)
#> + A job.PRIMARY X (38)
#> + A job.PRIMARY X (39)
#> + A job.PRIMARY X (4)
#> + A job.PRIMARY X (40)
#> + A job.PRIMARY X (5)
#> + A job.PRIMARY X (6)
#> + A job.PRIMARY X (7)
#> + A job.PRIMARY X (8)
#> + A job.PRIMARY X (9)
#> + A job.PRIMARY X (supremum pseudo-record)
#> + A usr IX
#> + A usr.PRIMARY X (100)
#> + A usr.PRIMARY X (110)
#> + A usr.PRIMARY X (120)
#> + A usr.PRIMARY X (130)
#> + A usr.PRIMARY X (140)
#> + A usr.PRIMARY X (150)
#> + A usr.PRIMARY X (160)
#> + A usr.PRIMARY X (170)
#> + A usr.PRIMARY X (180)
#> + A usr.PRIMARY X (190)
#> + A usr.PRIMARY X (200)
#> + A usr.PRIMARY X (210)
#> + A usr.PRIMARY X (220)
#> + A usr.PRIMARY X (230)
#> + A usr.PRIMARY X (240)
#> + A usr.PRIMARY X (250)
#> + A usr.PRIMARY X (260)
#> + A usr.PRIMARY X (270)
#> + A usr.PRIMARY X (280)
#> + A usr.PRIMARY X (290)
#> + A usr.PRIMARY X (30)
#> + A usr.PRIMARY X (300)
#> + A usr.PRIMARY X (40)
#> + A usr.PRIMARY X (50)
#> + A usr.PRIMARY X (60)
#> + A usr.PRIMARY X (70)
#> + A usr.PRIMARY X (80)
#> + A usr.PRIMARY X (90)
#> + A usr.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X (1)
#> - A job.PRIMARY X (10)
#> - A job.PRIMARY X (11)
#> - A job.PRIMARY X (12)
#> - A job.PRIMARY X (13)
#> - A job.PRIMARY X (14)
#> - A job.PRIMARY X (15)
#> - A job.PRIMARY X (16)
#> - A job.PRIMARY X (17)
#> - A job.PRIMARY X (18)
#> - A job.PRIMARY X (19)
#> - A job.PRIMARY X (2)
#> - A job.PRIMARY X (20)
#> - A job.PRIMARY X (21)
#> - A job.PRIMARY X (22)
#> - A job.PRIMARY X (23)
#> - A job.PRIMARY X (24)
#> - A job.PRIMARY X (25)
#> - A job.PRIMARY X (26)
#> - A job.PRIMARY X (27)
#> - A job.PRIMARY X (28)
#> - A job.PRIMARY X (29)
#> - A job.PRIMARY X (3)
#> - A job.PRIMARY X (30)
#> - A job.PRIMARY X (31)
#> - A job.PRIMARY X (32)
#> - A job.PRIMARY X (33)
#> - A job.PRIMARY X (34)
#> - A job.PRIMARY X (35)
#> - A job.PRIMARY X (36)
#> - A job.PRIMARY X (37)
#> - A job.PRIMARY X (38)
#> - A job.PRIMARY X (39)
#> - A job.PRIMARY X (4)
#> - A job.PRIMARY X (40)
#> - A job.PRIMARY X (5)
#> - A job.PRIMARY X (6)
#> - A job.PRIMARY X (7)
#> - A job.PRIMARY X (8)
#> - A job.PRIMARY X (9)
#> - A job.PRIMARY X (supremum pseudo-record)
#> - A usr IX
#> - A usr.PRIMARY X (100)
#> - A usr.PRIMARY X (110)
#> - A usr.PRIMARY X (120)
#> - A usr.PRIMARY X (130)
#> - A usr.PRIMARY X (140)
#> - A usr.PRIMARY X (150)
#> - A usr.PRIMARY X (160)
#> - A usr.PRIMARY X (170)
#> - A usr.PRIMARY X (180)
#> - A usr.PRIMARY X (190)
#> - A usr.PRIMARY X (200)
#> - A usr.PRIMARY X (210)
#> - A usr.PRIMARY X (220)
#> - A usr.PRIMARY X (230)
#> - A usr.PRIMARY X (240)
#> - A usr.PRIMARY X (250)
#> - A usr.PRIMARY X (260)
#> - A usr.PRIMARY X (270)
#> - A usr.PRIMARY X (280)
#> - A usr.PRIMARY X (290)
#> - A usr.PRIMARY X (30)
#> - A usr.PRIMARY X (300)
#> - A usr.PRIMARY X (40)
#> - A usr.PRIMARY X (50)
#> - A usr.PRIMARY X (60)
#> - A usr.PRIMARY X (70)
#> - A usr.PRIMARY X (80)
#> - A usr.PRIMARY X (90)
#> - A usr.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT org, COUNT(*) FROM usr WHERE org = 2 OR email = 'e07' GROUP BY org LIMIT 1 FOR UPDATE;
#> plan usr index k_o (Using where)
#> row ["1","1"]
#> + A usr IX
#> + A usr.PRIMARY X,REC_NOT_GAP (10)
#> + A usr.PRIMARY X,REC_NOT_GAP (120)
#> + A usr.PRIMARY X,REC_NOT_GAP (130)
#> + A usr.PRIMARY X,REC_NOT_GAP (180)
#> + A usr.PRIMARY X,REC_NOT_GAP (190)
#> + A usr.PRIMARY X,REC_NOT_GAP (20)
#> + A usr.PRIMARY X,REC_NOT_GAP (240)
#> + A usr.PRIMARY X,REC_NOT_GAP (250)
#> + A usr.PRIMARY X,REC_NOT_GAP (300)
#> + A usr.PRIMARY X,REC_NOT_GAP (60)
#> + A usr.PRIMARY X,REC_NOT_GAP (70)
#> + A usr.k_o X (0, 120)
#> + A usr.k_o X (0, 180)
#> + A usr.k_o X (0, 240)
#> + A usr.k_o X (0, 300)
#> + A usr.k_o X (0, 60)
#> + A usr.k_o X (1, 10)
#> + A usr.k_o X (1, 130)
#> + A usr.k_o X (1, 190)
#> + A usr.k_o X (1, 250)
#> + A usr.k_o X (1, 70)
#> + A usr.k_o X (2, 20)
ROLLBACK;
#> - A usr IX
#> - A usr.PRIMARY X,REC_NOT_GAP (10)
#> - A usr.PRIMARY X,REC_NOT_GAP (120)
#> - A usr.PRIMARY X,REC_NOT_GAP (130)
#> - A usr.PRIMARY X,REC_NOT_GAP (180)
#> - A usr.PRIMARY X,REC_NOT_GAP (190)
#> - A usr.PRIMARY X,REC_NOT_GAP (20)
#> - A usr.PRIMARY X,REC_NOT_GAP (240)
#> - A usr.PRIMARY X,REC_NOT_GAP (250)
#> - A usr.PRIMARY X,REC_NOT_GAP (300)
#> - A usr.PRIMARY X,REC_NOT_GAP (60)
#> - A usr.PRIMARY X,REC_NOT_GAP (70)
#> - A usr.k_o X (0, 120)
#> - A usr.k_o X (0, 180)
#> - A usr.k_o X (0, 240)
#> - A usr.k_o X (0, 300)
#> - A usr.k_o X (0, 60)
#> - A usr.k_o X (1, 10)
#> - A usr.k_o X (1, 130)
#> - A usr.k_o X (1, 190)
#> - A usr.k_o X (1, 250)
#> - A usr.k_o X (1, 70)
#> - A usr.k_o X (2, 20)
BEGIN;
SELECT v, COUNT(*) FROM usr WHERE org = 2 OR email = 'e07' GROUP BY v LIMIT 1 FOR UPDATE;
#> plan usr ALL (Using where; Using temporary)
#> row ["2","3"]
#> + A usr IX
#> + A usr.PRIMARY X (10)
#> + A usr.PRIMARY X (100)
#> + A usr.PRIMARY X (110)
#> + A usr.PRIMARY X (120)
#> + A usr.PRIMARY X (130)
#> + A usr.PRIMARY X (140)
#> + A usr.PRIMARY X (150)
#> + A usr.PRIMARY X (160)
#> + A usr.PRIMARY X (170)
#> + A usr.PRIMARY X (180)
#> + A usr.PRIMARY X (190)
#> + A usr.PRIMARY X (20)
#> + A usr.PRIMARY X (200)
#> + A usr.PRIMARY X (210)
#> + A usr.PRIMARY X (220)
#> + A usr.PRIMARY X (230)
#> + A usr.PRIMARY X (240)
#> + A usr.PRIMARY X (250)
#> + A usr.PRIMARY X (260)
#> + A usr.PRIMARY X (270)
#> + A usr.PRIMARY X (280)
#> + A usr.PRIMARY X (290)
#> + A usr.PRIMARY X (30)
#> + A usr.PRIMARY X (300)
#> + A usr.PRIMARY X (40)
#> + A usr.PRIMARY X (50)
#> + A usr.PRIMARY X (60)
#> + A usr.PRIMARY X (70)
#> + A usr.PRIMARY X (80)
#> + A usr.PRIMARY X (90)
#> + A usr.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A usr IX
#> - A usr.PRIMARY X (10)
#> - A usr.PRIMARY X (100)
#> - A usr.PRIMARY X (110)
#> - A usr.PRIMARY X (120)
#> - A usr.PRIMARY X (130)
#> - A usr.PRIMARY X (140)
#> - A usr.PRIMARY X (150)
#> - A usr.PRIMARY X (160)
#> - A usr.PRIMARY X (170)
#> - A usr.PRIMARY X (180)
#> - A usr.PRIMARY X (190)
#> - A usr.PRIMARY X (20)
#> - A usr.PRIMARY X (200)
#> - A usr.PRIMARY X (210)
#> - A usr.PRIMARY X (220)
#> - A usr.PRIMARY X (230)
#> - A usr.PRIMARY X (240)
#> - A usr.PRIMARY X (250)
#> - A usr.PRIMARY X (260)
#> - A usr.PRIMARY X (270)
#> - A usr.PRIMARY X (280)
#> - A usr.PRIMARY X (290)
#> - A usr.PRIMARY X (30)
#> - A usr.PRIMARY X (300)
#> - A usr.PRIMARY X (40)
#> - A usr.PRIMARY X (50)
#> - A usr.PRIMARY X (60)
#> - A usr.PRIMARY X (70)
#> - A usr.PRIMARY X (80)
#> - A usr.PRIMARY X (90)
#> - A usr.PRIMARY X (supremum pseudo-record)
