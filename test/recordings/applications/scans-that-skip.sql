#> Recorded on MySQL 9.7.4
CREATE TABLE m (id INT PRIMARY KEY, g INT NOT NULL, d INT, e INT, KEY k_d (g, d DESC), KEY k_e (g, e));
INSERT INTO m VALUES (1, 1, 1, 1), (2, 2, 2, 3), (3, 0, 3, 6), (4, 1, 11, 3), (5, 2, 5, 5), (6, 0, 4, 5), (7, 1, 1, 5), (8, 2, 11, 2), (9, 0, 7, 6), (10, 1, 7, 6), (11, 2, 9, 3), (12, 0, 9, 4), (13, 1, 9, 3), (14, 2, NULL, 1), (15, 0, 1, 3), (16, 1, 8, 3), (17, 2, 7, 4), (18, 0, 9, 2), (19, 1, 9, 2), (20, 2, 4, 2), (21, 0, 1, 2), (22, 1, 6, 2), (23, 2, 3, 5), (24, 0, 9, 3), (25, 1, 9, 6), (26, 2, 9, 2), (27, 0, 8, 4), (28, 1, NULL, 6), (29, 2, 9, 3), (30, 0, 10, 3), (31, 1, 6, 4), (32, 2, 3, 4), (33, 0, 12, 6), (34, 1, 8, 6), (35, 2, 9, 2), (36, 0, 8, 3), (37, 1, 8, 5), (38, 2, 9, 3), (39, 0, 11, 4), (40, 1, 8, 3), (41, 2, 10, 6), (42, 0, 9, 6), (43, 1, 8, 4), (44, 2, 11, 2), (45, 0, 6, 6), (46, 1, 3, 5), (47, 2, 5, 4), (48, 0, 5, 3), (49, 1, 12, 5), (50, 2, 9, 5), (51, 0, 9, 6), (52, 1, 10, 5), (53, 2, 7, 3), (54, 0, 12, 2), (55, 1, 8, 5), (56, 2, NULL, 3), (57, 0, 11, 5), (58, 1, 2, 3), (59, 2, 12, 1), (60, 0, 4, 6), (61, 1, 2, 1), (62, 2, 10, 6), (63, 0, 1, 3), (64, 1, 10, 2), (65, 2, 11, 1), (66, 0, 9, 2), (67, 1, 5, 2), (68, 2, 4, 1), (69, 0, 7, 6), (70, 1, NULL, 1), (71, 2, 1, 3), (72, 0, 6, 2), (73, 1, 4, 6), (74, 2, 1, 1), (75, 0, 2, 1), (76, 1, 1, 1), (77, 2, 12, 1), (78, 0, 6, 3), (79, 1, 3, 2), (80, 2, 12, 2), (81, 0, 9, 6), (82, 1, 1, 4), (83, 2, 10, 1), (84, 0, 4, 2), (85, 1, 1, 1), (86, 2, 6, 5), (87, 0, 11, 6), (88, 1, 12, 1), (89, 2, 5, 3), (90, 0, 8, 1);

