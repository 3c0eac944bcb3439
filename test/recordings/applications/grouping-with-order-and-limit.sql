#> Recorded on MySQL 9.7.4
CREATE TABLE acct (id INT PRIMARY KEY, org INT NOT NULL, email VARCHAR(40) NOT NULL, st ENUM('new','on','off') NOT NULL, bal INT NOT NULL, del DATETIME NULL, UNIQUE KEY u_email (email), KEY k_org (org, st));
INSERT INTO acct VALUES (10, 20, 'u01@x', 'on', 1, NULL), (20, 30, 'u02@x', 'off', 2, NULL), (30, 40, 'u03@x', 'new', 3, NULL), (40, 50, 'u04@x', 'on', 0, '2024-01-01'), (50, 10, 'u05@x', 'off', 1, NULL), (60, 20, 'u06@x', 'new', 2, NULL), (70, 30, 'u07@x', 'on', 3, NULL), (80, 40, 'u08@x', 'off', 0, '2024-01-01'), (90, 50, 'u09@x', 'new', 1, NULL), (100, 10, 'u10@x', 'on', 2, NULL), (110, 20, 'u11@x', 'off', 3, NULL), (120, 30, 'u12@x', 'new', 0, '2024-01-01'), (130, 40, 'u13@x', 'on', 1, NULL), (140, 50, 'u14@x', 'off', 2, NULL), (150, 10, 'u15@x', 'new', 3, NULL), (160, 20, 'u16@x', 'on', 0, '2024-01-01'), (170, 30, 'u17@x', 'off', 1, NULL), (180, 40, 'u18@x', 'new', 2, NULL), (190, 50, 'u19@x', 'on', 3, NULL), (200, 10, 'u20@x', 'off', 0, '2024-01-01');
CREATE TABLE ev (acct_id INT NOT NULL, seq INT NOT NULL, kind INT NOT NULL, at DATETIME NOT NULL, body VARCHAR(20), PRIMARY KEY (acct_id, seq), KEY k_at (at), KEY k_kind (kind, at));
INSERT INTO ev VALUES (10, 1, 10, '2024-01-01', 'b'), (10, 2, 20, '2024-01-02', 'b'), (10, 3, 30, '2024-01-03', 'b'), (20, 1, 40, '2024-01-04', 'b'), (20, 2, 10, '2024-01-05', 'b'), (20, 3, 20, '2024-01-06', 'b'), (30, 1, 30, '2024-01-07', 'b'), (30, 2, 40, '2024-01-08', 'b'), (30, 3, 10, '2024-01-09', 'b'), (40, 1, 20, '2024-01-10', 'b'), (40, 2, 30, '2024-01-11', 'b'), (40, 3, 40, '2024-01-12', 'b'), (50, 1, 10, '2024-01-13', 'b'), (50, 2, 20, '2024-01-14', 'b'), (50, 3, 30, '2024-01-15', 'b'), (60, 1, 40, '2024-01-16', 'b'), (60, 2, 10, '2024-01-17', 'b'), (60, 3, 20, '2024-01-18', 'b'), (70, 1, 30, '2024-01-19', 'b'), (70, 2, 40, '2024-01-20', 'b'), (70, 3, 10, '2024-01-21', 'b'), (80, 1, 20, '2024-01-22', 'b'), (80, 2, 30, '2024-01-23', 'b'), (80, 3, 40, '2024-01-24', 'b');
CREATE TABLE tag (id INT AUTO_INCREMENT PRIMARY KEY, acct_id INT NOT NULL, name VARCHAR(10) NOT NULL, pos INT NULL, n INT NOT NULL DEFAULT 0, UNIQUE KEY u_an (acct_id, name), KEY k_pos (acct_id, pos));
INSERT INTO tag (acct_id, name, pos) VALUES (10, 'a', NULL), (10, 'b', 2), (10, 'c', 3), (20, 'a', 1), (20, 'b', 2), (20, 'c', NULL), (30, 'a', 1), (30, 'b', 2), (30, 'c', 3), (40, 'a', 1), (40, 'b', NULL), (40, 'c', 3), (50, 'a', 1), (50, 'b', 2), (50, 'c', 3), (60, 'a', NULL), (60, 'b', 2), (60, 'c', 3), (70, 'a', 1), (70, 'b', 2), (70, 'c', NULL);

