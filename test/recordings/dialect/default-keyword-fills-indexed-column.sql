#> Recorded on MySQL 9.7.4
-- DEFAULT in an insert and in an update decides where the index entries go.
CREATE TABLE task (id INT NOT NULL AUTO_INCREMENT PRIMARY KEY, lane VARCHAR(12) NOT NULL DEFAULT 'inbox', weight INT NOT NULL DEFAULT 50, KEY ix_lane (lane));
INSERT INTO task VALUES (1,'doing',10),(2,'done',20),(3,DEFAULT,DEFAULT),(4,'review',70),(5,'done',5),(6,'review',1),(7,'done',9),(8,'done',30),(9,'done',2),(10,'review',4);

-- session A
BEGIN;
INSERT INTO task (id, lane, weight) VALUES (DEFAULT, DEFAULT, 80);
#> + A task IX
UPDATE task SET lane = DEFAULT, weight = DEFAULT(weight) + 1 WHERE id = 4;
#> plan task range PRIMARY (Using where)
#> + A task.PRIMARY X,REC_NOT_GAP (4)
SELECT id, weight FROM task WHERE lane = 'inbox' FOR UPDATE;
#> plan task ref ix_lane
#> row ["3","50"]
#> row ["4","51"]
#> row ["11","80"]
#> + A task.PRIMARY X,REC_NOT_GAP (11)
#> + A task.PRIMARY X,REC_NOT_GAP (3)
#> + A task.ix_lane X ('inbox', 3)
#> + A task.ix_lane X,GAP ('inbox', 11)
#> + A task.ix_lane X,GAP ('inbox', 4)
#> + A task.ix_lane X,GAP ('review', 4)
#> + A task.ix_lane X,REC_NOT_GAP ('inbox', 11)
#> + A task.ix_lane X,REC_NOT_GAP ('inbox', 4)
#> + A task.ix_lane X,REC_NOT_GAP ('review', 4)
