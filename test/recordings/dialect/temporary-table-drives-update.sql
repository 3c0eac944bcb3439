#> Recorded on MySQL 9.7.4
-- Temporary tables are created and dropped without a commit, and only the ordinary table shows locks.
CREATE TABLE tariff (id INT NOT NULL PRIMARY KEY, cents INT NOT NULL);
INSERT INTO tariff VALUES (1,10),(2,20),(3,30),(4,40),(5,50),(7,70),(8,80),(9,90);

-- session A
BEGIN;
UPDATE tariff SET cents = 11 WHERE id = 1;
#> plan tariff range PRIMARY (Using where)
#> + A tariff IX
#> + A tariff.PRIMARY X,REC_NOT_GAP (1)
CREATE TEMPORARY TABLE incoming (id INT NOT NULL PRIMARY KEY, cents INT NOT NULL);
INSERT INTO incoming VALUES (3,33),(6,66);
UPDATE incoming i STRAIGHT_JOIN tariff t ON t.id = i.id SET t.cents = i.cents;
#> + A tariff.PRIMARY X,GAP (7)
#> + A tariff.PRIMARY X,REC_NOT_GAP (3)
DROP TEMPORARY TABLE incoming;
CREATE TEMPORARY TABLE dearest ENGINE=MEMORY AS SELECT id, cents FROM tariff WHERE id >= 9;
#> + A tariff.PRIMARY S (supremum pseudo-record)
#> + A tariff.PRIMARY S,REC_NOT_GAP (9)
SELECT * FROM dearest FOR UPDATE;
#> row ["9","90"]
