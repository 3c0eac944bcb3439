#> Recorded on MySQL 9.7.4
-- ROLLBACK TO undoes an update and an insert; the updated row stays locked and the inserted one leaves a gap lock.
CREATE TABLE room (id INT NOT NULL PRIMARY KEY, guest VARCHAR(10));
INSERT INTO room VALUES (101,NULL),(102,NULL),(105,'lee'),(110,NULL);

-- session A
BEGIN;
UPDATE room SET guest = 'mo' WHERE id = 101;
#> plan room range PRIMARY (Using where)
#> + A room IX
#> + A room.PRIMARY X,REC_NOT_GAP (101)
SAVEPOINT active_record_1;
UPDATE room SET guest = 'mo' WHERE id = 102;
#> plan room range PRIMARY (Using where)
#> + A room.PRIMARY X,REC_NOT_GAP (102)
INSERT INTO room VALUES (107,'mo');
ROLLBACK TO SAVEPOINT active_record_1;
#> + A room.PRIMARY X,GAP (110)
SELECT id FROM room WHERE guest = 'mo';
#> plan room ALL (Using where)
#> row ["101"]
-- session B
BEGIN;
UPDATE room SET guest = 'nia' WHERE id = 110;
#> plan room range PRIMARY (Using where)
#> + B room IX
#> + B room.PRIMARY X,REC_NOT_GAP (110)
INSERT INTO room VALUES (107,'nia');
#> waits
#> + B room.PRIMARY X,GAP,INSERT_INTENTION (110) WAITING
