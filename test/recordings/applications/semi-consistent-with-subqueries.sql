#> Recorded on MySQL 9.7.4
CREATE TABLE t (id INT PRIMARY KEY, a INT, q INT);
CREATE TABLE u (id INT PRIMARY KEY);
INSERT INTO t VALUES (1, 1, 0), (2, 2, 0), (3, NULL, 0);
INSERT INTO u VALUES (1), (5);

-- session A
BEGIN;
UPDATE t SET q = 1 WHERE id = 1;
#> plan t range PRIMARY (Using where)
#> + A t IX
#> + A t.PRIMARY X,REC_NOT_GAP (1)
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE t SET q = 2 WHERE a = 2 AND a NOT IN (SELECT id FROM u) LIMIT 5;
#> plan t index PRIMARY (Using where)
#> plan u unique_subquery PRIMARY (Using where; Using index; Full scan on NULL key)
#> + B t IX
#> + B t.PRIMARY X,REC_NOT_GAP (2)
UPDATE t SET q = 3 WHERE a = 2 AND q > (SELECT COUNT(*) - 9 FROM u);
#> plan t index PRIMARY (Using where)
#> plan u index PRIMARY (Using index)
UPDATE t SET q = 4 WHERE a = 2 AND (q = 3 OR a IN (SELECT id FROM u));
#> plan t ALL (Using where)
#> plan u unique_subquery PRIMARY (Using index)
UPDATE t SET q = EXISTS (SELECT 1 FROM u) WHERE a = 2;
#> plan t ALL (Using where)
#> plan u index PRIMARY (Using index)
UPDATE t SET q = 5 WHERE a + 0 = 2 AND a NOT IN (SELECT id FROM u);
#> plan t ALL (Using where)
#> plan u unique_subquery PRIMARY (Using where; Using index; Full scan on NULL key)
