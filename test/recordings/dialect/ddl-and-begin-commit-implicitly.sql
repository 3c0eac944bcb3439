#> Recorded on MySQL 9.7.4
-- CREATE TABLE, TRUNCATE and a second BEGIN each commit the open transaction.
CREATE TABLE quota (id INT NOT NULL PRIMARY KEY, used INT NOT NULL);
INSERT INTO quota VALUES (1,0),(2,0),(3,0),(4,0),(5,0);

-- session A
BEGIN;
UPDATE quota SET used = 1 WHERE id = 1;
#> plan quota range PRIMARY (Using where)
#> + A quota IX
#> + A quota.PRIMARY X,REC_NOT_GAP (1)
CREATE TABLE IF NOT EXISTS quota_scratch (id INT NOT NULL PRIMARY KEY);
#> - A quota IX
#> - A quota.PRIMARY X,REC_NOT_GAP (1)
UPDATE quota SET used = 2 WHERE id = 2;
#> plan quota range PRIMARY (Using where)
ROLLBACK;
BEGIN;
UPDATE quota SET used = 3 WHERE id = 3;
#> plan quota range PRIMARY (Using where)
#> + A quota IX
#> + A quota.PRIMARY X,REC_NOT_GAP (3)
TRUNCATE TABLE quota_scratch;
#> - A quota IX
#> - A quota.PRIMARY X,REC_NOT_GAP (3)
BEGIN;
UPDATE quota SET used = 4 WHERE id = 4;
#> plan quota range PRIMARY (Using where)
#> + A quota IX
#> + A quota.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
#> - A quota IX
#> - A quota.PRIMARY X,REC_NOT_GAP (4)
SELECT * FROM quota WHERE id <= 2 FOR UPDATE;
#> plan quota range PRIMARY (Using where)
#> row ["1","1"]
#> row ["2","2"]
#> + A quota IX
#> + A quota.PRIMARY X (1)
#> + A quota.PRIMARY X (2)
