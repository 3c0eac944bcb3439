#> Recorded on MySQL 9.7.4
-- Inserts into an AUTO_INCREMENT table do not wait for each other, and a rollback leaves a hole.
CREATE TABLE ticket (id BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY, note VARCHAR(20));
INSERT INTO ticket (note) VALUES ('a'),('b');

-- session A
BEGIN;
INSERT INTO ticket (note) VALUES ('c');
#> + A ticket IX
-- session B
BEGIN;
INSERT INTO ticket (note) VALUES ('d');
#> + B ticket IX
-- session A
ROLLBACK;
#> - A ticket IX
-- session B
SELECT * FROM ticket FOR UPDATE;
#> plan ticket ALL
#> row ["1","a"]
#> row ["2","b"]
#> row ["4","d"]
#> + B ticket.PRIMARY X (1)
#> + B ticket.PRIMARY X (2)
#> + B ticket.PRIMARY X (supremum pseudo-record)
#> + B ticket.PRIMARY X,GAP (4)
#> + B ticket.PRIMARY X,REC_NOT_GAP (4)
