#> Recorded on MySQL 9.7.4
CREATE TABLE acct (id INT PRIMARY KEY, org INT NOT NULL, email VARCHAR(40) NOT NULL, st ENUM('new','on','off') NOT NULL, bal INT NOT NULL, del DATETIME NULL, UNIQUE KEY u_email (email), KEY k_org (org, st));
INSERT INTO acct VALUES (10, 20, 'u01@x', 'on', 1, NULL), (20, 30, 'u02@x', 'off', 2, NULL), (30, 40, 'u03@x', 'new', 3, NULL), (40, 50, 'u04@x', 'on', 0, '2024-01-01'), (50, 10, 'u05@x', 'off', 1, NULL), (60, 20, 'u06@x', 'new', 2, NULL), (70, 30, 'u07@x', 'on', 3, NULL), (80, 40, 'u08@x', 'off', 0, '2024-01-01'), (90, 50, 'u09@x', 'new', 1, NULL), (100, 10, 'u10@x', 'on', 2, NULL), (110, 20, 'u11@x', 'off', 3, NULL), (120, 30, 'u12@x', 'new', 0, '2024-01-01'), (130, 40, 'u13@x', 'on', 1, NULL), (140, 50, 'u14@x', 'off', 2, NULL), (150, 10, 'u15@x', 'new', 3, NULL), (160, 20, 'u16@x', 'on', 0, '2024-01-01'), (170, 30, 'u17@x', 'off', 1, NULL), (180, 40, 'u18@x', 'new', 2, NULL), (190, 50, 'u19@x', 'on', 3, NULL), (200, 10, 'u20@x', 'off', 0, '2024-01-01');
CREATE TABLE ev (acct_id INT NOT NULL, seq INT NOT NULL, kind INT NOT NULL, at DATETIME NOT NULL, body VARCHAR(20), PRIMARY KEY (acct_id, seq), KEY k_at (at), KEY k_kind (kind, at));
INSERT INTO ev VALUES (10, 1, 10, '2024-01-01', 'b'), (10, 2, 20, '2024-01-02', 'b'), (10, 3, 30, '2024-01-03', 'b'), (20, 1, 40, '2024-01-04', 'b'), (20, 2, 10, '2024-01-05', 'b'), (20, 3, 20, '2024-01-06', 'b'), (30, 1, 30, '2024-01-07', 'b'), (30, 2, 40, '2024-01-08', 'b'), (30, 3, 10, '2024-01-09', 'b'), (40, 1, 20, '2024-01-10', 'b'), (40, 2, 30, '2024-01-11', 'b'), (40, 3, 40, '2024-01-12', 'b'), (50, 1, 10, '2024-01-13', 'b'), (50, 2, 20, '2024-01-14', 'b'), (50, 3, 30, '2024-01-15', 'b'), (60, 1, 40, '2024-01-16', 'b'), (60, 2, 10, '2024-01-17', 'b'), (60, 3, 20, '2024-01-18', 'b'), (70, 1, 30, '2024-01-19', 'b'), (70, 2, 40, '2024-01-20', 'b'), (70, 3, 10, '2024-01-21', 'b'), (80, 1, 20, '2024-01-22', 'b'), (80, 2, 30, '2024-01-23', 'b'), (80, 3, 40, '2024-01-24', 'b');
CREATE TABLE tag (id INT AUTO_INCREMENT PRIMARY KEY, acct_id INT NOT NULL, name VARCHAR(10) NOT NULL, pos INT NULL, n INT NOT NULL DEFAULT 0, UNIQUE KEY u_an (acct_id, name), KEY k_pos (acct_id, pos));
INSERT INTO tag (acct_id, name, pos) VALUES (10, 'a', NULL), (10, 'b', 2), (10, 'c', 3), (20, 'a', 1), (20, 'b', 2), (20, 'c', NULL), (30, 'a', 1), (30, 'b', 2), (30, 'c', 3), (40, 'a', 1), (40, 'b', NULL), (40, 'c', 3), (50, 'a', 1), (50, 'b', 2), (50, 'c', 3), (60, 'a', NULL), (60, 'b', 2), (60, 'c', 3), (70, 'a', 1), (70, 'b', 2), (70, 'c', NULL);

