#> Recorded on MySQL 9.7.4
CREATE TABLE t (id INT PRIMARY KEY, a INT, KEY k_a (a));
CREATE TABLE u (id INT PRIMARY KEY, a INT);
INSERT INTO t VALUES (1,1),(2,2),(3,3),(4,4),(5,5);
INSERT INTO u VALUES (1,1),(2,2);
-- session A
SET autocommit = 0;
LOCK TABLES t WRITE, u WRITE;
#> + A t X
#> + A u X
SELECT * FROM t WHERE id = 1;
#> plan t const PRIMARY
#> row ["1","1"]
SELECT * FROM t WHERE id = 2 FOR SHARE;
#> plan t const PRIMARY
#> row ["2","2"]
#> + A t.PRIMARY X,REC_NOT_GAP (2)
SELECT id FROM t WHERE a = 3 FOR SHARE;
#> plan t ref k_a (Using index)
#> row ["3"]
#> + A t.PRIMARY X,REC_NOT_GAP (3)
#> + A t.k_a X (3, 3)
#> + A t.k_a X,GAP (4, 4)
INSERT INTO u SELECT id, a FROM t WHERE id = 4;
#> plan u ALL
#> plan t const PRIMARY
#> + A t.PRIMARY X,REC_NOT_GAP (4)
UPDATE u JOIN t ON t.id = 5 SET u.a = 0 WHERE u.id = 1;
#> plan u const PRIMARY
#> plan t const PRIMARY (Using index)
#> + A t.PRIMARY X,REC_NOT_GAP (5)
#> + A u.PRIMARY X,REC_NOT_GAP (1)
COMMIT;
#> - A t X
#> - A t.PRIMARY X,REC_NOT_GAP (2)
#> - A t.PRIMARY X,REC_NOT_GAP (3)
#> - A t.PRIMARY X,REC_NOT_GAP (4)
#> - A t.PRIMARY X,REC_NOT_GAP (5)
#> - A t.k_a X (3, 3)
#> - A t.k_a X,GAP (4, 4)
#> - A u X
#> - A u.PRIMARY X,REC_NOT_GAP (1)
SELECT * FROM t WHERE id = 2 FOR SHARE;
#> plan t const PRIMARY
#> row ["2","2"]
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (2)
SELECT * FROM t WHERE id = 1;
#> plan t const PRIMARY
#> row ["1","1"]
INSERT INTO u SELECT id, a FROM t WHERE id = 5;
#> plan u ALL
#> plan t const PRIMARY
#> + A t.PRIMARY X,REC_NOT_GAP (5)
#> + A u IX
UNLOCK TABLES;
#> - A t IX
#> - A t.PRIMARY X,REC_NOT_GAP (2)
#> - A t.PRIMARY X,REC_NOT_GAP (5)
#> - A u IX
LOCK TABLES t READ, u WRITE;
#> + A t S
#> + A u X
SELECT * FROM t WHERE id = 1;
#> plan t const PRIMARY
#> row ["1","1"]
SELECT * FROM t WHERE id = 2 FOR SHARE;
#> plan t const PRIMARY
#> row ["2","2"]
#> + A t.PRIMARY S,REC_NOT_GAP (2)
INSERT INTO u SELECT id, a FROM t WHERE id = 3;
#> plan u ALL
#> plan t const PRIMARY
#> + A t.PRIMARY S,REC_NOT_GAP (3)
UNLOCK TABLES;
#> - A t S
#> - A t.PRIMARY S,REC_NOT_GAP (2)
#> - A t.PRIMARY S,REC_NOT_GAP (3)
#> - A u X
SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE;
LOCK TABLES t WRITE, u READ;
#> + A t X
#> + A u S
SELECT * FROM t WHERE id = 1;
#> plan t const PRIMARY
#> row ["1","1"]
#> + A t.PRIMARY X,REC_NOT_GAP (1)
SELECT * FROM u WHERE id = 1;
#> plan u const PRIMARY
#> row ["1","0"]
#> + A u.PRIMARY S,REC_NOT_GAP (1)
UNLOCK TABLES;
#> - A t X
#> - A t.PRIMARY X,REC_NOT_GAP (1)
#> - A u S
#> - A u.PRIMARY S,REC_NOT_GAP (1)
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
LOCK TABLES t WRITE, u WRITE;
#> + A t X
#> + A u X
DELETE FROM u;
#> plan u ALL
#> + A u.PRIMARY X,REC_NOT_GAP (1)
#> + A u.PRIMARY X,REC_NOT_GAP (2)
#> + A u.PRIMARY X,REC_NOT_GAP (3)
#> + A u.PRIMARY X,REC_NOT_GAP (4)
#> + A u.PRIMARY X,REC_NOT_GAP (5)
INSERT INTO u SELECT id, a FROM t WHERE id = 4;
#> plan u ALL
#> plan t const PRIMARY
SELECT * FROM t WHERE id = 2 FOR SHARE;
#> plan t const PRIMARY
#> row ["2","2"]
#> + A t.PRIMARY X,REC_NOT_GAP (2)
UPDATE u JOIN t ON t.id = 5 SET u.a = 0 WHERE u.id = 4;
#> plan (no matching row in const table)
#> + A t.PRIMARY X,REC_NOT_GAP (5)
SET @a = (SELECT a FROM t WHERE id = 1);
#> + A t.PRIMARY X,REC_NOT_GAP (1)
UNLOCK TABLES;
#> - A t X
#> - A t.PRIMARY X,REC_NOT_GAP (1)
#> - A t.PRIMARY X,REC_NOT_GAP (2)
#> - A t.PRIMARY X,REC_NOT_GAP (5)
#> - A u X
#> - A u.PRIMARY X,REC_NOT_GAP (1)
#> - A u.PRIMARY X,REC_NOT_GAP (2)
#> - A u.PRIMARY X,REC_NOT_GAP (3)
#> - A u.PRIMARY X,REC_NOT_GAP (4)
#> - A u.PRIMARY X,REC_NOT_GAP (5)
