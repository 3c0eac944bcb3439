#> Recorded on MySQL 9.7.4
-- An INDEX hint picks the wider of two indexes, and NO_INDEX leaves a table scan.
CREATE TABLE repair (id INT NOT NULL PRIMARY KEY, garage_id INT NOT NULL, plate VARCHAR(8) NOT NULL, hours INT, KEY ix_garage (garage_id), KEY ix_plate (plate));
INSERT INTO repair VALUES (1,1,'AB1',2),(2,2,'CD2',1),(3,2,'EF3',4),(4,2,'GH4',3),(5,3,'IJ5',1),(6,3,'KL6',2),(7,4,'MN7',6),(8,5,'OP8',1);

-- session A
BEGIN;
UPDATE /*+ INDEX(repair ix_garage) */ repair SET hours = 5 WHERE garage_id = 2 AND plate = 'EF3';
#> plan repair range ix_garage (Using where)
#> + A repair IX
#> + A repair.PRIMARY X,REC_NOT_GAP (2)
#> + A repair.PRIMARY X,REC_NOT_GAP (3)
#> + A repair.PRIMARY X,REC_NOT_GAP (4)
#> + A repair.ix_garage X (2, 2)
#> + A repair.ix_garage X (2, 3)
#> + A repair.ix_garage X (2, 4)
#> + A repair.ix_garage X,GAP (3, 5)
ROLLBACK;
#> - A repair IX
#> - A repair.PRIMARY X,REC_NOT_GAP (2)
#> - A repair.PRIMARY X,REC_NOT_GAP (3)
#> - A repair.PRIMARY X,REC_NOT_GAP (4)
#> - A repair.ix_garage X (2, 2)
#> - A repair.ix_garage X (2, 3)
#> - A repair.ix_garage X (2, 4)
#> - A repair.ix_garage X,GAP (3, 5)
BEGIN;
SELECT /*+ NO_INDEX(r ix_plate) */ r.id, r.hours FROM repair r WHERE r.plate = 'KL6' FOR UPDATE;
#> plan r ALL (Using where)
#> row ["6","2"]
#> + A repair IX
#> + A repair.PRIMARY X (1)
#> + A repair.PRIMARY X (2)
#> + A repair.PRIMARY X (3)
#> + A repair.PRIMARY X (4)
#> + A repair.PRIMARY X (5)
#> + A repair.PRIMARY X (6)
#> + A repair.PRIMARY X (7)
#> + A repair.PRIMARY X (8)
#> + A repair.PRIMARY X (supremum pseudo-record)
