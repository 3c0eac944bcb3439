#> Recorded on MySQL 9.7.4
CREATE TABLE t (id INT PRIMARY KEY, a INT NOT NULL, b INT NOT NULL, c INT NOT NULL, q INT, UNIQUE KEY u_a (a), KEY k_b (b), KEY k_c (c, b));
INSERT INTO t VALUES (1, 99, 1, 1, 0), (2, 98, 2, 2, 0), (3, 97, 3, 3, 0), (4, 96, 4, 4, 0), (5, 95, 5, 5, 0), (6, 94, 6, 6, 0), (7, 93, 7, 0, 0), (8, 92, 8, 1, 0), (9, 91, 0, 2, 0), (10, 90, 1, 3, 0), (11, 89, 2, 4, 0), (12, 88, 3, 5, 0), (13, 87, 4, 6, 0), (14, 86, 5, 0, 0), (15, 85, 6, 1, 0), (16, 84, 7, 2, 0), (17, 83, 8, 3, 0), (18, 82, 0, 4, 0), (19, 81, 1, 5, 0), (20, 80, 2, 6, 0);
CREATE TABLE u (id INT PRIMARY KEY, q INT);
INSERT INTO u VALUES (1, 0), (2, 0), (3, 0), (4, 0), (5, 0), (6, 0), (7, 0), (8, 0), (9, 0), (10, 0), (11, 0), (12, 0), (13, 0), (14, 0), (15, 0), (16, 0), (17, 0), (18, 0), (19, 0), (20, 0), (21, 0), (22, 0), (23, 0), (24, 0), (25, 0), (26, 0), (27, 0), (28, 0), (29, 0), (30, 0);

