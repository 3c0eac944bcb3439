#> Recorded on MySQL 9.7.4
-- SET @@transaction_isolation lasts for one transaction; with SESSION it stays.
CREATE TABLE alarm (id INT NOT NULL PRIMARY KEY, muted TINYINT NOT NULL);
INSERT INTO alarm VALUES (2,0),(4,1),(6,0),(8,0);

-- session A
SET @@transaction_isolation = 'READ-COMMITTED';
BEGIN;
SELECT id FROM alarm WHERE muted = 1 FOR UPDATE;
#> plan alarm ALL (Using where)
#> row ["4"]
#> + A alarm IX
#> + A alarm.PRIMARY X,REC_NOT_GAP (4)
COMMIT;
#> - A alarm IX
#> - A alarm.PRIMARY X,REC_NOT_GAP (4)
BEGIN;
SELECT id FROM alarm WHERE muted = 1 FOR UPDATE;
#> plan alarm ALL (Using where)
#> row ["4"]
#> + A alarm IX
#> + A alarm.PRIMARY X (2)
#> + A alarm.PRIMARY X (4)
#> + A alarm.PRIMARY X (6)
#> + A alarm.PRIMARY X (8)
#> + A alarm.PRIMARY X (supremum pseudo-record)
COMMIT;
#> - A alarm IX
#> - A alarm.PRIMARY X (2)
#> - A alarm.PRIMARY X (4)
#> - A alarm.PRIMARY X (6)
#> - A alarm.PRIMARY X (8)
#> - A alarm.PRIMARY X (supremum pseudo-record)
SET @@SESSION.transaction_isolation = 'SERIALIZABLE';
BEGIN;
SELECT muted FROM alarm WHERE id = 5;
#> plan (no matching row in const table)
#> + A alarm IS
#> + A alarm.PRIMARY S,GAP (6)
COMMIT;
#> - A alarm IS
#> - A alarm.PRIMARY S,GAP (6)
BEGIN;
SELECT muted FROM alarm WHERE id = 6;
#> plan alarm const PRIMARY
#> row ["0"]
#> + A alarm IS
#> + A alarm.PRIMARY S,REC_NOT_GAP (6)
