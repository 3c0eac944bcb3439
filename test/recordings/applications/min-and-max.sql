#> Recorded on MySQL 9.7.4
CREATE TABLE t (id BIGINT NOT NULL PRIMARY KEY, b INT NOT NULL, c INT NOT NULL, u INT NOT NULL, v INT, KEY k_b (b), KEY k_cu (c, u), UNIQUE KEY k_u (u));
INSERT INTO t VALUES (5, 10, 10, 10, 0), (7, 10, 10, 20, 0), (9, 30, 30, 30, 0);
CREATE TABLE p (a INT NOT NULL, b INT NOT NULL, v INT, PRIMARY KEY (a, b));
INSERT INTO p VALUES (10, 1, 0), (10, 2, 0), (30, 1, 0);
CREATE TABLE d (id INT PRIMARY KEY, a INT NOT NULL, b INT NOT NULL, KEY k (a, b DESC));
INSERT INTO d VALUES (1, 10, 1), (2, 10, 2), (3, 30, 1);
CREATE TABLE e (id INT PRIMARY KEY, a INT NOT NULL, b INT NOT NULL, KEY k (a DESC, b));
INSERT INTO e VALUES (1, 10, 1), (2, 10, 2), (3, 30, 1);

-- session A
BEGIN;
SELECT MIN(id) FROM t WHERE b = 10 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["5"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (5)
#> + A t.k_b X (10, 5)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (5)
#> - A t.k_b X (10, 5)
SELECT MIN(id) FROM t WHERE b = 15 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (9)
#> + A t.k_b X (30, 9)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (9)
#> - A t.k_b X (30, 9)
SELECT MIN(id) FROM t WHERE b = 40 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.k_b X (supremum pseudo-record)
BEGIN;
#> - A t IX
#> - A t.k_b X (supremum pseudo-record)
SELECT MAX(id) FROM t WHERE b = 10 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["7"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (7)
#> + A t.k_b X (10, 7)
#> + A t.k_b X,GAP (30, 9)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (7)
#> - A t.k_b X (10, 7)
#> - A t.k_b X,GAP (30, 9)
SELECT MAX(id) FROM t WHERE b = 15 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (7)
#> + A t.k_b X (10, 7)
#> + A t.k_b X,GAP (30, 9)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (7)
#> - A t.k_b X (10, 7)
#> - A t.k_b X,GAP (30, 9)
SELECT MAX(id) FROM t WHERE b = 40 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (9)
#> + A t.k_b X (30, 9)
#> + A t.k_b X (supremum pseudo-record)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (9)
#> - A t.k_b X (30, 9)
#> - A t.k_b X (supremum pseudo-record)
SELECT MIN(u) FROM t WHERE c = 10 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["10"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (5)
#> + A t.k_cu X (10, 10, 5)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (5)
#> - A t.k_cu X (10, 10, 5)
SELECT MIN(u) FROM t WHERE c = 15 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (9)
#> + A t.k_cu X (30, 30, 9)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (9)
#> - A t.k_cu X (30, 30, 9)
SELECT MIN(u) FROM t WHERE c = 40 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.k_cu X (supremum pseudo-record)
BEGIN;
#> - A t IX
#> - A t.k_cu X (supremum pseudo-record)
SELECT MAX(u) FROM t WHERE c = 10 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["20"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (7)
#> + A t.k_cu X (10, 20, 7)
#> + A t.k_cu X,GAP (30, 30, 9)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (7)
#> - A t.k_cu X (10, 20, 7)
#> - A t.k_cu X,GAP (30, 30, 9)
SELECT MAX(u) FROM t WHERE c = 15 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (7)
#> + A t.k_cu X (10, 20, 7)
#> + A t.k_cu X,GAP (30, 30, 9)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (7)
#> - A t.k_cu X (10, 20, 7)
#> - A t.k_cu X,GAP (30, 30, 9)
SELECT MAX(u) FROM t WHERE c = 40 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (9)
#> + A t.k_cu X (30, 30, 9)
#> + A t.k_cu X (supremum pseudo-record)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (9)
#> - A t.k_cu X (30, 30, 9)
#> - A t.k_cu X (supremum pseudo-record)
SELECT MIN(u) FROM t WHERE u = 10 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["10"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (5)
#> + A t.k_u X (10, 5)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (5)
#> - A t.k_u X (10, 5)
SELECT MIN(u) FROM t WHERE u = 15 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (7)
#> + A t.k_u X (20, 7)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (7)
#> - A t.k_u X (20, 7)
SELECT MIN(u) FROM t WHERE u = 40 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.k_u X (supremum pseudo-record)
BEGIN;
#> - A t IX
#> - A t.k_u X (supremum pseudo-record)
SELECT MAX(u) FROM t WHERE u = 10 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["10"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (5)
#> + A t.k_u X (10, 5)
#> + A t.k_u X,GAP (20, 7)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (5)
#> - A t.k_u X (10, 5)
#> - A t.k_u X,GAP (20, 7)
SELECT MAX(u) FROM t WHERE u = 15 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (5)
#> + A t.k_u X (10, 5)
#> + A t.k_u X,GAP (20, 7)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (5)
#> - A t.k_u X (10, 5)
#> - A t.k_u X,GAP (20, 7)
SELECT MAX(u) FROM t WHERE u = 40 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (9)
#> + A t.k_u X (30, 9)
#> + A t.k_u X (supremum pseudo-record)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (9)
#> - A t.k_u X (30, 9)
#> - A t.k_u X (supremum pseudo-record)
SELECT MIN(b) FROM t WHERE b = 10 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["10"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (5)
#> + A t.k_b X (10, 5)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (5)
#> - A t.k_b X (10, 5)
SELECT MIN(b) FROM t WHERE b = 15 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (9)
#> + A t.k_b X (30, 9)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (9)
#> - A t.k_b X (30, 9)
SELECT MIN(b) FROM t WHERE b = 40 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.k_b X (supremum pseudo-record)
BEGIN;
#> - A t IX
#> - A t.k_b X (supremum pseudo-record)
SELECT MAX(b) FROM t WHERE b = 10 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["10"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (7)
#> + A t.k_b X (10, 7)
#> + A t.k_b X,GAP (30, 9)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (7)
#> - A t.k_b X (10, 7)
#> - A t.k_b X,GAP (30, 9)
SELECT MAX(b) FROM t WHERE b = 15 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (7)
#> + A t.k_b X (10, 7)
#> + A t.k_b X,GAP (30, 9)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (7)
#> - A t.k_b X (10, 7)
#> - A t.k_b X,GAP (30, 9)
SELECT MAX(b) FROM t WHERE b = 40 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (9)
#> + A t.k_b X (30, 9)
#> + A t.k_b X (supremum pseudo-record)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (9)
#> - A t.k_b X (30, 9)
#> - A t.k_b X (supremum pseudo-record)
SELECT MIN(b) FROM p WHERE a = 10 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["1"]
#> + A p IX
#> + A p.PRIMARY X (10, 1)
BEGIN;
#> - A p IX
#> - A p.PRIMARY X (10, 1)
SELECT MIN(b) FROM p WHERE a = 15 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A p IX
#> + A p.PRIMARY X (30, 1)
BEGIN;
#> - A p IX
#> - A p.PRIMARY X (30, 1)
SELECT MIN(b) FROM p WHERE a = 40 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A p IX
#> + A p.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A p IX
#> - A p.PRIMARY X (supremum pseudo-record)
SELECT MAX(b) FROM p WHERE a = 10 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["2"]
#> + A p IX
#> + A p.PRIMARY X (10, 2)
#> + A p.PRIMARY X,GAP (30, 1)
BEGIN;
#> - A p IX
#> - A p.PRIMARY X (10, 2)
#> - A p.PRIMARY X,GAP (30, 1)
SELECT MAX(b) FROM p WHERE a = 15 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A p IX
#> + A p.PRIMARY X (10, 2)
#> + A p.PRIMARY X,GAP (30, 1)
BEGIN;
#> - A p IX
#> - A p.PRIMARY X (10, 2)
#> - A p.PRIMARY X,GAP (30, 1)
SELECT MAX(b) FROM p WHERE a = 40 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A p IX
#> + A p.PRIMARY X (30, 1)
#> + A p.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A p IX
#> - A p.PRIMARY X (30, 1)
#> - A p.PRIMARY X (supremum pseudo-record)
SELECT MIN(b) FROM d WHERE a = 10 FOR UPDATE;
#> plan d ref k (Using index)
#> row ["1"]
#> + A d IX
#> + A d.PRIMARY X,REC_NOT_GAP (1)
#> + A d.PRIMARY X,REC_NOT_GAP (2)
#> + A d.k X (10, 1, 1)
#> + A d.k X (10, 2, 2)
#> + A d.k X,GAP (30, 1, 3)
BEGIN;
#> - A d IX
#> - A d.PRIMARY X,REC_NOT_GAP (1)
#> - A d.PRIMARY X,REC_NOT_GAP (2)
#> - A d.k X (10, 1, 1)
#> - A d.k X (10, 2, 2)
#> - A d.k X,GAP (30, 1, 3)
SELECT MIN(b) FROM d WHERE a = 15 FOR UPDATE;
#> plan d ref k (Using index)
#> row [null]
#> + A d IX
#> + A d.k X,GAP (30, 1, 3)
BEGIN;
#> - A d IX
#> - A d.k X,GAP (30, 1, 3)
SELECT MIN(b) FROM d WHERE a = 40 FOR UPDATE;
#> plan d ref k (Using index)
#> row [null]
#> + A d IX
#> + A d.k X (supremum pseudo-record)
BEGIN;
#> - A d IX
#> - A d.k X (supremum pseudo-record)
SELECT MAX(b) FROM d WHERE a = 10 FOR UPDATE;
#> plan d ref k (Using index)
#> row ["2"]
#> + A d IX
#> + A d.PRIMARY X,REC_NOT_GAP (1)
#> + A d.PRIMARY X,REC_NOT_GAP (2)
#> + A d.k X (10, 1, 1)
#> + A d.k X (10, 2, 2)
#> + A d.k X,GAP (30, 1, 3)
BEGIN;
#> - A d IX
#> - A d.PRIMARY X,REC_NOT_GAP (1)
#> - A d.PRIMARY X,REC_NOT_GAP (2)
#> - A d.k X (10, 1, 1)
#> - A d.k X (10, 2, 2)
#> - A d.k X,GAP (30, 1, 3)
SELECT MAX(b) FROM d WHERE a = 15 FOR UPDATE;
#> plan d ref k (Using index)
#> row [null]
#> + A d IX
#> + A d.k X,GAP (30, 1, 3)
BEGIN;
#> - A d IX
#> - A d.k X,GAP (30, 1, 3)
SELECT MAX(b) FROM d WHERE a = 40 FOR UPDATE;
#> plan d ref k (Using index)
#> row [null]
#> + A d IX
#> + A d.k X (supremum pseudo-record)
BEGIN;
#> - A d IX
#> - A d.k X (supremum pseudo-record)
SELECT MIN(b) FROM p WHERE b = 1 AND a = 10 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["1"]
#> + A p IX
#> + A p.PRIMARY X,REC_NOT_GAP (10, 1)
BEGIN;
#> - A p IX
#> - A p.PRIMARY X,REC_NOT_GAP (10, 1)
SELECT MIN(b) FROM p WHERE b = 1 AND a = 15 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A p IX
#> + A p.PRIMARY X (30, 1)
BEGIN;
#> - A p IX
#> - A p.PRIMARY X (30, 1)
SELECT MIN(b) FROM p WHERE b = 1 AND a = 40 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A p IX
#> + A p.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A p IX
#> - A p.PRIMARY X (supremum pseudo-record)
SELECT MAX(b) FROM p WHERE b = 1 AND a = 10 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["1"]
#> + A p IX
#> + A p.PRIMARY X (10, 1)
#> + A p.PRIMARY X,GAP (10, 2)
BEGIN;
#> - A p IX
#> - A p.PRIMARY X (10, 1)
#> - A p.PRIMARY X,GAP (10, 2)
SELECT MAX(b) FROM p WHERE b = 1 AND a = 15 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A p IX
#> + A p.PRIMARY X (10, 2)
#> + A p.PRIMARY X,GAP (30, 1)
BEGIN;
#> - A p IX
#> - A p.PRIMARY X (10, 2)
#> - A p.PRIMARY X,GAP (30, 1)
SELECT MAX(b) FROM p WHERE b = 1 AND a = 40 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A p IX
#> + A p.PRIMARY X (30, 1)
#> + A p.PRIMARY X (supremum pseudo-record)
BEGIN;
#> - A p IX
#> - A p.PRIMARY X (30, 1)
#> - A p.PRIMARY X (supremum pseudo-record)
SELECT MIN(a) FROM e FOR UPDATE;
#> plan e index k (Using index)
#> row ["10"]
#> + A e IX
#> + A e.PRIMARY X,REC_NOT_GAP (1)
#> + A e.PRIMARY X,REC_NOT_GAP (2)
#> + A e.PRIMARY X,REC_NOT_GAP (3)
#> + A e.k X (10, 1, 1)
#> + A e.k X (10, 2, 2)
#> + A e.k X (30, 1, 3)
#> + A e.k X (supremum pseudo-record)
BEGIN;
#> - A e IX
#> - A e.PRIMARY X,REC_NOT_GAP (1)
#> - A e.PRIMARY X,REC_NOT_GAP (2)
#> - A e.PRIMARY X,REC_NOT_GAP (3)
#> - A e.k X (10, 1, 1)
#> - A e.k X (10, 2, 2)
#> - A e.k X (30, 1, 3)
#> - A e.k X (supremum pseudo-record)
SELECT MAX(a) FROM e FOR UPDATE;
#> plan e index k (Using index)
#> row ["30"]
#> + A e IX
#> + A e.PRIMARY X,REC_NOT_GAP (1)
#> + A e.PRIMARY X,REC_NOT_GAP (2)
#> + A e.PRIMARY X,REC_NOT_GAP (3)
#> + A e.k X (10, 1, 1)
#> + A e.k X (10, 2, 2)
#> + A e.k X (30, 1, 3)
#> + A e.k X (supremum pseudo-record)
BEGIN;
#> - A e IX
#> - A e.PRIMARY X,REC_NOT_GAP (1)
#> - A e.PRIMARY X,REC_NOT_GAP (2)
#> - A e.PRIMARY X,REC_NOT_GAP (3)
#> - A e.k X (10, 1, 1)
#> - A e.k X (10, 2, 2)
#> - A e.k X (30, 1, 3)
#> - A e.k X (supremum pseudo-record)
SELECT MIN(b) FROM e WHERE a = 10 FOR UPDATE;
#> plan e ref k (Using index)
#> row ["1"]
#> + A e IX
#> + A e.PRIMARY X,REC_NOT_GAP (1)
#> + A e.PRIMARY X,REC_NOT_GAP (2)
#> + A e.k X (10, 1, 1)
#> + A e.k X (10, 2, 2)
#> + A e.k X (supremum pseudo-record)
BEGIN;
#> - A e IX
#> - A e.PRIMARY X,REC_NOT_GAP (1)
#> - A e.PRIMARY X,REC_NOT_GAP (2)
#> - A e.k X (10, 1, 1)
#> - A e.k X (10, 2, 2)
#> - A e.k X (supremum pseudo-record)
SELECT MAX(b) FROM e WHERE a = 10 FOR UPDATE;
#> plan e ref k (Using index)
#> row ["2"]
#> + A e IX
#> + A e.PRIMARY X,REC_NOT_GAP (1)
#> + A e.PRIMARY X,REC_NOT_GAP (2)
#> + A e.k X (10, 1, 1)
#> + A e.k X (10, 2, 2)
#> + A e.k X (supremum pseudo-record)
BEGIN;
#> - A e IX
#> - A e.PRIMARY X,REC_NOT_GAP (1)
#> - A e.PRIMARY X,REC_NOT_GAP (2)
#> - A e.k X (10, 1, 1)
#> - A e.k X (10, 2, 2)
#> - A e.k X (supremum pseudo-record)
SELECT MIN(b) FROM e WHERE a = 15 FOR UPDATE;
#> plan e ref k (Using index)
#> row [null]
#> + A e IX
#> + A e.k X,GAP (10, 1, 1)
BEGIN;
#> - A e IX
#> - A e.k X,GAP (10, 1, 1)
SELECT MAX(b) FROM e WHERE a = 15 FOR UPDATE;
#> plan e ref k (Using index)
#> row [null]
#> + A e IX
#> + A e.k X,GAP (10, 1, 1)
BEGIN;
#> - A e IX
#> - A e.k X,GAP (10, 1, 1)
SELECT MIN(id) FROM t WHERE id = 5 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["5"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (5)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (5)
SELECT MAX(id) FROM t WHERE id = 5 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["5"]
#> + A t IX
#> + A t.PRIMARY X (5)
#> + A t.PRIMARY X,GAP (7)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X (5)
#> - A t.PRIMARY X,GAP (7)
SELECT MIN(id) FROM t WHERE id = 6 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.PRIMARY X (7)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X (7)
SELECT MAX(id) FROM t WHERE id = 6 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A t IX
#> + A t.PRIMARY X (5)
#> + A t.PRIMARY X,GAP (7)
BEGIN;
#> - A t IX
#> - A t.PRIMARY X (5)
#> - A t.PRIMARY X,GAP (7)
SELECT MIN(a) FROM e WHERE a > 5 FOR UPDATE;
#> plan e index k (Using where; Using index)
#> row ["10"]
#> + A e IX
#> + A e.PRIMARY X,REC_NOT_GAP (1)
#> + A e.PRIMARY X,REC_NOT_GAP (2)
#> + A e.PRIMARY X,REC_NOT_GAP (3)
#> + A e.k X (10, 1, 1)
#> + A e.k X (10, 2, 2)
#> + A e.k X (30, 1, 3)
#> + A e.k X (supremum pseudo-record)
BEGIN;
#> - A e IX
#> - A e.PRIMARY X,REC_NOT_GAP (1)
#> - A e.PRIMARY X,REC_NOT_GAP (2)
#> - A e.PRIMARY X,REC_NOT_GAP (3)
#> - A e.k X (10, 1, 1)
#> - A e.k X (10, 2, 2)
#> - A e.k X (30, 1, 3)
#> - A e.k X (supremum pseudo-record)
SELECT MAX(a) FROM e WHERE a > 5 FOR UPDATE;
#> plan e index k (Using where; Using index)
#> row ["30"]
#> + A e IX
#> + A e.PRIMARY X,REC_NOT_GAP (1)
#> + A e.PRIMARY X,REC_NOT_GAP (2)
#> + A e.PRIMARY X,REC_NOT_GAP (3)
#> + A e.k X (10, 1, 1)
#> + A e.k X (10, 2, 2)
#> + A e.k X (30, 1, 3)
#> + A e.k X (supremum pseudo-record)
BEGIN;
#> - A e IX
#> - A e.PRIMARY X,REC_NOT_GAP (1)
#> - A e.PRIMARY X,REC_NOT_GAP (2)
#> - A e.PRIMARY X,REC_NOT_GAP (3)
#> - A e.k X (10, 1, 1)
#> - A e.k X (10, 2, 2)
#> - A e.k X (30, 1, 3)
#> - A e.k X (supremum pseudo-record)
SELECT MIN(b) FROM p WHERE a = 10 AND b >= 2 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["2"]
#> + A p IX
#> + A p.PRIMARY X,REC_NOT_GAP (10, 2)
BEGIN;
#> - A p IX
#> - A p.PRIMARY X,REC_NOT_GAP (10, 2)
SELECT MAX(b) FROM p WHERE a = 10 AND b >= 2 FOR UPDATE;
#> plan (Select tables optimized away)
#> row ["2"]
#> + A p IX
#> + A p.PRIMARY X (10, 2)
#> + A p.PRIMARY X,GAP (30, 1)
BEGIN;
#> - A p IX
#> - A p.PRIMARY X (10, 2)
#> - A p.PRIMARY X,GAP (30, 1)
SELECT MIN(b) FROM p WHERE a = 10 AND b > 2 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A p IX
#> + A p.PRIMARY X (30, 1)
BEGIN;
#> - A p IX
#> - A p.PRIMARY X (30, 1)
SELECT MAX(b) FROM p WHERE a = 10 AND b > 2 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A p IX
#> + A p.PRIMARY X (10, 2)
#> + A p.PRIMARY X,GAP (30, 1)
BEGIN;
#> - A p IX
#> - A p.PRIMARY X (10, 2)
#> - A p.PRIMARY X,GAP (30, 1)
SELECT MIN(b) FROM p WHERE a = 10 AND b < 1 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A p IX
#> + A p.PRIMARY X (10, 1)
BEGIN;
#> - A p IX
#> - A p.PRIMARY X (10, 1)
SELECT MAX(b) FROM p WHERE a = 10 AND b < 1 FOR UPDATE;
#> plan (No matching min/max row)
#> row [null]
#> + A p IX
#> + A p.PRIMARY X,GAP (10, 1)
