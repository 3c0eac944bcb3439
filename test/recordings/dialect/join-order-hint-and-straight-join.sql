#> Recorded on MySQL 9.7.4
-- The same join locks different rows when the join order is forced one way or the other.
CREATE TABLE crew (id INT NOT NULL PRIMARY KEY, on_call TINYINT NOT NULL);
CREATE TABLE shift (id INT NOT NULL PRIMARY KEY, crew_id INT NOT NULL, hours INT NOT NULL, KEY ix_crew (crew_id));
INSERT INTO crew VALUES (1,0),(2,1),(3,0),(4,0),(5,0),(6,0);
INSERT INTO shift VALUES (11,1,8),(12,2,12),(13,3,8),(14,2,6),(15,4,12),(16,5,8),(17,6,8),(18,6,4);

-- session A
BEGIN;
SELECT /*+ JOIN_ORDER(s, c) */ s.id, s.hours FROM crew c JOIN shift s ON s.crew_id = c.id WHERE c.on_call = 1 AND s.hours > 10 FOR UPDATE;
#> plan s ALL (Using where)
#> plan c eq_ref PRIMARY (Using where)
#> row ["12","12"]
#> + A crew IX
#> + A crew.PRIMARY X,REC_NOT_GAP (2)
#> + A crew.PRIMARY X,REC_NOT_GAP (4)
#> + A shift IX
#> + A shift.PRIMARY X (11)
#> + A shift.PRIMARY X (12)
#> + A shift.PRIMARY X (13)
#> + A shift.PRIMARY X (14)
#> + A shift.PRIMARY X (15)
#> + A shift.PRIMARY X (16)
#> + A shift.PRIMARY X (17)
#> + A shift.PRIMARY X (18)
#> + A shift.PRIMARY X (supremum pseudo-record)
ROLLBACK;
#> - A crew IX
#> - A crew.PRIMARY X,REC_NOT_GAP (2)
#> - A crew.PRIMARY X,REC_NOT_GAP (4)
#> - A shift IX
#> - A shift.PRIMARY X (11)
#> - A shift.PRIMARY X (12)
#> - A shift.PRIMARY X (13)
#> - A shift.PRIMARY X (14)
#> - A shift.PRIMARY X (15)
#> - A shift.PRIMARY X (16)
#> - A shift.PRIMARY X (17)
#> - A shift.PRIMARY X (18)
#> - A shift.PRIMARY X (supremum pseudo-record)
BEGIN;
SELECT STRAIGHT_JOIN s.id, s.hours FROM crew c JOIN shift s ON s.crew_id = c.id WHERE c.on_call = 1 AND s.hours > 10 FOR UPDATE;
#> plan c ALL (Using where)
#> plan s ref ix_crew (Using where)
#> row ["12","12"]
#> + A crew IX
#> + A crew.PRIMARY X (1)
#> + A crew.PRIMARY X (2)
#> + A crew.PRIMARY X (3)
#> + A crew.PRIMARY X (4)
#> + A crew.PRIMARY X (5)
#> + A crew.PRIMARY X (6)
#> + A crew.PRIMARY X (supremum pseudo-record)
#> + A shift IX
#> + A shift.PRIMARY X,REC_NOT_GAP (12)
#> + A shift.PRIMARY X,REC_NOT_GAP (14)
#> + A shift.ix_crew X (2, 12)
#> + A shift.ix_crew X (2, 14)
#> + A shift.ix_crew X,GAP (3, 13)
