#> Recorded on MySQL 9.7.4
-- REPEATABLE READ makes the insert wait until the reader commits.
CREATE TABLE guest (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, PRIMARY KEY (id));
INSERT INTO guest VALUES (1,'ash'),(3,'birch'),(6,'cedar');

-- session A
BEGIN;
SELECT * FROM guest WHERE id BETWEEN 1 AND 3 FOR UPDATE;
#> plan guest range PRIMARY (Using where)
#> row ["1","ash"]
#> row ["3","birch"]
#> + A guest IX
#> + A guest.PRIMARY X (3)
#> + A guest.PRIMARY X,REC_NOT_GAP (1)
-- session B
BEGIN;
INSERT INTO guest VALUES (2,'elm');
#> waits
#> + B guest IX
#> + B guest.PRIMARY X,GAP,INSERT_INTENTION (3) WAITING
-- session A
SELECT * FROM guest WHERE id BETWEEN 1 AND 3 FOR UPDATE;
#> plan guest range PRIMARY (Using where)
#> row ["1","ash"]
#> row ["3","birch"]
COMMIT;
#> B resumes: ok
#> - A guest IX
#> - A guest.PRIMARY X (3)
#> - A guest.PRIMARY X,REC_NOT_GAP (1)
#> - B guest.PRIMARY X,GAP,INSERT_INTENTION (3) WAITING
#> + B guest.PRIMARY X,GAP,INSERT_INTENTION (3)
-- session B
COMMIT;
#> - B guest IX
#> - B guest.PRIMARY X,GAP,INSERT_INTENTION (3)