-- session A
BEGIN;
SELECT * FROM t WHERE a = 90 OR b = 3 LIMIT 1 FOR UPDATE;
#> plan t ALL (Using where)
#> row ["3","97","3","3","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (2)
#> + A t.PRIMARY X (3)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (2)
#> - A t.PRIMARY X (3)
BEGIN;
SELECT * FROM t WHERE a = 90 OR b = 3 LIMIT 2 FOR UPDATE;
#> plan t index_merge u_a,k_b (Using union(u_a,k_b); Using where)
#> row ["3","97","3","3","0"]
#> row ["10","90","1","3","0"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (10)
#> + A t.PRIMARY X,REC_NOT_GAP (12)
#> + A t.PRIMARY X,REC_NOT_GAP (3)
#> + A t.k_b X (3, 12)
#> + A t.k_b X (3, 3)
#> + A t.u_a X,REC_NOT_GAP (90, 10)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (10)
#> - A t.PRIMARY X,REC_NOT_GAP (12)
#> - A t.PRIMARY X,REC_NOT_GAP (3)
#> - A t.k_b X (3, 12)
#> - A t.k_b X (3, 3)
#> - A t.u_a X,REC_NOT_GAP (90, 10)
BEGIN;
SELECT * FROM t WHERE a = 90 OR b = 3 LIMIT 4 FOR UPDATE;
#> plan t index_merge u_a,k_b (Using union(u_a,k_b); Using where)
#> row ["3","97","3","3","0"]
#> row ["10","90","1","3","0"]
#> row ["12","88","3","5","0"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (10)
#> + A t.PRIMARY X,REC_NOT_GAP (12)
#> + A t.PRIMARY X,REC_NOT_GAP (3)
#> + A t.k_b X (3, 12)
#> + A t.k_b X (3, 3)
#> + A t.k_b X,GAP (4, 4)
#> + A t.u_a X,REC_NOT_GAP (90, 10)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (10)
#> - A t.PRIMARY X,REC_NOT_GAP (12)
#> - A t.PRIMARY X,REC_NOT_GAP (3)
#> - A t.k_b X (3, 12)
#> - A t.k_b X (3, 3)
#> - A t.k_b X,GAP (4, 4)
#> - A t.u_a X,REC_NOT_GAP (90, 10)
BEGIN;
SELECT * FROM t JOIN u ON u.id = t.q + 1 WHERE a = 90 OR b = 3 LIMIT 1 FOR UPDATE;
#> plan t ALL (Using where)
#> plan u eq_ref PRIMARY (Using where)
#> row ["3","97","3","3","0","1","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (2)
#> + A t.PRIMARY X (3)
#> + A u IX
#> + A u.PRIMARY X,REC_NOT_GAP (1)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (2)
#> - A t.PRIMARY X (3)
#> - A u IX
#> - A u.PRIMARY X,REC_NOT_GAP (1)
BEGIN;
SELECT * FROM t WHERE a IN (90, 92) OR b IN (3, 5) LIMIT 1 FOR UPDATE;
#> plan t ALL (Using where)
#> row ["3","97","3","3","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (2)
#> + A t.PRIMARY X (3)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (2)
#> - A t.PRIMARY X (3)
BEGIN;
SELECT * FROM t WHERE a IN (90, 92) OR b IN (3, 5) LIMIT 2 FOR UPDATE;
#> plan t ALL (Using where)
#> row ["3","97","3","3","0"]
#> row ["5","95","5","5","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (2)
#> + A t.PRIMARY X (3)
#> + A t.PRIMARY X (4)
#> + A t.PRIMARY X (5)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (2)
#> - A t.PRIMARY X (3)
#> - A t.PRIMARY X (4)
#> - A t.PRIMARY X (5)
BEGIN;
SELECT * FROM t WHERE a IN (90, 92) OR b IN (3, 5) LIMIT 4 FOR UPDATE;
#> plan t ALL (Using where)
#> row ["3","97","3","3","0"]
#> row ["5","95","5","5","0"]
#> row ["8","92","8","1","0"]
#> row ["10","90","1","3","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (10)
#> + A t.PRIMARY X (2)
#> + A t.PRIMARY X (3)
#> + A t.PRIMARY X (4)
#> + A t.PRIMARY X (5)
#> + A t.PRIMARY X (6)
#> + A t.PRIMARY X (7)
#> + A t.PRIMARY X (8)
#> + A t.PRIMARY X (9)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (10)
#> - A t.PRIMARY X (2)
#> - A t.PRIMARY X (3)
#> - A t.PRIMARY X (4)
#> - A t.PRIMARY X (5)
#> - A t.PRIMARY X (6)
#> - A t.PRIMARY X (7)
#> - A t.PRIMARY X (8)
#> - A t.PRIMARY X (9)
BEGIN;
SELECT * FROM t JOIN u ON u.id = t.q + 1 WHERE a IN (90, 92) OR b IN (3, 5) LIMIT 1 FOR UPDATE;
#> plan t ALL (Using where)
#> plan u eq_ref PRIMARY (Using where)
#> row ["3","97","3","3","0","1","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (2)
#> + A t.PRIMARY X (3)
#> + A u IX
#> + A u.PRIMARY X,REC_NOT_GAP (1)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (2)
#> - A t.PRIMARY X (3)
#> - A u IX
#> - A u.PRIMARY X,REC_NOT_GAP (1)
BEGIN;
SELECT * FROM t WHERE a > 94 OR id = 13 LIMIT 1 FOR UPDATE;
#> plan t ALL (Using where)
#> row ["1","99","1","1","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
BEGIN;
SELECT * FROM t WHERE a > 94 OR id = 13 LIMIT 2 FOR UPDATE;
#> plan t ALL (Using where)
#> row ["1","99","1","1","0"]
#> row ["2","98","2","2","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (2)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (2)
BEGIN;
SELECT * FROM t WHERE a > 94 OR id = 13 LIMIT 4 FOR UPDATE;
#> plan t index_merge u_a,PRIMARY (Using sort_union(u_a,PRIMARY); Using where)
#> row ["1","99","1","1","0"]
#> row ["2","98","2","2","0"]
#> row ["3","97","3","3","0"]
#> row ["4","96","4","4","0"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (1)
#> + A t.PRIMARY X,REC_NOT_GAP (2)
#> + A t.PRIMARY X,REC_NOT_GAP (3)
#> + A t.PRIMARY X,REC_NOT_GAP (4)
#> + A t.PRIMARY X,REC_NOT_GAP (5)
#> + A t.u_a X (95, 5)
#> + A t.u_a X (96, 4)
#> + A t.u_a X (97, 3)
#> + A t.u_a X (98, 2)
#> + A t.u_a X (99, 1)
#> + A t.u_a X (supremum pseudo-record)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (1)
#> - A t.PRIMARY X,REC_NOT_GAP (2)
#> - A t.PRIMARY X,REC_NOT_GAP (3)
#> - A t.PRIMARY X,REC_NOT_GAP (4)
#> - A t.PRIMARY X,REC_NOT_GAP (5)
#> - A t.u_a X (95, 5)
#> - A t.u_a X (96, 4)
#> - A t.u_a X (97, 3)
#> - A t.u_a X (98, 2)
#> - A t.u_a X (99, 1)
#> - A t.u_a X (supremum pseudo-record)
BEGIN;
SELECT * FROM t JOIN u ON u.id = t.q + 1 WHERE a > 94 OR t.id = 13 LIMIT 1 FOR UPDATE;
#> plan t ALL (Using where)
#> plan u eq_ref PRIMARY (Using where)
#> row ["1","99","1","1","0","1","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A u IX
#> + A u.PRIMARY X,REC_NOT_GAP (1)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A u IX
#> - A u.PRIMARY X,REC_NOT_GAP (1)
BEGIN;
SELECT * FROM t WHERE id > 15 OR b = 3 LIMIT 1 FOR UPDATE;
#> plan t ALL (Using where)
#> row ["3","97","3","3","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (2)
#> + A t.PRIMARY X (3)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (2)
#> - A t.PRIMARY X (3)
BEGIN;
SELECT * FROM t WHERE id > 15 OR b = 3 LIMIT 2 FOR UPDATE;
#> plan t ALL (Using where)
#> row ["3","97","3","3","0"]
#> row ["12","88","3","5","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (10)
#> + A t.PRIMARY X (11)
#> + A t.PRIMARY X (12)
#> + A t.PRIMARY X (2)
#> + A t.PRIMARY X (3)
#> + A t.PRIMARY X (4)
#> + A t.PRIMARY X (5)
#> + A t.PRIMARY X (6)
#> + A t.PRIMARY X (7)
#> + A t.PRIMARY X (8)
#> + A t.PRIMARY X (9)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (10)
#> - A t.PRIMARY X (11)
#> - A t.PRIMARY X (12)
#> - A t.PRIMARY X (2)
#> - A t.PRIMARY X (3)
#> - A t.PRIMARY X (4)
#> - A t.PRIMARY X (5)
#> - A t.PRIMARY X (6)
#> - A t.PRIMARY X (7)
#> - A t.PRIMARY X (8)
#> - A t.PRIMARY X (9)
BEGIN;
SELECT * FROM t WHERE id > 15 OR b = 3 LIMIT 4 FOR UPDATE;
#> plan t ALL (Using where)
#> row ["3","97","3","3","0"]
#> row ["12","88","3","5","0"]
#> row ["16","84","7","2","0"]
#> row ["17","83","8","3","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (10)
#> + A t.PRIMARY X (11)
#> + A t.PRIMARY X (12)
#> + A t.PRIMARY X (13)
#> + A t.PRIMARY X (14)
#> + A t.PRIMARY X (15)
#> + A t.PRIMARY X (16)
#> + A t.PRIMARY X (17)
#> + A t.PRIMARY X (2)
#> + A t.PRIMARY X (3)
#> + A t.PRIMARY X (4)
#> + A t.PRIMARY X (5)
#> + A t.PRIMARY X (6)
#> + A t.PRIMARY X (7)
#> + A t.PRIMARY X (8)
#> + A t.PRIMARY X (9)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (10)
#> - A t.PRIMARY X (11)
#> - A t.PRIMARY X (12)
#> - A t.PRIMARY X (13)
#> - A t.PRIMARY X (14)
#> - A t.PRIMARY X (15)
#> - A t.PRIMARY X (16)
#> - A t.PRIMARY X (17)
#> - A t.PRIMARY X (2)
#> - A t.PRIMARY X (3)
#> - A t.PRIMARY X (4)
#> - A t.PRIMARY X (5)
#> - A t.PRIMARY X (6)
#> - A t.PRIMARY X (7)
#> - A t.PRIMARY X (8)
#> - A t.PRIMARY X (9)
BEGIN;
SELECT * FROM t JOIN u ON u.id = t.q + 1 WHERE t.id > 15 OR b = 3 LIMIT 1 FOR UPDATE;
#> plan t ALL (Using where)
#> plan u eq_ref PRIMARY (Using where)
#> row ["3","97","3","3","0","1","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (2)
#> + A t.PRIMARY X (3)
#> + A u IX
#> + A u.PRIMARY X,REC_NOT_GAP (1)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (2)
#> - A t.PRIMARY X (3)
#> - A u IX
#> - A u.PRIMARY X,REC_NOT_GAP (1)
BEGIN;
SELECT * FROM t WHERE a < 85 OR c = 2 LIMIT 1 FOR UPDATE;
#> plan t ALL (Using where)
#> row ["2","98","2","2","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (2)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (2)
BEGIN;
SELECT * FROM t WHERE a < 85 OR c = 2 LIMIT 2 FOR UPDATE;
#> plan t ALL (Using where)
#> row ["2","98","2","2","0"]
#> row ["9","91","0","2","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (2)
#> + A t.PRIMARY X (3)
#> + A t.PRIMARY X (4)
#> + A t.PRIMARY X (5)
#> + A t.PRIMARY X (6)
#> + A t.PRIMARY X (7)
#> + A t.PRIMARY X (8)
#> + A t.PRIMARY X (9)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (2)
#> - A t.PRIMARY X (3)
#> - A t.PRIMARY X (4)
#> - A t.PRIMARY X (5)
#> - A t.PRIMARY X (6)
#> - A t.PRIMARY X (7)
#> - A t.PRIMARY X (8)
#> - A t.PRIMARY X (9)
BEGIN;
SELECT * FROM t WHERE a < 85 OR c = 2 LIMIT 4 FOR UPDATE;
#> plan t ALL (Using where)
#> row ["2","98","2","2","0"]
#> row ["9","91","0","2","0"]
#> row ["16","84","7","2","0"]
#> row ["17","83","8","3","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (10)
#> + A t.PRIMARY X (11)
#> + A t.PRIMARY X (12)
#> + A t.PRIMARY X (13)
#> + A t.PRIMARY X (14)
#> + A t.PRIMARY X (15)
#> + A t.PRIMARY X (16)
#> + A t.PRIMARY X (17)
#> + A t.PRIMARY X (2)
#> + A t.PRIMARY X (3)
#> + A t.PRIMARY X (4)
#> + A t.PRIMARY X (5)
#> + A t.PRIMARY X (6)
#> + A t.PRIMARY X (7)
#> + A t.PRIMARY X (8)
#> + A t.PRIMARY X (9)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (10)
#> - A t.PRIMARY X (11)
#> - A t.PRIMARY X (12)
#> - A t.PRIMARY X (13)
#> - A t.PRIMARY X (14)
#> - A t.PRIMARY X (15)
#> - A t.PRIMARY X (16)
#> - A t.PRIMARY X (17)
#> - A t.PRIMARY X (2)
#> - A t.PRIMARY X (3)
#> - A t.PRIMARY X (4)
#> - A t.PRIMARY X (5)
#> - A t.PRIMARY X (6)
#> - A t.PRIMARY X (7)
#> - A t.PRIMARY X (8)
#> - A t.PRIMARY X (9)
BEGIN;
SELECT * FROM t JOIN u ON u.id = t.q + 1 WHERE a < 85 OR c = 2 LIMIT 1 FOR UPDATE;
#> plan t ALL (Using where)
#> plan u eq_ref PRIMARY (Using where)
#> row ["2","98","2","2","0","1","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (2)
#> + A u IX
#> + A u.PRIMARY X,REC_NOT_GAP (1)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (2)
#> - A u IX
#> - A u.PRIMARY X,REC_NOT_GAP (1)
BEGIN;
SELECT * FROM t WHERE c < 4 AND (a > 95 OR b = 5) LIMIT 1 FOR UPDATE;
#> plan t ALL (Using where)
#> row ["1","99","1","1","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
BEGIN;
SELECT * FROM t WHERE c < 4 AND (a > 95 OR b = 5) LIMIT 2 FOR UPDATE;
#> plan t ALL (Using where)
#> row ["1","99","1","1","0"]
#> row ["2","98","2","2","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (2)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (2)
BEGIN;
SELECT * FROM t WHERE c < 4 AND (a > 95 OR b = 5) LIMIT 4 FOR UPDATE;
#> plan t index_merge u_a,k_b (Using sort_union(u_a,k_b); Using where)
#> row ["1","99","1","1","0"]
#> row ["2","98","2","2","0"]
#> row ["3","97","3","3","0"]
#> row ["14","86","5","0","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (10)
#> + A t.PRIMARY X (11)
#> + A t.PRIMARY X (12)
#> + A t.PRIMARY X (13)
#> + A t.PRIMARY X (14)
#> + A t.PRIMARY X (2)
#> + A t.PRIMARY X (3)
#> + A t.PRIMARY X (4)
#> + A t.PRIMARY X (5)
#> + A t.PRIMARY X (6)
#> + A t.PRIMARY X (7)
#> + A t.PRIMARY X (8)
#> + A t.PRIMARY X (9)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (10)
#> - A t.PRIMARY X (11)
#> - A t.PRIMARY X (12)
#> - A t.PRIMARY X (13)
#> - A t.PRIMARY X (14)
#> - A t.PRIMARY X (2)
#> - A t.PRIMARY X (3)
#> - A t.PRIMARY X (4)
#> - A t.PRIMARY X (5)
#> - A t.PRIMARY X (6)
#> - A t.PRIMARY X (7)
#> - A t.PRIMARY X (8)
#> - A t.PRIMARY X (9)
BEGIN;
SELECT * FROM t JOIN u ON u.id = t.q + 1 WHERE c < 4 AND (a > 95 OR b = 5) LIMIT 1 FOR UPDATE;
#> plan t ALL (Using where)
#> plan u eq_ref PRIMARY (Using where)
#> row ["1","99","1","1","0","1","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A u IX
#> + A u.PRIMARY X,REC_NOT_GAP (1)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A u IX
#> - A u.PRIMARY X,REC_NOT_GAP (1)
BEGIN;
SELECT * FROM t WHERE b > 1 LIMIT 1 FOR UPDATE;
#> plan t range k_b (Using index condition)
#> row ["2","98","2","2","0"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (2)
#> + A t.k_b X (2, 2)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (2)
#> - A t.k_b X (2, 2)
BEGIN;
SELECT * FROM t WHERE b > 1 LIMIT 2 FOR UPDATE;
#> plan t range k_b (Using index condition)
#> row ["2","98","2","2","0"]
#> row ["11","89","2","4","0"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (11)
#> + A t.PRIMARY X,REC_NOT_GAP (2)
#> + A t.k_b X (2, 11)
#> + A t.k_b X (2, 2)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (11)
#> - A t.PRIMARY X,REC_NOT_GAP (2)
#> - A t.k_b X (2, 11)
#> - A t.k_b X (2, 2)
BEGIN;
SELECT * FROM t WHERE b > 1 LIMIT 4 FOR UPDATE;
#> plan t range k_b (Using index condition)
#> row ["2","98","2","2","0"]
#> row ["11","89","2","4","0"]
#> row ["20","80","2","6","0"]
#> row ["3","97","3","3","0"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (11)
#> + A t.PRIMARY X,REC_NOT_GAP (2)
#> + A t.PRIMARY X,REC_NOT_GAP (20)
#> + A t.PRIMARY X,REC_NOT_GAP (3)
#> + A t.k_b X (2, 11)
#> + A t.k_b X (2, 2)
#> + A t.k_b X (2, 20)
#> + A t.k_b X (3, 3)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (11)
#> - A t.PRIMARY X,REC_NOT_GAP (2)
#> - A t.PRIMARY X,REC_NOT_GAP (20)
#> - A t.PRIMARY X,REC_NOT_GAP (3)
#> - A t.k_b X (2, 11)
#> - A t.k_b X (2, 2)
#> - A t.k_b X (2, 20)
#> - A t.k_b X (3, 3)
BEGIN;
SELECT * FROM t JOIN u ON u.id = t.q + 1 WHERE b > 1 LIMIT 1 FOR UPDATE;
#> plan t range k_b (Using index condition)
#> plan u eq_ref PRIMARY (Using where)
#> row ["2","98","2","2","0","1","0"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (2)
#> + A t.k_b X (2, 2)
#> + A u IX
#> + A u.PRIMARY X,REC_NOT_GAP (1)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (2)
#> - A t.k_b X (2, 2)
#> - A u IX
#> - A u.PRIMARY X,REC_NOT_GAP (1)
BEGIN;
SELECT * FROM t WHERE b < 6 AND c < 5 LIMIT 1 FOR UPDATE;
#> plan t range k_b (Using index condition; Using where)
#> row ["9","91","0","2","0"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (9)
#> + A t.k_b X (0, 9)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (9)
#> - A t.k_b X (0, 9)
BEGIN;
SELECT * FROM t WHERE b < 6 AND c < 5 LIMIT 2 FOR UPDATE;
#> plan t range k_b (Using index condition; Using where)
#> row ["9","91","0","2","0"]
#> row ["18","82","0","4","0"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (18)
#> + A t.PRIMARY X,REC_NOT_GAP (9)
#> + A t.k_b X (0, 18)
#> + A t.k_b X (0, 9)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (18)
#> - A t.PRIMARY X,REC_NOT_GAP (9)
#> - A t.k_b X (0, 18)
#> - A t.k_b X (0, 9)
BEGIN;
SELECT * FROM t WHERE b < 6 AND c < 5 LIMIT 4 FOR UPDATE;
#> plan t range k_b (Using index condition; Using where)
#> row ["9","91","0","2","0"]
#> row ["18","82","0","4","0"]
#> row ["1","99","1","1","0"]
#> row ["10","90","1","3","0"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (1)
#> + A t.PRIMARY X,REC_NOT_GAP (10)
#> + A t.PRIMARY X,REC_NOT_GAP (18)
#> + A t.PRIMARY X,REC_NOT_GAP (9)
#> + A t.k_b X (0, 18)
#> + A t.k_b X (0, 9)
#> + A t.k_b X (1, 1)
#> + A t.k_b X (1, 10)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (1)
#> - A t.PRIMARY X,REC_NOT_GAP (10)
#> - A t.PRIMARY X,REC_NOT_GAP (18)
#> - A t.PRIMARY X,REC_NOT_GAP (9)
#> - A t.k_b X (0, 18)
#> - A t.k_b X (0, 9)
#> - A t.k_b X (1, 1)
#> - A t.k_b X (1, 10)
BEGIN;
SELECT * FROM t JOIN u ON u.id = t.q + 1 WHERE b < 6 AND c < 5 LIMIT 1 FOR UPDATE;
#> plan t range k_b (Using index condition; Using where)
#> plan u eq_ref PRIMARY (Using where)
#> row ["9","91","0","2","0","1","0"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (9)
#> + A t.k_b X (0, 9)
#> + A u IX
#> + A u.PRIMARY X,REC_NOT_GAP (1)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (9)
#> - A t.k_b X (0, 9)
#> - A u IX
#> - A u.PRIMARY X,REC_NOT_GAP (1)
BEGIN;
SELECT * FROM t WHERE b > 1 AND (a > 95 OR c = 5) LIMIT 1 FOR UPDATE;
#> plan t ALL (Using where)
#> row ["2","98","2","2","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (2)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (2)
BEGIN;
SELECT * FROM t WHERE b > 1 AND (a > 95 OR c = 5) LIMIT 2 FOR UPDATE;
#> plan t ALL (Using where)
#> row ["2","98","2","2","0"]
#> row ["3","97","3","3","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (2)
#> + A t.PRIMARY X (3)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (2)
#> - A t.PRIMARY X (3)
BEGIN;
SELECT * FROM t WHERE b > 1 AND (a > 95 OR c = 5) LIMIT 4 FOR UPDATE;
#> plan t range k_b (Using index condition; Using where)
#> row ["2","98","2","2","0"]
#> row ["3","97","3","3","0"]
#> row ["12","88","3","5","0"]
#> row ["4","96","4","4","0"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (11)
#> + A t.PRIMARY X,REC_NOT_GAP (12)
#> + A t.PRIMARY X,REC_NOT_GAP (2)
#> + A t.PRIMARY X,REC_NOT_GAP (20)
#> + A t.PRIMARY X,REC_NOT_GAP (3)
#> + A t.PRIMARY X,REC_NOT_GAP (4)
#> + A t.k_b X (2, 11)
#> + A t.k_b X (2, 2)
#> + A t.k_b X (2, 20)
#> + A t.k_b X (3, 12)
#> + A t.k_b X (3, 3)
#> + A t.k_b X (4, 4)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (11)
#> - A t.PRIMARY X,REC_NOT_GAP (12)
#> - A t.PRIMARY X,REC_NOT_GAP (2)
#> - A t.PRIMARY X,REC_NOT_GAP (20)
#> - A t.PRIMARY X,REC_NOT_GAP (3)
#> - A t.PRIMARY X,REC_NOT_GAP (4)
#> - A t.k_b X (2, 11)
#> - A t.k_b X (2, 2)
#> - A t.k_b X (2, 20)
#> - A t.k_b X (3, 12)
#> - A t.k_b X (3, 3)
#> - A t.k_b X (4, 4)
BEGIN;
SELECT * FROM t JOIN u ON u.id = t.q + 1 WHERE b > 1 AND (a > 95 OR c = 5) LIMIT 1 FOR UPDATE;
#> plan t ALL (Using where)
#> plan u eq_ref PRIMARY (Using where)
#> row ["2","98","2","2","0","1","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (2)
#> + A u IX
#> + A u.PRIMARY X,REC_NOT_GAP (1)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (2)
#> - A u IX
#> - A u.PRIMARY X,REC_NOT_GAP (1)
