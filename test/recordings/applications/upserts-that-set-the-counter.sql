#> Recorded on MySQL 9.7.4
CREATE TABLE acct (id INT PRIMARY KEY, org INT NOT NULL, email VARCHAR(40) NOT NULL, st ENUM('new','on','off') NOT NULL, bal INT NOT NULL, del DATETIME NULL, UNIQUE KEY u_email (email), KEY k_org (org, st));
INSERT INTO acct VALUES (10, 20, 'u01@x', 'on', 1, NULL), (20, 30, 'u02@x', 'off', 2, NULL), (30, 40, 'u03@x', 'new', 3, NULL), (40, 50, 'u04@x', 'on', 0, '2024-01-01'), (50, 10, 'u05@x', 'off', 1, NULL), (60, 20, 'u06@x', 'new', 2, NULL), (70, 30, 'u07@x', 'on', 3, NULL), (80, 40, 'u08@x', 'off', 0, '2024-01-01'), (90, 50, 'u09@x', 'new', 1, NULL), (100, 10, 'u10@x', 'on', 2, NULL), (110, 20, 'u11@x', 'off', 3, NULL), (120, 30, 'u12@x', 'new', 0, '2024-01-01'), (130, 40, 'u13@x', 'on', 1, NULL), (140, 50, 'u14@x', 'off', 2, NULL), (150, 10, 'u15@x', 'new', 3, NULL), (160, 20, 'u16@x', 'on', 0, '2024-01-01'), (170, 30, 'u17@x', 'off', 1, NULL), (180, 40, 'u18@x', 'new', 2, NULL), (190, 50, 'u19@x', 'on', 3, NULL), (200, 10, 'u20@x', 'off', 0, '2024-01-01');
CREATE TABLE ev (acct_id INT NOT NULL, seq INT NOT NULL, kind INT NOT NULL, at DATETIME NOT NULL, body VARCHAR(20), PRIMARY KEY (acct_id, seq), KEY k_at (at), KEY k_kind (kind, at));
INSERT INTO ev VALUES (10, 1, 10, '2024-01-01', 'b'), (10, 2, 20, '2024-01-02', 'b'), (10, 3, 30, '2024-01-03', 'b'), (20, 1, 40, '2024-01-04', 'b'), (20, 2, 10, '2024-01-05', 'b'), (20, 3, 20, '2024-01-06', 'b'), (30, 1, 30, '2024-01-07', 'b'), (30, 2, 40, '2024-01-08', 'b'), (30, 3, 10, '2024-01-09', 'b'), (40, 1, 20, '2024-01-10', 'b'), (40, 2, 30, '2024-01-11', 'b'), (40, 3, 40, '2024-01-12', 'b'), (50, 1, 10, '2024-01-13', 'b'), (50, 2, 20, '2024-01-14', 'b'), (50, 3, 30, '2024-01-15', 'b'), (60, 1, 40, '2024-01-16', 'b'), (60, 2, 10, '2024-01-17', 'b'), (60, 3, 20, '2024-01-18', 'b'), (70, 1, 30, '2024-01-19', 'b'), (70, 2, 40, '2024-01-20', 'b'), (70, 3, 10, '2024-01-21', 'b'), (80, 1, 20, '2024-01-22', 'b'), (80, 2, 30, '2024-01-23', 'b'), (80, 3, 40, '2024-01-24', 'b');
CREATE TABLE tag (id INT AUTO_INCREMENT PRIMARY KEY, acct_id INT NOT NULL, name VARCHAR(10) NOT NULL, pos INT NULL, n INT NOT NULL DEFAULT 0, UNIQUE KEY u_an (acct_id, name), KEY k_pos (acct_id, pos));
INSERT INTO tag (acct_id, name, pos) VALUES (10, 'a', NULL), (10, 'b', 2), (10, 'c', 3), (20, 'a', 1), (20, 'b', 2), (20, 'c', NULL), (30, 'a', 1), (30, 'b', 2), (30, 'c', 3), (40, 'a', 1), (40, 'b', NULL), (40, 'c', 3), (50, 'a', 1), (50, 'b', 2), (50, 'c', 3), (60, 'a', NULL), (60, 'b', 2), (60, 'c', 3), (70, 'a', 1), (70, 'b', 2), (70, 'c', NULL);