-- session A
BEGIN;
DELETE FROM acct WHERE id = 20 AND NOT EXISTS (SELECT 1 FROM tag WHERE acct_id = 20);
#> plan (Impossible WHERE)
#> plan tag ref k_pos (Using index)
#> + A tag IS
#> + A tag.k_pos S (20, NULL, 6)
ROLLBACK;
#> - A tag IS
#> - A tag.k_pos S (20, NULL, 6)
BEGIN;
DELETE FROM acct WHERE id = 25 AND NOT EXISTS (SELECT 1 FROM tag WHERE acct_id = 25);
#> plan (no matching row in const table)
#> plan tag ref u_an (Using index)
#> + A acct IX
#> + A acct.PRIMARY X,GAP (30)
#> + A tag IS
#> + A tag.u_an S,GAP (30, 'a', 7)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,GAP (30)
#> - A tag IS
#> - A tag.u_an S,GAP (30, 'a', 7)
BEGIN;
UPDATE acct SET bal = 1 WHERE id = 20 AND NOT EXISTS (SELECT 1 FROM tag WHERE acct_id = 20);
#> plan (Impossible WHERE)
#> plan tag ref k_pos (Using index)
#> + A tag IS
#> + A tag.k_pos S (20, NULL, 6)
ROLLBACK;
#> - A tag IS
#> - A tag.k_pos S (20, NULL, 6)
BEGIN;
UPDATE acct SET bal = 1 WHERE id = 25 AND NOT EXISTS (SELECT 1 FROM tag WHERE acct_id = 25);
#> plan (no matching row in const table)
#> plan tag ref u_an (Using index)
#> + A acct IX
#> + A acct.PRIMARY X,GAP (30)
#> + A tag IS
#> + A tag.u_an S,GAP (30, 'a', 7)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,GAP (30)
#> - A tag IS
#> - A tag.u_an S,GAP (30, 'a', 7)
BEGIN;
UPDATE acct SET bal = 1 WHERE org = 20 AND NOT EXISTS (SELECT 1 FROM tag WHERE acct_id = 20);
#> plan (Impossible WHERE)
#> plan tag ref k_pos (Using index)
#> + A tag IS
#> + A tag.k_pos S (20, NULL, 6)
ROLLBACK;
#> - A tag IS
#> - A tag.k_pos S (20, NULL, 6)
BEGIN;
UPDATE acct SET bal = 1 WHERE id = 20 AND NOT EXISTS (SELECT 1 FROM tag WHERE id = 2);
#> plan (Impossible WHERE)
#> plan tag const PRIMARY (Using index)
#> + A tag IS
#> + A tag.PRIMARY S,REC_NOT_GAP (2)
ROLLBACK;
#> - A tag IS
#> - A tag.PRIMARY S,REC_NOT_GAP (2)
BEGIN;
SELECT * FROM acct WHERE id = 20 AND NOT EXISTS (SELECT 1 FROM tag WHERE acct_id = 20 FOR SHARE) FOR UPDATE;
#> plan (Impossible WHERE)
#> plan tag ref k_pos (Using index)
#> + A tag IS
#> + A tag.k_pos S (20, NULL, 6)
ROLLBACK;
#> - A tag IS
#> - A tag.k_pos S (20, NULL, 6)
BEGIN;
SELECT * FROM acct WHERE id = 25 AND NOT EXISTS (SELECT 1 FROM tag WHERE acct_id = 25 FOR SHARE) FOR UPDATE;
#> plan (no matching row in const table)
#> plan tag ref u_an (Using index)
#> + A acct IX
#> + A acct.PRIMARY X,GAP (30)
#> + A tag IS
#> + A tag.u_an S,GAP (30, 'a', 7)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,GAP (30)
#> - A tag IS
#> - A tag.u_an S,GAP (30, 'a', 7)
BEGIN;
DELETE FROM acct WHERE id = 20 AND NOT EXISTS (SELECT 1 FROM tag WHERE acct_id = 20) LIMIT 1;
#> plan (Impossible WHERE)
#> plan tag ref k_pos (Using index)
#> + A tag IS
#> + A tag.k_pos S (20, NULL, 6)
ROLLBACK;
#> - A tag IS
#> - A tag.k_pos S (20, NULL, 6)
BEGIN;
DELETE FROM acct WHERE id = 20 AND id NOT IN (SELECT acct_id FROM tag WHERE acct_id = 20);
#> plan acct const PRIMARY
#> plan tag ref k_pos (Using where; Not exists; Using index)
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (20)
#> + A tag IS
#> + A tag.k_pos S (20, NULL, 6)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (20)
#> - A tag IS
#> - A tag.k_pos S (20, NULL, 6)
BEGIN;
SELECT * FROM acct a LEFT JOIN tag t ON t.acct_id = a.id AND t.name = 'z' WHERE a.id = 20 FOR UPDATE;
#> plan a const PRIMARY
#> plan t const u_an (unique row not found)
#> row ["20","30","u02@x","off","2",null,null,null,null,null,null]
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (20)
#> + A tag IX
#> + A tag.u_an X,GAP (30, 'a', 7)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (20)
#> - A tag IX
#> - A tag.u_an X,GAP (30, 'a', 7)
BEGIN;
SELECT * FROM acct a LEFT JOIN tag t ON t.acct_id = a.id AND t.name = 'z' WHERE a.id = 25 FOR UPDATE;
#> plan (no matching row in const table)
#> + A acct IX
#> + A acct.PRIMARY X,GAP (30)
#> + A tag IX
#> + A tag.u_an X,GAP (30, 'a', 7)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,GAP (30)
#> - A tag IX
#> - A tag.u_an X,GAP (30, 'a', 7)
BEGIN;
SELECT * FROM acct a LEFT JOIN tag t ON t.acct_id = a.id AND t.name = 'z' WHERE a.id = 999 FOR UPDATE;
#> plan (no matching row in const table)
#> + A acct IX
#> + A acct.PRIMARY X (supremum pseudo-record)
#> + A tag IX
#> + A tag.u_an X (supremum pseudo-record)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X (supremum pseudo-record)
#> - A tag IX
#> - A tag.u_an X (supremum pseudo-record)
BEGIN;
UPDATE tag SET n = 1 WHERE acct_id = 20 AND 20 NOT IN (SELECT id FROM acct);
#> plan (Impossible WHERE)
#> plan acct const PRIMARY (Using index)
#> + A acct IS
#> + A acct.PRIMARY S,REC_NOT_GAP (20)
ROLLBACK;
#> - A acct IS
#> - A acct.PRIMARY S,REC_NOT_GAP (20)
BEGIN;
UPDATE tag SET n = 1 WHERE acct_id = 20 AND 25 NOT IN (SELECT id FROM acct);
#> plan tag ref u_an
#> plan (no matching row in const table)
#> + A acct IS
#> + A acct.PRIMARY S,GAP (30)
#> + A tag IX
#> + A tag.PRIMARY X,REC_NOT_GAP (4)
#> + A tag.PRIMARY X,REC_NOT_GAP (5)
#> + A tag.PRIMARY X,REC_NOT_GAP (6)
#> + A tag.u_an X (20, 'a', 4)
#> + A tag.u_an X (20, 'b', 5)
#> + A tag.u_an X (20, 'c', 6)
#> + A tag.u_an X,GAP (30, 'a', 7)
ROLLBACK;
#> - A acct IS
#> - A acct.PRIMARY S,GAP (30)
#> - A tag IX
#> - A tag.PRIMARY X,REC_NOT_GAP (4)
#> - A tag.PRIMARY X,REC_NOT_GAP (5)
#> - A tag.PRIMARY X,REC_NOT_GAP (6)
#> - A tag.u_an X (20, 'a', 4)
#> - A tag.u_an X (20, 'b', 5)
#> - A tag.u_an X (20, 'c', 6)
#> - A tag.u_an X,GAP (30, 'a', 7)
BEGIN;
UPDATE tag SET n = 1 WHERE acct_id = 20 AND 999 NOT IN (SELECT id FROM acct);
#> plan tag ref u_an
#> plan (no matching row in const table)
#> + A acct IS
#> + A acct.PRIMARY S (supremum pseudo-record)
#> + A tag IX
#> + A tag.PRIMARY X,REC_NOT_GAP (4)
#> + A tag.PRIMARY X,REC_NOT_GAP (5)
#> + A tag.PRIMARY X,REC_NOT_GAP (6)
#> + A tag.u_an X (20, 'a', 4)
#> + A tag.u_an X (20, 'b', 5)
#> + A tag.u_an X (20, 'c', 6)
#> + A tag.u_an X,GAP (30, 'a', 7)
ROLLBACK;
#> - A acct IS
#> - A acct.PRIMARY S (supremum pseudo-record)
#> - A tag IX
#> - A tag.PRIMARY X,REC_NOT_GAP (4)
#> - A tag.PRIMARY X,REC_NOT_GAP (5)
#> - A tag.PRIMARY X,REC_NOT_GAP (6)
#> - A tag.u_an X (20, 'a', 4)
#> - A tag.u_an X (20, 'b', 5)
#> - A tag.u_an X (20, 'c', 6)
#> - A tag.u_an X,GAP (30, 'a', 7)