-- session A
BEGIN;
SELECT DISTINCT a.id FROM acct a JOIN ev e ON e.acct_id = a.id WHERE a.id = 20 FOR UPDATE;
#> plan a const PRIMARY (Using index; Using temporary)
#> plan e ref PRIMARY (Using index)
#> row ["20"]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (20)
#> + A ev IX
#> + A ev.PRIMARY X (20, 1)
#> + A ev.PRIMARY X (20, 2)
#> + A ev.PRIMARY X (20, 3)
#> + A ev.PRIMARY X,GAP (30, 1)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (20)
#> - A ev IX
#> - A ev.PRIMARY X (20, 1)
#> - A ev.PRIMARY X (20, 2)
#> - A ev.PRIMARY X (20, 3)
#> - A ev.PRIMARY X,GAP (30, 1)
BEGIN;
SELECT DISTINCT a.* FROM acct a JOIN ev e ON e.acct_id = a.id WHERE a.id = 20 FOR UPDATE;
#> plan a const PRIMARY (Using temporary)
#> plan e ref PRIMARY (Using index)
#> row ["20","30","u02@x","off","2",null]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (20)
#> + A ev IX
#> + A ev.PRIMARY X (20, 1)
#> + A ev.PRIMARY X (20, 2)
#> + A ev.PRIMARY X (20, 3)
#> + A ev.PRIMARY X,GAP (30, 1)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (20)
#> - A ev IX
#> - A ev.PRIMARY X (20, 1)
#> - A ev.PRIMARY X (20, 2)
#> - A ev.PRIMARY X (20, 3)
#> - A ev.PRIMARY X,GAP (30, 1)
BEGIN;
SELECT DISTINCT a.* FROM acct a LEFT JOIN ev e ON e.acct_id = a.id WHERE a.id = 20 FOR UPDATE;
#> plan a const PRIMARY (Using temporary)
#> plan e ref PRIMARY (Using index)
#> row ["20","30","u02@x","off","2",null]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (20)
#> + A ev IX
#> + A ev.PRIMARY X (20, 1)
#> + A ev.PRIMARY X (20, 2)
#> + A ev.PRIMARY X (20, 3)
#> + A ev.PRIMARY X,GAP (30, 1)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (20)
#> - A ev IX
#> - A ev.PRIMARY X (20, 1)
#> - A ev.PRIMARY X (20, 2)
#> - A ev.PRIMARY X (20, 3)
#> - A ev.PRIMARY X,GAP (30, 1)
BEGIN;
SELECT DISTINCT a.* FROM acct a JOIN ev e ON e.acct_id = a.id WHERE a.id = 20 LIMIT 1 FOR UPDATE;
#> plan a const PRIMARY (Using temporary)
#> plan e ref PRIMARY (Using index)
#> row ["20","30","u02@x","off","2",null]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (20)
#> + A ev IX
#> + A ev.PRIMARY X (20, 1)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (20)
#> - A ev IX
#> - A ev.PRIMARY X (20, 1)
BEGIN;
SELECT DISTINCT 1 FROM acct a JOIN ev e ON e.acct_id = a.id WHERE a.id = 20 FOR UPDATE;
#> plan a const PRIMARY (Using index; Using temporary)
#> plan e ref PRIMARY (Using index)
#> row ["1"]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (20)
#> + A ev IX
#> + A ev.PRIMARY X (20, 1)
#> + A ev.PRIMARY X (20, 2)
#> + A ev.PRIMARY X (20, 3)
#> + A ev.PRIMARY X,GAP (30, 1)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (20)
#> - A ev IX
#> - A ev.PRIMARY X (20, 1)
#> - A ev.PRIMARY X (20, 2)
#> - A ev.PRIMARY X (20, 3)
#> - A ev.PRIMARY X,GAP (30, 1)
BEGIN;
SELECT DISTINCT 1 FROM ev WHERE acct_id = 20 FOR UPDATE;
#> plan ev ref PRIMARY (Using index; Using temporary)
#> row ["1"]
#> + A ev IX
#> + A ev.PRIMARY X (20, 1)
#> + A ev.PRIMARY X (20, 2)
#> + A ev.PRIMARY X (20, 3)
#> + A ev.PRIMARY X,GAP (30, 1)
ROLLBACK;
#> - A ev IX
#> - A ev.PRIMARY X (20, 1)
#> - A ev.PRIMARY X (20, 2)
#> - A ev.PRIMARY X (20, 3)
#> - A ev.PRIMARY X,GAP (30, 1)
BEGIN;
SELECT DISTINCT 1 FROM acct WHERE bal = 2 FOR UPDATE;
#> plan acct ALL (Using where; Using temporary)
#> row ["1"]
#> + A acct IX
#> + A acct.PRIMARY X (10)
#> + A acct.PRIMARY X (100)
#> + A acct.PRIMARY X (110)
#> + A acct.PRIMARY X (120)
#> + A acct.PRIMARY X (130)
#> + A acct.PRIMARY X (140)
#> + A acct.PRIMARY X (150)
#> + A acct.PRIMARY X (160)
#> + A acct.PRIMARY X (170)
#> + A acct.PRIMARY X (180)
#> + A acct.PRIMARY X (190)
#> + A acct.PRIMARY X (20)
#> + A acct.PRIMARY X (200)
#> + A acct.PRIMARY X (30)
#> + A acct.PRIMARY X (40)
#> + A acct.PRIMARY X (50)
#> + A acct.PRIMARY X (60)
#> + A acct.PRIMARY X (70)
#> + A acct.PRIMARY X (80)
#> + A acct.PRIMARY X (90)
#> + A acct.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X (10)
#> - A acct.PRIMARY X (100)
#> - A acct.PRIMARY X (110)
#> - A acct.PRIMARY X (120)
#> - A acct.PRIMARY X (130)
#> - A acct.PRIMARY X (140)
#> - A acct.PRIMARY X (150)
#> - A acct.PRIMARY X (160)
#> - A acct.PRIMARY X (170)
#> - A acct.PRIMARY X (180)
#> - A acct.PRIMARY X (190)
#> - A acct.PRIMARY X (20)
#> - A acct.PRIMARY X (200)
#> - A acct.PRIMARY X (30)
#> - A acct.PRIMARY X (40)
#> - A acct.PRIMARY X (50)
#> - A acct.PRIMARY X (60)
#> - A acct.PRIMARY X (70)
#> - A acct.PRIMARY X (80)
#> - A acct.PRIMARY X (90)
#> - A acct.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT DISTINCT bal FROM acct WHERE bal = 2 FOR UPDATE;
#> plan acct ALL (Using where)
#> row ["2"]
#> + A acct IX
#> + A acct.PRIMARY X (10)
#> + A acct.PRIMARY X (100)
#> + A acct.PRIMARY X (110)
#> + A acct.PRIMARY X (120)
#> + A acct.PRIMARY X (130)
#> + A acct.PRIMARY X (140)
#> + A acct.PRIMARY X (150)
#> + A acct.PRIMARY X (160)
#> + A acct.PRIMARY X (170)
#> + A acct.PRIMARY X (180)
#> + A acct.PRIMARY X (190)
#> + A acct.PRIMARY X (20)
#> + A acct.PRIMARY X (200)
#> + A acct.PRIMARY X (30)
#> + A acct.PRIMARY X (40)
#> + A acct.PRIMARY X (50)
#> + A acct.PRIMARY X (60)
#> + A acct.PRIMARY X (70)
#> + A acct.PRIMARY X (80)
#> + A acct.PRIMARY X (90)
#> + A acct.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X (10)
#> - A acct.PRIMARY X (100)
#> - A acct.PRIMARY X (110)
#> - A acct.PRIMARY X (120)
#> - A acct.PRIMARY X (130)
#> - A acct.PRIMARY X (140)
#> - A acct.PRIMARY X (150)
#> - A acct.PRIMARY X (160)
#> - A acct.PRIMARY X (170)
#> - A acct.PRIMARY X (180)
#> - A acct.PRIMARY X (190)
#> - A acct.PRIMARY X (20)
#> - A acct.PRIMARY X (200)
#> - A acct.PRIMARY X (30)
#> - A acct.PRIMARY X (40)
#> - A acct.PRIMARY X (50)
#> - A acct.PRIMARY X (60)
#> - A acct.PRIMARY X (70)
#> - A acct.PRIMARY X (80)
#> - A acct.PRIMARY X (90)
#> - A acct.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT DISTINCT acct_id FROM ev WHERE acct_id = 20 FOR UPDATE;
#> plan ev range PRIMARY (Using where; Using index for group-by)
#> row ["20"]
#> + A ev IX
#> + A ev.PRIMARY X (20, 1)
#> + A ev.PRIMARY X (30, 1)
#> + A ev.PRIMARY X (80, 3)
#> + A ev.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A ev IX
#> - A ev.PRIMARY X (20, 1)
#> - A ev.PRIMARY X (30, 1)
#> - A ev.PRIMARY X (80, 3)
#> - A ev.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT DISTINCT acct_id FROM ev WHERE acct_id = 20 AND body = 'b' FOR UPDATE;
#> plan ev ref PRIMARY (Using where)
#> row ["20"]
#> + A ev IX
#> + A ev.PRIMARY X (20, 1)
#> + A ev.PRIMARY X (20, 2)
#> + A ev.PRIMARY X (20, 3)
#> + A ev.PRIMARY X,GAP (30, 1)
ROLLBACK;
#> - A ev IX
#> - A ev.PRIMARY X (20, 1)
#> - A ev.PRIMARY X (20, 2)
#> - A ev.PRIMARY X (20, 3)
#> - A ev.PRIMARY X,GAP (30, 1)
BEGIN;
SELECT DISTINCT org FROM acct WHERE org = 20 FOR UPDATE;
#> plan acct range k_org (Using where; Using index for group-by)
#> row ["20"]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (120)
#> + A acct.PRIMARY X,REC_NOT_GAP (140)
#> + A acct.PRIMARY X,REC_NOT_GAP (60)
#> + A acct.k_org X (20, 1, 60)
#> + A acct.k_org X (30, 1, 120)
#> + A acct.k_org X (50, 3, 140)
#> + A acct.k_org X (supremum pseudo-record)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (120)
#> - A acct.PRIMARY X,REC_NOT_GAP (140)
#> - A acct.PRIMARY X,REC_NOT_GAP (60)
#> - A acct.k_org X (20, 1, 60)
#> - A acct.k_org X (30, 1, 120)
#> - A acct.k_org X (50, 3, 140)
#> - A acct.k_org X (supremum pseudo-record)
BEGIN;
SELECT DISTINCT org FROM acct WHERE org IN (20, 40) FOR UPDATE;
#> plan acct range k_org (Using where; Using index for group-by)
#> row ["20"]
#> row ["40"]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (120)
#> + A acct.PRIMARY X,REC_NOT_GAP (140)
#> + A acct.PRIMARY X,REC_NOT_GAP (30)
#> + A acct.PRIMARY X,REC_NOT_GAP (60)
#> + A acct.PRIMARY X,REC_NOT_GAP (90)
#> + A acct.k_org X (20, 1, 60)
#> + A acct.k_org X (30, 1, 120)
#> + A acct.k_org X (40, 1, 30)
#> + A acct.k_org X (50, 1, 90)
#> + A acct.k_org X (50, 3, 140)
#> + A acct.k_org X (supremum pseudo-record)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (120)
#> - A acct.PRIMARY X,REC_NOT_GAP (140)
#> - A acct.PRIMARY X,REC_NOT_GAP (30)
#> - A acct.PRIMARY X,REC_NOT_GAP (60)
#> - A acct.PRIMARY X,REC_NOT_GAP (90)
#> - A acct.k_org X (20, 1, 60)
#> - A acct.k_org X (30, 1, 120)
#> - A acct.k_org X (40, 1, 30)
#> - A acct.k_org X (50, 1, 90)
#> - A acct.k_org X (50, 3, 140)
#> - A acct.k_org X (supremum pseudo-record)
BEGIN;
SELECT org FROM acct WHERE org = 20 GROUP BY org FOR UPDATE;
#> plan acct range k_org (Using where; Using index for group-by)
#> row ["20"]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (120)
#> + A acct.PRIMARY X,REC_NOT_GAP (140)
#> + A acct.PRIMARY X,REC_NOT_GAP (60)
#> + A acct.k_org X (20, 1, 60)
#> + A acct.k_org X (30, 1, 120)
#> + A acct.k_org X (50, 3, 140)
#> + A acct.k_org X (supremum pseudo-record)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (120)
#> - A acct.PRIMARY X,REC_NOT_GAP (140)
#> - A acct.PRIMARY X,REC_NOT_GAP (60)
#> - A acct.k_org X (20, 1, 60)
#> - A acct.k_org X (30, 1, 120)
#> - A acct.k_org X (50, 3, 140)
#> - A acct.k_org X (supremum pseudo-record)
BEGIN;
SELECT DISTINCT e.acct_id FROM acct a JOIN ev e ON e.acct_id = a.id WHERE a.id = 20 FOR UPDATE;
#> plan a const PRIMARY (Using index)
#> plan e ref PRIMARY (Using index)
#> row ["20"]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (20)
#> + A ev IX
#> + A ev.PRIMARY X (20, 1)
#> + A ev.PRIMARY X (20, 2)
#> + A ev.PRIMARY X (20, 3)
#> + A ev.PRIMARY X,GAP (30, 1)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (20)
#> - A ev IX
#> - A ev.PRIMARY X (20, 1)
#> - A ev.PRIMARY X (20, 2)
#> - A ev.PRIMARY X (20, 3)
#> - A ev.PRIMARY X,GAP (30, 1)
BEGIN;
SELECT DISTINCT a.id FROM acct a JOIN ev e ON e.acct_id = a.id JOIN tag t ON t.acct_id = a.id WHERE a.id = 20 FOR UPDATE;
#> plan a const PRIMARY (Using index; Using temporary)
#> plan e ref PRIMARY (Using index)
#> plan t ref k_pos (Using index)
#> row ["20"]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (20)
#> + A ev IX
#> + A ev.PRIMARY X (20, 1)
#> + A ev.PRIMARY X (20, 2)
#> + A ev.PRIMARY X (20, 3)
#> + A ev.PRIMARY X,GAP (30, 1)
#> + A tag IX
#> + A tag.PRIMARY X,REC_NOT_GAP (4)
#> + A tag.PRIMARY X,REC_NOT_GAP (5)
#> + A tag.PRIMARY X,REC_NOT_GAP (6)
#> + A tag.k_pos X (20, 1, 4)
#> + A tag.k_pos X (20, 2, 5)
#> + A tag.k_pos X (20, NULL, 6)
#> + A tag.k_pos X,GAP (30, 1, 7)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (20)
#> - A ev IX
#> - A ev.PRIMARY X (20, 1)
#> - A ev.PRIMARY X (20, 2)
#> - A ev.PRIMARY X (20, 3)
#> - A ev.PRIMARY X,GAP (30, 1)
#> - A tag IX
#> - A tag.PRIMARY X,REC_NOT_GAP (4)
#> - A tag.PRIMARY X,REC_NOT_GAP (5)
#> - A tag.PRIMARY X,REC_NOT_GAP (6)
#> - A tag.k_pos X (20, 1, 4)
#> - A tag.k_pos X (20, 2, 5)
#> - A tag.k_pos X (20, NULL, 6)
#> - A tag.k_pos X,GAP (30, 1, 7)
BEGIN;
SELECT a.id FROM acct a JOIN ev e ON e.acct_id = a.id WHERE a.id = 20 GROUP BY a.id FOR UPDATE;
#> plan a const PRIMARY (Using index)
#> plan e ref PRIMARY (Using index)
#> row ["20"]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (20)
#> + A ev IX
#> + A ev.PRIMARY X (20, 1)
#> + A ev.PRIMARY X (20, 2)
#> + A ev.PRIMARY X (20, 3)
#> + A ev.PRIMARY X,GAP (30, 1)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (20)
#> - A ev IX
#> - A ev.PRIMARY X (20, 1)
#> - A ev.PRIMARY X (20, 2)
#> - A ev.PRIMARY X (20, 3)
#> - A ev.PRIMARY X,GAP (30, 1)
BEGIN;
SELECT acct_id, COUNT(*) FROM ev WHERE acct_id <= 30 GROUP BY acct_id ORDER BY acct_id DESC LIMIT 1 FOR UPDATE;
#> plan ev range PRIMARY (Using where; Backward index scan; Using index)
#> row ["30","3"]
#> + A ev IX
#> + A ev.PRIMARY X (20, 3)
#> + A ev.PRIMARY X (30, 1)
#> + A ev.PRIMARY X (30, 2)
#> + A ev.PRIMARY X (30, 3)
#> + A ev.PRIMARY X,GAP (40, 1)
ROLLBACK;
#> - A ev IX
#> - A ev.PRIMARY X (20, 3)
#> - A ev.PRIMARY X (30, 1)
#> - A ev.PRIMARY X (30, 2)
#> - A ev.PRIMARY X (30, 3)
#> - A ev.PRIMARY X,GAP (40, 1)
BEGIN;
SELECT acct_id, COUNT(*) FROM ev WHERE acct_id <= 20 GROUP BY acct_id ORDER BY acct_id DESC FOR UPDATE;
#> plan ev range PRIMARY (Using where; Backward index scan; Using index)
#> row ["20","3"]
#> row ["10","3"]
#> + A ev IX
#> + A ev.PRIMARY X (10, 1)
#> + A ev.PRIMARY X (10, 2)
#> + A ev.PRIMARY X (10, 3)
#> + A ev.PRIMARY X (20, 1)
#> + A ev.PRIMARY X (20, 2)
#> + A ev.PRIMARY X (20, 3)
#> + A ev.PRIMARY X,GAP (30, 1)
ROLLBACK;
#> - A ev IX
#> - A ev.PRIMARY X (10, 1)
#> - A ev.PRIMARY X (10, 2)
#> - A ev.PRIMARY X (10, 3)
#> - A ev.PRIMARY X (20, 1)
#> - A ev.PRIMARY X (20, 2)
#> - A ev.PRIMARY X (20, 3)
#> - A ev.PRIMARY X,GAP (30, 1)
BEGIN;
SELECT acct_id, COUNT(*) FROM ev GROUP BY acct_id ORDER BY acct_id DESC LIMIT 1 FOR UPDATE;
#> plan ev index PRIMARY (Backward index scan; Using index)
#> row ["80","3"]
#> + A ev IX
#> + A ev.PRIMARY X (70, 3)
#> + A ev.PRIMARY X (80, 1)
#> + A ev.PRIMARY X (80, 2)
#> + A ev.PRIMARY X (80, 3)
#> + A ev.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A ev IX
#> - A ev.PRIMARY X (70, 3)
#> - A ev.PRIMARY X (80, 1)
#> - A ev.PRIMARY X (80, 2)
#> - A ev.PRIMARY X (80, 3)
#> - A ev.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT kind, COUNT(*) FROM ev GROUP BY kind ORDER BY kind DESC LIMIT 1 FOR SHARE;
#> plan ev index k_kind (Backward index scan; Using index)
#> row ["40","6"]
#> + A ev IS
#> + A ev.k_kind S (30, 0x99B26E0000, 80, 2)
#> + A ev.k_kind S (40, 0x99B2480000, 20, 1)
#> + A ev.k_kind S (40, 0x99B2500000, 30, 2)
#> + A ev.k_kind S (40, 0x99B2580000, 40, 3)
#> + A ev.k_kind S (40, 0x99B2600000, 60, 1)
#> + A ev.k_kind S (40, 0x99B2680000, 70, 2)
#> + A ev.k_kind S (40, 0x99B2700000, 80, 3)
#> + A ev.k_kind S (supremum pseudo-record)
ROLLBACK;
#> - A ev IS
#> - A ev.k_kind S (30, 0x99B26E0000, 80, 2)
#> - A ev.k_kind S (40, 0x99B2480000, 20, 1)
#> - A ev.k_kind S (40, 0x99B2500000, 30, 2)
#> - A ev.k_kind S (40, 0x99B2580000, 40, 3)
#> - A ev.k_kind S (40, 0x99B2600000, 60, 1)
#> - A ev.k_kind S (40, 0x99B2680000, 70, 2)
#> - A ev.k_kind S (40, 0x99B2700000, 80, 3)
#> - A ev.k_kind S (supremum pseudo-record)
BEGIN;
SELECT DISTINCT acct_id FROM ev WHERE body = 'b' ORDER BY acct_id DESC LIMIT 1 FOR SHARE;
#> plan ev index PRIMARY (Using where; Backward index scan)
#> row ["80"]
#> + A ev IS
#> + A ev.PRIMARY S (70, 3)
#> + A ev.PRIMARY S (80, 1)
#> + A ev.PRIMARY S (80, 2)
#> + A ev.PRIMARY S (80, 3)
#> + A ev.PRIMARY S (supremum pseudo-record)
ROLLBACK;
#> - A ev IS
#> - A ev.PRIMARY S (70, 3)
#> - A ev.PRIMARY S (80, 1)
#> - A ev.PRIMARY S (80, 2)
#> - A ev.PRIMARY S (80, 3)
#> - A ev.PRIMARY S (supremum pseudo-record)
BEGIN;
SELECT acct_id FROM ev WHERE body = 'b' GROUP BY acct_id ORDER BY acct_id DESC LIMIT 1 FOR SHARE;
#> plan ev index PRIMARY (Using where; Backward index scan)
#> row ["80"]
#> + A ev IS
#> + A ev.PRIMARY S (70, 3)
#> + A ev.PRIMARY S (80, 1)
#> + A ev.PRIMARY S (80, 2)
#> + A ev.PRIMARY S (80, 3)
#> + A ev.PRIMARY S (supremum pseudo-record)
ROLLBACK;
#> - A ev IS
#> - A ev.PRIMARY S (70, 3)
#> - A ev.PRIMARY S (80, 1)
#> - A ev.PRIMARY S (80, 2)
#> - A ev.PRIMARY S (80, 3)
#> - A ev.PRIMARY S (supremum pseudo-record)
BEGIN;
SELECT body FROM ev WHERE acct_id = 20 GROUP BY body LIMIT 1 FOR UPDATE;
#> plan ev ref PRIMARY (Using temporary)
#> row ["b"]
#> + A ev IX
#> + A ev.PRIMARY X (20, 1)
#> + A ev.PRIMARY X (20, 2)
#> + A ev.PRIMARY X (20, 3)
#> + A ev.PRIMARY X,GAP (30, 1)
ROLLBACK;
#> - A ev IX
#> - A ev.PRIMARY X (20, 1)
#> - A ev.PRIMARY X (20, 2)
#> - A ev.PRIMARY X (20, 3)
#> - A ev.PRIMARY X,GAP (30, 1)
BEGIN;
SELECT acct_id FROM ev WHERE acct_id = 20 AND body = 'b' GROUP BY acct_id LIMIT 1 FOR UPDATE;
#> plan ev ref PRIMARY (Using where)
#> row ["20"]
#> + A ev IX
#> + A ev.PRIMARY X (20, 1)
#> + A ev.PRIMARY X (20, 2)
#> + A ev.PRIMARY X (20, 3)
#> + A ev.PRIMARY X,GAP (30, 1)
ROLLBACK;
#> - A ev IX
#> - A ev.PRIMARY X (20, 1)
#> - A ev.PRIMARY X (20, 2)
#> - A ev.PRIMARY X (20, 3)
#> - A ev.PRIMARY X,GAP (30, 1)
BEGIN;
SELECT acct_id FROM ev WHERE acct_id >= 70 AND body = 'b' GROUP BY acct_id LIMIT 1 FOR UPDATE;
#> plan ev range PRIMARY (Using where)
#> row ["70"]
#> + A ev IX
#> + A ev.PRIMARY X (70, 1)
#> + A ev.PRIMARY X (70, 2)
#> + A ev.PRIMARY X (70, 3)
#> + A ev.PRIMARY X (80, 1)
ROLLBACK;
#> - A ev IX
#> - A ev.PRIMARY X (70, 1)
#> - A ev.PRIMARY X (70, 2)
#> - A ev.PRIMARY X (70, 3)
#> - A ev.PRIMARY X (80, 1)
BEGIN;
SELECT acct_id, MAX(seq) FROM ev GROUP BY acct_id ORDER BY acct_id LIMIT 1 FOR SHARE;
#> plan ev range PRIMARY (Using index for group-by)
#> row ["10","3"]
#> + A ev IS
#> + A ev.PRIMARY S (10, 1)
#> + A ev.PRIMARY S (10, 3)
#> + A ev.PRIMARY S (80, 3)
#> + A ev.PRIMARY S (supremum pseudo-record)
#> + A ev.PRIMARY S,GAP (20, 1)
ROLLBACK;
#> - A ev IS
#> - A ev.PRIMARY S (10, 1)
#> - A ev.PRIMARY S (10, 3)
#> - A ev.PRIMARY S (80, 3)
#> - A ev.PRIMARY S (supremum pseudo-record)
#> - A ev.PRIMARY S,GAP (20, 1)
BEGIN;
SELECT acct_id, MAX(seq) FROM ev GROUP BY acct_id ORDER BY acct_id DESC FOR SHARE;
#> plan ev range PRIMARY (Using index for group-by; Using temporary; Using filesort)
#> row ["80","3"]
#> row ["70","3"]
#> row ["60","3"]
#> row ["50","3"]
#> row ["40","3"]
#> row ["30","3"]
#> row ["20","3"]
#> row ["10","3"]
#> + A ev IS
#> + A ev.PRIMARY S (10, 1)
#> + A ev.PRIMARY S (10, 3)
#> + A ev.PRIMARY S (20, 1)
#> + A ev.PRIMARY S (20, 3)
#> + A ev.PRIMARY S (30, 1)
#> + A ev.PRIMARY S (30, 3)
#> + A ev.PRIMARY S (40, 1)
#> + A ev.PRIMARY S (40, 3)
#> + A ev.PRIMARY S (50, 1)
#> + A ev.PRIMARY S (50, 3)
#> + A ev.PRIMARY S (60, 1)
#> + A ev.PRIMARY S (60, 3)
#> + A ev.PRIMARY S (70, 1)
#> + A ev.PRIMARY S (70, 3)
#> + A ev.PRIMARY S (80, 1)
#> + A ev.PRIMARY S (80, 3)
#> + A ev.PRIMARY S (supremum pseudo-record)
#> + A ev.PRIMARY S,GAP (20, 1)
#> + A ev.PRIMARY S,GAP (30, 1)
#> + A ev.PRIMARY S,GAP (40, 1)
#> + A ev.PRIMARY S,GAP (50, 1)
#> + A ev.PRIMARY S,GAP (60, 1)
#> + A ev.PRIMARY S,GAP (70, 1)
#> + A ev.PRIMARY S,GAP (80, 1)
ROLLBACK;
#> - A ev IS
#> - A ev.PRIMARY S (10, 1)
#> - A ev.PRIMARY S (10, 3)
#> - A ev.PRIMARY S (20, 1)
#> - A ev.PRIMARY S (20, 3)
#> - A ev.PRIMARY S (30, 1)
#> - A ev.PRIMARY S (30, 3)
#> - A ev.PRIMARY S (40, 1)
#> - A ev.PRIMARY S (40, 3)
#> - A ev.PRIMARY S (50, 1)
#> - A ev.PRIMARY S (50, 3)
#> - A ev.PRIMARY S (60, 1)
#> - A ev.PRIMARY S (60, 3)
#> - A ev.PRIMARY S (70, 1)
#> - A ev.PRIMARY S (70, 3)
#> - A ev.PRIMARY S (80, 1)
#> - A ev.PRIMARY S (80, 3)
#> - A ev.PRIMARY S (supremum pseudo-record)
#> - A ev.PRIMARY S,GAP (20, 1)
#> - A ev.PRIMARY S,GAP (30, 1)
#> - A ev.PRIMARY S,GAP (40, 1)
#> - A ev.PRIMARY S,GAP (50, 1)
#> - A ev.PRIMARY S,GAP (60, 1)
#> - A ev.PRIMARY S,GAP (70, 1)
#> - A ev.PRIMARY S,GAP (80, 1)
BEGIN;
SELECT kind, MAX(at) FROM ev GROUP BY kind ORDER BY kind DESC LIMIT 1 FOR SHARE;
#> plan ev range k_kind (Using index for group-by; Using temporary; Using filesort)
#> row ["40","2024-01-24 00:00:00"]
#> + A ev IS
#> + A ev.k_kind S (10, 0x99B2420000, 10, 1)
#> + A ev.k_kind S (10, 0x99B26A0000, 70, 3)
#> + A ev.k_kind S (20, 0x99B2440000, 10, 2)
#> + A ev.k_kind S (20, 0x99B26C0000, 80, 1)
#> + A ev.k_kind S (30, 0x99B2460000, 10, 3)
#> + A ev.k_kind S (30, 0x99B26E0000, 80, 2)
#> + A ev.k_kind S (40, 0x99B2480000, 20, 1)
#> + A ev.k_kind S (40, 0x99B2700000, 80, 3)
#> + A ev.k_kind S (supremum pseudo-record)
#> + A ev.k_kind S,GAP (20, 0x99B2440000, 10, 2)
#> + A ev.k_kind S,GAP (30, 0x99B2460000, 10, 3)
#> + A ev.k_kind S,GAP (40, 0x99B2480000, 20, 1)
ROLLBACK;
#> - A ev IS
#> - A ev.k_kind S (10, 0x99B2420000, 10, 1)
#> - A ev.k_kind S (10, 0x99B26A0000, 70, 3)
#> - A ev.k_kind S (20, 0x99B2440000, 10, 2)
#> - A ev.k_kind S (20, 0x99B26C0000, 80, 1)
#> - A ev.k_kind S (30, 0x99B2460000, 10, 3)
#> - A ev.k_kind S (30, 0x99B26E0000, 80, 2)
#> - A ev.k_kind S (40, 0x99B2480000, 20, 1)
#> - A ev.k_kind S (40, 0x99B2700000, 80, 3)
#> - A ev.k_kind S (supremum pseudo-record)
#> - A ev.k_kind S,GAP (20, 0x99B2440000, 10, 2)
#> - A ev.k_kind S,GAP (30, 0x99B2460000, 10, 3)
#> - A ev.k_kind S,GAP (40, 0x99B2480000, 20, 1)
BEGIN;
SELECT kind, MAX(at) FROM ev WHERE kind < 30 GROUP BY kind ORDER BY kind DESC LIMIT 1 FOR SHARE;
#> plan ev range k_kind (Using where; Using index for group-by; Using temporary; Using filesort)
#> row ["20","2024-01-22 00:00:00"]
#> + A ev IS
#> + A ev.k_kind S (10, 0x99B2420000, 10, 1)
#> + A ev.k_kind S (10, 0x99B26A0000, 70, 3)
#> + A ev.k_kind S (20, 0x99B2440000, 10, 2)
#> + A ev.k_kind S (20, 0x99B26C0000, 80, 1)
#> + A ev.k_kind S (30, 0x99B2460000, 10, 3)
#> + A ev.k_kind S (40, 0x99B2700000, 80, 3)
#> + A ev.k_kind S (supremum pseudo-record)
#> + A ev.k_kind S,GAP (20, 0x99B2440000, 10, 2)
#> + A ev.k_kind S,GAP (30, 0x99B2460000, 10, 3)
ROLLBACK;
#> - A ev IS
#> - A ev.k_kind S (10, 0x99B2420000, 10, 1)
#> - A ev.k_kind S (10, 0x99B26A0000, 70, 3)
#> - A ev.k_kind S (20, 0x99B2440000, 10, 2)
#> - A ev.k_kind S (20, 0x99B26C0000, 80, 1)
#> - A ev.k_kind S (30, 0x99B2460000, 10, 3)
#> - A ev.k_kind S (40, 0x99B2700000, 80, 3)
#> - A ev.k_kind S (supremum pseudo-record)
#> - A ev.k_kind S,GAP (20, 0x99B2440000, 10, 2)
#> - A ev.k_kind S,GAP (30, 0x99B2460000, 10, 3)
BEGIN;
SELECT kind, MAX(at) FROM ev GROUP BY kind ORDER BY MAX(at) DESC LIMIT 1 FOR SHARE;
#> plan ev range k_kind (Using index for group-by; Using temporary; Using filesort)
#> row ["40","2024-01-24 00:00:00"]
#> + A ev IS
#> + A ev.k_kind S (10, 0x99B2420000, 10, 1)
#> + A ev.k_kind S (10, 0x99B26A0000, 70, 3)
#> + A ev.k_kind S (20, 0x99B2440000, 10, 2)
#> + A ev.k_kind S (20, 0x99B26C0000, 80, 1)
#> + A ev.k_kind S (30, 0x99B2460000, 10, 3)
#> + A ev.k_kind S (30, 0x99B26E0000, 80, 2)
#> + A ev.k_kind S (40, 0x99B2480000, 20, 1)
#> + A ev.k_kind S (40, 0x99B2700000, 80, 3)
#> + A ev.k_kind S (supremum pseudo-record)
#> + A ev.k_kind S,GAP (20, 0x99B2440000, 10, 2)
#> + A ev.k_kind S,GAP (30, 0x99B2460000, 10, 3)
#> + A ev.k_kind S,GAP (40, 0x99B2480000, 20, 1)
ROLLBACK;
#> - A ev IS
#> - A ev.k_kind S (10, 0x99B2420000, 10, 1)
#> - A ev.k_kind S (10, 0x99B26A0000, 70, 3)
#> - A ev.k_kind S (20, 0x99B2440000, 10, 2)
#> - A ev.k_kind S (20, 0x99B26C0000, 80, 1)
#> - A ev.k_kind S (30, 0x99B2460000, 10, 3)
#> - A ev.k_kind S (30, 0x99B26E0000, 80, 2)
#> - A ev.k_kind S (40, 0x99B2480000, 20, 1)
#> - A ev.k_kind S (40, 0x99B2700000, 80, 3)
#> - A ev.k_kind S (supremum pseudo-record)
#> - A ev.k_kind S,GAP (20, 0x99B2440000, 10, 2)
#> - A ev.k_kind S,GAP (30, 0x99B2460000, 10, 3)
#> - A ev.k_kind S,GAP (40, 0x99B2480000, 20, 1)
BEGIN;
SELECT DISTINCT kind FROM ev ORDER BY kind DESC LIMIT 1 FOR SHARE;
#> plan ev range k_kind (Using index for group-by; Using temporary; Using filesort)
#> row ["40"]
#> + A ev IS
#> + A ev.k_kind S (10, 0x99B2420000, 10, 1)
#> + A ev.k_kind S (20, 0x99B2440000, 10, 2)
#> + A ev.k_kind S (30, 0x99B2460000, 10, 3)
#> + A ev.k_kind S (40, 0x99B2480000, 20, 1)
#> + A ev.k_kind S (40, 0x99B2700000, 80, 3)
#> + A ev.k_kind S (supremum pseudo-record)
ROLLBACK;
#> - A ev IS
#> - A ev.k_kind S (10, 0x99B2420000, 10, 1)
#> - A ev.k_kind S (20, 0x99B2440000, 10, 2)
#> - A ev.k_kind S (30, 0x99B2460000, 10, 3)
#> - A ev.k_kind S (40, 0x99B2480000, 20, 1)
#> - A ev.k_kind S (40, 0x99B2700000, 80, 3)
#> - A ev.k_kind S (supremum pseudo-record)
BEGIN;
SELECT DISTINCT kind FROM ev ORDER BY kind LIMIT 1 FOR SHARE;
#> plan ev range k_kind (Using index for group-by)
#> row ["10"]
#> + A ev IS
#> + A ev.k_kind S (10, 0x99B2420000, 10, 1)
#> + A ev.k_kind S (40, 0x99B2700000, 80, 3)
#> + A ev.k_kind S (supremum pseudo-record)
ROLLBACK;
#> - A ev IS
#> - A ev.k_kind S (10, 0x99B2420000, 10, 1)
#> - A ev.k_kind S (40, 0x99B2700000, 80, 3)
#> - A ev.k_kind S (supremum pseudo-record)
BEGIN;
SELECT DISTINCT kind FROM ev WHERE kind < 30 ORDER BY kind DESC FOR SHARE;
#> plan ev range k_kind (Using where; Using index for group-by; Using temporary; Using filesort)
#> row ["20"]
#> row ["10"]
#> + A ev IS
#> + A ev.k_kind S (10, 0x99B2420000, 10, 1)
#> + A ev.k_kind S (20, 0x99B2440000, 10, 2)
#> + A ev.k_kind S (30, 0x99B2460000, 10, 3)
#> + A ev.k_kind S (40, 0x99B2700000, 80, 3)
#> + A ev.k_kind S (supremum pseudo-record)
ROLLBACK;
#> - A ev IS
#> - A ev.k_kind S (10, 0x99B2420000, 10, 1)
#> - A ev.k_kind S (20, 0x99B2440000, 10, 2)
#> - A ev.k_kind S (30, 0x99B2460000, 10, 3)
#> - A ev.k_kind S (40, 0x99B2700000, 80, 3)
#> - A ev.k_kind S (supremum pseudo-record)
BEGIN;
SELECT MIN(pos) FROM tag WHERE acct_id = 20 AND pos IS NOT NULL FOR UPDATE;
#> plan tag range k_pos (Using where; Using index)
#> row ["1"]
#> + A tag IX
#> + A tag.PRIMARY X,REC_NOT_GAP (4)
#> + A tag.PRIMARY X,REC_NOT_GAP (5)
#> + A tag.PRIMARY X,REC_NOT_GAP (7)
#> + A tag.k_pos X (20, 1, 4)
#> + A tag.k_pos X (20, 2, 5)
#> + A tag.k_pos X (30, 1, 7)
ROLLBACK;
#> - A tag IX
#> - A tag.PRIMARY X,REC_NOT_GAP (4)
#> - A tag.PRIMARY X,REC_NOT_GAP (5)
#> - A tag.PRIMARY X,REC_NOT_GAP (7)
#> - A tag.k_pos X (20, 1, 4)
#> - A tag.k_pos X (20, 2, 5)
#> - A tag.k_pos X (30, 1, 7)
BEGIN;
SELECT MIN(pos) FROM tag WHERE acct_id = 25 AND pos IS NOT NULL FOR UPDATE;
#> plan tag ref u_an (Using where)
#> row [null]
#> + A tag IX
#> + A tag.u_an X,GAP (30, 'a', 7)
ROLLBACK;
#> - A tag IX
#> - A tag.u_an X,GAP (30, 'a', 7)
BEGIN;
SELECT MIN(pos) FROM tag WHERE acct_id = 999 AND pos IS NOT NULL FOR UPDATE;
#> plan tag ref u_an (Using where)
#> row [null]
#> + A tag IX
#> + A tag.u_an X (supremum pseudo-record)
ROLLBACK;
#> - A tag IX
#> - A tag.u_an X (supremum pseudo-record)