-- session A
BEGIN;
SELECT g, MAX(d) FROM m GROUP BY g FOR UPDATE;
#> plan m range k_d (Using index for group-by)
#> row ["0","12"]
#> row ["1","12"]
#> row ["2","12"]
#> + A m IX
#> + A m.PRIMARY X,REC_NOT_GAP (33)
#> + A m.PRIMARY X,REC_NOT_GAP (49)
#> + A m.PRIMARY X,REC_NOT_GAP (56)
#> + A m.PRIMARY X,REC_NOT_GAP (59)
#> + A m.k_d X (0, 12, 33)
#> + A m.k_d X (1, 12, 49)
#> + A m.k_d X (2, 12, 59)
#> + A m.k_d X (2, NULL, 56)
#> + A m.k_d X (supremum pseudo-record)
ROLLBACK;
#> - A m IX
#> - A m.PRIMARY X,REC_NOT_GAP (33)
#> - A m.PRIMARY X,REC_NOT_GAP (49)
#> - A m.PRIMARY X,REC_NOT_GAP (56)
#> - A m.PRIMARY X,REC_NOT_GAP (59)
#> - A m.k_d X (0, 12, 33)
#> - A m.k_d X (1, 12, 49)
#> - A m.k_d X (2, 12, 59)
#> - A m.k_d X (2, NULL, 56)
#> - A m.k_d X (supremum pseudo-record)
BEGIN;
SELECT g, MIN(d) FROM m GROUP BY g FOR UPDATE;
#> plan m range k_d (Using index for group-by)
#> row ["0","1"]
#> row ["1","1"]
#> row ["2","1"]
#> + A m IX
#> + A m.PRIMARY X,REC_NOT_GAP (33)
#> + A m.PRIMARY X,REC_NOT_GAP (49)
#> + A m.PRIMARY X,REC_NOT_GAP (56)
#> + A m.PRIMARY X,REC_NOT_GAP (59)
#> + A m.PRIMARY X,REC_NOT_GAP (63)
#> + A m.PRIMARY X,REC_NOT_GAP (70)
#> + A m.PRIMARY X,REC_NOT_GAP (74)
#> + A m.PRIMARY X,REC_NOT_GAP (85)
#> + A m.k_d X (0, 1, 63)
#> + A m.k_d X (0, 12, 33)
#> + A m.k_d X (1, 1, 85)
#> + A m.k_d X (1, 12, 49)
#> + A m.k_d X (1, NULL, 70)
#> + A m.k_d X (2, 1, 74)
#> + A m.k_d X (2, 12, 59)
#> + A m.k_d X (2, NULL, 56)
#> + A m.k_d X (supremum pseudo-record)
#> + A m.k_d X,GAP (1, 12, 49)
#> + A m.k_d X,GAP (1, NULL, 28)
#> + A m.k_d X,GAP (2, 12, 59)
#> + A m.k_d X,GAP (2, NULL, 14)
ROLLBACK;
#> - A m IX
#> - A m.PRIMARY X,REC_NOT_GAP (33)
#> - A m.PRIMARY X,REC_NOT_GAP (49)
#> - A m.PRIMARY X,REC_NOT_GAP (56)
#> - A m.PRIMARY X,REC_NOT_GAP (59)
#> - A m.PRIMARY X,REC_NOT_GAP (63)
#> - A m.PRIMARY X,REC_NOT_GAP (70)
#> - A m.PRIMARY X,REC_NOT_GAP (74)
#> - A m.PRIMARY X,REC_NOT_GAP (85)
#> - A m.k_d X (0, 1, 63)
#> - A m.k_d X (0, 12, 33)
#> - A m.k_d X (1, 1, 85)
#> - A m.k_d X (1, 12, 49)
#> - A m.k_d X (1, NULL, 70)
#> - A m.k_d X (2, 1, 74)
#> - A m.k_d X (2, 12, 59)
#> - A m.k_d X (2, NULL, 56)
#> - A m.k_d X (supremum pseudo-record)
#> - A m.k_d X,GAP (1, 12, 49)
#> - A m.k_d X,GAP (1, NULL, 28)
#> - A m.k_d X,GAP (2, 12, 59)
#> - A m.k_d X,GAP (2, NULL, 14)
BEGIN;
SELECT g, MIN(d), MAX(d) FROM m GROUP BY g FOR SHARE;
#> plan m range k_d (Using index for group-by)
#> row ["0","1","12"]
#> row ["1","1","12"]
#> row ["2","1","12"]
#> + A m IS
#> + A m.k_d S (0, 1, 63)
#> + A m.k_d S (0, 12, 33)
#> + A m.k_d S (1, 1, 85)
#> + A m.k_d S (1, 12, 49)
#> + A m.k_d S (1, NULL, 70)
#> + A m.k_d S (2, 1, 74)
#> + A m.k_d S (2, 12, 59)
#> + A m.k_d S (2, NULL, 56)
#> + A m.k_d S (supremum pseudo-record)
#> + A m.k_d S,GAP (1, 12, 49)
#> + A m.k_d S,GAP (1, NULL, 28)
#> + A m.k_d S,GAP (2, 12, 59)
#> + A m.k_d S,GAP (2, NULL, 14)
ROLLBACK;
#> - A m IS
#> - A m.k_d S (0, 1, 63)
#> - A m.k_d S (0, 12, 33)
#> - A m.k_d S (1, 1, 85)
#> - A m.k_d S (1, 12, 49)
#> - A m.k_d S (1, NULL, 70)
#> - A m.k_d S (2, 1, 74)
#> - A m.k_d S (2, 12, 59)
#> - A m.k_d S (2, NULL, 56)
#> - A m.k_d S (supremum pseudo-record)
#> - A m.k_d S,GAP (1, 12, 49)
#> - A m.k_d S,GAP (1, NULL, 28)
#> - A m.k_d S,GAP (2, 12, 59)
#> - A m.k_d S,GAP (2, NULL, 14)
BEGIN;
SELECT g, MAX(d) FROM m WHERE d < 7 GROUP BY g FOR SHARE;
#> plan m range k_d (Using where; Using index for group-by)
#> row ["0","6"]
#> row ["1","6"]
#> row ["2","6"]
#> + A m IS
#> + A m.k_d S (0, 12, 33)
#> + A m.k_d S (0, 6, 45)
#> + A m.k_d S (1, 12, 49)
#> + A m.k_d S (1, 6, 22)
#> + A m.k_d S (2, 12, 59)
#> + A m.k_d S (2, 6, 86)
#> + A m.k_d S (2, NULL, 56)
#> + A m.k_d S (supremum pseudo-record)
ROLLBACK;
#> - A m IS
#> - A m.k_d S (0, 12, 33)
#> - A m.k_d S (0, 6, 45)
#> - A m.k_d S (1, 12, 49)
#> - A m.k_d S (1, 6, 22)
#> - A m.k_d S (2, 12, 59)
#> - A m.k_d S (2, 6, 86)
#> - A m.k_d S (2, NULL, 56)
#> - A m.k_d S (supremum pseudo-record)
BEGIN;
SELECT g, MIN(d) FROM m WHERE d > 3 GROUP BY g FOR SHARE;
#> plan m range k_d (Using where; Using index for group-by)
#> row ["0","4"]
#> row ["1","4"]
#> row ["2","4"]
#> + A m IS
#> + A m.k_d S (0, 12, 33)
#> + A m.k_d S (0, 4, 84)
#> + A m.k_d S (1, 12, 49)
#> + A m.k_d S (1, 4, 73)
#> + A m.k_d S (2, 12, 59)
#> + A m.k_d S (2, 4, 68)
#> + A m.k_d S (2, NULL, 56)
#> + A m.k_d S (supremum pseudo-record)
#> + A m.k_d S,GAP (0, 3, 3)
#> + A m.k_d S,GAP (1, 3, 46)
#> + A m.k_d S,GAP (2, 3, 23)
ROLLBACK;
#> - A m IS
#> - A m.k_d S (0, 12, 33)
#> - A m.k_d S (0, 4, 84)
#> - A m.k_d S (1, 12, 49)
#> - A m.k_d S (1, 4, 73)
#> - A m.k_d S (2, 12, 59)
#> - A m.k_d S (2, 4, 68)
#> - A m.k_d S (2, NULL, 56)
#> - A m.k_d S (supremum pseudo-record)
#> - A m.k_d S,GAP (0, 3, 3)
#> - A m.k_d S,GAP (1, 3, 46)
#> - A m.k_d S,GAP (2, 3, 23)
BEGIN;
SELECT g, MIN(d), MAX(d) FROM m WHERE d BETWEEN 3 AND 8 GROUP BY g;
#> plan m range k_d (Using where; Using index for group-by)
#> row ["0","3","8"]
#> row ["1","3","8"]
#> row ["2","3","7"]
ROLLBACK;
BEGIN;
SELECT g, MIN(d), MAX(d) FROM m GROUP BY g;
#> plan m range k_d (Using index for group-by)
#> row ["0","1","12"]
#> row ["1","1","12"]
#> row ["2","1","12"]
ROLLBACK;
BEGIN;
SELECT id FROM m WHERE e = 3 FOR SHARE;
#> plan m range k_e (Using where; Using index for skip scan)
#> row ["15"]
#> row ["24"]
#> row ["30"]
#> row ["36"]
#> row ["48"]
#> row ["63"]
#> row ["78"]
#> row ["4"]
#> row ["13"]
#> row ["16"]
#> row ["40"]
#> row ["58"]
#> row ["2"]
#> row ["11"]
#> row ["29"]
#> row ["38"]
#> row ["53"]
#> row ["56"]
#> row ["71"]
#> row ["89"]
#> + A m IS
#> + A m.k_e S (0, 1, 75)
#> + A m.k_e S (0, 3, 15)
#> + A m.k_e S (0, 3, 24)
#> + A m.k_e S (0, 3, 30)
#> + A m.k_e S (0, 3, 36)
#> + A m.k_e S (0, 3, 48)
#> + A m.k_e S (0, 3, 63)
#> + A m.k_e S (0, 3, 78)
#> + A m.k_e S (1, 1, 1)
#> + A m.k_e S (1, 3, 13)
#> + A m.k_e S (1, 3, 16)
#> + A m.k_e S (1, 3, 4)
#> + A m.k_e S (1, 3, 40)
#> + A m.k_e S (1, 3, 58)
#> + A m.k_e S (2, 1, 14)
#> + A m.k_e S (2, 3, 11)
#> + A m.k_e S (2, 3, 2)
#> + A m.k_e S (2, 3, 29)
#> + A m.k_e S (2, 3, 38)
#> + A m.k_e S (2, 3, 53)
#> + A m.k_e S (2, 3, 56)
#> + A m.k_e S (2, 3, 71)
#> + A m.k_e S (2, 3, 89)
#> + A m.k_e S (supremum pseudo-record)
#> + A m.k_e S,GAP (0, 4, 12)
#> + A m.k_e S,GAP (1, 4, 31)
#> + A m.k_e S,GAP (2, 4, 17)
ROLLBACK;
#> - A m IS
#> - A m.k_e S (0, 1, 75)
#> - A m.k_e S (0, 3, 15)
#> - A m.k_e S (0, 3, 24)
#> - A m.k_e S (0, 3, 30)
#> - A m.k_e S (0, 3, 36)
#> - A m.k_e S (0, 3, 48)
#> - A m.k_e S (0, 3, 63)
#> - A m.k_e S (0, 3, 78)
#> - A m.k_e S (1, 1, 1)
#> - A m.k_e S (1, 3, 13)
#> - A m.k_e S (1, 3, 16)
#> - A m.k_e S (1, 3, 4)
#> - A m.k_e S (1, 3, 40)
#> - A m.k_e S (1, 3, 58)
#> - A m.k_e S (2, 1, 14)
#> - A m.k_e S (2, 3, 11)
#> - A m.k_e S (2, 3, 2)
#> - A m.k_e S (2, 3, 29)
#> - A m.k_e S (2, 3, 38)
#> - A m.k_e S (2, 3, 53)
#> - A m.k_e S (2, 3, 56)
#> - A m.k_e S (2, 3, 71)
#> - A m.k_e S (2, 3, 89)
#> - A m.k_e S (supremum pseudo-record)
#> - A m.k_e S,GAP (0, 4, 12)
#> - A m.k_e S,GAP (1, 4, 31)
#> - A m.k_e S,GAP (2, 4, 17)
BEGIN;
SELECT id FROM m WHERE d = 3 FOR UPDATE;
#> plan m range k_d (Using where; Using index for skip scan)
#> row ["3"]
#> row ["46"]
#> row ["79"]
#> row ["23"]
#> row ["32"]
#> + A m IX
#> + A m.PRIMARY X,REC_NOT_GAP (23)
#> + A m.PRIMARY X,REC_NOT_GAP (3)
#> + A m.PRIMARY X,REC_NOT_GAP (32)
#> + A m.PRIMARY X,REC_NOT_GAP (33)
#> + A m.PRIMARY X,REC_NOT_GAP (46)
#> + A m.PRIMARY X,REC_NOT_GAP (49)
#> + A m.PRIMARY X,REC_NOT_GAP (59)
#> + A m.PRIMARY X,REC_NOT_GAP (79)
#> + A m.k_d X (0, 12, 33)
#> + A m.k_d X (0, 3, 3)
#> + A m.k_d X (1, 12, 49)
#> + A m.k_d X (1, 3, 46)
#> + A m.k_d X (1, 3, 79)
#> + A m.k_d X (2, 12, 59)
#> + A m.k_d X (2, 3, 23)
#> + A m.k_d X (2, 3, 32)
#> + A m.k_d X (supremum pseudo-record)
#> + A m.k_d X,GAP (0, 2, 75)
#> + A m.k_d X,GAP (1, 2, 58)
#> + A m.k_d X,GAP (2, 2, 2)
ROLLBACK;
#> - A m IX
#> - A m.PRIMARY X,REC_NOT_GAP (23)
#> - A m.PRIMARY X,REC_NOT_GAP (3)
#> - A m.PRIMARY X,REC_NOT_GAP (32)
#> - A m.PRIMARY X,REC_NOT_GAP (33)
#> - A m.PRIMARY X,REC_NOT_GAP (46)
#> - A m.PRIMARY X,REC_NOT_GAP (49)
#> - A m.PRIMARY X,REC_NOT_GAP (59)
#> - A m.PRIMARY X,REC_NOT_GAP (79)
#> - A m.k_d X (0, 12, 33)
#> - A m.k_d X (0, 3, 3)
#> - A m.k_d X (1, 12, 49)
#> - A m.k_d X (1, 3, 46)
#> - A m.k_d X (1, 3, 79)
#> - A m.k_d X (2, 12, 59)
#> - A m.k_d X (2, 3, 23)
#> - A m.k_d X (2, 3, 32)
#> - A m.k_d X (supremum pseudo-record)
#> - A m.k_d X,GAP (0, 2, 75)
#> - A m.k_d X,GAP (1, 2, 58)
#> - A m.k_d X,GAP (2, 2, 2)
BEGIN;
SELECT id FROM m WHERE e = 3 LIMIT 2 FOR SHARE;
#> plan m range k_e (Using where; Using index for skip scan)
#> row ["15"]
#> row ["24"]
#> + A m IS
#> + A m.k_e S (0, 1, 75)
#> + A m.k_e S (0, 3, 15)
#> + A m.k_e S (0, 3, 24)
ROLLBACK;
#> - A m IS
#> - A m.k_e S (0, 1, 75)
#> - A m.k_e S (0, 3, 15)
#> - A m.k_e S (0, 3, 24)
BEGIN;
SELECT EXISTS (SELECT 1 FROM m WHERE e = 3 FOR SHARE);
#> plan (No tables used)
#> plan m range k_e (Using where; Using index for skip scan)
#> row ["1"]
#> + A m IS
#> + A m.k_e S (0, 1, 75)
#> + A m.k_e S (0, 3, 15)
ROLLBACK;
#> - A m IS
#> - A m.k_e S (0, 1, 75)
#> - A m.k_e S (0, 3, 15)
