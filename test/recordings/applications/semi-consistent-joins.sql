#> Recorded on MySQL 9.7.4
CREATE TABLE t (id INT PRIMARY KEY, a INT, q INT);
CREATE TABLE u (id INT PRIMARY KEY, b INT, r INT);
CREATE TABLE w (id INT PRIMARY KEY, c INT, s INT);
INSERT INTO t VALUES (1, 1, 0), (2, 2, 0), (3, NULL, 0);
INSERT INTO u VALUES (1, 1, 0), (2, 2, 0), (5, 5, 0);
INSERT INTO w VALUES (1, 1, 0), (2, 2, 0), (5, 5, 0);

-- session A
BEGIN;
UPDATE t SET q = 1 WHERE id = 1;
#> plan t range PRIMARY (Using where)
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (1)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE t STRAIGHT_JOIN u ON u.id = t.a SET q = 6 WHERE a = 2;
#> plan t ALL (Using where)
#> plan u const PRIMARY (Using index)
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (2)
#> + B u IS
#> + B u.PRIMARY S,REC_NOT_GAP (2)
ROLLBACK;
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (2)
#> - B u IS
#> - B u.PRIMARY S,REC_NOT_GAP (2)
BEGIN;
UPDATE t STRAIGHT_JOIN u ON u.id = t.a SET q = 6 WHERE b = 2;
#> plan t ALL
#> plan u ALL (Using where)
#> waits
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> + B u IS
ROLLBACK;
#> B resumes: timeout
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> - B u IS
BEGIN;
UPDATE t STRAIGHT_JOIN u ON u.id = t.a SET q = 6 WHERE b + 0 = 2 AND t.id < 3;
#> plan t range PRIMARY (Using where)
#> plan u eq_ref PRIMARY (Using where)
#> waits
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> + B u IS
#> + B u.PRIMARY S,REC_NOT_GAP (1)
ROLLBACK;
#> B resumes: timeout
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> - B u IS
#> - B u.PRIMARY S,REC_NOT_GAP (1)
BEGIN;
UPDATE t STRAIGHT_JOIN u ON u.id = t.a SET q = 6 WHERE b = 1;
#> plan t ALL
#> plan u ALL (Using where)
#> waits
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> + B u IS
#> + B u.PRIMARY S,REC_NOT_GAP (1)
ROLLBACK;
#> B resumes: timeout
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> - B u IS
#> - B u.PRIMARY S,REC_NOT_GAP (1)
BEGIN;
UPDATE t STRAIGHT_JOIN u ON u.id = t.a SET r = 6 WHERE a = 2;
#> plan t ALL (Using where)
#> plan u const PRIMARY
#> + B t IS
#> + B t.PRIMARY S,REC_NOT_GAP (2)
#> + B u IX
#> + B u.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - B t IS
#> - B t.PRIMARY S,REC_NOT_GAP (2)
#> - B u IX
#> - B u.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
UPDATE t STRAIGHT_JOIN u ON u.id = t.a SET r = 6, q = 6 WHERE a = 2;
#> plan t ALL (Using where)
#> plan u const PRIMARY
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (2)
#> + B u IX
#> + B u.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (2)
#> - B u IX
#> - B u.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
UPDATE t STRAIGHT_JOIN u ON u.id = t.a SET t.id = 9 WHERE a = 2;
#> plan t ALL (Using where)
#> plan u const PRIMARY (Using index)
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (2)
#> + B u IS
#> + B u.PRIMARY S,REC_NOT_GAP (2)
ROLLBACK;
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (2)
#> - B u IS
#> - B u.PRIMARY S,REC_NOT_GAP (2)
BEGIN;
UPDATE u STRAIGHT_JOIN t ON u.id = t.a SET q = 6 WHERE b = 2;
#> plan u ALL (Using where)
#> plan t ALL (Using where)
#> waits
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> + B u IS
#> + B u.PRIMARY S,REC_NOT_GAP (2)
ROLLBACK;
#> B resumes: timeout
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> - B u IS
#> - B u.PRIMARY S,REC_NOT_GAP (2)
BEGIN;
UPDATE u STRAIGHT_JOIN t ON u.id = t.a SET q = 6, r = 6 WHERE b = 2;
#> plan u ALL (Using where)
#> plan t ALL (Using where)
#> waits
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> + B u IX
#> + B u.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> B resumes: timeout
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> - B u IX
#> - B u.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
UPDATE u STRAIGHT_JOIN t ON u.id = t.a SET r = 6 WHERE b = 2;
#> plan u ALL (Using where)
#> plan t ALL (Using where)
#> waits
#> + B t IS
#> + B t.PRIMARY S,REC_NOT_GAP (1) WAITING
#> + B u IX
#> + B u.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> B resumes: timeout
#> - B t IS
#> - B t.PRIMARY S,REC_NOT_GAP (1) WAITING
#> - B u IX
#> - B u.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
UPDATE u JOIN t ON u.id = t.a SET q = 6 WHERE u.id = 2;
#> plan u const PRIMARY (Using index)
#> plan t ALL (Using where)
#> waits
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> + B u IS
#> + B u.PRIMARY S,REC_NOT_GAP (2)
ROLLBACK;
#> B resumes: timeout
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> - B u IS
#> - B u.PRIMARY S,REC_NOT_GAP (2)
BEGIN;
UPDATE u JOIN t ON u.id = t.a SET r = 6 WHERE u.id = 2;
#> plan u const PRIMARY
#> plan t ALL (Using where)
#> waits
#> + B t IS
#> + B t.PRIMARY S,REC_NOT_GAP (1) WAITING
#> + B u IX
#> + B u.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> B resumes: timeout
#> - B t IS
#> - B t.PRIMARY S,REC_NOT_GAP (1) WAITING
#> - B u IX
#> - B u.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
UPDATE u JOIN t ON u.id = t.a SET r = 6, q = 6 WHERE u.id = 2;
#> plan u const PRIMARY
#> plan t ALL (Using where)
#> waits
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> + B u IX
#> + B u.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> B resumes: timeout
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> - B u IX
#> - B u.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
UPDATE t STRAIGHT_JOIN t AS x ON x.id = t.a SET t.q = 6 WHERE t.a = 2;
#> plan t ALL (Using where)
#> plan x const PRIMARY (Using index)
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
UPDATE t SET q = 6 WHERE a IN (SELECT id FROM u WHERE b = 2);
#> plan u ALL (Using where)
#> plan t ALL (Using where)
#> waits
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (1) WAITING
ROLLBACK;
#> B resumes: timeout
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (1) WAITING
BEGIN;
UPDATE t SET q = 6 WHERE a NOT IN (SELECT id FROM u WHERE b <> 2);
#> plan t ALL (Using where)
#> plan u unique_subquery PRIMARY (Using where; Full scan on NULL key)
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
UPDATE t SET q = 6 WHERE a = 1 AND EXISTS (SELECT 1 FROM u WHERE b = 2);
#> plan t ALL (Using where)
#> plan u ALL (Using where; FirstMatch(t))
#> waits
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (1) WAITING
ROLLBACK;
#> B resumes: timeout
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (1) WAITING
BEGIN;
UPDATE t SET q = 6 WHERE a = 2 AND EXISTS (SELECT 1 FROM u WHERE b = 2);
#> plan t ALL (Using where)
#> plan u ALL (Using where; FirstMatch(t))
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (2)
ROLLBACK;
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (2)
BEGIN;
UPDATE t JOIN (SELECT MAX(b) - 3 AS m FROM u) x ON a = m SET q = 6;
#> plan <derived2> system
#> plan t ALL (Using where)
#> plan u ALL
#> waits
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> + B u IS
#> + B u.PRIMARY S,REC_NOT_GAP (1)
#> + B u.PRIMARY S,REC_NOT_GAP (2)
#> + B u.PRIMARY S,REC_NOT_GAP (5)
ROLLBACK;
#> B resumes: timeout
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> - B u IS
#> - B u.PRIMARY S,REC_NOT_GAP (1)
#> - B u.PRIMARY S,REC_NOT_GAP (2)
#> - B u.PRIMARY S,REC_NOT_GAP (5)
BEGIN;
UPDATE t JOIN (SELECT b FROM u WHERE b > 1 LIMIT 2) x ON a = b SET q = 6;
#> plan t ALL (Using where)
#> plan <derived2> ref <auto_key0> (Using index)
#> plan u ALL (Using where)
#> waits
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> + B u IS
#> + B u.PRIMARY S,REC_NOT_GAP (2)
#> + B u.PRIMARY S,REC_NOT_GAP (5)
ROLLBACK;
#> B resumes: timeout
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (1) WAITING
#> - B u IS
#> - B u.PRIMARY S,REC_NOT_GAP (2)
#> - B u.PRIMARY S,REC_NOT_GAP (5)
BEGIN;
DELETE t FROM t STRAIGHT_JOIN u ON u.id = t.a WHERE a = 2;
#> plan t ALL (Using where)
#> plan u const PRIMARY (Using index)
#> waits
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (1) WAITING
ROLLBACK;
#> B resumes: timeout
#> - B t IX
#> - B t.PRIMARY X,REC_NOT_GAP (1) WAITING
