#> Recorded on MySQL 9.7.4
CREATE TABLE usr (id BIGINT PRIMARY KEY, email VARCHAR(40) NOT NULL, phone VARCHAR(20), org INT NOT NULL, st TINYINT NOT NULL, v INT NOT NULL, UNIQUE KEY u_e (email), UNIQUE KEY u_p (phone), KEY k_o (org), KEY k_s (st));
INSERT INTO usr VALUES (10, 'e01', 'p30', 1, 1, 1), (20, 'e02', 'p29', 2, 2, 2), (30, 'e03', 'p28', 3, 0, 3), (40, 'e04', 'p27', 4, 1, 0), (50, 'e05', NULL, 5, 2, 1), (60, 'e06', 'p25', 0, 0, 2), (70, 'e07', 'p24', 1, 1, 3), (80, 'e08', 'p23', 2, 2, 0), (90, 'e09', 'p22', 3, 0, 1), (100, 'e10', NULL, 4, 1, 2), (110, 'e11', 'p20', 5, 2, 3), (120, 'e12', 'p19', 0, 0, 0), (130, 'e13', 'p18', 1, 1, 1), (140, 'e14', 'p17', 2, 2, 2), (150, 'e15', NULL, 3, 0, 3), (160, 'e16', 'p15', 4, 1, 0), (170, 'e17', 'p14', 5, 2, 1), (180, 'e18', 'p13', 0, 0, 2), (190, 'e19', 'p12', 1, 1, 3), (200, 'e20', NULL, 2, 2, 0), (210, 'e21', 'p10', 3, 0, 1), (220, 'e22', 'p09', 4, 1, 2), (230, 'e23', 'p08', 5, 2, 3), (240, 'e24', 'p07', 0, 0, 0), (250, 'e25', NULL, 1, 1, 1), (260, 'e26', 'p05', 2, 2, 2), (270, 'e27', 'p04', 3, 0, 3), (280, 'e28', 'p03', 4, 1, 0), (290, 'e29', 'p02', 5, 2, 1), (300, 'e30', NULL, 0, 0, 2);
CREATE TABLE job (id INT AUTO_INCREMENT PRIMARY KEY, q VARCHAR(10) NOT NULL, st ENUM('new','run','done') NOT NULL, prio INT NOT NULL, run_at DATETIME NOT NULL, locked_at DATETIME, usr_id BIGINT, tries INT NOT NULL DEFAULT 0, KEY k_poll (q, st, prio DESC, run_at), KEY k_l (locked_at), KEY k_r (run_at), KEY k_u (usr_id), FOREIGN KEY (usr_id) REFERENCES usr (id));
INSERT INTO job (q, st, prio, run_at, locked_at, usr_id) VALUES ('b', 2, 1, '2024-01-02', NULL, 20), ('a', 3, 2, '2024-01-03', NULL, 30), ('b', 1, 3, '2024-01-04', NULL, 40), ('a', 2, 0, '2024-01-05', '2024-02-05', 50), ('b', 3, 1, '2024-01-06', NULL, 60), ('a', 1, 2, '2024-01-07', NULL, 70), ('b', 2, 3, '2024-01-08', NULL, 80), ('a', 3, 0, '2024-01-09', '2024-02-09', 90), ('b', 1, 1, '2024-01-10', NULL, 100), ('a', 2, 2, '2024-01-11', NULL, 110), ('b', 3, 3, '2024-01-12', NULL, 120), ('a', 1, 0, '2024-01-13', '2024-02-04', 10), ('b', 2, 1, '2024-01-14', NULL, 20), ('a', 3, 2, '2024-01-15', NULL, 30), ('b', 1, 3, '2024-01-16', NULL, 40), ('a', 2, 0, '2024-01-17', '2024-02-08', 50), ('b', 3, 1, '2024-01-18', NULL, 60), ('a', 1, 2, '2024-01-19', NULL, 70), ('b', 2, 3, '2024-01-20', NULL, 80), ('a', 3, 0, '2024-01-21', '2024-02-03', 90), ('b', 1, 1, '2024-01-22', NULL, 100), ('a', 2, 2, '2024-01-23', NULL, 110), ('b', 3, 3, '2024-01-24', NULL, 120), ('a', 1, 0, '2024-01-25', '2024-02-07', 10), ('b', 2, 1, '2024-01-26', NULL, 20), ('a', 3, 2, '2024-01-27', NULL, 30), ('b', 1, 3, '2024-01-28', NULL, 40), ('a', 2, 0, '2024-01-01', '2024-02-02', 50), ('b', 3, 1, '2024-01-02', NULL, 60), ('a', 1, 2, '2024-01-03', NULL, 70), ('b', 2, 3, '2024-01-04', NULL, 80), ('a', 3, 0, '2024-01-05', '2024-02-06', 90), ('b', 1, 1, '2024-01-06', NULL, 100), ('a', 2, 2, '2024-01-07', NULL, 110), ('b', 3, 3, '2024-01-08', NULL, 120), ('a', 1, 0, '2024-01-09', '2024-02-01', 10), ('b', 2, 1, '2024-01-10', NULL, 20), ('a', 3, 2, '2024-01-11', NULL, 30), ('b', 1, 3, '2024-01-12', NULL, 40), ('a', 2, 0, '2024-01-13', '2024-02-05', 50);
CREATE TABLE pair (a BIGINT NOT NULL, b BIGINT NOT NULL, w INT, PRIMARY KEY (a, b), KEY k_b (b));
INSERT INTO pair VALUES (10, 20, 1), (10, 50, 1), (10, 80, 1), (20, 10, 2), (20, 40, 2), (20, 70, 2), (30, 30, 3), (30, 60, 3), (40, 20, 4), (40, 50, 4), (40, 80, 4), (50, 10, 5), (50, 40, 5), (50, 70, 5), (60, 30, 6), (60, 60, 6), (70, 20, 7), (70, 50, 7), (70, 80, 7), (80, 10, 8), (80, 40, 8), (80, 70, 8);

