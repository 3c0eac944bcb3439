#> Recorded on MySQL 9.7.4
-- Deleting orphans with LEFT JOIN ... IS NULL share-locks the parents found and the gaps of those missing.
CREATE TABLE note (id INT NOT NULL PRIMARY KEY, title VARCHAR(10));
CREATE TABLE attachment (id INT NOT NULL PRIMARY KEY, note_id INT NOT NULL, bytes INT);
INSERT INTO note VALUES (10,'a'),(20,'b'),(40,'c'),(50,'d'),(60,'e'),(70,'f');
INSERT INTO attachment VALUES (1,10,5),(2,30,6),(3,50,7),(4,90,8),(5,60,9),(6,70,1);

-- session A
BEGIN;
DELETE a FROM attachment a LEFT JOIN note n ON n.id = a.note_id WHERE a.id <= 3 AND n.id IS NULL;
#> plan a range PRIMARY (Using where)
#> plan n eq_ref PRIMARY (Using where; Not exists; Using index)
#> + A attachment IX
#> + A attachment.PRIMARY X (1)
#> + A attachment.PRIMARY X (2)
#> + A attachment.PRIMARY X (3)
#> + A note IS
#> + A note.PRIMARY S,GAP (40)
#> + A note.PRIMARY S,REC_NOT_GAP (10)
#> + A note.PRIMARY S,REC_NOT_GAP (50)
-- session B
BEGIN;
UPDATE note SET title = 'bb' WHERE id = 20;
#> plan note range PRIMARY (Using where)
#> + B note IX
#> + B note.PRIMARY X,REC_NOT_GAP (20)
INSERT INTO note VALUES (35,'new');
#> waits
#> + B note.PRIMARY X,GAP,INSERT_INTENTION (40) WAITING
