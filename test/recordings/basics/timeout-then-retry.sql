#> Recorded on MySQL 9.7.4
-- A waiting insert times out, and is tried again after the commit.
CREATE TABLE guest (id INT NOT NULL, name VARCHAR(50) DEFAULT NULL, PRIMARY KEY (id));
INSERT INTO guest VALUES (1,'ash'),(3,'birch'),(6,'cedar');

-- session A
BEGIN;
UPDATE guest SET name='x' WHERE id BETWEEN 1 AND 3;
#> plan guest range PRIMARY (Using where)
#> + A guest IX
#> + A guest.PRIMARY X (3)
#> + A guest.PRIMARY X,REC_NOT_GAP (1)
-- session B
BEGIN;
INSERT INTO guest VALUES (2,'elm');
#> waits
#> + B guest IX
#> + B guest.PRIMARY X,GAP,INSERT_INTENTION (3) WAITING
SELECT * FROM guest;
#> plan guest ALL
#> row ["1","ash"]
#> row ["3","birch"]
#> row ["6","cedar"]
#> B resumes: timeout
#> - B guest.PRIMARY X,GAP,INSERT_INTENTION (3) WAITING
-- session A
COMMIT;
#> - A guest IX
#> - A guest.PRIMARY X (3)
#> - A guest.PRIMARY X,REC_NOT_GAP (1)
-- session B
INSERT INTO guest VALUES (2,'elm');
COMMIT;
#> - B guest IX
