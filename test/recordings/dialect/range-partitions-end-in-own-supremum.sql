#> Recorded on MySQL 9.7.4
-- Each RANGE partition is its own index, so a gap ends at the partition's edge.
CREATE TABLE ledger (id INT NOT NULL PRIMARY KEY, cents INT NOT NULL)
PARTITION BY RANGE (id) (PARTITION p0 VALUES LESS THAN (100), PARTITION p1 VALUES LESS THAN (200), PARTITION pmax VALUES LESS THAN MAXVALUE);
INSERT INTO ledger VALUES (10,1),(60,2),(130,3),(170,4),(220,5),(260,6);

-- session A
BEGIN;
SELECT * FROM ledger WHERE id = 80 FOR UPDATE;
#> plan (no matching row in const table)
#> + A ledger IX
#> + A ledger.PRIMARY X (supremum pseudo-record)
UPDATE ledger SET cents = 0 WHERE id = 220;
#> plan ledger range PRIMARY (Using where)
#> + A ledger.PRIMARY X,REC_NOT_GAP (220)
-- session B
BEGIN;
INSERT INTO ledger VALUES (110,7);
#> + B ledger IX
INSERT INTO ledger VALUES (90,8);
#> waits
#> + B ledger.PRIMARY X,INSERT_INTENTION (supremum pseudo-record) WAITING
