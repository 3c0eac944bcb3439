#> Recorded on MySQL 9.7.4
CREATE TABLE t (id INT PRIMARY KEY, ts DATETIME, n INT, KEY (ts));
INSERT INTO t VALUES (1,'2001-01-01',0),(2,'2101-01-01',0),(3,'2102-01-01',0),(4,'2103-01-01',0),(5,'2104-01-01',0),(6,'2105-01-01',0);
-- session A
BEGIN;
UPDATE t SET n = 1 WHERE ts < SYSDATE();
#> plan t index PRIMARY (Using where)
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (2)
#> + A t.PRIMARY X (3)
#> + A t.PRIMARY X (4)
#> + A t.PRIMARY X (5)
#> + A t.PRIMARY X (6)
#> + A t.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A t IX
#> - A t.PRIMARY X (1)
#> - A t.PRIMARY X (2)
#> - A t.PRIMARY X (3)
#> - A t.PRIMARY X (4)
#> - A t.PRIMARY X (5)
#> - A t.PRIMARY X (6)
#> - A t.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT * FROM t WHERE ts < SYSDATE() - INTERVAL 1 DAY FOR UPDATE;
#> plan t ALL (Using where)
#> row ["1","2001-01-01 00:00:00","0"]
#> + A t IX
#> + A t.PRIMARY X (1)
#> + A t.PRIMARY X (2)
#> + A t.PRIMARY X (3)
#> + A t.PRIMARY X (4)
#> + A t.PRIMARY X (5)
#> + A t.PRIMARY X (6)
#> + A t.PRIMARY X (supremum pseudo-record)
