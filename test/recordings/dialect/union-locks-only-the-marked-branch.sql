#> Recorded on MySQL 9.7.4
-- A trailing FOR UPDATE belongs to the last branch of a UNION; brackets give each branch its own clause.
CREATE TABLE booking (id INT NOT NULL PRIMARY KEY, guest VARCHAR(10));
CREATE TABLE booking_old (id INT NOT NULL PRIMARY KEY, guest VARCHAR(10));
INSERT INTO booking VALUES (20,'ray'),(22,'sue'),(25,'tom');
INSERT INTO booking_old VALUES (3,'uma'),(8,'vic'),(11,'wes');

-- session A
BEGIN;
SELECT id, guest FROM booking WHERE id = 22 UNION ALL SELECT id, guest FROM booking_old WHERE id = 22 FOR UPDATE;
#> plan booking const PRIMARY
#> plan (no matching row in const table)
#> row ["22","sue"]
#> + A booking_old IX
#> + A booking_old.PRIMARY X (supremum pseudo-record)
(SELECT id, guest FROM booking WHERE id = 8 FOR UPDATE) UNION (SELECT id, guest FROM booking_old WHERE id = 8 FOR SHARE);
#> row ["8","vic"]
#> + A booking IX
#> + A booking.PRIMARY X,GAP (20)
#> + A booking_old.PRIMARY S,REC_NOT_GAP (8)
