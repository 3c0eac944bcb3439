#> Recorded on MySQL 9.7.4
-- A table is rebuilt as a copy with one more index and swapped in by RENAME TABLE.
CREATE TABLE reading (id INT NOT NULL AUTO_INCREMENT PRIMARY KEY, meter_id INT NOT NULL, batch INT NOT NULL, kwh INT, KEY ix_batch (batch));
INSERT INTO reading (meter_id, batch, kwh) VALUES (1,1,5),(2,1,6),(3,2,7),(1,2,8),(4,3,9),(5,3,4),(6,4,3),(7,5,2);
CREATE TABLE reading_new LIKE reading;
CREATE INDEX ix_meter ON reading_new (meter_id);
INSERT INTO reading_new SELECT * FROM reading;
RENAME TABLE reading TO reading_old, reading_new TO reading;
DROP INDEX ix_batch ON reading_old;

-- session A
BEGIN;
UPDATE reading SET kwh = 0 WHERE meter_id = 3;
#> plan reading range ix_meter (Using where)
#> + A reading IX
#> + A reading.PRIMARY X,REC_NOT_GAP (3)
#> + A reading.ix_meter X (3, 3)
#> + A reading.ix_meter X,GAP (4, 5)
SELECT * FROM reading WHERE batch = 5 FOR SHARE;
#> plan reading ref ix_batch
#> row ["8","7","5","2"]
#> + A reading.PRIMARY S,REC_NOT_GAP (8)
#> + A reading.ix_batch S (5, 8)
#> + A reading.ix_batch S (supremum pseudo-record)
DELETE FROM reading_old WHERE batch = 5;
#> plan reading_old ALL (Using where)
#> + A reading_old IX
#> + A reading_old.PRIMARY X (1)
#> + A reading_old.PRIMARY X (2)
#> + A reading_old.PRIMARY X (3)
#> + A reading_old.PRIMARY X (4)
#> + A reading_old.PRIMARY X (5)
#> + A reading_old.PRIMARY X (6)
#> + A reading_old.PRIMARY X (7)
#> + A reading_old.PRIMARY X (8)
#> + A reading_old.PRIMARY X (supremum pseudo-record)