-- session A
BEGIN;
INSERT INTO tag (acct_id, name) VALUES (20, 'c'), (20, 'a'), (20, 'c') ON DUPLICATE KEY UPDATE n = n + 1, id = LAST_INSERT_ID(id);
#> + A tag IX
#> + A tag.PRIMARY X (supremum pseudo-record)
#> + A tag.PRIMARY X,REC_NOT_GAP (4)
#> + A tag.PRIMARY X,REC_NOT_GAP (6)
#> + A tag.u_an X (20, 'a', 4)
#> + A tag.u_an X (20, 'c', 6)
ROLLBACK;
#> - A tag IX
#> - A tag.PRIMARY X (supremum pseudo-record)
#> - A tag.PRIMARY X,REC_NOT_GAP (4)
#> - A tag.PRIMARY X,REC_NOT_GAP (6)
#> - A tag.u_an X (20, 'a', 4)
#> - A tag.u_an X (20, 'c', 6)
BEGIN;
INSERT INTO tag (acct_id, name) VALUES (25, 'c'), (25, 'a'), (25, 'c') ON DUPLICATE KEY UPDATE n = n + 1, id = LAST_INSERT_ID(id);
#> error 1869
#> + A tag IX
#> + A tag.PRIMARY X (supremum pseudo-record)
#> + A tag.k_pos X,GAP (30, 1, 7)
#> + A tag.u_an X,GAP (30, 'a', 7)
ROLLBACK;
#> - A tag IX
#> - A tag.PRIMARY X (supremum pseudo-record)
#> - A tag.k_pos X,GAP (30, 1, 7)
#> - A tag.u_an X,GAP (30, 'a', 7)
BEGIN;
INSERT INTO tag (acct_id, name) VALUES (999, 'c'), (999, 'a'), (999, 'c') ON DUPLICATE KEY UPDATE n = n + 1, id = LAST_INSERT_ID(id);
#> error 1869
#> + A tag IX
#> + A tag.PRIMARY X (supremum pseudo-record)
#> + A tag.k_pos X (supremum pseudo-record)
#> + A tag.u_an X (supremum pseudo-record)
ROLLBACK;
#> - A tag IX
#> - A tag.PRIMARY X (supremum pseudo-record)
#> - A tag.k_pos X (supremum pseudo-record)
#> - A tag.u_an X (supremum pseudo-record)
BEGIN;
INSERT INTO tag (acct_id, name) VALUES (20, 'c'), (20, 'z'), (1, 'x') ON DUPLICATE KEY UPDATE id = VALUES(id);
#> + A tag IX
#> + A tag.PRIMARY X (supremum pseudo-record)
#> + A tag.PRIMARY X,GAP (31)
#> + A tag.PRIMARY X,GAP (32)
#> + A tag.PRIMARY X,GAP (33)
#> + A tag.PRIMARY X,REC_NOT_GAP (6)
#> + A tag.u_an X (20, 'c', 6)
#> + A tag.u_an X (30, 'a', 7)
#> + A tag.u_an X,GAP (20, 'c', 31)
#> + A tag.u_an X,GAP (20, 'z', 32)
ROLLBACK;
#> - A tag IX
#> - A tag.PRIMARY X (supremum pseudo-record)
#> - A tag.PRIMARY X,GAP (31)
#> - A tag.PRIMARY X,GAP (32)
#> - A tag.PRIMARY X,GAP (33)
#> - A tag.PRIMARY X,REC_NOT_GAP (6)
#> - A tag.u_an X (20, 'c', 6)
#> - A tag.u_an X (30, 'a', 7)
#> - A tag.u_an X,GAP (20, 'c', 31)
#> - A tag.u_an X,GAP (20, 'z', 32)
BEGIN;
INSERT INTO tag (acct_id, name) VALUES (25, 'c'), (25, 'z'), (1, 'x') ON DUPLICATE KEY UPDATE id = VALUES(id);
#> + A tag IX
ROLLBACK;
#> - A tag IX
BEGIN;
INSERT INTO tag (acct_id, name) VALUES (999, 'c'), (999, 'z'), (1, 'x') ON DUPLICATE KEY UPDATE id = VALUES(id);
#> + A tag IX
ROLLBACK;
#> - A tag IX
BEGIN;
INSERT IGNORE INTO tag (acct_id, name) VALUES (20, 'c'), (20, 'c') ON DUPLICATE KEY UPDATE id = id;
#> + A tag IX
#> + A tag.PRIMARY X (supremum pseudo-record)
#> + A tag.PRIMARY X,REC_NOT_GAP (6)
#> + A tag.u_an X (20, 'c', 6)
ROLLBACK;
#> - A tag IX
#> - A tag.PRIMARY X (supremum pseudo-record)
#> - A tag.PRIMARY X,REC_NOT_GAP (6)
#> - A tag.u_an X (20, 'c', 6)
BEGIN;
INSERT IGNORE INTO tag (acct_id, name) VALUES (25, 'c'), (25, 'c') ON DUPLICATE KEY UPDATE id = id;
#> error 1869
#> + A tag IX
#> + A tag.PRIMARY X (supremum pseudo-record)
#> + A tag.k_pos X,GAP (30, 1, 7)
#> + A tag.u_an X,GAP (30, 'a', 7)
ROLLBACK;
#> - A tag IX
#> - A tag.PRIMARY X (supremum pseudo-record)
#> - A tag.k_pos X,GAP (30, 1, 7)
#> - A tag.u_an X,GAP (30, 'a', 7)
BEGIN;
INSERT IGNORE INTO tag (acct_id, name) VALUES (999, 'c'), (999, 'c') ON DUPLICATE KEY UPDATE id = id;
#> error 1869
#> + A tag IX
#> + A tag.PRIMARY X (supremum pseudo-record)
#> + A tag.k_pos X (supremum pseudo-record)
#> + A tag.u_an X (supremum pseudo-record)
ROLLBACK;
#> - A tag IX
#> - A tag.PRIMARY X (supremum pseudo-record)
#> - A tag.k_pos X (supremum pseudo-record)
#> - A tag.u_an X (supremum pseudo-record)
BEGIN;
INSERT INTO tag (acct_id, name) VALUES (20, 'c'), (20, 'c') ON DUPLICATE KEY UPDATE id = id;
#> + A tag IX
#> + A tag.PRIMARY X (supremum pseudo-record)
#> + A tag.PRIMARY X,REC_NOT_GAP (6)
#> + A tag.u_an X (20, 'c', 6)
ROLLBACK;
#> - A tag IX
#> - A tag.PRIMARY X (supremum pseudo-record)
#> - A tag.PRIMARY X,REC_NOT_GAP (6)
#> - A tag.u_an X (20, 'c', 6)
BEGIN;
INSERT INTO tag (acct_id, name) VALUES (25, 'c'), (25, 'c') ON DUPLICATE KEY UPDATE id = id;
#> error 1869
#> + A tag IX
#> + A tag.PRIMARY X (supremum pseudo-record)
#> + A tag.k_pos X,GAP (30, 1, 7)
#> + A tag.u_an X,GAP (30, 'a', 7)
ROLLBACK;
#> - A tag IX
#> - A tag.PRIMARY X (supremum pseudo-record)
#> - A tag.k_pos X,GAP (30, 1, 7)
#> - A tag.u_an X,GAP (30, 'a', 7)
BEGIN;
INSERT INTO tag (acct_id, name) VALUES (999, 'c'), (999, 'c') ON DUPLICATE KEY UPDATE id = id;
#> error 1869
#> + A tag IX
#> + A tag.PRIMARY X (supremum pseudo-record)
#> + A tag.k_pos X (supremum pseudo-record)
#> + A tag.u_an X (supremum pseudo-record)
ROLLBACK;
#> - A tag IX
#> - A tag.PRIMARY X (supremum pseudo-record)
#> - A tag.k_pos X (supremum pseudo-record)
#> - A tag.u_an X (supremum pseudo-record)
BEGIN;
INSERT INTO tag (acct_id, name) SELECT 20, body FROM ev WHERE acct_id = 20 ON DUPLICATE KEY UPDATE id = id;
#> plan tag ALL
#> plan ev ref PRIMARY
#> + A ev IS
#> + A ev.PRIMARY S (20, 1)
#> + A ev.PRIMARY S (20, 2)
#> + A ev.PRIMARY S (20, 3)
#> + A ev.PRIMARY S,GAP (30, 1)
#> + A tag IX
#> + A tag.PRIMARY X (supremum pseudo-record)
#> + A tag.PRIMARY X,REC_NOT_GAP (5)
#> + A tag.u_an X (20, 'b', 5)
ROLLBACK;
#> - A ev IS
#> - A ev.PRIMARY S (20, 1)
#> - A ev.PRIMARY S (20, 2)
#> - A ev.PRIMARY S (20, 3)
#> - A ev.PRIMARY S,GAP (30, 1)
#> - A tag IX
#> - A tag.PRIMARY X (supremum pseudo-record)
#> - A tag.PRIMARY X,REC_NOT_GAP (5)
#> - A tag.u_an X (20, 'b', 5)
BEGIN;
INSERT INTO tag (acct_id, name) SELECT 25, body FROM ev WHERE acct_id = 20 ON DUPLICATE KEY UPDATE id = id;
#> plan tag ALL
#> plan ev ref PRIMARY
#> + A ev IS
#> + A ev.PRIMARY S (20, 1)
#> + A ev.PRIMARY S (20, 2)
#> + A ev.PRIMARY S (20, 3)
#> + A ev.PRIMARY S,GAP (30, 1)
#> + A tag IX
#> + A tag.PRIMARY X (supremum pseudo-record)
#> + A tag.PRIMARY X,REC_NOT_GAP (53)
#> + A tag.u_an X,GAP (25, 'b', 53)
#> + A tag.u_an X,REC_NOT_GAP (25, 'b', 53)
ROLLBACK;
#> - A ev IS
#> - A ev.PRIMARY S (20, 1)
#> - A ev.PRIMARY S (20, 2)
#> - A ev.PRIMARY S (20, 3)
#> - A ev.PRIMARY S,GAP (30, 1)
#> - A tag IX
#> - A tag.PRIMARY X (supremum pseudo-record)
#> - A tag.PRIMARY X,REC_NOT_GAP (53)
#> - A tag.u_an X,GAP (25, 'b', 53)
#> - A tag.u_an X,REC_NOT_GAP (25, 'b', 53)
BEGIN;
INSERT INTO tag (acct_id, name) SELECT 999, body FROM ev WHERE acct_id = 20 ON DUPLICATE KEY UPDATE id = id;
#> plan tag ALL
#> plan ev ref PRIMARY
#> + A ev IS
#> + A ev.PRIMARY S (20, 1)
#> + A ev.PRIMARY S (20, 2)
#> + A ev.PRIMARY S (20, 3)
#> + A ev.PRIMARY S,GAP (30, 1)
#> + A tag IX
#> + A tag.PRIMARY X (supremum pseudo-record)
#> + A tag.PRIMARY X,REC_NOT_GAP (56)
#> + A tag.u_an X,GAP (999, 'b', 56)
#> + A tag.u_an X,REC_NOT_GAP (999, 'b', 56)
ROLLBACK;
#> - A ev IS
#> - A ev.PRIMARY S (20, 1)
#> - A ev.PRIMARY S (20, 2)
#> - A ev.PRIMARY S (20, 3)
#> - A ev.PRIMARY S,GAP (30, 1)
#> - A tag IX
#> - A tag.PRIMARY X (supremum pseudo-record)
#> - A tag.PRIMARY X,REC_NOT_GAP (56)
#> - A tag.u_an X,GAP (999, 'b', 56)
#> - A tag.u_an X,REC_NOT_GAP (999, 'b', 56)
BEGIN;
UPDATE acct SET id = id + 1 WHERE id = 20;
#> plan acct range PRIMARY (Using where)
#> + A acct IX
#> + A acct.PRIMARY X,REC_NOT_GAP (20)
#> + A acct.u_email S,GAP ('u02@x', 20)
#> + A acct.u_email S,GAP ('u02@x', 21)
#> + A acct.u_email S,GAP ('u03@x', 30)
#> + A acct.u_email X,REC_NOT_GAP ('u02@x', 20)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,REC_NOT_GAP (20)
#> - A acct.u_email S,GAP ('u02@x', 20)
#> - A acct.u_email S,GAP ('u02@x', 21)
#> - A acct.u_email S,GAP ('u03@x', 30)
#> - A acct.u_email X,REC_NOT_GAP ('u02@x', 20)
BEGIN;
UPDATE acct SET id = id + 1 WHERE id = 25;
#> plan acct range PRIMARY (Using where)
#> + A acct IX
#> + A acct.PRIMARY X,GAP (30)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X,GAP (30)
BEGIN;
UPDATE acct SET id = id + 1 WHERE id = 999;
#> plan acct range PRIMARY (Using where)
#> + A acct IX
#> + A acct.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A acct IX
#> - A acct.PRIMARY X (supremum pseudo-record)