-- session A
BEGIN;
SELECT j.id FROM job j JOIN usr u ON u.id = j.usr_id WHERE u.org = 2 ORDER BY j.prio FOR UPDATE;
#> plan u ref k_o (Using index; Using temporary; Using filesort)
#> plan j ref k_u
#> row ["1"]
#> row ["13"]
#> row ["25"]
#> row ["37"]
#> row ["7"]
#> row ["19"]
#> row ["31"]
#> + A job IX
#> + A job.PRIMARY X,REC_NOT_GAP (1)
#> + A job.PRIMARY X,REC_NOT_GAP (13)
#> + A job.PRIMARY X,REC_NOT_GAP (19)
#> + A job.PRIMARY X,REC_NOT_GAP (25)
#> + A job.PRIMARY X,REC_NOT_GAP (31)
#> + A job.PRIMARY X,REC_NOT_GAP (37)
#> + A job.PRIMARY X,REC_NOT_GAP (7)
#> + A job.k_u X (20, 1)
#> + A job.k_u X (20, 13)
#> + A job.k_u X (20, 25)
#> + A job.k_u X (20, 37)
#> + A job.k_u X (80, 19)
#> + A job.k_u X (80, 31)
#> + A job.k_u X (80, 7)
#> + A job.k_u X (supremum pseudo-record)
#> + A job.k_u X,GAP (30, 2)
#> + A job.k_u X,GAP (90, 8)
#> + A usr IX
#> + A usr.PRIMARY X,REC_NOT_GAP (140)
#> + A usr.PRIMARY X,REC_NOT_GAP (20)
#> + A usr.PRIMARY X,REC_NOT_GAP (200)
#> + A usr.PRIMARY X,REC_NOT_GAP (260)
#> + A usr.PRIMARY X,REC_NOT_GAP (80)
#> + A usr.k_o X (2, 140)
#> + A usr.k_o X (2, 20)
#> + A usr.k_o X (2, 200)
#> + A usr.k_o X (2, 260)
#> + A usr.k_o X (2, 80)
#> + A usr.k_o X,GAP (3, 30)
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X,REC_NOT_GAP (1)
#> - A job.PRIMARY X,REC_NOT_GAP (13)
#> - A job.PRIMARY X,REC_NOT_GAP (19)
#> - A job.PRIMARY X,REC_NOT_GAP (25)
#> - A job.PRIMARY X,REC_NOT_GAP (31)
#> - A job.PRIMARY X,REC_NOT_GAP (37)
#> - A job.PRIMARY X,REC_NOT_GAP (7)
#> - A job.k_u X (20, 1)
#> - A job.k_u X (20, 13)
#> - A job.k_u X (20, 25)
#> - A job.k_u X (20, 37)
#> - A job.k_u X (80, 19)
#> - A job.k_u X (80, 31)
#> - A job.k_u X (80, 7)
#> - A job.k_u X (supremum pseudo-record)
#> - A job.k_u X,GAP (30, 2)
#> - A job.k_u X,GAP (90, 8)
#> - A usr IX
#> - A usr.PRIMARY X,REC_NOT_GAP (140)
#> - A usr.PRIMARY X,REC_NOT_GAP (20)
#> - A usr.PRIMARY X,REC_NOT_GAP (200)
#> - A usr.PRIMARY X,REC_NOT_GAP (260)
#> - A usr.PRIMARY X,REC_NOT_GAP (80)
#> - A usr.k_o X (2, 140)
#> - A usr.k_o X (2, 20)
#> - A usr.k_o X (2, 200)
#> - A usr.k_o X (2, 260)
#> - A usr.k_o X (2, 80)
#> - A usr.k_o X,GAP (3, 30)
BEGIN;
SELECT j.id FROM job j JOIN usr u ON u.id = j.usr_id WHERE u.org = 2 ORDER BY j.prio, j.id LIMIT 2 FOR UPDATE;
#> plan j ALL (Using where; Using filesort)
#> plan u eq_ref PRIMARY (Using where)
#> row ["1"]
#> row ["13"]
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
#> + A usr.PRIMARY X,REC_NOT_GAP (10)
#> + A usr.PRIMARY X,REC_NOT_GAP (100)
#> + A usr.PRIMARY X,REC_NOT_GAP (20)
#> + A usr.PRIMARY X,REC_NOT_GAP (50)
#> + A usr.PRIMARY X,REC_NOT_GAP (60)
#> + A usr.PRIMARY X,REC_NOT_GAP (90)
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
#> - A usr.PRIMARY X,REC_NOT_GAP (10)
#> - A usr.PRIMARY X,REC_NOT_GAP (100)
#> - A usr.PRIMARY X,REC_NOT_GAP (20)
#> - A usr.PRIMARY X,REC_NOT_GAP (50)
#> - A usr.PRIMARY X,REC_NOT_GAP (60)
#> - A usr.PRIMARY X,REC_NOT_GAP (90)
BEGIN;
SELECT j.id FROM job j JOIN usr u ON u.id = j.usr_id WHERE u.org = 2 ORDER BY j.id LIMIT 100 FOR UPDATE;
#> plan u ref k_o (Using index; Using temporary; Using filesort)
#> plan j ref k_u (Using index)
#> row ["1"]
#> row ["7"]
#> row ["13"]
#> row ["19"]
#> row ["25"]
#> row ["31"]
#> row ["37"]
#> + A job IX
#> + A job.PRIMARY X,REC_NOT_GAP (1)
#> + A job.PRIMARY X,REC_NOT_GAP (13)
#> + A job.PRIMARY X,REC_NOT_GAP (19)
#> + A job.PRIMARY X,REC_NOT_GAP (25)
#> + A job.PRIMARY X,REC_NOT_GAP (31)
#> + A job.PRIMARY X,REC_NOT_GAP (37)
#> + A job.PRIMARY X,REC_NOT_GAP (7)
#> + A job.k_u X (20, 1)
#> + A job.k_u X (20, 13)
#> + A job.k_u X (20, 25)
#> + A job.k_u X (20, 37)
#> + A job.k_u X (80, 19)
#> + A job.k_u X (80, 31)
#> + A job.k_u X (80, 7)
#> + A job.k_u X (supremum pseudo-record)
#> + A job.k_u X,GAP (30, 2)
#> + A job.k_u X,GAP (90, 8)
#> + A usr IX
#> + A usr.PRIMARY X,REC_NOT_GAP (140)
#> + A usr.PRIMARY X,REC_NOT_GAP (20)
#> + A usr.PRIMARY X,REC_NOT_GAP (200)
#> + A usr.PRIMARY X,REC_NOT_GAP (260)
#> + A usr.PRIMARY X,REC_NOT_GAP (80)
#> + A usr.k_o X (2, 140)
#> + A usr.k_o X (2, 20)
#> + A usr.k_o X (2, 200)
#> + A usr.k_o X (2, 260)
#> + A usr.k_o X (2, 80)
#> + A usr.k_o X,GAP (3, 30)
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X,REC_NOT_GAP (1)
#> - A job.PRIMARY X,REC_NOT_GAP (13)
#> - A job.PRIMARY X,REC_NOT_GAP (19)
#> - A job.PRIMARY X,REC_NOT_GAP (25)
#> - A job.PRIMARY X,REC_NOT_GAP (31)
#> - A job.PRIMARY X,REC_NOT_GAP (37)
#> - A job.PRIMARY X,REC_NOT_GAP (7)
#> - A job.k_u X (20, 1)
#> - A job.k_u X (20, 13)
#> - A job.k_u X (20, 25)
#> - A job.k_u X (20, 37)
#> - A job.k_u X (80, 19)
#> - A job.k_u X (80, 31)
#> - A job.k_u X (80, 7)
#> - A job.k_u X (supremum pseudo-record)
#> - A job.k_u X,GAP (30, 2)
#> - A job.k_u X,GAP (90, 8)
#> - A usr IX
#> - A usr.PRIMARY X,REC_NOT_GAP (140)
#> - A usr.PRIMARY X,REC_NOT_GAP (20)
#> - A usr.PRIMARY X,REC_NOT_GAP (200)
#> - A usr.PRIMARY X,REC_NOT_GAP (260)
#> - A usr.PRIMARY X,REC_NOT_GAP (80)
#> - A usr.k_o X (2, 140)
#> - A usr.k_o X (2, 20)
#> - A usr.k_o X (2, 200)
#> - A usr.k_o X (2, 260)
#> - A usr.k_o X (2, 80)
#> - A usr.k_o X,GAP (3, 30)
BEGIN;
SELECT j.id FROM job j JOIN usr u ON u.id = j.usr_id WHERE j.id > 25 ORDER BY u.email FOR UPDATE;
#> plan j range PRIMARY (Using where; Using temporary; Using filesort)
#> plan u eq_ref PRIMARY
#> row ["36"]
#> row ["37"]
#> row ["26"]
#> row ["38"]
#> row ["27"]
#> row ["39"]
#> row ["28"]
#> row ["40"]
#> row ["29"]
#> row ["30"]
#> row ["31"]
#> row ["32"]
#> row ["33"]
#> row ["34"]
#> row ["35"]
#> + A job IX
#> + A job.PRIMARY X (26)
#> + A job.PRIMARY X (27)
#> + A job.PRIMARY X (28)
#> + A job.PRIMARY X (29)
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
#> + A job.PRIMARY X (40)
#> + A job.PRIMARY X (supremum pseudo-record)
#> + A usr IX
#> + A usr.PRIMARY X,REC_NOT_GAP (10)
#> + A usr.PRIMARY X,REC_NOT_GAP (100)
#> + A usr.PRIMARY X,REC_NOT_GAP (110)
#> + A usr.PRIMARY X,REC_NOT_GAP (120)
#> + A usr.PRIMARY X,REC_NOT_GAP (20)
#> + A usr.PRIMARY X,REC_NOT_GAP (30)
#> + A usr.PRIMARY X,REC_NOT_GAP (40)
#> + A usr.PRIMARY X,REC_NOT_GAP (50)
#> + A usr.PRIMARY X,REC_NOT_GAP (60)
#> + A usr.PRIMARY X,REC_NOT_GAP (70)
#> + A usr.PRIMARY X,REC_NOT_GAP (80)
#> + A usr.PRIMARY X,REC_NOT_GAP (90)
ROLLBACK;
#> - A job IX
#> - A job.PRIMARY X (26)
#> - A job.PRIMARY X (27)
#> - A job.PRIMARY X (28)
#> - A job.PRIMARY X (29)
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
#> - A job.PRIMARY X (40)
#> - A job.PRIMARY X (supremum pseudo-record)
#> - A usr IX
#> - A usr.PRIMARY X,REC_NOT_GAP (10)
#> - A usr.PRIMARY X,REC_NOT_GAP (100)
#> - A usr.PRIMARY X,REC_NOT_GAP (110)
#> - A usr.PRIMARY X,REC_NOT_GAP (120)
#> - A usr.PRIMARY X,REC_NOT_GAP (20)
#> - A usr.PRIMARY X,REC_NOT_GAP (30)
#> - A usr.PRIMARY X,REC_NOT_GAP (40)
#> - A usr.PRIMARY X,REC_NOT_GAP (50)
#> - A usr.PRIMARY X,REC_NOT_GAP (60)
#> - A usr.PRIMARY X,REC_NOT_GAP (70)
#> - A usr.PRIMARY X,REC_NOT_GAP (80)
#> - A usr.PRIMARY X,REC_NOT_GAP (90)
BEGIN;
SELECT u.id FROM usr u JOIN job j ON j.usr_id = u.id WHERE u.org = 2 OR u.email = 'e07' ORDER BY j.prio FOR UPDATE;
#> plan j ALL (Using where; Using filesort)
#> plan u eq_ref PRIMARY (Using where)
#> row ["20"]
#> row ["20"]
#> row ["20"]
#> row ["20"]
#> row ["70"]
#> row ["70"]
#> row ["70"]
#> row ["80"]
#> row ["80"]
#> row ["80"]
#> + A job IX
#> + A job.PRIMARY X,REC_NOT_GAP (1)
#> + A job.PRIMARY X,REC_NOT_GAP (13)
#> + A job.PRIMARY X,REC_NOT_GAP (18)
#> + A job.PRIMARY X,REC_NOT_GAP (19)
#> + A job.PRIMARY X,REC_NOT_GAP (25)
#> + A job.PRIMARY X,REC_NOT_GAP (30)
#> + A job.PRIMARY X,REC_NOT_GAP (31)
#> + A job.PRIMARY X,REC_NOT_GAP (37)
#> + A job.PRIMARY X,REC_NOT_GAP (6)
#> + A job.PRIMARY X,REC_NOT_GAP (7)
#> + A job.k_u X (20, 1)
#> + A job.k_u X (20, 13)
#> + A job.k_u X (20, 25)
#> + A job.k_u X (20, 37)
#> + A job.k_u X (70, 18)
#> + A job.k_u X (70, 30)
#> + A job.k_u X (70, 6)
#> + A job.k_u X (80, 19)
#> + A job.k_u X (80, 31)
#> + A job.k_u X (80, 7)
#> + A job.k_u X (supremum pseudo-record)
#> + A job.k_u X,GAP (30, 2)
#> + A job.k_u X,GAP (80, 7)
#> + A job.k_u X,GAP (90, 8)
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
#> - A job IX
#> - A job.PRIMARY X,REC_NOT_GAP (1)
#> - A job.PRIMARY X,REC_NOT_GAP (13)
#> - A job.PRIMARY X,REC_NOT_GAP (18)
#> - A job.PRIMARY X,REC_NOT_GAP (19)
#> - A job.PRIMARY X,REC_NOT_GAP (25)
#> - A job.PRIMARY X,REC_NOT_GAP (30)
#> - A job.PRIMARY X,REC_NOT_GAP (31)
#> - A job.PRIMARY X,REC_NOT_GAP (37)
#> - A job.PRIMARY X,REC_NOT_GAP (6)
#> - A job.PRIMARY X,REC_NOT_GAP (7)
#> - A job.k_u X (20, 1)
#> - A job.k_u X (20, 13)
#> - A job.k_u X (20, 25)
#> - A job.k_u X (20, 37)
#> - A job.k_u X (70, 18)
#> - A job.k_u X (70, 30)
#> - A job.k_u X (70, 6)
#> - A job.k_u X (80, 19)
#> - A job.k_u X (80, 31)
#> - A job.k_u X (80, 7)
#> - A job.k_u X (supremum pseudo-record)
#> - A job.k_u X,GAP (30, 2)
#> - A job.k_u X,GAP (80, 7)
#> - A job.k_u X,GAP (90, 8)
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
